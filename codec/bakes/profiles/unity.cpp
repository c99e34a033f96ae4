// Unity's Progressive Lightmapper: Lightmap-0_comp_light, _comp_dir and _comp_shadowmask.
#include "codec/bakes/profiles/profile.h"

#include "codec/core/text.h"
#include "codec/io/tables/text_file.h"

namespace lmc::bakes {

static bool readUnityName(Row& row, const Neighbours&) {
    constexpr std::string_view prefix = "lightmap-", infix = "_comp_";
    const std::string lower = io::lowerCase(row.stem);
    const size_t middle = lower.rfind(infix), start = lower.rfind(prefix, middle);
    if (middle == std::string::npos || start == std::string::npos)
        return false;
    const std::pair<std::string_view, LayerId> layers[] = {
        {"light", {}}, {"dir", {LMC_DIRECTION}}, {"shadowmask", shadowMaskLayer}};
    for (const auto& [word, layer] : layers) {
        if (lower.compare(middle + infix.size(), word.size(), word) != 0)
            continue;
        row.layer = layer;
        row.atlas = "Lightmap-" + lower.substr(start + prefix.size(), middle - start - prefix.size());
        row.stem.erase(start, middle + infix.size() + word.size() - start);
        return true;
    }
    return false;
}

static void remarkOnUnityPacking(std::vector<SequenceFiles>& systems, const InputOptions& options) {
    for (SequenceFiles& files : systems)
        if (files.profile == &unityProfile && io::isIntegerFormat(files.firstFile()) &&
            options.encoding.kind == io::LightEncoding::Kind::AsTagged)
            files.warnings.push_back(
                Text::tr("%1: its 8-bit lightmaps are read as plain colours; if Unity packed them, use "
                         "--colour unity-rgbm or --colour dldr")
                    .arg(files.root));
}

const Profile unityProfile{readUnityName, remarkOnUnityPacking, true, true};

} // namespace lmc::bakes
