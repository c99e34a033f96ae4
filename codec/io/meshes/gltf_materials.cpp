#include "codec/io/meshes/gltf_materials.h"

#include <cmath>

namespace lmc::io::gltf {
namespace {

/// A material's use of a texture.
struct TextureUse {
    int texture = -1, set = 0;
    /// KHR_texture_transform, or null.
    tinygltf::Value transform;

    TextureUse() = default;
    TextureUse(int index, int texCoord, const tinygltf::Value& extension)
        : texture(index), set(indexOf(memberOf(extension, "texCoord"), texCoord)), transform(extension) {}

    template <class Info>
    static TextureUse of(const Info& info) {
        return {info.index, info.texCoord, extensionOf(info.extensions, "KHR_texture_transform")};
    }
    static TextureUse in(const tinygltf::Value& info, int usualSet) {
        return {indexOf(memberOf(info, "index"), -1), indexOf(memberOf(info, "texCoord"), usualSet),
                memberOf(memberOf(info, "extensions"), "KHR_texture_transform")};
    }
};

const tinygltf::Value& specularGlossinessOf(const tinygltf::Material& material) {
    return extensionOf(material.extensions, "KHR_materials_pbrSpecularGlossiness");
}

TextureUse baseColourOf(const tinygltf::Material& material) {
    if (!specularGlossinessOf(material).IsObject())
        return TextureUse::of(material.pbrMetallicRoughness.baseColorTexture);
    return TextureUse::in(memberOf(specularGlossinessOf(material), "diffuseTexture"), 0);
}

/// Its transform is the object's rectangle in the atlas.
TextureUse lightmapOf(const tinygltf::Material& material, bool hasSecondSet) {
    return TextureUse::in(extensionOf(material.extensions, "MOZ_lightmap"), hasSecondSet);
}

/// Quantised UVs have their scale in the transforms of the material's textures, whichever set those read.
tinygltf::Value dequantisationOf(const tinygltf::Material& material, int set) {
    std::vector uses{TextureUse::of(material.occlusionTexture), TextureUse::of(material.emissiveTexture),
                     baseColourOf(material), TextureUse::of(material.normalTexture),
                     TextureUse::of(material.pbrMetallicRoughness.metallicRoughnessTexture)};
    std::erase_if(uses, [](const TextureUse& use) { return use.texture < 0; });
    const auto own = std::ranges::find(uses, set, &TextureUse::set);
    return own != uses.end() ? own->transform : uses.empty() ? tinygltf::Value() : uses[0].transform;
}

std::vector<Point2> transformedUvs(const std::vector<double>& stored, const tinygltf::Value& transform) {
    const tinygltf::Value &scale = memberOf(transform, "scale"), &offset = memberOf(transform, "offset");
    const double angle = numberOf(memberOf(transform, "rotation"), 0), cosine = std::cos(angle), sine = std::sin(angle);
    std::vector<Point2> uvs;
    for (size_t i = 0; i < stored.size(); i += 2) {
        const double u = stored[i] * numberAt(scale, 0, 1), v = stored[i + 1] * numberAt(scale, 1, 1);
        uvs.push_back({float(cosine * u + sine * v + numberAt(offset, 0, 0)),
                       float(cosine * v - sine * u + numberAt(offset, 1, 0))});
    }
    return uvs;
}

meshcolors::Wrap wrapOf(int mode) {
    return mode == TINYGLTF_TEXTURE_WRAP_CLAMP_TO_EDGE     ? meshcolors::Wrap::Clamp
           : mode == TINYGLTF_TEXTURE_WRAP_MIRRORED_REPEAT ? meshcolors::Wrap::Mirror
                                                           : meshcolors::Wrap::Repeat;
}

} // namespace

Materials::Materials(const tinygltf::Model& model, std::filesystem::path folder)
    : m_model(model), m_folder(std::move(folder)) {
    for (const tinygltf::Image& image : model.images)
        m_embeddedImages.push_back(image.uri.empty() ? std::make_shared<const Bytes>(image.image) : nullptr);
}

Material Materials::materialOf(const tinygltf::Primitive& primitive) const {
    Material result{.transfer = Transfer::srgb(), .tinted = primitive.attributes.contains("COLOR_0")};
    if (primitive.material < 0)
        return result;
    const tinygltf::Material& material = itemAt(m_model.materials, primitive.material);
    const tinygltf::Value& older = specularGlossinessOf(material);
    const std::vector<double>& factor = material.pbrMetallicRoughness.baseColorFactor;
    Point3 colour{1, 1, 1};
    for (size_t channel = 0; channel < std::min<size_t>(3, factor.size()); ++channel)
        colour[channel] =
            float(older.IsObject() ? numberAt(memberOf(older, "diffuseFactor"), channel, 1) : factor[channel]);
    result.colour = colour;
    if (const int index = baseColourOf(material).texture; index >= 0) {
        const tinygltf::Texture& texture = itemAt(m_model.textures, index);
        result.texturePath = fileOfUri(itemAt(m_model.images, texture.source).uri, m_folder);
        result.embeddedTexture = itemAt(m_embeddedImages, texture.source);
        if (texture.sampler >= 0) {
            const tinygltf::Sampler& sampler = itemAt(m_model.samplers, texture.sampler);
            result.wrap = {wrapOf(sampler.wrapS), wrapOf(sampler.wrapT)};
        }
    }
    return result;
}

std::string Materials::nameOf(const tinygltf::Primitive& primitive, UvSet set) const {
    if (primitive.material < 0)
        return {};
    const tinygltf::Material& material = itemAt(m_model.materials, primitive.material);
    const int texture = set == UvSet::Lightmap ? lightmapOf(material, true).texture : -1;
    if (texture < 0 || itemAt(m_model.textures, texture).source < 0)
        return material.name;
    const tinygltf::Image& image = itemAt(m_model.images, itemAt(m_model.textures, texture).source);
    return material.name + " " + (image.name.empty() ? toUtf8(fileOfUri(image.uri, m_folder).stem()) : image.name);
}

std::vector<Point2> Materials::uvsOf(const tinygltf::Primitive& primitive, UvSet wanted) const {
    static const tinygltf::Material plain;
    const tinygltf::Material& material = primitive.material < 0 ? plain : itemAt(m_model.materials, primitive.material);
    TextureUse use = wanted == UvSet::Texture ? baseColourOf(material)
                                              : lightmapOf(material, primitive.attributes.contains("TEXCOORD_1"));
    if (use.texture < 0 && wanted == UvSet::Texture)
        use.set = 0;
    const auto attribute = primitive.attributes.find("TEXCOORD_" + std::to_string(use.set));
    if (attribute == primitive.attributes.end())
        return {};
    const bool quantised =
        itemAt(m_model.accessors, attribute->second).componentType != TINYGLTF_COMPONENT_TYPE_FLOAT &&
        std::ranges::count(m_model.extensionsUsed, "KHR_mesh_quantization");
    const std::vector<double> stored = readAccessor(m_model, attribute->second, 2);
    if (use.texture < 0 && quantised) {
        use.transform = dequantisationOf(material, use.set);
        // With fewer than 16 bits gltfpack fills only the low ones, and a material without a texture has no transform.
        if (wanted == UvSet::Lightmap && !use.transform.IsObject() && m_model.asset.generator.starts_with("gltfpack") &&
            std::ranges::all_of(stored, [](double value) { return value < 0.5; }))
            throw Error(
                Text::tr("gltfpack has quantised its UVs and kept no scale for them: pack it with -vt 16 or -noq"));
    }
    return transformedUvs(stored, use.transform);
}

} // namespace lmc::io::gltf
