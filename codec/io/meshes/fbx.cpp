// An FBX's scene at rest, in metres and with y up, as one mesh.
#include "codec/core/limits.h"
#include "codec/core/text.h"
#include "codec/io/meshes/mesh_file.h"
#include "codec/io/meshes/welder.h"

#include <assimp/Importer.hpp>
#include <assimp/postprocess.h>
#include <assimp/scene.h>

namespace lmc::io {
namespace {

/// From the file's axes and unit. Assimp's releases differ in what they put into the root node, so this replaces it.
aiMatrix4x4 toMetresWithYUp(const aiMetadata* settings) {
    const auto number = [&](const std::string& key, double fallback) {
        int32_t whole = 0;
        float single = 0;
        double value = fallback;
        if (!settings || settings->Get(key, value))
            return value;
        return settings->Get(key, whole) ? double(whole) : settings->Get(key, single) ? double(single) : fallback;
    };
    constexpr double centimetre = 0.01;
    aiMatrix4x4 matrix;
    unsigned row = 0;
    for (const std::string name : {"CoordAxis", "UpAxis", "FrontAxis"}) {
        const double axis = number(name, row), scale = number(name + "Sign", 1) * number("UnitScaleFactor", 1);
        for (unsigned column = 0; column < 3; ++column)
            matrix[row][column] = column == axis ? float(scale * centimetre) : 0;
        ++row;
    }
    requireIntact(matrix.Determinant() != 0);
    return matrix;
}

class FbxFlattener {
public:
    FbxFlattener(const aiScene& scene, std::filesystem::path folder, UvSet set)
        : m_scene(scene), m_folder(std::move(folder)), m_set(set) {}

    Model flatten() {
        addNode(*m_scene.mRootNode, toMetresWithYUp(m_scene.mMetaData));
        if (m_skippedFaces)
            m_model.warnings.push_back(Text::tr("its points and lines are left out"));
        return std::move(m_model);
    }

private:
    void addNode(const aiNode& node, const aiMatrix4x4& world) {
        for (const unsigned mesh : std::span(node.mMeshes, node.mNumMeshes))
            addMesh(*m_scene.mMeshes[mesh], node.mName.C_Str(), world);
        for (const aiNode* child : std::span(node.mChildren, node.mNumChildren))
            addNode(*child, world * child->mTransformation);
    }

    Material materialOf(const aiMaterial& source) const {
        Material material;
        aiString file;
        if (source.GetTexture(aiTextureType_DIFFUSE, 0, &file) != AI_SUCCESS) {
            if (aiColor3D colour; source.Get(AI_MATKEY_COLOR_DIFFUSE, colour) == AI_SUCCESS)
                material.colour = Point3{colour.r, colour.g, colour.b};
        } else if (const aiTexture* embedded = m_scene.GetEmbeddedTexture(file.C_Str());
                   embedded && !embedded->mHeight) {
            const auto* bytes = reinterpret_cast<const uint8_t*>(embedded->pcData);
            material.embeddedTexture = std::make_shared<const Bytes>(bytes, bytes + embedded->mWidth);
        } else {
            std::string name = file.C_Str();
            std::ranges::replace(name, '\\', '/');
            material.texturePath = m_folder / pathFromUtf8(name);
        }
        return material;
    }

    void addMesh(const aiMesh& source, const std::string& object, const aiMatrix4x4& world) {
        Mesh& mesh = m_model.mesh;
        const aiMaterial& material = *m_scene.mMaterials[source.mMaterialIndex];
        const aiVector3D* uvs = source.mTextureCoords[m_set == UvSet::Lightmap && source.HasTextureCoords(1)];
        const size_t first = mesh.triangleCount();
        const aiMatrix3x3 turn = aiMatrix3x3(world).Inverse().Transpose();
        // A mirror turns the faces over.
        const bool mirrored = world.Determinant() < 0;
        requireMemory(double(sizeof(Point3)) * (double(mesh.corners.size()) + 3.0 * source.mNumFaces));
        for (const aiFace& face : std::span(source.mFaces, source.mNumFaces)) {
            m_skippedFaces = m_skippedFaces || face.mNumIndices != 3;
            for (unsigned corner = 0; corner < 3 && face.mNumIndices == 3; ++corner) {
                const unsigned vertex = face.mIndices[mirrored ? (3 - corner) % 3 : corner];
                const aiVector3D position = world * source.mVertices[vertex];
                m_welder.addCorner(mesh, {position.x, position.y, position.z});
                const aiVector3D normal = source.HasNormals() ? turn * source.mNormals[vertex] : aiVector3D();
                m_model.cornerNormals.push_back({normal.x, normal.y, normal.z});
                mesh.uvs.push_back(uvs ? Point2{uvs[vertex].x, 1 - uvs[vertex].y} : Point2());
            }
        }
        if (mesh.triangleCount() == first)
            return;
        mesh.parts.push_back({object, material.GetName().C_Str(), first});
        m_model.surfaces.push_back({materialOf(material), uvs != nullptr});
    }

    const aiScene& m_scene;
    std::filesystem::path m_folder;
    UvSet m_set;
    Welder m_welder;
    bool m_skippedFaces = false;
    Model m_model;
};

} // namespace

Model decodeFbx(ByteView bytes, const std::filesystem::path& path, UvSet set) {
    // Assimp would try its other formats on anything else.
    constexpr size_t headerBytes = 1024;
    const std::string_view text = asText(bytes);
    if (text.starts_with("version https://git-lfs"))
        throw Error(Text::tr("this is a Git LFS pointer, not a mesh: run git lfs pull"));
    if (text.substr(0, headerBytes).find("FBX") == text.npos)
        throw Error(Text::tr("this is not an FBX file"));
    Assimp::Importer importer;
    const aiScene* scene = importer.ReadFileFromMemory(bytes.data(), bytes.size(),
                                                       aiProcess_Triangulate | aiProcess_ValidateDataStructure, "fbx");
    if (!scene || !scene->mRootNode)
        throw Error(Text::tr("cannot be read: %1").arg(importer.GetErrorString()));
    return FbxFlattener(*scene, path.parent_path(), set).flatten();
}

} // namespace lmc::io
