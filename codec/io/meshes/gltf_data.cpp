#include "codec/io/meshes/gltf_data.h"

#include "codec/core/limits.h"
#include "codec/io/meshes/mesh_text.h"
#include "codec/io/tables/text_file.h"

#include <charconv>

namespace lmc::io::gltf {
namespace {

/// Those that are read, then those that bear on neither shape nor base colour.
constexpr std::string_view supportedExtensions[] = {
    "KHR_mesh_quantization",   "MOZ_lightmap",          "KHR_texture_transform", "KHR_materials_pbrSpecularGlossiness",
    "EXT_mesh_gpu_instancing", "KHR_lights_punctual",   "KHR_materials_unlit",   "KHR_materials_emissive_strength",
    "KHR_materials_ior",       "KHR_materials_specular"};

template <class Integer>
double integerComponent(ByteReader& reader, bool normalised) {
    const double value = reader.get<Integer>();
    return normalised ? std::max(value / std::numeric_limits<Integer>::max(), -1.0) : value;
}

double readComponent(ByteReader& reader, int type, bool normalised) {
    switch (type) {
    case TINYGLTF_COMPONENT_TYPE_FLOAT:
        return reader.get<float>();
    case TINYGLTF_COMPONENT_TYPE_BYTE:
        return integerComponent<int8_t>(reader, normalised);
    case TINYGLTF_COMPONENT_TYPE_UNSIGNED_BYTE:
        return integerComponent<uint8_t>(reader, normalised);
    case TINYGLTF_COMPONENT_TYPE_SHORT:
        return integerComponent<int16_t>(reader, normalised);
    case TINYGLTF_COMPONENT_TYPE_UNSIGNED_SHORT:
        return integerComponent<uint16_t>(reader, normalised);
    case TINYGLTF_COMPONENT_TYPE_UNSIGNED_INT:
        return integerComponent<uint32_t>(reader, normalised);
    default:
        throwDamaged();
    }
}

ByteReader readerAt(const tinygltf::Model& model, int viewIndex, uint64_t offset) {
    const tinygltf::BufferView& view = itemAt(model.bufferViews, viewIndex);
    ByteReader buffer(itemAt(model.buffers, view.buffer).data);
    buffer.getBytes(view.byteOffset);
    ByteReader reader(buffer.getBytes(view.byteLength));
    reader.getBytes(offset);
    return reader;
}

} // namespace

tinygltf::Model load(ByteView bytes, const std::filesystem::path& folder) {
    tinygltf::TinyGLTF loader;
    loader.SetImageLoader(
        [](tinygltf::Image* image, int, std::string*, std::string*, int, int, const unsigned char* data, int size,
           void*) {
            if (image->uri.empty())
                image->image.assign(data, data + size);
            return true;
        },
        nullptr);
    tinygltf::Model model;
    std::string error, warning;
    const bool binary = asText(bytes).starts_with("glTF");
    const std::string base = toUtf8(folder), text = binary ? "" : decodeText(bytes);
    const bool loaded =
        binary ? loader.LoadBinaryFromMemory(&model, &error, &warning, bytes.data(), unsigned(bytes.size()), base)
               : loader.LoadASCIIFromString(&model, &error, &warning, text.data(), unsigned(text.size()), base);
    // The list is parsed first, and such an extension is the likely cause of a failure further on.
    std::vector<std::string> unsupported = model.extensionsRequired;
    std::erase_if(unsupported, [](const std::string& name) { return std::ranges::count(supportedExtensions, name); });
    if (!unsupported.empty())
        throw Error(Text::tr("it requires the glTF extension %1, which is not supported: export it without")
                        .arg(listed(unsupported)));
    if (!loaded)
        throw Error(Text::tr("the mesh is damaged: %1").arg(trimmed(error)));
    return model;
}

std::filesystem::path fileOfUri(const std::string& uri, const std::filesystem::path& folder) {
    if (uri.empty() || uri.starts_with("data:"))
        return {};
    std::string name;
    for (size_t i = 0; i < uri.size(); ++i) {
        uint8_t code = 0;
        const bool escaped = uri[i] == '%' && i + 2 < uri.size() &&
                             std::from_chars(&uri[i + 1], &uri[i + 3], code, 16).ptr == &uri[i + 3];
        name += escaped ? char(code) : uri[i];
        i += escaped ? 2 : 0;
    }
    return locateFile(folder, name);
}

std::vector<double> readAccessor(const tinygltf::Model& model, int index, size_t components) {
    const tinygltf::Accessor& accessor = itemAt(model.accessors, index);
    const int stored = tinygltf::GetNumComponentsInType(uint32_t(accessor.type));
    requireIntact(stored >= int(components));
    requireMemory(double(sizeof(double)) * double(accessor.count) * double(components));
    std::vector<double> values(accessor.count * components);
    const auto readElement = [&](ByteReader& reader, size_t element) {
        for (size_t component = 0; component < size_t(stored); ++component)
            if (const double value = readComponent(reader, accessor.componentType, accessor.normalized);
                component < components)
                values[element * components + component] = value;
    };
    if (accessor.bufferView >= 0) {
        const int stride = accessor.ByteStride(itemAt(model.bufferViews, accessor.bufferView));
        requireIntact(stride > 0);
        for (size_t element = 0; element < accessor.count; ++element) {
            ByteReader reader = readerAt(model, accessor.bufferView, accessor.byteOffset + element * size_t(stride));
            readElement(reader, element);
        }
    }
    if (const auto& sparse = accessor.sparse; sparse.isSparse) {
        ByteReader indices = readerAt(model, sparse.indices.bufferView, uint64_t(sparse.indices.byteOffset));
        ByteReader replacements = readerAt(model, sparse.values.bufferView, uint64_t(sparse.values.byteOffset));
        for (int i = 0; i < sparse.count; ++i) {
            const double element = readComponent(indices, sparse.indices.componentType, false);
            requireIntact(element >= 0 && element < double(accessor.count));
            readElement(replacements, size_t(element));
        }
    }
    return values;
}

const tinygltf::Value& extensionOf(const tinygltf::ExtensionMap& extensions, const char* name) {
    static const tinygltf::Value null;
    return extensions.contains(name) ? extensions.at(name) : null;
}

const tinygltf::Value& memberOf(const tinygltf::Value& object, const char* name) {
    static const tinygltf::Value null;
    return object.Has(name) ? object.Get(name) : null;
}

double numberOf(const tinygltf::Value& value, double fallback) {
    return value.IsNumber() ? value.GetNumberAsDouble() : fallback;
}

double numberAt(const tinygltf::Value& array, size_t index, double fallback) {
    return index < array.ArrayLen() ? numberOf(array.Get(int(index)), fallback) : fallback;
}

int indexOf(const tinygltf::Value& value, int fallback) {
    return value.IsInt() ? value.GetNumberAsInt() : fallback;
}

} // namespace lmc::io::gltf
