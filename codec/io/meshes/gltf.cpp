#include "codec/core/files.h"
#include "codec/core/text.h"
#include "codec/io/meshes/mesh_file.h"
#include "codec/io/tables/text_file.h"

#include <tiny_gltf.h>

#include <numeric>

namespace lmc::io {
namespace {

/// Column by column.
using Transform = std::array<double, 16>;
constexpr Transform identity{1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1};

template <class Item>
const Item& itemAt(const std::vector<Item>& items, int index) {
    requireIntact(index >= 0 && size_t(index) < items.size());
    return items[size_t(index)];
}

Transform localTransform(const tinygltf::Node& node) {
    Transform m = identity;
    if (node.matrix.size() == 16) {
        std::ranges::copy(node.matrix, m.begin());
        return m;
    }
    if (node.rotation.size() == 4) {
        const double x = node.rotation[0], y = node.rotation[1], z = node.rotation[2], w = node.rotation[3];
        m = {1 - 2 * (y * y + z * z),
             2 * (x * y + z * w),
             2 * (x * z - y * w),
             0,
             2 * (x * y - z * w),
             1 - 2 * (x * x + z * z),
             2 * (y * z + x * w),
             0,
             2 * (x * z + y * w),
             2 * (y * z - x * w),
             1 - 2 * (x * x + y * y),
             0,
             0,
             0,
             0,
             1};
    }
    for (size_t i = 0; node.scale.size() == 3 && i < 12; ++i)
        m[i] *= node.scale[i / 4];
    if (node.translation.size() == 3)
        std::ranges::copy(node.translation, m.begin() + 12);
    return m;
}

class GltfFlattener {
public:
    GltfFlattener(const tinygltf::Model& model, UvSet set)
        : m_model(model), m_set(set), m_visited(model.nodes.size()) {}

    void addNode(int index, const Transform& parent, int depth) {
        const tinygltf::Node& node = itemAt(m_model.nodes, index);
        requireIntact(!m_visited[size_t(index)]++ && depth < 1000);
        const Transform local = localTransform(node);
        Transform world{};
        for (size_t i = 0; i < 64; ++i)
            world[i / 4] += parent[i % 4 * 4 + i / 4 % 4] * local[i / 16 * 4 + i % 4];
        if (node.mesh >= 0)
            for (const tinygltf::Primitive& primitive : itemAt(m_model.meshes, node.mesh).primitives)
                addPrimitive(primitive, world);
        for (const int child : node.children)
            addNode(child, world, depth + 1);
    }

    Mesh mesh;

private:
    std::vector<double> read(int index, size_t components) const {
        const tinygltf::Accessor& accessor = itemAt(m_model.accessors, index);
        if (accessor.bufferView < 0 || accessor.sparse.isSparse)
            throw Error(Text::tr("the mesh is compressed or sparse: export it as plain glTF"));
        const tinygltf::BufferView& view = itemAt(m_model.bufferViews, accessor.bufferView);
        const ByteView buffer = itemAt(m_model.buffers, view.buffer).data;
        const int stride = accessor.ByteStride(view);
        requireIntact(stride > 0 && accessor.count <= buffer.size());
        std::vector<double> values;
        for (size_t i = 0; i < accessor.count; ++i) {
            ByteReader reader(buffer);
            reader.getBytes(view.byteOffset + accessor.byteOffset + i * size_t(stride));
            for (size_t component = 0; component < components; ++component)
                values.push_back(readComponent(reader, accessor));
        }
        return values;
    }

    static double readComponent(ByteReader& reader, const tinygltf::Accessor& accessor) {
        switch (accessor.componentType) {
        case TINYGLTF_COMPONENT_TYPE_FLOAT:
            return reader.get<float>();
        case TINYGLTF_COMPONENT_TYPE_UNSIGNED_BYTE:
            return reader.get<uint8_t>() / (accessor.normalized ? 255.0 : 1);
        case TINYGLTF_COMPONENT_TYPE_UNSIGNED_SHORT:
            return reader.get<uint16_t>() / (accessor.normalized ? 65535.0 : 1);
        case TINYGLTF_COMPONENT_TYPE_UNSIGNED_INT:
            return reader.get<uint32_t>();
        default:
            throw Error(Text::tr("the mesh is compressed or sparse: export it as plain glTF"));
        }
    }

    void addPrimitive(const tinygltf::Primitive& primitive, const Transform& world) {
        const auto& attributes = primitive.attributes;
        if (primitive.mode < TINYGLTF_MODE_TRIANGLES || !attributes.contains("POSITION"))
            return;
        const char* uvName =
            m_set == UvSet::Lightmap && attributes.contains("TEXCOORD_1") ? "TEXCOORD_1" : "TEXCOORD_0";
        const std::vector<double> positions = read(attributes.at("POSITION"), 3);
        const std::vector<double> uvs =
            attributes.contains(uvName) ? read(attributes.at(uvName), 2) : std::vector<double>();
        std::vector<double> indices(positions.size() / 3);
        std::iota(indices.begin(), indices.end(), 0);
        if (primitive.indices >= 0)
            indices = read(primitive.indices, 1);

        const bool list = primitive.mode == TINYGLTF_MODE_TRIANGLES, fan = primitive.mode == TINYGLTF_MODE_TRIANGLE_FAN;
        for (size_t i = 0; i + 2 < indices.size(); i += list ? 3 : 1) {
            const bool odd = !list && !fan && i % 2;
            for (const size_t corner : {fan ? 0 : i, i + 1 + odd, i + 2 - odd}) {
                requireIntact(indices[corner] >= 0 && 3 * indices[corner] + 2 < double(positions.size()));
                const auto vertex = size_t(indices[corner]);
                addCorner(&positions[3 * vertex], world);
                if (2 * vertex < uvs.size())
                    mesh.uvs.push_back({float(uvs[2 * vertex]), float(uvs[2 * vertex + 1])});
            }
        }
    }

    /// glTF repeats a vertex along UV seams. Joining the copies lets faces find their neighbours.
    void addCorner(const double* p, const Transform& world) {
        Point3 position;
        for (size_t axis = 0; axis < 3; ++axis)
            position[axis] =
                float(world[axis] * p[0] + world[4 + axis] * p[1] + world[8 + axis] * p[2] + world[12 + axis]) + 0.f;
        const auto [entry, isNew] =
            m_numbers.try_emplace(std::bit_cast<std::array<uint32_t, 3>>(position), uint32_t(mesh.positions.size()));
        if (isNew)
            mesh.positions.push_back(position);
        mesh.corners.push_back(entry->second);
    }

    const tinygltf::Model& m_model;
    UvSet m_set;
    std::vector<int> m_visited;
    std::map<std::array<uint32_t, 3>, uint32_t> m_numbers;
};

} // namespace

/// Images stay as they are stored.
static tinygltf::Model loadGltf(ByteView bytes, const std::filesystem::path& path) {
    tinygltf::TinyGLTF loader;
    loader.SetImageLoader(
        [](tinygltf::Image* image, int, std::string*, std::string*, int, int, const unsigned char* data, int size,
           void*) {
            image->image.assign(data, data + size);
            return true;
        },
        nullptr);
    tinygltf::Model model;
    std::string error, warning;
    const std::string folder = toUtf8(path.parent_path()),
                      text = asText(bytes).starts_with("glTF") ? "" : decodeText(bytes);
    if (!(text.empty()
              ? loader.LoadBinaryFromMemory(&model, &error, &warning, bytes.data(), unsigned(bytes.size()), folder)
              : loader.LoadASCIIFromString(&model, &error, &warning, text.data(), unsigned(text.size()), folder)))
        throw Error(Text::tr("the mesh is damaged: %1").arg(trimmed(error)));
    return model;
}

Bytes gltfTexture(const std::filesystem::path& path) {
    const tinygltf::Model model = loadGltf(readFile(path), path);
    for (const tinygltf::Material& material : model.materials)
        if (const int texture = material.pbrMetallicRoughness.baseColorTexture.index; texture >= 0)
            return itemAt(model.images, itemAt(model.textures, texture).source).image;
    return {};
}

Mesh decodeGltf(ByteView bytes, const std::filesystem::path& path, UvSet set) {
    const tinygltf::Model model = loadGltf(bytes, path);
    GltfFlattener flattener(model, set);
    if (!model.scenes.empty())
        for (const int node : itemAt(model.scenes, std::max(model.defaultScene, 0)).nodes)
            flattener.addNode(node, identity, 0);
    return std::move(flattener.mesh);
}

} // namespace lmc::io
