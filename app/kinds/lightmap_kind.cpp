#include "app/kinds/lightmap_kind.h"

#include "app/kinds/builds.h"
#include "app/kinds/cost_report.h"
#include "app/kinds/lightmap_decode.h"
#include "app/kinds/lightmap_parts.h"
#include "app/kinds/lightmap_sun.h"
#include "codec/bakes/bake_table.h"
#include "codec/core/files.h"
#include "codec/core/limits.h"
#include "codec/core/text.h"
#include "codec/io/images/image_file.h"
#include "codec/io/meshes/mesh_file.h"
#include "codec/io/own_files.h"
#include "codec/lightmap/store/clip_file.h"
#include "codec/lightmap/tune/codec_settings.h"
#include "render/bake/lightmap_sample.h"

namespace lmc::app {

namespace fs = std::filesystem;

namespace {

Setting memorySetting() {
    return {.name = "memory",
            .label = Text::tr("Memory budget"),
            .help = Text::tr("About the most memory to take, in bytes. Frames that do not fit go through a temporary "
                             "file. The result is the same at any budget."),
            .type = Setting::Type::Integer,
            .group = Setting::Group::Hidden,
            .fallback = std::to_string(lightmap::usualMemoryBudget),
            .least = 1,
            .most = 1e15,
            .unit = "B"};
}

std::shared_ptr<const Source> sourceOf(const bakes::OpenSequence& sequence, const Settings& settings,
                                       const Progress& progress) {
    const double budget = settings.withDefaults({memorySetting()}).number("memory");
    return std::make_shared<LightmapSource>(sequence, settings, uint64_t(budget), progress);
}

std::string layoutOf(const bakes::SequenceFiles& files) {
    std::string layout = files.problem.empty() ? "" : "unreadable";
    for (int frame = 0; frame < files.timeline.frames(); ++frame)
        layout += formatNumber(files.timeline.hours(frame)) + " ";
    for (const std::vector<std::string>* names : {&files.states, &files.lamps})
        for (const std::string& name : *names)
            layout += (names == &files.lamps ? "lamp " : "state ") + name + "\n";
    for (const bakes::LayerFiles& layer : files.layers)
        layout += bakes::fullLayerText(layer.id) + " " + std::to_string(layer.slice.index) + " ";
    return layout;
}

class LightmapKind final : public Kind {
public:
    std::string_view name() const override { return "lightmaps"; }
    std::string_view tag() const override { return lightmap::kindTag; }
    Declarations codecSettings() const override { return lightmap::codecSettings(); }

    Settings startingSettings() const override { return lightmap::knobsOf({}); }

    Declarations inputSettings() const override {
        Declarations settings = bakes::sequenceInputSettings();
        settings.push_back(sunSetting());
        settings.push_back(meshSetting());
        settings.push_back(memorySetting());
        return settings;
    }

    Declarations decodeSettings() const override { return lightmapDecodeSettings(); }

    Declarations sampleSettings() const override {
        return {sampleSizeSetting(256, bake::leastSampleSize),
                {.name = "frames",
                 .help = Text::tr("How many frames the day has."),
                 .type = Setting::Type::Integer,
                 .fallback = "96",
                 .least = 1,
                 .most = maxFrames}};
    }

    bool recognises(const fs::path& input, const Settings&) const override {
        return fs::is_directory(input) || io::isImageFile(input);
    }

    std::vector<System> systems(const fs::path& input, const Settings& settings) const override {
        std::vector<System> found;
        for (const fs::path& file : filesOfBuild(input))
            found.push_back({.name = toUtf8(file.stem()), .files = {file}});
        if (!found.empty())
            return found;
        const bakes::BakeTable table = bakes::scanBakes(input, bakes::InputOptions(settings));
        for (const bakes::SequenceFiles& files : table.systems) {
            found.push_back({files.name, files.all(), layoutOf(files), {}, files.index});
            if (fs::is_directory(input))
                found.back().open = [files](const Settings& chosen, const Progress& progress) {
                    return sourceOf(bakes::OpenSequence(files, chosen), chosen, progress);
                };
        }
        return found;
    }

    std::shared_ptr<const Source> open(const fs::path& input, const Settings& settings,
                                       const Progress& progress) const override {
        const std::vector<fs::path> built = filesOfBuild(input);
        if (built.empty())
            return sourceOf(bakes::OpenSequence(input, settings), settings, progress);
        const auto file = std::ranges::find_if(built, [&](const fs::path& path) {
            return built.size() == 1 || toUtf8(path.stem()) == settings.text("system");
        });
        if (file == built.end())
            throw Error(input, Text::tr("it holds several .lmc files: name one of them"));
        const double budget = settings.withDefaults({memorySetting()}).number("memory");
        return std::make_shared<LightmapSource>(Container::load(*file), uint64_t(budget), progress);
    }

    std::vector<std::string> decode(const Container& file, const fs::path& output, const Settings& settings,
                                    const Progress& progress) const override {
        return decodeLightmaps(file, output, settings, progress);
    }

    void describe(const Container& file, Report& report) const override {
        const auto clip = lightmap::openClip(file);
        describeClip(*clip, file.size(), report);
        describeParts(*clip, report);
    }

    void writeSample(const fs::path& output, const Settings& settings, const Progress& progress) const override {
        const io::FolderOutput mesh{output, {"scene.obj"}, io::Purpose::Sample};
        io::requireOwnFiles(mesh);
        const bake::LightmapSample sample = bake::bakeLightmapSample(
            settings.integer("size"), settings.integer("frames"), progress.part(0, 0.7), bake::SampleLight::Apart);
        writeSampleDay(sample.sequence, output, progress.part(0.7, 1));
        io::writeIntoFolder(mesh, [&] { writeFile(output / mesh.files[0], io::encodeObj(sample.mesh)); });
    }
};

} // namespace

void describeClip(const lightmap::Clip& clip, uint64_t fileBytes, Report& report) {
    const lightmap::Track& irradiance = clip.tracks[0];
    report.add({"width", Text::tr("Width")}, double(irradiance.shape.width));
    report.add({"height", Text::tr("Height")}, double(irradiance.shape.height));
    const int states = clip.parts.states ? clip.parts.states->timeline.frames() : 0;
    report.add({"frames", Text::tr("Frames")}, double(clip.timeline.frames() + states));
    report.add({"leaves", Text::tr("Leaves")}, double(irradiance.leaves.size()));
    report.add({"keyframes", Text::tr("Keyframes")}, double(irradiance.keyCount()));
    report.addSizes(fileBytes, rawBytesWithParts(clip));
    std::ranges::copy(videoMemoryFigures(clip, lightmap::blockFormat), std::back_inserter(report.figures));
    Table layers{"layers",
                 Text::tr("Layers"),
                 {{"name", Text::tr("Layer")},
                  {"format", Text::tr("Format")},
                  {"leaves", Text::tr("Leaves")},
                  {"keyframes", Text::tr("Keyframes")},
                  {"bytes", Text::tr("Size"), "B"},
                  {"raw_bytes", Text::tr("Raw size"), "B"}}};
    for (const lightmap::Track& track : clip.tracks)
        layers.rows.push_back({layerName(track.shape), formatName(track.shape.format), double(track.leaves.size()),
                               double(track.keyCount()), double(track.bytes),
                               double(track.shape.frameBytes()) * clip.timeline.frames()});
    report.tables.push_back(std::move(layers));
}

const Kind& lightmapKind() {
    static const LightmapKind kind;
    return kind;
}

} // namespace lmc::app
