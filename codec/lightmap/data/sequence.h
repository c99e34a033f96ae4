#pragma once

#include "codec/core/image.h"
#include "codec/core/mesh.h"
#include "codec/core/settings.h"
#include "codec/lightmap/data/parts.h"
#include "codec/lightmap/data/sun_track.h"
#include "codec/lightmap/data/timeline.h"
#include "codec/runtime/lightmap/sources.h"

#include <memory>

namespace lmc::lightmap {

using Role = lmc_role;

constexpr bool isDirection(Role role) {
    return role >= LMC_DIRECTION && role <= LMC_DIRECTION_BLUE;
}
constexpr bool isNamed(Role role) {
    return role >= LMC_LIGHT;
}
/// As in file names: "irradiance", "direction-r".
const char* roleName(Role role);
std::string roleLabel(Role role);

constexpr int maxProbes = 1 << 20;

/// Probes are an Rgb32F image with a row for each probe and a column for each of its 4 or 9 coefficients.
struct LayerShape : rt::Shape {
    /// Empty unless the role is named. It can be part of a file's name: see isLayerName().
    std::string name;

    bool operator==(const LayerShape&) const = default;
};

/// The layer's own name, or else its role's.
std::string layerName(const LayerShape& layer);
std::string layerLabel(const LayerShape& layer);
/// 1 to 64 ASCII letters, digits, hyphens and underscores.
bool isLayerName(std::string_view name);

/// Throws an Error unless these are irradiance, then zero, one or three direction layers, then named layers, all of one
/// size, then optionally probes, each in a format that its role allows. No two may share a name.
void requireValidLayers(std::span<const LayerShape> layers);

/// Throws an Error that names the part, unless it suits a day with those layers. Only a lamp may lack some.
void requireFittingPart(std::span<const LayerShape> day, std::span<const LayerShape> part, const std::string& name,
                        bool isLamp);

/// Frames that are not in memory, but read or computed a rectangle at a time. Any thread may use it.
class FrameStore {
public:
    FrameStore(const Rect& size, PixelFormat texelFormat, int count)
        : bounds(size), format(texelFormat), frames(count) {}
    FrameStore(const FrameStore&) = delete;
    virtual ~FrameStore() = default;

    const Rect bounds;
    const PixelFormat format;
    const int frames;

    /// Rows without padding.
    virtual void read(int frame, const Rect& rect, uint8_t* texels) const = 0;
};

struct Layer {
    Role role = LMC_IRRADIANCE;
    /// All of one size and format, and finite. Only signed light and probes may be negative.
    std::vector<Image> frames;
    std::string name;
    /// Gives the frames of a layer that is not in memory. `frames` is then empty; the functions below serve both.
    std::shared_ptr<const FrameStore> file;

    LayerShape shape() const;
    PixelFormat format() const;
    int frameCount() const;
    /// A rectangle's texels, in rows without padding.
    void read(int frame, const Rect& rect, uint8_t* texels) const;
    /// The same as four floats each.
    void unpack(int frame, const Rect& rect, float* rgba) const;
    Image part(int frame, const Rect& rect) const;
    Image frame(int frame) const { return part(frame, shape().bounds()); }
};

/// One lighting system over a day.
struct Sequence {
    Timeline timeline;
    /// Irradiance comes first.
    std::vector<Layer> layers;
    /// One for each probe, or none.
    std::vector<Point3> probePositions;
    /// The input settings that it was read with. A file records them, so that its original can be read alike.
    Settings reading;
    SunTrack sun;
    Parts<Sequence> parts;

    std::vector<LayerShape> shapes() const;
};

/// The layers in their texture formats, uncompressed.
uint64_t rawBytes(std::span<const LayerShape> layers, int frames);

} // namespace lmc::lightmap
