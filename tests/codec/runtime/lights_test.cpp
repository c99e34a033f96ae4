// States, lamps and the sun, as a game gets them.
#include "codec/core/files.h"
#include "codec/core/random.h"
#include "codec/lightmap/store/clip_file.h"
#include "tests/codec/runtime/game.h"
#include "tests/support/lights.h"
#include "tests/support/test.h"

using namespace lmc;
using namespace lmc::lightmap;

static game::Texels pagesOfBake(const lmc_file* file, int frame) {
    double hours = 0;
    const lmc_file* source = lmc_frame_source(file, frame, &hours);
    return game::decodePages(source, 0, hours, LMC_RGBA16F);
}

/// The day's file with these sections added.
static Bytes withSections(const Container& day, const std::vector<std::pair<std::string, Bytes>>& sections) {
    ContainerWriter writer(day.kind(), {}, day.version());
    for (const Container::Section& section : day.sections())
        if (section.tag != "SETT")
            writer.add(section.tag, day.read(section), section.optional);
    for (const auto& [tag, bytes] : sections)
        writer.add(tag, bytes, true);
    return writer.finish();
}

class LightsTest : public QObject {
    Q_OBJECT

    static Bytes fixture() { return readFile(test::sourcePath("tests/codec/lightmap/fixtures/v2-parts.lmc")); }

private slots:
    void namesTheBakesAndTheLamps() {
        const Bytes bytes = fixture();
        const game::File file = game::open(bytes);
        QCOMPARE(lmc_frame_count(file.get()), 8);
        QCOMPARE(lmc_frame_name(file.get(), 1), "04:00");
        QCOMPARE(lmc_frame_name(file.get(), 3), "Noon");
        QCOMPARE(lmc_frame_name(file.get(), 7), "Blackout");
        QCOMPARE(lmc_frame_name(file.get(), 8), nullptr);
        QCOMPARE(lmc_frame_hours(file.get(), 5), 20.0);
        QCOMPARE(lmc_frame_hours(file.get(), 6), -1.0);
        QCOMPARE(lmc_lamp_count(file.get()), 2);
        QCOMPARE(lmc_lamp_name(file.get(), 1), "Door");
        QCOMPARE(lmc_lamp_name(file.get(), 2), nullptr);
    }

    void givesTheSunBetweenItsRows() {
        const Bytes bytes = fixture();
        const game::File file = game::open(bytes);
        const SunTrack track = test::sunOverTheSouth();
        for (double hours = -3; hours < 30; hours += 0.37) {
            lmc_sun sun{};
            QVERIFY(lmc_get_sun(file.get(), hours, &sun));
            QVERIFY(!sun.traced);
            for (size_t axis = 0; axis < 3; ++axis) {
                QVERIFY(std::abs(sun.direction[axis] - track.at(hours).direction[axis]) < 0.001f);
                QVERIFY(std::abs(sun.colour[axis] - track.at(hours).colour[axis]) < 0.01f);
            }
        }
        const Bytes plain = readFile(test::sourcePath("tests/codec/lightmap/fixtures/v2-paged.lmc"));
        lmc_sun sun{};
        QVERIFY(!lmc_get_sun(game::open(plain).get(), 12, &sun));
    }

    /// Release 2.0 knows these tags, and skips the sections that are marked optional.
    void keepsAllThatIsNewOptional() {
        const Container file = test::encodeWith(test::wholeLight(), {}).file;
        QCOMPARE(file.version(), 2);
        QCOMPARE(file.count("LAMP"), 2);
        file.require(kindTag, {"HEAD", "INDX", "STOR", "KEYS"});
    }

    void fadesBetweenAnyTwoBakes_data() {
        QTest::addColumn<int>("dayFrames");
        QTest::addColumn<int>("stateFrames");
        QTest::newRow("the same pages") << 5 << 2;
        QTest::newRow("larger pages in the day") << 64 << 2;
        QTest::newRow("larger pages in the states") << 3 << 64;
    }
    void fadesBetweenAnyTwoBakes() {
        QFETCH(int, dayFrames);
        QFETCH(int, stateFrames);
        const auto encode = [](int frames, uint64_t seed) {
            return test::encodeWith(test::movingLight({.width = 140, .height = 12, .frames = frames, .seed = seed}),
                                    {{"precision", "25"}})
                .file;
        };
        const Bytes bytes = withSections(encode(dayFrames, 1), {{"STAT", encode(stateFrames, 2).bytes()}});
        const game::File file = game::open(bytes);
        const int frames = dayFrames + stateFrames;
        game::Lightmaps maps(file.get(), 0, LMC_RGBA16F), clock(file.get(), 0, LMC_RGBA16F);
        Random random(1);
        const auto anyFrame = [&] { return int(random.uniform() * float(frames)) % frames; };
        for (int round = 0; round < 40; ++round) {
            const int from = anyFrame(), to = round % 2 ? frames - 1 : anyFrame();
            const double hours = 24 * random.uniform();
            // A fill that was begun for something else, and then one upload to a frame.
            round % 3 ? maps.update(hours + 7, INFINITY, 1) : maps.fade(anyFrame(), anyFrame(), 1, INFINITY, 1);
            for (int step = 0; step < 20 && maps.fade(from, to, 0.25, INFINITY, 1).state != LMC_STREAM_EXACT;)
                ++step;
            QCOMPARE(maps.view.state, LMC_STREAM_EXACT);
            QCOMPARE(maps.view.fraction, 0.25f);
            QVERIFY(maps.textures[maps.view.first][0] == pagesOfBake(file.get(), from));
            QVERIFY(maps.textures[maps.view.second][0] == pagesOfBake(file.get(), to));
            maps.fade(to, from, 0.9);
            QVERIFY(maps.uploads.empty());

            QCOMPARE(maps.update(hours).state, LMC_STREAM_EXACT);
            QCOMPARE(maps.view.fraction, clock.update(hours).fraction);
            QVERIFY(maps.textures[maps.view.first] == clock.textures[clock.view.first]);
            QVERIFY(maps.textures[maps.view.second] == clock.textures[clock.view.second]);
        }
        QCOMPARE(lmc_stream_fade(maps.stream, 0, frames, 0, 1, 1), LMC_BAD_ARGUMENT);
        QCOMPARE(lmc_stream_fade(maps.stream, 0, 1, NAN, 1, 1), LMC_BAD_ARGUMENT);
    }

    void packsALampIntoTheTilesWhereItShines_data() {
        QTest::addColumn<uint32_t>("flags");
        QTest::newRow("from the top") << 0u;
        QTest::newRow("from the bottom") << uint32_t(LMC_BOTTOM_UP);
    }
    void packsALampIntoTheTilesWhereItShines() {
        QFETCH(uint32_t, flags);
        const Bytes bytes = fixture();
        const game::File file = game::open(bytes);
        const lmc_file* lamp = lmc_lamp(file.get(), 1);
        const lmc_layer info = game::layerOf(lamp, 0);
        lmc_tiles* tiles = nullptr;
        QCOMPARE(lmc_tiles_create(lamp, 0, LMC_RGB9E5, flags, &tiles), LMC_OK);
        QVERIFY(tiles->count > 0 && tiles->count * 16 < info.width * info.height / 3);
        QCOMPARE(tiles->bytes, lmc_texture_bytes(LMC_RGB9E5, tiles->width, tiles->height));
        game::Texels whole(lmc_texture_bytes(LMC_RGB9E5, info.width, info.height));
        for (int tile = 0, columns = tiles->width / 4; tile < tiles->count; ++tile) {
            for (int texel = 0; texel < 16; ++texel) {
                const int x = tiles->places[2 * tile] + texel % 4, y = tiles->places[2 * tile + 1] + texel / 4;
                const int packed = (tile / columns * 4 + texel / 4) * tiles->width + tile % columns * 4 + texel % 4;
                if (x < info.width && y >= 0 && y < info.height)
                    std::memcpy(&whole[4 * size_t(y * info.width + x)],
                                static_cast<const uint32_t*>(tiles->texels) + packed, 4);
            }
        }
        lmc_tiles_destroy(tiles);
        QVERIFY(whole == game::decodePages(lamp, 0, 0, LMC_RGB9E5, flags));
        QCOMPARE(lmc_tiles_create(file.get(), 0, LMC_BC6H, flags, &tiles), LMC_BAD_ARGUMENT);
    }

    void aStreamOfAPartKeepsTheFileOpen() {
        const Bytes bytes = fixture();
        const game::Heap heap;
        {
            game::File file = game::open(bytes);
            game::Lightmaps maps(lmc_lamp(file.get(), 0), 0, LMC_BC6H);
            file.reset();
            QCOMPARE(maps.update(0).state, LMC_STREAM_EXACT);
        }
        QCOMPARE(heap.blocks, 0);
    }

    void refusesPartsThatBreakTheRules() {
        const auto encode = [](const test::SceneShape& shape) {
            return test::encodeWith(test::movingLight(shape), {}).file;
        };
        const Container day = encode({.frames = 2, .directions = 1});
        const Bytes lamp = encode({.frames = 1}).bytes();
        QVERIFY(game::open(withSections(day, {{"LAMP", lamp}})));
        for (const auto& section :
             std::vector<std::pair<std::string, Bytes>>{{"STAT", lamp},
                                                        {"LAMP", day.bytes()},
                                                        {"LAMP", encode({.width = 40, .frames = 1}).bytes()},
                                                        {"LAMP", {1, 2, 3}},
                                                        {"NAME", {1, 'a'}},
                                                        {"SUNT", Bytes(37, 255)},
                                                        {"PROB", Bytes(12)}}) {
            const Bytes bytes = withSections(day, {section});
            QVERIFY2(!game::open(bytes), section.first.c_str());
            QVERIFY(!test::errorOf([&] { openClip(Container(memorySource(bytes))); }).isEmpty());
        }
    }
};

LMC_TEST(LightsTest)
#include "lights_test.moc"
