#include "codec/bakes/readings.h"

#include "codec/bakes/profiles/profile.h"
#include "codec/core/text.h"
#include "codec/io/tables/text_file.h"

#include <set>

namespace lmc::bakes {

namespace {

/// No name has more numbers or words that vary.
constexpr size_t mostFields = 6;

bool isNoDigit(char letter) {
    return letter < '0' || letter > '9';
}

/// Without the text from `begin` to `end`, and without the marks that this leaves over.
std::string withoutSpan(const std::string& name, size_t begin, size_t end) {
    constexpr std::string_view marks = "-_. ";
    const std::string before = name.substr(0, begin), after = name.substr(end);
    const bool markFollows = after.empty() || marks.find(after[0]) != marks.npos;
    const std::string joined = (markFollows ? before.substr(0, before.find_last_not_of(marks) + 1) : before) + after;
    const std::string start = joined.substr(0, joined.find_last_not_of(marks) + 1);
    return start.substr(std::min(start.find_first_not_of(marks), start.size()));
}

std::string keyOf(const NameParts& parts, size_t blankFrom = 0, size_t blankTo = 0) {
    std::string key;
    for (size_t i = 0; i < parts.size(); ++i)
        key += i < blankFrom || i >= blankTo ? parts[i].identity() + "|" : i == blankFrom ? "@|" : "";
    return key;
}

std::string systemFolders(size_t count) {
    std::string text;
    for (size_t folder = 0; folder < count; ++folder)
        text += "{system}/";
    return text;
}

void judge(Reading& reading, Digits digits) {
    std::optional<Cue> weakest;
    std::set<std::vector<std::string>> judged;
    for (const auto& [key, series] : reading.systems) {
        std::vector<std::string> names, bakes;
        for (const Reading::Member& member : series) {
            names.push_back(member.timeName);
            bakes.push_back(member.bake);
        }
        if (series.size() > 1 && judged.insert(bakes).second)
            weakest = std::min(weakest.value_or(Cue::Frames), timesInNames(names, digits).cue);
    }
    reading.cue = weakest.value_or(Cue::Words);
}

std::string placeholderFor(Cue cue) {
    return cue == Cue::Clock || cue == Cue::PartsOfDay || cue == Cue::Words || cue == Cue::BakersFolders ? "{time}"
                                                                                                         : "{frame}";
}

/// What all the files have before and after their bake is spelled out.
std::string patternOfNames(const Reading& reading) {
    std::set<std::string> starts, ends;
    for (const auto& [key, series] : reading.systems) {
        const std::string name = toUtf8(series[0].row->file.stem()), &bake = series[0].bake;
        // The bake's text may stand in the name twice: it is the one that the next frame changes.
        const std::string next = toUtf8(series.back().row->file.stem());
        const auto differs = size_t(std::ranges::mismatch(name, next).in1 - name.begin());
        if (const size_t start = name.rfind(bake, differs); series.size() > 1 && start != std::string::npos) {
            starts.insert(name.substr(0, start));
            ends.insert(name.substr(start + bake.size()));
        }
    }
    const auto sharedMark = [](const std::set<std::string>& texts, bool last) {
        std::set<std::string> marks;
        for (const std::string& text : texts)
            marks.insert(text.empty() ? "" : std::string(1, last ? text.back() : text[0]));
        return marks.size() == 1 && isNoDigit((*marks.begin())[0]) ? *marks.begin() : "";
    };
    const Row& example = *reading.example()[0].row;
    return systemFolders(depthOf(example)) +
           (starts.size() == 1 ? *starts.begin() : "{system}" + sharedMark(starts, true)) +
           placeholderFor(reading.cue) + (ends.size() == 1 ? *ends.begin() : sharedMark(ends, false) + "{system}") +
           toUtf8(example.file.extension());
}

/// Which parts of each name are the time.
struct Field {
    bool words, fromEnd;
    size_t place, length;

    /// Its first part and the one after its last.
    std::optional<std::pair<size_t, size_t>> in(const NameParts& parts) const {
        std::vector<size_t> places;
        for (size_t i = 0; i < parts.size(); ++i)
            if (parts[i].isValue() != words)
                places.push_back(i);
        if (places.size() < place + length)
            return std::nullopt;
        const size_t first = fromEnd ? places.size() - place - length : place;
        return std::pair(places[first], places[first + length - 1] + 1);
    }
};

std::optional<Reading> readingOfField(const Rows& leads, const std::vector<NameParts>& split, const Field& field) {
    Reading reading;
    std::set<std::string> firsts, lasts, both;
    for (size_t lead = 0; lead < leads.size(); ++lead) {
        Row* row = leads[lead];
        const NameParts& parts = split[lead];
        const auto span = field.in(parts);
        if (!span) {
            reading.systems[row->atlas + "/" + pathText(row->file)].push_back({row, "", row->stem, row->stem});
            continue;
        }
        const NamePart &first = parts[span->first], &last = parts[span->second - 1];
        firsts.insert(first.identity());
        lasts.insert(last.identity());
        both.insert(first.identity() + "|" + last.identity());
        reading.systems[row->atlas + "/" + keyOf(parts, span->first, span->second)].push_back(
            {row, row->stem.substr(first.begin, last.end - first.begin), row->stem,
             withoutSpan(row->stem, first.begin, last.end)});
    }
    // Two parts are one time only if they change together, as in 01_06h and 02_12h.
    const bool together = both.size() > 1 && firsts.size() == both.size() && lasts.size() == both.size();
    const bool valid = reading.explained() > 0 && (field.length == 1 || together);
    return valid ? std::optional(std::move(reading)) : std::nullopt;
}

bool groupAlike(const Reading& a, const Reading& b) {
    const auto groups = [](const Reading& reading) {
        std::set<std::tuple<const Row*, const Row*, size_t>> all;
        for (const auto& [key, series] : reading.systems)
            all.emplace(series[0].row, series.back().row, series.size());
        return all;
    };
    return groups(a) == groups(b);
}

/// Folders with such names hold no bake of their own, where the others are named by their times.
bool isSpareFolder(const std::string& name) {
    return std::ranges::any_of(splitNames({name}, false)[0], [](const NamePart& part) {
        return std::ranges::count(std::array{"old", "backup", "bak", "copy", "tmp", "temp", "decoded"}, part.text) > 0;
    });
}

/// The path below the folder of its time, without what repeats that time.
std::pair<std::string, std::string> keyAndRestBelow(const Row& row, size_t depth, const NameParts& folderParts) {
    std::string rest;
    for (size_t level = depth + 1; level < depthOf(row); ++level)
        rest += folderAt(row, level) + "_";
    rest += row.stem;
    const std::string folder = io::lowerCase(folderAt(row, depth));
    constexpr size_t shortestRepeat = 3;
    if (const size_t start = io::lowerCase(rest).find(folder);
        folder.size() >= shortestRepeat && start != std::string::npos &&
        (isNoDigit(folder.back()) || isNoDigit(rest[start + folder.size()])))
        rest = withoutSpan(rest, start, start + folder.size());
    const NameParts parts = splitNames({rest}, false)[0];
    const auto repeat = std::ranges::find_if(parts, [&](const NamePart& part) {
        return part.isValue() && (part.kind != NamePart::Kind::Number || part.inHours) &&
               std::ranges::count(folderParts, part.value, &NamePart::value) > 0;
    });
    rest = repeat == parts.end() ? withoutSpan(rest, 0, 0) : withoutSpan(rest, repeat->begin, repeat->end);
    return {row.atlas + "/" + keyOf(splitNames({rest}, false)[0]), rest};
}

using RowsByFolder = std::vector<std::pair<std::string, Rows>>;

/// `oneEach` joins the folders' only lightmaps, whatever their names.
Reading joinFolders(const RowsByFolder& folders, size_t depth, bool oneEach) {
    // A scene's name may change from bake to bake. It counts only where it tells two atlases apart.
    std::set<std::string> doubledAtlases;
    for (const auto& [name, rows] : folders) {
        std::set<std::string> seen;
        for (const Row* row : rows)
            if (!seen.insert(row->atlas).second)
                doubledAtlases.insert(row->atlas);
    }
    Reading reading{.ofFolders = true};
    for (const auto& [name, rows] : folders) {
        const NameParts folderParts = splitNames({name}, false)[0];
        for (Row* row : rows) {
            auto [key, rest] = keyAndRestBelow(*row, depth, folderParts);
            if (row->atlas.empty() ? oneEach : !doubledAtlases.contains(row->atlas))
                key = row->atlas;
            reading.systems[key].push_back({row, name, name, rest});
        }
    }
    return reading;
}

} // namespace

size_t Reading::explained() const {
    size_t count = 0;
    for (const auto& [key, series] : systems)
        count += series.size() > 1 ? series.size() : 0;
    return count;
}

const Reading::Series& Reading::example() const {
    return std::ranges::max_element(systems, {}, [](const auto& system) { return system.second.size(); })->second;
}

std::string folderAt(const Row& row, size_t depth) {
    return toUtf8(*std::next(row.file.begin(), std::ptrdiff_t(depth)));
}

size_t depthOf(const Row& row) {
    return size_t(std::distance(row.file.begin(), row.file.end())) - 1;
}

std::string patternWithoutTime(const Row& example) {
    return systemFolders(depthOf(example)) + "{system}" + toUtf8(example.file.extension());
}

Reading readingOfWholeNames(const Rows& leads) {
    Reading reading;
    for (Row* row : leads)
        reading.systems[row->atlas].push_back({row, withoutSpan(row->stem, 0, 0), row->stem, ""});
    reading.pattern = patternOfNames(reading);
    return reading;
}

std::vector<Reading> readingsOfNames(const Rows& leads, Digits digits) {
    if (leads.empty())
        return {};
    std::vector<std::string> stems;
    for (const Row* row : leads)
        stems.push_back(row->stem);
    const std::vector<NameParts> split = splitNames(stems, digits == Digits::HoursAndMinutes);
    std::vector<Reading> readings;
    const auto addAll = [&](bool words, size_t length) {
        for (const bool fromEnd : {true, false}) {
            for (size_t place = 0; place < mostFields; ++place) {
                const Field field{words, fromEnd, place, length};
                if (std::ranges::none_of(split, [&](const NameParts& parts) { return field.in(parts).has_value(); }))
                    break;
                auto reading = readingOfField(leads, split, field);
                if (reading && (!words || reading->explained() == leads.size()) &&
                    std::ranges::none_of(readings, [&](const Reading& known) { return groupAlike(known, *reading); }))
                    readings.push_back(std::move(*reading));
            }
        }
    };
    addAll(false, 1);
    addAll(false, 2);
    const bool hasValues = !readings.empty();
    addAll(true, 1);
    size_t most = 0;
    for (Reading& reading : readings) {
        judge(reading, digits);
        reading.pattern = patternOfNames(reading);
        most = std::max(most, reading.explained());
    }
    std::erase_if(readings, [&](const Reading& reading) { return 2 * reading.explained() <= most; });
    std::ranges::stable_sort(readings, std::greater(), &Reading::cue);
    if (!hasValues && readings.size() < 2) {
        readings = {readingOfWholeNames(leads)};
        judge(readings[0], digits);
        readings.resize(readings[0].explained() > 0);
    }
    return readings;
}

std::optional<Reading> readingOfFolders(const Rows& leads, size_t depth, Digits digits) {
    RowsByFolder folders;
    for (Row* row : leads) {
        if (const std::string name = folderAt(*row, depth); folders.empty() || folders.back().first != name)
            folders.emplace_back(name, Rows());
        folders.back().second.push_back(row);
    }
    const auto statesTime = [&](const auto& folder) { return !timesInNames({folder.first}, digits).hours.empty(); };
    std::set<std::string> related;
    for (const auto& [key, series] : joinFolders(folders, depth, false).systems)
        for (const Reading::Member& member : series)
            if (series[0].bake != series.back().bake || !member.row->atlas.empty())
                related.insert(member.bake);
    const auto cueOf = [&](const RowsByFolder& some) {
        std::vector<std::string> names;
        for (const auto& [name, rows] : some)
            names.push_back(name);
        return some.size() < 2 ? Cue::Words : timesInNames(names, digits).cue;
    };
    if (RowsByFolder kept = folders;
        std::erase_if(kept, [](const auto& folder) { return isSpareFolder(folder.first); }),
        cueOf(kept) >= Cue::PartsOfDay)
        folders = kept;
    const Cue cueOfAll = cueOf(folders);
    if (!related.empty() || cueOfAll < Cue::PaddedNumbers || std::ranges::any_of(folders, statesTime))
        std::erase_if(folders,
                      [&](const auto& folder) { return !related.contains(folder.first) && !statesTime(folder); });
    const Cue cue = cueOf(folders);
    const bool oneEach = std::ranges::all_of(folders, [](const auto& folder) { return folder.second.size() == 1; });
    Reading reading = joinFolders(folders, depth, oneEach && cue >= Cue::PaddedNumbers);
    reading.cue = cue;
    if (!folders.empty() && std::ranges::any_of(folders[0].second, isBakersAtlas))
        reading.cue = std::max(cue, Cue::BakersFolders);
    if (folders.size() < 2 || reading.explained() == 0 ||
        (reading.cue < Cue::BakersFolders && 2 * reading.explained() <= leads.size()))
        return std::nullopt;
    const Row& example = *reading.example()[0].row;
    reading.pattern = systemFolders(depth) + placeholderFor(reading.cue) + "/" +
                      systemFolders(depthOf(example) - depth - 1) + "{system}" + toUtf8(example.file.extension());
    return reading;
}

} // namespace lmc::bakes
