#include "tests/support/scenes.h"

#include "codec/core/random.h"
#include "codec/core/vec3.h"
#include "codec/lightmap/play/footage.h"

#include <numbers>

namespace lmc::test {

using namespace lightmap;

static Image probesAt(int coefficients, float angle) {
    Image probes(coefficients, 5, PixelFormat::Rgb32F);
    for (size_t i = 0; i < probes.floats().size(); ++i)
        probes.floats()[i] = std::sin(angle + float(i)) / float(1 + i / 3 % size_t(coefficients));
    return probes;
}

Sequence movingLight(const SceneShape& shape) {
    Sequence sequence{Timeline::even(shape.frames), {Layer()}};
    for (int i = 0; i < shape.directions; ++i)
        sequence.layers.push_back({shape.directions == 1 ? LMC_DIRECTION : Role(int(LMC_DIRECTION_RED) + i)});
    const Image grain = randomImage(shape.width, shape.height, PixelFormat::Rgba8, shape.seed);
    for (int frame = 0; frame < shape.frames; ++frame) {
        const double hours = sequence.timeline.hours(frame);
        const auto angle = float(hours / 12 * std::numbers::pi);
        const float day = std::max(0.05f, -std::cos(angle));
        for (Layer& layer : sequence.layers)
            layer.frames.emplace_back(shape.width, shape.height,
                                      isDirection(layer.role) ? PixelFormat::Rgba8 : shape.format);
        for (int y = 0; y < shape.height; ++y) {
            for (int x = 0; x < shape.width; ++x) {
                const float u = (float(x) + 0.5f) / float(shape.width), v = (float(y) + 0.5f) / float(shape.height);
                if (v > 0.85f || (u > 0.55f && u < 0.65f))
                    continue;
                const Vec3 toSpot{0.3f + 0.2f * std::sin(angle) - u, 0.3f, 0.4f + 0.2f * std::cos(angle) - v};
                const float light = day * (0.2f + 0.09f / dot(toSpot, toSpot)) * (1 + 0.1f * grain.texel(x, y)[0]);
                const float lamp = u > 0.6f && hours >= 18 && hours < 21 ? 0.3f * v : 0;
                sequence.layers[0].frames.back().setTexel(
                    x, y, {light + lamp, 0.8f * light + 0.5f * lamp, (0.4f + u) * light, 1});
                const Vec3 stored = toSpot.normalized() * 0.5f + Vec3{0.5f, 0.5f, 0.5f};
                for (size_t layer = 1; layer < sequence.layers.size(); ++layer)
                    sequence.layers[layer].frames.back().setTexel(x, y,
                                                                  {stored.x, stored.y, stored.z, layer == 1 ? day : 1});
            }
        }
    }
    if (shape.probeCoefficients) {
        Layer& probes = sequence.layers.emplace_back(Layer{LMC_PROBES});
        for (int frame = 0; frame < shape.frames; ++frame)
            probes.frames.push_back(probesAt(shape.probeCoefficients, float(frame) * 6.2832f / float(shape.frames)));
        sequence.probePositions = {{0, 1, 0}, {2, 1, 0}, {0, 1, 2}, {2, 1, 2}, {1, 2.5f, 1}};
    }
    return sequence;
}

Encoder encoderOf(Sequence sequence) {
    return Encoder(std::make_shared<const Original>(std::move(sequence), Progress()));
}

Encoding encodeWith(Sequence sequence, const Settings& settings) {
    return encoderOf(std::move(sequence)).encode(settings, Progress());
}

Image frameOf(const Encoding& encoding, size_t layer, int frame) {
    return Footage{encoding.clip, layer}.frameAt(encoding.clip->timeline.hours(frame));
}

Image randomImage(int width, int height, PixelFormat format, uint64_t seed) {
    Random random(seed);
    Image image(width, height, format);
    for (int y = 0; y < height; ++y)
        for (int x = 0; x < width; ++x)
            image.setTexel(x, y, {random.uniform(), random.uniform(), random.uniform(), random.uniform()});
    return image;
}

} // namespace lmc::test
