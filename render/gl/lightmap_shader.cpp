#include "render/gl/lightmap_shader.h"

namespace lmc::render {

void LightmapShader::Upload::show(const std::shared_ptr<const Image>& wanted, GLenum filter) {
    if (wanted && wanted != image) {
        texture.reset(*wanted);
        texture.setFilters(filter, filter);
    }
    image = wanted;
}

bool LightmapShader::prepare() {
    m_light = m_source();
    const Comparison& open = m_light.open;
    if (!open.reference && !open.decoded)
        return false;
    m_reference.show(open.reference ? open.reference : open.decoded, open.hours);
    m_decoded.show(open.decoded ? open.decoded : open.reference, open.hours, open.streaming);
    std::erase_if(m_uploads, [&](const auto& uploads) { return !m_light.stills.contains(uploads.first); });
    for (const auto& [atlas, still] : m_light.stills) {
        Uploads& uploads = m_uploads[atlas];
        uploads.reference.show(still.reference, GL_LINEAR);
        uploads.decoded.show(still.decoded, GL_LINEAR);
        uploads.heat.show(still.heat, GL_NEAREST);
    }
    return true;
}

void LightmapShader::bind(Program& program) {
    program.setUniformValue("showsHeat", m_light.showsHeat);
}

void LightmapShader::bindAtlas(Program& program, int atlas) {
    const auto found = m_uploads.find(atlas);
    const Uploads* uploads = found == m_uploads.end() ? nullptr : &found->second;
    const auto textureOf = [&](Upload Uploads::*member) {
        return uploads && (uploads->*member).image ? &(uploads->*member).texture : nullptr;
    };
    const bool isOpen = atlas == m_light.openAtlas;
    const Texture *reference = isOpen ? &m_reference.light() : textureOf(&Uploads::reference),
                  *decoded = isOpen ? &m_decoded.light() : textureOf(&Uploads::decoded);
    if (m_light.showsHeat) {
        reference = decoded = textureOf(&Uploads::heat);
        program.setUniformValue("heatSpan", decoded ? m_light.stills.at(atlas).heatSpan : QPointF());
    }
    program.setUniformValue("hasOriginal", reference != nullptr);
    program.setUniformValue("hasDecoded", decoded != nullptr);
    program.setTexture("original", reference ? *reference : m_reference.light());
    program.setTexture("decoded", decoded ? *decoded : m_decoded.light());
}

Rgba LightmapShader::lightAt(const scene::Place& place) const {
    const auto texelOf = [&](size_t axis, int side) {
        return int(std::fmin(std::fmax(place.uv[axis] * float(side), 0.f), float(side - 1)));
    };
    if (const Rect bounds = m_light.open.bounds(); place.atlas == m_light.openAtlas)
        return bounds.empty() ? Rgba() : m_reference.texel(texelOf(0, bounds.width), texelOf(1, bounds.height));
    const auto still = m_light.stills.find(place.atlas);
    const auto image = still == m_light.stills.end() ? nullptr
                       : still->second.reference     ? still->second.reference
                                                     : still->second.decoded;
    return image ? image->texel(texelOf(0, image->width()), texelOf(1, image->height())) : Rgba();
}

} // namespace lmc::render
