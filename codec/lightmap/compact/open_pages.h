#pragma once

#include "codec/lightmap/fit/page_fit.h"
#include "codec/lightmap/rate/frame_control.h"
#include "codec/lightmap/rate/patch_control.h"
#include "codec/lightmap/split/page_split.h"

namespace lmc::lightmap {

/// The pages that have anything in them, in an order of which every start is a fair sample.
std::vector<int> sampleOrder(const Signal& signal);

rate::FrameControl frameControlOf(const Signal& signal);

/// Runs `body` for some pages, on as many threads as the memory budget allows.
void forEachPage(const Signal& signal, size_t count, const Progress& progress, const std::function<void(size_t)>& body);

/// A page's fit with the control of its patches.
class PageSearch {
public:
    PageSearch(const Signal& signal, const PageTrees& trees, int page);

    /// How many fits the patches' weights need. A further one saves about a thousandth of the size.
    static int usualRounds(const Signal& signal);
    /// Fits for these frame weights, after moving the patches' weights by the last fit. A page that has had fewer than
    /// `leastRounds` is fitted until it has.
    void search(std::span<const float> frameWeights, int leastRounds, const Progress& progress);
    /// Of the last fit, before any mending.
    double patchMarginalCost() const { return m_patches.marginalCost(m_errorRatios); }

    PageFit fit;

private:
    rate::PatchControl m_patches;
    Matrix m_errorRatios;
    int m_rounds = 0;
};

/// Pages that are fitted again and again. They keep the original's texels in between if the memory budget allows.
class OpenPages {
public:
    OpenPages(const Signal& signal, const PageTrees& trees, std::span<const int> pages);

    void add(int page);
    const std::vector<int>& numbers() const { return m_numbers; }
    /// `body` gets each page with its place in numbers().
    void forEach(const Progress& progress, const std::function<void(PageSearch&, size_t)>& body);
    /// Fits so many times, and steers by each fit as a sample of the layer.
    void sample(rate::FrameControl& control, int rounds, const Progress& progress);

    /// These are of pages that have all been fitted.
    std::vector<FrameNoise> noises() const;
    FrameNoise noise() const;
    double patchMarginalCost() const;
    std::vector<PackedPage> pack();

private:
    const Signal& m_signal;
    const PageTrees& m_trees;
    std::vector<int> m_numbers;
    std::vector<std::unique_ptr<PageSearch>> m_pages;
    size_t m_litTexels = 0;
};

/// Some pages by themselves, as if the rest of the layer were like them: for an estimate or a close-up.
std::vector<PackedPage> fitBriefly(const Signal& signal, const PageTrees& trees, std::span<const int> pages,
                                   const Progress& progress);

} // namespace lmc::lightmap
