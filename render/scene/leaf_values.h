// What each leaf costs, as a number and as a colour. The voxels and the scene's surfaces share it.
#pragma once

#include "codec/lightmap/data/clip.h"
#include "codec/metrics/false_colour.h"

namespace lmc::scene {

enum class LeafMeasure {
    /// Bytes a texel.
    Cost,
    Keyframes,
    /// The side of a square of its area, in texels. Small leaves are the costly ones.
    Size
};

/// For each leaf. A preview's leaves may have no bytes yet: they then cost what a keyframe did at that place in
/// `earlier`, which may be null.
std::vector<float> leafValues(const lightmap::Track& track, LeafMeasure measure, const lightmap::Track* earlier);

/// Maps values to false colours.
struct ValueScale {
    /// Where on heatColour() it starts. Black could not be told from the background.
    static constexpr float darkest = 0.22f;

    /// At the dark end and at the bright end. `dark` may be the larger.
    float dark = 0, bright = 1;
    bool logarithmic = false;

    /// Spans all but the outliers among these values.
    static ValueScale fitted(std::vector<float> values, bool logarithmic);
    static ValueScale fitted(std::vector<float> values, LeafMeasure measure);
    Colour colourOf(float value) const;
    bool operator==(const ValueScale&) const = default;
};

/// Rgba8: the atlas with each leaf in its value's colour and with a darker border, at most `mostSide` texels a side.
Image leafPicture(const lightmap::Track& track, const std::vector<float>& values, const ValueScale& scale,
                  int mostSide);

} // namespace lmc::scene
