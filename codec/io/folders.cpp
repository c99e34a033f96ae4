#include "codec/io/folders.h"

#include "codec/core/error.h"
#include "codec/io/tables/text_file.h"

#include <algorithm>

namespace lmc::io {

namespace fs = std::filesystem;

std::vector<fs::path> listFolder(const fs::path& folder) {
    std::error_code error;
    std::vector<std::string> names;
    for (fs::directory_iterator entry(folder, error), end; !error && entry != end; entry.increment(error))
        if (std::string name = toUtf8(entry->path().filename()); !name.starts_with('.') && name != "__MACOSX")
            names.push_back(std::move(name));
    if (error)
        throw Error(folder, Text::tr("cannot be read: %1").arg(error.message()));
    std::ranges::sort(names, naturalLess);
    std::vector<fs::path> paths;
    paths.reserve(names.size());
    for (const std::string& name : names)
        paths.push_back(folder / pathFromUtf8(name));
    return paths;
}

bool hasEntries(const fs::path& folder) {
    std::error_code ignored;
    return fs::directory_iterator(folder, ignored) != fs::directory_iterator();
}

} // namespace lmc::io
