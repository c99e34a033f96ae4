#include "codec/io/meshes/painted_model.h"

#include "codec/io/images/image_file.h"
#include "codec/io/meshes/mesh_file.h"
#include "codec/io/meshes/mesh_text.h"
#include "codec/io/tables/text_file.h"

#include <map>
#include <set>

namespace lmc::io {

namespace fs = std::filesystem;

namespace {

constexpr Point3 white{1, 1, 1};

/// For an OBJ that is of one colour at most. Empty unless there is exactly one.
fs::path onlyImageBeside(const fs::path& path, const Model& model) {
    const Material& first = model.surfaces[0].material;
    const bool plain = std::ranges::all_of(model.surfaces, [&](const Model::Surface& surface) {
        const Material& material = surface.material;
        return surface.hasUvs && !material.hasTexture() && !material.tinted && material.colour == first.colour;
    });
    if (!plain || extensionOf(path) != ".obj")
        return {};
    std::vector<fs::path> images = entriesOf(path.parent_path());
    std::erase_if(images, [](const fs::path& file) { return !isImageFile(file); });
    return images.size() == 1 ? path.parent_path() / images[0].filename() : "";
}

Model modelWithTexture(const fs::path& path, fs::path texture) {
    Model model = readModel(path, UvSet::Texture);
    if (texture.empty() && !(texture = onlyImageBeside(path, model)).empty())
        model.warnings.push_back(
            Text::tr("it names no texture, so the only image beside it is taken: %1").arg(texture.filename()));
    for (Model::Surface& surface : model.surfaces)
        if (!texture.empty())
            surface.material = {.texturePath = texture, .wrap = surface.material.wrap};
    return model;
}

std::vector<fs::path> filesOfModel(const fs::path& path, const Model& model) {
    std::set<fs::path> others(model.otherFiles.begin(), model.otherFiles.end());
    for (const Model::Surface& surface : model.surfaces)
        others.insert(surface.material.texturePath);
    others.erase(fs::path());
    std::vector<fs::path> files{path};
    files.insert(files.end(), others.begin(), others.end());
    return files;
}

Picture readTexture(const Material& material) {
    Picture picture =
        material.embeddedTexture ? decodeImage(*material.embeddedTexture, "") : readImage(material.texturePath);
    if (material.transfer && picture.transfer && *material.transfer != *picture.transfer)
        picture.warnings.push_back(Text::tr("a texture is tagged as %1, but its material makes it %2")
                                       .arg(picture.transfer->name(), material.transfer->name()));
    if (material.transfer)
        picture.transfer = material.transfer;
    if (material.base != 0 || material.gain != 1)
        picture.image = mappedColours(picture.image, PixelFormat::Rgba32F,
                                      [&](float value) { return material.base + material.gain * value; });
    return picture;
}

} // namespace

PaintedModel::PaintedModel(const fs::path& path, const fs::path& texture) : m_model(modelWithTexture(path, texture)) {
    files = filesOfModel(path, m_model);
    for (const std::string& warning : m_model.warnings)
        warnings.push_back(toUtf8(path) + ": " + warning);
    aboutFile(path, [&] {
        reportPlainParts(path);
        loadTextures(path);
    });
}

std::vector<fs::path> PaintedModel::filesOf(const fs::path& path, const fs::path& texture) {
    try {
        return filesOfModel(path, modelWithTexture(path, texture));
    } catch (const Error&) {
        return texture.empty() ? std::vector{path} : std::vector{path, texture};
    }
}

void PaintedModel::reportPlainParts(const fs::path& path) {
    size_t plainFaces = 0;
    bool onlyWhite = true, tooBright = false;
    for (size_t part = 0; part < m_model.surfaces.size(); ++part) {
        const Material& material = m_model.surfaces[part].material;
        const bool varies = material.hasTexture() || material.tinted;
        if (!varies && !material.colour)
            plainFaces += mesh().partEnd(part) - mesh().parts[part].firstTriangle;
        onlyWhite &= !varies && material.colour.value_or(white) == white;
        tooBright |= std::ranges::max(material.colour.value_or(white)) > 1;
    }
    if (onlyWhite) {
        const std::string cause = Text::tr("the mesh names no texture: give one with --texture");
        throw Error(m_model.warnings.empty() ? cause : listed(m_model.warnings) + "; " + cause);
    }
    if (plainFaces)
        warnings.push_back(
            Text::tr("%1: %2 faces have neither a texture nor a colour, and are white").arg(path, plainFaces));
    if (tooBright ||
        std::ranges::any_of(m_model.cornerColours, [](const Point3& colour) { return std::ranges::max(colour) > 1; }))
        warnings.push_back(toUtf8(path) + ": " + std::string(Text::tr("colours outside 0 to 1 are clipped")));
}

void PaintedModel::loadTextures(const fs::path& path) {
    std::map<std::tuple<fs::path, const Bytes*, std::string, float, float>, size_t> loaded;
    m_textureOfPart.resize(m_model.surfaces.size());
    for (size_t part = 0; part < m_model.surfaces.size(); ++part) {
        const Material& material = m_model.surfaces[part].material;
        if (!material.hasTexture())
            continue;
        requireUvs(m_model.surfaces[part]);
        const auto [entry, isNew] =
            loaded.try_emplace({material.texturePath, material.embeddedTexture.get(),
                                material.transfer ? material.transfer->name() : "", material.base, material.gain},
                               m_textures.size());
        m_textureOfPart[part] = entry->second;
        if (!isNew)
            continue;
        Picture picture = readTexture(material);
        m_textures.push_back(srgbColoursOf(picture));
        for (const std::string& warning : picture.warnings)
            warnings.push_back(toUtf8(material.embeddedTexture ? path : material.texturePath) + ": " + warning);
    }
}

Vec3 PaintedModel::colourAt(size_t face, float first, float second) const {
    const std::vector<MeshPart>& parts = mesh().parts;
    const auto part = size_t(std::ranges::upper_bound(parts, face, {}, &MeshPart::firstTriangle) - parts.begin()) - 1;
    const Material& material = m_model.surfaces[part].material;
    const Vec3 codes = material.hasTexture()
                           ? meshcolors::textureColour(m_textures[m_textureOfPart[part]], material.wrap,
                                                       &mesh().uvs[3 * face], first, second)
                           : Vec3{255, 255, 255};
    Vec3 factor = Vec3::of(material.colour.value_or(white));
    if (material.tinted) {
        const Point3* corners = &m_model.cornerColours[3 * face];
        factor = factor * (Vec3::of(corners[0]) * (1 - first - second) + Vec3::of(corners[1]) * first +
                           Vec3::of(corners[2]) * second);
    }
    if (factor.point() == white)
        return codes;
    const auto scaled = [&](size_t channel) {
        const float light = srgbToLinear(codes[channel] / 255) * factor[channel];
        return light > 0 ? 255 * linearToSrgb(std::min(light, 1.f)) : 0;
    };
    return {scaled(0), scaled(1), scaled(2)};
}

} // namespace lmc::io
