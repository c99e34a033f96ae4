#pragma once

#include "codec/lightmap/fit/leaf_fit.h"
#include "codec/lightmap/pack/packed_page.h"

namespace lmc::lightmap {

/// What one page adds to each frame.
struct PageNoise {
    std::vector<double> signal, noise;
    /// The sum of Signal::nominalNoise(), by which the noise of other pages is predicted.
    std::vector<double> nominal;

    explicit PageNoise(size_t frames = 0) : signal(frames), noise(frames), nominal(frames) {}
    PageNoise& operator+=(const PageNoise& other);
};

/// One page's way to its limits. The weight of each frame's noise is given; those of its patches it finds by itself.
class PageFit {
public:
    /// `weight` is a guess at what typicalWeight() will be.
    PageFit(const Signal& signal, int page, float weight);

    /// Chooses the tree, the keys and the tiles. Without `searches`, it takes the simplest.
    void plan(float weight, bool searches);
    /// Fits so many times, each time with more weight on the patches that erred most in the last.
    void search(std::span<const float> noiseWeights, int rounds, const Progress& progress);
    /// Then refines what still misses a limit, until nothing does.
    void settle(const Progress& progress);
    /// Fits again for slightly different weights, keeping what settling has found.
    void adjust(std::span<const float> noiseWeights, const Progress& progress);
    /// Drops the original's texels, which the next search reads again.
    void unload();

    /// These are of the last fit.
    const PageNoise& noise() const { return m_noise; }
    /// The sum over the coded texels of log₂ of 1 over the squared step, and their number.
    std::pair<double, double> typicalWeight() const;
    /// How hard each limit presses on the size.
    struct Pressures {
        /// The weighted errors of the frames and of the patches.
        double noise = 0, local = 0;
        /// All terms, and as many as settling has cost.
        double terms = 0, repairs = 0;

        double localShare() const { return local > 0 ? local / (noise + local) : 0; }
    };
    Pressures pressures() const;
    PackedPage pack();

private:
    void forEachLeaf(const std::function<void(LeafFit&)>& body);
    void fitAll(std::span<const float> noiseWeights);
    void evaluate();

    const Signal& m_signal;
    Rect m_rect;
    Allowance m_allowance;
    KdTree m_tree;
    std::vector<std::unique_ptr<LeafFit>> m_leaves;
    /// By patch and frame: the weight of its relative error, and that error over what is allowed.
    Matrix m_weights, m_loads;
    PageNoise m_noise;
    Pressures m_pressures;
    bool m_evaluated = false;
};

} // namespace lmc::lightmap
