// docs/method.md describes this method.
#include "codec/compute/parallel.h"
#include "codec/lightmap/compact/close_up.h"
#include "codec/lightmap/compact/estimate.h"
#include "codec/lightmap/compact/layer_search.h"
#include "codec/lightmap/compact/open_pages.h"
#include "codec/lightmap/compact/preview.h"
#include "codec/lightmap/tune/goals.h"
#include "codec/lightmap/tune/method.h"
#include "codec/lightmap/tune/preset_line.h"

namespace lmc::lightmap {
namespace {

/// Trees are analysed at Balanced's level.
constexpr double referenceLevel = 26;
/// With a frame SNR this many dB above the patches' error, hardly any light is companded.
constexpr double straightFrom = 26;
/// Mending patches alone costs far less than this share of the terms.
constexpr double texelsDecide = 0.3;

class CompactMethod final : public Method {
public:
    explicit CompactMethod(std::shared_ptr<const Original> original) : m_original(std::move(original)) {}

    Track preview(size_t layer, const Knobs& knobs, const Progress&) const override {
        const Goal goal = goalOf(knobs, m_original->sequence, layer);
        return previewTrack(m_original, layer, goal, *treesOf(layer, goal), *sampleOf(layer));
    }

    std::optional<Track> closeUp(const Rect& view, const Knobs& knobs, const Progress& progress) const override {
        const Signal signal(*m_original, 0, goalOf(knobs, m_original->sequence, 0));
        return lightmap::closeUp(signal, *treesOf(0, signal.goal), view, progress,
                                 [&] { return preview(0, knobs, progress); });
    }

    PackedLayers pack(const Knobs& knobs, const Progress& progress) const override {
        const Sequence& sequence = m_original->sequence;
        PackedLayers packed;
        std::shared_ptr<const Track> irradiance;
        for (size_t layer = 0; layer < sequence.layers.size(); ++layer) {
            if (isDirection(sequence.layers[layer].role) && !irradiance)
                irradiance = openIrradiance(sequence, packed.tracks[0].head);
            const Signal signal(*m_original, layer, goalOf(knobs, sequence, layer), irradiance);
            FittedLayer fitted = fitLayer(signal, *treesOf(layer, signal.goal), partOf(layer, progress));
            packed.decider = layer == 0 ? deciderOf(knobs, fitted) : packed.decider;
            packed.trace += "layer " + layerName(sequence.layers[layer].shape()) + ": " +
                            std::to_string(fitted.section.size()) + " B\n" + fitted.trace.text();
            packed.tracks.push_back({StoreType::Paged, {}, std::move(fitted.section)});
        }
        return packed;
    }

    std::optional<double> estimateBytes(const Knobs& knobs, const Progress& progress) const override {
        double bytes = 0;
        for (size_t layer = 0; layer < m_original->surveys.size(); ++layer) {
            const bool shades = isDirection(m_original->sequence.layers[layer].role);
            const auto irradiance = shades ? std::make_shared<const Track>(preview(0, knobs, progress)) : nullptr;
            const Signal signal(*m_original, layer, goalOf(knobs, m_original->sequence, layer), irradiance);
            bytes += estimateLayerBytes(signal, *treesOf(layer, signal.goal), partOf(layer, progress));
        }
        return bytes;
    }

    void prepare(const Knobs& knobs, const Progress& progress) const override {
        const Signal signal(*m_original, 0, goalOf(knobs, m_original->sequence, 0));
        const auto trees = treesOf(0, signal.goal);
        forEachPage(signal, size_t(signal.pages.count()), progress,
                    [&](size_t page) { trees->treeOf(signal, int(page)); });
    }

private:
    static Decider deciderOf(const Knobs& knobs, const FittedLayer& fitted) {
        // A threshold's own rounding leaves a preset's pair a hair beside its limits.
        if (const Threshold space = spaceOf(knobs); space.value < 0.99 * space.limitFrom)
            return Decider::None;
        if (knobs.maxError > 0 && fitted.repairShare > texelsDecide)
            return Decider::TexelLimit;
        if (knobs.precision == 0)
            return spaceOf(knobs).limit;
        return fitted.patchShare > 0.5 && knobs.localSnr > 0 ? Decider::LocalSnr : Decider::Precision;
    }

    std::shared_ptr<const PageTrees> treesOf(size_t layer, const Goal& goal) const {
        const double tightest = std::min(goal.local > 0 ? goal.local : 1, goal.texel > 0 ? goal.texel : 1);
        const bool companded = tightest < 1 && snrAt(std::sqrt(goal.noise) / tightest) < straightFrom;
        return *m_trees.get({layer, companded}, [&] {
            const Knobs reference{.precision = frameSnrAt(referenceLevel), .localSnr = companded ? referenceLevel : 0};
            return std::make_shared<const PageTrees>(*m_original, layer,
                                                     goalOf(reference, m_original->sequence, layer));
        });
    }

    std::shared_ptr<const DaySample> sampleOf(size_t layer) const {
        return *m_samples.get(layer, [&] { return std::make_shared<const DaySample>(*m_original, layer); });
    }

    /// A layer takes time by its lit texels.
    Progress partOf(size_t layer, const Progress& progress) const {
        double before = 0, total = 1;
        for (size_t other = 0; other < m_original->surveys.size(); ++other) {
            before += other < layer ? double(m_original->surveys[other].litCount) : 0;
            total += double(m_original->surveys[other].litCount);
        }
        return progress.part(before / total, (before + double(m_original->surveys[layer].litCount)) / total);
    }

    std::shared_ptr<const Original> m_original;
    mutable Memo<std::pair<size_t, bool>, std::shared_ptr<const PageTrees>> m_trees;
    mutable Memo<size_t, std::shared_ptr<const DaySample>> m_samples;
};

} // namespace

std::unique_ptr<Method> makeCompactMethod(std::shared_ptr<const Original> original) {
    return std::make_unique<CompactMethod>(std::move(original));
}

} // namespace lmc::lightmap
