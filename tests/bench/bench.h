// What the benchmarks share. They are started in the checkout's root.
#pragma once

#include "codec/core/files.h"
#include "codec/core/platform.h"

#include <chrono>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <functional>

namespace lmc::bench {

inline double secondsOf(const std::function<void()>& action) {
    const auto start = std::chrono::steady_clock::now();
    action();
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

inline double medianSecondsOf(int runs, const std::function<void()>& action) {
    std::vector<double> times(static_cast<size_t>(runs));
    for (double& time : times)
        time = secondsOf(action);
    std::ranges::sort(times);
    return times[times.size() / 2];
}

inline void heading(const std::string& title) {
    std::printf("\n%s\n", title.c_str());
    std::fflush(stdout);
}

struct Target {
    enum { None, AtMost, AtLeast } sort = None;
    double value = 0;
};
inline Target atMost(double value) {
    return {Target::AtMost, value};
}
inline Target atLeast(double value) {
    return {Target::AtLeast, value};
}

/// The benchmark goes on, and then exits with 1 however it ends.
inline void noteMiss() {
    [[maybe_unused]] static const int registered = std::atexit([] {
        std::fflush(stdout);
        std::_Exit(1);
    });
}

inline void print(const std::string& name, double value, const char* unit, Target target = {}) {
    std::printf("  %-58s %12.*f %-6s", name.c_str(),
                value >= 1000 || value == int(value) ? 0
                : value >= 10                        ? 2
                                                     : 3,
                value, unit);
    if (target.sort != Target::None) {
        const bool isMet = target.sort == Target::AtMost ? value <= target.value : value >= target.value;
        std::printf(" %s %s %g", isMet ? "met:   " : "MISSED:", target.sort == Target::AtMost ? "at most" : "at least",
                    target.value);
        if (!isMet)
            noteMiss();
    }
    std::printf("\n");
    std::fflush(stdout);
}

/// The most memory that was resident, in bytes. Linux only: NaN elsewhere.
inline double peakMemory() {
    std::ifstream status("/proc/self/status");
    for (std::string line; std::getline(status, line);)
        if (line.starts_with("VmHWM:"))
            return std::stod(line.substr(6)) * 1024;
    return NAN;
}
inline void restartPeakMemory() {
    std::ofstream("/proc/self/clear_refs") << 5;
}

/// Empty, after a message, if ../shared lacks it.
inline std::filesystem::path sharedData(const std::string& name) {
    const std::filesystem::path path = "../shared/data/" + name;
    if (!std::filesystem::exists(path))
        std::printf("  skipped: %s is absent\n", path.string().c_str());
    return std::filesystem::exists(path) ? path : "";
}

inline std::filesystem::path scratch(const std::string& name) {
    std::filesystem::create_directories("build/bench");
    return "build/bench/" + name;
}

/// Through the shell. A failure is an Error.
inline void run(const std::string& command) {
    if (std::system(command.c_str()) != 0)
        throw Error("this command failed: " + command);
}

} // namespace lmc::bench
