#pragma once

#include "codec/container/container.h"
#include "codec/core/progress.h"
#include "codec/meshcolors/colors_settings.h"
#include "codec/meshcolors/mesh_colors.h"

namespace lmc::meshcolors {

constexpr std::string_view kindTag = "MCOL";

/// The file holds the mesh too, exactly.
Container encodeColors(const MeshColors& colors, const ColorsOptions& options, const Progress& progress);
/// A malformed file is an Error that names it.
MeshColors decodeColors(const Container& file, const Progress& progress);

struct ColorsQuality {
    /// Of Y, Cb and Cr, over the samples of all levels; +Inf if exact.
    std::array<double, 3> psnr{};
    /// Over red, green and blue.
    double snr = 0;
};

/// Of two lists of colours of the same length.
ColorsQuality measureColours(std::span<const Rgb> original, std::span<const Rgb> decoded);

} // namespace lmc::meshcolors
