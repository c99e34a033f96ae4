#pragma once

namespace lmc {

/// Unlike std::clamp it compiles without branches, and gives `least` for a NaN.
constexpr float bounded(float value, float least, float most) {
    value = value > least ? value : least;
    return value < most ? value : most;
}

} // namespace lmc
