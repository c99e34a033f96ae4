#include "app/studio/lightmap/light_mixer.h"

#include "codec/lightmap/parts/bakes.h"
#include "codec/lightmap/parts/lamp_mix.h"

namespace lmc::studio {

void LightMixer::setFade(const std::optional<Fade>& fade) {
    if (!fade && !m_fade)
        return;
    if (!fade || !m_fade || fade->from != m_fade->from || fade->to != m_fade->to)
        m_mixed.clear();
    m_fade = fade;
    emit changed();
}

void LightMixer::setLamp(const std::string& name, const Point3& colour) {
    if (colour == Point3{0, 0, 0})
        m_lamps.erase(name);
    else
        m_lamps[name] = colour;
    m_mixed.clear();
    emit changed();
}

LightMixer::ClipPointer LightMixer::mixed(const ClipPointer& clip, const ClipPointer& lender) const {
    // The original, the result, a preview and the pinned result.
    constexpr size_t mostKept = 4;
    if (!clip || showsTheClockAlone())
        return clip;
    if (const auto known = std::ranges::find(m_mixed, clip, [](const auto& pair) { return pair.first; });
        known != m_mixed.end()) {
        std::rotate(known, known + 1, m_mixed.end());
        return m_mixed.back().second;
    }
    ClipPointer whole = clip;
    if (clip->parts.empty() && lender && !lender->parts.empty())
        whole = std::make_shared<const lightmap::Clip>(
            lightmap::Clip{clip->timeline, clip->tracks, clip->probePositions, lender->sun, lender->parts});
    if (m_fade && std::max(m_fade->from, m_fade->to) >= lightmap::bakeNames(*whole).size())
        return nullptr;
    ClipPointer result = m_fade ? lightmap::fadeBetween(whole, m_fade->from, m_fade->to) : whole;
    if (!m_lamps.empty()) {
        std::vector<Point3> colours;
        for (const std::string& name : lightmap::lampNames(*whole))
            colours.push_back(m_lamps.contains(name) ? m_lamps.at(name) : Point3());
        result = lightmap::withLamps(result, std::make_shared<const lightmap::LampMix>(whole, std::move(colours)));
    }
    if (m_mixed.size() == mostKept)
        m_mixed.erase(m_mixed.begin());
    return m_mixed.emplace_back(clip, result).second;
}

lightmap::Sun LightMixer::liveSun(const lightmap::Clip& clip, double clock) const {
    if (!clip.sun.isLive())
        return {};
    if (!m_fade)
        return clip.sun.at(clock);
    const auto isState = [&](size_t bake) { return bake >= size_t(clip.timeline.frames()); };
    const auto sunOf = [&](size_t bake, size_t other) {
        lightmap::Sun sun = clip.sun.at(
            isState(bake) && isState(other) ? clock : clip.timeline.hours(int(isState(bake) ? other : bake)));
        std::fill_n(sun.colour, isState(bake) ? 3 : 0, 0.f);
        return sun;
    };
    return lightmap::Sun::between(sunOf(m_fade->from, m_fade->to), sunOf(m_fade->to, m_fade->from),
                                  float(m_fade->fraction));
}

} // namespace lmc::studio
