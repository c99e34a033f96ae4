#include "codec/bakes/sequence_writer.h"

#include "codec/bakes/recorded_reading.h"
#include "codec/compute/parallel.h"
#include "codec/core/files.h"
#include "codec/core/text.h"
#include "codec/io/folders.h"
#include "codec/io/images/block_image.h"
#include "codec/io/images/image_formats.h"
#include "codec/io/own_files.h"
#include "codec/io/tables/probe_file.h"
#include "codec/io/tables/times_table.h"
#include "codec/lightmap/play/game_formats.h"
#include "codec/lightmap/play/player.h"
#include "codec/lightmap/play/track_pages.h"

#include <map>

namespace lmc::bakes {

using namespace io;

namespace fs = std::filesystem;
using namespace lightmap;

/// Gives a function from frame to image, for one thread's use.
using FrameSource = std::function<std::function<Image(size_t)>(size_t layer)>;

static fs::path framePath(const fs::path& folder, const LayerShape& layer, size_t frame, size_t frames,
                          const std::string& format) {
    std::string name = decodedName({layer.role, layer.name}, format);
    return folder / name.replace(name.find('*'), 1, decodedNumber(frame, frames));
}

/// Even by name, a bake is not decoded over.
static void requireNoBake(const fs::path& path) {
    if (fs::is_regular_file(path) && (isExrOfAnotherProgram(readFile(path)) || wasWrittenAs(path, Purpose::Sample)))
        throwForeignFile(path);
}

/// Frames of a longer sequence would be read back as part of this one.
static void requireNoLongerSequence(const fs::path& folder, size_t frames, const std::string& format) {
    if (const fs::path extra = framePath(folder, {}, frames, std::max<size_t>(frames + 1, 2), format);
        fs::exists(extra))
        throw Error(extra, Text::tr("the folder holds a longer sequence: choose another folder, or empty it"));
}

/// The first files of the layers that the folder holds and these shapes do not have.
static std::vector<std::string> staleLayers(const fs::path& folder, const std::vector<LayerShape>& shapes,
                                            size_t frames, const std::string& format) {
    std::vector<std::string> warnings;
    for (const fs::path& path : listFolder(folder)) {
        const std::string name = toUtf8(path.filename());
        const bool isFirstOfLayer =
            toUtf8(path.stem().extension()) == "." + decodedNumber(0, frames) &&
            std::ranges::any_of(std::array{"direction.", "direction-r.", "light-", "signed-light-", "data-"},
                                [&](const char* start) { return name.starts_with(start); });
        const auto isOwn = [&](const LayerShape& shape) {
            return shape.role == LMC_PROBES ? name == "probes.npy"
                                            : path.stem() == framePath(folder, shape, 0, frames, format).stem();
        };
        if ((isFirstOfLayer || name == "probes.npy") && std::ranges::none_of(shapes, isOwn))
            warnings.push_back(
                Text::tr("%1: this layer is left from another sequence, and would be read with these frames")
                    .arg(path));
    }
    return warnings;
}

static std::vector<std::string> writeFrame(const fs::path& path, const Image& image, const LayerShape& layer) {
    return writeImage(path, image, layer.format == PixelFormat::Rgba8 ? Encoding::Data : Encoding::Srgb);
}

/// Writes a frame of a layer as a game's blocks. False if the layer has no such format.
using BlockWriter = std::function<bool(const fs::path& path, size_t layer, size_t frame)>;

static BlockWriter blockWriter(const Clip& clip, const Timeline& times, const GameFormat* wanted) {
    return [&clip, &times, wanted](const fs::path& path, size_t layer, size_t frame) {
        const LayerShape& shape = clip.tracks[layer].shape;
        const rt::Format format = wanted ? wanted->of(shape) : shape.format;
        if (!rt::hasBlocks(format))
            return false;
        writeBlockImage(path, {format, shape.width, shape.height,
                               TrackPages(clip.timeline, clip.tracks[layer]).decode(times.hours(int(frame)), format)});
        return true;
    };
}

static std::vector<std::string> writeLayers(const Timeline& timeline, const std::vector<LayerShape>& shapes,
                                            const std::vector<Point3>& positions, const FrameSource& source,
                                            FolderOutput output, const std::string& format, const Progress& progress,
                                            const BlockWriter& writeBlocks = {}) {
    const fs::path& folder = output.folder;
    const auto frames = size_t(timeline.frames());
    requireNoLongerSequence(folder, frames, format);
    std::vector<Image> probes(shapes.back().role == LMC_PROBES ? frames : 0);
    std::map<fs::path, std::function<Bytes()>> tables;
    if (!probes.empty())
        tables["probes.npy"] = [&] { return encodeProbeNpy(probes); };
    if (!positions.empty())
        tables["probe-positions.csv"] = [&] { return encodeProbePositions(positions); };
    if (!timeline.isEven() || !timeline.loops() || fs::exists(folder / "times.csv"))
        tables["times.csv"] = [&] { return encodeTimes(timeline); };
    for (const LayerShape& shape : shapes)
        for (size_t frame = 0; frame < frames && shape.role != LMC_PROBES; ++frame)
            output.files.push_back(framePath({}, shape, frame, frames, format));
    for (const auto& table : tables)
        output.files.push_back(table.first);

    constexpr size_t run = 16;
    const size_t runs = (frames + run - 1) / run;
    const auto writeRun = [&](size_t job) {
        const size_t layer = job / runs, first = job % runs * run;
        const auto frameAt = source(layer);
        for (size_t frame = first; frame < std::min(frames, first + run); ++frame) {
            progress.check();
            if (shapes[layer].role == LMC_PROBES)
                probes[frame] = frameAt(frame);
            else if (const fs::path path = framePath(folder, shapes[layer], frame, frames, format);
                     !writeBlocks || !writeBlocks(path, layer, frame))
                writeFrame(path, frameAt(frame), shapes[layer]);
        }
    };
    writeIntoFolder(output, [&] {
        parallelFor(runs * shapes.size(), progress, writeRun);
        for (const auto& [name, encode] : tables)
            writeFile(folder / name, encode());
    });
    return staleLayers(folder, shapes, frames, format);
}

static FrameSource decodedFrames(const std::shared_ptr<const Clip>& clip, const Timeline& times) {
    return [&clip, &times](size_t layer) {
        return [&times, player = std::make_shared<Player>(clip, layer)](size_t frame) {
            player->seek(times.hours(int(frame)));
            return player->frame();
        };
    };
}

void writeSequence(const Sequence& sequence, const fs::path& folder, const Progress& progress) {
    const auto source = [&](size_t layer) {
        return [&sequence, layer](size_t frame) { return sequence.layers[layer].frames[frame]; };
    };
    writeLayers(sequence.timeline, sequence.shapes(), sequence.probePositions, source,
                {.folder = folder, .purpose = Purpose::Sample}, "exr", progress);
}

std::vector<std::string> writeDecoded(const std::shared_ptr<const Clip>& clip, const fs::path& folder,
                                      const std::string& format, const Progress& progress, const GameFormat* blocks) {
    return writeLayers(clip->timeline, clip->shapes(), clip->probePositions, decodedFrames(clip, clip->timeline),
                       {folder}, format, progress, blockWriter(*clip, clip->timeline, blocks));
}

std::vector<std::string> writeDecodedAt(const std::shared_ptr<const Clip>& clip, double hours, const fs::path& path,
                                        const std::string& format, const GameFormat* blocks) {
    const Timeline moment({hours}, false);
    if (!isImageFile(path)) {
        return writeLayers(Timeline::even(1), clip->shapes(), clip->probePositions, decodedFrames(clip, moment), {path},
                           format, Progress(), blockWriter(*clip, moment, blocks));
    }
    requireNoBake(path);
    std::vector<std::string> warnings;
    if (!blockWriter(*clip, moment, blocks)(path, 0, 0))
        warnings = writeFrame(path, decodedFrames(clip, moment)(0)(0), clip->tracks[0].shape);
    if (format != "exr" && extensionOf(path) != "." + format)
        warnings.push_back(Text::tr("%1: its extension gives the format, so --format is not used").arg(path));
    return warnings;
}

} // namespace lmc::bakes
