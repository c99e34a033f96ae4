#include "codec/bakes/time_folders.h"

#include "codec/bakes/frame_name.h"
#include "codec/io/folders.h"
#include "codec/io/images/image_file.h"
#include "codec/io/tables/text_file.h"

#include <map>
#include <regex>

namespace lmc::bakes {

using namespace io;

namespace fs = std::filesystem;
using lightmap::Role;

namespace {

using AtlasLayer = std::pair<std::string, Role>;

std::optional<AtlasLayer> atlasLayerOf(const fs::path& file) {
    static const std::regex unity("lightmap-(.*)_comp_(light|dir)"), bakery(".*_(LM[A-Z]*[0-9]+)_(final|dir)");
    const std::string stem = toUtf8(file.stem()), lower = lowerCase(stem);
    std::smatch match;
    const bool fromUnity = std::regex_match(lower, match, unity);
    if (!isImageFile(file) || !(fromUnity || std::regex_match(stem, match, bakery)))
        return std::nullopt;
    return AtlasLayer((fromUnity ? unityPrefix : "") + match.str(1),
                      match[2] == "dir" ? Role::Direction : Role::Irradiance);
}

/// Of one atlas in two formats, the first is taken. An atlas under two names shows that this is not one time of day.
std::map<AtlasLayer, fs::path> atlasesIn(const fs::path& folder) {
    std::map<AtlasLayer, fs::path> atlases;
    for (const fs::path& file : hasEntries(folder) ? listFolder(folder) : std::vector<fs::path>())
        if (const auto layer = atlasLayerOf(file);
            layer && atlases.emplace(*layer, file).first->second.stem() != file.stem())
            return {};
    return atlases;
}

std::optional<double> hoursOfFolder(const fs::path& folder, bool digitsAreTime) {
    return FrameName(toUtf8(folder.filename()), digitsAreTime).hours;
}

void sortByHours(std::vector<FrameFile>& frames) {
    if (std::ranges::all_of(frames, [](const FrameFile& frame) { return frame.hours.has_value(); }))
        std::ranges::stable_sort(frames, {}, &FrameFile::hours);
}

} // namespace

std::optional<std::string> atlasOf(const fs::path& file) {
    const auto layer = atlasLayerOf(file);
    return layer ? std::optional(layer->first) : std::nullopt;
}

std::vector<SequenceFiles> findAtlases(const fs::path& root, std::vector<fs::path> folders, bool digitsAreTime) {
    std::map<fs::path, std::map<AtlasLayer, fs::path>> byFolder;
    std::map<std::string, std::map<Role, fs::path>, decltype(&naturalLess)> usualNames(naturalLess);
    std::vector<std::string> bare;
    for (const fs::path& folder : folders) {
        for (const auto& [layer, file] : byFolder[folder] = atlasesIn(folder))
            usualNames[layer.first].try_emplace(layer.second, file.filename());
        if (byFolder[folder].empty())
            bare.push_back(toUtf8(folder.filename()));
    }
    std::erase_if(folders, [&](const fs::path& folder) { return byFolder[folder].empty(); });
    sortByPartOfDay(folders);

    std::vector<SequenceFiles> systems;
    for (auto& [name, layers] : usualNames) {
        SequenceFiles& files = systems.emplace_back(SequenceFiles{name});
        layers.try_emplace(Role::Irradiance, name + (name.starts_with(unityPrefix) ? "_comp_light.exr" : "_final.hdr"));
        for (const auto& [role, usualName] : layers) {
            std::vector<FrameFile>& frames = files.layers.emplace_back(LayerFiles{role}).frames;
            for (const fs::path& folder : folders)
                frames.push_back({.path = byFolder[folder].try_emplace({name, role}, folder / usualName).first->second,
                                  .hours = hoursOfFolder(folder, digitsAreTime)});
            sortByHours(frames);
        }
        if (!bare.empty())
            files.warnings.push_back(
                Text::tr("%1: these folders cannot be read or hold no lightmaps, and were left out: %2")
                    .arg(root, listed(bare)));
    }
    return systems;
}

std::optional<SequenceFiles> joinTimeFolders(std::vector<SequenceFiles> systems, bool digitsAreTime) {
    if (systems.size() < 2)
        return std::nullopt;
    SequenceFiles day;
    for (const LayerFiles& layer : systems[0].layers)
        day.layers.push_back({layer.role});
    for (SequenceFiles& system : systems) {
        const auto hours = hoursOfFolder(system.layers[0].frames[0].path.parent_path(), digitsAreTime);
        if (!hours || !std::ranges::equal(system.layers, day.layers, {}, &LayerFiles::role, &LayerFiles::role))
            return std::nullopt;
        for (size_t layer = 0; layer < day.layers.size(); ++layer) {
            if (system.layers[layer].frames.size() != 1)
                return std::nullopt;
            day.layers[layer].frames.push_back({.path = system.layers[layer].frames[0].path, .hours = hours});
        }
        std::ranges::move(system.warnings, std::back_inserter(day.warnings));
    }
    for (LayerFiles& layer : day.layers)
        sortByHours(layer.frames);
    return day;
}

} // namespace lmc::bakes
