#include "codec/bakes/parts.h"

#include "codec/bakes/readings.h"
#include "codec/core/text.h"
#include "codec/io/tables/text_file.h"

#include <set>

namespace lmc::bakes {

Part partInFolder(const std::filesystem::path& name) {
    const std::string lower = io::lowerCase(toUtf8(name));
    return lower == "lamps" ? Part::Lamp : lower == "states" ? Part::State : Part::Day;
}

/// The depth of the folder lamps or states above a bake's own. Objects that are called so have folders of times.
static std::optional<size_t> depthOfParts(const Row& row) {
    for (size_t depth = 0; depth + 1 < depthOf(row); ++depth)
        if (partInFolder(folderAt(row, depth)) != Part::Day && !lightmap::parseTime(folderAt(row, depth + 1)))
            return depth;
    return std::nullopt;
}

void setPartsAside(Scan& scan) {
    const Rows leads = scan.leads();
    const bool hasDay = std::ranges::any_of(leads, [](const Row* row) { return !depthOfParts(*row); });
    for (Row* row : leads) {
        if (const auto depth = depthOfParts(*row)) {
            if (const Part part = partInFolder(folderAt(*row, *depth)); hasDay || part == Part::Lamp) {
                row->setAside(part, folderAt(*row, *depth + 1));
                row->timeIsFolder = true;
            }
        }
    }
}

/// What the files of one atlas may share from bake to bake, the surest first.
static std::array<std::string, 4> keysOfAtlas(const Row& row) {
    const std::string stem = io::lowerCase(row.stem), bake = io::lowerCase(row.bake);
    std::string bare = stem;
    if (const size_t start = bare.rfind(bake); start != std::string::npos)
        bare.erase(start, bake.size());
    std::erase_if(bare, [](char letter) { return std::string_view("-_. ").find(letter) != std::string_view::npos; });
    return {"system/" + io::lowerCase(row.system),
            row.atlas + "/" + toUtf8(row.file.parent_path().filename()) + "/" + stem, row.atlas + "/" + stem,
            row.atlas + "//" + bare};
}

void attachParts(Scan& scan) {
    // By the folder that holds them: those of one level serve no other.
    std::map<std::string, Rows> levels;
    std::map<std::string, int> imagesOfBake;
    for (Row& row : scan.rows) {
        if (!row.isLead() || row.part == Part::Day)
            continue;
        std::string level;
        for (size_t depth = 0, end = depthOfParts(row).value_or(0); depth < end; ++depth)
            level += folderAt(row, depth) + "/";
        levels[level].push_back(&row);
        ++imagesOfBake[level + row.timeName];
    }
    for (const auto& [level, rows] : levels) {
        std::map<std::string, std::set<std::string>> systems;
        for (const Row* lead : scan.leads()) {
            if (!pathText(lead->file).starts_with(level))
                continue;
            for (const std::string& key : keysOfAtlas(*lead))
                systems[key].insert(lead->system);
            systems[lead->atlas].insert(lead->system);
        }
        const bool hasDay = !systems.empty();
        for (Row* row : rows) {
            const bool isAlone = imagesOfBake[level + row->timeName] == 1;
            std::vector<std::string> keys;
            std::ranges::copy(keysOfAtlas(*row), std::back_inserter(keys));
            if (isAlone || !row->atlas.empty())
                keys.push_back(row->atlas);
            const auto key =
                std::ranges::find_if(keys, [&](const std::string& each) { return systems[each].size() == 1; });
            if (key != keys.end())
                row->system = *systems[*key].begin();
            else if (hasDay)
                row->leaveOut(Text::tr("the bakes of the day have no such image"));
            else if (row->system.empty())
                row->system = !row->atlas.empty() ? row->atlas : isAlone ? scan.rootName : row->stem;
        }
    }
}

} // namespace lmc::bakes
