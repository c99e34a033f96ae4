// The ways in which bakers and engines fit light into integers.
#pragma once

#include "codec/io/images/image_file.h"

namespace lmc::io {

struct LightEncoding {
    enum class Kind {
        /// By the file's own curve, or else sRGB.
        AsTagged,
        Srgb,
        Linear,
        /// (range × colour × alpha) ^ gamma
        Rgbm,
        /// (range × colour) ^ gamma
        Dldr,
        /// colour ^ gamma / alpha
        Rgbd,
        /// Chromaticity in red and green, and the logarithm of luminance in blue and alpha.
        LogLuv
    };

    Kind kind = Kind::AsTagged;
    float range = 1, gamma = 1;

    /// Whether the codes are no colours, so that a tag says nothing of them.
    bool isPacked() const { return kind >= Kind::Rgbm; }
    bool usesAlpha() const { return kind == Kind::Rgbm || kind == Kind::Rgbd || kind == Kind::LogLuv; }

    /// Turns four floats a texel, from 0 to 1, into light.
    void decode(std::span<float> texels, const std::optional<Transfer>& tag) const;
    /// The Rgba8 codes of a packed encoding. Light past its range is clipped, and counted in `clipped`.
    Image pack(const Image& light, size_t& clipped) const;
    /// What speaks against reading this integer picture so.
    std::vector<std::string> doubts(const Picture& picture) const;
};

} // namespace lmc::io
