#include "codec/lightmap/compact/close_up.h"

#include "codec/lightmap/compact/open_pages.h"
#include "codec/lightmap/quality/region_player.h"
#include "codec/lightmap/store/clip_file.h"

namespace lmc::lightmap {
namespace {

/// A view of 512 × 512 texels touches this many.
constexpr size_t mostPages = 81;

class CloseUpKeys final : public KeyStore {
public:
    CloseUpKeys(Timeline timeline, Track preview, std::shared_ptr<const Track> fitted, const Rect& view)
        : m_timeline(std::move(timeline)), m_preview(std::move(preview)), m_fitted(std::move(fitted)), m_view(view) {}

    void decode(size_t leaf, size_t key, uint8_t* texels, uint8_t* scratch) const override {
        const Rect& page = m_preview.leaves[leaf].rect;
        if (page.intersected(m_view).empty())
            return m_preview.store->decode(leaf, key, texels, scratch);
        RegionPlayer player(m_timeline, *m_fitted, page);
        std::ranges::copy(player.at(m_timeline.hours(m_preview.leaves[leaf].keys[key])).bytes(), texels);
    }

private:
    Timeline m_timeline;
    Track m_preview;
    std::shared_ptr<const Track> m_fitted;
    Rect m_view;
};

} // namespace

std::shared_ptr<const Track> openIrradiance(const Sequence& sequence, Bytes section) {
    // Only the layer's shape is written, for which one frame will do.
    const Layer& layer = sequence.layers[0];
    const Sequence alone{
        sequence.timeline,
        {{layer.role, layer.file ? std::vector<Image>() : std::vector{layer.frames[0]}, {}, layer.file}}};
    const auto clip =
        openClip(Container(memorySource(writeClip(alone, {}, {{StoreType::Paged, {}, std::move(section)}}))));
    return {clip, clip->tracks.data()};
}

std::optional<Track> closeUp(const Signal& signal, const PageTrees& trees, const Rect& view, const Progress& progress,
                             const std::function<Track()>& makePreview) {
    std::vector<int> pages = sampleOrder(signal);
    const size_t all = pages.size();
    std::erase_if(pages, [&](int page) { return signal.pageRect(page).intersected(view).empty(); });
    if (pages.empty() || pages.size() > std::min(mostPages, all / 2))
        return std::nullopt;
    std::vector<PackedPage> fitted = fitBriefly(signal, trees, pages, progress), layer(size_t(signal.pages.count()));
    const SymbolModel model;
    for (size_t i = 0; i < pages.size(); ++i)
        (layer[size_t(pages[i])] = std::move(fitted[i])).finish(model);
    const auto track =
        openIrradiance(signal.original.sequence, writePagedLayer(signal.common, signal.pages.side, model, layer));
    // Only now, so that it has the trees of those pages.
    Track preview = makePreview();
    preview.store = std::make_shared<CloseUpKeys>(signal.timeline, preview, track, view);
    return preview;
}

} // namespace lmc::lightmap
