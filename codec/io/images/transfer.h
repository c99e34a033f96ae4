// The curves between light and the codes of integer images.
#pragma once

#include "codec/core/image.h"

#include <functional>

namespace lmc::io {

float srgbToLinear(float value);
float linearToSrgb(float value);

struct Transfer {
    enum class Curve { Srgb, Rec709, Power };

    Curve curve = Curve::Srgb;
    /// Of a power: light is the code raised to this.
    float exponent = 1;

    static constexpr Transfer srgb() { return {}; }
    static constexpr Transfer rec709() { return {Curve::Rec709}; }
    static constexpr Transfer power(float exponent) { return {Curve::Power, exponent}; }
    static constexpr Transfer linear() { return power(1); }

    float toLinear(float code) const;
    /// For messages, such as "sRGB" or "gamma 1.8".
    std::string name() const;

    bool operator==(const Transfer&) const = default;
};

/// The colours through `curve`, in another format. Alpha is left as it is.
Image mappedColours(const Image& image, PixelFormat format, const std::function<float(float)>& curve);
/// A warning if any texel has a colour outside 0 to 1, which 8 bits cannot hold.
std::vector<std::string> clippingWarnings(const Image& image);

} // namespace lmc::io
