// A level of one texture for each layer, as a game gets it.
#include "codec/core/files.h"
#include "codec/core/random.h"
#include "tests/codec/runtime/game.h"
#include "tests/support/lights.h"
#include "tests/support/test.h"

#include <map>
#include <set>
#include <thread>

using namespace lmc;

struct Atlas {
    Bytes bytes;
    game::File file;

    explicit Atlas(Bytes contents) : bytes(std::move(contents)), file(game::open(bytes)) {}
    explicit Atlas(lightmap::Sequence sequence, const Settings& settings = {})
        : Atlas(test::encodeWith(std::move(sequence), settings).file.bytes()) {}

    game::Texels at(double hours, lmc_format format = LMC_RGBA16F) const {
        return game::decodePages(file.get(), 0, hours, format);
    }
};

namespace {

/// A budget that allows one step of decoding in each frame.
constexpr double oneStep = 1e-12;

std::vector<float> floatsOf(const game::Texels& texels, lmc_format format) {
    const size_t count = texels.size() / lmc_texture_bytes(format, 1, 1);
    std::vector<float> values(4 * count);
    unpackTexels(PixelFormat(format), texels.data(), count, values.data());
    return values;
}

std::vector<float> layerAt(const lmc_file* file, int layer, double hours) {
    const lmc_format format = game::layerOf(file, layer).format;
    return floatsOf(game::decodePages(file, layer, hours, format), format);
}

std::vector<float> bakeOf(const lmc_file* file, int layer, int frame) {
    double hours = 0;
    const lmc_file* source = lmc_frame_source(file, frame, &hours);
    return layerAt(source, layer, hours);
}

std::set<int> texturesIn(const std::vector<lmc_upload>& uploads) {
    std::set<int> textures;
    for (const lmc_upload& upload : uploads)
        textures.insert(upload.texture);
    return textures;
}

} // namespace

class LevelTest : public QObject {
    Q_OBJECT

    const Atlas m_wide{test::movingLight({.width = 150, .height = 70, .frames = 8, .directions = 1})};
    const Atlas m_narrow{test::movingLight({.width = 40, .height = 66, .frames = 8, .seed = 2})};
    const Atlas m_lit{test::wholeLight()};

private slots:
    void givesThePagesOfAnyTimeWithAnyCache() {
        std::vector<Atlas> atlases;
        for (const auto& entry : std::filesystem::directory_iterator(test::sourcePath("tests/codec/lightmap/fixtures")))
            if (entry.path().extension() == ".lmc")
                atlases.emplace_back(readFile(entry.path()));
        atlases.emplace_back(m_wide.bytes);
        // Noise has large levels, an alpha that follows nothing, and texels that must be fixed.
        lightmap::Sequence noise{lightmap::Timeline::even(3), {lightmap::Layer(), {LMC_DATA, {}, "mask"}}};
        for (uint64_t frame = 0; frame < 3; ++frame) {
            noise.layers[0].frames.push_back(test::randomImage(70, 20, PixelFormat::Rgba16F, frame));
            noise.layers[1].frames.push_back(test::randomImage(70, 20, PixelFormat::Rgba8, frame));
        }
        atlases.emplace_back(noise, Settings{{"precision", "35"}});
        QVERIFY(atlases.size() > 5);

        for (const size_t cacheBytes : {0, 3000, 1 << 22}) {
            game::Level level(0, cacheBytes);
            std::vector<std::pair<const lmc_file*, int>> layers;
            for (const Atlas& atlas : atlases)
                for (int layer = 0; layer < lmc_layer_count(atlas.file.get()); ++layer)
                    layers.emplace_back(atlas.file.get(), layer);
            for (const auto& [file, layer] : layers)
                QVERIFY(level.add(file, layer, game::layerOf(file, layer).format) >= 0);
            for (const double hours : {7.3, 12.0, 23.9, -2.0}) {
                QCOMPARE(level.update(hours), LMC_STREAM_EXACT);
                for (int texture = 0; const auto& [file, layer] : layers)
                    QVERIFY(level[texture++] ==
                            game::decodePages(file, layer, hours, game::layerOf(file, layer).format));
            }
        }
    }

    void theCacheServesWhatIsInViewWithoutTheFile() {
        Atlas first(m_wide.bytes), second(m_wide.bytes);
        const game::Texels expected = m_wide.at(15);
        // Only the symbols of one leaf lie there, and a level that has kept the leaf does not read them again.
        const auto withDamage = [](Atlas& atlas, const std::function<void()>& action) {
            const Bytes intact = atlas.bytes;
            const game::Texels before = atlas.at(15);
            for (size_t at = intact.size() / 4; atlas.at(15) == before; ++at)
                atlas.bytes[at] ^= 0x55;
            action();
            std::ranges::copy(intact, atlas.bytes.begin());
        };
        const auto survives = [&](game::Level& level, int texture, Atlas& atlas) {
            level.update(9);
            withDamage(atlas, [&] { level.update(15); });
            return level[texture] == expected;
        };
        size_t enoughForOne = 1024;
        for (;; enoughForOne += enoughForOne / 4) {
            QVERIFY(enoughForOne < 1 << 20);
            game::Level level(0, enoughForOne);
            level.add(first.file.get(), 0, LMC_RGBA16F);
            if (survives(level, 0, first))
                break;
        }
        QVERIFY(enoughForOne > 1024);
        game::Level level(0, enoughForOne);
        level.add(first.file.get(), 0, LMC_RGBA16F);
        level.add(second.file.get(), 0, LMC_RGBA16F);
        QVERIFY(survives(level, 0, first));
        QVERIFY(!survives(level, 1, second));
        lmc_level_set_priority(level.level, 0, 0);
        QVERIFY(survives(level, 1, second));

        game::Lightmaps maps(first.file.get(), 0, LMC_RGBA16F);
        QCOMPARE(lmc_stream_set_cache(maps.stream, enoughForOne), LMC_OK);
        maps.update(3);
        withDamage(first, [&] { maps.update(15); });
        QVERIFY(maps.textures[maps.view.first][0] == expected);
    }

    void addsTheFadeAndTheLamps() {
        const lmc_file* file = m_lit.file.get();
        game::Level level;
        QCOMPARE(lmc_level_set_lamp(level.level, "Desk", 0.5f, 2, 0), LMC_OK);
        const int light = level.add(file, 0, LMC_RGBA16F), probes = level.add(file, 1, LMC_RGB32F),
                  other = level.add(m_narrow.file.get(), 0, LMC_RGBA16F);
        QCOMPARE(lmc_level_set_fade(level.level, nullptr, "Storm", 0.25), LMC_OK);
        QCOMPARE(lmc_level_set_fade(level.level, "Noon", "Strom", 0.5), LMC_BAD_ARGUMENT);
        QCOMPARE(lmc_level_set_gain(level.level, light, 3), LMC_OK);
        QCOMPARE(level.update(9.5), LMC_STREAM_EXACT);
        for (const int layer : {light, probes}) {
            const std::vector<float> day = layerAt(file, layer, 9.5), storm = bakeOf(file, layer, 6),
                                     desk = layerAt(lmc_lamp(file, 0), layer, 0),
                                     shown = floatsOf(level[layer], game::layerOf(file, layer).format);
            QVERIFY(*std::ranges::max_element(desk) > 0.1f);
            for (size_t i = 0; i < shown.size(); ++i) {
                const float colour[] = {0.5f, 2, 0, 0}, gain = layer == light && i % 4 < 3 ? 3 : 1;
                const float expected = gain * (0.75f * day[i] + 0.25f * storm[i] + colour[i % 4] * desk[i]);
                QVERIFY(std::abs(shown[i] - expected) <= 0.001f * std::abs(expected) + 1e-6f);
            }
        }
        QVERIFY(level[other] == m_narrow.at(9.5));

        lmc_level_set_lamp(level.level, "Door", 1, 1, 1);
        level.update(9.5);
        QCOMPARE(texturesIn(level.uploads), (std::set{light, probes}));
        lmc_level_set_fade(level.level, nullptr, "Storm", 1);
        level.update(9.5);
        level.update(17);
        QCOMPARE(texturesIn(level.uploads), std::set{other});
    }

    void aLampsSharesShadeAsIfItWereShadedApart() {
        lightmap::Sequence day = test::movingLight({.frames = 4});
        const auto flat = [&](float share) {
            Image image = day.layers[0].frames[0];
            for (int i = 0; i < image.width() * image.height(); ++i)
                image.setTexel(i % image.width(), i / image.width(), {share, share, 1 - share, 1});
            return image;
        };
        day.layers.push_back({LMC_SIGNED_LIGHT, std::vector(4, flat(0.4f)), "L1p1"});
        lightmap::Sequence lamp = test::lampOf(day, "Desk", {0.3f, 0.3f}, 0.4f, {3, 2, 1});
        lamp.layers[1].frames[0] = flat(0.7f);
        day.parts = {nullptr, {std::make_shared<const lightmap::Sequence>(lamp)}};
        const Atlas atlas(day);
        const lmc_file *file = atlas.file.get(), *desk = lmc_lamp(file, 0);

        QVERIFY(!lmc_can_decode(file, 1, LMC_BC6H, 0) && lmc_can_decode(file, 1, LMC_BC6H, LMC_SHARES));
        game::Level level;
        level.add(file, 0, LMC_RGBA16F);
        level.add(file, 1, LMC_RGBA16F, LMC_SHARES);
        lmc_level_set_lamp(level.level, "Desk", 2, 2, 2);
        level.update(7);
        const std::vector<float> light = floatsOf(level[0], LMC_RGBA16F), shares = floatsOf(level[1], LMC_RGBA16F),
                                 parts[] = {layerAt(file, 0, 7), layerAt(file, 1, 7), layerAt(desk, 0, 0),
                                            layerAt(desk, 1, 0)};
        QVERIFY(shares != parts[1]);
        for (size_t i = 0; i < light.size(); i += 1 + (i % 4 == 2)) {
            const float apart = parts[0][i] * parts[1][i] + 2 * parts[2][i] * parts[3][i];
            QVERIFY(std::abs(light[i] * shares[i] - apart) <= 0.003f * apart + 1e-6f);
        }
    }

    void allAtlasesChangeInTheSameFrame() {
        game::Level level;
        for (const Atlas* atlas : {&m_wide, &m_narrow, &m_wide})
            level.add(atlas->file.get(), 0, LMC_BC6H, LMC_MIPMAPS);
        int changes = 0;
        for (int frame = 0; frame < 600; ++frame) {
            // With no time, only the bytes limit the uploads.
            level.update(frame < 300 ? 6 + frame * 0.01 : 20, 0);
            changes += !level.uploads.empty();
            QVERIFY(level.uploads.empty() || texturesIn(level.uploads).size() == 3);
            QVERIFY(level[0] == level[2]);
            lmc_level_work(level.level);
        }
        QVERIFY(changes > 10);
        QVERIFY(level[1] == m_narrow.at(20, LMC_BC6H));
    }

    void aSlowClockMovesInStepsAndSettles() {
        game::Level level;
        level.add(m_narrow.file.get(), 0, LMC_RGBA16F);
        QCOMPARE(lmc_level_set_steps(level.level, 20), LMC_OK);
        constexpr size_t plenty = 1 << 30;
        level.update(6);
        // From one bake nearly to the next.
        constexpr int frames = 20'000;
        std::vector<int> stepFrames;
        for (int frame = 1; frame < frames; ++frame) {
            QCOMPARE(level.update(6 + 3.0 * frame / frames, INFINITY, plenty), LMC_STREAM_EXACT);
            if (!level.uploads.empty())
                stepFrames.push_back(frame);
        }
        QCOMPARE(stepFrames.size(), 19);
        // The first light to reach a shadow is the easiest to see.
        QVERIFY(10 * stepFrames[0] < stepFrames[10] - stepFrames[9]);
        level.update(10.4);
        int steps = 0;
        for (int frame = 0; frame < 100; ++frame) {
            level.update(10.41, INFINITY, plenty);
            steps += !level.uploads.empty();
        }
        QCOMPARE(steps, 1);
        QVERIFY(level[0] == m_narrow.at(10.41));
    }

    void whatIsInViewComesFirstAndTheRestIsNotStarved() {
        game::Level level;
        for (int i = 0; i < 4; ++i)
            level.add(m_narrow.file.get(), 0, LMC_RGBA16F);
        for (const int texture : {0, 1, 3})
            lmc_level_set_priority(level.level, texture, 0);
        int changes[4] = {};
        for (int frame = 0; frame < 2000; ++frame) {
            level.update(frame * 0.05, oneStep);
            for (const int texture : texturesIn(level.uploads)) {
                QVERIFY(texture == 2 || changes[2] > 0);
                ++changes[texture];
            }
        }
        for (const int texture : {0, 1, 3})
            QVERIFY(changes[texture] > 2 && changes[texture] < changes[2] / 3);
    }

    void manyAtlasesShareTheirMemory() {
        const game::Heap heap;
        game::Level level;
        constexpr size_t staging = 100'000;
        lmc_level_set_staging(level.level, staging);
        level.add(m_wide.file.get(), 0, LMC_BC6H, LMC_MIPMAPS);
        const size_t forOne = heap.bytes;
        for (int i = 1; i < 60; ++i)
            level.add(m_wide.file.get(), 0, LMC_BC6H, LMC_MIPMAPS);
        QVERIFY(heap.bytes < forOne + staging + 60 * 2000);
        const size_t calls = heap.calls;
        QCOMPARE(level.update(5), LMC_STREAM_EXACT);
        QCOMPARE(heap.calls, calls);
        QVERIFY(level[59] == m_wide.at(5, LMC_BC6H) && level.textures[0].levels == level.textures[59].levels);
    }

    void atlasesComeAndGoWhileThreadsDecode() {
        const Atlas* atlases[] = {&m_narrow, &m_wide, &m_lit};
        game::Level level(2, 20'000);
        const std::jthread threads[] = {std::jthread(lmc_level_serve, level.level),
                                        std::jthread(lmc_level_serve, level.level)};
        const auto stop = qScopeGuard([&] { lmc_level_stop(level.level); });
        std::map<int, const Atlas*> loaded;
        Random random(1);
        const auto below = [&](size_t count) { return int(random.uniform() * float(count)) % int(count); };
        for (int round = 0; round < 600; ++round) {
            const int choice = below(8),
                      some = loaded.empty() ? -1 : std::next(loaded.begin(), below(loaded.size()))->first;
            if (choice < 2 && loaded.size() < 6) {
                // The level alone keeps this file open.
                const Atlas* atlas = atlases[below(3)];
                loaded[level.add(game::open(atlas->bytes).get(), 0, LMC_BC6H, choice ? LMC_MIPMAPS : 0)] = atlas;
            } else if (choice < 4) {
                QCOMPARE(lmc_level_remove(level.level, some), loaded.erase(some) ? LMC_OK : LMC_BAD_ARGUMENT);
            } else if (choice == 4) {
                lmc_level_set_priority(level.level, some, float(below(3)));
            } else if (choice == 5) {
                round % 4 ? void(lmc_level_set_staging(level.level, size_t(below(40'000))))
                          : lmc_level_reset(level.level);
            }
            const double hours = 24 * random.uniform();
            if (round % 10 > 0) {
                level.update(hours, round % 3 * 0.1, size_t(below(9000)));
                continue;
            }
            QCOMPARE(level.update(hours), LMC_STREAM_EXACT);
            for (const auto& [texture, atlas] : loaded)
                QVERIFY(level[texture] == atlas->at(hours, LMC_BC6H));
        }
    }

    void runningOutOfMemoryChangesNothing() {
        game::Heap heap;
        {
            game::Level level(1, 5000);
            level.add(m_narrow.file.get(), 0, LMC_RGBA16F);
            for (size_t allowed = 0;; ++allowed) {
                level.update(double(allowed), oneStep);
                heap.mostCalls = heap.calls + allowed;
                if (level.add(m_lit.file.get(), 0, LMC_RGBA16F, LMC_MIPMAPS) >= 0)
                    break;
                QCOMPARE(level.status, LMC_OUT_OF_MEMORY);
                QCOMPARE(level.update(4), LMC_STREAM_EXACT);
                QVERIFY(level[0] == m_narrow.at(4));
            }
            QCOMPARE(level.update(13), LMC_STREAM_EXACT);
            QVERIFY(level[0] == m_narrow.at(13) && level[1] == m_lit.at(13));
        }
        QCOMPARE(heap.blocks, 0);
    }

    void aDamagedAtlasIsNamedAndTheOthersGoOn() {
        Atlas damaged(test::movingLight({.frames = 2}), {{"method", "classic"}, {"tau-t", "0"}});
        damaged.bytes[damaged.bytes.size() - 3] ^= 1;
        game::Level level;
        level.add(damaged.file.get(), 0, LMC_RGBA16F, LMC_MIPMAPS);
        level.add(m_narrow.file.get(), 0, LMC_RGBA16F);
        QCOMPARE(level.stateOf(0), LMC_STREAM_EMPTY);
        QCOMPARE(level.update(6), LMC_STREAM_EXACT);
        QCOMPARE(level.status, LMC_BAD_FILE);
        QVERIFY(QString(lmc_last_error()).contains("damaged"));
        QCOMPARE(level.stateOf(1), LMC_STREAM_EXACT);
        QCOMPARE(level.status, LMC_OK);
        QVERIFY(level[1] == m_narrow.at(6));
    }
};

LMC_TEST(LevelTest)
#include "level_test.moc"
