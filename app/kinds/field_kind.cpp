#include "app/kinds/field_kind.h"

#include "app/report/pictures.h"
#include "codec/core/files.h"
#include "codec/core/limits.h"
#include "codec/core/text.h"
#include "codec/io/images/image_file.h"
#include "codec/io/meshes/mesh_file.h"
#include "codec/io/own_files.h"
#include "codec/io/tables/npy.h"
#include "codec/io/value_repair.h"
#include "render/bake/field_sample.h"

namespace lmc::app {

using namespace lightfield;

namespace {

/// Sums of squares must stay finite as floats.
constexpr float brightestFieldValue = 1e9f;

std::filesystem::path npyPath(const std::filesystem::path& output) {
    return !output.has_filename() || std::filesystem::is_directory(output) ? output / "lightfield.npy" : output;
}

void writeField(const std::filesystem::path& output, io::Purpose purpose, LightField field) {
    const FieldShape& shape = field.shape;
    const std::filesystem::path path = npyPath(output);
    const auto write = [&] {
        writeFile(path,
                  io::encodeNpy({{size_t(shape.height), size_t(shape.width), size_t(shape.m1), size_t(shape.m2), 3},
                                 std::move(field.rgb)}));
    };
    path == output ? write() : io::writeIntoFolder({output, {path.filename()}, purpose}, write);
}

std::vector<Figure> fieldFigures(const FieldQuality& quality) {
    return {{{"min_snr", Text::tr("SNR"), "dB"}, quality.total.snr()},
            {{"psnr", Text::tr("PSNR"), "dB"}, quality.psnr},
            {{"hemisphere_psnr", Text::tr("PSNR by hemisphere"), "dB"}, quality.hemispherePsnr}};
}

class LightFieldKind final : public Kind {
public:
    std::string_view name() const override { return "lightfield"; }
    std::string_view tag() const override { return lightfield::kindTag; }
    Declarations codecSettings() const override { return fieldSettings(); }
    Declarations inputSettings() const override { return {io::strictSetting(), meshSetting()}; }

    Declarations sampleSettings() const override {
        return {sampleSizeSetting(128, 2),
                {.name = "roughness",
                 .help = Text::tr("Of the sphere and the plane. Lower gives sharper highlights."),
                 .fallback = "0.05",
                 .least = 0.0005,
                 .most = 1}};
    }

    bool recognises(const std::filesystem::path& input, const Settings&) const override {
        return std::filesystem::is_directory(input)
                   ? std::filesystem::exists(npyPath(input))
                   : io::extensionOf(input) == ".npy" || startsWith(input, "\x93NUMPY");
    }

    std::vector<System> systems(const std::filesystem::path& input, const Settings&) const override {
        return {{toUtf8(npyPath(input).stem()), {npyPath(input)}}};
    }

    std::shared_ptr<const Source> open(const std::filesystem::path& input, const Settings& settings,
                                       const Progress&) const override {
        const std::filesystem::path path = npyPath(input);
        return aboutFile(path, [&] {
            io::FloatArray array = io::decodeNpy(readFile(path));
            if (array.shape.size() != 5 || array.shape[4] != 3)
                throw Error(Text::tr("its shape is %1, but a light field needs (height, width, m1, m2, 3)")
                                .arg(array.shapeText()));
            const auto side = [&](size_t axis) { return int(std::min<size_t>(array.shape[axis], INT32_MAX)); };
            auto source = std::make_shared<FieldSource>(
                LightField{{side(1), side(0), side(2), side(3)}, std::move(array.values)});
            const FieldShape& shape = source->field.shape;
            shape.requireValid();
            io::ValueRepair repair(path, 0, brightestFieldValue);
            float* value = source->field.rgb.data();
            for (int y = 0; y < shape.height; ++y)
                for (int x = 0; x < shape.width; ++x)
                    for (const float* end = value + 3 * shape.points().samples(); value != end; ++value)
                        repair.repair(*value, x, y);
            io::ValueRepair::report({repair}, settings.enabled("strict"), source->warnings);
            source->files = {path};
            return source;
        });
    }

    std::vector<std::string> decode(const Container& file, const std::filesystem::path& output, const Settings&,
                                    const Progress& progress) const override {
        writeField(output, io::Purpose::Decoded,
                   aboutFile(file.path(), [&] { return CompressedField(file).decoded(progress); }));
        return {};
    }

    void describe(const Container& file, Report& report) const override {
        describeField(CompressedField(file), file.size(), report);
    }

    void writeSample(const std::filesystem::path& output, const Settings& settings,
                     const Progress& progress) const override {
        const std::filesystem::path target = output.has_extension() ? output : output / "",
                                    meshPath = npyPath(target).replace_extension(".obj");
        const Bytes mesh = io::encodeObj(bake::fieldSampleMesh());
        if (std::filesystem::is_regular_file(meshPath) && readFile(meshPath) != mesh)
            io::throwForeignFile(meshPath);
        writeField(target, io::Purpose::Sample,
                   bake::bakeFieldSample(settings.integer("size"), float(settings.number("roughness")), progress));
        writeFile(meshPath, mesh);
    }
};

} // namespace

const Kind& lightFieldKind() {
    static const LightFieldKind kind;
    return kind;
}

void describeField(const CompressedField& field, uint64_t fileBytes, Report& report) {
    report.add({"width", Text::tr("Width")}, double(field.shape.width));
    report.add({"height", Text::tr("Height")}, double(field.shape.height));
    report.add({"directions", Text::tr("Directions")}, double(field.shape.points().samples()));
    report.add({"coefficients", Text::tr("Coefficients a point")}, field.model->meanCoefficients);
    report.addSizes(fileBytes, 4 * field.shape.values());
}

Encoded FieldSource::encode(const Settings& settings, const Progress& progress) const {
    FieldEncoding encoding = encodeField(field, FieldOptions::from(settings), progress);
    return {std::move(encoding.file), encoding.shortfall, fieldFigures(encoding.quality)};
}

void FieldSource::compare(const Container& file, Detail detail, Report& report, const Progress& progress) const {
    const CompressedField compressed(file);
    const FieldQuality quality = measureField(field, compressed, progress);
    std::ranges::copy(fieldFigures(quality), std::back_inserter(report.figures));
    const auto width = size_t(field.shape.width);
    report.details = {"per_row", "", {{"row"}, {"rmse"}, {"snr"}}};
    for (size_t row = 0; row < size_t(field.shape.height); ++row) {
        ErrorSums sums;
        for (size_t x = 0; x < width; ++x)
            sums += quality.points[row * width + x];
        report.details.rows.push_back({double(row), sums.rmse(width * field.shape.points().samples()), sums.snr()});
    }
    if (detail == Detail::Figures)
        return;
    const auto worst = size_t(std::ranges::max_element(quality.points, {}, &ErrorSums::noise) - quality.points.begin());
    const double level = std::sqrt(quality.points[worst].signal / double(3 * field.shape.points().samples()));
    report.pictures = {comparisonPictures(
        Text::tr("The hemisphere of the worst point, (%1, %2)").arg(worst % width, worst / width),
        hemispherePicture(field.shape, field.hemisphere(worst)),
        hemispherePicture(field.shape, compressed.hemisphere(worst).data()), float(0.35 / std::max(level, 1e-9)))};
}

std::shared_ptr<const Source> FieldSource::subset() const {
    // A thousand points fill the usual 16 clusters, and take a fraction of a second.
    constexpr int side = 32;
    const int step = (std::max(field.shape.width, field.shape.height) + side - 1) / side;
    return step > 1 ? std::make_shared<FieldSource>(field.thinned(step)) : nullptr;
}

Image hemispherePicture(const FieldShape& shape, const float* rgb) {
    Image picture(shape.m1, shape.m2, PixelFormat::Rgba32F);
    for (int i = 0; i < shape.m1 * shape.m2; ++i, rgb += 3)
        picture.setTexel(i / shape.m2, i % shape.m2, {rgb[0], rgb[1], rgb[2], 1});
    return picture;
}

} // namespace lmc::app
