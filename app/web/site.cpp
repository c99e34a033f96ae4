#include "app/web/site.h"

#include "app/report/base64.h"
#include "app/web/site_geometry.h"
#include "codec/core/files.h"
#include "codec/core/platform.h"
#include "codec/io/own_files.h"

#include <nlohmann/json.hpp>

namespace lmc::app {

namespace fs = std::filesystem;

namespace {

using SiteJson = nlohmann::json;

constexpr std::string_view pageName = "index.html", viewerName = "lmc-viewer.js", levelScriptName = "lmc-level.js";

fs::path viewerFolder() {
    if (const char* chosen = std::getenv("LMC_WEB_FOLDER"); chosen && *chosen)
        return chosen;
    return platform::installedData("lmc-studio/web");
}

std::string atlasScriptName(size_t atlas) {
    return "lmc-atlas-" + std::to_string(atlas) + ".js";
}

/// A page that is opened from a disk may run the scripts beside it, but may fetch nothing.
void writeDataScript(const fs::path& path, const SiteJson& data) {
    writeFile(path, asBytes("lmcData(" + data.dump(-1, ' ', true, SiteJson::error_handler_t::replace) + ");\n"));
}

template <class Number>
std::string base64Of(const std::vector<Number>& numbers) {
    return base64({reinterpret_cast<const uint8_t*>(numbers.data()), numbers.size() * sizeof(Number)});
}

SiteJson levelJson(const Site& site, const SiteGeometry& geometry) {
    const SiteJson none = SiteJson::array();
    SiteJson level = {
        {"title", site.title}, {"notes", geometry.warnings}, {"atlases", none}, {"parts", none}, {"viewpoints", none}};
    for (size_t atlas = 0; atlas < site.atlases.size(); ++atlas)
        level["atlases"].push_back({{"name", site.atlases[atlas].system}, {"script", atlasScriptName(atlas)}});
    for (const auto& [atlas, part] : geometry.parts)
        level["parts"].push_back(
            {{"atlas", atlas}, {"vertices", base64Of(part.vertices)}, {"indices", base64Of(part.indices)}});
    for (const scene::Viewpoint& view : site.viewpoints)
        level["viewpoints"].push_back({{"name", view.name},
                                       {"position", {view.position.x, view.position.y, view.position.z}},
                                       {"target", {view.target.x, view.target.y, view.target.z}},
                                       {"hours", view.hours}});
    return level;
}

io::FolderOutput filesOfSite(const fs::path& folder, size_t atlases) {
    io::FolderOutput output{folder, {pageName, viewerName, levelScriptName}, io::Purpose::Export};
    for (size_t atlas = 0; atlas < atlases; ++atlas)
        output.files.emplace_back(atlasScriptName(atlas));
    output.isFromEarlierRelease = [page = folder / pageName](const fs::path& file) {
        return file.filename() != pageName && file.filename() != viewerName
                   ? startsWith(file, "lmcData(")
                   : fs::is_regular_file(page) && asText(readFile(page)).find(viewerName) != std::string_view::npos;
    };
    return output;
}

} // namespace

void requireSiteWritable(const fs::path& folder) {
    for (const std::string_view name : {pageName, viewerName})
        if (!fs::is_regular_file(viewerFolder() / name))
            throw Error(viewerFolder(), Text::tr("this build lacks the web page's script: run ./run web in the "
                                                 "source folder, or install the .deb package"));
    if (fs::exists(folder) && !fs::is_directory(folder))
        throw Error(folder, Text::tr("this is a file, but a web page needs a folder"));
    io::requireOwnFiles(filesOfSite(folder, 0));
}

std::vector<std::string> writeSite(const Site& site, const fs::path& folder, const Progress& progress) {
    requireSiteWritable(folder);
    for (const Site::Atlas& atlas : site.atlases)
        if (&kindOf(atlas.file) != allKinds().front())
            throw Error(Text::tr("a web page shows lightmaps, and %1 is other data").arg(atlas.system));
    const SiteGeometry geometry = geometryOf(site, progress);

    // Cancelling from here on would leave a mixture of two levels.
    progress.check();
    io::writeIntoFolder(filesOfSite(folder, site.atlases.size()), [&] {
        for (size_t atlas = 0; atlas < site.atlases.size(); ++atlas)
            writeDataScript(folder / atlasScriptName(atlas), base64(site.atlases[atlas].file.bytes()));
        writeDataScript(folder / levelScriptName, levelJson(site, geometry));
        for (const std::string_view name : {viewerName, pageName})
            writeFile(folder / name, readFile(viewerFolder() / name));
    });
    for (size_t atlas = site.atlases.size(); startsWith(folder / atlasScriptName(atlas), "lmcData("); ++atlas)
        fs::remove(folder / atlasScriptName(atlas));
    return geometry.warnings;
}

} // namespace lmc::app
