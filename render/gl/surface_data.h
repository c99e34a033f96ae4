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

/// An original BTF is shown whole. Past what one texture safely holds, it is every so manyth texel in both directions.
int shownBtfStep(const btf::BtfShape& shape);
/// `original` has every `step`th texel. Wherever it is seen, the decoded data shows the same texels.
SurfaceData btfData(const std::shared_ptr<const btf::Btf>& original, int step,
                    const std::shared_ptr<const btf::BtfModel>& model);

/// Every level of every face, with its border.
SurfaceData::Array colorsGrids(const meshcolors::MeshColors& colors);
SurfaceData colorsData(const std::optional<SurfaceData::Array>& original, const meshcolors::MeshColors& decoded);

} // namespace lmc::render
