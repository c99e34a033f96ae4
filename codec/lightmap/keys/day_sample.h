#pragma once

#include "codec/lightmap/keys/fewest_keys.h"

namespace lmc::lightmap {

/// A layer's whole day at a few texels of each patch, from which the keys of any leaf are foreseen in microseconds.
class DaySample {
public:
    DaySample(const Original& original, size_t layer);

    /// About those that a leaf gets when blending may add `time` to each of its patches.
    std::vector<int32_t> keysOf(const Rect& leaf, double time, const Importance& importance) const;

private:
    static constexpr size_t samples = 16;
    struct Patch {
        /// Used texels, counted from the patch's corner. Of fewer than `samples`, some stand twice.
        Cell cells[samples];
        int used = 0;
        /// Where its first frame starts in m_halves.
        size_t start = 0;
    };

    void takeRow(const Layer& layer, const LayerSurvey& survey, size_t row);

    const Timeline& m_timeline;
    int m_columns;
    std::vector<Patch> m_patches;
    /// By frame.
    std::vector<Yardstick> m_yardsticks;
    /// By patch, frame, channel and sample.
    std::vector<uint16_t> m_halves;
    size_t m_planes;
    /// By patch and frame, over all used texels: the squared error of blending the frame from its neighbours. It
    /// catches the small spots of sun that the samples miss.
    std::vector<float> m_stepErrors;
};

} // namespace lmc::lightmap
