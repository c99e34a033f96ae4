// `lmc scan`
#include "app/cli/commands.h"

#include "app/kinds/lightmap_kind.h"
#include "codec/bakes/bake_table.h"
#include "codec/bakes/picture_checks.h"
#include "codec/bakes/table_csv.h"
#include "codec/compute/parallel.h"

#include <cmath>

namespace lmc::cli {

static app::Table tableOfImages(const bakes::BakeTable& table, bool forPrograms) {
    app::Table images{
        "images",
        "",
        {{"file", "File"}, {"system", "System"}, {"time", "Time"}, {"layer", "Layer"}, {"unused", "Not used"}}};
    if (forPrograms)
        images.columns.push_back({"hours"});
    std::vector<bakes::Part> parts;
    for (const auto& [part, key, label] :
         {std::tuple(bakes::Part::State, "state", "State"), {bakes::Part::Lamp, "lamp", "Lamp"}}) {
        if (forPrograms || std::ranges::count(table.rows, part, &bakes::Row::part)) {
            images.columns.insert(images.columns.begin() + 3 + std::ssize(parts), {key, label});
            parts.push_back(part);
        }
    }
    for (const bakes::Row& row : table.rows) {
        const double hours = row.isUsed() ? row.hours.value_or(NAN) : NAN;
        std::vector<app::Value>& cells = images.rows.emplace_back(std::vector<app::Value>{
            bakes::pathText(row.file), row.system, std::isnan(hours) ? "" : lightmap::formatTime(hours),
            row.isUsed() ? layerText(row.layer, row.file) : "", row.unused});
        for (size_t part = 0; part < parts.size(); ++part)
            cells.emplace(cells.begin() + 3 + std::ptrdiff_t(part), row.part == parts[part] ? row.bake : "");
        if (forPrograms)
            cells.emplace_back(hours);
    }
    return images;
}

static app::Table tableOfSystems(const bakes::BakeTable& table) {
    app::Table systems{
        "systems", "", {{"name", "System"}, {"frames", "Frames"}, {"layers", "Layers"}, {"problem", "Problem"}}};
    for (const bakes::SequenceFiles& system : table.systems) {
        std::string layers;
        for (const bakes::LayerFiles& layer : system.layers)
            layers += (layers.empty() ? "" : ", ") +
                      (layer.id.name.empty() ? lightmap::roleName(layer.id.role) : layer.id.name);
        systems.rows.push_back(
            {system.name, double(system.layers[0].frames.size() - system.lamps.size()), layers, system.problem});
    }
    return systems;
}

Status scan(const Options& options) {
    if (options.json && options.asCsv)
        throw Error("give either --json or --csv");
    if (!options.csv.empty() && !(options.asCsv && bakes::namesCsvFile(toUtf8(options.csv))))
        throw Error(options.csv, "scan takes one input, and with --csv the name of a .csv file to write");
    options.settings.requireDeclared(app::lightmapKind().inputSettings());
    const app::Project project = projectOf(options, {});
    if (project.entries.size() > 1)
        throw Error(options.input, "it has several inputs: scan each of their folders");
    const app::Project::Entry& entry = project.entries[0];
    const bakes::InputOptions input(entry.settings);
    bakes::BakeTable table = bakes::scanBakes(entry.input, input);
    parallelFor(table.systems.size(), [&](size_t system) { bakes::inspectPictures(table.systems[system], input); });
    for (const bakes::SequenceFiles& system : table.systems)
        app::requireNotAnInput(options.csv, system.all());
    app::Report report{.input = entry.input, .tables = {tableOfImages(table, options.json), tableOfSystems(table)}};
    std::vector<std::string> problems;
    const auto addOnce = [](std::vector<std::string>& lines, const std::string& line) {
        if (!line.empty() && !std::ranges::count(lines, line))
            lines.push_back(line);
    };
    for (const bakes::SequenceFiles& system : table.systems) {
        for (const std::string& warning : system.warnings)
            addOnce(report.warnings, warning);
        addOnce(problems, system.problem);
    }
    if (!options.json && problems.empty())
        report.tables[1].columns.back().label.clear();
    printOrWrite(options.json    ? toJson(report)
                 : options.asCsv ? bakes::encodeBakeTable(table.rows)
                                 : showTable(report.tables[0]) + "\n" + showTable(report.tables[1]),
                 options.csv);
    printWarnings(report);
    std::ranges::for_each(problems, printError);
    return problems.empty() ? Done : Failed;
}

} // namespace lmc::cli
