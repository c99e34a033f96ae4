#include "codec/core/files.h"
#include "codec/io/images/block_image.h"
#include "codec/lightmap/play/footage.h"
#include "codec/lightmap/play/track_keys.h"
#include "codec/lightmap/store/clip_file.h"
#include "codec/runtime/texture/texels.h"
#include "tests/codec/runtime/game.h"
#include "tests/support/scenes.h"
#include "tests/support/test.h"

#include <thread>

using namespace lmc;

static Bytes fixtureBytes(const std::string& name) {
    return readFile(test::sourcePath("tests/codec/lightmap/fixtures/" + name + ".lmc"));
}

static Bytes convertedTo(lmc_format format, Image image, bool bottomUp) {
    Bytes out(lmc_texture_bytes(format, image.width(), image.height()));
    const rt::Surface texels = lightmap::surfaceOf(image);
    rt::convertSurface(bottomUp ? texels.upsideDown() : texels,
                       rt::Surface::tight(out.data(), image.width(), image.height(), rt::Format(format)));
    return out;
}

/// The compact method knows which texels are never lit, and tells the BC6H encoder.
static Image withGapsMarked(Image frame, const lightmap::Footage& footage) {
    std::vector<bool> everSet(frame.bounds().area());
    for (int number = 0; number < footage.clip->timeline.frames(); ++number) {
        const Image each = footage.frameAt(footage.clip->timeline.hours(number));
        for (int i = 0; i < int(everSet.size()); ++i)
            everSet[size_t(i)] = everSet[size_t(i)] || each.texel(i % each.width(), i / each.width()) != Rgba{};
    }
    for (int i = 0; i < int(everSet.size()); ++i)
        if (!everSet[size_t(i)])
            frame.setTexel(i % frame.width(), i / frame.width(), {0, 0, 0, -0.f});
    return frame;
}

class PagesTest : public QObject {
    Q_OBJECT

private slots:
    void pagesAreTheFrameInEveryFormat_data() {
        QTest::addColumn<Bytes>("bytes");
        const auto encoded = [](PixelFormat format, const Settings& settings) {
            return test::encodeWith(test::movingLight({150, 128, 6, format, 1, 4}), settings).file.bytes();
        };
        QTest::newRow("compact") << encoded(PixelFormat::Rgba16F, {});
        QTest::newRow("compact, RGB9E5") << encoded(PixelFormat::Rgb9E5, {{"preset", "small"}});
        QTest::newRow("classic") << encoded(PixelFormat::Rgba16F, {{"method", "classic"}, {"tau-s", "0.01"}});
        for (const char* name : {"v1-classic", "v1-compact", "v1-patched"})
            QTest::newRow(name) << fixtureBytes(name);
    }
    void pagesAreTheFrameInEveryFormat() {
        QFETCH(Bytes, bytes);
        const auto clip = lightmap::openClip(Container(memorySource(bytes)));
        const game::File file = game::open(bytes);
        for (int layer = 0; layer < lmc_layer_count(file.get()); ++layer) {
            const lmc_layer info = game::layerOf(file.get(), layer);
            QCOMPARE(lmc_layer_name(file.get(), layer), layerName(clip->tracks[size_t(layer)].shape));
            for (const double hours : {12.0, 17.3, -0.4}) {
                const Image frame = lightmap::Footage{clip, size_t(layer)}.frameAt(hours);
                QVERIFY(std::ranges::equal(game::playFrame(file.get(), layer, hours), frame.bytes()));
                int formats = 0;
                for (const lmc_format format : {LMC_RGBA16F, LMC_RGB9E5, LMC_RGBA8, LMC_RGB32F, LMC_R11G11B10F,
                                                LMC_BC6H, LMC_BC7, LMC_BC6H_SIGNED, LMC_ASTC_HDR, LMC_ASTC_LDR}) {
                    const bool can = lmc_can_decode(file.get(), layer, format, 0);
                    formats += can;
                    const bool marked = can && rt::readsCoverage(rt::Format(format)) &&
                                        std::string(QTest::currentDataTag()) == "compact";
                    const Image texels = marked ? withGapsMarked(frame, {clip, size_t(layer)}) : frame;
                    for (const uint32_t flags : {0u, uint32_t(LMC_BOTTOM_UP)})
                        QVERIFY(game::decodePages(file.get(), layer, hours, format, flags) ==
                                (can ? convertedTo(format, texels, flags) : Bytes()));
                }
                QCOMPARE(formats, info.role == LMC_IRRADIANCE ? 5 : info.role == LMC_PROBES ? 1 : 3);
            }
        }
    }

    void aGameNeedsNoTableOfFormats() {
        lmc_format_info info;
        QCOMPARE(lmc_get_format(LMC_BC6H_SIGNED, &info), LMC_OK);
        QCOMPARE(std::tuple(info.block_side, info.block_bytes, info.gl_internal_format, info.vulkan_format,
                            info.dxgi_format),
                 std::tuple(4, 16, 0x8e8eu, 144u, 96u));
        QCOMPARE(lmc_get_format(LMC_ASTC_LDR, &info), LMC_OK);
        QCOMPARE(info.name, "ASTC LDR");
        QCOMPARE(lmc_get_format(LMC_RGB9E5, &info), LMC_OK);
        QCOMPARE(std::tuple(info.block_side, info.block_bytes, info.gl_type), std::tuple(1, 4, 0x8c3eu));
        for (const int unknown : {3, 11})
            QCOMPARE(lmc_get_format(lmc_format(unknown), &info), LMC_BAD_ARGUMENT);
        QCOMPARE(lmc_get_format(LMC_BC7, nullptr), LMC_BAD_ARGUMENT);
    }

    void atAPagesBorderBc6hIgnoresAGapButNotARingThatIsDark() {
        // Two lit charts end two texels before the border. Beside the upper one lies a gap. Beside the lower one lies
        // the ring of a chart in the next page, which is lit only in the second frame.
        lightmap::Sequence sequence{lightmap::Timeline::even(2), {lightmap::Layer()}};
        for (const float lamp : {0.f, 1.f}) {
            Image& image = sequence.layers[0].frames.emplace_back(128, 16, PixelFormat::Rgba16F);
            for (int i = 0; i < 128 * 16; ++i) {
                const int x = i % 128, y = i / 128;
                const float light = x < 63 ? 1 + 0.2f * float(y % 4) : y < 8 ? 0 : lamp;
                image.setTexel(x, y, {light, light, light, float(x < 62 || (x >= 64 && y >= 8))});
            }
        }
        const Bytes bytes = test::encodeWith(sequence, {{"preset", "high"}}).file.bytes();
        const Image back = io::decodeBlockImage(
            {rt::Format::Bc6H, 128, 16, game::decodePages(game::open(bytes).get(), 0, 0, LMC_BC6H)});
        for (int y = 0; y < 4; ++y) {
            QVERIFY(std::abs(back.texel(61, y)[0] / (1 + 0.2f * float(y)) - 1) < 0.03f);
            QVERIFY(back.texel(63, y)[0] > 0.9f);
            QVERIFY(back.texel(63, 12 + y)[0] < 0.01f);
        }
    }

    /// The checksums are of the frames that release 1.1 decoded from this file.
    void patchesAndTilesOfVersion1DecodeAsTheyDid() {
        const Bytes bytes = fixtureBytes("v1-patched");
        const game::File file = game::open(bytes);
        QVERIFY(!lmc_day_loops(file.get()));
        int layer = 0;
        for (const uint32_t expected : {0xbaee1752u, 0x398adb2bu, 0x99fc3d18u, 0xf08acb6du}) {
            ByteWriter frames;
            for (int frame = 0; frame < lmc_frame_count(file.get()); ++frame)
                frames.putBytes(game::decodePages(file.get(), layer, lmc_frame_hours(file.get(), frame),
                                                  game::layerOf(file.get(), layer).format));
            QCOMPARE(checksum(frames.view()), expected);
            ++layer;
        }
    }

    void threadsShareAFileAndNothingIsAllocated() {
        const Bytes bytes = test::encodeWith(test::movingLight({150, 70, 6}), {}).file.bytes();
        game::Heap heap;
        const game::File file = game::open(bytes);
        const size_t calls = heap.calls;
        Bytes results[4];
        {
            std::vector<std::jthread> threads;
            for (Bytes& result : results)
                threads.emplace_back([&] { result = game::decodePages(file.get(), 0, 9.5, LMC_BC6H); });
        }
        QCOMPARE(heap.calls, calls);
        QVERIFY(!results[0].empty() && std::ranges::count(results, results[0]) == 4);
    }

    void badArgumentsAreRefusedWithACause() {
        const Bytes bytes =
            test::encodeWith(test::movingLight({40, 300 - 2, 2}), {{"method", "classic"}, {"tau-s", "0.001"}})
                .file.bytes();
        const game::File owner = game::open(bytes);
        const lmc_file* file = owner.get();
        Bytes texels(8 * 40 * 300), scratch(lmc_scratch_bytes(file, 0));
        const auto decode = [&](int page, double hours, lmc_format format, uint32_t flags, size_t step) {
            const lmc_status status =
                lmc_decode_page(file, 0, page, hours, format, flags, texels.data(), step, scratch.data());
            return QString(status == LMC_OK ? "done" : status == LMC_BAD_ARGUMENT ? lmc_last_error() : "");
        };
        QCOMPARE(decode(0, 1, LMC_BC6H, 0, 160), "done");
        QVERIFY(decode(0, 1, LMC_BC6H, 0, 159).contains("row_bytes"));
        QVERIFY(decode(0, 1, LMC_BC6H, LMC_BOTTOM_UP, 160).contains("multiple of 4"));
        QVERIFY(decode(0, 1, LMC_BC7, 0, 160).contains("format"));
        QVERIFY(decode(0, 1, lmc_format(3), 0, 640).contains("format"));
        QVERIFY(decode(0, NAN, LMC_BC6H, 0, 160).contains("out of range"));
        QVERIFY(decode(0, 1, LMC_BC6H, 4, 160).contains("out of range"));
        QVERIFY(decode(lmc_page_count(file, 0), 1, LMC_BC6H, 0, 160).contains("out of range"));
        QCOMPARE(lmc_page_count(file, 1), 0);
        QCOMPARE(lmc_scratch_bytes(nullptr, 0), 0);
        QCOMPARE(lmc_layer_name(file, -1), nullptr);
    }

    void everyRefusedAllocationIsAStatusAndLeaksNothing() {
        for (const Bytes& bytes : {fixtureBytes("v1-classic"), fixtureBytes("v1-compact"),
                                   test::encodeWith(test::movingLight(), {}).file.bytes()}) {
            lmc_status status = LMC_OUT_OF_MEMORY;
            size_t granted = 0;
            for (; status == LMC_OUT_OF_MEMORY; ++granted) {
                game::Heap heap;
                heap.mostCalls = granted;
                lmc_file* file = nullptr;
                lmc_player* player = nullptr;
                lmc_stream* stream = nullptr;
                status = lmc_open_memory(bytes.data(), bytes.size(), &file);
                status = status ? status : lmc_player_create(file, 0, 1, &player);
                status = status ? status : lmc_stream_create(file, 0, LMC_BC6H, LMC_MIPMAPS, 1, &stream);
                lmc_close(file);
                lmc_player_destroy(player);
                lmc_stream_destroy(stream);
                QCOMPARE(heap.blocks + heap.bytes, 0);
            }
            QCOMPARE(status, LMC_OK);
            QVERIFY(granted > 10);
        }
    }
};

LMC_TEST(PagesTest)
#include "pages_test.moc"
