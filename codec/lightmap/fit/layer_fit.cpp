#include "codec/lightmap/fit/layer_fit.h"

#include "codec/compute/parallel.h"
#include "codec/lightmap/fit/patches.h"
#include "codec/lightmap/store/basis_store.h"
#include "codec/lightmap/store/track_index.h"

#include <numeric>

namespace lmc::lightmap {
namespace {

constexpr int balancingRounds = 4, mostAttempts = 12;
/// Within this share of its allowed noise, the worst frame leaves nothing worth another attempt.
constexpr double closeEnough = 0.94;

class LayerFit {
public:
    LayerFit(const Original& original, size_t layer, const Signal& signal, Track track, std::vector<FitLeaf> leaves,
             const LayerGoal& goal)
        : m_original(original), m_layer(layer), m_signal(signal), m_track(std::move(track)),
          m_leaves(std::move(leaves)), m_goal(goal), m_head(signal.head),
          m_budget(goal.variance * 3 * double(signal.survey.litCount)), m_step(goal.firstStep),
          m_weights(signal.frames()), m_interpolation(signal.frames()), m_surprise(signal.frames(), 1),
          m_fitted(m_leaves.size()), m_order(m_leaves.size()) {
        m_head.patchUnit = patchUnitFor(goal.bound);
        for (const FitLeaf& leaf : m_leaves)
            for (size_t frame = 0; frame < signal.frames(); ++frame)
                m_interpolation[frame] += leaf.fitter->interpolationNoise()[frame];
        // Large leaves first, so that no thread is left with one at the end.
        std::iota(m_order.begin(), m_order.end(), 0);
        std::ranges::stable_sort(m_order, std::greater(),
                                 [&](size_t leaf) { return m_leaves[leaf].fitter->layout().cells(); });
    }

    PackedTrack run(const Progress& progress) {
        for (int round = 0; round < balancingRounds; ++round) {
            const Progress part =
                progress.part(0, 0.6).part(double(round) / balancingRounds, double(round + 1) / balancingRounds);
            fitLeaves(round + 1 < balancingRounds ? 1 : 2, part);
            if (round == 1 && m_goal.bound > 0)
                tightenFlawedLeaves(part.silent());
            balance();
        }
        std::optional<PackedTrack> best;
        PackedTrack packed;
        for (int attempt = 0; attempt < mostAttempts; ++attempt) {
            const Progress part = progress.part(1 - 0.4 / (attempt + 1), 1 - 0.4 / (attempt + 2));
            fitLeaves(2, part);
            // An attempt that is bound to fail is not worth decoding.
            double load = worstLoad();
            if (load < 1.01 || attempt + 1 == mostAttempts) {
                packed = pack(part.silent());
                load = measureLoad(packed, part.silent());
            }
            if (load <= 1 &&
                (!best || packed.index.size() + packed.head.size() < best->index.size() + best->head.size()))
                best = packed;
            if (best && (load > closeEnough || attempt >= 3))
                break;
            closeIn(1 - 0.012 * (attempt + 1));
        }
        return best.value_or(packed);
    }

private:
    void forEachLeaf(const Progress& progress, const std::function<void(size_t)>& body) const {
        parallelFor(m_order.size(), progress, [&](size_t i) { body(m_order[i]); });
    }

    void fitLeaves(int rounds, const Progress& progress) {
        forEachLeaf(progress, [&](size_t leaf) {
            m_fitted[leaf] = m_leaves[leaf].fitter->fit(m_head, float(m_step) * m_leaves[leaf].share, rounds, progress);
        });
    }

    double allowed(size_t frame) const { return std::max(m_budget, m_interpolation[frame] + m_budget / 2); }

    std::vector<double> predictedNoise() const {
        std::vector<double> noise(m_signal.frames());
        for (const FittedLeaf& leaf : m_fitted)
            for (size_t frame = 0; frame < noise.size(); ++frame)
                noise[frame] += leaf.noise[frame];
        return noise;
    }

    /// Each frame's noise over what it may have, leaving out the part that no step can change.
    std::vector<double> loads() const {
        std::vector<double> result = predictedNoise();
        for (size_t frame = 0; frame < result.size(); ++frame) {
            const double fixed = m_interpolation[frame] * 0.8;
            result[frame] =
                std::max((result[frame] * m_surprise[frame] - fixed) / std::max(allowed(frame) - fixed, 1e-30), 1e-3);
        }
        return result;
    }

    double worstLoad() const { return std::ranges::max(loads()); }

    /// Frames that fall short weigh more in the next fit.
    void balance() {
        const std::vector<double> now = loads();
        const double typical = quantile(now, 0.7);
        for (size_t frame = 0; frame < now.size(); ++frame)
            addWeight(frame, std::clamp(1.8 * std::log2(now[frame] / typical), -1.0, 2.0));
        scaleStep((now.size() > 10 ? 0.94 : 0.99) / typical);
    }

    /// Every fit rolls the rounding errors anew. Moving only what must move keeps the frames that pass from failing.
    void closeIn(double aim) {
        const std::vector<double> now = loads();
        const double common = quantile(now, 0.9),
                     factor = aim / std::sqrt(common * std::min(quantile(now, 1), 1.1 * common));
        for (size_t frame = 0; frame < now.size(); ++frame)
            if (const double excess = now[frame] * factor / aim; excess > 1)
                addWeight(frame, std::min(2.0, 0.15 + 2 * std::log2(excess)));
        scaleStep(factor);
    }

    static double quantile(std::vector<double> values, double share) {
        std::ranges::sort(values);
        return values[std::min(values.size() - 1, size_t(share * double(values.size())))];
    }

    void addWeight(size_t frame, double octaves) {
        m_weights[frame] = std::clamp(m_weights[frame] + octaves, -4.0, 10.0);
        m_head.weightIndices[frame] = int(std::lround(4 * m_weights[frame]));
    }

    void scaleStep(double noiseFactor) { m_step *= std::clamp(std::pow(noiseFactor, 1 / noiseExponent), 0.3, 2.5); }

    BasisLeaf dataOf(size_t leaf, const FittedLeaf& fitted, std::vector<int>& keys, const Progress& progress) const {
        const LeafFitter& fitter = *m_leaves[leaf].fitter;
        BasisLeaf data{fitter.layout().lit(), {}, fitter.knots(), fitted.components};
        keys = m_goal.bound > 0
                   ? addPatches(m_signal, m_head, fitter.rect(), fitter.layout(), m_goal.bound, data, progress)
                   : data.knots;
        data.alpha = m_signal.alphaOf(fitter.rect(), keys);
        return data;
    }

    /// Where patches are many, a finer step is the cheaper way to meet the bound.
    void tightenFlawedLeaves(const Progress& progress) {
        forEachLeaf(progress, [&](size_t leaf) {
            float patches = 0;
            const auto costOf = [&](const FittedLeaf& fitted) {
                std::vector<int> keys;
                patches = patchBits(dataOf(leaf, fitted, keys, progress));
                return fitted.bits + patches +
                       std::accumulate(fitted.noise.begin(), fitted.noise.end(), 0.0) / (errorPerBit * m_step * m_step);
            };
            for (double cost = costOf(m_fitted[leaf]);
                 patches > 0.15f * m_fitted[leaf].bits + 100 && m_leaves[leaf].share > 0.03f;) {
                const float share = m_leaves[leaf].share * (patches > m_fitted[leaf].bits ? 0.5f : 0.7f);
                FittedLeaf finer = m_leaves[leaf].fitter->fit(m_head, float(m_step) * share, 1, progress);
                if (const double before = std::exchange(cost, costOf(finer)); cost >= before)
                    break;
                m_leaves[leaf].share = share;
                m_fitted[leaf] = std::move(finer);
            }
        });
    }

    PackedTrack pack(const Progress& progress) {
        std::vector<BasisLeaf> data(m_leaves.size());
        forEachLeaf(progress, [&](size_t leaf) {
            data[leaf] = dataOf(leaf, m_fitted[leaf], m_track.leaves[leaf].keys, progress);
        });
        return {StoreType::Basis, writeIndex(m_track, m_signal.timeline.frames()),
                writeBasisStore(m_track, m_head, std::move(data))};
    }

    /// Decodes for real, and learns how far the predictions were off. Above 1 only if some frame misses its goal.
    double measureLoad(const PackedTrack& packed, const Progress& progress) {
        Track decoded = m_track;
        openBasisStore(decoded, m_signal.timeline, packed.head);
        const LayerQuality quality = measureLayer(m_original, m_layer, decoded, progress);
        const std::vector<double> predicted = predictedNoise();
        bool met = true;
        for (size_t frame = 0; frame < predicted.size(); ++frame) {
            const ErrorSums& sums = quality.frames[frame];
            const double samples = 3 * double(m_signal.survey.litCount),
                         energy = samples * m_signal.gain(frame) * m_signal.gain(frame);
            const double noise = isDirection(m_signal.layer.role)
                                     ? sums.noise
                                     : samples * sums.noise / std::max(sums.signal, energy / 4);
            met = met && !(noise > allowed(frame));
            m_surprise[frame] = predicted[frame] > 0 ? noise / predicted[frame] : 1;
        }
        return met ? std::min(worstLoad(), 1.0) : std::max(worstLoad(), 1.001);
    }

    const Original& m_original;
    size_t m_layer;
    const Signal& m_signal;
    Track m_track;
    std::vector<FitLeaf> m_leaves;
    LayerGoal m_goal;
    BasisHead m_head;
    double m_budget, m_step;
    /// By frame: the logarithm of its weight, the noise of interpolation, and measured over predicted noise.
    std::vector<double> m_weights, m_interpolation, m_surprise;
    std::vector<FittedLeaf> m_fitted;
    std::vector<size_t> m_order;
};

} // namespace

PackedTrack fitLayer(const Original& original, size_t layer, const Signal& signal, Track track,
                     std::vector<FitLeaf> leaves, const LayerGoal& goal, const Progress& progress) {
    return LayerFit(original, layer, signal, std::move(track), std::move(leaves), goal).run(progress);
}

} // namespace lmc::lightmap
