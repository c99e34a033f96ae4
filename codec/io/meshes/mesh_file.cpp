#include "codec/io/meshes/mesh_file.h"

#include "codec/core/files.h"
#include "codec/core/text.h"
#include "codec/io/images/image_file.h"

#include <cmath>

namespace lmc::io {

bool isMeshFile(const std::filesystem::path& path) {
    const std::string extension = extensionOf(path);
    return extension == ".obj" || extension == ".gltf" || extension == ".glb";
}

Mesh readMesh(const std::filesystem::path& path, UvSet set) {
    return aboutFile(path, [&] {
        if (!isMeshFile(path))
            throw Error(Text::tr("a mesh must be an .obj, .gltf or .glb file"));
        Mesh mesh = extensionOf(path) == ".obj" ? decodeObj(readFile(path)) : decodeGltf(readFile(path), path, set);
        if (mesh.corners.empty())
            throw Error(Text::tr("the mesh has no faces"));
        if (mesh.uvs.size() != mesh.corners.size())
            throw Error(Text::tr("the mesh has faces without texture coordinates: export it with its UVs"));
        const auto finite = [](const auto& point) {
            return std::ranges::all_of(point, [](float x) { return std::isfinite(x); });
        };
        requireIntact(std::ranges::max(mesh.corners) < mesh.positions.size() &&
                      std::ranges::all_of(mesh.positions, finite) && std::ranges::all_of(mesh.uvs, finite));
        return mesh;
    });
}

} // namespace lmc::io
