#include "codec/core/random.h"
#include "codec/lightmap/play/track_keys.h"
#include "tests/codec/runtime/game.h"
#include "tests/support/scenes.h"
#include "tests/support/test.h"

#include <thread>

using namespace lmc;

namespace {

/// A budget of one page for each frame of the game.
constexpr size_t onePage = 1;

/// Every frame is a key. Red is the frame's time, and green is a lamp that burns from 18:00.
struct Clock {
    Bytes bytes;
    game::File file{nullptr, lmc_close};
    int pages = 0;

    explicit Clock(const lightmap::Timeline& timeline) {
        lightmap::Sequence sequence{timeline, {lightmap::Layer()}};
        for (int frame = 0; frame < timeline.frames(); ++frame) {
            Image& image = sequence.layers[0].frames.emplace_back(256, 8, PixelFormat::Rgba16F);
            const auto hours = float(timeline.hours(frame));
            for (int i = 0; i < 256 * 8; ++i)
                image.setTexel(i % 256, i / 256, {hours, float(hours >= 18), 1, 1});
        }
        bytes = test::encodeWith(sequence, {{"method", "classic"}, {"tau-t", "0"}}).file.bytes();
        file = game::open(bytes);
        pages = lmc_page_count(file.get(), 0);
    }
};

Rgba shownAt(const game::Lightmaps& maps, size_t texel) {
    Rgba first, second;
    unpackTexels(PixelFormat::Rgba16F, &maps.textures[maps.view.first][0][8 * texel], 1, first.data());
    unpackTexels(PixelFormat::Rgba16F, &maps.textures[maps.view.second][0][8 * texel], 1, second.data());
    for (size_t c = 0; c < 4; ++c)
        first[c] = std::lerp(first[c], second[c], maps.view.fraction);
    return first;
}

/// The time that the picture shows, or NaN if its pages disagree.
float hoursShown(const game::Lightmaps& maps) {
    for (size_t x = 0; x < 256; x += 64)
        if (shownAt(maps, x) != shownAt(maps, 255))
            return NAN;
    return shownAt(maps, 0)[0];
}

lightmap::Timeline hourlyWithASwitch() {
    std::vector<double> hours;
    for (int hour = 0; hour < 24; ++hour) {
        if (hour == 18)
            hours.push_back(18 - 1.0 / 64);
        hours.push_back(hour);
    }
    return {hours, true};
}

} // namespace

class StreamTest : public QObject {
    Q_OBJECT

private slots:
    void withNoLimitEveryViewIsTheExactFrame() {
        for (const bool loops : {true, false}) {
            lightmap::Sequence sequence = test::movingLight({100, 40, 12});
            sequence.timeline = lightmap::Timeline::even(12, loops);
            const Bytes bytes = test::encodeWith(sequence, {}).file.bytes();
            const game::File file = game::open(bytes);
            game::Lightmaps maps(file.get(), 0, LMC_RGBA16F);
            Random random(1);
            for (int i = 0; i < 60; ++i) {
                const double hours = i % 4 ? 60 * random.uniform() - 20 : i;
                QCOMPARE(maps.update(hours).state, LMC_STREAM_EXACT);
                QCOMPARE(maps.view.pages_left, 0);
                const Bytes exact = game::decodePages(file.get(), 0, hours, LMC_RGBA16F);
                for (size_t texel = 0; texel < 4000; texel += 7) {
                    Rgba expected;
                    unpackTexels(PixelFormat::Rgba16F, &exact[8 * texel], 1, expected.data());
                    QVERIFY(std::abs(shownAt(maps, texel)[0] - expected[0]) <= 0.002f * expected[0] + 1e-4f);
                }
            }
        }
    }

    void aSlowClockIsAlwaysExactInBothDirections() {
        const Clock clock(lightmap::Timeline::even(24));
        QCOMPARE(clock.pages, 4);
        for (const double step : {0.1, -0.1}) {
            game::Lightmaps maps(clock.file.get(), 0, LMC_RGBA16F);
            QCOMPARE(maps.update(12.5, INFINITY, onePage).state, LMC_STREAM_EMPTY);
            size_t uploads = 0;
            for (int frame = 1; frame < 520; ++frame) {
                const double hours = std::fmod(12.5 + 72 + step * frame, 24);
                maps.update(hours, INFINITY, onePage);
                QVERIFY(maps.uploads.size() <= 1);
                if (frame < 40)
                    continue;
                uploads += maps.uploads.size();
                QCOMPARE(maps.view.state, LMC_STREAM_EXACT);
                QVERIFY(hours > 23 || std::abs(hoursShown(maps) - hours) < 0.01);
            }
            // Each page of each frame is decoded once a day.
            QVERIFY(std::abs(int(uploads) - 2 * 24 * clock.pages) <= clock.pages);
        }
    }

    void aPausedClockCostsNothingOnceTheTexturesAreFull() {
        const Clock clock(lightmap::Timeline::even(24));
        game::Lightmaps maps(clock.file.get(), 0, LMC_RGBA16F);
        size_t uploads = 0;
        for (int frame = 0; frame < 100; ++frame) {
            maps.update(7.25, INFINITY, onePage);
            uploads += maps.uploads.size();
        }
        QCOMPARE(uploads, 3 * clock.pages);
        QCOMPARE(hoursShown(maps), 7.25f);
        lmc_stream_reset(maps.stream);
        QCOMPARE(maps.update(7.25, INFINITY, onePage).state, LMC_STREAM_EMPTY);
        QCOMPARE(maps.update(7.25).state, LMC_STREAM_EXACT);
    }

    void afterAJumpTheOldPictureStaysUntilANewOneIsWhole() {
        const Clock clock(lightmap::Timeline::even(24));
        game::Lightmaps maps(clock.file.get(), 0, LMC_RGBA16F);
        maps.update(3.5);
        // The jump comes in the middle of a fill.
        maps.update(4.25, INFINITY, onePage);
        std::vector<float> shown;
        for (int frame = 0; frame < 2 * clock.pages + 1; ++frame) {
            maps.update(15.75, INFINITY, onePage);
            if (shown.empty() || shown.back() != hoursShown(maps))
                shown.push_back(hoursShown(maps));
        }
        QCOMPARE(shown, (std::vector{4.25f, 16.f, 15.75f}));
        QCOMPARE(maps.view.state, LMC_STREAM_EXACT);
    }

    void aFastClockSkipsFramesAndStaysSmooth() {
        const Clock clock(lightmap::Timeline::even(192));
        for (const double step : {0.05, 0.11, -0.2}) {
            game::Lightmaps maps(clock.file.get(), 0, LMC_RGBA16F);
            for (int frame = 0; frame < 400; ++frame) {
                const double hours = std::fmod(240 + step * frame, 24);
                maps.update(hours, INFINITY, onePage);
                // Red cannot be blended across midnight.
                if (frame > 40 && hours > 2 && hours < 22)
                    QVERIFY2(std::abs(hoursShown(maps) - hours) < 0.02,
                             qPrintable(QString("%1 at frame %2").arg(step).arg(frame)));
            }
        }
    }

    void noClockKeepsTheStreamFromShowingWholePicturesAndCatchingUp() {
        for (const auto& timeline : {hourlyWithASwitch(), lightmap::Timeline::even(1), lightmap::Timeline::even(2),
                                     lightmap::Timeline::even(96, false)}) {
            const Clock clock(timeline);
            game::Lightmaps maps(clock.file.get(), 0, LMC_RGBA16F);
            Random random(1);
            double hours = 0;
            for (int round = 0; round < 60; ++round) {
                const double speed = std::ldexp(random.uniform() - 0.5, 4 - random.below(10));
                for (int frame = 0; frame < 3 * clock.pages; ++frame) {
                    maps.update(hours = round % 5 ? hours + speed : 24 * random.uniform(), INFINITY, onePage);
                    QVERIFY(maps.view.state == LMC_STREAM_EMPTY ? round == 0 : !std::isnan(hoursShown(maps)));
                }
                for (int frame = 0; round % 3 == 0 && frame < 4 * clock.pages + 4; ++frame)
                    maps.update(hours, INFINITY, onePage);
                QVERIFY(round % 3 || maps.view.state == LMC_STREAM_EXACT);
            }
        }
    }

    void lampsSwitchOnTime() {
        const Clock clock(hourlyWithASwitch());
        // The last is so fast that hours are skipped.
        for (const double step : {0.004, 0.06, 0.17, -0.06, 0.41}) {
            game::Lightmaps maps(clock.file.get(), 0, LMC_RGBA16F);
            for (int frame = -60; frame < 10; ++frame) {
                const double hours = 18.001 + step * frame;
                maps.update(hours, INFINITY, onePage);
                if (frame > -10 && (hours >= 18 || hours < 18 - 1.0 / 64))
                    QVERIFY2(shownAt(maps, 0)[1] == float(hours >= 18),
                             qPrintable(QString("%1 at %2").arg(step).arg(hours)));
            }
        }
    }

    void urgentPagesComeFirstAndShowAtOnceAfterAJump() {
        const Clock clock(lightmap::Timeline::even(24));
        game::Lightmaps maps(clock.file.get(), 0, LMC_RGBA16F);
        maps.update(3);
        QCOMPARE(lmc_stream_set_priority(maps.stream, 2, 1), LMC_OK);
        QCOMPARE(lmc_stream_set_priority(maps.stream, clock.pages, 1), LMC_BAD_ARGUMENT);
        QCOMPARE(maps.update(15, INFINITY, onePage).state, LMC_STREAM_BEHIND);
        QCOMPARE(shownAt(maps, 128)[0], 15.f);
        QCOMPARE(shownAt(maps, 0)[0], 3.f);
        maps.update(15);
        QCOMPARE(hoursShown(maps), 15.f);
    }

    void twoBakesAndAFadeNeedTwoTextures() {
        const Clock pair(lightmap::Timeline::even(2)), day(lightmap::Timeline::even(24));
        QCOMPARE(lmc_stream_texture_count(pair.file.get()), 2);
        QCOMPARE(lmc_stream_texture_count(day.file.get()), 3);
        game::Lightmaps two(pair.file.get(), 0, LMC_RGBA16F), maps(day.file.get(), 0, LMC_RGBA16F);
        for (int frame = 0; frame < 400; ++frame) {
            two.update(frame * 0.37, INFINITY, onePage);
            maps.fade(frame / 20, frame / 20 + 1, frame % 20 / 20.0, INFINITY, onePage);
            for (const game::Lightmaps* each : {&two, &maps})
                QVERIFY(
                    std::ranges::none_of(each->uploads, [](const lmc_upload& upload) { return upload.texture == 2; }));
        }
        maps.update(5.5);
        QCOMPARE(lmc_stream_trim(maps.stream), 7u);
        maps.fade(5, 6, 0.25);
        const uint32_t kept = lmc_stream_trim(maps.stream);
        QCOMPARE(std::popcount(kept), 2);
        std::ranges::fill(maps.textures[std::countr_one(kept)][0], 0);
        QCOMPARE(maps.update(6.5).state, LMC_STREAM_EXACT);
        QCOMPARE(hoursShown(maps), 6.5f);
    }

    void jobsAndThreadsDoTheDecoding() {
        const Clock clock(lightmap::Timeline::even(24));
        game::Heap heap;
        game::Lightmaps maps(clock.file.get(), 0, LMC_RGBA16F, LMC_MIPMAPS, 2);
        const size_t calls = heap.calls;
        maps.update(5, 0);
        QVERIFY(maps.uploads.empty());
        int jobs = 0;
        while (lmc_stream_work(maps.stream))
            ++jobs;
        QCOMPARE(jobs, clock.pages);

        const std::jthread threads[] = {std::jthread(lmc_stream_serve, maps.stream),
                                        std::jthread(lmc_stream_serve, maps.stream)};
        const auto stop = qScopeGuard([&] { lmc_stream_stop(maps.stream); });
        for (int round = 0; round < 40; ++round) {
            const double hours = round * 7 % 23 + 0.5;
            maps.update(hours + 9, 0);
            while (maps.update(hours, round % 2 ? 0 : INFINITY).state != LMC_STREAM_EXACT) {
                QVERIFY(round % 2);
                std::this_thread::yield();
            }
            QCOMPARE(hoursShown(maps), float(hours));
        }
        QCOMPARE(heap.calls, calls);
    }

    void aPageIsDecodedInStepsThatAJumpOrAJobMayInterrupt() {
        constexpr double noTime = 1e-12;
        const Bytes bytes = test::encodeWith(test::movingLight({128, 64, 8}), {{"tau-s", "0.01"}}).file.bytes();
        const game::File file = game::open(bytes);
        for (const int workers : {0, 1}) {
            game::Lightmaps maps(file.get(), 0, LMC_BC6H, 0, workers);
            for (int round = 0; round < 12; ++round) {
                const double hours = round * 9 % 24;
                lmc_stream_reset(maps.stream);
                for (int step = 0; step <= round; ++step) {
                    maps.update(hours + 12, noTime);
                    QVERIFY(step > 0 || maps.uploads.empty());
                }
                for (int frame = 0; maps.update(hours, noTime).state != LMC_STREAM_EXACT; ++frame) {
                    QVERIFY(frame < 200);
                    if (workers && frame % 3 == 0)
                        lmc_stream_work(maps.stream);
                }
                const int shown = maps.view.fraction < 0.5f ? maps.view.first : maps.view.second;
                QVERIFY(maps.textures[shown][0] == game::decodePages(file.get(), 0, hours, LMC_BC6H));
            }
        }
    }

    void aDamagedPageIsReportedAndTheStreamGoesOn() {
        Clock clock(lightmap::Timeline::even(4));
        clock.bytes[clock.bytes.size() - 3] ^= 1;
        game::Lightmaps maps(clock.file.get(), 0, LMC_RGBA16F);
        QCOMPARE(maps.update(18).state, LMC_STREAM_EXACT);
        QCOMPARE(maps.status, LMC_BAD_FILE);
        QVERIFY(QString(lmc_last_error()).contains("damaged"));
        QCOMPARE(shownAt(maps, 255)[2], 0.f);
        maps.update(3);
        QCOMPARE(maps.status, LMC_OK);
        QCOMPARE(hoursShown(maps), 3.f);
    }
};

LMC_TEST(StreamTest)
#include "stream_test.moc"
