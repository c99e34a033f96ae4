// Pictures as evidence: the frames of one atlas share their size and their coverage, and different atlases do not.
#pragma once

#include "codec/bakes/sequence_files.h"

#include <bitset>

namespace lmc::bakes {

/// What a grid of samples shows of an image.
struct Coverage {
    static constexpr int side = 64;
    using Mask = std::bitset<size_t(side) * side>;

    /// Empty if the file cannot be read.
    Rect bounds;
    /// Alpha, where that tells charts from the space between them.
    std::optional<Mask> covered;
    Mask lit;
    float largest = 0, meanOfLit = 0;
    bool hasNegatives = false;
};

/// From different atlases to one atlas.
enum class Likeness {
    OtherSize,
    OtherCoverage,
    /// Each has light where the other is black. Direct sun does that to one atlas too.
    OtherLight,
    Unknown,
    Same
};

/// Remembers the result for as long as the file stays as it is.
Coverage coverageOf(const std::filesystem::path& file, const std::string& exrLayer, const Slice& slice = {});
Likeness likenessOf(const Coverage& a, const Coverage& b);
/// Of the first file beside the second and the last. It reads headers first, and texels only if the sizes agree.
Likeness likenessOf(const std::vector<std::filesystem::path>& files, const std::string& exrLayer);

} // namespace lmc::bakes
