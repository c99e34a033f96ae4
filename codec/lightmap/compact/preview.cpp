#include "codec/lightmap/compact/preview.h"

#include "codec/compute/parallel.h"
#include "codec/lightmap/compact/preview_keys.h"

namespace lmc::lightmap {

/// A leaf's bytes fall with about this power of its keys, as measured on a real level.
constexpr double bytesOverKeys = 0.6;

static void appendPages(const Signal& signal, const PageTrees& trees, const Rect& rect, int depth,
                        PageTrees::Forecast& whole) {
    const int side = signal.pages.side;
    if (rect.width <= side && rect.height <= side) {
        const int columns = (signal.survey.width + side - 1) / side;
        const PageTrees::Forecast page = trees.forecast(signal, rect.y / side * columns + rect.x / side);
        for (const rt::Node& node : page.tree)
            whole.tree.emplace_back(node).depth += depth;
        whole.bits.insert(whole.bits.end(), page.bits.begin(), page.bits.end());
        return;
    }
    const rt::Node branch = whole.tree.emplace_back(gridNode(rect, side, depth));
    appendPages(signal, trees, branch.firstPart(), depth + 1, whole);
    appendPages(signal, trees, branch.secondPart(), depth + 1, whole);
}

Track previewTrack(const std::shared_ptr<const Original>& original, size_t layer, const Goal& goal,
                   const PageTrees& trees, const DaySample& sample) {
    const auto store = std::make_shared<PreviewKeys>(original, layer, goal);
    const Signal& signal = store->signal();
    PageTrees::Forecast forecast;
    appendPages(signal, trees, signal.layer.shape().bounds(), 0, forecast);
    Track track = Track::of(signal.layer.shape(), std::move(forecast.tree));
    // The other bounds on blending are taken as if they were relative errors too.
    const double time = std::min({goal.blending.time, goal.local > 0 ? goal.blending.local * goal.local : INFINITY,
                                  goal.local > 0 ? INFINITY : std::sqrt(goal.blending.noise)});
    parallelFor(track.leaves.size(), [&](size_t number) {
        Leaf& leaf = track.leaves[number];
        leaf.keys = sample.keysOf(leaf.rect, time, goal.importance);
        leaf.bytes = uint64_t(forecast.bits[number] / 8 *
                              std::pow(double(leaf.keys.size()) / double(signal.frames()), bytesOverKeys));
    });
    store->setLeaves(track.leaves);
    track.store = store;
    return track;
}

} // namespace lmc::lightmap
