#include "codec/bakes/sequence_reader.h"

#include "codec/bakes/frame_times.h"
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

using lightmap::Layer;
using lightmap::Role;

namespace {

/// Squares of probe values must stay finite as floats.
constexpr float maxProbeValue = 1e15f;

bool hasOnlyPlainHalves(const Image& image) {
    const auto* halves = reinterpret_cast<const uint16_t*>(image.at(0, 0));
    uint16_t largest = 0;
    for (size_t i = 0, count = image.bytes().size() / 2; i < count; ++i)
        largest = std::max(largest, halves[i]);
    return largest < 0x7c00;
}

bool isOpaque(const Image& image) {
    for (int y = 0; hasAlpha(image.format()) && y < image.height(); ++y)
        for (int x = 0; x < image.width(); ++x)
            if (image.texel(x, y)[3] != 1)
                return false;
    return true;
}

Image toIrradiance(Picture picture, PixelFormat format, const Settings& settings, ValueRepair& repair,
                   std::vector<Repaired>& repaired) {
    Image& source = picture.image;
    if (source.format() == format && (format == PixelFormat::Rgb9E5 || hasOnlyPlainHalves(source)))
        return std::move(source);
    const std::string colour = picture.integer ? settings.text("colour") : "linear";
    const bool srgb = colour == "srgb", rgbm = colour == "rgbm";
    const auto range = float(settings.number("rgbm-range"));
    Image result(source.width(), source.height(), format);
    std::vector<float> row(4 * size_t(source.width()));
    for (int y = 0; y < source.height(); ++y) {
        source.unpack({0, y, source.width(), 1}, row.data());
        for (int x = 0; x < source.width(); ++x) {
            float* texel = &row[4 * size_t(x)];
            for (int channel = 0; channel < 4; ++channel) {
                float& value = texel[channel];
                if (rgbm)
                    value = channel < 3 ? value * texel[3] * range : 1;
                else if (srgb && channel < 3)
                    value = srgbToLinear(value);
                if (!(value >= 0 && value < INFINITY) &&
                    (repaired.empty() || repaired.back().x != x || repaired.back().y != y))
                    repaired.push_back({x, y, value});
                repair.repair(value, x, y);
            }
        }
        packTexels(format, row.data(), size_t(source.width()), result.at(0, y));
    }
    return result;
}

Image toDirection(Picture picture, ValueRepair& repair) {
    if (picture.image.format() == PixelFormat::Rgba8)
        return std::move(picture.image);
    Image floats = picture.image.converted(PixelFormat::Rgba32F);
    for (size_t i = 0; i < floats.floats().size(); ++i)
        repair.repair(floats.floats()[i], int64_t(i / 4) % floats.width(), int64_t(i / 4) / floats.width());
    return floats.converted(PixelFormat::Rgba8);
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

/// Numbered files with both gaps and different sizes are separate pictures, not a sequence that lost a frame.
bool looksUnrelated(const std::vector<FrameFile>& frames, const Settings& settings) {
    if (!firstGap(frames))
        return false;
    const auto bounds = [&](const FrameFile& frame) {
        return readImage(frame.path, settings.text("layer")).image.bounds();
    };
    const Rect first = bounds(frames[0]);
    return std::any_of(frames.begin() + 1, frames.begin() + std::ptrdiff_t(std::min<size_t>(frames.size(), 8)),
                       [&](const FrameFile& frame) { return bounds(frame) != first; });
}

} // namespace

struct OpenSequence::State {
    /// What reading one frame of one layer brought to light.
    struct Findings {
        ValueRepair repair;
        std::vector<std::string> warnings;
        std::vector<Repaired> repaired;
    };

    Settings settings, reading;
    SequenceFiles files;
    lightmap::Timeline timeline;
    std::vector<lightmap::LayerShape> shapes;
    std::vector<Point3> probePositions;
    Layer probes;
    std::mutex mutex;
    /// By layer and frame.
    std::vector<std::map<int, Findings>> findings;

    const std::filesystem::path& firstPath() const { return files.layers[0].frames[0].path; }

    Layer readProbes(const LayerFiles& probeFiles) {
        Layer layer{Role::Probes};
        std::vector<Point3>& positions = probePositions;
        std::vector<ValueRepair> repairs;
        for (const FrameFile& file : probeFiles.frames) {
            aboutFile(file.path, [&] {
                ProbeFrames probes =
                    (extensionOf(file.path) == ".csv" ? decodeProbeCsv : decodeProbeNpy)(readFile(file.path));
                repairs.emplace_back(file.path, -maxProbeValue, maxProbeValue);
                for (Image& frame : probes.frames) {
                    for (size_t i = 0; i < frame.floats().size(); ++i)
                        repairs.back().repair(frame.floats()[i], int64_t(i / 3) % frame.width(),
                                              int64_t(i / 3) / frame.width());
                    if (!layer.frames.empty() && frame.bounds() != layer.frames[0].bounds())
                        throw Error(Text::tr("frame %1 does not have the same probes as the first frame")
                                        .arg(layer.frames.size()));
                    layer.frames.push_back(std::move(frame));
                }
                if (positions.empty())
                    positions = std::move(probes.positions);
            });
        }
        if (int(layer.frames.size()) != timeline.frames())
            throw Error(probeFiles.frames[0].path, Text::tr("the probes have %1 frames, but the irradiance has %2")
                                                       .arg(layer.frames.size(), timeline.frames()));
        if (probeFiles.frames.size() == 1)
            layer.frames = files.inOrderOfTime(std::move(layer.frames));
        if (const auto& path = files.probePositions; !path.empty()) {
            positions = aboutFile(path, [&] { return decodeProbePositions(readFile(path)); });
            if (int(positions.size()) != layer.frames[0].height())
                throw Error(
                    path,
                    Text::tr("there are %1 positions for %2 probes").arg(positions.size(), layer.frames[0].height()));
        }
        ValueRepair::report(repairs, settings.enabled("strict"), files.warnings);
        return layer;
    }
};

OpenSequence::OpenSequence(const std::filesystem::path& input, const Settings& chosen)
    : m_state(std::make_unique<State>()) {
    Settings& settings = m_state->settings = chosen.withDefaults(sequenceInputSettings());
    SequenceFiles& files = m_state->files =
        chooseSystem(findSequences(input, settings), input, settings.text("system"));
    if (!std::filesystem::is_directory(input) && looksUnrelated(files.layers[0].frames, settings)) {
        settings.set("single", "true");
        files = findSequences(input, settings)[0];
        files.warnings.push_back(Text::tr("%1: the files beside it are no sequence, so it is opened alone").arg(input));
    }
    m_state->timeline = findTimes(files, settings);
    const Image first = readImage(m_state->firstPath(), settings.text("layer")).image;
    const std::string wanted = settings.text("texture-format");
    const bool shared = wanted == "rgb9e5" || (wanted == "auto" && first.format() == PixelFormat::Rgb9E5);
    for (const LayerFiles& layer : files.layers) {
        const PixelFormat light = shared ? PixelFormat::Rgb9E5 : PixelFormat::Rgba16F;
        if (layer.role == Role::Probes)
            m_state->shapes.push_back((m_state->probes = m_state->readProbes(layer)).shape());
        else
            m_state->shapes.push_back({layer.role, layer.role == Role::Irradiance ? light : PixelFormat::Rgba8,
                                       first.width(), first.height()});
    }
    m_state->findings.resize(files.layers.size());
    aboutFile(m_state->firstPath().parent_path(), [&] { lightmap::requireValidLayers(m_state->shapes); });
}

OpenSequence::~OpenSequence() = default;

const lightmap::Timeline& OpenSequence::timeline() const {
    return m_state->timeline;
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

Image OpenSequence::read(size_t layer, int frame) const {
    const lightmap::LayerShape& shape = m_state->shapes[layer];
    if (shape.role == Role::Probes)
        return m_state->probes.frames[size_t(frame)];
    const Settings& settings = m_state->settings;
    const bool irradiance = shape.role == Role::Irradiance, shared = shape.format == PixelFormat::Rgb9E5;
    const auto& path = m_state->files.layers[layer].frames[size_t(frame)].path;
    Picture picture = readImage(path, settings.text("layer"));
    if (picture.image.bounds() != shape.bounds())
        throw Error(path, Text::tr("it has the size %1×%2, but %3 has %4×%5")
                              .arg(picture.image.width(), picture.image.height(), m_state->firstPath().filename(),
                                   shape.width, shape.height));
    State::Findings found{{path, 0, !irradiance ? 1 : shared ? maxRgb9E5 : maxHalf}, std::move(picture.warnings)};
    if (!irradiance && !picture.integer)
        found.warnings.push_back(
            Text::tr("its name makes it a direction map, which is stored in 8 bits: if it holds light, rename it"));
    if (shared && settings.text("colour") != "rgbm" && !isOpaque(picture.image))
        found.warnings.push_back(Text::tr("RGB9E5 has no alpha, so the image's is dropped"));
    Image image = irradiance ? toIrradiance(std::move(picture), shape.format, settings, found.repair, found.repaired)
                             : toDirection(std::move(picture), found.repair);
    if (std::vector<std::string> none; settings.enabled("strict"))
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
    aboutFile(input, [&] { requireMemory(double(lightmap::rawBytes(open.shapes(), int(frames)))); });
    LoadedSequence loaded{{open.timeline(), {}, open.probePositions(), open.reading()}, open.files()};
    std::vector<Layer>& layers = loaded.sequence.layers;
    for (const lightmap::LayerShape& shape : open.shapes())
        layers.push_back({shape.role, std::vector<Image>(frames), shape.name});
    parallelFor(layers.size() * frames, progress, [&](size_t job) {
        layers[job / frames].frames[job % frames] = open.read(job / frames, int(job % frames));
    });
    loaded.files.warnings = open.warnings();
    for (size_t frame = 0; frame < frames; ++frame)
        loaded.repaired.push_back(open.repaired(int(frame)));
    return loaded;
}

Declarations sequenceInputSettings() {
    using enum Setting::Type;
    constexpr auto input = Setting::Group::Input, hidden = Setting::Group::Hidden;
    return {
        {"system", Text::tr("Lighting system"),
         Text::tr("Which of a folder's lighting systems to take, such as Lightmap-0."), String, hidden},
        {"times", Text::tr("Frame times"),
         Text::tr("auto, even, numbers (the frame numbers, gaps included), hhmm (names such as 0630), a .csv file, or "
                  "a list such as 06:00,12:30."),
         String, input, "auto"},
        {"loop", Text::tr("The day loops"),
         Text::tr("On, the last frame blends into the first across midnight. Off, both ends are held."), Switch, input,
         "true"},
        {.name = "colour",
         .label = Text::tr("Integer images are"),
         .help = Text::tr("How PNG, TGA and JPEG irradiance is turned into light. The wrong choice makes it too dark "
                          "or too bright."),
         .type = Choice,
         .group = input,
         .fallback = "srgb",
         .choices = {{"srgb", "sRGB"}, {"linear", Text::tr("Linear")}, {"rgbm", "RGBM"}}},
        {"rgbm-range", Text::tr("RGBM range"), Text::tr("RGBM light is colour × alpha × this range."), Number, input,
         "8", 1, 65504},
        {"layer", Text::tr("OpenEXR layer"),
         Text::tr("Which part or layer to read from files that have several, such as ViewLayer.Combined."), String,
         input},
        {.name = "texture-format",
         .label = Text::tr("Texture format"),
         .help = Text::tr("RGB9E5 takes half the video memory of RGBA16F, but has no alpha and less precision."),
         .type = Choice,
         .group = input,
         .fallback = "auto",
         .choices = {{"auto", Text::tr("As the input")}, {"rgba16f", "RGBA16F"}, {"rgb9e5", "RGB9E5"}}},
        {"single", Text::tr("This frame alone"),
         Text::tr("Open only the file that was named, not the sequence that it belongs to."), Switch, input, "false"},
        strictSetting(),
    };
}

} // namespace lmc::bakes
