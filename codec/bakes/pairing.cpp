#include "codec/bakes/pairing.h"

#include "codec/bakes/profiles/profile.h"
#include "codec/core/error.h"
#include "codec/io/tables/text_file.h"

#include <set>

namespace lmc::bakes {

namespace {

/// Files of one folder, atlas and layer whose names differ only in numbers and times.
struct Family {
    std::string words;
    /// Each with its numbers and times, and in their order.
    std::vector<std::pair<std::vector<double>, Row*>> members;

    const Row& first() const { return *members[0].second; }
};

std::vector<Family> familiesOf(const Rows& rows, Digits digits) {
    std::vector<std::string> stems;
    for (const Row* row : rows)
        stems.push_back(row->stem);
    const std::vector<NameParts> split = splitNames(stems, digits == Digits::HoursAndMinutes);
    std::map<std::tuple<LayerId, std::string, std::string>, Family> found;
    for (size_t i = 0; i < rows.size(); ++i) {
        std::string words;
        std::vector<double> values;
        for (const NamePart& part : split[i]) {
            words += part.isValue() ? "#" : part.text;
            if (part.isValue())
                values.push_back(part.value + parseNumber("0." + part.fraction + "0").value_or(0));
        }
        Family& family = found[{rows[i]->layer, rows[i]->atlas, words}];
        family.words = words;
        family.members.emplace_back(std::move(values), rows[i]);
    }
    std::vector<Family> families;
    for (auto& [key, family] : found) {
        std::ranges::sort(family.members);
        families.push_back(std::move(family));
    }
    return families;
}

size_t similarity(const Family& a, const Family& b) {
    const auto start = std::ranges::mismatch(a.words, b.words).in1 - a.words.begin();
    const auto end =
        std::mismatch(a.words.rbegin(), a.words.rend(), b.words.rbegin(), b.words.rend()).first - a.words.rbegin();
    return a.words == b.words ? SIZE_MAX : size_t(start + end);
}

void joinBake(Row& row, const Row& lead) {
    if (!lead.isUsed())
        return row.leaveOut(Text::tr("its lightmap is not used"));
    row.system = lead.system;
    row.bake = lead.bake;
    row.part = lead.part;
    row.timeName = lead.timeName;
    row.timeIsFolder = lead.timeIsFolder;
}

void pairFamilies(const Family& layer, const Family& light, Scan& scan) {
    std::map<std::vector<double>, const Row*> byValues;
    Rows used;
    std::set<std::string> systems;
    for (const auto& [values, lead] : light.members) {
        if (lead->isUsed() || !byValues.contains(values))
            byValues[values] = lead;
        if (lead->isUsed()) {
            used.push_back(lead);
            systems.insert(lead->system);
        }
    }
    if (layer.first().layer.role == LMC_PROBES && layer.members.size() == 1 && !used.empty()) {
        joinBake(*layer.members[0].second, *used[0]);
        if (!used[0]->timeIsFolder && used[0]->part == Part::Day)
            layer.members[0].second->bake = layer.members[0].second->timeName = "";
        return;
    }
    const auto lonely =
        std::ranges::find_if(layer.members, [&](const auto& member) { return !byValues.contains(member.first); });
    if (lonely != layer.members.end() && layer.members.size() == used.size()) {
        for (size_t i = 0; i < used.size(); ++i)
            joinBake(*layer.members[i].second, *used[i]);
        const auto [mine, theirs] = std::ranges::mismatch(
            layer.members, light.members, [](const auto& a, const auto& b) { return a.first == b.first; });
        if (used.size() > 1 && mine != layer.members.end() &&
            layer.members[0].first.size() == byValues.begin()->first.size())
            scan.assumptions.push_back(Text::tr("%1: it is paired with %2, though their numbers or times differ")
                                           .arg(scan.root / mine->second->file, pathText(theirs->second->file)));
        return;
    }
    for (const auto& [values, row] : layer.members) {
        if (const auto lead = byValues.find(values); lead != byValues.end()) {
            joinBake(*row, *lead->second);
            continue;
        }
        row->leaveOut(Text::tr("it has no lightmap"));
        if (systems.size() == 1 && !used[0]->timeIsFolder && used.size() > 1)
            scan.problems.emplace(
                used[0]->system,
                Error(scan.root / row->file,
                      Text::tr("this frame has no counterpart in the layer %1").arg(lightmap::roleName(LMC_IRRADIANCE)))
                    .what());
    }
}

/// Probes in a folder above the bakes are the level's. They go with the system that they are named after, or the first.
void joinLevel(Row& probes, const Scan& scan) {
    const std::string folder = pathText(probes.file.parent_path() / "");
    const Row* best = nullptr;
    const auto isNamed = [&](const Row& lead) { return probes.stem.starts_with(lead.system + "_"); };
    for (const Row& lead : scan.rows)
        if (lead.isLead() && pathText(lead.file).starts_with(folder) && (!best || isNamed(lead) > isNamed(*best)))
            best = &lead;
    if (best)
        probes.system = best->system;
}

} // namespace

void pairLayers(Scan& scan, Digits digits) {
    std::map<std::filesystem::path, Rows> lights, others;
    for (Row& row : scan.rows) {
        if (row.layer.isIrradiance() && !row.harmless && io::isImageFile(row.file))
            lights[row.file.parent_path()].push_back(&row);
        else if (row.isUsed() && row.system.empty())
            others[row.file.parent_path()].push_back(&row);
    }
    for (auto& [folder, rows] : others) {
        for (Row* row : rows)
            if (row->layer.role == LMC_PROBES && std::ranges::none_of(lights[folder], &Row::isUsed))
                joinLevel(*row, scan);
        std::erase_if(rows, [](const Row* row) { return !row->system.empty(); });
        if (rows.empty())
            continue;
        // A folder named direction serves the lightmaps above it or beside it.
        Rows nearby = lights[folder];
        for (const auto& [other, more] : lights)
            if (nearby.empty() && !folder.empty() && lightmap::isDirection(rows[0]->layer.role) &&
                rows[0]->atlas.empty() && io::lowerCase(toUtf8(folder.filename())).starts_with("dir") &&
                (other == folder.parent_path() || other.parent_path() == folder.parent_path()))
                nearby = more;
        const std::vector<Family> lightFamilies = familiesOf(nearby, digits), layers = familiesOf(rows, digits);
        // By lightmaps and layer, the family that is most like them.
        std::map<std::pair<const Family*, LayerId>, const Family*> chosen;
        for (const Family& layer : layers) {
            const Family* best = nullptr;
            const bool isProbes = layer.first().layer.role == LMC_PROBES;
            const auto score = [&](const Family& light) {
                const bool used =
                    std::ranges::any_of(light.members, [](const auto& each) { return each.second->isUsed(); });
                const bool isNamed = isProbes && layer.first().stem.starts_with(light.first().system + "_");
                return std::tuple(layer.words == light.words, used, isNamed, similarity(layer, light));
            };
            for (const Family& light : lightFamilies)
                if ((isProbes || light.first().atlas == layer.first().atlas) &&
                    (!best || score(light) > score(*best)) &&
                    (layer.words == light.words || !isBakersAtlas(&layer.first())))
                    best = &light;
            if (const Family*& rival = chosen[{best, layer.first().layer}];
                best && (!rival || similarity(layer, *best) > similarity(*rival, *best)))
                rival = &layer;
        }
        for (const auto& [place, layer] : chosen)
            if (layer)
                pairFamilies(*layer, *place.first, scan);
        for (Row* row : rows)
            if (row->isUsed() && row->system.empty())
                row->leaveOut(Text::tr("it has no lightmap"));
    }
}

} // namespace lmc::bakes
