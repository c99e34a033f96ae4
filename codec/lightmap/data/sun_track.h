#pragma once

#include "codec/runtime/base/sun.h"

#include <vector>

namespace lmc::lightmap {

using rt::Sun;

/// The direct sun over a day whose bakes were made without it. Empty for any other day.
struct SunTrack {
    /// Rising, from 0 to 24, with a row for each.
    std::vector<double> hours;
    std::vector<Sun> rows;
    /// Whether the last row leads back to the first across midnight.
    bool loops = true;
    /// Whether its light has since been added to the day. If not, the engine draws it.
    bool isTraced = false;

    bool empty() const { return rows.empty(); }
    bool isLive() const { return !empty() && !isTraced; }
    /// Without a track, a sun that does not shine.
    Sun at(double time) const {
        return empty() ? Sun() : Sun::at({hours.data(), int(hours.size()), loops}, rows.data(), time);
    }
};

} // namespace lmc::lightmap
