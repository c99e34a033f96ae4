// The texture formats that a game can choose for its light.
#pragma once

#include "codec/runtime/lightmap/page_formats.h"

#include <array>

namespace lmc::lightmap {

struct GameFormat {
    /// What a game that chose it takes for each kind of layer.
    rt::Format light, signedLight, data;
    /// As typed, and as shown.
    const char *name, *label;

    rt::Format of(const rt::Shape& layer) const {
        for (const rt::Format format : {signedLight, data})
            if (!layer.isLight() && rt::suits(format, layer))
                return format;
        return layer.isLight() ? light : layer.format;
    }
};

/// From the smallest. ASTC has no sign, so phones keep signed light as halves.
inline constexpr auto gameFormats = [] {
    using enum rt::Format;
    return std::to_array<GameFormat>({{Bc6H, Bc6HSigned, Bc7, "bc6h", "BC6H"},
                                      {AstcHdr, Rgba16F, AstcLdr, "astc", "ASTC"},
                                      {Rgb9E5, Rgba16F, Rgba8, "rgb9e5", "RGB9E5"},
                                      {R11G11B10F, Rgba16F, Rgba8, "r11g11b10f", "R11G11B10F"},
                                      {Rgba16F, Rgba16F, Rgba8, "rgba16f", "RGBA16F"}});
}();
inline constexpr const GameFormat& blockFormat = gameFormats[0];

} // namespace lmc::lightmap
