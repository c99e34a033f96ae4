#pragma once

#include <algorithm>
#include <cmath>
#include <utility>

namespace lmc {

/// What an axis should span to show these values. It is wide enough that a change which nobody would see looks flat.
inline std::pair<double, double> plotRange(double least, double most, bool inDecibels) {
    const double span = inDecibels ? 10 : 0.05 * std::abs(most), missing = std::max(span - (most - least), 0.0);
    // Such a share as SSIM ends at 1.
    if (!inDecibels && least >= 0 && most <= 1 && most + missing / 2 > 1)
        return {std::min(least, 1 - span), 1};
    return {least - missing / 2, most + missing / 2};
}

} // namespace lmc
