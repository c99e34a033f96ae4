#include "codec/lightmap/data/sequence.h"

#include "codec/core/limits.h"
#include "codec/core/text.h"

namespace lmc::lightmap {

const char* roleName(Role role) {
    constexpr const char* names[] = {"irradiance", "direction", "direction-r", "direction-g", "direction-b", "probes"};
    return names[size_t(role)];
}

std::string roleLabel(Role role) {
    const std::string labels[] = {Text::tr("Irradiance"),       Text::tr("Direction"),       Text::tr("Direction, red"),
                                  Text::tr("Direction, green"), Text::tr("Direction, blue"), Text::tr("Probes")};
    return labels[size_t(role)];
}

void requireValidLayers(std::span<const LayerShape> layers) {
    std::vector<Role> roles;
    for (const LayerShape& layer : layers) {
        requireImageSize(layer.width, layer.height);
        roles.push_back(layer.role);
        if (layer.role == Role::Probes)
            requireIntact(layer.format == PixelFormat::Rgb32F && (layer.width == 4 || layer.width == 9));
        else if (layer.role == Role::Irradiance)
            requireIntact(layer.format == PixelFormat::Rgba16F || layer.format == PixelFormat::Rgb9E5);
        else
            requireIntact(layer.format == PixelFormat::Rgba8 && layer.bounds() == layers[0].bounds());
    }
    using enum Role;
    if (!roles.empty() && roles.back() == Probes)
        roles.pop_back();
    if (roles != std::vector{Irradiance} && roles != std::vector{Irradiance, Direction} &&
        roles != std::vector{Irradiance, DirectionRed, DirectionGreen, DirectionBlue})
        throw Error(Text::tr("a sequence needs one irradiance layer and zero, one or three direction layers"));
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
