#include "codec/bakes/row.h"

#include "codec/core/error.h"
#include "codec/io/images/image_file.h"
#include "codec/io/tables/text_file.h"

namespace lmc::bakes {

using lightmap::Role;

LayerId layerNamed(std::string_view text, const std::filesystem::path& file) {
    constexpr std::pair<std::string_view, Role> habits[] = {
        {"", LMC_IRRADIANCE},           {"light", LMC_IRRADIANCE},      {"lightmap", LMC_IRRADIANCE},
        {"final", LMC_IRRADIANCE},      {"color", LMC_IRRADIANCE},      {"colour", LMC_IRRADIANCE},
        {"dir", LMC_DIRECTION},         {"directional", LMC_DIRECTION}, {"dir-r", LMC_DIRECTION_RED},
        {"dir-g", LMC_DIRECTION_GREEN}, {"dir-b", LMC_DIRECTION_BLUE}};
    std::string lower = io::lowerCase(text);
    std::ranges::replace(lower, '_', '-');
    for (const auto& [habit, role] : habits)
        if (lower == habit)
            return {role};
    LayerId layer{io::isIntegerFormat(file) ? LMC_DATA
                  : lower.starts_with("l1") ? LMC_SIGNED_LIGHT
                                            : LMC_LIGHT,
                  std::string(text)};
    for (int number = 0; number <= int(LMC_DATA); ++number) {
        const auto role = Role(number);
        const std::string name = lightmap::roleName(role);
        if (!lightmap::isNamed(role) && lower == name)
            return {role};
        if (lightmap::isNamed(role) && lower.starts_with(name + "-"))
            layer = {role, std::string(text.substr(name.size() + 1))};
    }
    if (!lightmap::isLayerName(layer.name))
        throw Error(Text::tr("\"%1\" cannot name a layer: use up to 64 of a to z, digits, - and _").arg(text));
    return layer;
}

std::string fullLayerText(const LayerId& layer) {
    return lightmap::roleName(layer.role) + (layer.name.empty() ? "" : "-" + layer.name);
}

std::string layerText(const LayerId& layer, const std::filesystem::path& file) {
    return lightmap::isNamed(layer.role) && layerNamed(layer.name, file) == layer ? layer.name : fullLayerText(layer);
}

std::string pathText(const std::filesystem::path& path) {
    const std::u8string text = path.generic_u8string();
    return {text.begin(), text.end()};
}

} // namespace lmc::bakes
