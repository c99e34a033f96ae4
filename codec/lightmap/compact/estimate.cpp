#include "codec/lightmap/compact/estimate.h"

#include "codec/lightmap/compact/open_pages.h"

namespace lmc::lightmap {

/// Texels times frames. On a real level, 24 pages of 24 frames came within a tenth of the file's size.
constexpr size_t sampledValues = 24 * 24 * 64 * 64;

double estimateLayerBytes(const Signal& signal, const PageTrees& trees, const Progress& progress) {
    // Pages are drawn in proportion to their used texels, so each draw stands for as many of those.
    std::vector<double> used(size_t(signal.pages.count()));
    for (size_t page = 0; page < used.size(); ++page)
        used[page] = double(signal.survey.count(signal.survey.used, signal.pageRect(int(page))));
    const size_t draws = std::max<size_t>(sampledValues / (signal.frames() * signal.pageRect(0).area()), 2);
    const double each = double(signal.survey.usedCount) / double(draws);
    std::vector<int> pages;
    std::vector<double> standsFor;
    double passed = each / 2;
    for (size_t page = 0; page < used.size() && each > 0; ++page) {
        const double hits = std::floor((passed + used[page]) / each) - std::floor(passed / each);
        passed += used[page];
        if (const bool all = used.size() <= draws; all ? used[page] > 0 : hits > 0) {
            pages.push_back(int(page));
            standsFor.push_back(all ? 1 : hits * each / used[page]);
        }
    }
    const std::vector<PackedPage> packed = fitBriefly(signal, trees, pages, progress);
    const SymbolModel model = modelFor(packed);
    double bytes = double(writePagedLayer(signal.common, signal.pages.side, model, {}).size());
    for (size_t i = 0; i < packed.size(); ++i)
        bytes += standsFor[i] * double(packed[i].encoded(model).size());
    return bytes;
}

} // namespace lmc::lightmap
