#pragma once

#include <memory>
#include <vector>

namespace lmc::lightmap {

constexpr size_t maxLamps = 1024;

/// The light that stands beside a day. Each part has the day's size, is of the same type as the day, and is encoded as
/// a day is. A part has no parts of its own.
template <class Day>
struct Parts {
    /// The bakes off the clock, as the frames of one part with all the day's layers. Its timeline gives their names,
    /// and its times mean nothing. Null if there are none.
    std::shared_ptr<const Day> states;
    /// Each has one frame, whose name is the lamp's. It may lack any of the day's layers but irradiance.
    std::vector<std::shared_ptr<const Day>> lamps;

    bool empty() const { return !states && lamps.empty(); }

    /// The states, and then the lamps.
    std::vector<std::shared_ptr<const Day>> all() const {
        std::vector<std::shared_ptr<const Day>> parts = lamps;
        if (states)
            parts.insert(parts.begin(), states);
        return parts;
    }

    /// `convert` takes the pointer to a part, and gives the pointer to an `Other`.
    template <class Other, class Convert>
    Parts<Other> map(Convert convert) const {
        Parts<Other> converted;
        if (states)
            converted.states = convert(states);
        for (const auto& lamp : lamps)
            converted.lamps.push_back(convert(lamp));
        return converted;
    }
};

} // namespace lmc::lightmap
