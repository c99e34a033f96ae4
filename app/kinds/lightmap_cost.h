// What a game pays for lightmap files, in each way of playing them. The runtime's own objects are opened to find out.
#pragma once

#include "codec/container/container.h"
#include "codec/core/progress.h"
#include "codec/lightmap/data/clip.h"
#include "codec/lightmap/play/game_formats.h"

namespace lmc::app {

enum class Way : uint8_t {
    /// lmc_level: one finished texture for each layer.
    Level,
    /// lmc_stream, blended in the surfaces' shader, or else into a render target that stock materials read.
    Stream,
    StreamWithTarget,
    Player,
    /// No runtime: every bake, state and lamp is a texture of its own.
    PlainBakes
};
constexpr size_t wayCount = size_t(Way::PlainBakes) + 1;

/// Of all atlases, layers, states and lamps together.
struct Footprint {
    uint64_t videoBytes = 0;
    /// The files, and what the runtime allocates to open and to play them on one thread, without a cache.
    uint64_t memoryBytes = 0;
};

struct FormatCosts {
    /// By Way, without mipmaps and with them.
    std::array<Footprint, wayCount> plain, mipmapped;
    /// For one core of this machine to decode one time of day without a cache, estimated from a sample of pages.
    double milliseconds = 0;
};

struct GameCosts {
    /// In the order of gameFormats.
    std::array<FormatCosts, lightmap::gameFormats.size()> formats;
    /// What a cache takes that holds every leaf of the day, estimated from the same sample.
    uint64_t cacheBytes = 0;

    const FormatCosts& in(const lightmap::GameFormat& format) const {
        return formats[size_t(&format - lightmap::gameFormats.data())];
    }
};

/// Of files that play together.
GameCosts measureGameCosts(std::span<const Container> files, const Progress& progress);
/// Of one texture for each layer, without mipmaps. It needs no measuring.
uint64_t textureBytes(const lightmap::Clip& clip, const lightmap::GameFormat& format);

} // namespace lmc::app
