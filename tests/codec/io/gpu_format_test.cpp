#include "codec/core/files.h"
#include "codec/core/random.h"
#include "codec/io/images/block_image.h"
#include "codec/io/images/image_formats.h"
#include "codec/io/images/ktx_keys.h"
#include "codec/runtime/texture/format.h"
#include "tests/support/test.h"

#include <zlib.h>

using namespace lmc;
using namespace std::string_literals;

/// One row, without a descriptor.
static io::Picture ktx2Row(uint32_t format, uint32_t width, std::string_view texels, const Bytes& keys = {},
                           uint32_t scheme = 0) {
    ByteWriter file;
    file.putBytes(asBytes(io::ktx2Magic));
    for (const uint32_t word : {format, 1u, width, 1u, 0u, 0u, 1u, 1u, scheme, 0u, 0u, 104u, uint32_t(keys.size())})
        file.put<uint32_t>(word);
    for (const uint64_t word : std::array<uint64_t, 5>{0, 0, 104 + keys.size(), texels.size(), 0})
        file.put<uint64_t>(word);
    file.putBytes(keys);
    file.putBytes(asBytes(texels));
    return io::decodeKtx2(file.view());
}

/// One column of two texels. `format` runs from the flags to the alpha mask.
static Image legacyDdsColumn(std::array<uint32_t, 7> format, std::string_view texels, uint32_t pitch = 0) {
    std::array<uint32_t, 32> header{0x20534444, 124, 0x100f, 2, 1, pitch};
    std::ranges::copy(format, header.begin() + 20);
    return io::decodeDds(asBytes(std::string(reinterpret_cast<const char*>(header.data()), 128).append(texels))).image;
}

class GpuFormatTest : public QObject {
    Q_OBJECT

private slots:
    void ktx2HasOneToFourChannels() {
        const std::tuple<uint32_t, std::string, Rgba> cases[] = {{9, "3", {0.2f, 0.2f, 0.2f, 1}},
                                                                 {23, "3f\xff", {0.2f, 0.4f, 1, 1}},
                                                                 {29, "3f\xff", {0.2f, 0.4f, 1, 1}},
                                                                 {30, "3f\xff", {1, 0.4f, 0.2f, 1}},
                                                                 {70, "33", {0.2f, 0.2f, 0.2f, 1}},
                                                                 {84, "33ff\xff\xff", {0.2f, 0.4f, 1, 1}},
                                                                 {91, "33ff\xff\xff\0\0"s, {0.2f, 0.4f, 1, 0}},
                                                                 {64, "\xff\x03\0\xc0"s, {1, 0, 0, 1}},
                                                                 {76, "\0\x40"s, {2, 2, 2, 1}},
                                                                 {90, "\0\x40\0\x3c\0\x38"s, {2, 1, 0.5f, 1}},
                                                                 {100, "\0\0\0\x40"s, {2, 2, 2, 1}}};
        for (const auto& [format, texel, expected] : cases) {
            const io::Picture picture = ktx2Row(format, 2, std::string(texel.size(), '\0') + texel);
            QCOMPARE(picture.image.texel(1, 0), expected);
            QCOMPARE(picture.integer, expected[0] <= 1);
            QCOMPARE(picture.transfer.has_value(), format == 29);
        }
        LMC_FAILS_WITH("VkFormat is 0 (Basis Universal)", ktx2Row(0, 1, "1234"));
        LMC_FAILS_WITH("VkFormat is 147 (ETC2, EAC)", ktx2Row(147, 1, "1234"));
    }

    void ktx2KeysAndZlibAreObeyed() {
        QCOMPARE(ktx2Row(16, 1, "3f", io::ktxEntry("KTXswizzle", "rrrg")).image.texel(0, 0),
                 (Rgba{0.2f, 0.2f, 0.2f, 0.4f}));
        QCOMPARE(ktx2Row(9, 2, "3f", io::ktxEntry("KTXorientation", "ld")).image.texel(0, 0)[0], 0.4f);
        Bytes packed(99);
        uLongf size = packed.size();
        compress(packed.data(), &size, asBytes("3f").data(), 2);
        QCOMPARE(ktx2Row(9, 2, asText(packed).substr(0, size), {}, 3).image.texel(1, 0)[0], 0.4f);
    }

    void oldDdsFilesAreReadByTheirMasks() {
        constexpr std::array<uint32_t, 7> bgr{0x40, 0, 24, 0xff0000, 0xff00, 0xff};
        QCOMPARE(legacyDdsColumn(bgr, "...3f\xff", 3).texel(0, 1), (Rgba{1, 0.4f, 0.2f, 1}));
        QCOMPARE(legacyDdsColumn(bgr, "....3f\xff.", 4).texel(0, 1), (Rgba{1, 0.4f, 0.2f, 1}));
        QCOMPARE(legacyDdsColumn({0x20000, 0, 8, 0xff}, ".3").texel(0, 1), (Rgba{0.2f, 0.2f, 0.2f, 1}));
        QCOMPARE(legacyDdsColumn({0x20001, 0, 16, 0xff, 0, 0, 0xff00}, "..3f").texel(0, 1),
                 (Rgba{0.2f, 0.2f, 0.2f, 0.4f}));
        QCOMPARE(legacyDdsColumn({0x40, 0, 16, 0xf800, 0x7e0, 0x1f}, "..\xe0\x07").texel(0, 1), (Rgba{0, 1, 0, 1}));
        QCOMPARE(legacyDdsColumn({4, 111}, "...\x40").texel(0, 1)[2], halfToFloat(0x402e));
        LMC_FAILS_WITH("FourCC is DXT5", legacyDdsColumn({4, 0x35545844}, "1234567812345678"));
    }

    // ./run formats holds every mode and partition against OpenGL's decoder.
    void blocksDecodeToTheirEnds() {
        // BC6H, mode 11: red runs from 0 to the largest half, and only the last texel has the last index.
        const Bytes bc6h{0x03, 0, 0, 0, 0xf8, 0x1f, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0xf0};
        const Image light = io::decodeBlockImage({rt::Format::Bc6H, 4, 4, bc6h});
        QCOMPARE(light.texel(0, 0), (Rgba{0, 0, 0, 1}));
        QCOMPARE(light.texel(3, 3), (Rgba{maxHalf, 0, 0, 1}));
        // BC7, mode 6: the same, and the second end's low bit is set.
        const Bytes bc7{0x40, 0xc0, 0x1f, 0, 0, 0, 0, 0, 0x01, 0, 0, 0, 0, 0, 0, 0xf0};
        const Image codes = io::decodeBlockImage({rt::Format::Bc7, 4, 4, bc7});
        QCOMPARE(codes.texel(0, 0), Rgba());
        QCOMPARE(codes.texel(3, 3), (Rgba{1, 1 / 255.f, 1 / 255.f, 1 / 255.f}));
    }

    void writtenBlocksComeBack() {
        const test::ScratchFolder folder;
        Random random(3);
        for (const auto format : {rt::Format::Bc6H, rt::Format::Bc6HSigned, rt::Format::Bc7}) {
            io::BlockImage image{format, 37, 18, Bytes(rt::imageBytes(format, 37, 18))};
            std::ranges::generate(image.blocks, [&] { return uint8_t(random.below(256)); });
            for (const char* name : {"a.dds", "a.ktx2"}) {
                io::writeBlockImage(folder / name, image);
                QVERIFY(io::readImage(folder / name).image == io::decodeBlockImage(image));
                std::filesystem::resize_file(folder / name, fileSize(folder / name) - 1);
                LMC_FAILS_WITH(name, io::readImage(folder / name));
            }
            LMC_FAILS_WITH(".dds or .ktx2", io::writeBlockImage(folder / "a.exr", image));
        }
    }
};

LMC_TEST(GpuFormatTest)
#include "gpu_format_test.moc"
