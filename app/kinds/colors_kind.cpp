#include "app/kinds/colors_kind.h"

#include "app/report/pictures.h"
#include "codec/core/files.h"
#include "codec/core/text.h"
#include "codec/io/images/image_formats.h"
#include "codec/io/meshes/mesh_file.h"
#include "codec/io/meshes/painted_model.h"
#include "codec/io/meshes/ply.h"
#include "codec/meshcolors/from_texture.h"

#include <cmath>

namespace lmc::app {

using namespace meshcolors;

namespace {

std::vector<Figure> colorsFigures(const ColorsQuality& quality) {
    return {{{"psnr_y", Text::tr("PSNR of Y"), "dB"}, quality.psnr[0]},
            {{"psnr_cb", Text::tr("PSNR of Cb"), "dB"}, quality.psnr[1]},
            {{"psnr_cr", Text::tr("PSNR of Cr"), "dB"}, quality.psnr[2]},
            {{"min_snr", Text::tr("SNR"), "dB"}, quality.snr}};
}

std::vector<Rgb> coloursOf(const Image& image) {
    std::vector<Rgb> colours(image.bounds().area());
    for (size_t i = 0; i < colours.size(); ++i)
        std::copy_n(&image.bytes()[4 * i], 3, colours[i].begin());
    return colours;
}

Image gridPicture(const Grid& grid) {
    Image picture(grid.resolution + 1, grid.resolution + 1, PixelFormat::Rgba8);
    for (int j = 0; j <= grid.resolution; ++j)
        for (int i = 0; i + j <= grid.resolution; ++i)
            std::ranges::copy(grid.at(i, j), picture.at(i, j));
    return picture;
}

class MeshColorsKind final : public Kind {
public:
    std::string_view name() const override { return "meshcolors"; }
    std::string_view tag() const override { return meshcolors::kindTag; }
    Declarations codecSettings() const override { return colorsSettings(); }
    Declarations convertSettings() const override { return inputSettings(); }

    Declarations inputSettings() const override {
        using enum Setting::Type;
        constexpr auto input = Setting::Group::Input;
        return {{"texture", Text::tr("Texture"),
                 Text::tr("The image to take a mesh's colours from, if not its material's."), String, input},
                {.name = "resolution",
                 .label = Text::tr("Resolution"),
                 .help = Text::tr("Samples along a face's edge: a power of two. Higher keeps more of the texture, and "
                                  "takes four times the space."),
                 .type = Integer,
                 .group = input,
                 .fallback = "16",
                 .least = 1,
                 .most = 1 << maxDepth,
                 .logarithmic = true},
                {"by-area", Text::tr("Resolution by area"),
                 Text::tr("Larger faces get a higher resolution and smaller ones a lower, for an even density."),
                 Switch, input, "false"}};
    }

    bool recognises(const std::filesystem::path& input, const Settings&) const override {
        return !std::filesystem::is_directory(input) &&
               (io::isMeshFile(input) || io::extensionOf(input) == ".ply" || startsWith(input, "ply"));
    }

    std::vector<System> systems(const std::filesystem::path& input, const Settings& settings) const override {
        return {{toUtf8(input.stem()), io::isMeshFile(input)
                                           ? io::PaintedModel::filesOf(input, pathFromUtf8(settings.text("texture")))
                                           : std::vector{input}}};
    }

    std::shared_ptr<const Source> open(const std::filesystem::path& input, const Settings& chosen,
                                       const Progress& progress) const override {
        const Settings settings = chosen.withDefaults(inputSettings());
        return aboutFile(input, [&] {
            return io::isMeshFile(input) ? fromMesh(input, settings, progress) : fromPly(input, settings);
        });
    }

    void convert(const Source& source, const std::filesystem::path& output, const Settings&,
                 const Progress&) const override {
        writeFile(output, io::encodePly(static_cast<const ColorsSource&>(source).colors));
    }

    std::vector<std::string> decode(const Container& file, const std::filesystem::path& output, const Settings&,
                                    const Progress& progress) const override {
        writeFile(output, io::encodePly(decodeColors(file, progress)));
        return {};
    }

    void describe(const Container& file, Report& report) const override {
        describeColors(decodeColors(file, Progress()), file.size(), report);
    }

private:
    static std::shared_ptr<ColorsSource> fromMesh(const std::filesystem::path& input, const Settings& settings,
                                                  const Progress& progress) {
        const auto resolution = unsigned(settings.integer("resolution"));
        if (!std::has_single_bit(resolution))
            throw Error(Text::tr("--resolution is %1, but must be a power of two").arg(resolution));
        const io::PaintedModel model(input, pathFromUtf8(settings.text("texture")));
        auto source = std::make_shared<ColorsSource>(
            sampleSurface(model.mesh(), std::bind_front(&io::PaintedModel::colourAt, &model),
                          std::countr_zero(resolution), settings.enabled("by-area"), progress));
        source->texture = model.onlyTexture();
        source->files = model.files;
        source->warnings = model.warnings;
        return source;
    }

    static std::shared_ptr<ColorsSource> fromPly(const std::filesystem::path& input, const Settings& settings) {
        std::vector<std::string> warnings;
        auto source = std::make_shared<ColorsSource>(io::decodePly(readFile(input), &warnings));
        if (!settings.text("texture").empty())
            warnings.push_back(Text::tr("a PLY has colours of its own, so --texture is not used"));
        source->files = {input};
        for (const std::string& warning : warnings)
            source->warnings.push_back(toUtf8(input) + ": " + warning);
        return source;
    }
};

} // namespace

const Kind& meshColorsKind() {
    static const MeshColorsKind kind;
    return kind;
}

void describeColors(const MeshColors& colors, uint64_t fileBytes, Report& report) {
    report.add({"faces", Text::tr("Faces")}, double(colors.faces.size()));
    report.add({"samples", Text::tr("Samples")}, double(colors.colours.size()));
    report.addSizes(fileBytes, colors.rawBytes());
}

Encoded ColorsSource::encode(const Settings& settings, const Progress& progress) const {
    Container file = pack(settings, progress.part(0, 0.7));
    std::vector<Figure> figures = figuresOf(decodeColors(file, progress.part(0.7, 1)));
    return {std::move(file), {}, std::move(figures)};
}

Container ColorsSource::pack(const Settings& settings, const Progress& progress) const {
    return encodeColors(colors, ColorsOptions::from(settings), progress);
}

std::vector<Figure> ColorsSource::figuresOf(const MeshColors& decoded) const {
    if (!colors.sameShape(decoded))
        throw Error(Text::tr("the file and the original differ in their faces or in --resolution"));
    return colorsFigures(measureColours(colors.colours, decoded.colours));
}

void ColorsSource::compare(const Container& file, Detail detail, Report& report, const Progress& progress) const {
    const MeshColors decoded = decodeColors(file, progress);
    std::ranges::copy(figuresOf(decoded), std::back_inserter(report.figures));
    Table faces{"", "", {{"face"}, {"resolution"}, {"psnr_y"}}};
    std::pair<double, size_t> worst{INFINITY, 0};
    for (size_t face = 0; face < colors.faces.size(); ++face) {
        const double luma = measureColours(colors.gridOf(face, 0).points, decoded.gridOf(face, 0).points).psnr[0];
        faces.rows.push_back({double(face), double(1 << colors.faces[face].depth), luma});
        worst = std::min(worst, {luma, face});
    }
    report.details = std::move(faces);
    if (detail == Detail::Pictures)
        report.pictures = {comparisonPictures(Text::tr("The worst face, number %1").arg(worst.second),
                                              gridPicture(colors.gridOf(worst.second, 0)),
                                              gridPicture(decoded.gridOf(worst.second, 0)), std::nullopt)};
}

std::vector<ColorsSource::RatePoint> ColorsSource::rateCurve(const Settings& settings, const Progress& progress) const {
    constexpr std::array factors = {"0.02", "0.05", "0.1", "0.25", "0.6", "1.5"};
    std::vector<RatePoint> points;
    for (const char* factor : factors) {
        const Progress part =
            progress.part(double(points.size()) / factors.size(), double(points.size() + 1) / factors.size());
        const Container file = pack(settings.overriddenBy({{"quantization", factor}}), part);
        points.push_back({double(rawBytes()) / double(file.size()),
                          measureColours(colors.colours, decodeColors(file, part.silent()).colours)});
    }
    return points;
}

std::vector<ColorsSource::RatePoint> ColorsSource::jpegCurve(bool halvesChroma) const {
    std::vector<RatePoint> points;
    for (const int quality : {99, 97, 93, 85, 70, 40, 15}) {
        if (texture.empty())
            break;
        const Bytes jpeg = io::encodeJpeg(texture, quality, halvesChroma);
        points.push_back({3.0 * double(texture.bounds().area()) / double(jpeg.size()),
                          measureColours(coloursOf(texture), coloursOf(io::decodeJpeg(jpeg).image))});
    }
    return points;
}

} // namespace lmc::app
