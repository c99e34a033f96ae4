// A glTF primitive's base colour, and the UVs to read it or a lightmap at.
#pragma once

#include "codec/io/meshes/gltf_data.h"
#include "codec/io/meshes/model.h"

namespace lmc::io::gltf {

class Materials {
public:
    Materials(const tinygltf::Model& model, std::filesystem::path folder);

    Material materialOf(const tinygltf::Primitive& primitive) const;
    /// For lightmaps, with the name of the material's lightmap after it, which tells the atlas.
    std::string nameOf(const tinygltf::Primitive& primitive, UvSet set) const;
    /// One for each vertex, or none.
    std::vector<Point2> uvsOf(const tinygltf::Primitive& primitive, UvSet set) const;

private:
    const tinygltf::Model& m_model;
    std::filesystem::path m_folder;
    std::vector<std::shared_ptr<const Bytes>> m_embeddedImages;
};

} // namespace lmc::io::gltf
