// Olsson, "Baking and Compression for Dynamic Lighting Data", chapter 7.
#include "codec/compute/memo.h"
#include "codec/compute/parallel.h"
#include "codec/container/large_sections.h"
#include "codec/lightmap/data/frame_clip.h"
#include "codec/lightmap/keys/change_keys.h"
#include "codec/lightmap/quality/measure.h"
#include "codec/lightmap/split/edge_split.h"
#include "codec/lightmap/store/exact_store.h"
#include "codec/lightmap/store/track_index.h"
#include "codec/lightmap/tune/method.h"

namespace lmc::lightmap {
namespace {

class ClassicMethod final : public Method {
public:
    explicit ClassicMethod(std::shared_ptr<const Original> original) : m_original(std::move(original)) {}

    /// The store is exact, so this is already the final picture.
    Track preview(size_t index, const Knobs& knobs, const Progress& progress) const override {
        const Layer& layer = m_original->sequence.layers[index];
        const Timeline& timeline = m_original->sequence.timeline;
        const bool probes = layer.role == LMC_PROBES;
        const auto meanLight =
            m_meanLight.get(0, [&] { return meanLightOf(m_original->sequence.layers[0], progress.silent()); });
        const KdTree tree = probes ? KdTree{{.box = layer.shape().bounds()}}
                                   : splitAlongEdges(m_original->surveys[0], *meanLight, knobs.tauS);
        Track track = Track::of(layer.shape(), withEmptyCells(tree, m_original->surveys[index]));

        const Heuristic heuristic = knobs.heuristic;
        parallelForAtMost(
            track.leaves.size(), playersAtOnce(*m_original, {timeline, {track}}), progress, [&](size_t number) {
                Leaf& leaf = track.leaves[number];
                const auto changes = m_changes.get({index, leaf.rect, heuristic == Heuristic::SecondOrder}, [&] {
                    return measureChanges(layer, timeline, leaf.rect, heuristic, progress);
                });
                leaf.keys = chooseKeysByChange(
                    layer, timeline, leaf.rect, *changes, heuristic,
                    knobs.tauT.value_or(0) * (probes ? 1 : knobs.importance.errorShare(leaf.rect)), progress);
            });
        track.store = std::make_shared<FrameKeys>(std::shared_ptr<const Layer>(m_original, &layer), track.leaves);
        return track;
    }

    PackedLayers pack(const Knobs& knobs, const Progress& progress) const override {
        PackedLayers packed;
        const auto count = double(m_original->surveys.size());
        for (size_t layer = 0; layer < m_original->surveys.size(); ++layer)
            packed.tracks.push_back(
                packLayer(layer, knobs, progress.part(double(layer) / count, double(layer + 1) / count)));
        return packed;
    }

private:
    PackedTrack packLayer(size_t index, const Knobs& knobs, const Progress& progress) const {
        const Track track = preview(index, knobs, progress.part(0, 0.1));
        std::vector<std::pair<const Rect*, int>> keys;
        for (const Leaf& leaf : track.leaves)
            for (const int frame : leaf.keys)
                keys.emplace_back(&leaf.rect, frame);
        const Layer& layer = m_original->sequence.layers[index];
        // A search holds two files, and each of their layers has a spool.
        const auto share = double(m_original->memoryBudget) / 16;
        const auto spool = std::make_shared<Spool>(uint64_t(share) / m_original->surveys.size());
        ByteWriter directory;
        for (size_t first = 0, end = 0; first < keys.size(); first = end) {
            for (double bytes = 0; end < keys.size() && bytes < share; ++end)
                bytes += double(keys[end].first->area() * bytesPerTexel(layer.format()));
            const auto doneAt = [&](size_t key) { return 0.1 + 0.9 * double(key) / double(keys.size()); };
            std::vector<Bytes> packed(end - first);
            parallelFor(packed.size(), progress.part(doneAt(first), doneAt(end)), [&](size_t key) {
                const Image texels = layer.part(keys[first + key].second, *keys[first + key].first);
                packed[key] = packExactKey(texels, texels.bounds());
            });
            for (const Bytes& key : packed) {
                listExactKey(key, directory);
                spool->append(key);
            }
        }
        return {StoreType::Exact, writeIndex(track, layer.frameCount()), directory.take(), spool};
    }

    std::shared_ptr<const Original> m_original;
    mutable Memo<int, std::vector<float>> m_meanLight;
    /// A higher τs only prunes the tree, so the rectangles that can turn up here are few.
    mutable Memo<std::tuple<size_t, Rect, bool>, LeafChanges> m_changes;
};

} // namespace

std::unique_ptr<Method> makeClassicMethod(std::shared_ptr<const Original> original) {
    return std::make_unique<ClassicMethod>(std::move(original));
}

} // namespace lmc::lightmap
