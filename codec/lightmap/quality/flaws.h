// The places in a clip that a player would notice first, and those that got worse since another build.
#pragma once

#include "codec/lightmap/quality/visibility.h"

namespace lmc::lightmap {

struct Flaw : Spot {
    FlawKind kind = FlawKind::Blotch;
    double visibility = 0;
    /// What to outline.
    Rect outline;
    /// The original's level there, to expose for.
    float light = 1;
    /// Whether it is the place of the figure "Worst texel", or of "Worst patch".
    bool isWorstTexel = false, isWorstPatch = false;
    /// The same patch and frame in the earlier build, and how many more bytes that patch takes now.
    double earlierVisibility = 0, earlierLocalSnr = 0, bytesChange = 0;

    /// Which headline figure it stands for, or nothing.
    std::string note() const;
};

/// A clip with all that is known of its errors.
struct JudgedClip {
    const Clip& clip;
    const Quality& quality;
    const Visibility& visibility;
};

/// The `count` most visible, no two of them side by side; then the worst texel and the worst patch, unless they are
/// among those.
std::vector<Flaw> worstFlaws(const Original& original, const JudgedClip& judged, size_t count);

/// A rise in visibility that counts. Any two encodings differ by less than this in many patches.
constexpr double leastRegression = 0.5;
/// Where the visibility rose most, to at least 1. Both clips were measured against `original`; layers that only one
/// of them has are left out.
std::vector<Flaw> regressions(const Original& original, const JudgedClip& judged, const JudgedClip& earlier,
                              size_t count);

} // namespace lmc::lightmap
