// Olsson, "Baking and Compression for Dynamic Lighting Data", chapter 7.
#include "codec/compute/memo.h"
#include "codec/compute/parallel.h"
#include "codec/lightmap/keys/change_keys.h"
#include "codec/lightmap/split/edge_split.h"
#include "codec/lightmap/store/exact_store.h"
#include "codec/lightmap/store/track_index.h"
#include "codec/lightmap/tune/codec_settings.h"
#include "codec/lightmap/tune/method.h"

namespace lmc::lightmap {
namespace {

Heuristic heuristicNamed(const std::string& name) {
    return name == "from-key"             ? Heuristic::FromKey
           : name == "from-key-per-frame" ? Heuristic::FromKeyPerFrame
           : name == "second-order"       ? Heuristic::SecondOrder
                                          : Heuristic::NextFrame;
}

class ClassicMethod final : public Method {
public:
    explicit ClassicMethod(std::shared_ptr<const Original> original) : m_original(std::move(original)) {}

    /// The store is exact, so this is already the final picture.
    Track preview(size_t index, const Settings& knobs, const Progress& progress) const override {
        const Layer& layer = m_original->sequence.layers[index];
        const Timeline& timeline = m_original->sequence.timeline;
        const bool probes = layer.role == Role::Probes;
        const KdTree tree = probes ? KdTree{{.rect = layer.shape().bounds()}}
                                   : splitAlongEdges(m_original->surveys[0], knobs.number("tau-s"));
        Track track = Track::of(layer.shape(), withEmptyCells(tree, m_original->surveys[index]));

        const Heuristic heuristic = heuristicNamed(knobs.text("heuristic"));
        const auto regions = probes ? std::vector<Rect>() : parseRegions(knobs.text("important"));
        parallelFor(track.leaves.size(), progress, [&](size_t number) {
            Leaf& leaf = track.leaves[number];
            const auto changes = m_changes.get({index, leaf.rect, heuristic == Heuristic::SecondOrder}, [&] {
                return measureChanges(layer, timeline, leaf.rect, heuristic, progress);
            });
            leaf.keys = chooseKeysByChange(layer, timeline, leaf.rect, *changes, heuristic,
                                           knobs.number("tau-t") * errorShare(leaf.rect, regions), progress);
        });
        track.store = std::make_shared<FrameKeys>(sharedLayer(m_original, index), track.leaves);
        return track;
    }

    PackedTrack pack(size_t index, const Settings& knobs, const Progress& progress) const override {
        const Track track = preview(index, knobs, progress.part(0, 0.1));
        std::vector<std::pair<const Rect*, int>> keys;
        for (const Leaf& leaf : track.leaves)
            for (const int frame : leaf.keys)
                keys.emplace_back(&leaf.rect, frame);
        const std::vector<Image>& frames = m_original->sequence.layers[index].frames;
        std::vector<Bytes> packed(keys.size());
        parallelFor(keys.size(), progress.part(0.1, 1), [&](size_t key) {
            packed[key] = packExactKey(frames[size_t(keys[key].second)], *keys[key].first);
        });
        ExactSections sections = joinExactKeys(std::move(packed));
        return {StoreType::Exact, writeIndex(track, int(frames.size())), std::move(sections.directory),
                std::move(sections.keys)};
    }

private:
    std::shared_ptr<const Original> m_original;
    /// A higher τs only prunes the tree, so the rectangles that can turn up here are few.
    mutable Memo<std::tuple<size_t, Rect, bool>, LeafChanges> m_changes;
};

} // namespace

std::unique_ptr<Method> makeClassicMethod(std::shared_ptr<const Original> original) {
    return std::make_unique<ClassicMethod>(std::move(original));
}

} // namespace lmc::lightmap
