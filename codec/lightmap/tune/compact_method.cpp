// docs/method.md describes this method.
#include "codec/compute/memo.h"
#include "codec/compute/parallel.h"
#include "codec/lightmap/fit/layer_fit.h"
#include "codec/lightmap/keys/optimal_keys.h"
#include "codec/lightmap/split/byte_split.h"
#include "codec/lightmap/tune/codec_settings.h"
#include "codec/lightmap/tune/method.h"
#include "codec/lightmap/tune/preview_keys.h"

#include <numbers>
#include <numeric>
#include <set>

namespace lmc::lightmap {
namespace {

/// What the knobs mean for one layer.
struct LayerKnobs : LayerGoal {
    double tauS, tolerance;
    std::vector<Rect> regions;

    LayerKnobs(const Settings& knobs, Role role) : tauS(knobs.number("tau-s")) {
        // The margins cover the rounding of 32-bit input to half floats, which happened before any of this.
        const double ofLight = std::pow(10, -knobs.number("precision") / 10), percent = knobs.number("max-error");
        const double halfChord = std::sin(directionError(knobs) * std::numbers::pi / 360);
        variance = isDirection(role) ? halfChord * halfChord / 3 : ofLight - std::min(1e-7, 0.05 * ofLight);
        bound = role == Role::Irradiance ? percent / 100 - std::min(0.0006, percent / 2000) : 0;
        tolerance = knobs.number("tau-t") * knobs.number("tau-t") * variance / ofLight;
        if (role != Role::Probes)
            regions = parseRegions(knobs.text("important"));
    }

    /// The tree changes slowly with the error, so one serves for every 10 dB.
    int decade() const { return int(std::floor(0.51 - std::log10(variance))); }
};

class CompactLayer {
public:
    CompactLayer(const Original& original, size_t layer) : signal(original, layer) {}

    std::shared_ptr<const Sketch> sketch(const Progress& progress) const {
        const auto lock = waitForTurn(progress);
        if (!m_sketch)
            m_sketch = std::make_shared<const Sketch>(signal, progress);
        return m_sketch;
    }

    /// With `nearest`, any tree that is already there will do.
    std::shared_ptr<const CutTree> cuts(int decade, bool nearest, const Progress& progress) const {
        for (int distance = 0; distance < (nearest ? 8 : 1); ++distance)
            for (const int other : {decade - distance, decade + distance})
                if (auto known = m_cuts.find(other))
                    return known;
        const auto texels = sketch(progress.part(0, 0.2));
        const auto lock = waitForTurn(progress);
        return m_cuts.get(decade, [&] {
            return CutTree(signal, *texels, texels->stepFor(std::pow(10, -decade), progress), progress.part(0.2, 1));
        });
    }

    /// Deep enough that what they leave out takes at most half of any frame's noise, if that can be had.
    std::vector<ReducedLeaf> reduce(const Track& track, const LayerKnobs& knobs, const Progress& progress) const {
        std::vector<ReducedLeaf> reduced(track.leaves.size());
        std::vector<size_t> order(reduced.size());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::stable_sort(order, std::greater(), [&](size_t leaf) { return track.leaves[leaf].rect.area(); });
        double variance = knobs.bound > 0 ? std::min(knobs.variance, knobs.bound * knobs.bound / 800) : knobs.variance;
        for (int attempt = 0; attempt < 4; ++attempt, variance /= 3) {
            parallelFor(order.size(), attempt ? progress.silent() : progress, [&](size_t i) {
                const Rect& rect = track.leaves[order[i]].rect;
                const double own = variance * std::pow(errorShare(rect, knobs.regions), 2);
                auto reduction = m_reductions.find(rect);
                if (!reduction || !reduction->suffices(own))
                    reduction = m_reductions.put(rect, Reduction(signal, rect, own, reduction.get(), progress));
                reduced[order[i]] = reduction->reduced(own);
            });
            std::vector<float> leftOver(signal.frames());
            for (const ReducedLeaf& leaf : reduced)
                addScaled(leftOver.data(), 1, leaf.leftOver.data(), leftOver.size());
            if (std::ranges::max(leftOver) <= 0.5 * knobs.variance * double(signal.channels() * signal.survey.litCount))
                break;
        }
        std::set<Rect> inUse;
        for (const Leaf& leaf : track.leaves)
            inUse.insert(leaf.rect);
        m_reductions.forgetIf([&](const Rect& rect) { return !inUse.contains(rect); });
        return reduced;
    }

    const Signal signal;

private:
    /// Two jobs that need the same slow analysis do it once.
    std::unique_lock<std::mutex> waitForTurn(const Progress& progress) const {
        std::unique_lock lock(m_analysing);
        progress.check();
        return lock;
    }

    mutable std::mutex m_analysing;
    mutable std::shared_ptr<const Sketch> m_sketch;
    mutable Memo<int, CutTree> m_cuts;
    mutable Memo<Rect, Reduction> m_reductions;
};

class CompactMethod final : public Method {
public:
    explicit CompactMethod(std::shared_ptr<const Original> original) : m_original(std::move(original)) {
        for (size_t layer = 0; layer < m_original->surveys.size(); ++layer)
            m_layers.push_back(std::make_unique<CompactLayer>(*m_original, layer));
    }

    Track preview(size_t index, const Settings& settings, const Progress& progress) const override {
        const CompactLayer& layer = *m_layers[index];
        const Signal& signal = layer.signal;
        const LayerKnobs knobs(settings, signal.layer.role);
        const auto cuts = layer.cuts(knobs.decade(), true, progress);
        const auto sketch = layer.sketch(progress);
        const CutTree::Pruned pruned = cuts->pruned(knobs.tauS);
        Track track = Track::of(signal.layer.shape(), pruned.tree);
        parallelFor(track.leaves.size(), progress.silent(), [&](size_t number) {
            Leaf& leaf = track.leaves[number];
            const Sketch::Estimate* estimate = pruned.estimates[number];
            const auto samples =
                double(signal.channels()) * double(std::ranges::count(signal.layoutOf(leaf.rect).lit(), 1));
            leaf.keys = chooseOptimalKeys(
                signal, estimate ? sketch->coordinatesOf(*estimate) : Matrix(signal.frames() * signal.channels(), 0),
                signal.breaksOf(leaf.rect),
                knobs.tolerance * samples * std::pow(errorShare(leaf.rect, knobs.regions), 2), KeyTies::FirstFound);
        });
        track.store =
            std::make_shared<PreviewKeys>(sharedLayer(m_original, index), track.leaves, signal, knobs.variance);
        return track;
    }

    PackedTrack pack(size_t index, const Settings& settings, const Progress& progress) const override {
        const CompactLayer& layer = *m_layers[index];
        LayerKnobs knobs(settings, layer.signal.layer.role);
        const auto cuts = layer.cuts(knobs.decade(), false, progress.part(0, 0.15));
        Track track = Track::of(layer.signal.layer.shape(), cuts->pruned(knobs.tauS).tree);
        std::vector<ReducedLeaf> reduced = layer.reduce(track, knobs, progress.part(0.15, 0.3));
        std::vector<FitLeaf> leaves(reduced.size());
        parallelFor(leaves.size(), progress.part(0.3, 0.35), [&](size_t number) {
            const Rect& rect = track.leaves[number].rect;
            const double share = errorShare(rect, knobs.regions);
            leaves[number] = {std::make_unique<LeafFitter>(layer.signal, rect, std::move(reduced[number]),
                                                           knobs.tolerance * share * share),
                              float(share)};
        });
        knobs.firstStep = cuts->step() * std::pow(knobs.variance * std::pow(10, knobs.decade()), 1 / noiseExponent);
        return fitLayer(*m_original, index, layer.signal, std::move(track), std::move(leaves), knobs,
                        progress.part(0.35, 1));
    }

private:
    std::shared_ptr<const Original> m_original;
    std::vector<std::unique_ptr<CompactLayer>> m_layers;
};

} // namespace

std::unique_ptr<Method> makeCompactMethod(std::shared_ptr<const Original> original) {
    return std::make_unique<CompactMethod>(std::move(original));
}

} // namespace lmc::lightmap
