// docs/method.md describes this method.
#include "codec/lightmap/fit/estimate.h"
#include "codec/lightmap/fit/layer_fit.h"
#include "codec/lightmap/tune/close_up.h"
#include "codec/lightmap/tune/goals.h"
#include "codec/lightmap/tune/method.h"
#include "codec/lightmap/tune/preview_keys.h"

namespace lmc::lightmap {
namespace {

class CompactMethod final : public Method {
public:
    explicit CompactMethod(std::shared_ptr<const Original> original) : m_original(std::move(original)) {}

    Track preview(size_t layer, const Knobs& knobs, const Progress&) const override {
        return previewTrack(m_original, layer, goalOf(knobs, m_original->sequence, layer));
    }

    std::optional<Track> closeUp(const Rect& view, const Knobs& knobs, const Progress& progress) const override {
        return lightmap::closeUp(Signal(*m_original, 0, goalOf(knobs, m_original->sequence, 0)),
                                 preview(0, knobs, progress), view, progress);
    }

    PackedLayers pack(const Knobs& knobs, const Progress& progress) const override {
        const Sequence& sequence = m_original->sequence;
        PackedLayers packed;
        std::shared_ptr<const Track> irradiance;
        for (size_t layer = 0; layer < sequence.layers.size(); ++layer) {
            if (isDirection(sequence.layers[layer].role) && !irradiance)
                irradiance = openIrradiance(sequence, packed.tracks[0].head);
            FittedLayer fitted = fitLayer(Signal(*m_original, layer, goalOf(knobs, sequence, layer), irradiance),
                                          partOf(layer, progress));
            packed.decider = layer == 0 ? fitted.decider : packed.decider;
            packed.tracks.push_back({StoreType::Paged, {}, std::move(fitted.section)});
        }
        return packed;
    }

    std::optional<double> estimateBytes(const Knobs& knobs, const Progress& progress) const override {
        double bytes = 0;
        for (size_t layer = 0; layer < m_original->surveys.size(); ++layer) {
            const bool shades = isDirection(m_original->sequence.layers[layer].role);
            const auto irradiance = shades ? std::make_shared<const Track>(preview(0, knobs, progress)) : nullptr;
            bytes +=
                estimateLayerBytes(Signal(*m_original, layer, goalOf(knobs, m_original->sequence, layer), irradiance),
                                   partOf(layer, progress));
        }
        return bytes;
    }

private:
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
};

} // namespace

std::unique_ptr<Method> makeCompactMethod(std::shared_ptr<const Original> original) {
    return std::make_unique<CompactMethod>(std::move(original));
}

} // namespace lmc::lightmap
