// The texture formats that a game can choose for its light.
#pragma once

#include "codec/runtime/lightmap/sources.h"

#include <array>

namespace lmc::lightmap {

struct GameFormat {
    rt::Format light;
    /// As typed, and as shown.
    const char *name, *label;

    /// What a game that chose it would take for a layer: BC7 goes with BC6H.
    rt::Format of(const rt::Shape& layer) const {
        if (layer.isLight())
            return light;
        return layer.format == rt::Format::Rgba8 && light == rt::Format::Bc6H ? rt::Format::Bc7 : layer.format;
    }
};

/// From the smallest.
inline constexpr std::array<GameFormat, 4> gameFormats{{{rt::Format::Bc6H, "bc6h", "BC6H"},
                                                        {rt::Format::Rgb9E5, "rgb9e5", "RGB9E5"},
                                                        {rt::Format::R11G11B10F, "r11g11b10f", "R11G11B10F"},
                                                        {rt::Format::Rgba16F, "rgba16f", "RGBA16F"}}};
inline constexpr const GameFormat& blockFormat = gameFormats[0];

} // namespace lmc::lightmap
