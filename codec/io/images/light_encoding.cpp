#include "codec/io/images/light_encoding.h"

#include "codec/core/text.h"

#include <Eigen/Dense>

#include <cmath>

namespace lmc::io {

constexpr float codeSteps = 255;

static Transfer curveOf(LightEncoding::Kind kind, const std::optional<Transfer>& tag) {
    return kind == LightEncoding::Kind::Linear ? Transfer::linear()
           : kind == LightEncoding::Kind::Srgb ? Transfer::srgb()
                                               : tag.value_or(Transfer::srgb());
}

/// From RGB to the numerator of u, the luminance, and the denominator of u and v. Christer Ericson's form of Ward's
/// LogLuv, which three.js and its bakers use.
static const Eigen::Matrix3f toLuv{
    {0.2209f, 0.1138f, 0.0102f}, {0.3390f, 0.6780f, 0.1130f}, {0.4184f, 0.7319f, 0.2969f}};
constexpr float logLuvBias = 127;

static void decodeLogLuv(std::span<float> texel) {
    static const Eigen::Matrix3f toRgb = toLuv.inverse();
    const float luminance = std::exp2((texel[2] * codeSteps + texel[3] - logLuvBias) / 2);
    const float sum = texel[1] > 0 ? luminance / texel[1] : 0;
    const Eigen::Vector3f rgb = toRgb * Eigen::Vector3f(texel[0] * sum, luminance, sum);
    for (size_t channel = 0; channel < 3; ++channel)
        texel[channel] = sum > 0 ? std::max(rgb[Eigen::Index(channel)], 0.f) : 0;
    texel[3] = 1;
}

static void packLogLuv(std::span<float> texel) {
    constexpr float darkest = 1e-12f;
    const Eigen::Vector3f luv = toLuv * Eigen::Vector3f(texel.data()).cwiseMax(darkest);
    const float logarithm = 2 * std::log2(luv[1]) + logLuvBias, whole = std::floor(logarithm);
    std::ranges::copy(std::array{luv[0] / luv[2], luv[1] / luv[2], whole / codeSteps, logarithm - whole},
                      texel.begin());
}

void LightEncoding::decode(std::span<float> texels, const std::optional<Transfer>& tag) const {
    const Transfer curve = curveOf(kind, tag);
    const auto raised = [this](float code) { return gamma == 1 ? code : std::pow(code, gamma); };
    for (size_t i = 0; i < texels.size(); i += 4) {
        if (kind == Kind::LogLuv) {
            decodeLogLuv(texels.subspan(i, 4));
            continue;
        }
        const float alpha = texels[i + 3];
        for (float& value : texels.subspan(i, 3))
            value = kind == Kind::Rgbm   ? raised(value * alpha * range)
                    : kind == Kind::Dldr ? raised(value * range)
                    : kind == Kind::Rgbd ? (alpha > 0 ? raised(value) / alpha : 0)
                                         : curve.toLinear(value);
        if (usesAlpha())
            texels[i + 3] = 1;
    }
}

Image LightEncoding::pack(const Image& light, size_t& clipped) const {
    Image codes = light.converted(PixelFormat::Rgba32F);
    const std::span<float> values = codes.floats();
    for (size_t i = 0; i < values.size(); i += 4) {
        if (kind == Kind::LogLuv) {
            packLogLuv(values.subspan(i, 4));
            continue;
        }
        const std::span<float> colour = values.subspan(i, 3);
        const float most = std::ranges::max(colour);
        float& alpha = values[i + 3];
        // Alpha is rounded first, and the colour makes up for that.
        if (kind == Kind::Rgbm)
            alpha = std::clamp(std::ceil(std::pow(most, 1 / gamma) / range * codeSteps), 1.f, codeSteps) / codeSteps;
        else if (kind == Kind::Rgbd)
            alpha = std::max(std::floor(codeSteps / std::max(most, 1.f)), 1.f) / codeSteps;
        for (float& value : colour)
            value = kind == Kind::Rgbd ? std::pow(value * alpha, 1 / gamma)
                                       : std::pow(value, 1 / gamma) / (kind == Kind::Rgbm ? range * alpha : range);
        clipped += std::ranges::max(colour) > 1 + 1 / codeSteps;
    }
    return codes.converted(PixelFormat::Rgba8);
}

/// Coverage is 0 or 1 nearly everywhere. RGBM's and LogLuv's alpha is neither. RGBD's falls below 1 only where it has
/// scaled a colour down to just fit, which may be in a few highlights.
static bool hasMultiplierInAlpha(const Image& image) {
    constexpr int mostRows = 256;
    constexpr float nearlyFull = 0.9f;
    size_t between = 0, full = 0, lit = 0;
    std::vector<float> row(4 * size_t(image.width()));
    for (int y = 0; y < image.height(); y += std::max(1, image.height() / mostRows)) {
        image.unpack({0, y, image.width(), 1}, row.data());
        for (size_t i = 0; i < row.size(); i += 4) {
            const bool partial = row[i + 3] > 0 && row[i + 3] < 1;
            lit += row[i + 3] > 0;
            between += partial;
            full += partial && std::max({row[i], row[i + 1], row[i + 2]}) > nearlyFull;
        }
    }
    return 2 * between > lit || float(full) > nearlyFull * float(between);
}

std::vector<std::string> LightEncoding::doubts(const Picture& picture) const {
    if (kind == Kind::AsTagged && hasMultiplierInAlpha(picture.image))
        return {Text::tr("it is read as %1, but its alpha looks like a factor: if so, use --colour rgbm, unity-rgbm, "
                         "rgbd or logluv")
                    .arg(curveOf(kind, picture.transfer).name())};
    if (!isPacked() && picture.transfer && *picture.transfer != curveOf(kind, picture.transfer))
        return {Text::tr("it is tagged as %1, but --colour has it read as %2")
                    .arg(picture.transfer->name(), curveOf(kind, picture.transfer).name())};
    return {};
}

} // namespace lmc::io
