// Rate control of a page's patches: relative errors in, weights out.
#pragma once

#include "codec/core/matrix.h"

namespace lmc::lightmap::rate {

/// A patch's limit need not be met by its weight, since touch-ups mend what is left. So each weight moves towards the
/// price of those: finer steps pay where they save more touch-ups than they take.
class PatchControl {
public:
    /// `allowed` has, by patch and frame, the sum of squared errors in steps that it may have, and is empty if patches
    /// have no limit. `texels` has each patch's number of used ones.
    PatchControl(Matrix allowed, std::vector<int> texels, float usualWeight);

    /// By patch and frame.
    const Matrix& weights() const { return m_weights; }
    /// `errorRatios` has the errors that those weights gave, over what is allowed.
    void steer(const Matrix& errorRatios);
    /// Σ weight × error: the bytes that a tighter limit on the patches would add, up to a factor.
    double marginalCost(const Matrix& errorRatios) const;

private:
    Matrix m_allowed, m_weights;
    std::vector<int> m_texels;
};

} // namespace lmc::lightmap::rate
