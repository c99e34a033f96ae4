// Rate control of a layer's frames: noise in, weights out. A fit makes the least of Σ weight × noise plus its bits, so
// the smallest file that holds a limit gives each frame one weight in all pages. This finds those weights while the
// pages are fitted, most of them only once.
#pragma once

#include "codec/lightmap/rate/trace.h"
#include "codec/lightmap/signal/frame_noise.h"

#include <span>

namespace lmc::lightmap::rate {

struct FrameBudget {
    /// The most noise that the frame may have, which may be infinite.
    double limit = 0;
    /// The original's energy, if the limit shrinks with the decoded frame's as an SNR does. Otherwise 0.
    double energy = 0;
    /// FrameNoise::nominal over the whole layer, and the noise of one texel at an error of 1.
    double nominal = 0, unit = 0;
};

/// Pages are *open* while they may be fitted again, and then *closed*. One rule moves every weight: a frame's *error
/// ratio* is the noise that is expected of all pages that are not closed, over the room that the closed ones have left,
/// and its weight is multiplied by what should bring that error ratio to 1.
class FrameControl {
public:
    /// No weight falls under `leastShare` of the usual one.
    FrameControl(std::vector<FrameBudget> budgets, float usualWeight, float leastShare);

    std::span<const float> weights() const { return m_weights; }

    /// After a fit of a fair sample of the pages, which stay open.
    void steerBySample(const FrameNoise& sample, size_t pages);
    /// Before the other pages follow. `patchMarginalCost` is the sample's, as PatchControl gives it.
    void beginBatches(const FrameNoise& sample, double patchMarginalCost);
    /// After a fit of some pages, which are then closed.
    void steerByBatch(const FrameNoise& batch, size_t pages);
    /// After a fit of all pages that are not closed.
    void steerByRest(const FrameNoise& rest, size_t pages);

    /// Opens the noisiest of the closed pages again, where the rest alone could not bring a frame in. Returns their
    /// places, and adds their noise to `rest`.
    std::vector<size_t> reopen(std::span<const FrameNoise> closed, FrameNoise& rest);
    /// Whether another fit of the rest would save too little to be worth its time.
    bool isNear(const FrameNoise& rest, double patchMarginalCost) const;
    /// By open page and frame, the noise that touch-ups must take. Empty if every frame holds.
    std::vector<std::vector<double>> shareExcess(std::span<const FrameNoise> open);

    /// Σ weight × noise in steps: the bytes that a tighter limit on the frames would add to those pages, up to a
    /// factor.
    double marginalCost(const FrameNoise& pages) const;
    /// All that was decided, and how each frame ends with these as the open pages.
    Trace trace(const FrameNoise& rest) const;

private:
    struct Stage;
    void steer(const Stage& stage, const FrameNoise& fitted, size_t pages);
    /// The noise that the rest may have. It may be negative.
    double roomFor(const FrameNoise& rest, size_t frame) const;

    std::vector<FrameBudget> m_budgets;
    float m_usual, m_least;
    std::vector<float> m_weights, m_most;
    /// What is closed; and recent fits, as they would have come out at the present weights.
    FrameNoise m_closed, m_seen;
    /// The logarithm of each weight's last factor, if the same pages were then fitted again.
    std::vector<double> m_steps;
    std::vector<double> m_touchedUp;
    std::vector<Trace::Round> m_rounds;
};

} // namespace lmc::lightmap::rate
