#pragma once

#include "codec/core/image.h"
#include "codec/core/progress.h"
#include "codec/meshcolors/mesh_colors.h"

namespace lmc::meshcolors {

/// Samples a repeating texture, and filters the mip levels. Where faces disagree, as along a UV seam, their mean is
/// taken. With `byArea`, `depth` is that of a face of mean area, and the others get about the same density.
MeshColors colorsFromTexture(const Mesh& mesh, const Image& texture, int depth, bool byArea, const Progress& progress);

} // namespace lmc::meshcolors
