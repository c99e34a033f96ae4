// Small made-up sequences.
#pragma once

#include "codec/lightmap/tune/tuner.h"

namespace lmc::test {

struct SceneShape {
    int width = 48, height = 40, frames = 24;
    PixelFormat format = PixelFormat::Rgba16F;
    /// 0, 1 or 3.
    int directions = 0;
    /// 0, 4 or 9.
    int probeCoefficients = 0;
    uint64_t seed = 1;
};

/// Two charts with a gap around them: a spot that circles with the sun, a night that is twenty times darker, and a lamp
/// that burns from 18:00 to 21:00.
lightmap::Sequence movingLight(const SceneShape& shape = {});

lightmap::Encoder encoderOf(lightmap::Sequence sequence);
lightmap::Encoding encodeWith(lightmap::Sequence sequence, const Settings& settings);
Image frameOf(const lightmap::Encoding& encoding, size_t layer, int frame);

/// Bytes in any format; finite and not negative where they are floats.
Image randomImage(int width, int height, PixelFormat format, uint64_t seed);

} // namespace lmc::test
