// The one test of pictures: are these the same atlas? Whatever the light, the bakes of one atlas share their size,
// their coverage, and the seams between their charts.
#pragma once

#include "codec/io/images/image_file.h"

namespace lmc::bakes {

/// What grids of samples show of an image.
struct Fingerprint {
    Fingerprint() = default;
    explicit Fingerprint(const Image& image);

    /// Empty if the file cannot be read.
    Rect bounds;
    /// On a fine grid. `covered` is alpha, and is empty unless that tells charts from the space between them.
    std::vector<bool> covered, lit;
    /// On a coarse grid: the colours, and the relative steps in brightness from each sample to its neighbours.
    std::vector<float> colours, steps;
    float largest = 0, meanOfLit = 0;
    bool hasNegatives = false;
};

/// From different atlases to one atlas.
enum class Likeness {
    OtherSize,
    OtherCoverage,
    /// Each has light where the other is black. Direct sun does that to one atlas too.
    OtherLight,
    /// Each has sharp steps, in unrelated places. Shadows on one large chart do that too.
    OtherSeams,
    Unknown,
    Same
};

struct Comparison {
    Likeness likeness = Likeness::Unknown;
    bool byAlpha = false;
    /// Of the texels that either covers, the share that only one does.
    double differing = 0;
    /// Each covers much that the other does not. A door that only one bake has does not do that.
    bool chartsMoved = false;
    /// They are one picture, but for the rounding of a format.
    bool identical = false;
};

/// Remembers the result for as long as the file stays as it is.
Fingerprint fingerprintOf(const std::filesystem::path& file, const std::string& exrLayer, const io::Slice& slice = {});
Comparison compare(const Fingerprint& a, const Fingerprint& b);
/// Of the first file beside the second and the last. It reads headers first, and texels only if the sizes agree.
Likeness likenessOf(const std::vector<std::filesystem::path>& files, const std::string& exrLayer);

} // namespace lmc::bakes
