#include "codec/bakes/listing.h"

#include "codec/bakes/parts.h"
#include "codec/bakes/profiles/profile.h"
#include "codec/bakes/readings.h"
#include "codec/core/files.h"
#include "codec/io/folders.h"
#include "codec/io/tables/text_file.h"

namespace lmc::bakes {

namespace fs = std::filesystem;

namespace {

std::string folderName(const fs::path& folder) {
    return toUtf8((fs::absolute(folder) / "").lexically_normal().parent_path().filename());
}

void addFile(Scan& scan, const fs::path& file) {
    constexpr std::string_view otherImages[] = {".tif",  ".tiff", ".tx",  ".bmp", ".psd",
                                                ".avif", ".ktx",  ".gif", ".dpx"};
    const std::string extension = io::extensionOf(file), name = io::lowerCase(toUtf8(file.stem()));
    const bool probes = name.find("position") == std::string::npos &&
                        (extension == ".npy" || (extension == ".csv" && name.find("probe") != std::string::npos));
    if (probes || io::isImageFile(file))
        scan.rows.push_back({file});
    else if (std::ranges::count(otherImages, extension))
        scan.rows.push_back({.file = file, .unused = Text::tr("its format cannot be read")});
}

struct FollowedLinks {
    /// By where a link leads, the folder in which that was first met.
    std::map<fs::path, fs::path> homes;
    std::vector<std::string> passedOver;
};

bool isWithin(const fs::path& path, const fs::path& folder) {
    return std::mismatch(folder.begin(), folder.end(), path.begin(), path.end()).first == folder.end();
}

/// Each real folder is listed once. Only a link beside it, as from 18h00 to 06h00, lists it again, and then without the
/// links inside it, for which `links` is null.
void addFolder(Scan& scan, const fs::path& folder, bool withSubfolders, FollowedLinks* links = nullptr) {
    std::error_code ignored;
    std::vector<fs::path> subfolders;
    for (const fs::path& path : io::listFolder(folder.empty() ? scan.root : scan.root / folder)) {
        if (!fs::is_directory(path, ignored))
            addFile(scan, folder / path.filename());
        else if (withSubfolders)
            subfolders.push_back(folder / path.filename());
    }
    for (const fs::path& subfolder : subfolders) {
        bool isRepeat = false;
        if (fs::is_symlink(scan.root / subfolder, ignored)) {
            const fs::path target = fs::canonical(scan.root / subfolder, ignored),
                           root = fs::canonical(scan.root, ignored), here = fs::canonical(scan.root / folder, ignored);
            if (!links || isWithin(root, target) || isWithin(here, target))
                continue;
            const bool isInside = isWithin(target, root);
            const auto [first, isNew] = links->homes.emplace(target, isInside ? target.parent_path() : here);
            isRepeat = isInside || !isNew;
            if (first->second != here) {
                links->passedOver.push_back(pathText(subfolder));
                continue;
            }
        }
        scan.folders.push_back(subfolder);
        std::error_code error;
        if (const fs::directory_iterator entries(scan.root / subfolder, error); error)
            scan.warnings.push_back(
                Error(scan.root / subfolder, Text::tr("cannot be read: %1").arg(error.message())).what());
        else
            addFolder(scan, subfolder, true, isRepeat ? nullptr : links);
    }
}

Rows namedLeads(std::vector<Row>& rows) {
    Rows leads;
    for (Row& row : rows) {
        if (row.isUsed())
            readName(row, {});
        if (row.isLead())
            leads.push_back(&row);
    }
    return leads;
}

/// The frame's folder and those beside it that are other times of the same day, or nothing.
std::optional<Scan> listTimeFolders(const Scan& own, Digits digits) {
    Row opened{own.focus};
    readName(opened, {});
    std::vector<Row> ownRows = own.rows;
    const Rows ownLeads = namedLeads(ownRows);
    const std::vector<Reading> inside = readingsOfNames(ownLeads, digits);
    const bool ofBaker = !opened.atlas.empty();
    const auto isTime = [&](const std::string& name) { return timesInNames({name}, digits).cue >= Cue::PartsOfDay; };
    const auto isNumber = [](const std::string& name) { return name.size() <= 4 && parseNumber(name).has_value(); };
    if ((!ofBaker && !isTime(own.rootName) && !isNumber(own.rootName)) ||
        (!inside.empty() && inside[0].cue >= Cue::PaddedNumbers))
        return std::nullopt;
    const fs::path parent = (own.root / "..").lexically_normal();
    Scan all{.root = parent.has_filename() ? parent : parent.parent_path()};
    all.rootName = folderName(all.root);
    all.focus = pathFromUtf8(own.rootName) / own.focus;
    size_t folders = 0;
    for (const fs::path& folder : io::hasEntries(all.root) ? io::listFolder(all.root) : std::vector<fs::path>()) {
        const std::string name = toUtf8(folder.filename());
        if ((!ofBaker && !isTime(name) && !isNumber(name)) || !io::hasEntries(folder))
            continue;
        Scan one{.root = all.root};
        addFolder(one, folder.filename(), false);
        std::vector<Row> rows = one.rows;
        if (std::ranges::none_of(namedLeads(rows), [&](const Row* row) { return row->atlas.empty() != ofBaker; }))
            continue;
        std::ranges::move(one.rows, std::back_inserter(all.rows));
        ++folders;
    }
    return folders > 1 && std::ranges::count(all.rows, all.focus, &Row::file) ? std::optional(all) : std::nullopt;
}

} // namespace

Scan listFiles(const fs::path& input, const InputOptions& options) {
    if (fs::is_directory(input)) {
        Scan scan{input, folderName(input)};
        FollowedLinks links;
        addFolder(scan, "", true, &links);
        if (!links.passedOver.empty())
            scan.warnings.push_back(
                Text::tr("%1: these links lead to folders that are listed already, and were passed over: %2")
                    .arg(input, io::listed(links.passedOver)));
        return scan;
    }
    fileSize(input);
    if (!io::isImageFile(input))
        throw Error(input, Text::tr("this is neither a folder of frames nor a file of a format that can be read"));
    Scan scan{.root = input.has_parent_path() ? input.parent_path() : ".", .focus = input.filename()};
    scan.rootName = folderName(scan.root);
    if (!options.single)
        addFolder(scan, "", false);
    if (!std::ranges::count(scan.rows, scan.focus, &Row::file)) {
        scan.rows = {{scan.focus}};
        scan.rootName = toUtf8(input.stem());
        return scan;
    }
    // A pattern or a table starts as far above the frame as it has folders.
    const bool reachesUp = options.pattern.find_first_of("/\\") != std::string::npos ||
                           (options.table && options.table->find(scan.rootName + "/") != std::string::npos);
    if (reachesUp) {
        Scan above = listFiles((scan.root / "..").lexically_normal(), options);
        above.focus = pathFromUtf8(scan.rootName) / scan.focus;
        return above;
    }
    Scan day =
        options.pattern.empty() && !options.table ? listTimeFolders(scan, options.digits()).value_or(scan) : scan;
    for (const fs::path& path : io::listFolder(day.root)) {
        if (partInFolder(path.filename()) != Part::Day && io::hasEntries(path))
            addFolder(day, path.filename(), true);
        else if (day.root != scan.root && !io::isImageFile(path))
            addFile(day, path.filename());
    }
    return day;
}

} // namespace lmc::bakes
