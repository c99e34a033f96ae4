#include "codec/core/files.h"
#include "codec/io/images/image_formats.h"
#include "tests/support/scenes.h"
#include "tests/support/test.h"

#include <ImfChannelList.h>
#include <ImfFrameBuffer.h>
#include <ImfHeader.h>
#include <ImfMultiPartOutputFile.h>
#include <ImfOutputPart.h>
#include <ImfPartType.h>
#include <ImfRgbaFile.h>
#include <png.h>

using namespace lmc;
using namespace std::string_view_literals;

struct ExrPart {
    std::string name;
    std::map<std::string, float> channels;
};

/// Each channel is one value, over the columns 1 and 2 of a 4×1 display window.
static Bytes exrOf(const std::vector<ExrPart>& parts) {
    const test::ScratchFolder folder;
    std::vector<Imf::Header> headers;
    for (const ExrPart& part : parts) {
        Imf::Header& header = headers.emplace_back(4, 1, Imath::Box2i({1, 0}, {2, 0}));
        header.setName(part.name);
        header.setType(Imf::SCANLINEIMAGE);
        for (const auto& channel : part.channels)
            header.channels().insert(channel.first, Imf::Channel(Imf::FLOAT));
    }
    {
        Imf::MultiPartOutputFile file((folder / "a.exr").string().c_str(), headers.data(), int(headers.size()));
        for (size_t i = 0; i < parts.size(); ++i) {
            Imf::FrameBuffer buffer;
            std::map<std::string, std::array<float, 3>> rows;
            for (const auto& [name, value] : parts[i].channels) {
                rows[name].fill(value);
                buffer.insert(name, Imf::Slice(Imf::FLOAT, reinterpret_cast<char*>(rows[name].data()), 4, 12));
            }
            Imf::OutputPart part(file, int(i));
            part.setFrameBuffer(buffer);
            part.writePixels(1);
        }
    }
    return readFile(folder / "a.exr");
}

static Image pngThroughLibpng(png_uint_32 format, const void* texels, const void* palette = nullptr) {
    png_image header{.version = PNG_IMAGE_VERSION, .width = 1, .height = 1, .format = format, .colormap_entries = 2};
    Bytes bytes(999);
    png_alloc_size_t size = bytes.size();
    png_image_write_to_memory(&header, bytes.data(), &size, 0, texels, 0, palette);
    return io::decodeImage(bytes, ".png").image;
}

static Image imageOfBytes(std::string_view bytes, std::string_view extension = "") {
    return io::decodeImage(asBytes(bytes), extension).image;
}

class ImageFileTest : public QObject {
    Q_OBJECT

private slots:
    void writtenImagesComeBack() {
        for (const PixelFormat format :
             {PixelFormat::Rgba16F, PixelFormat::Rgb9E5, PixelFormat::Rgba8, PixelFormat::Rgba32F}) {
            const Image image = test::randomImage(13, 7, format, 1);
            for (const Bytes& bytes : {io::encodeKtx2(image), io::encodeDds(image),
                                       format == PixelFormat::Rgba8 ? io::encodePng(image) : io::encodeExr(image)}) {
                QVERIFY(io::decodeImage(bytes, "").image.converted(format) == image);
                QVERIFY(
                    !test::errorOf([&] { io::decodeImage(ByteView(bytes).first(bytes.size() - 20), ""); }).isEmpty());
            }
        }
    }

    void openExrReadsWhatIsWritten() {
        const test::ScratchFolder folder;
        const Image image = test::randomImage(5, 3, PixelFormat::Rgba16F, 1);
        io::writeImage(folder / "a.EXR", image);
        Imf::RgbaInputFile file((folder / "a.EXR").string().c_str());
        Imf::Rgba texels[15];
        file.setFrameBuffer(texels, 1, 5);
        file.readPixels(0, 2);
        QCOMPARE(float(texels[14].b), image.texel(4, 2)[2]);
    }

    void exrLayersAndPartsAreChosenOrListed() {
        const Bytes blender = exrOf({{"main",
                                      {{"View.Combined.R", 1},
                                       {"View.Combined.G", 2},
                                       {"View.Combined.B", 3},
                                       {"View.Emit.R", 7},
                                       {"View.Emit.G", 8},
                                       {"View.Emit.B", 9},
                                       {"View.Normal.X", 0},
                                       {"View.Normal.Y", 1}}}});
        const Image combined = io::decodeExr(blender, "").image;
        QCOMPARE(combined.width(), 4);
        QCOMPARE(combined.texel(2, 0), (Rgba{1, 2, 3, 1}));
        QCOMPARE(combined.texel(3, 0), Rgba());
        QCOMPARE(io::decodeExr(blender, "View.Emit").image.texel(1, 0)[0], 7.f);
        const Bytes parts = exrOf({{"sun", {{"Y", 5}}}, {"sky", {{"Y", 6}}}});
        LMC_FAILS_WITH("--layer: sun, sky", io::decodeExr(parts, ""));
        QCOMPARE(io::decodeExr(parts, "sky").image.texel(1, 0), (Rgba{6, 6, 6, 1}));
        LMC_FAILS_WITH("no picture of light", io::decodeExr(exrOf({{"depth", {{"Z", 1}}}}), ""));
    }

    void aSingleExrChannelIsGrey() {
        for (const char* name : {"R", "G", "V", "Lightmap.R", "A", "irradiance"}) {
            const io::Picture picture = io::decodeExr(exrOf({{"main", {{name, 0.5f}}}}), "");
            QCOMPARE(picture.image.texel(1, 0), (Rgba{0.5f, 0.5f, 0.5f, 1}));
            QCOMPARE(picture.warnings.size(), name == "A"sv || name == "irradiance"sv);
        }
        QCOMPARE(io::decodeExr(exrOf({{"main", {{"R", 2}, {"A", 0.5f}}}}), "").image.texel(1, 0),
                 (Rgba{2, 2, 2, 0.5f}));
        const Bytes beside = exrOf({{"main", {{"AO.V", 7}, {"Sun.R", 1}, {"Sun.G", 2}, {"Sun.B", 3}}}});
        QCOMPARE(io::decodeExr(beside, "").image.texel(1, 0)[2], 3.f);
        QCOMPARE(io::decodeExr(beside, "AO").image.texel(1, 0)[2], 7.f);
        LMC_FAILS_WITH("channels G, R", io::decodeExr(exrOf({{"main", {{"R", 1}, {"G", 1}}}}), ""));
    }

    void theSizeIsReadFromTheHeaderAlone() {
        const test::ScratchFolder folder;
        for (const char* name : {"a.exr", "a.hdr", "a.pfm", "a.png", "a.tga", "a.jpg", "a.ktx2", "a.dds"}) {
            io::writeImage(folder / name, test::randomImage(90, 70, PixelFormat::Rgba8, 1));
            std::filesystem::resize_file(folder / name, 1000);
            QCOMPARE(io::readImageBounds(folder / name), (Rect{0, 0, 90, 70}));
            std::filesystem::resize_file(folder / name, 9);
            LMC_FAILS_WITH(name, io::readImageBounds(folder / name));
        }
        QCOMPARE(io::decodeImageBounds(exrOf({{"sun", {{"Y", 5}}}, {"sky", {{"Y", 6}}}}), "").width, 4);
        writeFile(folder / "long.hdr", asBytes("#?RADIANCE\n#" + std::string(99999, '.') + "\n\n+X 3 -Y 5\n"));
        QCOMPARE(io::readImageBounds(folder / "long.hdr"), (Rect{0, 0, 3, 5}));
    }

    void pngSortsAreExpandedWithoutGamma() {
        const uint16_t deep[] = {0x8000, 0, 0xffff};
        QCOMPARE(pngThroughLibpng(PNG_FORMAT_LINEAR_RGB, deep).texel(0, 0), (Rgba{32768 / 65535.f, 0, 1, 1}));
        const uint8_t grey[] = {51, 0}, index = 1, palette[] = {0, 0, 0, 255, 51, 0};
        QCOMPARE(pngThroughLibpng(PNG_FORMAT_GA, grey).texel(0, 0), (Rgba{0.2f, 0.2f, 0.2f, 0}));
        QCOMPARE(pngThroughLibpng(PNG_FORMAT_RGB_COLORMAP, &index, palette).texel(0, 0), (Rgba{1, 0.2f, 0, 1}));
    }

    void simpleFormatsKeepTheirRowOrder() {
        QCOMPARE(imageOfBytes("Pf\n1 2\n1.0\n\x3f\x80\0\0\x40\0\0\0"sv).texel(0, 0), (Rgba{2, 2, 2, 1}));
        QCOMPARE(imageOfBytes("PF\n1 1\n-1\n\0\0\x80\x3f\0\0\0\x40\0\0\0\0"sv).texel(0, 0), (Rgba{1, 2, 0, 1}));
        const auto radiance = "#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y 2 +X 1\n\x80\x40\0\x81\x80\x80\x80\x83"sv;
        QCOMPARE(imageOfBytes(radiance).texel(0, 0), (Rgba{1, 0.5f, 0, 1}));
        LMC_FAILS_WITH("ends too early", imageOfBytes(radiance.substr(0, radiance.size() - 2)));
        const auto tga = "\0\0\2\0\0\0\0\0\0\0\0\0\1\0\2\0\x18\0\xff\0\0\0\0\xff"sv;
        QCOMPARE(imageOfBytes(tga, ".tga").texel(0, 0), (Rgba{1, 0, 0, 1}));
        LMC_FAILS_WITH("ends too early", imageOfBytes(tga.substr(0, tga.size() - 2), ".tga"));
        const Bytes jpeg = io::encodeJpeg(test::randomImage(40, 40, PixelFormat::Rgba8, 1), 90);
        LMC_FAILS_WITH("JPEG image is cut off", io::decodeJpeg(ByteView(jpeg).first(jpeg.size() / 2)));
    }

    void smallFloatsAreReadAndOtherBlocksNamed() {
        Bytes bytes = io::encodeDds(Image(1, 1, PixelFormat::Rgb9E5));
        bytes[128] = 26;
        const uint32_t packed = 15u << 6 | (16u << 6 | 32) << 11 | 14u << 5 << 22;
        std::memcpy(&bytes[148], &packed, 4);
        QCOMPARE(io::decodeDds(bytes).image.texel(0, 0), (Rgba{1, 3, 0.5f, 1}));
        bytes[128] = 71;
        LMC_FAILS_WITH("DXGI_FORMAT is 71 (BC1-BC3)", io::decodeDds(bytes));
    }

    void whatAHeaderSaysOfItsValuesIsAppliedOrReported() {
        Image image(1, 2, PixelFormat::Rgba16F);
        image.setTexel(0, 0, {1, 2, 3, 0.5f});
        const Bytes ktx2 = io::encodeKtx2(image);
        QVERIFY(io::decodeKtx2(ktx2).warnings.empty());
        const auto withKey = [&](std::string_view entry) {
            Bytes bytes = ktx2;
            std::ranges::copy(entry, &bytes[asText(bytes).find("KTXwriter")]);
            return io::decodeKtx2(bytes).image;
        };
        QCOMPARE(withKey("KTXswizzle\0b0r1\0"sv).texel(0, 0), (Rgba{3, 0, 1, 1}));
        QCOMPARE(withKey("KTXorientation\0ru\0"sv).texel(0, 1), image.texel(0, 0));
        Bytes premultiplied = ktx2, dds = io::encodeDds(image);
        premultiplied[104 + 15] = 1;
        QCOMPARE(io::decodeKtx2(premultiplied).warnings.size(), 1);
        dds[144] = 2;
        QCOMPARE(io::decodeDds(dds).warnings, io::decodeKtx2(premultiplied).warnings);
        dds[144] = 3;
        QCOMPARE(io::decodeDds(dds).image.texel(0, 0), (Rgba{1, 2, 3, 1}));

        const auto warningsOf = [](std::string_view bytes) { return io::decodeImage(asBytes(bytes), "").warnings; };
        QCOMPARE(warningsOf("Pf\n1 1\n-2\n1234"), std::vector{io::unappliedFactorWarning("2")});
        QCOMPARE(warningsOf("#?RADIANCE\nEXPOSURE=1.0\nEXPOSURE= 2\nFORMAT=32-bit_rle_rgbe\n\n-Y 1 +X 1\n1234"),
                 std::vector{io::unappliedFactorWarning("2")});
    }

    void ktx2AgreesWithKhronosTools() {
        LMC_NEEDS_SHARED("bevy");
        const Bytes theirs = readFile(test::sharedData("bevy/MixedLightingExample-Baked.zstd.ktx2"));
        const Bytes ours = io::encodeKtx2(io::decodeKtx2(theirs).image);
        QVERIFY(std::equal(ours.begin(), ours.begin() + 44, theirs.begin()));
        // The descriptor, but for the primaries, which they leave open.
        QVERIFY(std::equal(ours.begin() + 104, ours.begin() + 117, theirs.begin() + 104));
        QVERIFY(std::equal(ours.begin() + 118, ours.begin() + 228, theirs.begin() + 118));
        QCOMPARE(io::readImage(test::sharedData("bevy/CornellBox-Small.zstd.ktx2")).image.width(), 1024);
    }

    void openExrTestImagesOpenOrSayWhy() {
        LMC_NEEDS_SHARED("openexr");
        const auto read = [](const std::string& name) {
            return io::readImage(test::sharedData("openexr/" + name + ".exr")).image;
        };
        QCOMPARE(read("t02").texel(10, 10), read("t01").texel(11, 11));
        QCOMPARE(read("t07").width(), 481);
        QCOMPARE(read("ColorCodedLevels").width(), 512);
        const Rgba grey = read("Garden").texel(400, 200), coloured = read("Rec709_YC").texel(300, 200);
        QVERIFY(grey[0] > 0 && grey[0] == grey[2] && coloured[0] > 0 && coloured[0] != coloured[2]);
        LMC_FAILS_WITH("outside its display window", read("t09"));
        QCOMPARE(read("WideFloatRange").texel(9, 9)[0], read("WideFloatRange").texel(9, 9)[1]);
    }
};

LMC_TEST(ImageFileTest)
#include "image_file_test.moc"
