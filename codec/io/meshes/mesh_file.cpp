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

Model readModel(const std::filesystem::path& path, UvSet set) {
    return aboutFile(path, [&] {
        if (!isMeshFile(path))
            throw Error(Text::tr("a mesh must be an .obj, .gltf or .glb file"));
        Model model = (extensionOf(path) == ".obj" ? decodeObj : decodeGltf)(readFile(path), path, set);
        const Mesh& mesh = model.mesh;
        if (mesh.corners.empty())
            throw Error(Text::tr("the mesh has no faces"));
        const auto finite = [](const auto& point) {
            return std::ranges::all_of(point, [](float x) { return std::isfinite(x); });
        };
        requireIntact(std::ranges::max(mesh.corners) < mesh.positions.size() &&
                      std::ranges::all_of(mesh.positions, finite) && std::ranges::all_of(mesh.uvs, finite));
        return model;
    });
}

void requireUvs(const Model::Surface& surface) {
    if (!surface.hasUvs)
        throw Error(Text::tr("the mesh has faces without texture coordinates: export it with its UVs"));
}

Mesh readMesh(const std::filesystem::path& path, UvSet set) {
    Model model = readModel(path, set);
    aboutFile(path, [&] { std::ranges::for_each(model.surfaces, requireUvs); });
    return std::move(model.mesh);
}

} // namespace lmc::io
