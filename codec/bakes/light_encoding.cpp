#include "codec/bakes/light_encoding.h"

#include "codec/core/text.h"

#include <cmath>

namespace lmc::bakes {

constexpr float codeSteps = 255;

static io::Transfer curveOf(LightEncoding::Kind kind, const std::optional<io::Transfer>& tag) {
    return kind == LightEncoding::Kind::Linear ? io::Transfer::linear()
           : kind == LightEncoding::Kind::Srgb ? io::Transfer::srgb()
                                               : tag.value_or(io::Transfer::srgb());
}

void LightEncoding::decode(std::span<float> texels, const std::optional<io::Transfer>& tag) const {
    const io::Transfer curve = curveOf(kind, tag);
    const auto raised = [this](float code) { return gamma == 1 ? code : std::pow(code, gamma); };
    for (size_t i = 0; i < texels.size(); i += 4) {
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

/// Coverage is 0 or 1 nearly everywhere. A multiplier is neither.
static bool hasMultiplierInAlpha(const Image& image) {
    constexpr int samplesAcross = 32;
    int between = 0, lit = 0;
    for (int y = 0; y < image.height(); y += std::max(1, image.height() / samplesAcross)) {
        for (int x = 0; x < image.width(); x += std::max(1, image.width() / samplesAcross)) {
            const float alpha = image.texel(x, y)[3];
            lit += alpha > 0;
            between += alpha > 0 && alpha < 1;
        }
    }
    return 2 * between > lit;
}

std::vector<std::string> LightEncoding::doubts(const io::Picture& picture) const {
    if (kind == Kind::AsTagged && hasMultiplierInAlpha(picture.image))
        return {Text::tr("it is read as %1, but its alpha looks like a factor: if so, use --colour rgbm, unity-rgbm or "
                         "rgbd")
                    .arg(curveOf(kind, picture.transfer).name())};
    if (!isPacked() && picture.transfer && *picture.transfer != curveOf(kind, picture.transfer))
        return {Text::tr("it is tagged as %1, but --colour has it read as %2")
                    .arg(picture.transfer->name(), curveOf(kind, picture.transfer).name())};
    return {};
}

} // namespace lmc::bakes
