#include "codec/bakes/recorded_reading.h"

#include "codec/bakes/bake_table.h"
#include "codec/bakes/frame_times.h"
#include "codec/bakes/placing.h"
#include "codec/core/error.h"
#include "codec/io/tables/csv.h"

#include <set>
#include <sstream>

namespace lmc::bakes {

namespace fs = std::filesystem;

constexpr const char *settingsOfValues[] = {"loop",  "colour",         "rgbm-range", "gamma",
                                            "layer", "texture-format", "signed",     "any-coverage"},
                     *settingsOfNames[] = {"pattern", "times", "shadow-masks", "slices", "slices-are", "single"};

static std::string joinedLines(const std::vector<std::string>& lines) {
    std::string text;
    for (const std::string& line : lines)
        text += line + "\n";
    return text;
}

static std::vector<std::string> linesOf(const std::string& text) {
    std::istringstream stream(text);
    std::vector<std::string> lines;
    for (std::string line; std::getline(stream, line);)
        lines.push_back(line);
    return lines;
}

static std::string withBake(std::string name, const std::string& bake) {
    for (size_t star = name.find('*'); star != std::string::npos; star = name.find('*', star + bake.size()))
        name.replace(star, 1, bake);
    return name;
}

/// Empty unless `first` is a number.
static std::vector<std::string> countedFrom(const std::string& first, size_t count) {
    constexpr size_t mostDigits = 12;
    std::vector<std::string> numbers;
    if (first.empty() || first.size() > mostDigits || first.find_first_not_of("0123456789") != std::string::npos)
        return numbers;
    for (auto number = uint64_t(parseNumber(first).value_or(0)); numbers.size() < count; ++number) {
        const std::string digits = std::to_string(number);
        numbers.push_back(std::string(first.size() - std::min(first.size(), digits.size()), '0') + digits);
    }
    return numbers;
}

std::string decodedName(const LayerId& layer, const std::string& format) {
    const bool bytes = lightmap::isDirection(layer.role) || layer.role == LMC_DATA;
    // ASTC has no sign.
    if (layer.role == LMC_SIGNED_LIGHT && format == "astc")
        return decodedName(layer, "ktx2");
    return fullLayerText(layer) + ".*." + (bytes && format == "exr" ? "png" : format);
}

std::string decodedNumber(size_t frame, size_t frames) {
    const std::string digits = std::to_string(frame);
    return std::string(std::max<size_t>(4, std::to_string(frames - 1).size()) - digits.size(), '0') + digits;
}

/// A table says nothing of names, so there the first name that differs between the frames' paths tells the bake.
std::vector<std::string> bakesOfDay(const SequenceFiles& files, bool fromTable) {
    const std::vector<FrameFile>& frames = files.layers[0].frames;
    std::vector<std::string> bakes;
    for (const FrameFile& frame : std::span(frames).first(size_t(files.timeline.frames()))) {
        const fs::path& other = (&frame == &frames[0] ? frames.back() : frames[0]).path;
        const auto differs = std::mismatch(frame.path.begin(), frame.path.end(), other.begin(), other.end()).first;
        const bool isFolder = differs != frame.path.end() && std::next(differs) != frame.path.end();
        bakes.push_back(!fromTable ? frame.bake : isFolder ? toUtf8(*differs) : "");
    }
    return bakes;
}

static Settings recordNames(const SequenceFiles& files, bool fromTable) {
    std::vector<std::string> bakes = bakesOfDay(files, fromTable);
    if (bakes.size() == 1 && files.nameOf(files.firstFile()) == "irradiance.0000.exr")
        bakes[0] = "0000";
    Settings recorded;
    if (countedFrom(bakes[0], bakes.size()) != bakes)
        recorded.set("bakes", joinedLines(bakes));
    else if (bakes[0] != decodedNumber(0, bakes.size()))
        recorded.set("first-bake", bakes[0]);
    for (const LayerFiles& layer : files.layers) {
        std::vector<std::string> names, aside;
        for (size_t frame = 0; frame < layer.frames.size(); ++frame) {
            const std::string name = files.nameOf(layer.frames[frame].path);
            // No Windows name has these, and they could not be told from the marks here.
            if (name.find_first_of("*\n") != std::string::npos)
                return {};
            if (frame >= bakes.size())
                aside.push_back(layer.frames[frame].path.empty() ? "" : name);
            else
                names.push_back(pathText(inOtherBake(pathFromUtf8(name), bakes[frame], "*")));
        }
        if (std::ranges::count(names, names[0]) == std::ssize(names))
            names.resize(1);
        const std::string id = fullLayerText(layer.id);
        if (names != std::vector{layer.id.role == LMC_PROBES ? "probes.npy" : decodedName(layer.id, "exr")})
            recorded.set("file " + id, joinedLines(names));
        recorded.set("aside " + id, joinedLines(aside));
        if (const auto& [index, columns, rows] = layer.slice; files.isStacked && layer.id.role != LMC_PROBES)
            recorded.set("slice " + id,
                         joinedLines({std::to_string(index), std::to_string(columns), std::to_string(rows)}));
    }
    recorded.set("states", joinedLines(files.states));
    recorded.set("lamps", joinedLines(files.lamps));
    recorded.set("black", files.hasBlackDay ? "true" : "");
    return recorded;
}

Settings recordReading(const SequenceFiles& files, const InputOptions& options, bool taggedLinear) {
    Settings recorded = recordNames(files, options.table.has_value());
    const Settings defaults = Settings().withDefaults(sequenceInputSettings());
    for (const auto names :
         {std::span<const char* const>(settingsOfValues), std::span<const char* const>(settingsOfNames)})
        for (const char* name : names)
            if (const std::string value = options.settings.text(name);
                value != defaults.text(name) && !namesCsvFile(value))
                recorded.set(name, value);
    if (options.table || options.times == InputOptions::Times::File)
        recorded.set("listed", "true");
    if (taggedLinear)
        recorded.set("tagged-linear", "true");
    return recorded;
}

static Settings settingsAmong(const Settings& recorded, std::span<const char* const> names) {
    Settings settings;
    for (const char* name : names)
        settings.set(name, recorded.text(name));
    return settings;
}

static Slice sliceIn(const std::string& text) {
    constexpr double mostSlices = 1 << 24;
    std::vector<int> numbers;
    for (const std::string& line : linesOf(text)) {
        const double number = parseNumber(line).value_or(-1);
        requireIntact(number >= 0 && number < mostSlices);
        numbers.push_back(int(number));
    }
    requireIntact(numbers.size() == 3 && double(numbers[1]) * numbers[2] <= mostSlices &&
                  numbers[0] < numbers[1] * numbers[2]);
    return {numbers[0], numbers[1], numbers[2]};
}

/// The names come from a file, which anyone may have made.
static fs::path pathInside(const std::string& name) {
    fs::path path = pathFromUtf8(name);
    requireIntact(path.has_filename() && !path.has_root_path() && name.find('\0') == std::string::npos &&
                  std::ranges::none_of(path, [](const fs::path& part) { return toUtf8(part).starts_with('.'); }));
    return path;
}

OriginalLayout::OriginalLayout(const Settings& recorded, std::vector<lightmap::LayerShape> layers, int frames)
    : m_encoding(InputOptions(settingsAmong(recorded, settingsOfValues)).encoding) {
    const auto count = size_t(frames);
    m_bakes =
        recorded.has("bakes")
            ? linesOf(recorded.text("bakes"))
            : countedFrom(recorded.has("first-bake") ? recorded.text("first-bake") : decodedNumber(0, count), count);
    requireIntact(m_bakes.size() == count);
    m_hasBlackDay = recorded.enabled("black");
    for (const auto& [part, key] : {std::pair(Part::State, "states"), {Part::Lamp, "lamps"}})
        for (const std::string& name : linesOf(recorded.text(key)))
            m_aside.emplace_back(part, name);
    for (lightmap::LayerShape& layer : layers) {
        const LayerId id{layer.role, std::move(layer.name)};
        const std::string file = "file " + fullLayerText(id), slice = "slice " + fullLayerText(id);
        m_names.push_back(linesOf(recorded.has(file)      ? recorded.text(file)
                                  : id.role == LMC_PROBES ? "probes.npy"
                                                          : decodedName(id, "exr")));
        requireIntact(m_names.back().size() == 1 || m_names.back().size() == count);
        m_filesAside.push_back(linesOf(recorded.text("aside " + fullLayerText(id))));
        requireIntact(m_filesAside.back().size() == m_aside.size());
        m_isStacked = m_isStacked || recorded.has(slice);
        m_slices.push_back(recorded.has(slice) ? sliceIn(recorded.text(slice)) : Slice());
    }
    if (recorded.enabled("tagged-linear"))
        m_encoding = {io::LightEncoding::Kind::Linear};
}

const std::string& OriginalLayout::nameOf(size_t layer, int frame) const {
    return m_names[layer][m_names[layer].size() == 1 ? 0 : size_t(frame)];
}

fs::path OriginalLayout::fileOf(size_t layer, int frame) const {
    return pathInside(withBake(nameOf(layer, frame), m_bakes[size_t(frame)]));
}

fs::path OriginalLayout::fileOf(size_t layer, int nearestFrame, const std::string& bake) const {
    fs::path file;
    for (const fs::path& part : pathFromUtf8(nameOf(layer, nearestFrame)))
        if (part != "*")
            file /= part;
    return pathInside(withBake(toUtf8(file), bake));
}

fs::path OriginalLayout::fileAside(size_t layer, size_t bake) const {
    return m_filesAside[layer][bake].empty() ? fs::path() : pathInside(m_filesAside[layer][bake]);
}

/// The lines of a table that lists a file's frames at their times.
static std::set<std::string> tableLinesOf(const RecordedFile& file, const OriginalLayout& layout) {
    std::set<std::string> lines;
    const int slicesOfAtlas = std::ranges::count(file.layers, "L1n1", &lightmap::LayerShape::name) ? 4 : 1;
    const std::string system =
        layout.sliceOf(0).count() > slicesOfAtlas ? file.name.substr(0, file.name.rfind('_')) : file.name;
    for (size_t layer = 0; layer < file.layers.size(); ++layer) {
        const LayerId id{file.layers[layer].role, file.layers[layer].name};
        const bool once =
            id.role == LMC_PROBES && layout.fileOf(layer, 0) == layout.fileOf(layer, file.timeline.frames() - 1);
        // Slices and signs come out of the irradiance's own files.
        if (layer > 0 && layout.fileOf(layer, 0) == layout.fileOf(0, 0))
            continue;
        const auto add = [&](const fs::path& path, const std::string& place) {
            lines.insert(io::csvText("./" + pathText(path)) + "," + io::csvText(system) + "," + fullLayerText(id) +
                         "," + place + "\n");
        };
        for (int frame = 0; frame < file.timeline.frames() && !layout.hasBlackDay(); ++frame)
            add(layout.fileOf(layer, frame), once ? "" : formatNumber(file.timeline.hours(frame)));
        for (size_t bake = 0; bake < layout.bakesAside().size(); ++bake) {
            const auto& [part, name] = layout.bakesAside()[bake];
            const fs::path path = layout.fileAside(layer, bake);
            if (!path.empty() && !(once && !layout.hasBlackDay() && path == layout.fileOf(layer, 0)))
                add(path, (part == Part::Lamp ? ",," : ",") + io::csvText(name));
        }
    }
    return lines;
}

/// The system whose first frame is that slice of that file.
static std::string systemAt(const fs::path& input, const Settings& settings, const OriginalLayout& layout) {
    const BakeTable table = scanBakes(input, InputOptions(settings));
    for (const SequenceFiles& system : table.systems)
        if (table.systems.size() > 1 && system.layers[0].slice == layout.sliceOf(0) &&
            std::ranges::count(system.layers[0].frames, table.root / layout.fileOf(0, 0), &FrameFile::path))
            return system.name;
    return {};
}

Settings withRecordedReading(const std::vector<RecordedFile>& files, const fs::path& input, const Settings& given) {
    Settings settings;
    std::set<std::string> table;
    std::optional<OriginalLayout> found;
    std::error_code ignored;
    const bool isFolder = fs::is_directory(input, ignored);
    for (const RecordedFile& file : files) {
        const OriginalLayout layout(file.recorded, file.layers, file.timeline.frames());
        settings = settingsAmong(file.recorded, settingsOfValues).overriddenBy(settings);
        const fs::path first = layout.fileOf(0, 0), folder = isFolder ? input : input.parent_path();
        if (!fs::exists(folder / first, ignored) && (isFolder || !fs::exists(folder / ".." / first, ignored)))
            continue;
        found = layout;
        settings = settingsAmong(file.recorded, settingsOfNames).overriddenBy(settings);
        if (file.recorded.enabled("listed")) {
            table.merge(tableLinesOf(file, layout));
            settings.set("loop", file.timeline.loops() ? "" : "false");
        } else if (!settings.has("times") && !file.recorded.has("states") &&
                   std::ranges::count(namesOffTheClock(layout.bakes(), Digits::Guess), true) > 0) {
            // Release 2.0 had no states, and spread such bakes over the day.
            NamedTimes times;
            for (const std::string& bake : layout.bakes())
                times.emplace_back(bake, file.timeline.hours(int(times.size())));
            settings.set("times", namedTimes(times));
        }
    }
    // A file must not choose what else is read.
    for (const char* name : settingsOfNames)
        if (namesCsvFile(settings.text(name)))
            settings.remove(name);
    if (given.has("pattern") || given.has("table"))
        settings.remove("pattern");
    if (!table.empty() && !given.has("pattern") && !given.has("table") && !given.has("times")) {
        std::string text = "file,system,layer,hours,state,lamp\n";
        for (const std::string& line : table)
            text += line;
        settings.set("table", text);
        settings.remove("pattern");
        settings.remove("times");
    }
    if (given.has("colour"))
        settings.remove("gamma");
    settings = settings.overriddenBy(given);
    if (found && files.size() == 1 && (!given.has("system") || settings.text("table") != given.text("table")))
        settings.set("system", systemAt(input, settings, *found));
    return settings;
}

} // namespace lmc::bakes
