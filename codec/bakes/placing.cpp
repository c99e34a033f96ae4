#include "codec/bakes/placing.h"

#include "codec/bakes/parts.h"
#include "codec/bakes/profiles/profile.h"
#include "codec/bakes/reading_choice.h"
#include "codec/core/error.h"
#include "codec/io/tables/text_file.h"

#include <set>

namespace lmc::bakes {

namespace fs = std::filesystem;

namespace {

/// A system before it has its name.
struct Placed {
    /// The folders that lead to it.
    std::string trail;
    Reading::Series series;
    bool byFolders = false;
    std::string problem;
};

using PlacedSystems = std::vector<Placed>;

std::string joinedNames(const std::string& a, const std::string& b) {
    return a.empty() || b.empty() ? a + b : a + "_" + b;
}

std::string trailOf(const Row& row, size_t depth) {
    std::string trail;
    for (size_t level = 0; level < depth; ++level)
        trail = joinedNames(trail, folderAt(row, level));
    return trail;
}

std::vector<Rows> bySubfolder(const Rows& leads, size_t depth) {
    std::vector<Rows> groups;
    for (Row* row : leads) {
        if (groups.empty() || folderAt(*groups.back()[0], depth) != folderAt(*row, depth))
            groups.emplace_back();
        groups.back().push_back(row);
    }
    return groups;
}

std::pair<Rows, Rows> ownAndDeeper(const Rows& leads, size_t depth) {
    std::pair<Rows, Rows> parts;
    for (Row* row : leads)
        (depthOf(*row) == depth ? parts.first : parts.second).push_back(row);
    return parts;
}

bool hasAtlas(const Row* row) {
    return !row->atlas.empty();
}

void leaveOutAll(const Rows& rows, const std::string& reason) {
    for (Row* row : rows)
        row->leaveOut(reason);
}

std::string lettersOf(std::string name) {
    std::erase_if(name, [](char letter) { return letter >= '0' && letter <= '9'; });
    return io::lowerCase(name);
}

class Placer {
public:
    Placer(Scan& scan, const InputOptions& options)
        : m_scan(scan), m_digits(options.digits()), m_judge(scan, options) {}

    PlacedSystems place(const Rows& leads, size_t depth) {
        const auto [own, deeper] = ownAndDeeper(leads, depth);
        const std::vector<Reading> readings = readingsOfNames(own, m_digits);
        if (deeper.empty())
            return placeInFolder(own, readings);
        if (!own.empty() && !givesWay(own, readings, deeper, depth)) {
            leaveOutAll(deeper, Text::tr("the folder above has lightmaps of its own"));
            return placeInFolder(own, readings);
        }
        leaveOutAll(own, Text::tr("the bakes are in the folders beside it"));
        if (auto folders = readingOfFolders(deeper, depth, m_digits)) {
            std::vector<Reading> rivals = readingsBelow(*folders, depth + 1);
            rivals.push_back(std::move(*folders));
            if (const auto chosen = m_judge.choose(rivals); chosen == rivals.size() - 1)
                return placeInTimeFolders(deeper, rivals.back(), depth);
        }
        PlacedSystems systems;
        if (isLoneTimeBesideParts(deeper, depth)) {
            for (Row* row : deeper) {
                const std::string time = folderAt(*row, depth);
                systems.push_back({trailOf(*row, depth), {{row, time, time, row->stem}}, true});
            }
            return systems;
        }
        for (const Rows& group : bySubfolder(deeper, depth))
            std::ranges::move(place(group, depth + 1), std::back_inserter(systems));
        return systems;
    }

private:
    /// As 12h00 beside lamps. One folder alone makes no series, but it is a bake as theirs are, and names no system.
    bool isLoneTimeBesideParts(const Rows& leads, size_t depth) const {
        const std::vector<Reading> inner = readingsOfNames(ownAndDeeper(leads, depth + 1).first, m_digits);
        return bySubfolder(leads, depth).size() == 1 && ownAndDeeper(leads, depth + 1).second.empty() &&
               timesInNames({folderAt(*leads[0], depth)}, m_digits).cue == Cue::Clock &&
               (inner.empty() || inner[0].cue < Cue::PaddedNumbers) &&
               std::ranges::any_of(m_scan.rows, [](const Row& row) { return row.part != Part::Day; });
    }

    /// Whether a folder's own images are a working bake or strays, and the day is in the folders below.
    bool givesWay(const Rows& own, const std::vector<Reading>& readings, const Rows& deeper, size_t depth) const {
        const auto folders = readingOfFolders(deeper, depth, m_digits);
        if (folders && ownsFolder(folders->example()[0].row) && !isBakersAtlas(own[0]))
            return true;
        if (!readings.empty() && readings[0].cue >= Cue::PaddedNumbers)
            return false;
        if (folders && folders->cue >= Cue::BakersFolders &&
            (readings.empty() || folders->cue >= Cue::PartsOfDay || isBakersAtlas(own[0])))
            return true;
        if (!readings.empty() || hasAtlas(own[0]))
            return false;
        return folders || std::ranges::any_of(bySubfolder(deeper, depth), [&](const Rows& group) {
                   const std::vector<Reading> inner = readingsUnder(group, depth + 1);
                   return std::ranges::any_of(inner,
                                              [](const Reading& each) { return each.cue >= Cue::PaddedNumbers; });
               });
    }

    std::vector<Reading> readingsUnder(const Rows& leads, size_t depth) const {
        const auto [own, deeper] = ownAndDeeper(leads, depth);
        if (own.size() >= deeper.size())
            return readingsOfNames(own, m_digits);
        std::vector<Reading> readings =
            readingsUnder(std::ranges::max(bySubfolder(deeper, depth), {}, &Rows::size), depth + 1);
        if (auto folders = readingOfFolders(deeper, depth, m_digits))
            readings.push_back(std::move(*folders));
        return readings;
    }

    /// The readings inside the fullest of the folders.
    std::vector<Reading> readingsBelow(const Reading& folders, size_t depth) const {
        std::map<std::string, Rows> byFolder;
        for (const auto& [key, series] : folders.systems)
            for (const Reading::Member& member : series)
                byFolder[member.bake].push_back(member.row);
        Rows fullest =
            std::ranges::max_element(byFolder, {}, [](const auto& folder) { return folder.second.size(); })->second;
        std::ranges::sort(fullest);
        return readingsUnder(fullest, depth);
    }

    PlacedSystems placeInFolder(const Rows& leads, std::vector<Reading> readings) {
        const std::string trail = trailOf(*leads[0], depthOf(*leads[0]));
        const auto chosen = readings.empty() ? std::nullopt : m_judge.choose(readings);
        PlacedSystems systems;
        if (!chosen) {
            for (Row* row : leads)
                systems.push_back({trail, {{row, "", row->stem, row->stem}}});
            return systems;
        }
        Reading& reading = readings[*chosen];
        if (takesStraysIn(reading))
            reading = readingOfWholeNames(leads);
        for (const auto& [key, series] : reading.systems) {
            if (series.size() > 1 || series[0].row->file == m_scan.focus)
                systems.push_back({trail, series});
            else
                series[0].row->leaveOut(Text::tr("not part of the sequence"));
        }
        return systems;
    }

    /// Beside day and night, overcast is one more bake.
    bool takesStraysIn(const Reading& reading) {
        const Reading::Series& example = reading.example();
        return reading.cue == Cue::PartsOfDay && reading.explained() == example.size() && reading.systems.size() > 1 &&
               std::ranges::all_of(reading.systems, [&](const auto& system) {
                   const Row* row = system.second[0].row;
                   return lettersOf(row->stem).size() == row->stem.size() && row->atlas == example[0].row->atlas &&
                          (row == example[0].row || m_judge.likeness({example[0].row, row}) > Likeness::OtherCoverage);
               });
    }

    PlacedSystems placeInTimeFolders(const Rows& leads, const Reading& reading, size_t depth) {
        std::set<const Row*> members;
        std::map<std::string, const Row*> bakes;
        std::set<std::string> usualNames;
        for (const auto& [key, series] : reading.systems) {
            for (const Reading::Member& member : series) {
                members.insert(member.row);
                if (series.size() > 1 || hasAtlas(member.row))
                    bakes.emplace(member.bake, member.row);
            }
            if (series.size() > 1)
                usualNames.insert(lettersOf(series[0].rest));
        }
        for (Row* row : leads)
            if (!members.contains(row))
                row->leaveOut(Text::tr("its folder is not one of the times of day"));
        PlacedSystems systems;
        for (const auto& [key, series] : reading.systems) {
            const Reading::Member& first = series[0];
            if (series.size() == 1 && !hasAtlas(first.row) && !usualNames.contains(lettersOf(first.rest))) {
                first.row->leaveOut(Text::tr("the other times of day have no such image"));
                continue;
            }
            Placed& system = systems.emplace_back(Placed{trailOf(*first.row, depth), series, true});
            for (const auto& [bake, row] : bakes)
                if (system.problem.empty() && !std::ranges::count(series, bake, &Reading::Member::bake))
                    system.problem =
                        Error(m_scan.root / inOtherBake(first.row->file, first.bake, bake),
                              Text::tr("this frame is missing, though %1 is there").arg(pathText(first.row->file)))
                            .what();
        }
        reportBareFolders(leads, depth);
        return systems;
    }

    /// A bake that failed leaves a folder without lightmaps.
    void reportBareFolders(const Rows& leads, size_t depth) {
        fs::path parent;
        std::set<std::string> filled;
        for (size_t level = 0; level < depth; ++level)
            parent /= pathFromUtf8(folderAt(*leads[0], level));
        for (const Row* row : leads)
            filled.insert(folderAt(*row, depth));
        std::vector<std::string> bare;
        for (const fs::path& folder : m_scan.folders)
            if (folder.parent_path() == parent && !filled.contains(toUtf8(folder.filename())) &&
                partInFolder(folder.filename()) == Part::Day)
                bare.push_back(pathText(folder));
        if (!bare.empty())
            m_scan.warnings.push_back(
                Text::tr("%1: these folders cannot be read or hold no lightmaps, and were left out: %2")
                    .arg(m_scan.root, io::listed(bare)));
    }

    Scan& m_scan;
    Digits m_digits;
    ReadingJudge m_judge;
};

/// As short as tells it from the others: the atlas, then the rest of the file's name, then its folders.
void nameSystems(Scan& scan, const PlacedSystems& systems) {
    std::map<std::string, size_t> inTrail;
    std::map<std::pair<std::string, std::string>, size_t> ofAtlas;
    for (const Placed& system : systems) {
        ++inTrail[system.trail];
        ++ofAtlas[{system.trail, system.series[0].row->atlas}];
    }
    std::set<std::string> taken;
    for (const Placed& system : systems) {
        const Reading::Member& first = system.series[0];
        const std::string& atlas = first.row->atlas;
        std::string name = first.rest.substr(0, first.rest.find_last_not_of("-_. ") + 1);
        name = !atlas.empty() && ofAtlas[{system.trail, atlas}] == 1 ? atlas : joinedNames(name, atlas);
        if (inTrail[system.trail] == 1 && (atlas.empty() || (!system.byFolders && system.series.size() > 1)))
            name.clear();
        if (name.empty() || inTrail.size() > 1)
            name = joinedNames(system.trail, name);
        name = name.empty() ? scan.rootName : name;
        // Files of these names must differ where case does not count, too.
        for (int namesake = 2; !taken.insert(io::lowerCase(name)).second; ++namesake)
            name += "_" + std::to_string(namesake);
        for (const Reading::Member& member : system.series) {
            member.row->system = name;
            member.row->bake = member.bake;
            member.row->timeName = member.timeName;
            member.row->timeIsFolder = system.byFolders;
        }
        if (!system.problem.empty())
            scan.problems[name] = system.problem;
    }
}

} // namespace

Rows Scan::leads() {
    Rows found;
    for (Row& row : rows)
        if (row.isLead() && row.part == Part::Day)
            found.push_back(&row);
    return found;
}

void placeByNames(Scan& scan, const InputOptions& options) {
    if (const Rows leads = scan.leads(); !leads.empty())
        nameSystems(scan, Placer(scan, options).place(leads, 0));
}

fs::path inOtherBake(const fs::path& file, const std::string& bake, const std::string& other) {
    fs::path folder;
    for (const fs::path& part : file.parent_path())
        folder /= toUtf8(part) == bake ? pathFromUtf8(other) : part;
    std::string stem = toUtf8(file.stem());
    const bool numberInFolder = folder != file.parent_path() && lettersOf(bake).empty();
    if (const size_t start = stem.rfind(bake); start != std::string::npos && !bake.empty() && !numberInFolder)
        stem.replace(start, bake.size(), other);
    return folder / pathFromUtf8(stem + toUtf8(file.extension()));
}

} // namespace lmc::bakes
