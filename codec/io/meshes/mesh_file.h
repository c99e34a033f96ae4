#pragma once

#include "codec/core/bytes.h"
#include "codec/core/mesh.h"
#include "codec/io/meshes/model.h"

namespace lmc::io {

bool isMeshFile(const std::filesystem::path& path);
/// Reads OBJ, glTF or FBX, and cuts polygons into triangles. A mesh without faces is an Error.
Model readModel(const std::filesystem::path& path, UvSet set);
/// Here a face without UVs is an Error too. Lightmap UVs are moved by a uv-transforms.json beside the mesh, or else
/// in `bakes`, the folder of its lightmaps.
Mesh readMesh(const std::filesystem::path& path, UvSet set, const std::filesystem::path& bakes = {});
/// The same, with the rest of what the file says.
Model readMappedModel(const std::filesystem::path& path, UvSet set, const std::filesystem::path& bakes);
void requireUvs(const Model::Surface& surface);

/// Other files are looked for beside `path`. An OBJ's materials are read only for UvSet::Texture.
Model decodeObj(ByteView bytes, const std::filesystem::path& path, UvSet set);
Model decodeGltf(ByteView bytes, const std::filesystem::path& path, UvSet set);
Model decodeFbx(ByteView bytes, const std::filesystem::path& path, UvSet set);
Bytes encodeObj(const Mesh& mesh);

} // namespace lmc::io
