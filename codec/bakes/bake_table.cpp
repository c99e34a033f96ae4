#include "codec/bakes/bake_table.h"

#include "codec/bakes/frame_times.h"
#include "codec/bakes/listing.h"
#include "codec/bakes/name_pattern.h"
#include "codec/bakes/pairing.h"
#include "codec/bakes/parts.h"
#include "codec/bakes/profiles/profile.h"
#include "codec/bakes/recorded_reading.h"
#include "codec/bakes/strays.h"
#include "codec/bakes/table_csv.h"
#include "codec/core/error.h"
#include "codec/io/folders.h"
#include "codec/io/meshes/mesh_file.h"
#include "codec/io/tables/text_file.h"

#include <deque>

namespace lmc::bakes {

namespace fs = std::filesystem;

namespace {

/// Gives how the numbers in the rows' names are to be taken.
Digits placeRows(Scan& scan, const InputOptions& options) {
    if (options.single && !scan.focus.empty()) {
        scan.rows = {{.file = scan.focus, .system = scan.rootName, .timeName = scan.rootName}};
        return options.digits();
    }
    readNames(scan, options);
    Digits digits = options.digits();
    if (options.table) {
        scan.assumptions.clear();
        aboutFile(options.tableFile, [&] { placeByTable(scan, *options.table); });
        return digits;
    }
    Rows all;
    for (Row& row : scan.rows)
        all.push_back(&row);
    if (options.pattern.empty()) {
        leaveOutDoubles(scan, all, options);
        leaveOutStrays(scan);
        setPartsAside(scan);
        placeByNames(scan, options);
    } else {
        const NamePattern pattern(options.pattern);
        setPartsAside(scan);
        placeByPattern(scan, pattern, options);
        leaveOutDoubles(scan, all, options);
        if (pattern.namesLamps()) {
            leaveOutStrays(scan);
            placeByNames(scan, options);
        } else if (digits == Digits::Guess) {
            digits = pattern.digits();
        }
    }
    attachParts(scan);
    pairLayers(scan, options.digits());
    return digits;
}

/// A line for each reason, and one for all that is harmless.
std::vector<std::string> unusedWarnings(const Scan& scan) {
    constexpr size_t mostNamed = 100;
    std::vector<std::string> reasons, harmless, warnings;
    std::map<std::string, std::vector<std::string>> byReason;
    for (const Row& row : scan.rows) {
        if (row.isUsed())
            continue;
        if (row.harmless && row.layer.isIrradiance())
            harmless.push_back(pathText(row.file));
        else if (auto& files = byReason[row.unused]; files.push_back(pathText(row.file)), files.size() == 1)
            reasons.push_back(row.unused);
    }
    for (const std::string& reason : reasons) {
        const std::vector<std::string>& files = byReason[reason];
        std::string list;
        for (size_t i = 0; i < std::min(files.size(), mostNamed); ++i)
            list += (i ? ", " : "") + files[i];
        if (files.size() > mostNamed)
            list = Text::tr("%1, and %2 more that lmc scan lists").arg(list, files.size() - mostNamed);
        warnings.push_back(Text::tr("%1: left out (%2): %3").arg(scan.root, reason, list));
    }
    if (!harmless.empty())
        warnings.push_back(Text::tr("%1: thumbnails, reflection probes and other images that are no lightmaps were "
                                    "passed over (%2): %3")
                               .arg(scan.root, harmless.size(), io::listed(harmless)));
    return warnings;
}

/// The files that serve a system, from the root down to the folder that holds all its frames. The nearest counts.
class Companions {
public:
    explicit Companions(const Scan& scan) : m_root(scan.root) {}

    void addTo(SequenceFiles& files, const Rows& leads) {
        const fs::path first = leads[0]->file.parent_path(), last = leads.back()->file.parent_path();
        fs::path folder = m_root;
        take(folder, files);
        for (auto a = first.begin(), b = last.begin(); a != first.end() && b != last.end() && *a == *b; ++a, ++b)
            take(folder /= *a, files);
    }

private:
    void take(const fs::path& folder, SequenceFiles& files) {
        const auto [listing, isNew] = m_listings.try_emplace(folder);
        if (isNew) {
            listing->second = io::listFolder(folder);
            std::erase_if(listing->second, io::isImageFile);
        }
        for (const fs::path& path : listing->second) {
            const std::string name = io::lowerCase(toUtf8(path.filename()));
            if (name == "times.csv")
                files.times = path;
            else if (name == "sun.csv")
                files.sun = path;
            else if (name == "probe-positions.csv")
                files.probePositions = path;
            else if (name == "scene" + io::extensionOf(path) && io::isMeshFile(path))
                files.mesh = path;
        }
    }

    fs::path m_root;
    std::map<fs::path, std::vector<fs::path>> m_listings;
};

LayerFiles layerOf(const LayerId& id, const Rows& rows, const Rows& leads, const fs::path& root) {
    std::map<std::string, Row*> byTime;
    for (Row* row : rows)
        if (const auto [other, isNew] = byTime.emplace(row->timeName, row); !isNew)
            throw Error(root / row->file,
                        Text::tr("it has the same system, time and layer as %1").arg(pathText(other->second->file)));
    // Probes without a bake serve all that have none of their own.
    const auto shared = id.role == LMC_PROBES ? byTime.extract("") : decltype(byTime)::node_type();
    const bool onlyLamps = leads[0]->part == Part::Lamp;
    LayerFiles layer{id};
    for (const Row* lead : leads) {
        const auto found = byTime.extract(lead->timeName);
        const bool takesShared = shared && (onlyLamps || lead->part != Part::Lamp);
        if (!found && (takesShared || lead->part == Part::Lamp)) {
            layer.frames.push_back({takesShared ? root / shared.mapped()->file : fs::path(), lead->bake});
            continue;
        }
        const fs::path expected = found ? fs::path() : inOtherBake(rows[0]->file, rows[0]->bake, lead->bake);
        if (!found && expected != rows[0]->file)
            throw Error(root / expected,
                        Text::tr("this frame is missing, though %1 is there").arg(pathText(lead->file)));
        if (!found)
            throw Error(root / lead->file,
                        Text::tr("this frame has no counterpart in the layer %1").arg(fullLayerText(id)));
        found.mapped()->hours = lead->hours;
        found.mapped()->part = lead->part;
        layer.frames.push_back({root / found.mapped()->file, lead->bake});
    }
    if (!byTime.empty())
        throw Error(root / byTime.begin()->second->file,
                    Text::tr("this frame has no counterpart in the layer %1").arg(fullLayerText({})));
    if (onlyLamps)
        layer.frames.insert(layer.frames.begin(), {std::ranges::max(layer.frames, {}, [](const FrameFile& frame) {
                                                       return !frame.path.empty();
                                                   }).path});
    return layer;
}

/// A bake with no mixed light writes no shadow mask. It gets that of the bake before it, which costs no bytes.
Rows withHeldMasks(const Rows& masks, const Rows& leads, std::deque<Row>& held, SequenceFiles& files) {
    Rows all = masks;
    const Row* last = masks[0];
    std::vector<std::string> lacking;
    for (const Row* lead : leads) {
        if (const auto own = std::ranges::find(masks, lead->timeName, &Row::timeName); own != masks.end()) {
            last = *own;
            continue;
        }
        if (lead->part == Part::Lamp)
            continue;
        all.push_back(&held.emplace_back(Row{.file = last->file, .timeName = lead->timeName}));
        lacking.push_back(lead->bake);
    }
    if (!lacking.empty())
        files.warnings.push_back(Text::tr("%1: these bakes have no shadow mask, and hold that of another: %2")
                                     .arg(files.root, io::listed(lacking)));
    return all;
}

/// The number that ends a name, as in Lightmap-3, unless it is a UDIM tile's.
std::optional<int> indexInName(const std::string& name) {
    const std::string digits = name.substr(name.find_last_not_of("0123456789") + 1);
    const int number = digits.empty() || digits.size() > 6 ? -1 : std::stoi(digits);
    return number < 0 || (number > 1000 && number < 2000) ? std::nullopt : std::optional(number);
}

SequenceFiles systemOf(const Scan& scan, const Rows& rows, const InputOptions& options, Digits digits,
                       Companions& companions) {
    SequenceFiles files{
        .name = rows[0]->system, .index = indexInName(rows[0]->system), .root = scan.root, .table = options.tableFile};
    std::map<LayerId, Rows> layers;
    for (Row* row : rows)
        layers[row->layer].push_back(row);
    Rows leads = layers.begin()->second;
    files.profile = leads[0]->profile;
    std::deque<Row> held;
    try {
        if (!leads[0]->layer.isIrradiance())
            throw Error(scan.root / leads[0]->file,
                        Text::tr("this frame has no counterpart in the layer %1").arg(fullLayerText({})));
        if (const auto problem = scan.problems.find(files.name); problem != scan.problems.end())
            throw Error(problem->second);
        if (!options.single || scan.focus.empty())
            companions.addTo(files, leads);
        findTimes(leads, files, options, digits);
        for (const auto& [id, ofLayer] : layers)
            files.addLayer(layerOf(id, id == shadowMaskLayer ? withHeldMasks(ofLayer, leads, held, files) : ofLayer,
                                   leads, scan.root));
        // Numbers are no names, and would only cost bytes.
        std::vector<std::string> names = bakesOfDay(files, options.table.has_value());
        std::ranges::replace_if(
            names, [](const std::string& name) { return parseNumber(name).has_value(); }, "");
        files.timeline = files.timeline.named(std::move(names));
    } catch (const Error& error) {
        files.problem = error.what();
        files.states.clear();
        files.lamps.clear();
        files.layers = {{}};
        for (const Row* lead : leads)
            files.layers[0].frames.push_back({scan.root / lead->file, lead->bake});
    }
    if (std::ranges::none_of(files.layers, [](const LayerFiles& layer) { return layer.id.role == LMC_PROBES; }))
        files.probePositions.clear();
    return files;
}

/// The systems of one folder of frames were baked together, so one with fewer frames has lost some.
void reportShortSystems(std::vector<SequenceFiles>& systems) {
    const auto frames = [](const SequenceFiles& files) { return files.layers[0].frames.size() - files.lamps.size(); };
    const auto folder = [](const SequenceFiles& files) { return files.firstFile().parent_path(); };
    const SequenceFiles& longest = *std::ranges::max_element(systems, {}, frames);
    for (SequenceFiles& files : systems)
        if (files.problem.empty() && frames(files) < frames(longest) && folder(files) == folder(longest))
            files.warnings.push_back(Text::tr("%1: the system %2 has %3 frames, but %4 has %5")
                                         .arg(files.root, files.name, frames(files), longest.name, frames(longest)));
}

} // namespace

BakeTable scanBakes(const fs::path& input, const InputOptions& options) {
    Scan scan = listFiles(input, options);
    const Digits digits = placeRows(scan, options);
    std::map<std::string, Rows, decltype(&io::naturalLess)> bySystem(io::naturalLess);
    std::map<std::string, Rows> unsorted;
    for (Row& row : scan.rows)
        if (row.isUsed())
            unsorted[row.system].push_back(&row);
    bySystem.insert(unsorted.begin(), unsorted.end());
    // The rows of a recorded table are those of one system: the rest were accounted for when it was read.
    std::vector<std::string> shared = scan.assumptions;
    std::ranges::copy(scan.warnings, std::back_inserter(shared));
    if (!options.table || !options.tableFile.empty())
        std::ranges::copy(unusedWarnings(scan), std::back_inserter(shared));
    if (bySystem.empty()) {
        std::string message = Text::tr(
            "the folder holds no lightmap frames in OpenEXR, Radiance, PFM, PNG, TGA, JPEG, WebP, KTX2 or DDS");
        for (const std::string& warning : shared)
            message += "\n" + warning;
        throw Error(input, message);
    }
    if (const auto opened = std::ranges::find(scan.rows, scan.focus, &Row::file); opened != scan.rows.end()) {
        if (!opened->isUsed() && !opened->harmless)
            throw Error(input, Text::tr("it is left out (%1): open its folder, or use --single").arg(opened->unused));
        std::vector<std::string> others;
        for (const auto& [name, rows] : bySystem)
            if (opened->isUsed() && name != opened->system)
                others.push_back(name);
        for (const std::string& name : others)
            bySystem.erase(name);
        if (!others.empty())
            shared.push_back(Text::tr("%1: only the system %2 was opened; the folder has these too: %3")
                                 .arg(scan.root, opened->system, io::listed(others)));
    }

    BakeTable table{scan.root};
    Companions companions(scan);
    for (const auto& [name, rows] : bySystem) {
        SequenceFiles files = systemOf(scan, rows, options, digits, companions);
        files.warnings.insert(files.warnings.begin(), shared.begin(), shared.end());
        files.assumed = files.assumed || !scan.assumptions.empty();
        table.systems.push_back(std::move(files));
    }
    for (const Profile* profile : profiles)
        if (profile->finish)
            profile->finish(table.systems, options);
    reportShortSystems(table.systems);
    const LayerId signedLayer{LMC_SIGNED_LIGHT, "signed"};
    for (SequenceFiles& files : table.systems)
        if (options.keepsSigns && files.problem.empty() &&
            !std::ranges::count(files.layers, signedLayer, &LayerFiles::id))
            files.addLayer({signedLayer, files.layers[0].frames, files.layers[0].slice});
    table.rows = std::move(scan.rows);
    return table;
}

} // namespace lmc::bakes
