// The names of Bakery. A scene's own atlases are Scene_LM0 or Scene_LMA1, and a group's has the group's name.
#include "codec/bakes/profiles/profile.h"

#include "codec/core/text.h"
#include "codec/io/tables/text_file.h"

namespace lmc::bakes {

static bool isBakeryAtlas(std::string_view word) {
    const size_t digits = word.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ");
    return word.starts_with("LM") && digits != word.npos && word.find_first_not_of("0123456789", digits) == word.npos;
}

static bool readBakeryName(Row& row, const Neighbours& neighbours) {
    const size_t last = row.stem.rfind('_');
    if (last == std::string::npos)
        return false;
    const std::string group = row.stem.substr(0, last), suffix = io::lowerCase(row.stem.substr(last + 1));
    const size_t atlasStart = group.rfind('_') + 1;
    const bool hasAtlas = isBakeryAtlas(std::string_view(group).substr(atlasStart));
    const auto has = [&](const char* other) { return neighbours.contains(io::lowerCase(group) + "_" + other); };
    // Floors are named L0, L1 and L2 too.
    const bool harmonics = hasAtlas || has("l1x") || (has("l0") && has("l1") && !has("l2"));
    const bool certain = hasAtlas || has("final") || has("rnm0") || (harmonics && has("l0"));

    // Without a plain lightmap, the first map of light stands for it.
    LayerId layer;
    if ((suffix == "l0" && harmonics) || suffix == "rnm0" || suffix == "rnm1" || suffix == "rnm2") {
        if (has("final") || (suffix != "l0" && (suffix != "rnm0" || has("l0"))))
            layer = {LMC_LIGHT, suffix == "l0" ? "L0" : "RNM" + suffix.substr(3)};
    } else if ((suffix == "l1" && harmonics) || suffix == "l1x" || suffix == "l1y" || suffix == "l1z") {
        layer = layerNamed("L" + suffix.substr(1), row.file);
    } else if (certain && (suffix == "dir" || suffix == "mask")) {
        layer = suffix == "dir" ? LayerId{LMC_DIRECTION} : shadowMaskLayer;
    } else if (suffix != "final") {
        return false;
    }
    row.layer = layer;
    row.atlas = hasAtlas ? group.substr(atlasStart) : "";
    row.stem = hasAtlas ? group.substr(0, atlasStart) : group;
    return true;
}

static void finishBakerySystems(std::vector<SequenceFiles>& systems, const InputOptions&) {
    for (SequenceFiles& files : systems) {
        if (files.profile != &bakeryProfile)
            continue;
        const std::string name = toUtf8(files.firstFile().stem());
        Row row{.file = files.firstFile(), .stem = name};
        // Bakery numbers a group's lightmap as it loads it, whatever the group's name ends in.
        readBakeryName(row, {});
        if (row.atlas.empty() && name.find(files.name.substr(files.name.rfind('_') + 1)) != name.npos)
            files.index.reset();
        if (io::lowerCase(name).ends_with("_rnm0"))
            files.warnings.push_back(
                Text::tr("%1: this is Bakery's RNM mode without a plain lightmap, so RNM0 is the layer irradiance")
                    .arg(files.root));
    }
}

const Profile bakeryProfile{readBakeryName, finishBakerySystems, true};

} // namespace lmc::bakes
