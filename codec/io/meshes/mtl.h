// Ramey, Rose and Tyerman, "MTL material format".
#pragma once

#include "codec/io/meshes/model.h"

#include <map>

namespace lmc::io {

struct MtlMaterial {
    Material material;
    /// Of the UVs as an OBJ has them, with v up. The scale comes first.
    std::array<double, 2> scale{1, 1}, offset{};
    /// The texture's options that are not applied.
    std::vector<std::string> ignoredOptions;
};

/// By name. Textures are looked for in `folder`.
std::map<std::string, MtlMaterial> decodeMtl(ByteView bytes, const std::filesystem::path& folder);

} // namespace lmc::io
