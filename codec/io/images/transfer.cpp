#include "codec/io/images/transfer.h"

#include <cmath>

namespace lmc::io {

float srgbToLinear(float value) {
    return value <= 0.04045f ? value / 12.92f : std::pow((value + 0.055f) / 1.055f, 2.4f);
}

float linearToSrgb(float value) {
    return value <= 0.0031308f ? value * 12.92f : 1.055f * std::pow(value, 1 / 2.4f) - 0.055f;
}

float Transfer::toLinear(float code) const {
    if (curve == Curve::Srgb)
        return srgbToLinear(code);
    if (curve == Curve::Rec709)
        return code < 0.081f ? code / 4.5f : std::pow((code + 0.099f) / 1.099f, 1 / 0.45f);
    return exponent == 1 ? code : std::pow(code, exponent);
}

std::string Transfer::name() const {
    if (curve != Curve::Power)
        return curve == Curve::Srgb ? "sRGB" : "Rec. 709";
    if (exponent == 1)
        return Text::tr("linear");
    return Text::tr("gamma %1").arg(formatNumber(exponent, 3));
}

Image mappedColours(const Image& image, PixelFormat format, const std::function<float(float)>& curve) {
    Image result(image.width(), image.height(), format);
    std::vector<float> row(4 * size_t(image.width()));
    for (int y = 0; y < image.height(); ++y) {
        image.unpack({0, y, image.width(), 1}, row.data());
        for (size_t i = 0; i < row.size(); ++i)
            row[i] = i % 4 == 3 ? row[i] : curve(row[i]);
        packTexels(format, row.data(), size_t(image.width()), result.at(0, y));
    }
    return result;
}

std::vector<std::string> clippingWarnings(const Image& image) {
    // Less than half a code past either end is rounding, not clipping.
    constexpr float least = -0.5f / 255, most = 1 + 0.5f / 255;
    size_t clipped = 0;
    float largest = 0;
    std::vector<float> row(4 * size_t(image.width()));
    for (int y = 0; image.format() != PixelFormat::Rgba8 && y < image.height(); ++y) {
        image.unpack({0, y, image.width(), 1}, row.data());
        for (const float* texel = row.data(); texel != row.data() + row.size(); texel += 4) {
            clipped += !std::all_of(texel, texel + 3, [](float value) { return value >= least && value <= most; });
            largest = std::max({largest, texel[0], texel[1], texel[2]});
        }
    }
    if (!clipped)
        return {};
    return {Text::tr("%1 of %2 texels are clipped, since 8 bits hold only 0 to 1; the brightest has %3")
                .arg(clipped, image.bounds().area(), formatNumber(largest, 4))};
}

} // namespace lmc::io
