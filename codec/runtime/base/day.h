#pragma once

#include <cmath>
#include <cstddef>
#include <span>

namespace lmc::rt {

constexpr double hoursPerDay = 24;

/// Where a time falls among some keys.
struct Blend {
    /// Positions in the list of keys.
    size_t from = 0, to = 0;
    /// Olsson's δ: the share of `to`, in steps of 2^−16, so that 1 − δ is exact.
    float fraction = 0;
};

/// The times of a file's frames, which it does not own.
struct Day {
    const double* hours = nullptr;
    int frames = 0;
    /// Whether the last frame leads back to the first across midnight. If not, the ends are held.
    bool loops = true;

    static double evenHours(int frame, int frames) { return frame * hoursPerDay / frames; }
    static float fractionBetween(double start, double end, double time) {
        return float(std::floor((time - start) / (end - start) * 65536 + 0.5) / 65536);
    }
    /// In a looping day, the same time from 0 to 24.
    double wrapped(double time) const {
        const bool outside = loops && (time < 0 || time >= hoursPerDay);
        return outside ? std::fmod(std::fmod(time, hoursPerDay) + hoursPerDay, hoursPerDay) : time;
    }

    /// Olsson's equation 7.18. `frameOf` gives the rising frame numbers of `count` keys, at least one.
    template <class FrameOf>
    Blend blend(size_t count, FrameOf frameOf, double time) const {
        time = wrapped(time);
        size_t passed = 0;
        for (size_t end = count; passed < end;) {
            const size_t middle = (passed + end) / 2;
            if (hours[frameOf(middle)] <= time)
                passed = middle + 1;
            else
                end = middle;
        }
        if (count == 1 || (!loops && passed == 0))
            return {};
        if (!loops && passed == count)
            return {count - 1, count - 1, 0};
        const size_t from = (passed + count - 1) % count, to = passed % count;
        return {from, to,
                fractionBetween(hours[frameOf(from)] - (passed == 0 ? hoursPerDay : 0),
                                hours[frameOf(to)] + (passed == count ? hoursPerDay : 0), time)};
    }
    Blend blend(std::span<const int> keys, double time) const {
        return blend(
            keys.size(), [&](size_t key) { return keys[key]; }, time);
    }
};

} // namespace lmc::rt
