#include "codec/lightmap/data/sequence.h"

#include "codec/core/limits.h"
#include "codec/core/text.h"
#include "codec/runtime/lightmap/lightmap_file.h"

#include <set>

namespace lmc::lightmap {

const char* roleName(Role role) {
    return rt::roleNames[role];
}

std::string roleLabel(Role role) {
    const std::string labels[] = {Text::tr("Irradiance"),
                                  Text::tr("Direction"),
                                  Text::tr("Direction, red"),
                                  Text::tr("Direction, green"),
                                  Text::tr("Direction, blue"),
                                  Text::tr("Probes"),
                                  Text::tr("Light"),
                                  Text::tr("Signed light"),
                                  Text::tr("Data")};
    return labels[size_t(role)];
}

std::string layerName(const LayerShape& layer) {
    return isNamed(layer.role) ? layer.name : roleName(layer.role);
}

std::string layerLabel(const LayerShape& layer) {
    return isNamed(layer.role) ? layer.name : roleLabel(layer.role);
}

bool isLayerName(std::string_view name) {
    constexpr std::string_view allowed = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_";
    return !name.empty() && name.size() <= 64 && name.find_first_not_of(allowed) == std::string_view::npos;
}

static bool allowsFormat(Role role, PixelFormat format) {
    using enum rt::Format;
    if (role == LMC_IRRADIANCE || role == LMC_LIGHT)
        return format == Rgba16F || format == Rgb9E5;
    return format == (role == LMC_PROBES ? Rgb32F : role == LMC_SIGNED_LIGHT ? Rgba16F : Rgba8);
}

void requireValidLayers(std::span<const LayerShape> layers) {
    std::vector<Role> roles;
    std::set<std::string> names;
    for (const LayerShape& layer : layers) {
        if (layer.role == LMC_PROBES && layer.height > maxProbes)
            throw Error(Text::tr("there are %1 probes, but there may be at most %2").arg(layer.height, maxProbes));
        requireImageSize(layer.width, layer.role == LMC_PROBES ? std::min(layer.height, 1) : layer.height);
        requireIntact(layer.role <= LMC_DATA && allowsFormat(layer.role, layer.format));
        requireIntact(layer.role == LMC_PROBES ? layer.width == 4 || layer.width == 9
                                               : layer.bounds() == layers[0].bounds());
        requireIntact(isNamed(layer.role) ? isLayerName(layer.name) : layer.name.empty());
        if (!names.insert(layerName(layer)).second)
            throw Error(Text::tr("two layers have the name %1").arg(layerName(layer)));
        roles.push_back(layer.role);
    }
    if (!roles.empty() && roles.back() == LMC_PROBES)
        roles.pop_back();
    while (!roles.empty() && isNamed(roles.back()))
        roles.pop_back();
    if (roles != std::vector{LMC_IRRADIANCE} && roles != std::vector{LMC_IRRADIANCE, LMC_DIRECTION} &&
        roles != std::vector{LMC_IRRADIANCE, LMC_DIRECTION_RED, LMC_DIRECTION_GREEN, LMC_DIRECTION_BLUE})
        throw Error(Text::tr("a sequence needs one irradiance layer and zero, one or three direction layers"));
}

void requireFittingPart(std::span<const LayerShape> day, std::span<const LayerShape> part, const std::string& name,
                        bool isLamp) {
    for (const LayerShape& layer : part) {
        const auto twin = std::ranges::find(day, layerName(layer), layerName);
        if (twin == day.end() || twin->role != layer.role)
            throw Error(Text::tr("%1 has the layer %2, which the other bakes lack").arg(name, layerName(layer)));
        if (layer.role == LMC_PROBES && twin->bounds() != layer.bounds())
            throw Error(Text::tr("%1 has %2 probes of %3 coefficients, but the other bakes have %4 of %5")
                            .arg(name, layer.height, layer.width, twin->height, twin->width));
        if (twin->bounds() != layer.bounds())
            throw Error(Text::tr("%1 has the size %2×%3, but the other bakes have %4×%5")
                            .arg(name, layer.width, layer.height, twin->width, twin->height));
        if (twin->format != layer.format)
            throw Error(Text::tr("%1 is %2, but the other bakes are %3")
                            .arg(name, formatName(layer.format), formatName(twin->format)));
    }
    if (!isLamp && !std::ranges::equal(day, part))
        throw Error(Text::tr("%1 does not have all the layers of the other bakes").arg(name));
}

LayerShape Layer::shape() const {
    const Rect bounds = file ? file->bounds : frames[0].bounds();
    return {{role, format(), bounds.width, bounds.height}, name};
}

PixelFormat Layer::format() const {
    return file ? file->format : frames[0].format();
}

int Layer::frameCount() const {
    return file ? file->frames : int(frames.size());
}

void Layer::read(int frame, const Rect& rect, uint8_t* texels) const {
    if (file)
        return file->read(frame, rect, texels);
    const Image& image = frames[size_t(frame)];
    for (int y = rect.y; y < rect.bottom(); ++y)
        texels = std::copy(image.at(rect.x, y), image.at(rect.right(), y), texels);
}

void Layer::unpack(int frame, const Rect& rect, float* rgba) const {
    if (file)
        unpackTexels(format(), part(frame, rect).at(0, 0), rect.area(), rgba);
    else
        frames[size_t(frame)].unpack(rect, rgba);
}

Image Layer::part(int frame, const Rect& rect) const {
    Image image(rect.width, rect.height, format());
    read(frame, rect, image.at(0, 0));
    return image;
}

std::vector<LayerShape> Sequence::shapes() const {
    std::vector<LayerShape> result;
    result.reserve(layers.size());
    for (const Layer& layer : layers)
        result.push_back(layer.shape());
    return result;
}

uint64_t rawBytes(std::span<const LayerShape> layers, int frames) {
    uint64_t bytes = 0;
    for (const LayerShape& layer : layers)
        bytes += layer.frameBytes() * uint64_t(frames);
    return bytes;
}

} // namespace lmc::lightmap
