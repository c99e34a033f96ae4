#include "app/level/manifest.h"

#include "codec/core/files.h"
#include "codec/io/own_files.h"
#include "codec/lightmap/store/clip_file.h"
#include "render/scene/atlas_mesh.h"

#include <nlohmann/json.hpp>

namespace lmc::app {

namespace fs = std::filesystem;

namespace {

using ManifestJson = nlohmann::ordered_json;

void addClip(ManifestJson& atlas, const lightmap::Clip& clip) {
    atlas["width"] = clip.tracks[0].shape.width;
    atlas["height"] = clip.tracks[0].shape.height;
    atlas["frames"] = clip.timeline.frames();
    atlas["loops"] = clip.timeline.loops();
    for (const lightmap::LayerShape& layer : clip.shapes())
        atlas["layers"].push_back({{"name", layerName(layer)},
                                   {"role", lightmap::roleName(layer.role)},
                                   {"format", formatName(layer.format)}});
}

std::string pathFrom(const fs::path& folder, const Task& task) {
    const std::u8string path =
        fs::absolute(task.output).lexically_normal().lexically_proximate(folder).generic_u8string();
    return {path.begin(), path.end()};
}

ManifestJson atlasJson(const Task& task, const fs::path& folder) {
    const Container file(fileSource(task.output));
    ManifestJson atlas = {{"file", pathFrom(folder, task)}, {"system", safeName(task.system)}};
    if (const auto index = task.found ? task.found->index : scene::lightmapIndexOf(task.system))
        atlas["index"] = *index;
    if (const auto tile = scene::udimTileOf(task.system))
        atlas["udim"] = *tile;
    atlas["kind"] = kindOf(file).name();
    atlas["bytes"] = file.size();
    if (file.kind() == lightmap::kindTag)
        addClip(atlas, *lightmap::openClip(file));
    return atlas;
}

std::pair<std::string, ManifestTotals> manifestOf(const Level& level, const fs::path& folder) {
    ManifestJson atlases = ManifestJson::array(), missing = atlases, outOfDate = atlases;
    uint64_t bytes = 0;
    for (const Level::Unreadable& entry : level.unreadable)
        missing.push_back(entry.name);
    for (const Task& task : level.tasks) {
        try {
            if (isKnownOutOfDate(task)) {
                outOfDate.push_back(pathFrom(folder, task));
                missing.push_back(safeName(task.system));
                continue;
            }
            atlases.push_back(atlasJson(task, folder));
            bytes += atlases.back()["bytes"].get<uint64_t>();
        } catch (const Error&) {
            missing.push_back(safeName(task.system));
        }
    }
    const ManifestJson json = {{"format", "lmc-manifest"}, {"version", 1},       {"bytes", bytes},
                               {"atlases", atlases},       {"missing", missing}, {"out_of_date", outOfDate}};
    return {json.dump(2, ' ', false, ManifestJson::error_handler_t::replace) + "\n", {bytes, missing.size()}};
}

} // namespace

fs::path manifestPath(const Level& level) {
    std::vector<fs::path> files;
    for (const Task& task : level.tasks)
        files.push_back(task.output);
    for (const Level::Unreadable& entry : level.unreadable)
        files.push_back(entry.folder / "unknown.lmc");
    std::optional<fs::path> common;
    for (const fs::path& file : files) {
        const fs::path folder = fs::absolute(file).lexically_normal().parent_path(), earlier = common.value_or(folder);
        fs::path shared;
        for (auto a = folder.begin(), b = earlier.begin(); a != folder.end() && b != earlier.end() && *a == *b;
             ++a, ++b)
            shared /= *a;
        // Outputs on several drives, or with only the root in common, leave it with the first.
        common = shared.has_relative_path() ? shared : earlier;
    }
    return common.value_or(fs::path()) / "lmc-manifest.json";
}

void requireManifestWritable(const Level& level) {
    const fs::path path = manifestPath(level);
    if (fs::is_regular_file(path) && fileSize(path) > 0 &&
        asText(readFile(path)).find("\"lmc-manifest\"") == std::string_view::npos)
        io::throwForeignFile(path);
    for (const Task& task : level.tasks)
        if (const std::string name = pathFrom(path.parent_path(), task); name != safeName(name))
            throw Error(task.output, Text::tr("the manifest cannot hold this name, which has a control character or is "
                                              "not UTF-8: choose another"));
}

ManifestTotals writeManifest(const Level& level) {
    requireManifestWritable(level);
    const fs::path path = manifestPath(level);
    // Another process may finish a file between the look and the write. Whoever writes last looks again.
    constexpr int mostRounds = 20;
    for (int round = 0;; ++round) {
        const auto [text, totals] = manifestOf(level, path.parent_path());
        const bool exists = fs::is_regular_file(path);
        if (round == mostRounds || (exists ? asText(readFile(path)) == text : totals.bytes == 0))
            return totals;
        writeFile(path, asBytes(text));
    }
}

} // namespace lmc::app
