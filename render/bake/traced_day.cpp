#include "render/bake/traced_day.h"

#include "codec/lightmap/data/light_sum.h"
#include "codec/runtime/texture/texels.h"

#include <map>

namespace lmc::bake {
namespace {

using namespace lightmap;

/// Every six minutes, in which the sun moves by 1.5°. More steps give sharper shadows and a larger file.
constexpr int sunStepsPerDay = 240;

Timeline tracedTimeline(const Sequence& day) {
    // A step this near to a bake adds nothing, and a stream would take the two for a switch.
    constexpr double step = hoursPerDay / sunStepsPerDay, nearest = step / 2;
    const Timeline& bakes = day.timeline;
    std::map<double, std::string> frames;
    for (int frame = 0; frame < bakes.frames(); ++frame)
        frames[bakes.hours(frame)] = bakes.names().empty() ? "" : bakes.names()[size_t(frame)];
    for (int number = 0; number < sunStepsPerDay; ++number) {
        const double hours = rt::Day::evenHours(number, sunStepsPerDay);
        const double away = std::abs(bakes.hours(bakes.nearestFrame(hours)) - hours);
        if (std::min(away, bakes.loops() ? hoursPerDay - away : away) > nearest &&
            (day.sun.at(hours - step).shines() || day.sun.at(hours).shines() || day.sun.at(hours + step).shines()))
            frames.emplace(hours, "");
    }
    std::vector<double> hours;
    std::vector<std::string> names;
    for (const auto& [time, name] : frames) {
        hours.push_back(time);
        names.push_back(name);
    }
    return Timeline(hours, bakes.loops()).named(names);
}

class TracedFrames final : public FrameStore {
public:
    struct Shared {
        std::shared_ptr<const Sequence> day;
        Timeline timeline;
        SunShadows shadows;
        bool directionsHaveAlpha;
    };

    TracedFrames(const std::shared_ptr<const Shared>& shared, const LayerShape& shape, size_t layer)
        : FrameStore(shape.bounds(), shape.format, shared->timeline.frames()), m_shared(shared), m_layer(layer),
          m_sum(shape, layer, {}), m_getsSun(layer == 0 || isDirection(shape.role)) {}

    void read(int frame, const Rect& rect, uint8_t* texels) const override {
        // So that a whole frame is never held as floats.
        constexpr int bandRows = 64;
        for (int top = rect.y; top < rect.bottom(); top += bandRows) {
            const Rect band = rect.intersected({rect.x, top, rect.width, bandRows});
            readBlend(m_layer, frame, band, texels);
            if (m_getsSun && m_shared->shadows.sun(size_t(frame)).shines())
                addSun(frame, band, texels);
            texels += band.area() * bytesPerTexel(format);
        }
    }

private:
    void readBlend(size_t layer, int frame, const Rect& rect, uint8_t* texels) const {
        const Layer& baked = m_shared->day->layers[layer];
        const Blend blend = m_shared->day->timeline.blend(m_shared->timeline.hours(frame));
        if (blend.fraction == 0)
            return baked.read(int(blend.from), rect, texels);
        rt::mixTexels(baked.format(), baked.part(int(blend.from), rect).at(0, 0),
                      baked.part(int(blend.to), rect).at(0, 0), blend.fraction, rect.area(), texels);
    }

    void addSun(int frame, const Rect& rect, uint8_t* texels) const {
        const std::vector<SunShadows::Texel> sunlit = m_shared->shadows.read(size_t(frame), rect);
        if (std::ranges::none_of(sunlit, [](const SunShadows::Texel& texel) { return texel.share > 0; }))
            return;
        const Sun& sun = m_shared->shadows.sun(size_t(frame));
        std::vector<float> values(4 * rect.area()), light(values.size()), irradiance, directions;
        unpackTexels(format, texels, rect.area(), values.data());
        for (size_t texel = 0; texel < sunlit.size(); ++texel)
            std::fill_n(&light[4 * texel], 3, sunlit[texel].share);
        if (m_sum.needsIrradiance()) {
            Image baked(rect.width, rect.height, m_shared->day->layers[0].format());
            readBlend(0, frame, rect, baked.at(0, 0));
            irradiance.resize(values.size());
            baked.unpack(baked.bounds(), irradiance.data());
            for (const SunShadows::Texel& texel : sunlit)
                directions.insert(directions.end(),
                                  {(sun.direction[0] + 1) / 2, (sun.direction[1] + 1) / 2, (sun.direction[2] + 1) / 2,
                                   m_shared->directionsHaveAlpha ? (texel.cosine + 1) / 2 : 1});
        }
        m_sum.add(values.data(), irradiance.data(),
                  {directions.empty() ? light.data() : directions.data(), light.data()},
                  {sun.colour[0], sun.colour[1], sun.colour[2]}, rect.area());
        packLight(format, values, texels);
    }

    std::shared_ptr<const Shared> m_shared;
    size_t m_layer;
    LayerSum m_sum;
    bool m_getsSun;
};

} // namespace

void requireTraceable(const Sequence& day) {
    const HarmonicLayers harmonics = findHarmonics(day);
    for (size_t layer = 0; layer < day.layers.size(); ++layer)
        if (const Layer& named = day.layers[layer];
            isNamed(named.role) && (named.role != LMC_DATA || harmonics.has(layer)))
            throw Error(Text::tr("the sun cannot be traced into the layer %1: keep it live").arg(named.name));
}

Sequence traceSun(const std::shared_ptr<const Sequence>& day, const AtlasGeometry& geometry, const AtlasMasks& atlas,
                  bool directionsHaveAlpha, const Progress& progress) {
    Sequence traced{tracedTimeline(*day), {}, day->probePositions, day->reading, day->sun, day->parts};
    traced.sun.isTraced = true;
    std::vector<Sun> suns(size_t(traced.timeline.frames()));
    for (size_t frame = 0; frame < suns.size(); ++frame)
        suns[frame] = day->sun.at(traced.timeline.hours(int(frame)));
    const auto shared = std::make_shared<const TracedFrames::Shared>(TracedFrames::Shared{
        day, traced.timeline, SunShadows(geometry, atlas, std::move(suns), progress), directionsHaveAlpha});
    for (size_t layer = 0; layer < day->layers.size(); ++layer) {
        const LayerShape shape = day->layers[layer].shape();
        traced.layers.push_back({shape.role, {}, shape.name, std::make_shared<TracedFrames>(shared, shape, layer)});
    }
    return traced;
}

} // namespace lmc::bake
