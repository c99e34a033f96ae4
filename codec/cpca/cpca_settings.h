#pragma once

#include "codec/core/settings.h"

namespace lmc::cpca {

/// The settings `clusters` and `coefficients`, for that method or for all.
Declarations clusterSettings(const std::string& method);

struct CpcaOptions {
    /// From those two and `precision`, with their defaults filled in.
    static CpcaOptions from(const Settings& knobs);
    Settings text() const;

    size_t mostCoefficients() const;
    /// The mean squared error that each channel may have: each spreads its error over all colours.
    double varianceFor(double meanSquare, size_t channels) const;

    /// In dB.
    double precision = 0;
    size_t clusters = 0;
    /// 0 is none.
    size_t coefficientLimit = 0;
};

} // namespace lmc::cpca
