// `lmc decode --layout original`
#include "codec/bakes/profiles/godot.h"
#include "codec/bakes/recorded_reading.h"
#include "codec/bakes/sequence_writer.h"
#include "codec/compute/parallel.h"
#include "codec/core/files.h"
#include "codec/core/limits.h"
#include "codec/io/own_files.h"
#include "codec/io/tables/probe_file.h"
#include "codec/lightmap/play/player.h"

#include <set>
#include <sstream>

namespace lmc::bakes {

namespace fs = std::filesystem;

namespace {

/// One picture of a layer: of the day, of its states or of a lamp.
struct Shot {
    std::shared_ptr<const lightmap::Clip> clip;
    size_t track = 0;
    double hours = 0;
    /// The track's place among the day's.
    size_t layer = 0;
};

/// What goes into one file: slices, or frames of probes, or else the last takes the place of the others.
using Target = std::vector<Shot>;

/// The files that release 2.0 listed as decoded.
std::set<fs::path> decodedEarlier(const fs::path& folder) {
    std::set<fs::path> decoded;
    std::error_code ignored;
    for (const fs::directory_entry& list : fs::directory_iterator(folder / ".lmc-decoded", ignored)) {
        std::istringstream lines{std::string(asText(readFile(list.path())))};
        for (std::string line; std::getline(lines, line);)
            decoded.insert(folder / pathFromUtf8(line));
    }
    return decoded;
}

class LayoutWriter {
public:
    explicit LayoutWriter(const OriginalLayout& layout) : m_layout(layout) {}

    std::vector<std::string> write(const fs::path& path, const Target& target) {
        const lightmap::LayerShape& shape = target[0].clip->tracks[target[0].track].shape;
        if (shape.role == LMC_PROBES) {
            std::vector<Image> probes;
            for (const Shot& shot : target) {
                probes.push_back(frame(shot));
                requireIntact(probes.back().bounds() == shape.bounds() && probes.back().format() == shape.format);
            }
            writeFile(path, io::encodeProbeNpy(probes));
            return {};
        }
        if (!io::isImageFile(path))
            throwDamaged();
        const Image image = m_layout.isStacked() ? stacked(path, target) : frame(target.back());
        const io::LightEncoding& encoding = m_layout.encoding();
        if (shape.format == PixelFormat::Rgba8)
            return io::writeImage(path, image, io::Encoding::Data);
        if (!packsInto(path))
            return io::writeImage(path, image,
                                  encoding.kind == io::LightEncoding::Kind::Linear ? io::Encoding::Linear
                                                                                   : io::Encoding::Srgb);
        size_t clipped = 0;
        std::vector<std::string> warnings = io::writeImage(path, encoding.pack(image, clipped), io::Encoding::Data);
        if (clipped > 0)
            warnings.push_back(
                Text::tr("%1: %2 texels are brighter than its encoding can hold, and were clipped").arg(path, clipped));
        return warnings;
    }

private:
    Image frame(const Shot& shot) {
        lightmap::Player& player =
            m_players.try_emplace({shot.clip.get(), shot.track}, shot.clip, shot.track).first->second;
        player.seek(shot.hours);
        return player.frame();
    }

    bool packsInto(const fs::path& path) const {
        const std::string extension = io::extensionOf(path);
        return m_layout.encoding().isPacked() &&
               (io::isIntegerFormat(path) || extension == ".ktx2" || extension == ".dds" || extension == ".astc");
    }

    Image stacked(const fs::path& path, const Target& target) {
        const lightmap::LayerShape& shape = target[0].clip->tracks[target[0].track].shape;
        const Slice& grid = m_layout.sliceOf(target[0].layer);
        const PixelFormat format = shape.format == PixelFormat::Rgba8 ? shape.format : PixelFormat::Rgba16F;
        requireStackSize(int64_t(shape.width) * grid.columns, int64_t(shape.height) * grid.rows);
        Image whole(shape.width * grid.columns, shape.height * grid.rows, format);
        if (fs::exists(path)) {
            io::Picture earlier = io::readStack(path);
            Image values = earlier.image.converted(PixelFormat::Rgba32F);
            if (earlier.integer && format != PixelFormat::Rgba8)
                m_layout.encoding().decode(values.floats(), earlier.transfer);
            if (values.bounds() == whole.bounds())
                whole = values.converted(format);
        }
        for (const Shot& shot : target) {
            const Rect place = m_layout.sliceOf(shot.layer).in(whole.bounds());
            const Image slice = frame(shot).converted(format);
            requireIntact(slice.width() == place.width && slice.height() == place.height);
            for (int y = 0; y < place.height; ++y)
                std::memcpy(whole.at(place.x, place.y + y), slice.at(0, y), slice.rowBytes());
        }
        if (const fs::path import = fs::path(path) += ".import"; !fs::exists(import))
            writeFile(import, asBytes(encodeGodotImport(grid)));
        return whole;
    }

    const OriginalLayout& m_layout;
    std::map<std::pair<const lightmap::Clip*, size_t>, lightmap::Player> m_players;
};

/// The files to write, in the order in which they are quickest to decode.
struct Targets {
    std::map<fs::path, Target> shots;
    std::vector<fs::path> order;

    void add(fs::path file, Shot shot) {
        if (shot.clip->tracks[shot.track].shape.role == LMC_PROBES)
            file.replace_filename("probes.npy");
        if (!shots.contains(file))
            order.push_back(file);
        shots[file].push_back(std::move(shot));
    }

    void addDay(const std::shared_ptr<const lightmap::Clip>& clip, const OriginalLayout& layout,
                std::optional<double> hours) {
        const lightmap::Timeline& timeline = clip->timeline;
        std::string bake = lightmap::formatTime(hours.value_or(0));
        std::ranges::replace(bake, ':', 'h');
        for (size_t layer = 0; layer < clip->tracks.size(); ++layer) {
            if (hours)
                add(layout.fileOf(layer, timeline.nearestFrame(*hours), bake), {clip, layer, *hours, layer});
            for (int frame = 0; frame < timeline.frames() && !hours && !layout.hasBlackDay(); ++frame)
                add(layout.fileOf(layer, frame), {clip, layer, timeline.hours(frame), layer});
        }
    }

    void addParts(const lightmap::Clip& day, const OriginalLayout& layout) {
        const std::vector<lightmap::LayerShape> layers = day.shapes();
        size_t bake = 0;
        for (const auto& part : day.parts.all()) {
            for (int frame = 0; frame < part->timeline.frames(); ++frame, ++bake) {
                if (bake >= layout.bakesAside().size())
                    throw Error(
                        Text::tr("the names of its states and lamps were not recorded: decode it without --layout"));
                for (size_t track = 0; track < part->tracks.size(); ++track) {
                    const auto layer = size_t(std::ranges::find(layers, part->tracks[track].shape) - layers.begin());
                    requireIntact(layer < layers.size() && !layout.fileAside(layer, bake).empty());
                    add(layout.fileAside(layer, bake), {part, track, part->timeline.hours(frame), layer});
                }
            }
        }
    }
};

} // namespace

std::vector<std::string> writeOriginalLayout(const std::shared_ptr<const lightmap::Clip>& clip,
                                             const Settings& recorded, std::optional<double> hours,
                                             const fs::path& folder, const Progress& progress) {
    if (io::isImageFile(folder))
        throw Error(folder, Text::tr("--layout original gives the names itself: name a folder as the output"));
    const OriginalLayout layout(recorded, clip->shapes(), clip->timeline.frames());
    Targets targets;
    targets.addDay(clip, layout, hours);
    if (!hours)
        targets.addParts(*clip, layout);
    const std::vector<fs::path>& order = targets.order;
    requireIntact(!order.empty());
    io::FolderOutput output{folder, order};
    output.isFromEarlierRelease = [listed = decodedEarlier(folder)](const fs::path& file) {
        return listed.contains(file);
    };
    if (!clip->probePositions.empty())
        output.files.emplace_back("probe-positions.csv");
    const bool isFirstSlice = !fs::exists(folder / order[0]);

    // A player is quickest over neighbouring frames.
    constexpr size_t run = 16;
    std::vector<std::vector<std::string>> warningsOf(order.size());
    const auto writeRun = [&](size_t job) {
        LayoutWriter writer(layout);
        for (size_t file = job * run; file < std::min(order.size(), (job + 1) * run); ++file) {
            progress.check();
            warningsOf[file] = writer.write(folder / order[file], targets.shots.at(order[file]));
        }
    };
    io::writeIntoFolder(output, [&] {
        parallelFor((order.size() + run - 1) / run, progress, writeRun);
        if (!clip->probePositions.empty())
            writeFile(folder / "probe-positions.csv", io::encodeProbePositions(clip->probePositions));
    });
    std::vector<std::string> warnings;
    for (const std::vector<std::string>& some : warningsOf)
        warnings.insert(warnings.end(), some.begin(), some.end());
    std::set<int> written;
    for (const Shot& shot : targets.shots.at(order[0]))
        written.insert(layout.sliceOf(shot.layer).index);
    if (isFirstSlice && std::ssize(written) < layout.sliceOf(0).count())
        warnings.push_back(Text::tr("%1: its other slices stay black until their systems are decoded into the same "
                                    "folder, one after the other")
                               .arg(folder / order[0]));
    return warnings;
}

} // namespace lmc::bakes
