// Small made-up data of the kinds other than lightmaps.
#pragma once

#include "codec/btf/btf_codec.h"
#include "codec/etc1/texture.h"
#include "codec/lightfield/light_field.h"
#include "codec/meshcolors/mesh_colors.h"

namespace lmc::test {

/// A highlight that moves from point to point.
lightfield::LightField glossyField(const lightfield::FieldShape& shape = {8, 6, 8, 4});
/// Tilted facets of two colours, under 19 directions each of light and view.
btf::Btf facetedMaterial(int side, bool hdr = false, size_t channels = 3);
/// On the CPU, without a checkpoint.
Container encodedBtf(const btf::BtfImages& material, const Settings& settings);

/// Rgba8: waves, and a sharp edge.
Image wavyPicture(int width, int height);
etc1::Texture wavyTexture(int width, int height);

/// A square of two faces from −1 to 1, seen from +z.
Mesh squareMesh();
/// The square with a fin on its diagonal and a face without area, at mixed resolutions.
meshcolors::MeshColors awkwardColors(int depth);

} // namespace lmc::test
