#include "app/kinds/lightmap_sun.h"

#include "codec/bakes/bake_table.h"
#include "codec/core/files.h"
#include "codec/io/meshes/mesh_file.h"
#include "codec/io/meshes/normals.h"
#include "codec/io/tables/sun_table.h"
#include "render/bake/traced_day.h"
#include "render/scene/atlas_mesh.h"

#include <sstream>

namespace lmc::app {

using namespace lightmap;

/// In a recorded reading: the numbers of the frames that are bakes.
constexpr const char* bakedFramesEntry = "baked-frames";

Setting sunSetting() {
    return {.name = "sun",
            .label = Text::tr("Sun"),
            .help = Text::tr("For bakes with a sun.csv. live stores the sun's track, and the game draws its light and "
                             "shadows. traced adds them to the lightmap every six minutes, which needs the mesh and "
                             "two to three times the bytes, but no shadow map."),
            .type = Setting::Type::Choice,
            .group = Setting::Group::Input,
            .fallback = "live",
            .choices = {{"live", Text::tr("Drawn by the game")}, {"traced", Text::tr("Traced into the lightmap")}}};
}

bool tracesSun(const Settings& settings) {
    return settings.withDefaults({sunSetting()}).text("sun") == "traced";
}

static SunTrack readSunTrack(const bakes::SequenceFiles& files) {
    const std::filesystem::path& path = files.sun;
    if (path.empty())
        return {};
    SunTrack track = aboutFile(path, [&] { return io::decodeSunTable(readFile(path)); });
    track.loops = files.timeline.loops();
    return track;
}

/// All of a level casts shadows, so the mesh is read whole.
static scene::AtlasMesh levelMeshOf(Mesh mesh, const bakes::SequenceFiles& files, const Settings& settings,
                                    int& atlas) {
    std::vector<std::string> systems;
    for (const bakes::SequenceFiles& system : bakes::scanBakes(files.root, bakes::InputOptions(settings)).systems)
        systems.push_back(system.name);
    if (!std::ranges::count(systems, files.name))
        systems = {files.name};
    atlas = int(std::ranges::find(systems, files.name) - systems.begin());
    return scene::assignAtlases(std::move(mesh), systems, atlas);
}

static std::string numbersOfBakes(const Timeline& bakes, const Timeline& traced) {
    std::string numbers;
    for (int frame = 0; frame < bakes.frames(); ++frame)
        numbers += std::to_string(traced.nearestFrame(bakes.hours(frame))) + "\n";
    return numbers;
}

std::shared_ptr<const Original> readWithSun(FrameSupply frames, const bakes::SequenceFiles& files,
                                            const Settings& settings, uint64_t memoryBudget, const Progress& progress) {
    frames.sun = readSunTrack(files);
    if (!tracesSun(settings))
        return std::make_shared<const Original>(frames, memoryBudget, progress);
    if (frames.sun.empty())
        throw Error(files.root, Text::tr("the sun cannot be traced without a sun.csv beside bakes that lack it"));
    const std::filesystem::path path = settings.has("mesh") ? pathFromUtf8(settings.text("mesh")) : files.mesh;
    if (path.empty())
        throw Error(files.root, Text::tr("the sun cannot be traced without the mesh: put it beside the bakes as "
                                         "scene.obj, or name it with --mesh"));
    // The shares of the time that have passed after reading and after tracing. Surveying the frames takes the rest.
    constexpr double reading = 0.05, tracing = 0.8;
    const auto day = std::make_shared<const Original>(frames, memoryBudget, progress.part(0, reading));
    aboutFile(files.root, [&] { bake::requireTraceable(day->sequence); });
    int atlas = 0;
    io::Model model = io::readMappedModel(path, io::UvSet::Lightmap, files.root);
    const std::vector<Vec3> normals = io::smoothNormals(model);
    const scene::AtlasMesh level = levelMeshOf(std::move(model.mesh), files, settings, atlas);
    std::vector<uint32_t> triangles;
    for (size_t triangle = 0; triangle < level.atlasOf.size(); ++triangle)
        if (level.atlasOf[triangle] == atlas)
            triangles.push_back(uint32_t(triangle));

    const LayerSurvey& survey = day->surveys[0];
    const bool hasAlpha =
        day->surveys.size() > 1 && isDirection(day->sequence.layers[1].role) && day->surveys[1].alphaVaries;
    Sequence traced = aboutFile(path, [&] {
        return bake::traceSun({day, &day->sequence}, {level.mesh, normals, triangles},
                              {{0, 0, survey.width, survey.height}, survey.lit, survey.covered}, hasAlpha,
                              progress.part(reading, tracing));
    });
    traced.reading.set(bakedFramesEntry, numbersOfBakes(day->sequence.timeline, traced.timeline));
    return std::make_shared<const Original>(std::move(traced), progress.part(tracing, 1), day->memoryBudget);
}

Timeline bakedTimeline(const Timeline& day, const Settings& reading) {
    if (!reading.has(bakedFramesEntry))
        return day;
    std::vector<double> hours;
    std::vector<std::string> names;
    std::istringstream lines(reading.text(bakedFramesEntry));
    for (std::string line; std::getline(lines, line);) {
        const double frame = parseNumber(line).value_or(-1);
        requireIntact(frame >= 0 && frame < day.frames());
        hours.push_back(day.hours(int(frame)));
        names.push_back(day.names().empty() ? "" : day.names()[size_t(frame)]);
    }
    return Timeline(hours, day.loops()).named(names);
}

} // namespace lmc::app
