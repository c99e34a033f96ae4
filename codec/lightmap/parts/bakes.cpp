#include "codec/lightmap/parts/bakes.h"

#include "codec/lightmap/data/frame_clip.h"
#include "codec/lightmap/quality/region_player.h"

#include <numeric>

namespace lmc::lightmap {
namespace {

class MomentKeys final : public KeyStore {
public:
    MomentKeys(std::vector<Moment> moments, size_t layer, std::vector<Leaf> leaves)
        : m_moments(std::move(moments)), m_layer(layer), m_leaves(std::move(leaves)) {}

    void decode(size_t leaf, size_t key, uint8_t* texels, uint8_t*) const override {
        const Moment& moment = m_moments[key];
        RegionPlayer player(moment.clip->timeline, moment.clip->tracks[m_layer], m_leaves[leaf].rect);
        std::ranges::copy(player.at(moment.hours).bytes(), texels);
    }

private:
    std::vector<Moment> m_moments;
    size_t m_layer;
    std::vector<Leaf> m_leaves;
};

/// One frame of a lamp's RGBA16F irradiance, with the alpha of the day's.
class CoveredKeys final : public KeyStore {
public:
    CoveredKeys(std::shared_ptr<const Clip> day, Track lamp) : m_day(std::move(day)), m_lamp(std::move(lamp)) {}

    void decode(size_t leaf, size_t key, uint8_t* texels, uint8_t* scratch) const override {
        constexpr size_t texelBytes = 8, alphaOffset = 6;
        m_lamp.store->decode(leaf, key, texels, scratch);
        RegionPlayer player(m_day->timeline, m_day->tracks[0], m_lamp.leaves[leaf].rect);
        const ByteView day = player.at(m_day->timeline.hours(0)).bytes();
        for (size_t at = alphaOffset; at < day.size(); at += texelBytes)
            std::copy_n(&day[at], texelBytes - alphaOffset, texels + at);
    }

private:
    std::shared_ptr<const Clip> m_day;
    Track m_lamp;
};

/// Large enough that no leaf of the moments is decoded many times over.
int squareSideFor(const std::vector<Moment>& moments, size_t layer) {
    int side = 128;
    for (const Moment& moment : moments)
        for (const Leaf& leaf : moment.clip->tracks[layer].leaves)
            while (side < std::min(leaf.rect.width, leaf.rect.height))
                side *= 2;
    return side;
}

} // namespace

std::vector<std::string> bakeNames(const Clip& clip) {
    std::vector<std::string> names;
    for (const Clip* part : {&clip, clip.parts.states.get()})
        for (int frame = 0; part && frame < part->timeline.frames(); ++frame)
            names.push_back(part->timeline.name(frame));
    return names;
}

std::vector<std::string> lampNames(const Clip& clip) {
    std::vector<std::string> names;
    names.reserve(clip.parts.lamps.size());
    for (const auto& lamp : clip.parts.lamps)
        names.push_back(lamp->timeline.name(0));
    return names;
}

Moment momentOf(const std::shared_ptr<const Clip>& clip, size_t bake) {
    const int state = int(bake) - clip->timeline.frames();
    return state < 0 ? Moment{clip, clip->timeline.hours(int(bake))}
                     : Moment{clip->parts.states, clip->parts.states->timeline.hours(state)};
}

std::shared_ptr<const Clip> clipOfMoments(const Clip& whole, Timeline timeline, std::vector<Moment> moments) {
    Clip clip{std::move(timeline), {}, whole.probePositions, whole.sun, {nullptr, whole.parts.lamps}};
    std::vector<int> keys(moments.size());
    std::iota(keys.begin(), keys.end(), 0);
    for (size_t layer = 0; layer < whole.tracks.size(); ++layer) {
        const LayerShape& shape = whole.tracks[layer].shape;
        // A preview has texels for only some of its layers.
        if (std::ranges::any_of(moments, [&](const Moment& moment) { return !moment.clip->tracks[layer].store; })) {
            clip.tracks.push_back({shape});
            continue;
        }
        KdTree tree;
        addSquares(tree, shape.bounds(), squareSideFor(moments, layer), 0);
        Track& track = clip.tracks.emplace_back(Track::of(shape, std::move(tree)));
        track.store = std::make_shared<MomentKeys>(moments, layer, track.leaves);
        for (Leaf& leaf : track.leaves)
            leaf.keys = keys;
    }
    return std::make_shared<const Clip>(std::move(clip));
}

std::shared_ptr<const Clip> withWholeLamps(const std::shared_ptr<const Clip>& clip) {
    if (clip->parts.lamps.empty() || !hasAlpha(clip->tracks[0].shape.format))
        return clip;
    Clip whole = *clip;
    for (auto& lamp : whole.parts.lamps) {
        Clip covered = *clipOfMoments(*lamp, lamp->timeline, {{lamp, 0}});
        covered.tracks[0].store = std::make_shared<CoveredKeys>(clip, covered.tracks[0]);
        lamp = std::make_shared<const Clip>(std::move(covered));
    }
    return std::make_shared<const Clip>(std::move(whole));
}

std::shared_ptr<const Clip> fadeBetween(const std::shared_ptr<const Clip>& clip, size_t from, size_t to) {
    return clipOfMoments(*clip, Timeline({0, hoursPerDay}, false), {momentOf(clip, from), momentOf(clip, to)});
}

} // namespace lmc::lightmap
