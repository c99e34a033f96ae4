// The bakers of which only a few names need be known.
#include "codec/bakes/profiles/profile.h"

#include "codec/core/text.h"
#include "codec/io/tables/text_file.h"

namespace lmc::bakes {

using lightmap::Role;

static bool isNumber(std::string_view text, size_t leastDigits) {
    return text.size() >= leastDigits && text.find_first_not_of("0123456789") == text.npos;
}

/// Of Lightmap-0.0001, the two parts Lightmap-0 and .0001. Both are empty if there is no such frame number.
static std::pair<std::string, std::string> nameAndFrame(const std::string& stem) {
    const size_t dot = stem.rfind('.');
    if (dot == std::string::npos || !isNumber(stem.substr(dot + 1), 4))
        return {};
    return {stem.substr(0, dot), stem.substr(dot)};
}

/// Our Blender script: Lightmap-0.0001.
static bool readBlenderName(Row& row, const Neighbours&) {
    constexpr std::string_view prefix = "Lightmap-";
    const auto [name, frame] = nameAndFrame(row.stem);
    if (!name.starts_with(prefix) || !isNumber(name.substr(prefix.size()), 1))
        return false;
    row.atlas = name;
    row.stem = frame;
    return true;
}

/// `lmc decode`: data-L1x.0001 beside irradiance.0001.
static bool readDecodedName(Row& row, const Neighbours& neighbours) {
    const auto [name, frame] = nameAndFrame(row.stem);
    for (const Role role : {LMC_LIGHT, LMC_SIGNED_LIGHT, LMC_DATA}) {
        const std::string prefix = lightmap::roleName(role) + std::string("-");
        if (name.starts_with(prefix) && lightmap::isLayerName(name.substr(prefix.size())) &&
            neighbours.contains("irradiance" + frame)) {
            row.layer = {role, name.substr(prefix.size())};
            row.stem = "irradiance" + frame;
            return true;
        }
    }
    return false;
}

/// Quake's tools: lm_0000 with its directions, the deluxemap, in dm_0000. Without those, lm_0000 may be any frame.
static bool readQuakeName(Row& row, const Neighbours& neighbours) {
    const std::string lower = io::lowerCase(row.stem), number = lower.substr(std::min<size_t>(3, lower.size()));
    const auto deluxemap = neighbours.lower_bound("dm_0");
    if (!isNumber(number, 4) || deluxemap == neighbours.end() || !deluxemap->starts_with("dm_0") ||
        !neighbours.contains("lm_" + number) || !(lower.starts_with("lm_") || lower.starts_with("dm_")))
        return false;
    row.layer = {lower[0] == 'd' ? LMC_DIRECTION : LMC_IRRADIANCE};
    row.atlas = "lm_" + number;
    row.stem.clear();
    return true;
}

/// Blender's add-ons keep every stage of a bake: Floor_baked, Floor_denoised, Floor_filtered. Floor_encoded is the
/// last of those in 8 bits, so it yields to them.
static bool readStageName(Row& row, const Neighbours& neighbours) {
    constexpr std::string_view stages[] = {"_encoded", "_raw", "_noisy", "_baked", "_denoised", "_filtered", "_final"};
    const std::string lower = io::lowerCase(row.stem);
    for (const auto* stage = std::begin(stages); stage != std::end(stages); ++stage) {
        const size_t start = lower.rfind(*stage);
        for (const auto* later = std::end(stages) - 1; start != lower.npos && later != stage; --later) {
            if (neighbours.contains(std::string(lower).replace(start, stage->size(), *later))) {
                row.leaveOut(Text::tr("another stage of a bake whose stage %1 is used").arg(*later));
                return true;
            }
        }
    }
    return false;
}

/// Kanikama bakes lamps one by one: Light-ATLAS-OBJECT-PREFAB_LAMP, with Unity's long number for the object.
static bool readKanikamaName(Row& row, const Neighbours& neighbours) {
    constexpr std::string_view prefix = "Light-";
    const size_t object = row.stem.find('-', prefix.size()) + 1, prefab = row.stem.find('-', object);
    if (!row.stem.starts_with(prefix) || object == 0 || prefab == std::string::npos ||
        !isNumber(row.stem.substr(prefix.size(), object - 1 - prefix.size()), 1) ||
        !isNumber(row.stem.substr(object, prefab - object), 8) ||
        row.stem.find_first_not_of("0123456789_", prefab + 1) != std::string::npos)
        return false;
    row.atlas = row.stem.substr(0, object - 1);
    const std::string owner = row.stem.substr(object, row.stem.rfind('_') - object);
    const bool oneOwner = std::ranges::all_of(neighbours, [&](const std::string& name) {
        return !name.starts_with("light-") || name.find(owner + "_") != std::string::npos;
    });
    row.setAside(Part::Lamp, row.stem.substr(oneOwner ? row.stem.rfind('_') + 1 : object));
    return true;
}

const Profile kanikamaProfile{.readName = readKanikamaName, .namesAtlases = true};
const Profile blenderProfile{.readName = readBlenderName, .namesAtlases = true}, decodedProfile{readDecodedName},
    quakeProfile{.readName = readQuakeName, .namesAtlases = true}, stagesProfile{readStageName};

} // namespace lmc::bakes
