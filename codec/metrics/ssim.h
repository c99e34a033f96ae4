// Wang, Bovik, Sheikh and Simoncelli, "Image Quality Assessment: From Error Visibility to Structural Similarity".
#pragma once

#include "codec/core/image.h"
#include "codec/core/matrix.h"

namespace lmc {

/// The mean SSIM of two planes with values from 0 to 1, under an 11×11 Gaussian window. The window shrinks to fit a
/// smaller plane. With a mask (one byte to a texel), only windows centred on its nonzero texels count.
double meanSsim(const Matrix& a, const Matrix& b, ByteView mask = {});

/// Rec. 601 luma of the values as they are stored.
Matrix lumaPlane(const Image& image);
/// The luma of linear light as a screen would show it: x / (1 + x) of `exposure` times it, with gamma 2.
Matrix displayedLumaPlane(const Image& image, float exposure);

} // namespace lmc
