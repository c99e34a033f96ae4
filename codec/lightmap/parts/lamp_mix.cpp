#include "codec/lightmap/parts/lamp_mix.h"

#include "codec/lightmap/play/footage.h"
#include "codec/lightmap/quality/region_player.h"

#include <numeric>

namespace lmc::lightmap {
namespace {

std::vector<float> floatsOf(const Image& image, const Rect& rect) {
    std::vector<float> rgba(4 * rect.area());
    image.unpack(rect, rgba.data());
    return rgba;
}

/// The day's own leaves, and one for each of its empty cells, in which a lamp may shine too.
class LitKeys final : public KeyStore {
public:
    LitKeys(std::shared_ptr<const Clip> day, size_t layer, std::shared_ptr<const LampMix> mix, std::vector<Leaf> leaves)
        : m_day(std::move(day)), m_layer(layer), m_mix(std::move(mix)), m_leaves(std::move(leaves)) {
        size_t next = 0;
        for (const rt::Node& node : track().tree)
            if (node.type != rt::Node::Type::Branch)
                m_dayLeaves.push_back(node.type == rt::Node::Type::Leaf ? next++ : none);
    }

    size_t scratchBytes() const override { return track().store->scratchBytes(); }
    void decode(size_t leaf, size_t key, uint8_t* texels, uint8_t* scratch) const override {
        const Rect& rect = m_leaves[leaf].rect;
        const size_t own = m_dayLeaves[leaf];
        const auto unpackDay = [&](size_t layer, float* rgba) {
            if (layer == m_layer && own != none && track().leaves[own].keys.size() == m_leaves[leaf].keys.size()) {
                track().store->decode(own, key, texels, scratch);
                return unpackTexels(track().shape.format, texels, rect.area(), rgba);
            }
            RegionPlayer player(m_day->timeline, m_day->tracks[layer], rect);
            player.at(m_day->timeline.hours(m_leaves[leaf].keys[key])).unpack({0, 0, rect.width, rect.height}, rgba);
        };
        m_mix->addTo(unpackDay, m_layer, rect, texels);
    }

private:
    static constexpr size_t none = SIZE_MAX;
    const Track& track() const { return m_day->tracks[m_layer]; }

    std::shared_ptr<const Clip> m_day;
    size_t m_layer;
    std::shared_ptr<const LampMix> m_mix;
    std::vector<Leaf> m_leaves;
    std::vector<size_t> m_dayLeaves;
};

class LitFrames final : public FrameStore {
public:
    LitFrames(const std::shared_ptr<const Sequence>& day, size_t layer, std::shared_ptr<const LampMix> mix)
        : FrameStore(day->layers[layer].shape().bounds(), day->layers[layer].format(), day->timeline.frames()),
          m_day(day), m_layer(layer), m_mix(std::move(mix)) {}

    void read(int frame, const Rect& rect, uint8_t* texels) const override {
        for (int top = rect.y; top < rect.bottom(); top += bandRows) {
            const Rect band = rect.intersected({rect.x, top, rect.width, bandRows});
            m_mix->addTo([&](size_t layer, float* rgba) { m_day->layers[layer].unpack(frame, band, rgba); }, m_layer,
                         band, texels);
            texels += band.area() * bytesPerTexel(format);
        }
    }

private:
    /// So that a whole frame is never held as floats.
    static constexpr int bandRows = 64;

    std::shared_ptr<const Sequence> m_day;
    size_t m_layer;
    std::shared_ptr<const LampMix> m_mix;
};

} // namespace

LampMix::LampMix(std::shared_ptr<const Clip> clip, std::vector<Point3> colours)
    : m_clip(std::move(clip)), m_colours(std::move(colours)) {}

bool LampMix::dependsOnIrradiance(size_t layer) const {
    const LayerShape& shape = m_clip->tracks[layer].shape;
    return isDirection(shape.role) || shape.name.starts_with("L1");
}

void LampMix::decodeLamps() const {
    const std::vector<LayerShape> shapes = m_clip->shapes();
    const HarmonicLayers harmonics = findHarmonics(shapes, [&](size_t layer) {
        return m_clip->tracks[layer].store ? Footage{m_clip, layer}.frameAt(hoursPerDay / 2) : Image();
    });
    std::vector<LayerSum> sums;
    sums.reserve(shapes.size());
    for (size_t layer = 0; layer < shapes.size(); ++layer)
        sums.emplace_back(shapes[layer], layer, harmonics);
    std::vector<Image> light(shapes.size());
    for (size_t number = 0; number < m_colours.size(); ++number) {
        const auto& lamp = m_clip->parts.lamps[number];
        if (m_colours[number] == Point3{0, 0, 0})
            continue;
        const Image irradiance = Footage{lamp, 0}.frameAt(0);
        if (light[0].empty())
            light[0] = Image(irradiance.width(), irradiance.height(), PixelFormat::Rgba16F);
        // Irradiance comes last, since the means are weighted by what it was before.
        for (size_t own = lamp->tracks.size(); own-- > 0;) {
            const LayerShape& shape = lamp->tracks[own].shape;
            const auto layer = size_t(std::ranges::find(shapes, shape) - shapes.begin());
            if (!sums[layer].changes() || !lamp->tracks[own].store)
                continue;
            const Image values = own ? Footage{lamp, own}.frameAt(0) : irradiance;
            if (light[layer].empty())
                light[layer] = Image(shape.width, shape.height,
                                     shape.role == LMC_PROBES ? PixelFormat::Rgb32F : PixelFormat::Rgba16F);
            for (int y = 0; y < shape.height; ++y) {
                const Rect row{0, y, shape.width, 1}, weighed = sums[layer].needsIrradiance() ? row : Rect();
                std::vector<float> sum = floatsOf(light[layer], row);
                sums[layer].add(sum.data(), floatsOf(light[0], weighed).data(),
                                {floatsOf(values, row).data(), floatsOf(irradiance, weighed).data()}, m_colours[number],
                                row.area());
                packLight(light[layer].format(), sum, light[layer].at(0, y));
            }
        }
    }
    m_sums = std::move(sums);
    m_light = std::move(light);
}

void LampMix::addTo(const Unpack& day, size_t layer, const Rect& rect, uint8_t* texels) const {
    std::call_once(m_decoded, [this] { decodeLamps(); });
    std::vector<float> values(4 * rect.area());
    day(layer, values.data());
    if (!m_light[layer].empty()) {
        const Rect weighed = m_sums[layer].needsIrradiance() ? rect : Rect();
        std::vector<float> irradiance(4 * weighed.area());
        if (!weighed.empty())
            day(0, irradiance.data());
        m_sums[layer].add(values.data(), irradiance.data(),
                          {floatsOf(m_light[layer], rect).data(), floatsOf(m_light[0], weighed).data()}, {1, 1, 1},
                          rect.area());
    }
    packLight(m_clip->tracks[layer].shape.format, values, texels);
}

std::shared_ptr<const Clip> withLamps(const std::shared_ptr<const Clip>& day,
                                      const std::shared_ptr<const LampMix>& mix) {
    Clip lit{day->timeline, {}, day->probePositions, day->sun};
    std::vector<int> everyFrame(size_t(day->timeline.frames()));
    std::iota(everyFrame.begin(), everyFrame.end(), 0);
    for (size_t layer = 0; layer < day->tracks.size(); ++layer) {
        const Track& own = day->tracks[layer];
        Track& track = lit.tracks.emplace_back(Track{own.shape, own.tree});
        if (!own.store)
            continue;
        auto next = own.leaves.begin();
        for (rt::Node& node : track.tree) {
            if (node.type == rt::Node::Type::Branch)
                continue;
            const bool wasEmpty = std::exchange(node.type, rt::Node::Type::Leaf) == rt::Node::Type::Empty;
            Leaf& leaf = track.leaves.emplace_back(wasEmpty ? Leaf{node.box, node.depth, {0}} : *next++);
            // A sum of light has the day's keys, but a mean moves whenever the irradiance does.
            if (mix->dependsOnIrradiance(layer))
                leaf.keys = everyFrame;
        }
        track.store = std::make_shared<LitKeys>(day, layer, mix, track.leaves);
    }
    return std::make_shared<const Clip>(std::move(lit));
}

Sequence withLamps(const std::shared_ptr<const Sequence>& day, const std::shared_ptr<const LampMix>& mix) {
    Sequence lit{day->timeline};
    for (size_t layer = 0; layer < day->layers.size(); ++layer)
        lit.layers.push_back(
            {day->layers[layer].role, {}, day->layers[layer].name, std::make_shared<LitFrames>(day, layer, mix)});
    return lit;
}

} // namespace lmc::lightmap
