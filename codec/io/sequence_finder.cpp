#include "codec/io/sequence_finder.h"

#include "codec/core/files.h"
#include "codec/core/text.h"
#include "codec/io/frame_name.h"
#include "codec/io/image_file.h"
#include "codec/io/text_file.h"

#include <functional>
#include <map>

namespace lmc::io {

namespace fs = std::filesystem;
using lightmap::Role;

namespace {

/// Files whose names differ only in a frame number or a time.
struct Series {
    Role role;
    std::string pattern;
    std::vector<FrameFile> frames;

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

std::vector<Series> seriesIn(const fs::path& folder, bool digitsAreTime) {
    std::map<std::string, std::vector<std::pair<fs::path, FrameName>>> byPattern;
    for (const fs::path& path : listFolder(folder)) {
        const std::string extension = extensionOf(path);
        const bool table = extension == ".csv" || extension == ".npy";
        if ((!table && !isImageFile(path)) || fs::is_directory(path))
            continue;
        FrameName name(toUtf8(path.stem()), digitsAreTime);
        if (table == (name.role == Role::Probes) && name.pattern.find("position") == std::string::npos)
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
        std::map<std::vector<int64_t>, std::vector<FrameFile>> parts;
        for (const auto& [path, name] : files) {
            std::vector<int64_t> others = name.numbers;
            const auto number = place ? std::optional(std::exchange(others[*place], 0)) : std::nullopt;
            parts[others].push_back({path, name.hours ? std::nullopt : number, place.value_or(0), name.hours});
        }
        for (auto& [others, frames] : parts) {
            std::ranges::stable_sort(frames, {},
                                     [](const FrameFile& frame) { return std::pair(frame.hours, frame.number); });
            all.push_back({first.role, pattern, std::move(frames)});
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
    std::erase_if(candidates, [&](const Series& series) { return series.role != role; });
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
        throw Error(input, Text::tr("there are several sequences here, starting with %1: open a frame of the one you "
                                    "want, or give each a folder")
                               .arg(listed(names)));

    // Bakes with names of their own, such as day.exr and night.exr.
    std::ranges::sort(names, naturalLess);
    Series joined{role};
    for (const std::string& name : names)
        joined.frames.push_back({candidates[0].frames[0].path.parent_path() / pathFromUtf8(name)});
    if (role == Role::Irradiance)
        files.warnings.push_back(
            Text::tr("%1: the frames have no numbers, so they are taken in this order: %2").arg(input, listed(names)));
    return joined;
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

std::optional<SequenceFiles> findFlat(const fs::path& folder, const fs::path& input, bool digitsAreTime) {
    const std::vector<Series> series = seriesIn(folder, digitsAreTime);
    SequenceFiles files{folderName(folder)};
    for (const Role role : {Role::Irradiance, Role::Direction, Role::DirectionRed, Role::DirectionGreen,
                            Role::DirectionBlue, Role::Probes}) {
        if (auto chosen = chooseSeries(series, role, input, files))
            files.layers.push_back({role, std::move(chosen->frames)});
        if (files.layers.empty())
            return std::nullopt;
    }
    addCompanions(folder, files);
    return files;
}

/// "Lightmap-3" and the layer, of a file that Unity baked.
std::optional<std::pair<std::string, Role>> unityName(const fs::path& path) {
    const std::string stem = toUtf8(path.stem()), lower = lowerCase(stem);
    if (!isImageFile(path) || !lower.starts_with("lightmap-") ||
        !(lower.ends_with("_comp_light") || lower.ends_with("_comp_dir")))
        return std::nullopt;
    return std::pair("Lightmap-" + lower.substr(9, lower.rfind("_comp_") - 9),
                     lower.ends_with("dir") ? Role::Direction : Role::Irradiance);
}

/// Each of `folders` that has Unity's files is one time of day.
std::vector<SequenceFiles> findUnity(const fs::path& root, const std::vector<fs::path>& folders, bool digitsAreTime) {
    std::map<std::string, std::map<Role, std::vector<FrameFile>>, decltype(&naturalLess)> systems(naturalLess);
    std::vector<fs::path> times;
    for (const fs::path& folder : folders) {
        for (const fs::path& path : listFolder(folder)) {
            if (const auto name = unityName(path)) {
                systems[name->first][name->second].push_back(
                    {path, {}, 0, FrameName(toUtf8(folder.filename()), digitsAreTime).hours});
                if (times.empty() || times.back() != folder)
                    times.push_back(folder);
            }
        }
    }
    std::vector<SequenceFiles> result;
    for (auto& [name, layers] : systems) {
        SequenceFiles files{name};
        layers.try_emplace(Role::Irradiance);
        for (auto& [role, frames] : layers) {
            for (size_t i = 0; i < times.size(); ++i)
                if (i == frames.size() || frames[i].path != times[i] / frames[i].path.filename())
                    frames.insert(
                        frames.begin() + std::ptrdiff_t(i),
                        {times[i] / (name + (role == Role::Direction ? "_comp_dir.png" : "_comp_light.exr"))});
            if (std::ranges::all_of(frames, [](const FrameFile& frame) { return frame.hours.has_value(); }))
                std::ranges::stable_sort(frames, {}, &FrameFile::hours);
            files.layers.push_back({role, std::move(frames)});
        }
        addCompanions(root, files);
        result.push_back(std::move(files));
    }
    return result;
}

std::vector<fs::path> subfoldersOf(const fs::path& folder) {
    std::vector<fs::path> folders = listFolder(folder);
    std::erase_if(folders, [](const fs::path& path) {
        std::error_code error;
        return fs::directory_iterator(path, error) == fs::directory_iterator();
    });
    return folders;
}

std::vector<SequenceFiles> findInFolder(const fs::path& folder, bool digitsAreTime) {
    if (auto systems = findUnity(folder, {folder / ""}, digitsAreTime); !systems.empty())
        return systems;
    const std::vector<fs::path> subfolders = subfoldersOf(folder);
    std::vector<SequenceFiles> systems = findUnity(folder, subfolders, digitsAreTime);
    const auto flat = systems.empty() ? findFlat(folder, folder, digitsAreTime) : std::nullopt;
    if (flat)
        return {*flat};
    if (systems.empty())
        for (const fs::path& subfolder : subfolders)
            if (auto files = findFlat(subfolder, subfolder, digitsAreTime))
                systems.push_back(std::move(*files));
    return systems;
}

} // namespace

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
            throw Error(input, Text::tr("the folder holds no lightmap frames"));
        return systems;
    }
    fileSize(input);
    if (!isImageFile(input))
        throw Error(input, Text::tr("this is neither a folder of frames nor a file of a format that can be read"));
    const fs::path folder = input.has_parent_path() ? input.parent_path() : ".";
    if (const auto name = unityName(input); name && !settings.enabled("single")) {
        const fs::path root = fs::absolute(folder / "..").lexically_normal();
        for (SequenceFiles& files : findUnity(root, subfoldersOf(root), digitsAreTime))
            if (files.name == name->first)
                return {std::move(files)};
    }
    if (auto files = settings.enabled("single") ? std::nullopt : findFlat(folder, input, digitsAreTime))
        return {std::move(*files)};
    return {{toUtf8(input.stem()), {{Role::Irradiance, {{input}}}}}};
}

} // namespace lmc::io
