// What the two sliders can do to the open data.
#pragma once

#include "codec/lightmap/tune/encoder.h"

namespace lmc::lightmap {

/// Rising values between which a threshold has about equal effect. Empty if it has none on this data.
using Travel = std::vector<double>;

/// In percent. Under the one nobody sees a difference, and over the other nobody sees the light.
constexpr double finestSpace = 1, coarsestSpace = 60;

/// From rising values and what each gives, on a scale on which equal differences feel equal.
Travel evenTravel(std::span<const double> values, std::span<const double> effects);

/// Of the method's two thresholds. They go by the data alone, and not by the other settings.
Travel spaceTravel(const Encoder& encoder, bool isClassic, const Progress& progress);
Travel timeTravel(const Encoder& encoder, bool isClassic, const Progress& progress);

/// The bytes that a compact file would gain with one threshold at its finest.
struct Savings {
    double space = 0, time = 0;
};
/// Estimated for a file of those knobs and that size. Space is held against `finest`, and Time against 0.
Savings savingsOf(const Encoder& encoder, const Settings& knobs, double bytes, double finest, const Progress& progress);

} // namespace lmc::lightmap
