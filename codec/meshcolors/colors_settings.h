#pragma once

#include "codec/core/settings.h"

namespace lmc::meshcolors {

Declarations colorsSettings();

/// The format's limits: from steps far below one code, to steps that leave only the means.
constexpr double leastFactor = 0.005, mostFactor = 50;

struct ColorsOptions {
    /// With the defaults of colorsSettings(). A value that is not allowed is an Error.
    static ColorsOptions from(const Settings& chosen);
    /// As the file records them.
    Settings text() const;

    /// Of JPEG's tables.
    double factor = 1;
    /// Level 0 takes its chroma from level 1.
    bool subsamplesChroma = false;
    /// Beyond the thesis: each level is coded as its difference from the coarser one, with even steps.
    bool predictsLevels = false;
};

} // namespace lmc::meshcolors
