// The names that `lmc decode` and the Blender add-on give.
#include "codec/bakes/conventions.h"

#include "codec/io/tables/text_file.h"

namespace lmc::bakes {

bool readOwnName(Row& row, const Neighbours& neighbours) {
    using lightmap::Role;
    constexpr std::string_view digits = "0123456789", atlasPrefix = "Lightmap-";
    const size_t dot = row.stem.rfind('.');
    if (dot == std::string::npos || row.stem.size() < dot + 5 ||
        row.stem.find_first_not_of(digits, dot + 1) != std::string::npos)
        return false;
    const std::string name = row.stem.substr(0, dot), frame = row.stem.substr(dot);
    if (name.starts_with(atlasPrefix) && row.stem.find_first_not_of(digits, atlasPrefix.size()) == dot) {
        row.baker = Baker::Blender;
        row.atlas = name;
        row.stem = frame;
        return true;
    }
    for (const Role role : {Role::Light, Role::SignedLight, Role::Data}) {
        const std::string prefix = roleName(role) + std::string("-");
        if (name.starts_with(prefix) && lightmap::isLayerName(name.substr(prefix.size())) &&
            neighbours.contains("irradiance" + frame)) {
            row.layer = {role, name.substr(prefix.size())};
            row.stem = "irradiance" + frame;
            return true;
        }
    }
    return false;
}

} // namespace lmc::bakes
