// The contexts of a paged layer's symbols. docs/format/lightmaps.md lists them in this order.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>

namespace lmc::paged {

/// Rows of contexts. Unless the layer corrects it, the one at place i of a row expects values of about
/// 2^((least + slope × i) / 2).
struct Contexts {
    int first, rows, rowLength, least, slope;

    constexpr int operator()(int row = 0, int place = 0) const { return first + row * rowLength + place; }
    constexpr int end() const { return first + rows * rowLength; }
};

namespace contexts {

// clang-format off
constexpr Contexts head       {0,                1, 16, -6, 2};
constexpr Contexts flag       {head.end(),       9,  1,  0, 0};
constexpr Contexts count      {flag.end(),      11,  1,  3, 0};
constexpr Contexts keyGap     {count.end(),      1,  8, -2, 1};
constexpr Contexts core       {keyGap.end(),    64,  4, -9, 6};
constexpr Contexts lit        {core.end(),      56,  4, -9, 6};
constexpr Contexts coded      {lit.end(),        4,  4, -6, 4};
constexpr Contexts alpha      {coded.end(),      8,  1,  4, 0};
constexpr Contexts cut        {alpha.end(),      1, 10, -6, 1};
constexpr Contexts tileRank   {cut.end(),        1,  8,  2, 0};
constexpr Contexts extent     {tileRank.end(),   3, 13, -1, 0};
constexpr Contexts active     {extent.end(),     4,  4,  0, 2};
constexpr Contexts mean       {active.end(),    12, 20, -4, 1};
constexpr Contexts wave       {mean.end(),      36, 18, -7, 1};
constexpr Contexts curveLevel {wave.end(),       8,  2, -2, 5};
constexpr Contexts curve      {curveLevel.end(), 32, 18, -5, 1};
constexpr Contexts touchGap   {curve.end(),      1,  3,  8, 0};
constexpr Contexts stroke     {touchGap.end(),   3,  5,  2, 0};
constexpr Contexts touchLevel {stroke.end(),     8,  1,  0, 0};
// clang-format on

constexpr Contexts all[] = {head,   flag,   count, keyGap, core,       lit,   coded,    alpha,  cut,       tileRank,
                            extent, active, mean,  wave,   curveLevel, curve, touchGap, stroke, touchLevel};
constexpr int total = touchLevel.end();

enum Flag {
    EveryFrame,
    CoreUniform,
    CoreRepeats,
    LitIsCore,
    NothingFar,
    AlphaFollowsCore,
    AlphaUsual,
    AlphaAbove,
    CutAcrossY
};
enum Count { Keys, Weight, AlphaPlanes, AlphaChange, Rank, Exponent, Gain, Step, Fixes, FixGap, TouchUps };

} // namespace contexts

/// 0, 1, 2, 3, then two levels to an octave; at most `levels` − 1.
constexpr int levelOf(uint32_t sum, int levels) {
    const auto width = int(std::bit_width(sum));
    return std::min(sum < 4 ? int(sum) : 2 * width - 2 + int(sum >> (width - 2) & 1), levels - 1);
}

} // namespace lmc::paged
