// The errors of eight texels at a time, as docs/method.md defines them. The encoder and the measures share these, so
// that what one promises is what the other finds.
#pragma once

#include "codec/lightmap/quality/survey.h"
#include "codec/runtime/texture/texel_vectors.h"

namespace lmc::lightmap {

using simd::Floats;
using simd::lanes;

/// A patch with fewer used texels counts as having this many.
constexpr int fewestPatchTexels = 32;

/// Shading is judged at the normals of a cube's faces and corners: these, and their opposites.
constexpr float towardsCorner = 0.57735027f;
constexpr float cubeNormals[7][3] = {{1, 0, 0},
                                     {0, 1, 0},
                                     {0, 0, 1},
                                     {towardsCorner, towardsCorner, towardsCorner},
                                     {-towardsCorner, towardsCorner, towardsCorner},
                                     {towardsCorner, -towardsCorner, towardsCorner},
                                     {towardsCorner, towardsCorner, -towardsCorner}};

/// What one frame's errors are held against.
struct Yardstick {
    float floor = 1, texelFloor = 1;
    /// Data is measured in all four channels, against its whole range.
    bool isData = false;

    /// A direction layer's floor is that of the irradiance that it shades.
    static Yardstick of(Role role, const LayerSurvey& own, const LayerSurvey& irradiance, int frame) {
        return {(isDirection(role) ? irradiance : own).light[size_t(frame)].floor, own.errorFloor(frame),
                role == LMC_DATA};
    }
};

template <int W>
LMC_INLINE Floats<W> squaredLength(const Floats<W> (&c)[4]) {
    return c[0] * c[0] + c[1] * c[1] + c[2] * c[2];
}

template <int W>
struct TexelErrors {
    /// Squares: of the decoded colour, of its error, and of its relative error. Then the texel error.
    Floats<W> signal, noise, relative, worst;

    LMC_INLINE TexelErrors(const Floats<W> (&original)[4], const Floats<W> (&decoded)[4], const Yardstick& yardstick) {
        Floats<W> error[4];
        LMC_UNROLL for (int c = 0; c < 4; ++c) error[c] = abs(original[c] - decoded[c]);
        signal = squaredLength(decoded);
        noise = squaredLength(error);
        relative = yardstick.isData ? noise + error[3] * error[3]
                                    : noise / max(squaredLength(original), yardstick.floor * yardstick.floor);
        worst = max(max(error[0], error[1]), error[2]) /
                max(max(original[0], original[1]), max(original[2], yardstick.texelFloor));
    }
};

/// The squared relative error of the picture that Unity's directional formula gives,
/// light × (normal · (direction − ½) + ½) / alpha, as a mean over the normals of a cube's faces and corners.
template <int W>
LMC_INLINE Floats<W> shadingError(const Floats<W> (&direction)[4], const Floats<W> (&decodedDirection)[4],
                                  const Floats<W> (&light)[4], const Floats<W> (&decodedLight)[4], float floor) {
    constexpr float leastAlpha = 1e-4f;
    // A surface turned right away from its light is black, and any error there would be infinite.
    constexpr float leastLambert = 0.25f;
    const Floats<W> gain = 1.f / max(direction[3], leastAlpha),
                    decodedGain = 1.f / max(decodedDirection[3], leastAlpha);
    const Floats<W> brightness = squaredLength(light) * gain * gain;
    Floats<W> total = 0.f;
    for (const auto& normal : cubeNormals) {
        Floats<W> along = 0.f, decodedAlong = 0.f;
        LMC_UNROLL for (int c = 0; c < 3; ++c) {
            along += (direction[c] - 0.5f) * normal[c];
            decodedAlong += (decodedDirection[c] - 0.5f) * normal[c];
        }
        for (const float side : {1.f, -1.f}) {
            const Floats<W> lambert = 0.5f + along * side, decodedShade = (0.5f + decodedAlong * side) * decodedGain;
            Floats<W> error[4];
            LMC_UNROLL for (int c = 0; c < 3; ++c) error[c] =
                light[c] * (lambert * gain) - decodedLight[c] * decodedShade;
            const Floats<W> counted = max(lambert, leastLambert);
            total += squaredLength(error) / max(brightness * counted * counted, floor * floor);
        }
    }
    // An alpha of 0 marks no surface.
    return select(direction[3] > 0.f, total / 14.f, 0.f);
}

template <int W>
LMC_INLINE float largestLane(const Floats<W>& v) {
    return std::max(std::max(std::max(v[0], v[1]), std::max(v[2], v[3])),
                    std::max(std::max(v[4], v[5]), std::max(v[6], v[7])));
}

} // namespace lmc::lightmap
