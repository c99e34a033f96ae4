// Mesh colors as PLY with list properties. docs/mesh-colors.md specifies the layout.
#pragma once

#include "codec/meshcolors/mesh_colors.h"

namespace lmc::io {

/// Also takes an ordinary PLY with colours on its vertices or faces. Properties that it does not know are skipped.
meshcolors::MeshColors decodePly(ByteView bytes, std::vector<std::string>* warnings = nullptr);
/// Binary, little-endian.
Bytes encodePly(const meshcolors::MeshColors& colors);

} // namespace lmc::io
