#include "codec/core/files.h"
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
                for (const lmc_format format :
                     {LMC_RGBA16F, LMC_RGB9E5, LMC_RGBA8, LMC_RGB32F, LMC_R11G11B10F, LMC_BC6H, LMC_BC7}) {
                    const bool can = lmc_can_decode(file.get(), layer, format, 0);
                    formats += can;
                    for (const uint32_t flags : {0u, uint32_t(LMC_BOTTOM_UP)})
                        QVERIFY(game::decodePages(file.get(), layer, hours, format, flags) ==
                                (can ? convertedTo(format, frame, flags) : Bytes()));
                }
                QCOMPARE(formats, info.role == LMC_IRRADIANCE ? 4 : info.role == LMC_PROBES ? 1 : 2);
            }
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
