#pragma once

#include "codec/core/image.h"
#include "codec/core/progress.h"
#include "codec/core/vec3.h"
#include "codec/meshcolors/mesh_colors.h"

#include <functional>

namespace lmc::meshcolors {

/// What a texture shows outside 0 to 1.
enum class Wrap { Repeat, Clamp, Mirror };

/// The colour at a point of a face, from 0 to 255. `first` and `second` are the weights of corners 1 and 2.
using SurfaceColour = std::function<Vec3(size_t face, float first, float second)>;

/// The same from an Rgba8 texture, filtered bilinearly. `uvs` are the face's three.
Vec3 textureColour(const Image& texture, const std::array<Wrap, 2>& wrap, const Point2* uvs, float first, float second);

/// Samples a surface, and filters the mip levels. Where faces disagree, as along a UV seam, their mean is taken. With
/// `byArea`, `depth` is that of a face of mean area, and the others get about the same density.
MeshColors sampleSurface(const Mesh& mesh, const SurfaceColour& colourAt, int depth, bool byArea,
                         const Progress& progress);

} // namespace lmc::meshcolors
