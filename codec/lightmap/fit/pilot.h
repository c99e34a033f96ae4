#pragma once

#include "codec/lightmap/fit/page_fit.h"

namespace lmc::lightmap {

/// The pages that have anything in them, in an order of which every start is a fair sample.
std::vector<int> sampleOrder(const Signal& signal);

/// A first guess at 1 over the squared step.
float firstWeight(const Signal& signal);

/// Runs `body` for some pages, on as many threads as the memory budget allows.
void forEachPage(const Signal& signal, size_t count, const Progress& progress, const std::function<void(size_t)>& body);

/// A few pages that are fitted again and again, to find how much each frame's noise must weigh.
class Pilot {
public:
    Pilot(const Signal& signal, std::span<const int> pages);

    /// Of fits with the simplest tree and tiles, and then with those that are searched for.
    struct Rounds {
        int rough, fine;
    };
    /// Enough for an estimate or a preview.
    static constexpr Rounds briefRounds{1, 2};
    /// Brings the noise of each frame near to the pages' share of what it may have.
    void balance(Rounds rounds, const Progress& progress);
    /// Until every frame meets the goal, with `others` from the rest of the layer. False if it cannot.
    bool finish(const PageNoise& others, const Progress& progress);

    const std::vector<float>& weights() const { return m_weights; }
    void setWeights(std::vector<float> weights) { m_weights = std::move(weights); }
    /// As PageFit takes it.
    float typicalWeight() const;
    PageNoise noise() const;
    PageFit::Pressures pressures() const;
    /// Of the best finished fit, or else of the last.
    std::vector<PackedPage> pack();

    /// What a frame's noise may be, where the decoded frame has that energy.
    static double allowed(const Signal& signal, size_t frame, double decodedEnergy);
    /// A weight times a factor, within the range that is of any use.
    static float scaled(float weight, double factor);

private:
    void forEach(const Progress& progress, const std::function<void(PageFit&)>& body);
    /// Each frame's noise over what it may be. Without `others`, the rest of the layer is taken to be like these pages.
    std::vector<double> loads(const PageNoise* others) const;
    void rebalance(const std::vector<double>& loads);
    void closeIn(const std::vector<double>& loads, double aim);

    const Signal& m_signal;
    std::vector<int> m_numbers;
    std::vector<std::unique_ptr<PageFit>> m_pages;
    std::vector<float> m_weights;
    std::vector<PackedPage> m_best;
    bool m_staysLoaded;
};

} // namespace lmc::lightmap
