#include "codec/lightfield/light_field.h"

#include "codec/core/limits.h"
#include "codec/core/text.h"
#include "codec/core/ycbcr.h"

#include <algorithm>
#include <numbers>

namespace lmc::lightfield {

void FieldShape::requireValid() const {
    constexpr int mostAngles = 256;
    requireImageSize(width, height);
    if (m1 < 1 || m2 < 1 || m1 > mostAngles || m2 > mostAngles)
        throw Error(Text::tr("the size is %1×%2, but each side must be from 1 to %3").arg(m1, m2, mostAngles));
}

cpca::PointSet LightField::pointSet() const {
    return {shape.points(), [this](size_t point, size_t channel, float* samples) {
                const float* colour = hemisphere(point);
                for (size_t i = 0, count = shape.points().samples(); i < count; ++i, colour += 3)
                    samples[i] = toYCbCr(colour[0], colour[1], colour[2])[channel];
            }};
}

LightField LightField::thinned(int step) const {
    LightField result{{(shape.width + step - 1) / step, (shape.height + step - 1) / step, shape.m1, shape.m2}};
    for (int y = 0; y < shape.height; y += step)
        for (int x = 0; x < shape.width; x += step)
            std::copy_n(hemisphere(size_t(y) * size_t(shape.width) + size_t(x)), 3 * shape.points().samples(),
                        std::back_inserter(result.rgb));
    return result;
}

Vec3 hemisphereDirection(float first, float second) {
    constexpr float eighth = std::numbers::pi_v<float> / 4;
    const float a = 2 * first - 1, b = 2 * second - 1;
    const bool wide = std::abs(a) > std::abs(b);
    const float radius = wide ? a : b, angle = radius == 0 ? 0 : wide ? eighth * b / a : eighth * (2 - a / b);
    const float across = radius * std::sqrt(2 - radius * radius);
    return {across * std::cos(angle), across * std::sin(angle), 1 - radius * radius};
}

} // namespace lmc::lightfield
