#pragma once

#include <string>
#include <vector>

namespace lmc::lightmap::rate {

/// What rate control decided for one layer. Weights are multiples of the usual one, and error ratios shares of a limit.
struct Trace {
    struct Round {
        std::string stage;
        size_t pages = 0;
        /// Over the frames: the error ratios that a fit showed, and the weights that followed.
        double medianRatio = 0, worstRatio = 0, leastWeight = 0, medianWeight = 0, mostWeight = 0;
    };
    struct Frame {
        /// Its last weight, its final error ratio, and the error ratio that touch-ups took.
        double weight = 0, errorRatio = 0, touchedUp = 0;
    };
    std::vector<Round> rounds;
    std::vector<Frame> frames;

    /// Two tables, for people.
    std::string text() const;
};

} // namespace lmc::lightmap::rate
