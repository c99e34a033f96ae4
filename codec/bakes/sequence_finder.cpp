#include "codec/bakes/sequence_finder.h"

#include "codec/bakes/frame_name.h"
#include "codec/bakes/time_folders.h"
#include "codec/core/files.h"
#include "codec/core/text.h"
#include "codec/io/folders.h"
#include "codec/io/images/image_file.h"
#include "codec/io/tables/text_file.h"

#include <functional>
#include <map>
#include <set>

namespace lmc::bakes {

using namespace io;

namespace fs = std::filesystem;
using lightmap::Role;

namespace {

/// Files whose names differ only in a frame number or a time.
struct Series {
    Role role;
    std::string pattern;
    std::vector<FrameFile> frames;
    /// Images that are named like reflection probes or position maps.
    bool setAside = false;

    std::string firstName() const { return toUtf8(frames[0].path.filename()); }
    bool holds(const fs::path& file) const {
        return std::ranges::any_of(frames,
                                   [&](const FrameFile& frame) { return frame.path.filename() == file.filename(); });
    }
};

bool isThumbnail(const Series& series) {
    return std::ranges::any_of(std::array{"thumb", "preview", "screenshot", "shadowmask"},
                               [&](const char* word) { return series.pattern.find(word) != std::string::npos; });
}

bool namesPositions(const FrameName& name) {
    return name.pattern.find("position") != std::string::npos;
}

std::vector<Series> seriesIn(const fs::path& folder, bool digitsAreTime) {
    std::map<std::string, std::vector<std::pair<fs::path, FrameName>>> byPattern;
    for (const fs::path& path : listFolder(folder)) {
        const std::string extension = extensionOf(path);
        const bool table = extension == ".csv" || extension == ".npy";
        if ((!table && !isImageFile(path)) || fs::is_directory(path))
            continue;
        FrameName name(toUtf8(path.stem()), digitsAreTime);
        if (!table || (name.role == Role::Probes && !namesPositions(name)))
            byPattern[name.pattern + (extension == ".jpeg" ? ".jpg" : extension)].emplace_back(path, std::move(name));
    }
    std::vector<Series> all;
    for (const auto& [pattern, files] : byPattern) {
        // The last number that varies counts the frames, unless a time does. Any other parts one series from another.
        const FrameName& first = files[0].second;
        std::optional<size_t> place;
        for (size_t i = 0; i < first.numbers.size(); ++i)
            if (std::ranges::any_of(files,
                                    [&](const auto& file) { return file.second.numbers[i] != first.numbers[i]; }))
                place = i;
        if (!place && !first.numbers.empty())
            place = first.numbers.size() - 1;
        // A time that all the names share, as in day_24h_0001, tells no frame's time.
        const bool timed =
            first.hours &&
            (first.numbers.empty() || files.size() == 1 ||
             std::ranges::any_of(files, [&](const auto& file) { return file.second.hours != first.hours; }));
        std::map<std::vector<int64_t>, std::vector<FrameFile>> parts;
        for (const auto& [path, name] : files) {
            std::vector<int64_t> others = name.numbers;
            const auto number = place ? std::optional(std::exchange(others[*place], 0)) : std::nullopt;
            parts[others].push_back(
                {path, timed ? std::nullopt : number, place.value_or(0), timed ? name.hours : std::nullopt});
        }
        for (auto& [others, frames] : parts) {
            std::ranges::stable_sort(frames, {},
                                     [](const FrameFile& frame) { return std::pair(frame.hours, frame.number); });
            const bool aside = isImageFile(frames[0].path) && (first.role == Role::Probes || namesPositions(first));
            all.push_back({aside && first.role == Role::Probes ? Role::Irradiance : first.role, pattern,
                           std::move(frames), aside});
        }
    }
    return all;
}

/// Keeps the series that pass a test, if any do.
template <class Test>
void prefer(std::vector<Series>& candidates, Test test) {
    if (std::ranges::any_of(candidates, test))
        std::erase_if(candidates, std::not_fn(test));
}

size_t sharedStart(const std::string& a, const std::string& b) {
    return size_t(std::ranges::mismatch(a, b).in1 - a.begin());
}

std::optional<Series> chooseSeries(std::vector<Series> candidates, Role role, const fs::path& input,
                                   SequenceFiles& files) {
    std::erase_if(candidates, [&](const Series& series) { return series.role != role || series.setAside; });
    prefer(candidates, [&](const Series& series) { return series.holds(input); });
    prefer(candidates, std::not_fn(isThumbnail));
    const std::vector<Series> plausible = candidates;
    if (role == Role::Irradiance) {
        prefer(candidates, [](const Series& series) {
            return series.pattern.starts_with("irradiance") && series.frames.size() > 1;
        });
        prefer(candidates, [](const Series& series) { return series.frames.size() > 1; });
        prefer(candidates, [](const Series& series) {
            return !series.pattern.ends_with(".png") && !series.pattern.ends_with(".jpg");
        });
    } else if (!candidates.empty()) {
        const std::string lead = toUtf8(files.layers[0].frames[0].path.filename());
        const auto likeness = [&](const Series& series) { return sharedStart(series.firstName(), lead); };
        const size_t best = likeness(std::ranges::max(candidates, {}, likeness));
        prefer(candidates, [&](const Series& series) { return likeness(series) == best; });
    }
    if (candidates.empty())
        return std::nullopt;

    std::vector<std::string> names, others;
    names.reserve(candidates.size());
    for (const Series& series : candidates)
        names.push_back(series.firstName());
    for (const Series& series : plausible)
        if (!std::ranges::count(names, series.firstName()))
            others.push_back(series.firstName());
    if (!others.empty() && role == Role::Irradiance)
        files.warnings.push_back(
            Text::tr("%1: these are not part of the sequence and were left out: %2").arg(input, listed(others)));
    if (candidates.size() == 1)
        return candidates[0];
    if (std::ranges::any_of(candidates, [](const Series& series) { return series.frames.size() > 1; }))
        throw Error(input,
                    Text::tr("there are several sequences here, starting with %1: open a frame of the one you want, "
                             "give each a folder, or use --times hhmm if the names hold times such as 06-30")
                        .arg(listed(names)));

    // Bakes with names of their own, such as day.exr and night.exr.
    std::ranges::sort(names, naturalLess);
    std::vector<fs::path> paths;
    paths.reserve(names.size());
    for (const std::string& name : names)
        paths.push_back(candidates[0].frames[0].path.parent_path() / pathFromUtf8(name));
    sortByPartOfDay(paths);
    Series joined{role};
    for (const fs::path& path : paths)
        joined.frames.push_back({path});
    return joined;
}

/// Light may be named probe_room or Diffuse_Dir. Such images are taken for it if they are asked for, or all there is.
void admitOtherNames(std::vector<Series>& all, const fs::path& input, SequenceFiles& files) {
    const auto isLight = [](const Series& series) { return series.role == Role::Irradiance && !series.setAside; };
    const bool hasLight = std::ranges::any_of(all, isLight);
    for (Series& series : all)
        series.setAside = series.setAside && hasLight && !series.holds(input);
    if (std::ranges::any_of(all, isLight))
        return;
    for (Series& series : all) {
        if (!lightmap::isDirection(series.role))
            continue;
        series.role = Role::Irradiance;
        files.warnings = {
            Text::tr("%1: it is named as a direction map, but has no irradiance beside it, so it is read as irradiance")
                .arg(series.frames[0].path)};
    }
}

/// Files that look as if they belonged to the sequence.
void reportUnread(const fs::path& folder, bool digitsAreTime, SequenceFiles& files) {
    constexpr std::string_view otherImages[] = {".tif", ".tiff", ".tx", ".bmp", ".psd", ".webp", ".ktx"};
    const std::vector<FrameFile>& frames = files.layers[0].frames;
    const auto patternOf = [&](const fs::path& path) { return FrameName(toUtf8(path.stem()), digitsAreTime).pattern; };
    std::set<fs::path> stems;
    for (const FrameFile& frame : frames)
        stems.insert(frame.path.stem());
    std::vector<std::string> images;
    for (const fs::path& path : listFolder(folder)) {
        const std::string extension = extensionOf(path);
        if (std::ranges::count(otherImages, extension) && !stems.contains(path.stem()) &&
            patternOf(path) == patternOf(frames[0].path))
            images.push_back(toUtf8(path.filename()));
        if (extension == ".npy" && files.layers.back().role != Role::Probes)
            files.warnings.push_back(Text::tr("%1: it was left out: if it holds probes, name it probes.npy").arg(path));
    }
    if (!images.empty())
        files.warnings.push_back(Text::tr("%1: these are in a format that cannot be read, and were left out: %2")
                                     .arg(folder, listed(images)));
}

void addCompanions(const fs::path& folder, SequenceFiles& files) {
    for (const fs::path& path : listFolder(folder)) {
        const std::string name = lowerCase(toUtf8(path.filename()));
        if (name == "times.csv")
            files.times = path;
        else if (name == "probe-positions.csv")
            files.probePositions = path;
        else if (name == "scene.obj" || name == "scene.gltf" || name == "scene.glb")
            files.mesh = path;
    }
}

std::string folderName(const fs::path& folder) {
    return toUtf8((fs::absolute(folder) / "").lexically_normal().parent_path().filename());
}

enum class Names { Usual, Any };

std::optional<SequenceFiles> findFlat(const fs::path& folder, const fs::path& input, bool digitsAreTime, Names names) {
    std::vector<Series> series = seriesIn(folder, digitsAreTime);
    SequenceFiles files{folderName(folder)};
    if (names == Names::Any)
        admitOtherNames(series, input, files);
    for (const Role role : {Role::Irradiance, Role::Direction, Role::DirectionRed, Role::DirectionGreen,
                            Role::DirectionBlue, Role::Probes}) {
        if (auto chosen = chooseSeries(series, role, input, files))
            files.layers.push_back({role, std::move(chosen->frames)});
        if (files.layers.empty())
            return std::nullopt;
    }
    addCompanions(folder, files);
    reportUnread(folder, digitsAreTime, files);
    return files;
}

std::vector<fs::path> subfoldersOf(const fs::path& folder) {
    std::vector<fs::path> folders = listFolder(folder);
    std::erase_if(folders, [](const fs::path& path) {
        std::error_code ignored;
        return !fs::is_directory(path, ignored);
    });
    return folders;
}

std::vector<SequenceFiles> findAtlasesWithCompanions(const fs::path& root, const std::vector<fs::path>& folders,
                                                     bool digitsAreTime) {
    std::vector<SequenceFiles> systems = findAtlases(root, folders, digitsAreTime);
    for (SequenceFiles& files : systems)
        addCompanions(root, files);
    return systems;
}

/// Beside such frames, a file that is named as Bakery's atlases are is a stray.
bool holdsOwnSequence(const fs::path& folder, bool digitsAreTime) {
    return std::ranges::any_of(seriesIn(folder, digitsAreTime), [](const Series& series) {
        return series.role == Role::Irradiance && series.frames.size() > 1 && !series.setAside &&
               !isThumbnail(series) && series.pattern.find("_lm") == std::string::npos;
    });
}

std::vector<SequenceFiles> findInFolder(const fs::path& folder, bool digitsAreTime) {
    const std::vector<fs::path> subfolders = subfoldersOf(folder);
    for (const std::vector<fs::path>& times : {std::vector{folder / ""}, subfolders})
        if (auto systems = findAtlasesWithCompanions(folder, times, digitsAreTime);
            !systems.empty() && (systems[0].name.starts_with(unityPrefix) || !holdsOwnSequence(folder, digitsAreTime)))
            return systems;
    if (auto flat = findFlat(folder, folder, digitsAreTime, Names::Usual))
        return {std::move(*flat)};

    std::vector<SequenceFiles> systems;
    for (const fs::path& subfolder : subfolders)
        if (auto files =
                hasEntries(subfolder) ? findFlat(subfolder, subfolder, digitsAreTime, Names::Usual) : std::nullopt)
            systems.push_back(std::move(*files));
    if (auto day = joinTimeFolders(systems, digitsAreTime)) {
        day->name = folderName(folder);
        addCompanions(folder, *day);
        return {std::move(*day)};
    }
    if (auto flat = systems.empty() ? findFlat(folder, folder, digitsAreTime, Names::Any) : std::nullopt)
        return {std::move(*flat)};
    return systems;
}

/// The system of an atlas, with the same atlas in the folders beside its own.
std::optional<SequenceFiles> findAroundAtlas(const fs::path& folder, const std::string& atlas, bool digitsAreTime) {
    if (findAtlases(folder, {folder / ""}, digitsAreTime).empty())
        return std::nullopt;
    const fs::path root = fs::absolute(folder / "..").lexically_normal();
    for (SequenceFiles& files : findAtlasesWithCompanions(root, subfoldersOf(root), digitsAreTime)) {
        // A lone bake may lie among any folders.
        if (files.layers[0].frames.size() == 1)
            files.warnings.clear();
        if (files.name == atlas)
            return std::move(files);
    }
    return std::nullopt;
}

} // namespace

std::vector<fs::path> SequenceFiles::all() const {
    std::vector<fs::path> paths{times, probePositions, mesh};
    std::erase(paths, fs::path());
    for (const LayerFiles& layer : layers)
        for (const FrameFile& frame : layer.frames)
            paths.push_back(frame.path);
    return paths;
}

std::vector<SequenceFiles> findSequences(const fs::path& input, const Settings& settings) {
    const bool digitsAreTime = settings.text("times") == "hhmm";
    if (fs::is_directory(input)) {
        std::vector<SequenceFiles> systems = findInFolder(input, digitsAreTime);
        if (systems.empty())
            throw Error(
                input,
                Text::tr("the folder holds no lightmap frames in OpenEXR, Radiance, PFM, PNG, TGA, JPEG, KTX2 or DDS"));
        return systems;
    }
    fileSize(input);
    if (!isImageFile(input))
        throw Error(input, Text::tr("this is neither a folder of frames nor a file of a format that can be read"));
    if (!settings.enabled("single")) {
        const fs::path folder = input.has_parent_path() ? input.parent_path() : ".";
        const auto atlas = atlasOf(input);
        if (auto files = atlas ? findAroundAtlas(folder, *atlas, digitsAreTime) : std::nullopt)
            return {std::move(*files)};
        if (auto files = findFlat(folder, input, digitsAreTime, Names::Any))
            return {std::move(*files)};
    }
    return {{toUtf8(input.stem()), {{Role::Irradiance, {{input}}}}}};
}

} // namespace lmc::bakes
