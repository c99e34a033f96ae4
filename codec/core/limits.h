#pragma once

#include <cstdint>

namespace lmc {

constexpr int maxImageSide = 32768;
/// An image in memory may be a stack of atlases, or have a row for each probe.
constexpr int maxImageRows = 1 << 24;
constexpr int maxFrames = 1 << 20;

/// Throws an Error unless both sides are from 1 to maxImageSide.
void requireImageSize(int64_t width, int64_t height);
/// As requireImageSize, but up to maxImageRows high.
void requireStackSize(int64_t width, int64_t height);
/// Throws an Error unless the count is from 1 to maxFrames.
void requireFrameCount(int64_t frames);
/// Throws an Error if that many bytes cannot be had. A double, so that products of claimed sizes cannot wrap.
void requireMemory(double bytes);
/// Lowers what requireMemory grants, for fuzzing and for hosts with a budget. 0 lifts the cap.
void capMemory(uint64_t bytes);

} // namespace lmc
