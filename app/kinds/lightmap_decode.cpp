#include "app/kinds/lightmap_decode.h"

#include "app/kinds/lightmap_sun.h"
#include "codec/bakes/sequence_writer.h"
#include "codec/core/files.h"
#include "codec/io/images/block_image.h"
#include "codec/io/images/image_file.h"
#include "codec/io/own_files.h"
#include "codec/io/tables/sun_table.h"
#include "codec/io/tables/text_file.h"
#include "codec/lightmap/parts/bakes.h"
#include "codec/lightmap/parts/lamp_mix.h"
#include "codec/lightmap/play/game_formats.h"
#include "codec/lightmap/store/clip_file.h"

#include <set>
#include <sstream>

namespace lmc::app {

namespace fs = std::filesystem;
using namespace lightmap;

namespace {

using ClipPointer = std::shared_ptr<const Clip>;

/// The name as it is written, or else the only one that differs from it in case alone.
std::optional<size_t> placeOfName(const std::vector<std::string>& names, const std::string& name) {
    if (const auto found = std::ranges::find(names, name); found != names.end())
        return size_t(found - names.begin());
    if (std::ranges::count(names, io::lowerCase(name), io::lowerCase) != 1)
        return std::nullopt;
    return size_t(std::ranges::find(names, io::lowerCase(name), io::lowerCase) - names.begin());
}

ClipPointer bakeAlone(const ClipPointer& clip, size_t bake) {
    return clipOfMoments(*clip, Timeline::even(1), {momentOf(clip, bake)});
}

ClipPointer bakeNamed(const ClipPointer& clip, const std::string& name) {
    std::vector<std::string> names = bakeNames(*clip);
    if (const auto bake = placeOfName(names, name))
        return bakeAlone(clip, *bake);
    // The states come first, since a long list is cut short.
    std::rotate(names.begin(), names.begin() + clip->timeline.frames(), names.end());
    throw Error(Text::tr("it has no bake named \"%1\", only %2").arg(name, io::listed(names)));
}

/// "0.5", or "1,0.8,0.6" for red, green and blue.
std::optional<Point3> parseLampColour(const std::string& text) {
    constexpr double brightest = 1e6;
    std::vector<float> weights;
    std::istringstream cells(text + ",");
    for (std::string cell; std::getline(cells, cell, ',');) {
        const double weight = parseNumber(cell).value_or(-1);
        if (!(weight >= 0 && weight <= brightest))
            return std::nullopt;
        weights.push_back(float(weight));
    }
    if (weights.size() == 1)
        return Point3{weights[0], weights[0], weights[0]};
    return weights.size() == 3 ? std::optional(Point3{weights[0], weights[1], weights[2]}) : std::nullopt;
}

/// `choices` has a line NAME=WEIGHT for each lamp that is on.
std::vector<Point3> lampColours(const Clip& clip, const std::string& choices) {
    const std::vector<std::string> names = lampNames(clip);
    std::vector<Point3> colours(names.size());
    std::set<size_t> named;
    std::istringstream lines(choices);
    for (std::string line; std::getline(lines, line);) {
        const size_t equals = placeOfName(names, line) ? std::string::npos : line.rfind('=');
        const std::string name = line.substr(0, equals);
        const auto lamp = placeOfName(names, name);
        if (!lamp)
            throw Error(names.empty() ? Text::tr("it has no lamps")
                                      : Text::tr("it has no lamp named \"%1\", only %2").arg(name, io::listed(names)));
        const auto colour = parseLampColour(equals == std::string::npos ? "1" : line.substr(equals + 1));
        if (!colour)
            throw Error(Text::tr("lamp is \"%1\", but must be a name with a weight from 0, as in %2=0.5, or with one "
                                 "each for red, green and blue")
                            .arg(line, name));
        if (!named.insert(*lamp).second)
            throw Error(Text::tr("the lamp %1 is named twice").arg(name));
        colours[*lamp] = *colour;
    }
    return colours;
}

/// The lamps are then part of the day and of its states.
ClipPointer litByLamps(const ClipPointer& clip, const std::string& choices) {
    const auto mix = std::make_shared<const LampMix>(clip, lampColours(*clip, choices));
    Clip lit = *withLamps(clip, mix);
    if (clip->parts.states)
        lit.parts.states = withLamps(clip->parts.states, mix);
    return std::make_shared<const Clip>(std::move(lit));
}

/// Without the frames that a traced sun added.
ClipPointer bakedFramesOf(const ClipPointer& clip, const Settings& reading) {
    const Timeline bakes = bakedTimeline(clip->timeline, reading);
    if (bakes == clip->timeline)
        return clip;
    std::vector<Moment> moments(size_t(bakes.frames()));
    for (size_t frame = 0; frame < moments.size(); ++frame)
        moments[frame] = {clip, bakes.hours(int(frame))};
    Clip baked = *clipOfMoments(*clip, bakes, std::move(moments));
    baked.parts = clip->parts;
    return std::make_shared<const Clip>(std::move(baked));
}

/// Names come from a file that anyone may have made. Each folder stays inside `parent`, and differs from the others on
/// any system.
std::vector<fs::path> foldersFor(const fs::path& parent, const std::vector<std::string>& names) {
    constexpr size_t longest = 200;
    std::vector<fs::path> folders;
    std::set<std::string> taken;
    for (std::string name : names) {
        name.resize(std::min(name.size(), longest));
        for (char& letter : name)
            if (uint8_t(letter) < ' ' || std::string_view("/\\:*?\"<>|").find(letter) != std::string_view::npos)
                letter = '_';
        if (name.starts_with('.'))
            name.front() = '_';
        while (name.empty() || name.ends_with('.') || !taken.insert(io::lowerCase(name)).second)
            name += '_';
        folders.push_back(parent / pathFromUtf8(name));
    }
    return folders;
}

/// A traced sun is in the frames, and sun.csv would say that it is not.
void writeLiveSun(const SunTrack& sun, const fs::path& folder, io::Purpose purpose) {
    const io::FolderOutput output{folder, {"sun.csv"}, purpose};
    if (sun.isLive())
        io::writeIntoFolder(output, [&] { writeFile(folder / output.files[0], io::encodeSunTable(sun)); });
}

std::vector<std::string> writeWholeClip(const ClipPointer& clip, const fs::path& folder, const std::string& format,
                                        const GameFormat* blocks, const Progress& progress) {
    if (clip->sun.isLive())
        io::requireOwnFiles({folder, {"sun.csv"}});
    std::vector<std::string> warnings = bakes::writeDecoded(clip, folder, format, progress, blocks);
    const auto write = [&](const ClipPointer& part, const fs::path& place) {
        std::ranges::copy(bakes::writeDecoded(part, place, format, progress.silent(), blocks),
                          std::back_inserter(warnings));
    };
    if (const auto& states = clip->parts.states) {
        const std::vector<fs::path> folders = foldersFor(folder / "states", bakeNames(*states));
        for (size_t state = 0; state < folders.size(); ++state)
            write(bakeAlone(states, state), folders[state]);
    }
    const std::vector<fs::path> folders = foldersFor(folder / "lamps", lampNames(*clip));
    for (size_t lamp = 0; lamp < folders.size(); ++lamp)
        write(bakeAlone(clip->parts.lamps[lamp], 0), folders[lamp]);
    writeLiveSun(clip->sun, folder, io::Purpose::Decoded);
    return warnings;
}

std::vector<std::string> writeAsBaked(const Container& file, const ClipPointer& clip, std::optional<double> hours,
                                      const fs::path& output, const Settings& settings, const Progress& progress) {
    if (settings.text("format") != "exr")
        throw Error(Text::tr("--layout original keeps the baker's formats, so it cannot be used with --format"));
    if (settings.has("state"))
        throw Error(Text::tr("--layout original writes every state, so it cannot be used with --state"));
    if (file.version() < 2)
        throw Error(file.path(),
                    Text::tr("a file of format version 1 does not know its bakes' names: encode it again"));
    return aboutFile(file.path(), [&] {
        const Settings reading = recordedReading(file);
        const ClipPointer baked = bakedFramesOf(clip, reading);
        // One time of day needs the traced sun of that very time, under the names of the nearest bake.
        const ClipPointer shown =
            hours && baked != clip
                ? clipOfMoments(*clip, baked->timeline, {size_t(baked->timeline.frames()), Moment{clip, *hours}})
                : baked;
        std::vector<std::string> warnings = bakes::writeOriginalLayout(shown, reading, hours, output, progress);
        if (!hours)
            writeLiveSun(clip->sun, output, io::Purpose::Decoded);
        return warnings;
    });
}

/// Null if the layers keep their own formats.
const GameFormat* chosenBlocks(const Settings& settings, const std::string& extension) {
    const std::string given = settings.text("texture-format");
    const std::string name = given == "auto" && extension == ".astc" ? "astc" : given;
    const auto found = std::ranges::find(gameFormats, name, &GameFormat::name);
    if (found == gameFormats.end())
        return nullptr;
    if (!io::canHold(extension, found->light) || settings.text("layout") == "original") {
        const std::string own = io::canHold(".dds", found->light) ? "dds" : "astc";
        throw Error(Text::tr("%1 can be written only as %2 or KTX2: add --format %3 or --format ktx2")
                        .arg(found->label, own == "dds" ? "DDS" : ".astc", own));
    }
    return &*found;
}

} // namespace

Declarations lightmapDecodeSettings() {
    return {
        {.name = "time",
         .help = Text::tr("Decode only this time of day, as HH:MM. It may lie between frames."),
         .type = Setting::Type::String},
        {.name = "state",
         .help = Text::tr("Decode only the bake of this name, which may stand on the clock or off it."),
         .type = Setting::Type::String},
        {.name = "lamp",
         .help = Text::tr("Add a lamp, as NAME=WEIGHT or NAME=RED,GREEN,BLUE. It may be repeated. Lamps are off "
                          "unless they are named."),
         .type = Setting::Type::String},
        {.name = "format",
         .help = Text::tr("The format of the decoded images."),
         .type = Setting::Type::Choice,
         .fallback = "exr",
         .choices = {{"exr"}, {"ktx2"}, {"dds"}, {"astc"}}},
        {.name = "texture-format",
         .help = Text::tr("Write the blocks that the runtime gives to a game: bc6h for BC6H and BC7 in DDS or KTX2, "
                          "or astc for ASTC in KTX2 or .astc files."),
         .type = Setting::Type::Choice,
         .fallback = "auto",
         .choices = {{"auto"}, {"bc6h"}, {"astc"}}},
        {.name = "layout",
         .help = Text::tr("numbered, or original for the baker's own names, folders and formats."),
         .type = Setting::Type::Choice,
         .fallback = "numbered",
         .choices = {{"numbered"}, {"original"}}}};
}

std::vector<std::string> decodeLightmaps(const Container& file, const fs::path& output, const Settings& settings,
                                         const Progress& progress) {
    ClipPointer clip = withWholeLamps(openClip(file));
    const auto hours = parseTime(settings.text("time"));
    if (settings.has("time") && !hours)
        throw Error(Text::tr("time is \"%1\", but must be a time of day such as 06:30").arg(settings.text("time")));
    if (hours && settings.has("state"))
        throw Error(Text::tr("--time and --state each choose what is decoded: give only one of them"));
    aboutFile(file.path(), [&] {
        if (settings.has("state"))
            clip = bakeNamed(clip, settings.text("state"));
        if (settings.has("lamp"))
            clip = litByLamps(clip, settings.text("lamp"));
    });
    const std::string format = settings.text("format");
    const bool isOneImage = (hours || clip->timeline.frames() == 1) && io::isImageFile(output);
    const GameFormat* blocks = chosenBlocks(settings, isOneImage ? io::extensionOf(output) : "." + format);
    if (settings.text("layout") == "original")
        return writeAsBaked(file, clip, hours, output, settings, progress);
    if (hours || isOneImage || settings.has("state"))
        return bakes::writeDecodedAt(clip, hours.value_or(0), output, format, blocks);
    return writeWholeClip(clip, output, format, blocks, progress);
}

void writeSampleDay(const Sequence& day, const fs::path& folder, const Progress& progress) {
    io::requireOwnFiles({folder, {"sun.csv"}, io::Purpose::Sample});
    bakes::writeSequence(day, folder, progress);
    for (const auto& lamp : day.parts.lamps) {
        Sequence alone = *lamp;
        alone.timeline = Timeline::even(1);
        bakes::writeSequence(alone, foldersFor(folder / "lamps", lamp->timeline.names())[0], progress.silent());
    }
    writeLiveSun(day.sun, folder, io::Purpose::Sample);
}

} // namespace lmc::app
