#include "codec/io/meshes/mesh_file.h"

#include "codec/core/files.h"
#include "codec/core/text.h"
#include "codec/io/images/image_file.h"
#include "codec/io/meshes/uv_transforms.h"

#include <cmath>

namespace lmc::io {

bool isMeshFile(const std::filesystem::path& path) {
    const std::string extension = extensionOf(path);
    return extension == ".obj" || extension == ".gltf" || extension == ".glb" || extension == ".fbx";
}

Model readModel(const std::filesystem::path& path, UvSet set) {
    return aboutFile(path, [&] {
        if (!isMeshFile(path))
            throw Error(Text::tr("a mesh must be an .obj, .gltf, .glb or .fbx file"));
        const std::string extension = extensionOf(path);
        Model model = (extension == ".obj"   ? decodeObj
                       : extension == ".fbx" ? decodeFbx
                                             : decodeGltf)(readFile(path), path, set);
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

Mesh readMesh(const std::filesystem::path& path, UvSet set, const std::filesystem::path& bakes) {
    return readMappedModel(path, set, bakes).mesh;
}

Model readMappedModel(const std::filesystem::path& path, UvSet set, const std::filesystem::path& bakes) {
    Model model = readModel(path, set);
    aboutFile(path, [&] { std::ranges::for_each(model.surfaces, requireUvs); });
    std::error_code ignored;
    std::filesystem::path transforms = path.parent_path() / uvTransformsName;
    if (!bakes.empty() && !std::filesystem::exists(transforms, ignored))
        transforms = bakes / uvTransformsName;
    if (set == UvSet::Lightmap && std::filesystem::exists(transforms, ignored))
        aboutFile(transforms, [&] { applyUvTransforms(model.mesh, readFile(transforms)); });
    return model;
}

} // namespace lmc::io
