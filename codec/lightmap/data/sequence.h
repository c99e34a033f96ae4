#pragma once

#include "codec/core/image.h"
#include "codec/core/mesh.h"
#include "codec/lightmap/data/timeline.h"

namespace lmc::lightmap {

/// The numbers stand in files.
enum class Role : uint8_t { Irradiance, Direction, DirectionRed, DirectionGreen, DirectionBlue, Probes };

constexpr bool isDirection(Role role) {
    return role != Role::Irradiance && role != Role::Probes;
}
/// As in file names: "irradiance", "direction-r".
const char* roleName(Role role);
std::string roleLabel(Role role);

/// Probes are an Rgb32F image with a row for each probe and a column for each of its 4 or 9 coefficients.
struct LayerShape {
    Role role = Role::Irradiance;
    PixelFormat format = PixelFormat::Rgba16F;
    int width = 0, height = 0;

    Rect bounds() const { return {0, 0, width, height}; }
    uint64_t frameBytes() const { return bounds().area() * bytesPerTexel(format); }
    bool operator==(const LayerShape&) const = default;
};

/// Throws an Error unless these are irradiance, then zero, one or three direction layers of its size, then
/// optionally probes, each in a format that its role allows.
void requireValidLayers(std::span<const LayerShape> layers);

struct Layer {
    Role role = Role::Irradiance;
    /// All of one size and format, and finite. Irradiance is never negative.
    std::vector<Image> frames;

    LayerShape shape() const { return {role, frames[0].format(), frames[0].width(), frames[0].height()}; }
};

/// One lighting system over a day.
struct Sequence {
    Timeline timeline;
    /// Irradiance comes first.
    std::vector<Layer> layers;
    /// One for each probe, or none.
    std::vector<Point3> probePositions;

    std::vector<LayerShape> shapes() const;
};

/// The layers in their texture formats, uncompressed.
uint64_t rawBytes(std::span<const LayerShape> layers, int frames);

} // namespace lmc::lightmap
