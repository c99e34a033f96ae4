#include "codec/core/files.h"
#include "codec/io/images/image_formats.h"
#include "tests/support/scenes.h"
#include "tests/support/test.h"

#include <lcms2.h>
#include <zlib.h>

using namespace lmc;
using namespace std::string_literals;
using io::Transfer;

static std::string bigEndianWords(std::initializer_list<uint32_t> words) {
    std::string bytes;
    for (const uint32_t word : words)
        bytes += {char(word >> 24), char(word >> 16), char(word >> 8), char(word)};
    return bytes;
}

/// Each chunk is its name and its data.
static io::Picture pngWithChunks(const std::vector<std::string>& chunks) {
    constexpr size_t afterHeader = 33;
    std::string file(asText(io::encodePng(Image(1, 1, PixelFormat::Rgba8), io::Encoding::Data)));
    for (const std::string& chunk : chunks)
        file.insert(afterHeader, bigEndianWords({uint32_t(chunk.size() - 4)}) + chunk +
                                     bigEndianWords({uint32_t(crc32(0, asBytes(chunk).data(), uInt(chunk.size())))}));
    return io::decodePng(asBytes(file));
}

/// Takes over the curve.
static std::string profileChunk(cmsToneCurve* curve, double greenX = 0.3) {
    const cmsCIExyY white{0.3127, 0.329, 1};
    const cmsCIExyYTRIPLE primaries{{0.64, 0.33, 1}, {greenX, 0.6, 1}, {0.15, 0.06, 1}};
    cmsToneCurve* curves[] = {curve, curve, curve};
    cmsHPROFILE profile = cmsCreateRGBProfile(&white, &primaries, curves);
    Bytes plain(9999), packed(9999);
    auto size = cmsUInt32Number(plain.size());
    cmsSaveProfileToMem(profile, plain.data(), &size);
    cmsCloseProfile(profile);
    cmsFreeToneCurve(curve);
    uLongf packedSize = packed.size();
    compress(packed.data(), &packedSize, plain.data(), size);
    return "iCCPname\0\0"s + std::string(asText(packed).substr(0, packedSize));
}

static Image greyLight(float value) {
    Image image(8, 8, PixelFormat::Rgba32F);
    for (int i = 0; i < 64; ++i)
        image.setTexel(i % 8, i / 8, {value, value, value, 1});
    return image;
}

class ColourTagTest : public QObject {
    Q_OBJECT

private slots:
    void pngChunksNameTheCurveInTheirOrder() {
        const auto gamma = [](uint32_t value) { return "gAMA" + bigEndianWords({value}); };
        const double srgb[] = {2.4, 1 / 1.055, 0.055 / 1.055, 1 / 12.92, 0.04045};
        const std::vector<std::pair<std::vector<std::string>, std::optional<Transfer>>> cases = {
            {{}, std::nullopt},
            {{gamma(100000)}, Transfer::linear()},
            {{gamma(55556)}, Transfer::power(1.8f)},
            {{gamma(45455)}, Transfer::srgb()},
            {{gamma(100000), "sRGB\0"s}, Transfer::srgb()},
            {{gamma(45455), profileChunk(cmsBuildGamma(nullptr, 1))}, Transfer::linear()},
            {{profileChunk(cmsBuildGamma(nullptr, 2.2))}, Transfer::power(2.2f)},
            {{profileChunk(cmsBuildParametricToneCurve(nullptr, 4, srgb))}, Transfer::srgb()},
            {{"sRGB\0"s, "cICP\1\x08\0\1"s}, Transfer::linear()},
            {{"cICP\1\1\0\1"s}, Transfer::rec709()}};
        for (const auto& [chunks, transfer] : cases) {
            const io::Picture picture = pngWithChunks(chunks);
            QCOMPARE(picture.transfer ? picture.transfer->name() : "", transfer ? transfer->name() : "");
            QCOMPARE(picture.warnings, std::vector<std::string>());
        }
    }

    void whatIsNotObeyedIsReported() {
        const std::vector primaries{io::otherPrimariesWarning()};
        QCOMPARE(pngWithChunks({"cICP\1\x10\0\1"s}).warnings, std::vector{io::unappliedCurveWarning("cICP 16")});
        const cmsUInt16Number bent[] = {0, 40000, 41000, 65535};
        QCOMPARE(pngWithChunks({profileChunk(cmsBuildTabulatedToneCurve16(nullptr, 4, bent))}).warnings,
                 std::vector{io::unappliedCurveWarning("iCCP")});
        QCOMPARE(pngWithChunks({profileChunk(cmsBuildGamma(nullptr, 2.2), 0.21)}).warnings, primaries);
        QCOMPARE(
            pngWithChunks({"cHRM" + bigEndianWords({31270, 32900, 68000, 32000, 26500, 69000, 15000, 6000})}).warnings,
            primaries);

        constexpr size_t primariesOffset = 104 + 13, transferOffset = 104 + 14;
        Bytes ktx2 = io::encodeKtx2(Image(1, 1, PixelFormat::Rgba8));
        ktx2[transferOffset] = 2;
        QVERIFY(io::decodeKtx2(ktx2).transfer == Transfer::srgb());
        ktx2[primariesOffset] = 4;
        QCOMPARE(io::decodeKtx2(ktx2).warnings, primaries);
        ktx2[transferOffset] = 9;
        QCOMPARE(io::decodeKtx2(ktx2).warnings[0], io::unappliedCurveWarning("transferFunction 9"));
    }

    void codesAreTaggedAsTheyWereWritten() {
        using enum io::Encoding;
        const test::ScratchFolder folder;
        const Image codes = test::randomImage(5, 3, PixelFormat::Rgba8, 1);
        const std::tuple<const char*, io::Encoding, std::optional<Transfer>> cases[] = {
            {"a.png", Srgb, Transfer::srgb()},    {"a.png", Linear, Transfer::linear()},
            {"a.png", Data, std::nullopt},        {"a.ktx2", Srgb, Transfer::srgb()},
            {"a.ktx2", Data, Transfer::linear()}, {"a.dds", Srgb, Transfer::srgb()},
            {"a.dds", Data, std::nullopt},        {"a.tga", Srgb, std::nullopt}};
        for (const auto& [name, encoding, transfer] : cases) {
            QVERIFY(io::writeImage(folder / name, codes, encoding).empty());
            const io::Picture picture = io::readImage(folder / name);
            QVERIFY2(picture.image == codes && picture.transfer == transfer && picture.warnings.empty(), name);
        }
    }

    void lightBecomesSrgbCodesAndReadsBack() {
        const test::ScratchFolder folder;
        for (const char* name : {"a.png", "a.tga", "a.jpg"}) {
            QVERIFY(io::writeImage(folder / name, greyLight(0.2f)).empty());
            QCOMPARE(io::readImage(folder / name).image.at(0, 0)[1], 124);
            QVERIFY(QString::fromStdString(io::writeImage(folder / name, greyLight(4)).at(0))
                        .contains(name + QString(": 64 of 64 texels are clipped")));
        }
        io::writeImage(folder / "a.png", greyLight(0.2f), io::Encoding::Linear);
        io::Picture linear = io::readImage(folder / "a.png");
        QCOMPARE(linear.image.at(0, 0)[1], 51);
        const Image srgb = io::srgbColoursOf(linear);
        QCOMPARE(srgb.at(0, 0)[1], 124);
        for (const char* name : {"a.exr", "a.pfm", "a.hdr"}) {
            io::writeImage(folder / name, srgb);
            QVERIFY(std::abs(io::readImage(folder / name).image.texel(0, 0)[1] - 0.2) < 0.002);
        }
    }
};

LMC_TEST(ColourTagTest)
#include "colour_tag_test.moc"
