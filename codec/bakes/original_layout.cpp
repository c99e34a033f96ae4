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

/// One file that is to be written: its layers are slices of it, or the later takes the place of the earlier.
struct Target {
    double hours = 0;
    std::vector<size_t> layers;
};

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
    LayoutWriter(const std::shared_ptr<const lightmap::Clip>& clip, const OriginalLayout& layout)
        : m_clip(clip), m_layout(layout), m_players(clip->tracks.size()) {}

    std::vector<std::string> write(const fs::path& path, const Target& target) {
        const size_t first = target.layers[0];
        const lightmap::LayerShape& shape = m_clip->tracks[first].shape;
        if (!io::isImageFile(path))
            throwDamaged();
        const Image image = m_layout.isStacked() ? stacked(path, target) : frame(target.layers.back(), target.hours);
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

    Image frame(size_t layer, double hours) {
        if (!m_players[layer])
            m_players[layer] = std::make_unique<lightmap::Player>(m_clip, layer);
        m_players[layer]->seek(hours);
        return m_players[layer]->frame();
    }

private:
    bool packsInto(const fs::path& path) const {
        const std::string extension = io::extensionOf(path);
        return m_layout.encoding().isPacked() &&
               (io::isIntegerFormat(path) || extension == ".ktx2" || extension == ".dds");
    }

    Image stacked(const fs::path& path, const Target& target) {
        const lightmap::LayerShape& shape = m_clip->tracks[target.layers[0]].shape;
        const Slice& grid = m_layout.sliceOf(target.layers[0]);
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
        for (const size_t layer : target.layers) {
            const Rect place = m_layout.sliceOf(layer).in(whole.bounds());
            const Image slice = frame(layer, target.hours).converted(format);
            requireIntact(slice.width() == place.width && slice.height() == place.height);
            for (int y = 0; y < place.height; ++y)
                std::memcpy(whole.at(place.x, place.y + y), slice.at(0, y), slice.rowBytes());
        }
        if (const fs::path import = fs::path(path) += ".import"; !fs::exists(import))
            writeFile(import, asBytes(encodeGodotImport(grid)));
        return whole;
    }

    const std::shared_ptr<const lightmap::Clip>& m_clip;
    const OriginalLayout& m_layout;
    std::vector<std::unique_ptr<lightmap::Player>> m_players;
};

} // namespace

std::vector<std::string> writeOriginalLayout(const std::shared_ptr<const lightmap::Clip>& clip,
                                             const Settings& recorded, std::optional<double> hours,
                                             const fs::path& folder, const Progress& progress) {
    if (io::isImageFile(folder))
        throw Error(folder, Text::tr("--layout original gives the names itself: name a folder as the output"));
    const lightmap::Timeline& timeline = clip->timeline;
    const OriginalLayout layout(recorded, clip->shapes(), timeline.frames());
    const bool hasProbes = clip->tracks.back().shape.role == lightmap::Role::Probes;
    std::string bake = lightmap::formatTime(hours.value_or(0));
    std::ranges::replace(bake, ':', 'h');
    std::map<fs::path, Target> targets;
    std::vector<fs::path> order;
    for (size_t layer = 0; layer + hasProbes < clip->tracks.size(); ++layer) {
        for (int frame = 0; frame < (hours ? 1 : timeline.frames()); ++frame) {
            const fs::path file =
                hours ? layout.fileOf(layer, timeline.nearestFrame(*hours), bake) : layout.fileOf(layer, frame);
            const auto [target, isNew] = targets.try_emplace(file, Target{hours.value_or(timeline.hours(frame))});
            target->second.layers.push_back(layer);
            if (isNew)
                order.push_back(file);
        }
    }
    io::FolderOutput output{folder, order};
    output.isFromEarlierRelease = [listed = decodedEarlier(folder)](const fs::path& file) {
        return listed.contains(file);
    };
    if (hasProbes)
        output.files.emplace_back("probes.npy");
    if (hasProbes && !clip->probePositions.empty())
        output.files.emplace_back("probe-positions.csv");
    const bool isFirstSlice = !fs::exists(folder / order[0]);

    // A player is quickest over neighbouring frames.
    constexpr size_t run = 16;
    std::vector<std::vector<std::string>> warningsOf(order.size());
    const auto writeRun = [&](size_t job) {
        LayoutWriter writer(clip, layout);
        for (size_t file = job * run; file < std::min(order.size(), (job + 1) * run); ++file) {
            progress.check();
            warningsOf[file] = writer.write(folder / order[file], targets.at(order[file]));
        }
    };
    io::writeIntoFolder(output, [&] {
        parallelFor((order.size() + run - 1) / run, progress, writeRun);
        if (!hasProbes)
            return;
        LayoutWriter writer(clip, layout);
        std::vector<Image> probes(size_t(hours ? 1 : timeline.frames()));
        for (size_t frame = 0; frame < probes.size(); ++frame)
            probes[frame] = writer.frame(clip->tracks.size() - 1, hours.value_or(timeline.hours(int(frame))));
        writeFile(folder / "probes.npy", io::encodeProbeNpy(probes));
        if (!clip->probePositions.empty())
            writeFile(folder / "probe-positions.csv", io::encodeProbePositions(clip->probePositions));
    });
    std::vector<std::string> warnings;
    for (const std::vector<std::string>& some : warningsOf)
        warnings.insert(warnings.end(), some.begin(), some.end());
    std::set<int> written;
    for (const size_t layer : targets.at(order[0]).layers)
        written.insert(layout.sliceOf(layer).index);
    if (isFirstSlice && std::ssize(written) < layout.sliceOf(0).count())
        warnings.push_back(Text::tr("%1: its other slices stay black until their systems are decoded into the same "
                                    "folder, one after the other")
                               .arg(folder / order[0]));
    return warnings;
}

} // namespace lmc::bakes
