#pragma once

#include "codec/core/bytes.h"
#include "codec/core/mesh.h"

namespace lmc::io {

/// glTF keeps lightmap coordinates in its second set, if it has one.
enum class UvSet { Texture, Lightmap };

bool isMeshFile(const std::filesystem::path& path);
/// Reads OBJ or glTF, and cuts polygons into triangles. A mesh without faces or UVs is an Error.
Mesh readMesh(const std::filesystem::path& path, UvSet set);
Mesh decodeObj(ByteView bytes);
/// Buffers are looked for beside `path`.
Mesh decodeGltf(ByteView bytes, const std::filesystem::path& path, UvSet set);
/// The base colour image of a glTF's first textured material, as it is stored; empty if there is none.
Bytes gltfTexture(const std::filesystem::path& path);
/// The image that an OBJ's material library names, or else the only image beside it; empty if there is none.
std::filesystem::path objTexture(const std::filesystem::path& path);
Bytes encodeObj(const Mesh& mesh);

} // namespace lmc::io
