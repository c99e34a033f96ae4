#include "app/kinds/etc1_kind.h"

#include "app/report/pictures.h"
#include "codec/core/files.h"
#include "codec/core/text.h"
#include "codec/etc1/block_search.h"
#include "codec/io/images/etc1_file.h"
#include "codec/io/images/image_file.h"
#include "codec/metrics/frame_error.h"

#include <lzma.h>
#include <zlib.h>

#include <numeric>

#include <cmath>

namespace lmc::app {

using etc1::Texture;

namespace {

double pixelsOf(const Texture& texture) {
    double pixels = 0;
    for (const Texture::Surface& surface : texture.surfaces)
        pixels += double(surface.width) * surface.height;
    return std::max(pixels, 1.0);
}

bool isOpaque(const Image& codes) {
    for (size_t i = 3; i < codes.bytes().size(); i += 4)
        if (codes.bytes()[i] != 255)
            return false;
    return true;
}

void writeTexture(const std::filesystem::path& output, const Texture& texture) {
    if (io::isImageFile(output))
        io::writeImage(output, io::pictureOf(texture));
    else
        writeFile(output, aboutFile(output, [&] { return io::inContainer(texture, io::extensionOf(output)); }));
}

class Etc1Kind final : public Kind {
public:
    std::string_view name() const override { return "etc1"; }
    std::string_view tag() const override { return etc1::kindTag; }
    Declarations codecSettings() const override { return etc1::packSettings(); }
    Declarations convertSettings() const override { return {etc1::packSettings().back()}; }

    bool recognises(const std::filesystem::path& input, const Settings& settings) const override {
        const std::string extension = io::extensionOf(input);
        return settings.has("search") || settings.text("method").starts_with("etc1") ||
               startsWith(input, io::pkmMagic) || startsWith(input, io::ktx1Magic) ||
               (!std::filesystem::is_directory(input) &&
                (extension == ".pkm" || extension == ".ktx" || extension == ".pvr"));
    }

    std::shared_ptr<const Source> open(const std::filesystem::path& input, const Settings&,
                                       const Progress&) const override {
        auto source = std::make_shared<Etc1Source>();
        source->files = {input};
        if (io::isImageFile(input) && !startsWith(input, io::pkmMagic) && !startsWith(input, io::ktx1Magic)) {
            io::Picture picture = io::readImage(input);
            // Codes stay as they are, since they may be normals or other data.
            source->picture =
                picture.integer ? picture.image.converted(PixelFormat::Rgba8) : io::srgbColoursOf(picture);
            for (const std::string& warning : picture.warnings)
                source->warnings.push_back(toUtf8(input) + ": " + warning);
            if (!isOpaque(source->picture))
                source->warnings.push_back(Text::tr("%1: ETC1 has no alpha, so the image's is dropped").arg(input));
            return source;
        }
        aboutFile(input, [&] {
            source->picture = io::pictureOf(source->texture.emplace(io::decodeEtc1File(readFile(input))));
        });
        return source;
    }

    void convert(const Source& source, const std::filesystem::path& output, const Settings& settings,
                 const Progress& progress) const override {
        writeTexture(output, static_cast<const Etc1Source&>(source).textureFor(settings, progress));
    }

    std::vector<std::string> decode(const Container& file, const std::filesystem::path& output, const Settings&,
                                    const Progress& progress) const override {
        const Texture texture = etc1::unpackTexture(file, progress);
        writeTexture(output, texture);
        if (io::isImageFile(output) && texture.surfaces.size() > 1)
            return {Text::tr("%1: this is the first of %2 mip levels, faces or layers")
                        .arg(output, texture.surfaces.size())};
        return {};
    }

    void describe(const Container& file, Report& report) const override {
        etc1::BitUse use;
        const Texture texture = etc1::unpackTexture(file, Progress(), &use);
        describeEtc1(texture, use, file.size(), report);
    }
};

} // namespace

const Kind& etc1Kind() {
    static const Etc1Kind kind;
    return kind;
}

void describeEtc1(const Texture& texture, const etc1::BitUse& use, uint64_t fileBytes, Report& report) {
    const Texture::Surface first = texture.surfaces.empty() ? Texture::Surface() : texture.surfaces[0];
    report.add({"width", Text::tr("Width")}, double(first.width));
    report.add({"height", Text::tr("Height")}, double(first.height));
    report.add({"images", Text::tr("Images")}, double(texture.surfaces.size()));
    report.addSizes(fileBytes, texture.bytes.size());
    report.add({"bits_per_pixel", Text::tr("Bits a pixel")}, 8 * double(fileBytes) / pixelsOf(texture));
    if (!use.blocks.empty())
        report.tables.push_back(fieldShares(use));
}

uint64_t Etc1Source::rawBytes() const {
    return texture ? texture->bytes.size() : Texture::Surface{0, picture.width(), picture.height()}.size();
}

Texture Etc1Source::textureFor(const Settings& settings, const Progress& progress) const {
    if (texture)
        return *texture;
    return io::pkmOf(etc1::encodeBlocks(picture, etc1::PackOptions::from(settings).search, progress), picture.width(),
                     picture.height());
}

Encoded Etc1Source::encode(const Settings& settings, const Progress& progress) const {
    const Texture blocks = textureFor(settings, progress.part(0, 0.6));
    Container file = etc1::packTexture(blocks, etc1::PackOptions::from(settings), progress.part(0.6, 0.8));
    const Texture unpacked = etc1::unpackTexture(file, progress.part(0.8, 1));
    requireIntact(unpacked.bytes == blocks.bytes);
    return {std::move(file), {}, figuresOf(unpacked)};
}

Container Etc1Source::pack(const Settings& settings, const Progress& progress) const {
    return etc1::packTexture(textureFor(settings, progress.part(0, 0.75)), etc1::PackOptions::from(settings),
                             progress.part(0.75, 1));
}

std::vector<Figure> Etc1Source::figuresOf(const Texture& unpacked) const {
    const Image before = picture.converted(PixelFormat::Rgba32F),
                after = io::pictureOf(unpacked).converted(PixelFormat::Rgba32F);
    if (before.bounds() != after.bounds())
        throw Error(Text::tr("the file and the original differ in size"));
    const ErrorSums sums = compareTexels(before.floats().data(), after.floats().data(), before.bounds().area(), 1);
    if (!texture)
        return {{{"min_snr", Text::tr("SNR"), "dB"}, sums.snr()},
                {{"psnr", Text::tr("PSNR"), "dB"}, psnr(1, sums.noise / (3.0 * double(before.bounds().area())))}};
    // Files can differ where the first picture does not, and that must not pass for exact.
    const bool same = texture->bytes == unpacked.bytes;
    return {{{"min_snr", Text::tr("SNR"), "dB"}, same || sums.noise > 0 ? sums.snr() : 0}};
}

void Etc1Source::compare(const Container& file, Detail detail, Report& report, const Progress& progress) const {
    const Texture unpacked = etc1::unpackTexture(file, progress);
    std::ranges::copy(figuresOf(unpacked), std::back_inserter(report.figures));
    report.details = sizesBesideOthers(unpacked, file.size());
    report.tables.push_back(report.details);
    if (detail == Detail::Pictures)
        report.pictures = {comparisonPictures(Text::tr("Texture"), picture, io::pictureOf(unpacked), std::nullopt)};
}

Table fieldShares(const etc1::BitUse& use) {
    const std::string names[] = {Text::tr("Run lengths"), Text::tr("Flip bits"),    Text::tr("Differential bits"),
                                 Text::tr("Tables"),      Text::tr("Base colours"), Text::tr("Pixel indices")};
    const double total = std::accumulate(use.fields.begin(), use.fields.end(), 1e-9);
    Table table{"fields",
                Text::tr("Where the bits go"),
                {{"name", Text::tr("Field")}, {"bytes", Text::tr("Size"), "B"}, {"percent", Text::tr("Share"), "%"}}};
    for (size_t field = 0; field < use.fields.size(); ++field)
        table.rows.push_back({names[field], std::round(use.fields[field] / 8), 100 * use.fields[field] / total});
    return table;
}

Table sizesBesideOthers(const Texture& texture, uint64_t packedBytes) {
    const Bytes& bytes = texture.bytes;
    Bytes out(lzma_stream_buffer_bound(bytes.size()) + bytes.size() / 100);
    auto zipped = uLongf(out.size());
    size_t withLzma = 0;
    // A dictionary beyond the data would only take memory.
    const uint32_t preset = (bytes.size() > 8 << 20 ? 9 : 6) | LZMA_PRESET_EXTREME;
    if (compress2(out.data(), &zipped, bytes.data(), uLong(bytes.size()), Z_BEST_COMPRESSION) != Z_OK ||
        lzma_easy_buffer_encode(preset, LZMA_CHECK_CRC64, nullptr, bytes.data(), bytes.size(), out.data(), &withLzma,
                                out.size()) != LZMA_OK)
        throw std::bad_alloc();
    Table table{
        "sizes",
        Text::tr("Beside other packers"),
        {{"name", Text::tr("Packer")}, {"bytes", Text::tr("Size"), "B"}, {"bits_per_pixel", Text::tr("Bits a pixel")}}};
    for (const auto& [name, size] : {std::pair<const char*, uint64_t>("ETC1", bytes.size()),
                                     {"zip", zipped},
                                     {"LZMA", withLzma},
                                     {"LMC", packedBytes}})
        table.rows.push_back({name, double(size), 8 * double(size) / pixelsOf(texture)});
    return table;
}

} // namespace lmc::app
