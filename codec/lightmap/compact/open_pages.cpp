#include "codec/lightmap/compact/open_pages.h"

#include "codec/compute/parallel.h"

namespace lmc::lightmap {

/// For each texel of each frame of a page that is being fitted, and of one that is only loaded.
constexpr double fittingBytes = 44, loadedBytes = 28;
/// The rest of the budget may hold the original's frames.
constexpr double shareForPages = 0.5;

/// Directions bring their light along, and a blended day under a limit brings its original.
static double samplesPerTexel(const Signal& signal) {
    return double(signal.frames()) * (signal.irradiance ? 2 : 1) * (signal.goal.keepsOriginal() ? 1.5 : 1);
}

std::vector<int> sampleOrder(const Signal& signal) {
    std::vector<std::pair<uint32_t, int>> pages;
    // Multiples of the golden ratio spread evenly, however many of them are taken.
    for (int page = 0; page < signal.pages.count(); ++page)
        if (signal.survey.any(signal.survey.occupied, signal.pageRect(page)))
            pages.emplace_back(uint32_t(pages.size()) * 0x9e3779b9u, page);
    std::ranges::sort(pages);
    std::vector<int> order;
    order.reserve(pages.size());
    for (const auto& page : pages)
        order.push_back(page.second);
    return order;
}

rate::FrameControl frameControlOf(const Signal& signal) {
    // Of the usual weight. With this, bright light ends near the noise that Space aims at.
    constexpr float aimedShare = 0.2f;
    const Goal& goal = signal.goal;
    std::vector<rate::FrameBudget> budgets;
    for (size_t frame = 0; frame < signal.frames(); ++frame) {
        const double scale = signal.common.frames[frame].scale;
        budgets.push_back({goal.noiseLimit > 0 ? goal.noiseLimit * signal.energy(frame) : INFINITY,
                           signal.isEightBit() || goal.noiseLimit == 0 ? 0 : signal.energy(frame),
                           signal.nominalNoise(frame), 3 * scale * scale});
    }
    return {std::move(budgets), signal.usualWeight(), goal.noise == goal.noiseLimit ? 0 : aimedShare};
}

void forEachPage(const Signal& signal, size_t count, const Progress& progress,
                 const std::function<void(size_t)>& body) {
    const double budget = shareForPages * double(signal.original.memoryBudget);
    parallelForAtMost(count,
                      size_t(budget / (fittingBytes * samplesPerTexel(signal) * double(signal.pageRect(0).area()))),
                      progress, body);
}

static Matrix allowedInSteps(const Signal& signal, Matrix allowed) {
    for (size_t patch = 0; patch < allowed.rows(); ++patch)
        for (float& error : allowed.row(patch))
            error /= signal.tolerance() * signal.tolerance();
    return allowed;
}

PageSearch::PageSearch(const Signal& signal, const PageTrees& trees, int page)
    : fit(signal, signal.pageRect(page), trees.treeOf(signal, page)),
      m_patches(allowedInSteps(signal, fit.allowance().relative), fit.allowance().used, signal.usualWeight()) {}

int PageSearch::usualRounds(const Signal& signal) {
    return signal.goal.local > 0 ? 3 : 2;
}

void PageSearch::search(std::span<const float> frameWeights, int leastRounds, const Progress& progress) {
    do {
        progress.check();
        if (m_rounds > 0)
            m_patches.steer(m_errorRatios);
        fit.fit({frameWeights, m_patches.weights()});
        m_errorRatios = fit.errorRatios();
    } while (++m_rounds < leastRounds);
}

OpenPages::OpenPages(const Signal& signal, const PageTrees& trees, std::span<const int> pages)
    : m_signal(signal), m_trees(trees) {
    for (const int page : pages)
        add(page);
}

void OpenPages::add(int page) {
    m_numbers.push_back(page);
    m_pages.emplace_back();
    m_litTexels += m_signal.survey.count(m_signal.survey.lit, m_signal.pageRect(page));
}

void OpenPages::forEach(const Progress& progress, const std::function<void(PageSearch&, size_t)>& body) {
    const bool staysLoaded = loadedBytes * samplesPerTexel(m_signal) * double(m_litTexels) <
                             shareForPages * double(m_signal.original.memoryBudget);
    const auto visit = [&](size_t place) {
        if (!m_pages[place])
            m_pages[place] = std::make_unique<PageSearch>(m_signal, m_trees, m_numbers[place]);
        body(*m_pages[place], place);
        if (!staysLoaded)
            m_pages[place]->fit.unload();
    };
    staysLoaded ? parallelFor(m_pages.size(), progress, visit) : forEachPage(m_signal, m_pages.size(), progress, visit);
}

void OpenPages::sample(rate::FrameControl& control, int rounds, const Progress& progress) {
    for (int round = 0; round < rounds; ++round) {
        forEach(progress.part(double(round) / rounds, double(round + 1) / rounds),
                [&](PageSearch& page, size_t) { page.search(control.weights(), 1, progress); });
        control.steerBySample(noise(), m_pages.size());
    }
}

std::vector<FrameNoise> OpenPages::noises() const {
    std::vector<FrameNoise> all;
    all.reserve(m_pages.size());
    for (const auto& page : m_pages)
        all.push_back(page->fit.noise());
    return all;
}

FrameNoise OpenPages::noise() const {
    FrameNoise total(m_signal.frames());
    for (const auto& page : m_pages)
        total.add(page->fit.noise());
    return total;
}

double OpenPages::patchMarginalCost() const {
    double total = 0;
    for (const auto& page : m_pages)
        total += page->patchMarginalCost();
    return total;
}

std::vector<PackedPage> OpenPages::pack() {
    std::vector<PackedPage> packed(m_pages.size());
    parallelFor(packed.size(), [&](size_t page) { packed[page] = m_pages[page]->fit.pack(); });
    return packed;
}

std::vector<PackedPage> fitBriefly(const Signal& signal, const PageTrees& trees, std::span<const int> pages,
                                   const Progress& progress) {
    constexpr int rounds = 3;
    rate::FrameControl control = frameControlOf(signal);
    OpenPages open(signal, trees, pages);
    open.sample(control, rounds - 1, progress.part(0, 0.6));
    open.forEach(progress.part(0.6, 1), [&](PageSearch& page, size_t) {
        page.search(control.weights(), rounds, progress);
        page.fit.settle(progress);
    });
    return open.pack();
}

} // namespace lmc::lightmap
