// The names of Unity's Progressive Lightmapper.
#include "codec/bakes/conventions.h"

#include "codec/io/tables/text_file.h"

namespace lmc::bakes {

bool readUnityName(Row& row) {
    constexpr std::string_view prefix = "lightmap-", infix = "_comp_";
    const std::string lower = io::lowerCase(row.stem);
    const size_t middle = lower.rfind(infix), start = lower.rfind(prefix, middle);
    if (middle == std::string::npos || start == std::string::npos)
        return false;
    const std::pair<std::string_view, LayerId> layers[] = {
        {"light", {}}, {"dir", {lightmap::Role::Direction}}, {"shadowmask", shadowMaskLayer}};
    for (const auto& [word, layer] : layers) {
        if (lower.compare(middle + infix.size(), word.size(), word) != 0)
            continue;
        row.baker = Baker::Unity;
        row.layer = layer;
        row.atlas = "Lightmap-" + lower.substr(start + prefix.size(), middle - start - prefix.size());
        row.stem.erase(start, middle + infix.size() + word.size() - start);
        return true;
    }
    return false;
}

} // namespace lmc::bakes
