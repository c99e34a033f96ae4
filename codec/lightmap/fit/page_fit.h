#pragma once

#include "codec/lightmap/fit/leaf_fit.h"
#include "codec/lightmap/pack/packed_page.h"
#include "codec/lightmap/signal/frame_noise.h"

namespace lmc::lightmap {

/// One page, fitted for weights that it is given, and then mended where it misses a limit.
class PageFit {
public:
    /// Chooses each leaf's keys and tiles.
    PageFit(const Signal& signal, const Rect& page, KdTree tree);

    const Allowance& allowance() const { return m_allowance; }

    /// Forgets all that was mended.
    void fit(const ErrorWeights& weights);
    /// Mends patches and texels until none misses its limit.
    void settle(const Progress& progress);
    /// Of a settled page: takes that much noise from each frame, and keeps the other limits.
    void lowerNoise(std::span<const double> amounts, const Progress& progress);
    /// Drops the original's texels, which are read again when they are needed.
    void unload();

    const FrameNoise& noise() const { return m_noise; }
    /// By patch and frame, the relative error over what is allowed.
    const Matrix& errorRatios() const { return m_errorRatios; }
    /// Estimates: of all terms, and of what holding the texel limit has added.
    double termBits() const;
    double repairBits() const;
    PackedPage pack();

private:
    void forEachLeaf(const std::function<void(LeafFit&)>& body);
    void evaluate();

    const Signal& m_signal;
    Allowance m_allowance;
    KdTree m_tree;
    std::vector<std::unique_ptr<LeafFit>> m_leaves;
    Matrix m_errorRatios;
    FrameNoise m_noise;
};

} // namespace lmc::lightmap
