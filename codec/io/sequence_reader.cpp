#include "codec/io/sequence_reader.h"

#include "codec/compute/parallel.h"
#include "codec/core/files.h"
#include "codec/core/limits.h"
#include "codec/core/text.h"
#include "codec/io/frame_times.h"
#include "codec/io/images/image_file.h"
#include "codec/io/probe_file.h"
#include "codec/io/text_file.h"
#include "codec/io/value_repair.h"

#include <cmath>
#include <set>

namespace lmc::io {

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
                   std::vector<LoadedSequence::Repaired>& repaired) {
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

class SequenceReader {
public:
    SequenceReader(SequenceFiles files, const Settings& settings) : m_settings(settings) {
        m_result.files = std::move(files);
    }

    LoadedSequence read(const Progress& progress) {
        const SequenceFiles& files = m_result.files;
        m_result.sequence.timeline = findTimes(m_result.files, m_settings);
        const Image first = readImage(firstPath(), m_settings.text("layer")).image;
        const std::string wanted = m_settings.text("texture-format");
        const bool shared = wanted == "rgb9e5" || (wanted == "auto" && first.format() == PixelFormat::Rgb9E5);
        m_format = shared ? PixelFormat::Rgb9E5 : PixelFormat::Rgba16F;
        m_bounds = first.bounds();
        const auto directions = size_t(std::ranges::count_if(files.layers, lightmap::isDirection, &LayerFiles::role));
        aboutFile(firstPath().parent_path(), [&] {
            requireMemory(double(m_bounds.area()) * double(bytesPerTexel(m_format) + 4 * directions) *
                          m_result.sequence.timeline.frames());
        });

        const auto count = double(files.layers.size());
        for (const LayerFiles& layer : files.layers) {
            const auto done = double(m_result.sequence.layers.size());
            m_result.sequence.layers.push_back(
                layer.role == Role::Probes ? readProbes(layer)
                                           : readImages(layer, progress.part(done / count, (done + 1) / count)));
        }
        aboutFile(firstPath().parent_path(), [&] { lightmap::requireValidLayers(m_result.sequence.shapes()); });
        return std::move(m_result);
    }

private:
    const std::filesystem::path& firstPath() const { return m_result.files.layers[0].frames[0].path; }

    void report(const std::vector<ValueRepair>& repairs) {
        ValueRepair::report(repairs, m_settings.enabled("strict"), m_result.files.warnings);
    }

    /// A bake's frames are saved alike, so the first file with a warning stands for the rest.
    void reportEachOnce(const std::vector<FrameFile>& frames, const std::vector<std::vector<std::string>>& warnings) {
        constexpr size_t most = 8;
        std::set<std::string> reported;
        for (size_t frame = 0; frame < frames.size(); ++frame)
            for (const std::string& warning : warnings[frame])
                if (reported.size() < most && reported.insert(warning).second)
                    m_result.files.warnings.push_back(toUtf8(frames[frame].path) + ": " + warning);
    }

    Layer readImages(const LayerFiles& files, const Progress& progress) {
        const bool irradiance = files.role == Role::Irradiance;
        Layer layer{files.role, std::vector<Image>(files.frames.size())};
        std::vector<ValueRepair> repairs;
        for (const FrameFile& frame : files.frames)
            repairs.emplace_back(frame.path, 0,
                                 !irradiance                       ? 1
                                 : m_format == PixelFormat::Rgb9E5 ? maxRgb9E5
                                                                   : maxHalf);
        std::vector<std::vector<std::string>> warnings(files.frames.size());
        m_result.repaired.resize(files.frames.size());
        parallelFor(files.frames.size(), progress, [&](size_t frame) {
            const auto& path = files.frames[frame].path;
            Picture picture = readImage(path, m_settings.text("layer"));
            if (picture.image.bounds() != m_bounds)
                throw Error(path, Text::tr("it has the size %1×%2, but %3 has %4×%5")
                                      .arg(picture.image.width(), picture.image.height(), firstPath().filename(),
                                           m_bounds.width, m_bounds.height));
            warnings[frame] = std::move(picture.warnings);
            if (!irradiance && !picture.integer)
                warnings[frame].push_back(Text::tr(
                    "its name makes it a direction map, which is stored in 8 bits: if it holds light, rename it"));
            if (irradiance && m_format == PixelFormat::Rgb9E5 && m_settings.text("colour") != "rgbm" &&
                !isOpaque(picture.image))
                warnings[frame].push_back(Text::tr("RGB9E5 has no alpha, so the image's is dropped"));
            layer.frames[frame] = irradiance ? toIrradiance(std::move(picture), m_format, m_settings, repairs[frame],
                                                            m_result.repaired[frame])
                                             : toDirection(std::move(picture), repairs[frame]);
        });
        reportEachOnce(files.frames, warnings);
        report(repairs);
        return layer;
    }

    Layer readProbes(const LayerFiles& files) {
        Layer layer{Role::Probes};
        std::vector<Point3>& positions = m_result.sequence.probePositions;
        std::vector<ValueRepair> repairs;
        for (const FrameFile& file : files.frames) {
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
        if (int(layer.frames.size()) != m_result.sequence.timeline.frames())
            throw Error(files.frames[0].path, Text::tr("the probes have %1 frames, but the irradiance has %2")
                                                  .arg(layer.frames.size(), m_result.sequence.timeline.frames()));
        if (files.frames.size() == 1)
            layer.frames = m_result.files.inOrderOfTime(std::move(layer.frames));
        if (const auto& path = m_result.files.probePositions; !path.empty()) {
            positions = aboutFile(path, [&] { return decodeProbePositions(readFile(path)); });
            if (int(positions.size()) != layer.frames[0].height())
                throw Error(
                    path,
                    Text::tr("there are %1 positions for %2 probes").arg(positions.size(), layer.frames[0].height()));
        }
        report(repairs);
        return layer;
    }

    const Settings& m_settings;
    LoadedSequence m_result;
    PixelFormat m_format = PixelFormat::Rgba16F;
    Rect m_bounds;
};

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

LoadedSequence readSequence(const std::filesystem::path& input, const Settings& chosen, const Progress& progress) {
    Settings settings = chosen.withDefaults(sequenceInputSettings());
    SequenceFiles files = chooseSystem(findSequences(input, settings), input, settings.text("system"));
    if (!std::filesystem::is_directory(input) && looksUnrelated(files.layers[0].frames, settings)) {
        settings.set("single", "true");
        files = findSequences(input, settings)[0];
        files.warnings.push_back(Text::tr("%1: the files beside it are no sequence, so it is opened alone").arg(input));
    }
    return SequenceReader(std::move(files), settings).read(progress);
}

Setting strictSetting() {
    return {"strict",
            Text::tr("Refuse bad values"),
            Text::tr("Refuse NaN, Inf, negative and too large values instead of replacing them."),
            Setting::Type::Switch,
            Setting::Group::Input,
            "false"};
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

} // namespace lmc::io
