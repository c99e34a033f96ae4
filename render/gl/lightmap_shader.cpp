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
    if (open.isLarge()) {
        m_large.load(open.partAt(open.bounds(), 1, false));
        const RegionLoader::Request& shown = m_large.shown();
        if (shown.rect.empty())
            return false;
        m_openReference = shown.reference ? &m_large.reference() : &m_large.decoded();
        m_openDecoded = shown.decoded ? &m_large.decoded() : &m_large.reference();
    } else {
        m_reference.show(open.reference ? open.reference : open.decoded, open.hours, open.referenceStreaming());
        m_decoded.show(open.decoded ? open.decoded : open.reference, open.hours, open.streaming);
        m_openReference = &m_reference.light();
        m_openDecoded = &m_decoded.light();
    }
    // Mesa's software driver would compile the shader anew for the first stroke, if its texture had another format.
    static const auto noTint = std::make_shared<const Image>(1, 1, PixelFormat::Rgba8);
    m_tint.show(m_light.tint ? m_light.tint : noTint, GL_NEAREST);
    std::erase_if(m_uploads, [&](const auto& uploads) { return !m_light.stills.contains(uploads.first); });
    for (const auto& [atlas, still] : m_light.stills) {
        Uploads& uploads = m_uploads[atlas];
        uploads.reference.show(still.reference, GL_LINEAR);
        uploads.decoded.show(still.decoded, GL_LINEAR);
        uploads.heat.show(still.heat, GL_NEAREST);
    }
    return true;
}

void LightmapShader::drawBefore(const Occluder& mesh) {
    m_sun.place(m_light.showsHeat ? lightmap::Sun() : m_light.sun, mesh);
}

void LightmapShader::drawAfter(const Occluder& mesh, const SurfaceShot& shot) {
    if (m_light.showsHeat || (!m_light.probes.reference && !m_light.probes.decoded))
        return;
    (m_spheres ? *m_spheres : m_spheres.emplace()).draw(m_light.probes, shot, (mesh.high - mesh.low).length() / 2);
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
    const Texture *reference = isOpen ? m_openReference : textureOf(&Uploads::reference),
                  *decoded = isOpen ? m_openDecoded : textureOf(&Uploads::decoded);
    if (m_light.showsHeat) {
        reference = decoded = textureOf(&Uploads::heat);
        program.setUniformValue("heatSpan", decoded ? m_light.stills.at(atlas).heatSpan : QPointF());
    }
    const Rect bounds = m_light.open.bounds(), selected = isOpen ? m_light.selected : Rect();
    program.setUniformValue(
        "selected",
        QVector4D(float(selected.x), float(selected.y), float(selected.right()), float(selected.bottom())) /
            QVector4D(float(bounds.width), float(bounds.height), float(bounds.width), float(bounds.height)));
    program.setUniformValue("hasTint", isOpen && m_light.tint);
    program.setUniformValue("tintSpan", m_light.tintSpan);
    program.setTexture("tint", m_tint.texture);
    m_sun.bind(program);
    program.setUniformValue("hasOriginal", reference != nullptr);
    program.setUniformValue("hasDecoded", decoded != nullptr);
    program.setTexture("original", reference ? *reference : *m_openReference);
    program.setTexture("decoded", decoded ? *decoded : *m_openDecoded);
}

Vec3 LightmapShader::towardsSun() const {
    const lightmap::Sun& sun = m_light.sun;
    return sun.shines() ? Vec3{sun.direction[0], sun.direction[1], sun.direction[2]} : Vec3();
}

Rgba LightmapShader::lightAt(const scene::Place& place) const {
    Rgba light = bakedLightAt(place);
    for (size_t channel = 0; channel < 3; ++channel)
        light[channel] += place.sunShare * m_light.sun.colour[channel];
    return light;
}

Rgba LightmapShader::bakedLightAt(const scene::Place& place) const {
    const auto texelOf = [&](size_t axis, int side) {
        return int(std::fmin(std::fmax(place.uv[axis] * float(side), 0.f), float(side - 1)));
    };
    if (const Rect bounds = m_light.open.bounds(); place.atlas == m_light.openAtlas && !bounds.empty()) {
        const int x = texelOf(0, bounds.width), y = texelOf(1, bounds.height);
        return m_light.open.isLarge() ? m_large.texel(!m_large.shown().reference, x, y) : m_reference.texel(x, y);
    }
    const auto still = m_light.stills.find(place.atlas);
    const auto image = still == m_light.stills.end() ? nullptr
                       : still->second.reference     ? still->second.reference
                                                     : still->second.decoded;
    return image ? image->texel(texelOf(0, image->width()), texelOf(1, image->height())) : Rgba();
}

} // namespace lmc::render
