#include "codec/lightmap/fit/repair.h"

#include "codec/compute/parallel.h"

namespace lmc::lightmap {
namespace {

constexpr int roundsOfSteps = 9, roundsOfTouchUps = 10, roundsOfFixes = 8;
/// What is left of a squared error after a step that is an eighth of an octave finer.
constexpr float leftPerEighth = 0.885f;
/// A tile that has been refined this far errs by what its leaf's curves cannot hold.
constexpr int eighthsBeforeNewCurves = 5, mostEighthsAtOnce = 8;
/// A tile is taken to have this many terms more than it has, since a finer step brings new ones.
constexpr size_t newTerms = 8;
/// Where a tile's cheapest repair takes more bits than this and its terms, one round's finest step is only a start.
constexpr float hopelessBits = 800;
/// A patch gives up this share of its noise before the next noisiest is asked. The first strokes gain most.
constexpr float shareOfNoise = 0.2f;
/// A leaf is asked for no more than this share of its error, where others have a part of the patch too.
constexpr float mostOfOneLeaf = 0.4f;

/// Gives `take(tile, frame, column, error over the limit)` each texel that misses the texel limit.
template <class Take>
void forEachMiss(const LeafFit& leaf, Take take) {
    const auto limit = float(leaf.light().signal.goal.texel);
    const std::vector<LeafLight::Group>& groups = leaf.light().groups;
    for (size_t frame = 0; limit > 0 && frame < leaf.light().signal.frames(); ++frame) {
        if (std::ranges::none_of(leaf.errors(frame), [&](const GroupErrors& errors) { return errors.worst > limit; }))
            continue;
        const std::vector<float> worst = leaf.detail(frame).worst;
        for (const LeafLight::Group& group : groups)
            for (uint32_t column = group.first; column < group.first + group.count; ++column)
                if (worst[column] > limit)
                    take(group.tile, frame, column, worst[column] / limit);
    }
}

int eighthsFor(const std::vector<float>& misses, size_t terms) {
    const auto bitsWith = [&](int finer) {
        const auto left = float(std::pow(leftPerEighth, 0.5 * finer));
        return bits::touchUp * float(std::ranges::count_if(misses, [&](float miss) { return miss * left > 1; })) +
               bits::termPerEighth * float(finer * int(terms + newTerms));
    };
    int eighths = 0;
    for (int finer = 1; finer <= mostEighthsAtOnce; ++finer)
        eighths = bitsWith(finer) < bitsWith(eighths) ? finer : eighths;
    return bitsWith(eighths) > hopelessBits + bits::term * float(terms) ? mostEighthsAtOnce : eighths;
}

/// The nearer key will mostly do.
std::vector<size_t> keysToMend(const LeafFit& leaf, size_t frame, int round) {
    const Blend blend = leaf.plan().blendAt(leaf.light().signal, frame);
    if (round >= 2 && blend.fraction > 0)
        return {blend.from, blend.to};
    return {blend.fraction > 0.5f ? blend.to : blend.from};
}

/// What one leaf must take from the error of a patch in a frame, and how much it has there.
struct Demand {
    size_t patch, frame;
    Measure measure;
    float error, whole;
};

std::vector<std::vector<Demand>> demandsOn(LeafFits leaves, const Allowance& allowance, const Matrix& errorRatios,
                                           int round) {
    // Blending and rounding make a touch-up's gain uncertain, so later rounds aim lower.
    const float aim = 0.997f - 0.01f * float(round * round) / 2;
    std::vector<std::vector<Demand>> demands(leaves.size());
    for (size_t patch = 0; patch < errorRatios.rows(); ++patch) {
        for (size_t frame = 0; frame < errorRatios.columns(); ++frame) {
            if (!(errorRatios[patch][frame] > 1))
                continue;
            std::vector<std::pair<float, size_t>> parts;
            for (size_t leaf = 0; leaf < leaves.size(); ++leaf) {
                parts.emplace_back(0, leaf);
                const std::vector<LeafLight::Group>& groups = leaves[leaf]->light().groups;
                for (size_t group = 0; group < groups.size(); ++group)
                    parts.back().first +=
                        groups[group].patch == patch ? leaves[leaf]->errors(frame)[group].relative : 0;
            }
            std::ranges::sort(parts, std::greater());
            const float kept = std::max(aim, 0.5f) / errorRatios[patch][frame],
                        share = std::max(mostOfOneLeaf, 1 - kept);
            float excess = (1 - kept) * errorRatios[patch][frame] * allowance.relative[patch][frame];
            for (const auto& [error, leaf] : parts) {
                if (excess > 0 && error > 0)
                    demands[leaf].push_back({patch, frame, Measure::Relative, std::min(excess, share * error), error});
                excess -= share * error;
            }
        }
    }
    return demands;
}

/// Takes a frame's excess from the patches in which the store has the most noise.
void addNoiseDemands(LeafFits leaves, size_t frame, double excess, std::vector<std::vector<Demand>>& demands) {
    std::vector<std::tuple<float, size_t, size_t>> parts;
    double total = 0;
    for (size_t leaf = 0; leaf < leaves.size(); ++leaf) {
        float noise[pagePatches * pagePatches] = {};
        const std::vector<LeafLight::Group>& groups = leaves[leaf]->light().groups;
        for (size_t group = 0; group < groups.size(); ++group)
            noise[groups[group].patch] += leaves[leaf]->errors(frame)[group].stored;
        for (size_t patch = 0; patch < std::size(noise); total += noise[patch++])
            if (noise[patch] > 0)
                parts.emplace_back(noise[patch], leaf, patch);
    }
    std::ranges::sort(parts, std::greater());
    const double share = std::clamp<double>(excess / total, shareOfNoise, 1);
    for (const auto& [noise, leaf, patch] : parts) {
        if (excess > 0)
            demands[leaf].push_back({patch, frame, Measure::Noise, float(std::min(excess, share * noise)), noise});
        excess -= share * noise;
    }
}

void fixWorstTexels(LeafFit& leaf, Demand demand) {
    const LeafLight::Detail detail = leaf.detail(demand.frame);
    const std::vector<float>& errors = demand.measure == Measure::Noise ? detail.noise : detail.relative;
    std::vector<std::pair<float, uint32_t>> texels;
    for (const LeafLight::Group& group : leaf.light().groups)
        for (uint32_t column = group.first; group.patch == demand.patch && column < group.first + group.count; ++column)
            texels.emplace_back(errors[column], column);
    std::ranges::sort(texels, std::greater());
    for (const auto& [error, column] : texels) {
        if (demand.error <= 0 || error == 0)
            break;
        leaf.fix(demand.frame, column);
        demand.error -= error;
    }
}

bool mendLeaf(LeafFit& leaf, const std::vector<Demand>& demands, const Allowance& allowance, int round) {
    const bool exactly = round >= roundsOfTouchUps;
    std::map<std::tuple<size_t, size_t, Measure>, LeafFit::Relief> reliefs;
    for (const Demand& demand : demands) {
        if (exactly) {
            fixWorstTexels(leaf, demand);
            continue;
        }
        for (const size_t key : keysToMend(leaf, demand.frame, round)) {
            // A key's errors are measured against its own light, so for another frame only their share says anything.
            LeafFit::Relief& relief = reliefs[{key, demand.patch, demand.measure}];
            if (size_t(leaf.plan().keys[key]) == demand.frame)
                relief.amount = demand.error;
            else
                relief.share = std::max(relief.share, demand.error / demand.whole);
        }
    }
    for (const auto& [place, relief] : reliefs)
        leaf.touchUp(std::get<0>(place), std::get<1>(place), std::get<2>(place), relief, allowance);
    // Mending a patch mends many of its texels too.
    if (round == 0 && !demands.empty())
        return true;
    bool any = !demands.empty();
    std::set<std::pair<size_t, uint32_t>> texels;
    forEachMiss(leaf, [&](size_t, size_t frame, uint32_t column, float) {
        any = true;
        if (exactly)
            return leaf.fix(frame, column);
        for (const size_t key : keysToMend(leaf, frame, round))
            texels.emplace(key, column);
    });
    for (const auto& [key, column] : texels)
        leaf.touchUpTexel(key, column);
    return any;
}

} // namespace

bool refineTiles(LeafFits leaves, int round) {
    std::atomic<bool> any = false;
    parallelFor(round < roundsOfSteps ? leaves.size() : 0, [&](size_t number) {
        LeafFit& leaf = *leaves[number];
        std::map<size_t, std::vector<float>> misses;
        forEachMiss(leaf, [&](size_t tile, size_t, uint32_t, float miss) { misses[tile].push_back(miss); });
        bool needsCurves = false;
        for (const auto& [tile, own] : misses) {
            if (const int eighths = eighthsFor(own, leaf.termCount(tile)); eighths > 0) {
                leaf.refine(tile, eighths);
                needsCurves = needsCurves || leaf.refinedSinceFit(tile) >= eighthsBeforeNewCurves;
                any = true;
            }
        }
        if (needsCurves)
            leaf.refit();
    });
    return any;
}

bool touchUpPage(LeafFits leaves, const Allowance& allowance, const Matrix& errorRatios, std::span<const double> excess,
                 int round) {
    if (round >= roundsOfTouchUps + roundsOfFixes)
        return false;
    std::vector<std::vector<Demand>> demands = demandsOn(leaves, allowance, errorRatios, round);
    for (size_t frame = 0; frame < excess.size(); ++frame)
        if (excess[frame] > 0)
            addNoiseDemands(leaves, frame, excess[frame], demands);
    std::atomic<bool> any = false;
    parallelFor(leaves.size(), [&](size_t leaf) {
        if (mendLeaf(*leaves[leaf], demands[leaf], allowance, round))
            any = true;
    });
    return any;
}

} // namespace lmc::lightmap
