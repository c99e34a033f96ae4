// RMSE and SNR as in Olsson's equations 8.2 and 8.3, over red, green and blue.
#pragma once

#include <cstddef>

namespace lmc {

struct ErrorSums {
    /// Sums of squares: of the decoded values, and of their differences from the original.
    double signal = 0, noise = 0;
    /// The largest texelError().
    double worstTexel = 0;

    ErrorSums& operator+=(const ErrorSums& other);
    /// In dB. +Inf if exact; −Inf if only the decoded values are all zero.
    double snr() const;
    double rmse(size_t texels) const;
};

/// The largest channel difference, over the larger of the original's largest channel and `floor`.
float texelError(const float* original, const float* decoded, float floor);

/// Compares texels of four floats each, ignoring alpha.
ErrorSums compareTexels(const float* original, const float* decoded, size_t count, float floor);

/// In dB; +Inf if exact.
double psnr(double peak, double meanSquaredError);

} // namespace lmc
