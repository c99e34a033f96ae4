#include "app/kinds/btf_kind.h"

#include "app/report/pictures.h"
#include "codec/core/limits.h"
#include "codec/core/text.h"
#include "codec/io/btf_files.h"
#include "codec/io/value_repair.h"
#include "render/bake/btf_sample.h"

namespace lmc::app {

using namespace btf;

namespace {

std::vector<Figure> btfFigures(const BtfQuality& quality) {
    return {{{"mssim", Text::tr("MSSIM")}, quality.mssim},
            {{"min_ssim", Text::tr("Lowest SSIM")}, std::ranges::min(quality.ssims)},
            {{"min_snr", Text::tr("SNR"), "dB"}, quality.total.snr()}};
}

Table imageTable(const BtfShape& shape, const BtfQuality& quality) {
    Table table{"per_image",
                "",
                {{"tl", Text::tr("Light θ")},
                 {"pl", Text::tr("Light φ")},
                 {"tv", Text::tr("View θ")},
                 {"pv", Text::tr("View φ")},
                 {"snr", Text::tr("SNR"), "dB"},
                 {"ssim", Text::tr("SSIM")}}};
    for (size_t index = 0; index < shape.images(); ++index) {
        const Direction &view = shape.viewOf(index), &light = shape.lightOf(index);
        table.rows.push_back({double(light.theta), double(light.phi), double(view.theta), double(view.phi),
                              quality.errors[index].snr(), quality.ssims[index]});
    }
    return table;
}

class BtfKind final : public Kind {
public:
    std::string_view name() const override { return "btf"; }
    std::string_view tag() const override { return btf::kindTag; }
    Declarations codecSettings() const override { return btfSettings(); }
    Declarations sampleSettings() const override { return {sampleSizeSetting(64, 4)}; }

    Declarations inputSettings() const override {
        return {io::strictSetting(),
                meshSetting(),
                deviceSetting(),
                {.name = "checkpoint",
                 .help = Text::tr(
                     "A file in which MLVQ keeps its state, so that the same command goes on after an interruption."),
                 .type = Setting::Type::String,
                 .group = Setting::Group::Hidden}};
    }

    Declarations decodeSettings() const override {
        return {{.name = "format",
                 .help = Text::tr("The format of the decoded images: by default PNG, or OpenEXR for HDR."),
                 .type = Setting::Type::Choice,
                 .choices = {{"png"}, {"jpg"}, {"exr"}}}};
    }

    bool recognises(const std::filesystem::path& input, const Settings&) const override {
        return io::looksLikeBtf(input);
    }

    std::vector<System> systems(const std::filesystem::path& input, const Settings&) const override {
        return {{toUtf8((input / "").parent_path().stem()), io::btfFiles(input)}};
    }

    std::shared_ptr<const Source> open(const std::filesystem::path& input, const Settings& settings,
                                       const Progress& progress) const override {
        std::vector<std::string> warnings;
        auto source = std::make_shared<BtfSource>(io::readBtf(input, settings.enabled("strict"), warnings, progress));
        source->warnings = std::move(warnings);
        source->files = io::btfFiles(input);
        return source;
    }

    std::vector<std::string> decode(const Container& file, const std::filesystem::path& output,
                                    const Settings& settings, const Progress& progress) const override {
        const auto model = openBtf(file);
        const std::string format = settings.has("format") ? settings.text("format") : model->shape.hdr ? "exr" : "png";
        if (model->shape.hdr != (format == "exr"))
            throw Error(file.path(), Text::tr("an HDR material is decoded as exr, and any other as png or jpg"));
        aboutFile(file.path(), [&] { requireMemory(100.0 * double(model->shape.texels() * model->shape.channels)); });
        io::writeBtf(
            model->shape, [&](size_t index) { return model->image(index); }, output, format, progress);
        return {};
    }

    void describe(const Container& file, Report& report) const override {
        describeBtf(*openBtf(file), file.size(), report);
    }

    void writeSample(const std::filesystem::path& output, const Settings& settings,
                     const Progress& progress) const override {
        const bake::ClothSample cloth(settings.integer("size"), progress.part(0, 0.1));
        io::writeBtf(
            cloth.shape(), [&](size_t index) { return cloth.image(index); }, output, "jpg", progress.part(0.1, 1),
            io::Purpose::Sample);
    }
};

} // namespace

const Kind& btfKind() {
    static const BtfKind kind;
    return kind;
}

void describeBtf(const BtfModel& model, uint64_t fileBytes, Report& report) {
    report.add({"width", Text::tr("Width")}, double(model.shape.width));
    report.add({"height", Text::tr("Height")}, double(model.shape.height));
    report.add({"channels", Text::tr("Channels")}, double(model.shape.channels));
    report.add({"images", Text::tr("Images")}, double(model.shape.images()));
    if (model.entries)
        report.add({"entries", Text::tr("Codebook entries")}, double(model.entries));
    report.addSizes(fileBytes, model.shape.rawBytes());
}

Encoded BtfSource::encode(const Settings& settings, const Progress& progress) const {
    const BtfOptions options = BtfOptions::from(settings);
    const auto images = material();
    Searcher searcher(isSubset || options.method != BtfOptions::Method::Mlvq ? DeviceChoice::Cpu
                                                                             : deviceChoiceOf(settings));
    Container file = encodeBtf(*images, options, pathFromUtf8(isSubset ? "" : settings.text("checkpoint")), searcher,
                               progress.part(0, 0.6));
    if (isSubset)
        return {std::move(file)};
    const BtfQuality quality = measureBtf(*images, *openBtf(file), progress.part(0.6, 1));
    return {.file = std::move(file),
            .figures = btfFigures(quality),
            .details = imageTable(images->shape(), quality),
            .warnings = std::move(searcher.warnings)};
}

void BtfSource::compare(const Container& file, Detail detail, Report& report, const Progress& progress) const {
    const auto model = openBtf(file);
    const auto images = material();
    const BtfShape& shape = images->shape();
    const BtfQuality quality = measureBtf(*images, *model, progress);
    std::ranges::copy(btfFigures(quality), std::back_inserter(report.figures));
    report.details = imageTable(shape, quality);
    if (detail == Detail::Figures)
        return;
    const auto worst = size_t(std::ranges::min_element(quality.ssims) - quality.ssims.begin());
    for (const size_t index : {size_t(0), worst}) {
        const Direction &view = shape.viewOf(index), &light = shape.lightOf(index);
        report.pictures.push_back(comparisonPictures(
            Text::tr("Light %1°/%2°, view %3°/%4°: SSIM %5")
                .arg(light.theta, light.phi, view.theta, view.phi, formatNumber(quality.ssims[index], 3)),
            pictureOf(shape, images->image(index)), pictureOf(shape, model->image(index)),
            shape.hdr ? std::optional(1.f) : std::nullopt));
    }
}

std::shared_ptr<const Source> BtfSource::subset() const {
    // At the usual stages, a corner of this side fills the codebooks in one batch.
    constexpr int side = 24;
    const auto images = material();
    const BtfShape& shape = images->shape();
    if (shape.texels() <= size_t(2) * side * side)
        return nullptr;
    const Rect area = Rect{0, 0, side, side}.intersected({0, 0, shape.width, shape.height});
    auto corner = std::make_shared<BtfSource>(std::make_shared<Btf>(*images, area, 1, Progress()));
    corner->isSubset = true;
    return corner;
}

std::shared_ptr<const BtfImages> BtfSource::material() const {
    const std::lock_guard lock(m_access);
    return m_material;
}

std::shared_ptr<const Btf> BtfSource::held(int step, const Progress& progress) const {
    const std::lock_guard loading(m_loading);
    const auto images = material();
    if (!m_held && step == 1)
        m_held = std::dynamic_pointer_cast<const Btf>(images);
    if (!m_held)
        m_held =
            std::make_shared<Btf>(*images, Rect{0, 0, images->shape().width, images->shape().height}, step, progress);
    if (const std::lock_guard lock(m_access); m_held->shape() == images->shape())
        m_material = m_held;
    return m_held;
}

} // namespace lmc::app
