#include "codec/lightmap/play/footage.h"
#include "tests/support/scenes.h"
#include "tests/support/test.h"

#include <lmc/lmc.h>

using namespace lmc;

static std::atomic<size_t> allocationCount = 0;

// Sanitizers bring an operator new of their own.
#if !defined(__SANITIZE_ADDRESS__) && !defined(__SANITIZE_THREAD__)
void* operator new(size_t size) {
    ++allocationCount;
    if (void* memory = std::malloc(size + 1))
        return memory;
    throw std::bad_alloc();
}
[[gnu::noinline]] void operator delete(void* memory) noexcept {
    std::free(memory);
}
[[gnu::noinline]] void operator delete(void* memory, size_t) noexcept {
    std::free(memory);
}
#endif

struct CountingReader {
    Bytes bytes;
    size_t bytesRead = 0;
    bool broken = false;

    static int read(void* user, uint64_t offset, void* out, size_t size) {
        auto& self = *static_cast<CountingReader*>(user);
        self.bytesRead += size;
        std::memcpy(out, &self.bytes[offset], size);
        return self.broken;
    }
};

class RuntimeTest : public QObject {
    Q_OBJECT

private slots:
    void playsWithoutAllocating_data() {
        QTest::addColumn<QString>("method");
        QTest::newRow("classic") << "classic";
        QTest::newRow("compact") << "compact";
    }
    void playsWithoutAllocating() {
        QFETCH(QString, method);
        const auto encoding = test::encodeWith(test::movingLight({.directions = 1, .probeCoefficients = 4}),
                                               {{"method", method.toStdString()}});
        const Bytes bytes = encoding.file.bytes();
        lmc_file* file = nullptr;
        QCOMPARE(lmc_open_memory(bytes.data(), bytes.size(), &file), LMC_OK);
        QCOMPARE(lmc_layer_count(file), 3);
        QCOMPARE(lmc_frame_hours(file, 6), 6.0);
        QCOMPARE(lmc_probe_positions(file)[3], 2.f);
        for (int32_t index = 0; index < 3; ++index) {
            lmc_layer layer{};
            lmc_player* player = nullptr;
            QCOMPARE(lmc_get_layer(file, index, &layer), LMC_OK);
            QCOMPARE(lmc_player_create(file, index, 1, &player), LMC_OK);
            Image frame = test::randomImage(layer.width, layer.height, PixelFormat(layer.format), 1);
            const size_t before = allocationCount;
            int failures = 0;
            for (int step = 0; step <= 130; ++step)
                failures +=
                    lmc_player_seek(player, 0.25 * step) + lmc_player_frame(player, frame.at(0, 0), frame.rowBytes());
            QCOMPARE(allocationCount - before, 0);
            QCOMPARE(failures, 0);
            QVERIFY((frame == lightmap::Footage{encoding.clip, size_t(index)}.frameAt(32.5)));
            lmc_player_destroy(player);
        }
        lmc_close(file);
    }

    void changedRectanglesAndFractionsRebuildTheFrame() {
        const auto encoding = test::encodeWith(test::movingLight(), {{"method", "classic"}, {"tau-t", "0.1"}});
        CountingReader reader{encoding.file.bytes()};
        lmc_file* file = nullptr;
        lmc_player* player = nullptr;
        QCOMPARE(lmc_open_reader(CountingReader::read, &reader, reader.bytes.size(), &file), LMC_OK);
        QCOMPARE(lmc_player_create(file, 0, 0, &player), LMC_OK);
        lmc_close(file);
        QVERIFY(reader.bytesRead < reader.bytes.size() / 20);
        std::vector<uint32_t> leaves(48 * 40);
        QCOMPARE(lmc_player_leaf_map(player, leaves.data()), LMC_OK);
        Image uploaded[] = {{48, 40, PixelFormat::Rgba16F}, {48, 40, PixelFormat::Rgba16F}}, keys = uploaded[0];
        for (const double hours : {5.2, 9.9, 11.0, 23.7}) {
            QCOMPARE(lmc_player_seek(player, hours), LMC_OK);
            for (int texture : {0, 1}) {
                std::memcpy(keys.at(0, 0), lmc_player_key_texture(player, texture), keys.bytes().size());
                size_t count = 0;
                const lmc_rect* changed = lmc_player_changed(player, texture, &count);
                for (const lmc_rect& rect : std::span(changed, count))
                    uploaded[texture].copyFrom(keys, {rect.x, rect.y, rect.width, rect.height});
            }
            const Image expected = lightmap::Footage{encoding.clip}.frameAt(hours);
            for (int i = 0; i < 48 * 40; ++i) {
                const float mixed =
                    std::lerp(uploaded[0].texel(i % 48, i / 48)[1], uploaded[1].texel(i % 48, i / 48)[1],
                              lmc_player_fractions(player)[leaves[size_t(i)]]);
                QVERIFY(std::abs(mixed - expected.texel(i % 48, i / 48)[1]) < 1e-3f);
            }
        }
        reader.broken = true;
        QCOMPARE(lmc_player_seek(player, 12.5), LMC_BAD_FILE);
        lmc_player_destroy(player);
    }

    void failuresAreStatuses() {
        lmc_file* file = nullptr;
        lmc_player* player = nullptr;
        QCOMPARE(lmc_open_memory("not a file at all, really", 25, &file), LMC_BAD_FILE);
        QVERIFY(QString(lmc_last_error()).contains("not an .lmc"));
        QCOMPARE(lmc_open_memory(nullptr, 0, &file), LMC_BAD_ARGUMENT);
        QCOMPARE(lmc_player_create(file, 0, 0, &player), LMC_BAD_ARGUMENT);
        QCOMPARE(lmc_player_seek(player, 1), LMC_BAD_ARGUMENT);
    }
};

LMC_TEST(RuntimeTest)
#include "runtime_test.moc"
