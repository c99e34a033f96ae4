#pragma once

#include "tests/bench/bench.h"
#include "tests/codec/runtime/game.h"

#include <ctime>

namespace lmc::bench {

/// Of this thread alone, since the encoder's others may still be clearing up.
inline double millisecondsOf(const std::function<void()>& action) {
    const auto now = [] {
        timespec time{};
        clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
        return 1e3 * double(time.tv_sec) + double(time.tv_nsec) / 1e6;
    };
    const double start = now();
    action();
    return now() - start;
}

inline double medianMillisecondsOf(int runs, const std::function<void()>& action) {
    std::vector<double> times(static_cast<size_t>(runs));
    std::ranges::generate(times, [&] { return millisecondsOf(action); });
    std::ranges::sort(times);
    return times[times.size() / 2];
}

inline game::File openOrThrow(const Bytes& bytes) {
    game::File file = game::open(bytes);
    if (!file)
        throw Error(lmc_last_error());
    return file;
}

inline double texelsOf(const lmc_file* file) {
    return double(game::layerOf(file, 0).width) * game::layerOf(file, 0).height;
}

} // namespace lmc::bench
