// A glTF's scene in its resting pose, as one mesh.
#include "codec/core/limits.h"
#include "codec/io/meshes/gltf_materials.h"
#include "codec/io/meshes/mesh_file.h"
#include "codec/io/meshes/welder.h"

#include <Eigen/Geometry>

#include <numeric>

namespace lmc::io {
namespace {

using gltf::itemAt;
using gltf::readAccessor;
using Transform = Eigen::Matrix4d;

/// Each of the three may be empty.
Transform transformOf(std::span<const double> translation, std::span<const double> rotation,
                      std::span<const double> scale) {
    Eigen::Affine3d transform = Eigen::Affine3d::Identity();
    if (translation.size() == 3)
        transform.translate(Eigen::Vector3d(translation.data()));
    if (rotation.size() == 4)
        transform.rotate(Eigen::Quaterniond(rotation.data()));
    if (scale.size() == 3)
        transform.scale(Eigen::Vector3d(scale.data()));
    return transform.matrix();
}

Point3 turnedNormal(const Transform& transform, const double* normal) {
    const Eigen::Matrix3d linear = transform.topLeftCorner<3, 3>();
    const Eigen::Vector3d turned = (linear.inverse().transpose() * Eigen::Vector3d(normal)).normalized();
    return {float(turned.x()), float(turned.y()), float(turned.z())};
}

std::vector<size_t> triangleCorners(const tinygltf::Model& source, const tinygltf::Primitive& primitive,
                                    size_t vertices) {
    std::vector<double> indices(vertices);
    std::iota(indices.begin(), indices.end(), 0);
    if (primitive.indices >= 0)
        indices = readAccessor(source, primitive.indices, 1);
    const bool list = primitive.mode == TINYGLTF_MODE_TRIANGLES, fan = primitive.mode == TINYGLTF_MODE_TRIANGLE_FAN;
    std::vector<size_t> corners;
    for (size_t i = 0; i + 2 < indices.size(); i += list ? 3 : 1) {
        const bool odd = !list && !fan && i % 2;
        for (const size_t corner : {fan ? 0 : i, i + 1 + odd, i + 2 - odd}) {
            requireIntact(indices[corner] >= 0 && indices[corner] < double(vertices));
            corners.push_back(size_t(indices[corner]));
        }
    }
    return corners;
}

class GltfFlattener {
public:
    GltfFlattener(const tinygltf::Model& source, const std::filesystem::path& folder, UvSet set)
        : m_source(source), m_materials(source, folder), m_set(set), m_worlds(source.nodes.size()) {}

    Model flatten() {
        std::vector<int> roots(m_source.nodes.size());
        std::iota(roots.begin(), roots.end(), 0);
        if (!m_source.scenes.empty())
            roots = itemAt(m_source.scenes, std::max(m_source.defaultScene, 0)).nodes;
        else
            for (const tinygltf::Node& node : m_source.nodes)
                std::erase_if(roots, [&](int root) { return std::ranges::count(node.children, root); });
        for (const int root : roots)
            place(root, Transform::Identity(), 0);
        for (const int index : m_placed)
            addNode(itemAt(m_source.nodes, index), worldOf(index));
        if (m_skippedPrimitives)
            m_model.warnings.push_back(Text::tr("its points and lines are left out"));
        return std::move(m_model);
    }

private:
    void place(int index, const Transform& parent, int depth) {
        constexpr int deepest = 1000;
        const tinygltf::Node& node = itemAt(m_source.nodes, index);
        requireIntact(!m_worlds[size_t(index)] && depth < deepest);
        const Transform world =
            parent * (node.matrix.size() == 16 ? Transform(node.matrix.data())
                                               : transformOf(node.translation, node.rotation, node.scale));
        m_worlds[size_t(index)] = world;
        if (node.mesh >= 0)
            m_placed.push_back(index);
        for (const int child : node.children)
            place(child, world, depth + 1);
    }

    Transform worldOf(int node) const { return itemAt(m_worlds, node).value_or(Transform::Identity()); }

    /// EXT_mesh_gpu_instancing. A node without it has one instance.
    std::vector<Transform> instancesOf(const tinygltf::Node& node) const {
        const tinygltf::Value& attributes =
            gltf::memberOf(gltf::extensionOf(node.extensions, "EXT_mesh_gpu_instancing"), "attributes");
        const auto read = [&](const char* name, size_t components) {
            const int accessor = gltf::indexOf(gltf::memberOf(attributes, name), -1);
            return accessor < 0 ? std::vector<double>() : readAccessor(m_source, accessor, components);
        };
        const std::vector<double> translations = read("TRANSLATION", 3), rotations = read("ROTATION", 4),
                                  scales = read("SCALE", 3);
        std::vector<Transform> instances;
        for (size_t i = 0; i < std::max({translations.size() / 3, rotations.size() / 4, scales.size() / 3, size_t(1)});
             ++i) {
            const auto own = [&](std::span<const double> values, size_t components) {
                return (i + 1) * components <= values.size() ? values.subspan(i * components, components)
                                                             : values.first(0);
            };
            instances.push_back(transformOf(own(translations, 3), own(rotations, 4), own(scales, 3)));
        }
        return instances;
    }

    void addNode(const tinygltf::Node& node, const Transform& world) {
        const tinygltf::Mesh& mesh = itemAt(m_source.meshes, node.mesh);
        for (const Transform& instance : instancesOf(node)) {
            for (const tinygltf::Primitive& primitive : mesh.primitives) {
                if (primitive.mode >= TINYGLTF_MODE_TRIANGLES && primitive.attributes.contains("POSITION"))
                    addPrimitive(primitive, node, world * instance);
                else
                    m_skippedPrimitives = true;
            }
        }
    }

    std::vector<double> morphedPositions(const tinygltf::Primitive& primitive,
                                         const std::vector<double>& weights) const {
        std::vector<double> positions = readAccessor(m_source, primitive.attributes.at("POSITION"), 3);
        for (size_t target = 0; target < std::min(weights.size(), primitive.targets.size()); ++target) {
            if (weights[target] == 0 || !primitive.targets[target].contains("POSITION"))
                continue;
            const std::vector<double> shifts = readAccessor(m_source, primitive.targets[target].at("POSITION"), 3);
            requireIntact(shifts.size() == positions.size());
            for (size_t i = 0; i < positions.size(); ++i)
                positions[i] += weights[target] * shifts[i];
        }
        return positions;
    }

    /// One for each vertex, in place of the node's. None without a skin.
    std::vector<Transform> skinTransforms(const tinygltf::Primitive& primitive, const tinygltf::Node& node,
                                          size_t vertices) const {
        const auto& attributes = primitive.attributes;
        if (node.skin < 0 || !attributes.contains("JOINTS_0"))
            return {};
        const tinygltf::Skin& skin = itemAt(m_source.skins, node.skin);
        const std::vector<double> binds =
            skin.inverseBindMatrices < 0 ? std::vector<double>() : readAccessor(m_source, skin.inverseBindMatrices, 16);
        std::vector<Transform> poses;
        for (size_t joint = 0; joint < skin.joints.size(); ++joint)
            poses.emplace_back(worldOf(skin.joints[joint]) * (16 * joint < binds.size()
                                                                  ? Transform(&binds[16 * joint])
                                                                  : Transform(Transform::Identity())));
        requireMemory(double(sizeof(Transform)) * double(vertices));
        std::vector<Transform> transforms(vertices, Transform::Zero());
        for (int set = 0; attributes.contains("JOINTS_" + std::to_string(set)); ++set) {
            const std::string number = std::to_string(set);
            requireIntact(attributes.contains("WEIGHTS_" + number));
            const std::vector<double> joints = readAccessor(m_source, attributes.at("JOINTS_" + number), 4),
                                      weights = readAccessor(m_source, attributes.at("WEIGHTS_" + number), 4);
            requireIntact(joints.size() == 4 * vertices && weights.size() == joints.size());
            for (size_t i = 0; i < joints.size(); ++i) {
                requireIntact(joints[i] >= 0 && joints[i] < double(poses.size()));
                transforms[i / 4] += weights[i] * poses[size_t(joints[i])];
            }
        }
        return transforms;
    }

    void addPrimitive(const tinygltf::Primitive& primitive, const tinygltf::Node& node, const Transform& world) {
        const tinygltf::Mesh& shape = itemAt(m_source.meshes, node.mesh);
        const std::vector<double> positions =
            morphedPositions(primitive, node.weights.empty() ? shape.weights : node.weights);
        const size_t vertices = positions.size() / 3;
        const std::vector<Transform> skin = skinTransforms(primitive, node, vertices);
        const std::vector<Point2> uvs = m_materials.uvsOf(primitive, m_set);
        const Material material = m_materials.materialOf(primitive);
        const std::vector<double> colours =
            material.tinted ? readAccessor(m_source, primitive.attributes.at("COLOR_0"), 3) : std::vector<double>();
        requireIntact((uvs.empty() || uvs.size() == vertices) &&
                      (!material.tinted || colours.size() == positions.size()));
        const std::vector<double> normals = m_set == UvSet::Lightmap && primitive.attributes.contains("NORMAL")
                                                ? readAccessor(m_source, primitive.attributes.at("NORMAL"), 3)
                                                : std::vector<double>();
        std::vector<size_t> corners = triangleCorners(m_source, primitive, vertices);
        if (corners.empty())
            return;
        // A mirror turns the faces over.
        if ((skin.empty() ? world : skin[corners[0]]).topLeftCorner<3, 3>().determinant() < 0)
            for (size_t first = 0; first < corners.size(); first += 3)
                std::swap(corners[first + 1], corners[first + 2]);

        Mesh& mesh = m_model.mesh;
        requireMemory(double(sizeof(Point3)) * double(mesh.corners.size() + corners.size()));
        mesh.parts.push_back(
            {node.name.empty() ? shape.name : node.name, m_materials.nameOf(primitive, m_set), mesh.triangleCount()});
        m_model.surfaces.push_back({material, !uvs.empty()});
        if (material.tinted)
            m_model.cornerColours.resize(mesh.corners.size());
        for (const size_t vertex : corners) {
            const Eigen::Vector4d point =
                (skin.empty() ? world : skin[vertex]) * Eigen::Vector3d(&positions[3 * vertex]).homogeneous();
            m_welder.addCorner(mesh, {float(point.x()), float(point.y()), float(point.z())});
            m_model.cornerNormals.push_back(
                normals.size() == positions.size()
                    ? turnedNormal(skin.empty() ? world : skin[vertex], &normals[3 * vertex])
                    : Point3());
            mesh.uvs.push_back(uvs.empty() ? Point2() : uvs[vertex]);
            if (material.tinted)
                m_model.cornerColours.push_back(
                    {float(colours[3 * vertex]), float(colours[3 * vertex + 1]), float(colours[3 * vertex + 2])});
        }
    }

    const tinygltf::Model& m_source;
    gltf::Materials m_materials;
    UvSet m_set;
    std::vector<std::optional<Transform>> m_worlds;
    std::vector<int> m_placed;
    Welder m_welder;
    bool m_skippedPrimitives = false;
    Model m_model;
};

} // namespace

Model decodeGltf(ByteView bytes, const std::filesystem::path& path, UvSet set) {
    const tinygltf::Model source = gltf::load(bytes, path.parent_path());
    Model model = GltfFlattener(source, path.parent_path(), set).flatten();
    for (const tinygltf::Buffer& buffer : source.buffers)
        if (std::filesystem::path file = gltf::fileOfUri(buffer.uri, path.parent_path()); !file.empty())
            model.otherFiles.push_back(std::move(file));
    return model;
}

} // namespace lmc::io
