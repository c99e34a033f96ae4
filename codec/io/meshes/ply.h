// Mesh colors as PLY with list properties. docs/mesh-colors.md specifies the layout.
#pragma once

#include "codec/meshcolors/mesh_colors.h"

namespace lmc::io {

/// Reads ASCII and both binary forms. Properties that it does not know are skipped.
meshcolors::MeshColors decodePly(ByteView bytes);
/// Binary, little-endian.
Bytes encodePly(const meshcolors::MeshColors& colors);

} // namespace lmc::io
