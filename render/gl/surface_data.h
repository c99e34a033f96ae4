// What each kind's shader needs. Without an original, a shader shows the decoded data in its place.
#pragma once

#include "codec/btf/btf_model.h"
#include "codec/lightfield/field_codec.h"
#include "codec/meshcolors/mesh_colors.h"
#include "render/gl/data_shader.h"

namespace lmc::render {

inline const QStringList fieldShader{"cpca.glsl", "field_surface.glsl"}, btfShader{"cpca.glsl", "btf_surface.glsl"},
    colorsShader{"colors_surface.glsl"};

SurfaceData fieldData(const std::shared_ptr<const lightfield::LightField>& original,
                      const lightfield::CompressedField& compressed);

/// An original BTF would fill a graphics card, so only a corner of this side is shown.
constexpr int shownBtfSide = 64;
/// `corner` is the original's.
SurfaceData btfData(const std::shared_ptr<const btf::Btf>& corner, const std::shared_ptr<const btf::BtfModel>& model);

SurfaceData colorsData(const meshcolors::MeshColors* original, const meshcolors::MeshColors& decoded);

} // namespace lmc::render
