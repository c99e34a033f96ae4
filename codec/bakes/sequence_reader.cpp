#include "codec/bakes/sequence_reader.h"

#include "codec/bakes/bake_table.h"
#include "codec/bakes/picture_checks.h"
#include "codec/bakes/recorded_reading.h"
#include "codec/compute/parallel.h"
#include "codec/core/files.h"
#include "codec/core/limits.h"
#include "codec/core/text.h"
#include "codec/io/images/image_file.h"
#include "codec/io/tables/probe_file.h"
#include "codec/io/tables/text_file.h"
#include "codec/io/value_repair.h"

#include <cmath>
#include <mutex>
#include <set>

namespace lmc::bakes {

using namespace io;

using lightmap::Role;

namespace {

/// Squares of probe values must stay finite as floats.
constexpr float maxProbeValue = 1e15f;

/// Black with the lamp's coverage, or for data the middle code, which is no direction.
Image unlit(const Image& lamp, const lightmap::LayerShape& shape, bool alphaIsFactor) {
    Image image(shape.width, shape.height, shape.format);
    for (int y = 0; y < image.height(); ++y)
        for (int x = 0; x < image.width(); ++x)
            image.setTexel(x, y,
                           shape.format == PixelFormat::Rgba8
                               ? Rgba{0.5f, 0.5f, 0.5f, 0.5f}
                               : Rgba{0, 0, 0, alphaIsFactor || lamp.texel(x, y)[3] > 0 ? 1.f : 0.f});
    return image;
}

SequenceFiles chooseSystem(std::vector<SequenceFiles> systems, const std::filesystem::path& input,
                           const std::string& wanted) {
    std::vector<std::string> names;
    for (SequenceFiles& system : systems) {
        if (system.name == wanted || (wanted.empty() && systems.size() == 1))
            return std::move(system);
        names.push_back(system.name);
    }
    throw Error(input, Text::tr("choose one of its lighting systems with --system: %1").arg(listed(names)));
}

/// Numbered files that cannot be read as a sequence, and have different sizes, are separate pictures.
bool looksUnrelated(const SequenceFiles& files) {
    constexpr size_t most = 8;
    const std::vector<FrameFile>& frames = files.layers[0].frames;
    if (files.problem.empty() || frames[0].path.parent_path() != frames.back().path.parent_path())
        return false;
    const Rect first = readImageBounds(frames[0].path);
    return std::any_of(frames.begin() + 1, frames.begin() + std::ptrdiff_t(std::min(frames.size(), most)),
                       [&](const FrameFile& frame) { return readImageBounds(frame.path) != first; });
}

SequenceFiles findSystem(const std::filesystem::path& input, InputOptions& options) {
    SequenceFiles files = chooseSystem(scanBakes(input, options).systems, input, options.system);
    if (!std::filesystem::is_directory(input) && looksUnrelated(files)) {
        options.single = true;
        files = scanBakes(input, options).systems[0];
        files.warnings.push_back(Text::tr("%1: the files beside it are no sequence, so it is opened alone").arg(input));
    }
    return files;
}

} // namespace

struct OpenSequence::State {
    /// What reading one frame of one layer brought to light.
    struct Findings {
        ValueRepair repair;
        std::vector<std::string> warnings;
        std::vector<Repaired> repaired;
    };

    explicit State(InputOptions given) : options(std::move(given)) {}

    InputOptions options;
    Settings reading;
    SequenceFiles files;
    std::vector<lightmap::LayerShape> shapes;
    std::vector<Point3> probePositions;
    std::vector<Image> probes;
    Fingerprint firstFrame;
    std::mutex mutex;
    /// By layer and frame.
    std::vector<std::map<int, Findings>> findings;

    /// The frames that one file serves are in it in the order of their names, with the states last.
    std::vector<Image> readProbes(const LayerFiles& probeFiles) {
        std::vector<Image> all(probeFiles.frames.size());
        std::map<std::filesystem::path, std::map<size_t, size_t>> framesByFile;
        for (size_t frame = files.hasBlackDay; frame < all.size(); ++frame)
            if (const auto& path = probeFiles.frames[frame].path; !path.empty())
                framesByFile[path][frame < files.places.size() ? files.places[frame] : frame] = frame;
        std::vector<Point3>& positions = probePositions;
        std::vector<ValueRepair> repairs;
        std::optional<Rect> bounds;
        for (const auto& served : framesByFile) {
            const std::filesystem::path& path = served.first;
            aboutFile(path, [&] {
                ProbeFrames probes = (extensionOf(path) == ".csv" ? decodeProbeCsv : decodeProbeNpy)(readFile(path));
                if (probes.frames.size() != served.second.size())
                    throw Error(Text::tr("the probes have %1 frames, but the irradiance has %2")
                                    .arg(probes.frames.size(), served.second.size()));
                if (!bounds && !probes.warnings.empty())
                    files.assume(toUtf8(path) + ": " + probes.warnings[0]);
                bounds = bounds.value_or(probes.frames[0].bounds());
                if (probes.frames[0].bounds() != bounds)
                    throw Error(Text::tr("it has %1 probes of %2 coefficients, but %3 has %4 of %5")
                                    .arg(probes.frames[0].height(), probes.frames[0].width(),
                                         files.nameOf(framesByFile.begin()->first), bounds->height, bounds->width));
                repairs.emplace_back(path, -maxProbeValue, maxProbeValue);
                auto place = served.second.begin();
                for (Image& frame : probes.frames) {
                    for (size_t i = 0; i < frame.floats().size(); ++i)
                        repairs.back().repair(frame.floats()[i], int64_t(i / 3) % frame.width(),
                                              int64_t(i / 3) / frame.width());
                    all[place++->second] = std::move(frame);
                }
                if (positions.empty())
                    positions = std::move(probes.positions);
            });
        }
        if (const Rect size = bounds.value_or(Rect()); files.hasBlackDay)
            all[0] = Image(size.width, size.height, PixelFormat::Rgb32F);
        if (const auto& path = files.probePositions; !path.empty()) {
            positions = aboutFile(path, [&] { return decodeProbePositions(readFile(path)); });
            if (int(positions.size()) != all[0].height())
                throw Error(path,
                            Text::tr("there are %1 positions for %2 probes").arg(positions.size(), all[0].height()));
        }
        ValueRepair::report(repairs, options.strict, files.warnings);
        return all;
    }
};

OpenSequence::OpenSequence(const std::filesystem::path& input, const Settings& settings)
    : m_state(std::make_unique<State>(InputOptions(settings))) {
    open(findSystem(input, m_state->options));
}

OpenSequence::OpenSequence(SequenceFiles found, const Settings& settings)
    : m_state(std::make_unique<State>(InputOptions(settings))) {
    open(std::move(found));
}

void OpenSequence::open(SequenceFiles found) {
    const InputOptions& options = m_state->options;
    const SequenceFiles& files = m_state->files = std::move(found);
    if (!files.problem.empty())
        throw Error(files.problem);
    const Picture first = readImage(files.firstFile(), options.exrLayer, files.layers[0].slice);
    const Rect bounds = first.image.bounds();
    if (!options.anyCoverage && !(first.integer && options.encoding.usesAlpha()))
        m_state->firstFrame = Fingerprint(first.image);
    const PixelFormat light = options.format.value_or(
        first.image.format() == PixelFormat::Rgb9E5 ? PixelFormat::Rgb9E5 : PixelFormat::Rgba16F);
    for (const LayerFiles& layer : files.layers) {
        const Role role = layer.id.role;
        const PixelFormat format = role == LMC_IRRADIANCE || role == LMC_LIGHT ? light
                                   : role == LMC_SIGNED_LIGHT                  ? PixelFormat::Rgba16F
                                                                               : PixelFormat::Rgba8;
        if (role == LMC_PROBES) {
            const Image& probes = (m_state->probes = m_state->readProbes(layer))[0];
            m_state->shapes.push_back({{role, probes.format(), probes.width(), probes.height()}});
        } else {
            m_state->shapes.push_back({{role, format, bounds.width, bounds.height}, layer.id.name});
        }
    }
    m_state->findings.resize(files.layers.size());
    m_state->reading = recordReading(
        files, options, first.transfer == Transfer::linear() && options.encoding.kind == LightEncoding::Kind::AsTagged);
    aboutFile(files.firstFile().parent_path(), [&] { lightmap::requireValidLayers(m_state->shapes); });
}

OpenSequence::~OpenSequence() = default;

const lightmap::Timeline& OpenSequence::timeline() const {
    return m_state->files.timeline;
}

const std::vector<lightmap::LayerShape>& OpenSequence::shapes() const {
    return m_state->shapes;
}

const std::vector<Point3>& OpenSequence::probePositions() const {
    return m_state->probePositions;
}

const Settings& OpenSequence::reading() const {
    return m_state->reading;
}

const SequenceFiles& OpenSequence::files() const {
    return m_state->files;
}

Image OpenSequence::read(size_t layer, int frame, Image* unrounded) const {
    const lightmap::LayerShape& shape = m_state->shapes[layer];
    if (shape.role == LMC_PROBES)
        return m_state->probes[size_t(frame)];
    const InputOptions& options = m_state->options;
    const SequenceFiles& files = m_state->files;
    const auto& path = files.layers[layer].frames[size_t(frame)].path;
    Picture picture = readImage(path, options.exrLayer, files.layers[layer].slice);
    requireSize(files, layer, size_t(frame), picture.image.bounds(), shape.bounds());
    if (frame == 0 && files.hasBlackDay)
        return unlit(picture.image, shape, picture.integer && options.encoding.usesAlpha());
    if (layer == 0 && frame > 0 && !m_state->firstFrame.lit.empty())
        std::ranges::move(checkCharts(files, size_t(frame), compare(m_state->firstFrame, Fingerprint(picture.image))),
                          std::back_inserter(picture.warnings));
    const bool bytes = shape.format == PixelFormat::Rgba8, shared = shape.format == PixelFormat::Rgb9E5;
    const float most = bytes ? 1 : shared ? maxRgb9E5 : maxHalf;
    State::Findings found{{path, shape.role == LMC_SIGNED_LIGHT ? -most : 0, most}, std::move(picture.warnings)};
    if (lightmap::isDirection(shape.role) && !picture.integer)
        found.warnings.push_back(
            Text::tr("its name makes it a direction map, which is stored in 8 bits: if it holds light, rename it"));
    if (!bytes && picture.integer)
        std::ranges::move(options.encoding.doubts(picture), std::back_inserter(found.warnings));
    if (shared && !options.encoding.usesAlpha() && !isOpaque(picture.image))
        found.warnings.push_back(Text::tr("RGB9E5 has no alpha, so the image's is dropped"));
    Image image = bytes ? toBytes(std::move(picture), found.repair)
                        : toLight(std::move(picture), shape.format, options.encoding, layer == 0 && options.keepsSigns,
                                  found.repair, layer == 0 ? &found.repaired : nullptr, unrounded);
    // Filters leave a few negative texels. More than this share is meant.
    constexpr uint64_t texelsForOneNegative = 20;
    if (uint64_t(std::ranges::count_if(found.repaired, [](const Repaired& texel) { return texel.value < 0; })) >
        std::max<uint64_t>(shape.bounds().area() / texelsForOneNegative, 1))
        found.warnings.push_back(Text::tr(
            "much of it is negative: --signed keeps that, and --slices 4 with --slices-are directional reads stacked "
            "spherical harmonics"));
    if (std::vector<std::string> none; options.strict)
        ValueRepair::report({found.repair}, true, none);
    const std::lock_guard lock(m_state->mutex);
    m_state->findings[layer].try_emplace(frame, std::move(found));
    return image;
}

std::vector<std::string> OpenSequence::warnings() const {
    // A bake's frames are saved alike, so the first file with a warning stands for the rest.
    constexpr size_t mostForLayer = 8;
    const std::lock_guard lock(m_state->mutex);
    std::vector<std::string> all = m_state->files.warnings;
    for (size_t layer = 0; layer < m_state->findings.size(); ++layer) {
        std::set<std::string> reported;
        std::vector<ValueRepair> repairs;
        for (const auto& [frame, found] : m_state->findings[layer]) {
            for (const std::string& warning : found.warnings)
                if (reported.size() < mostForLayer && reported.insert(warning).second)
                    all.push_back(toUtf8(m_state->files.layers[layer].frames[size_t(frame)].path) + ": " + warning);
            repairs.push_back(found.repair);
        }
        if (!repairs.empty())
            ValueRepair::report(repairs, false, all);
    }
    return all;
}

std::vector<Repaired> OpenSequence::repaired(int frame) const {
    const std::lock_guard lock(m_state->mutex);
    const auto found = m_state->findings[0].find(frame);
    return found == m_state->findings[0].end() ? std::vector<Repaired>() : found->second.repaired;
}

LoadedSequence readSequence(const std::filesystem::path& input, const Settings& settings, const Progress& progress) {
    const OpenSequence open(input, settings);
    const auto frames = size_t(open.timeline().frames());
    aboutFile(input, [&] {
        requireMemory(double(lightmap::rawBytes(open.shapes(), int(open.files().layers[0].frames.size()))));
    });
    const auto load = [&](const PartFrames& part, const Progress& share) {
        lightmap::Sequence sequence{part.timeline};
        const auto count = size_t(part.timeline.frames());
        for (const size_t layer : part.layers)
            sequence.layers.push_back(
                {open.shapes()[layer].role, std::vector<Image>(count), open.shapes()[layer].name});
        parallelFor(part.layers.size() * count, share, [&](size_t job) {
            sequence.layers[job / count].frames[job % count] =
                open.read(part.layers[job / count], part.firstFrame + int(job % count));
        });
        return sequence;
    };
    LoadedSequence loaded{load(open.files().day(), progress), open.files()};
    loaded.sequence.probePositions = open.probePositions();
    loaded.sequence.reading = open.reading();
    for (const PartFrames& part : open.files().parts())
        (part.isLamp ? loaded.sequence.parts.lamps.emplace_back() : loaded.sequence.parts.states) =
            std::make_shared<const lightmap::Sequence>(load(part, progress.silent()));
    loaded.files.warnings = open.warnings();
    for (size_t frame = 0; frame < frames; ++frame)
        loaded.repaired.push_back(open.repaired(int(frame)));
    return loaded;
}

} // namespace lmc::bakes
