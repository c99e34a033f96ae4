#include "codec/bakes/row.h"

#include "codec/core/error.h"
#include "codec/io/images/image_file.h"
#include "codec/io/tables/text_file.h"

namespace lmc::bakes {

using lightmap::Role;

LayerId layerNamed(std::string_view text, const std::filesystem::path& file) {
    constexpr std::pair<std::string_view, Role> habits[] = {
        {"", Role::Irradiance},          {"light", Role::Irradiance},      {"lightmap", Role::Irradiance},
        {"final", Role::Irradiance},     {"color", Role::Irradiance},      {"colour", Role::Irradiance},
        {"dir", Role::Direction},        {"directional", Role::Direction}, {"dir-r", Role::DirectionRed},
        {"dir-g", Role::DirectionGreen}, {"dir-b", Role::DirectionBlue}};
    std::string lower = io::lowerCase(text);
    std::ranges::replace(lower, '_', '-');
    for (const auto& [habit, role] : habits)
        if (lower == habit)
            return {role};
    LayerId layer{io::isIntegerFormat(file) ? Role::Data
                  : lower.starts_with("l1") ? Role::SignedLight
                                            : Role::Light,
                  std::string(text)};
    for (int number = 0; number <= int(Role::Data); ++number) {
        const auto role = Role(number);
        const std::string name = roleName(role);
        if (!isNamed(role) && lower == name)
            return {role};
        if (isNamed(role) && lower.starts_with(name + "-"))
            layer = {role, std::string(text.substr(name.size() + 1))};
    }
    if (!lightmap::isLayerName(layer.name))
        throw Error(Text::tr("\"%1\" cannot name a layer: use up to 64 of a to z, digits, - and _").arg(text));
    return layer;
}

std::string fullLayerText(const LayerId& layer) {
    return roleName(layer.role) + (layer.name.empty() ? "" : "-" + layer.name);
}

std::string layerText(const LayerId& layer, const std::filesystem::path& file) {
    return isNamed(layer.role) && layerNamed(layer.name, file) == layer ? layer.name : fullLayerText(layer);
}

std::string pathText(const std::filesystem::path& path) {
    const std::u8string text = path.generic_u8string();
    return {text.begin(), text.end()};
}

} // namespace lmc::bakes
