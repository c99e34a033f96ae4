#include "codec/lightmap/compact/layer_search.h"

#include "codec/compute/parallel.h"
#include "codec/lightmap/compact/open_pages.h"

namespace lmc::lightmap {
namespace {

/// Under a limit on its frames, a layer of up to so many pages stays open as a whole. A larger one has an open sample
/// of half that.
constexpr size_t mostOpenPages = 24;
/// The symbols of this many pages are kept, and decide the distributions. No batch is larger.
constexpr size_t trainingPages = 96;
/// Fewer pages would leave threads idle, and say little about the rest.
constexpr size_t smallestBatch = 8;
/// The fits of the sample, the most fits of the rest, and the most passes of touch-ups that frames get.
constexpr int sampleRounds = 4, mostRestRounds = 10, mostTouchUpPasses = 4;

/// Takes the pages through rate control: a sample, then batches that are fitted once, and then the rest.
class LayerSearch {
public:
    LayerSearch(const Signal& signal, const PageTrees& trees)
        : m_signal(signal), m_trees(trees), m_control(frameControlOf(signal)), m_order(sampleOrder(signal)),
          m_open(signal, trees, std::span(m_order).first(openCount())), m_pages(size_t(signal.pages.count())) {}

    FittedLayer run(const Progress& progress) {
        // An open page takes about twice as long as any other.
        const size_t open = openCount();
        const double half = double(open) / double(std::max<size_t>(m_order.size() + open, 1));
        const bool hasSample = open > 0 && open < m_order.size();
        if (hasSample) {
            m_open.sample(m_control, sampleRounds, progress.part(0, half));
            m_control.beginBatches(m_open.noise(), m_open.patchMarginalCost());
        }
        fitBatches(progress.part(half, 1 - half));
        if (open > 0)
            fitRest(progress.part(hasSample ? 1 - half : 0, 1));
        std::vector<PackedPage> packed = m_open.pack();
        for (size_t i = 0; i < packed.size(); ++i)
            m_pages[size_t(m_open.numbers()[i])] = std::move(packed[i]);
        finishPages();
        m_result.section = writePagedLayer(m_signal.common, m_signal.pages.side, *m_model, m_pages);
        m_result.trace = m_control.trace(m_open.noise());
        return std::move(m_result);
    }

private:
    size_t openCount() const {
        return m_signal.goal.noiseLimit == 0 ? 0 : m_order.size() <= mostOpenPages ? m_order.size() : mostOpenPages / 2;
    }

    void fitBatches(const Progress& progress) {
        const size_t first = openCount();
        const auto share = [&](size_t pages) { return double(pages - first) / double(m_order.size() - first); };
        for (size_t done = first, count = 0; done < m_order.size(); done += count) {
            // Batches that steer are small where little is known, and towards the end.
            const size_t left = m_order.size() - done;
            count =
                std::min({left, trainingPages, first ? std::min(2 * done, std::max(left / 3, smallestBatch)) : left});
            std::vector<FrameNoise> noises(count);
            forEachPage(m_signal, count, progress.part(share(done), share(done + count)), [&](size_t i) {
                PageSearch page(m_signal, m_trees, m_order[done + i]);
                page.search(m_control.weights(), PageSearch::usualRounds(m_signal), progress);
                page.fit.settle(progress);
                noises[i] = page.fit.noise();
                PackedPage& packed = m_pages[size_t(m_order[done + i])] = page.fit.pack();
                if (m_model)
                    packed.finish(*m_model);
            });
            if (done + count >= trainingPages)
                finishPages();
            FrameNoise batch(m_signal.frames());
            for (size_t i = 0; i < count && first; ++i) {
                batch.add(noises[i]);
                m_closed.push_back(std::move(noises[i]));
                m_closedPages.push_back(m_order[done + i]);
            }
            if (first)
                m_control.steerByBatch(batch, count);
        }
    }

    void fitRest(const Progress& progress) {
        const int usual = PageSearch::usualRounds(m_signal);
        const bool isWhole = m_closed.empty();
        const auto partOf = [&](int round) {
            return progress.part(round / (round + 3.0), (round + 1) / (round + 4.0));
        };
        int round = 0;
        for (bool isNear = false; !isNear && round < mostRestRounds; ++round) {
            if (round > 0)
                m_control.steerByRest(reopenNoisiest(), m_open.numbers().size());
            m_open.forEach(partOf(round), [&](PageSearch& page, size_t) {
                page.search(m_control.weights(), isWhole ? 1 : usual, progress);
            });
            isNear = (!isWhole || round + 1 >= usual) && m_control.isNear(m_open.noise(), m_open.patchMarginalCost());
        }
        const double patches = m_open.patchMarginalCost();
        m_result.patchShare = patches > 0 ? patches / (patches + m_control.marginalCost(m_open.noise())) : 0;
        std::vector<std::pair<double, double>> bits(m_open.numbers().size());
        m_open.forEach(partOf(round), [&](PageSearch& page, size_t place) {
            page.fit.settle(progress);
            bits[place] = {page.fit.repairBits(), page.fit.termBits()};
        });
        double repairs = 0, terms = 1;
        for (const auto& [ofRepairs, ofTerms] : bits) {
            repairs += ofRepairs;
            terms += ofTerms;
        }
        m_result.repairShare = repairs / terms;
        for (int pass = 0; pass < mostTouchUpPasses; ++pass) {
            const std::vector<std::vector<double>> amounts = m_control.shareExcess(m_open.noises());
            if (amounts.empty())
                break;
            m_open.forEach(progress.silent(), [&](PageSearch& page, size_t place) {
                if (std::ranges::max(amounts[place]) > 0)
                    page.fit.lowerNoise(amounts[place], progress);
            });
        }
    }

    /// Returns the noise of all pages that are then open.
    FrameNoise reopenNoisiest() {
        FrameNoise rest = m_open.noise();
        for (const size_t place : m_control.reopen(m_closed, rest)) {
            m_open.add(m_closedPages[place]);
            m_closed[place] = FrameNoise(m_signal.frames());
        }
        return rest;
    }

    void finishPages() {
        if (!m_model)
            m_model = modelFor(m_pages);
        parallelFor(m_pages.size(), [&](size_t page) { m_pages[page].finish(*m_model); });
    }

    const Signal& m_signal;
    const PageTrees& m_trees;
    rate::FrameControl m_control;
    std::vector<int> m_order;
    OpenPages m_open;
    /// By page.
    std::vector<PackedPage> m_pages;
    /// In the order of their fitting. A page that was opened again has no noise here.
    std::vector<FrameNoise> m_closed;
    std::vector<int> m_closedPages;
    std::optional<SymbolModel> m_model;
    FittedLayer m_result;
};

} // namespace

FittedLayer fitLayer(const Signal& signal, const PageTrees& trees, const Progress& progress) {
    return LayerSearch(signal, trees).run(progress);
}

} // namespace lmc::lightmap
