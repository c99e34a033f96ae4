// Space and Time, the limits over them, and a size as a budget.
#include "codec/core/random.h"
#include "codec/lightmap/compact/open_pages.h"
#include "codec/lightmap/tune/codec_settings.h"
#include "codec/lightmap/tune/goals.h"
#include "codec/lightmap/tune/steering.h"
#include "codec/lightmap/tune/travel.h"
#include "tests/support/scenes.h"
#include "tests/support/test.h"

using namespace lmc;
using namespace lmc::lightmap;

namespace {

/// Charts of 32 texels, sunlit or dim, each with a shadow that crosses it at its own time, and a baker's noise.
Sequence noisyLevel(int side = 128, int frames = 24) {
    Random random(11);
    Sequence sequence{Timeline::even(frames), {Layer()}};
    for (int frame = 0; frame < frames; ++frame) {
        Image& image = sequence.layers[0].frames.emplace_back(side, side, PixelFormat::Rgba16F);
        const float day = float(frame) / float(frames), sky = 0.6f - 0.4f * std::cos(6.2832f * day);
        for (int y = 0; y < side; ++y) {
            for (int x = 0; x < side; ++x) {
                const int chart = x / 32 + y / 32 * 5;
                const float u = float(x % 32) / 32, v = float(y % 32) / 32,
                            edge = std::sin(6.2832f * (day + 0.37f * float(chart))) + u - 0.4f * float(chart % 3) * v;
                const float light = (chart % 2 ? 0.05f : 1) * sky *
                                    (0.4f + 0.3f * v + std::clamp(3 * edge, 0.f, 0.8f)) *
                                    (0.95f + 0.1f * random.uniform());
                if (x % 32 < 30 && y % 32 < 30)
                    image.setTexel(x, y,
                                   {light, light * (0.6f + 0.1f * float(chart % 4)), light * (0.5f + 0.3f * u), 1});
            }
        }
    }
    return sequence;
}

Encoding held(const Encoder& encoder, const Settings& settings) {
    Tuned result = tune(encoder, settings, Progress());
    if (!result.shortfall.empty() || !result.fallback.empty())
        throw Error(result.shortfall + result.fallback);
    return std::move(result.encoding);
}

Settings pair(double space, double time) {
    return {{"space-error", formatNumber(space)}, {"time-error", formatNumber(time)}};
}

/// The worst RMS errors of a patch: of blending the original's keys, and of the decoded light against that blend.
std::pair<double, double> worstErrors(const Original& original, const Encoding& encoding) {
    const Sequence& sequence = original.sequence;
    const LayerSurvey& survey = original.surveys[0];
    const auto length = [](const Rgba& a, const Rgba& b = {}) {
        return std::hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]);
    };
    std::pair<double, double> worst;
    for (int frame = 0; frame < sequence.timeline.frames(); ++frame) {
        const Image decoded = test::frameOf(encoding, 0, frame);
        std::map<std::pair<int, int>, std::array<double, 3>> sums;
        for (const Leaf& leaf : encoding.clip->tracks[0].leaves) {
            const Blend keys = sequence.timeline.blend(leaf.keys, sequence.timeline.hours(frame));
            for (int i = 0; i < int(leaf.rect.area()); ++i) {
                const int x = leaf.rect.x + i % leaf.rect.width, y = leaf.rect.y + i / leaf.rect.width;
                const auto at = [&](int number) { return sequence.layers[0].frames[size_t(number)].texel(x, y); };
                Rgba blend;
                for (size_t c = 0; c < 4; ++c)
                    blend[c] = std::lerp(at(leaf.keys[keys.from])[c], at(leaf.keys[keys.to])[c], keys.fraction);
                const float least = std::max(length(blend), survey.light[size_t(frame)].floor);
                std::array<double, 3>& sum = sums[{x / patchSide, y / patchSide}];
                sum[0] += std::pow(length(blend, at(frame)) / std::max(least, length(at(frame))), 2);
                sum[1] += std::pow(length(decoded.texel(x, y), blend) / least, 2);
                sum[2] += survey.used[survey.at(x, y)];
            }
        }
        for (const auto& [patch, sum] : sums)
            worst = {std::max(worst.first, 100 * std::sqrt(sum[0] / std::max(sum[2], 32.0))),
                     std::max(worst.second, 100 * std::sqrt(sum[1] / std::max(sum[2], 32.0)))};
    }
    return worst;
}

} // namespace

class ThresholdsTest : public QObject {
    Q_OBJECT

    const Encoder m_level = test::encoderOf(noisyLevel());

private slots:
    void eachBoundsItsOwnErrorAndIsFelt_data() {
        QTest::addColumn<double>("space");
        QTest::addColumn<double>("time");
        QTest::newRow("sharp keys of a smeared day") << 2.0 << 40.0;
        QTest::newRow("both") << 5.0 << 15.0;
        QTest::newRow("soft light on time") << 12.0 << 6.0;
    }
    void eachBoundsItsOwnErrorAndIsFelt() {
        QFETCH(double, space);
        QFETCH(double, time);
        const auto [ofBlending, ofStore] = worstErrors(*m_level.original(), held(m_level, pair(space, time)));
        QVERIFY2(ofBlending <= 1.001 * time && ofBlending > 0.8 * time, formatNumber(ofBlending).c_str());
        QVERIFY2(ofStore <= 1.005 * space && ofStore > 0.8 * space, formatNumber(ofStore).c_str());
    }

    void spaceMovesBytesAndLeavesAndTimeMovesBytesAndKeys() {
        const Encoding fine = held(m_level, pair(2, 1)), soft = held(m_level, pair(30, 1)),
                       smeared = held(m_level, pair(2, 80));
        QVERIFY(fine.file.size() > 6 * soft.file.size() && fine.file.size() > 2 * smeared.file.size());
        QVERIFY(fine.clip->tracks[0].leaves.size() >= 2 * soft.clip->tracks[0].leaves.size());
        QVERIFY(fine.clip->tracks[0].keyCount() > 3 * smeared.clip->tracks[0].keyCount());
        QCOMPARE(smeared.clip->tracks[0].leaves.size(), fine.clip->tracks[0].leaves.size());
        QCOMPARE(fine.decider, Decider::None);
    }

    void aLooserStepNeverCostsMuch() {
        for (const bool ofTime : {false, true}) {
            double smallest = INFINITY;
            for (double value = 1; value < (ofTime ? 100 : 5); value *= ofTime ? 1.6 : 1.15) {
                const auto bytes = double(held(m_level, ofTime ? pair(3, value) : pair(value, 1)).file.size());
                QVERIFY2(bytes <= 1.02 * smallest,
                         (formatNumber(value) + ": " + formatNumber(bytes / smallest)).c_str());
                smallest = std::min(smallest, bytes);
            }
        }
    }

    void aLimitHoldsOverAnyThresholds() {
        for (const Settings& thresholds : {pair(60, 80), pair(2, 80), pair(60, 0)}) {
            const auto with = [&](const char* name, const char* value) {
                return held(m_level, thresholds.overriddenBy({{name, value}}));
            };
            const Encoding local = with("local-snr", "18");
            QVERIFY(local.quality[0].minLocalSnr() >= 18);
            QVERIFY(worstErrors(*m_level.original(), local).second <= 1.005 * thresholds.number("space-error"));
            QVERIFY(with("snr", "28").quality[0].minSnr() >= 28);
            QVERIFY(with("max-error", "25").quality[0].maxErrorPercent() <= 25);
        }
    }

    void aLimitTakesOverWhereItSays() {
        const Settings limited{{"local-snr", "14"}};
        const Knobs knobs = typedKnobs(knobsOf(limited.overriddenBy(pair(4, 1))));
        QVERIFY(std::abs(spaceOf(knobs).limitFrom - 0.1995) < 0.001 && spaceOf(knobs).limit == Decider::LocalSnr);
        const double from = 100 * timeOf(knobs).limitFrom;
        const auto keysAt = [&](double time) {
            return held(m_level, limited.overriddenBy(pair(4, time))).clip->tracks[0].keyCount();
        };
        QVERIFY(keysAt(from / 2) > keysAt(from));
        QCOMPARE(keysAt(1.1 * from), keysAt(100));
        QVERIFY(std::isinf(spaceOf(typedKnobs(knobsOf(pair(4, 1)))).limitFrom));
    }

    void everyLayerFollowsTheThresholds() {
        const Encoder encoder =
            test::encoderOf(test::movingLight({.frames = 48, .directions = 1, .probeCoefficients = 4}));
        const Encoding exact = held(encoder, pair(5, 0)), smeared = held(encoder, pair(5, 50));
        QVERIFY(minLocalSnr(exact.quality) > 25);
        for (size_t layer = 0; layer < 2; ++layer)
            QVERIFY(2 * smeared.clip->tracks[layer].keyCount() < exact.clip->tracks[layer].keyCount());
        QVERIFY(smeared.file.size() < exact.file.size());
        QVERIFY(minLocalSnr(held(encoder, pair(2, 50).overriddenBy({{"local-snr", "20"}})).quality) >= 20);
    }

    void aLooserLimitIsNotOverruledByThePresetsPair() {
        QCOMPARE(knobsOf({}).text("space-error"), "5");
        QVERIFY(!knobsOf({{"local-snr", "20"}}).has("space-error"));
        QVERIFY(!knobsOf({{"space-error", "9"}}).has("precision"));
        QCOMPARE(knobsOf({{"space-error", "9"}}).text("time-error"), "1");
        QCOMPARE(knobsOf({{"space-error", "9"}, {"preset", "high"}}).text("local-snr"), "34");
        LMC_FAILS_WITH("belongs to the method compact", knobsOf({{"space-error", "9"}, {"method", "classic"}}));
        for (const Settings& settings : {Settings(), pair(3, 30), Settings{{"snr", "33"}, {"time-error", "9"}}})
            QVERIFY(knobsOf(knobsOf(settings)) == knobsOf(settings));
    }

    void aFlickeringDayStaysCompact() {
        for (const int frames : {150, 700}) {
            Random random(4);
            Sequence sequence{Timeline::even(frames), {Layer()}};
            for (int frame = 0; frame < frames; ++frame) {
                Image& image = sequence.layers[0].frames.emplace_back(32, 32, PixelFormat::Rgba16F);
                const float fire = random.uniform(), sign = random.uniform() > 0.5f;
                for (int i = 0; i < 32 * 32; ++i) {
                    const auto lamp = [&](int x, int y) {
                        return 1 / (1 + float(std::pow(i % 32 - x, 2) + std::pow(i / 32 - y, 2)) / 7);
                    };
                    const float a = fire * lamp(6, 7), b = sign * lamp(25, 20);
                    image.setTexel(i % 32, i / 32, {0.002f + 8 * a + b, 0.002f + 4 * a + b, 0.002f + a + 6 * b, 1});
                }
            }
            const Encoding encoding = held(test::encoderOf(sequence), {});
            QVERIFY2(encoding.file.size() < size_t(3000 + 40 * frames), std::to_string(encoding.file.size()).c_str());
            QCOMPARE(encoding.file.settings().text("precision"), "40");
        }
    }

    void framesHoldWhenTheSampleMisleads() {
        // More pages than stay open. Those that are sampled are flat, and all others flicker with noise.
        constexpr int pages = 30, frames = 60;
        Random random(9);
        Sequence sequence{Timeline::even(frames),
                          {{LMC_IRRADIANCE, {frames, Image(64 * pages, 4, PixelFormat::Rgba16F)}}}};
        const auto paint = [&](int page, float noise) {
            for (Image& image : sequence.layers[0].frames)
                for (int i = 0; i < 64 * 4; ++i)
                    image.setTexel(
                        64 * page + i % 64, i / 64,
                        {1 + noise * random.uniform(), 1 + noise * random.uniform(), 1 + noise * random.uniform(), 1});
        };
        for (int page = 0; page < pages; ++page)
            paint(page, 1);
        const std::vector<int> order = sampleOrder(Signal(Original(sequence, Progress()), 0, {.noise = 1}));
        for (const int page : std::span(order).first(12))
            paint(page, 0);
        const Encoding encoding = held(test::encoderOf(sequence), {{"snr", "32"}});
        QCOMPARE(encoding.file.settings().text("precision"), "32");
        QVERIFY2(encoding.quality[0].medianSnr() < 32.5 && encoding.trace.find(" rest ") != std::string::npos,
                 encoding.trace.c_str());
    }

    void anAlphaOfZeroMarksNoSurface() {
        Sequence sequence = test::movingLight({.frames = 1, .directions = 1});
        Random random(6);
        for (int i = 0; i < 48 * 5; ++i) {
            sequence.layers[0].frames[0].setTexel(i % 48, 35 + i / 48, {1e-5f * random.uniform(), 1e-5f, 1e-5f, 1});
            sequence.layers[1].frames[0].setTexel(i % 48, 35 + i / 48, {0.5f, 0.5f, 0.5f, 0});
        }
        QCOMPARE(held(test::encoderOf(sequence), {}).file.settings().text("local-snr"), "26");
    }

    void losslessIsTakenWithItsReason() {
        // Noise of two values, which LZ4 holds in fewer bytes than a DCT does at this precision.
        Random random(8);
        Sequence sequence{Timeline::even(1), {{LMC_IRRADIANCE, {Image(128, 128, PixelFormat::Rgba16F)}}}};
        for (int i = 0; i < 128 * 128; ++i)
            sequence.layers[0].frames[0].setTexel(i % 128, i / 128, {float(1 + random.below(2)), 1, 1, 1});
        const Tuned result = tune(test::encoderOf(sequence), {{"snr", "78"}}, Progress());
        QCOMPARE(result.encoding.file.settings().text("method"), "classic");
        QVERIFY2(result.fallback.find("smaller than") != std::string::npos, result.fallback.c_str());
        const Tuned forced = tune(test::encoderOf(test::movingLight()), {{"snr", "130"}}, Progress());
        QVERIFY2(forced.shortfall.empty() && forced.fallback.starts_with("the file is lossless, since"),
                 forced.fallback.c_str());
    }

    void aSizeMovesWhatIsNotSet() {
        constexpr size_t size = 30000;
        const auto under = [&](const Settings& more) {
            Encoding encoding = held(m_level, more.overriddenBy({{"size", std::to_string(size)}}));
            if (encoding.file.size() > size || encoding.file.size() < 0.93 * size)
                throw Error(std::to_string(encoding.file.size()));
            return encoding;
        };
        const Encoding plain = under({});
        const double level = plain.file.settings().number("local-snr");
        QVERIFY(plain.quality[0].minLocalSnr() >= level && plain.quality[0].minSnr() >= level + 13.9);
        QVERIFY(under({{"important", "0,0,64,64"}}).file.settings().number("local-snr") < level - 0.5);
        QVERIFY(under({{"time-error", "50"}}).file.settings().number("space-error") < 100 * errorAt(level));
        QVERIFY(under({{"space-error", "3"}}).file.settings().number("time-error") > 5);
    }

    void importanceMovesErrorBothWays() {
        const auto worstInCorner = [&](const char* level) {
            const Encoding encoding =
                held(m_level,
                     {{"local-snr", "26"}, {"space-error", "5"}, {"importance", std::string("32,0,32,32,") + level}});
            float worst = 0;
            for (int frame = 0; frame < 24; ++frame)
                worst = std::max(worst, encoding.quality[0].patches.of(frame)[2]);
            return std::pair(PatchErrors::snrOf(worst), encoding.file.size());
        };
        const auto up = worstInCorner("2"), plain = worstInCorner("0"), down = worstInCorner("-2");
        QVERIFY2(up.first >= 38 && down.first < 25 && down.first >= 13.9,
                 (formatNumber(up.first) + " " + formatNumber(plain.first) + " " + formatNumber(down.first)).c_str());
        QVERIFY(up.second > plain.second && down.second < plain.second);
    }

    void importanceSurvivesItsText() {
        Random random(1);
        Importance painted;
        for (int stroke = 0; stroke < 60; ++stroke)
            painted.set({random.below(300), random.below(300), random.below(90), random.below(90)},
                        random.below(5) - 2);
        const Importance read(Settings{{"importance", painted.text()}});
        for (int i = 0; i < 26 * 26; ++i)
            QCOMPARE(read.levelOf({i % 26 * 16, i / 26 * 16, 1, 1}), painted.levelOf({i % 26 * 16, i / 26 * 16, 1, 1}));
        QCOMPARE(Importance(Settings{{"importance", "1,1,20,40,-1"}}).text(), "0,0,32,48,-1");
        LMC_FAILS_WITH("a level from -2 to 2", Importance(Settings{{"importance", "0,0,16,16,3"}}));
    }

    void thePreviewErrsAsTheFileWill() {
        for (const Settings& settings : {Settings(), pair(20, 1), pair(3, 50)}) {
            const Encoding file = held(m_level, settings);
            const auto preview = m_level.preview(settings, Progress());
            const LayerQuality quick = measure(*m_level.original(), *preview, Progress())[0];
            QVERIFY2(
                std::abs(quick.medianLocalSnr() - file.quality[0].medianLocalSnr()) < 2.5,
                (formatNumber(quick.medianLocalSnr()) + " " + formatNumber(file.quality[0].medianLocalSnr())).c_str());
            QVERIFY(std::ranges::equal(preview->tracks[0].leaves, file.clip->tracks[0].leaves, {}, &Leaf::rect,
                                       &Leaf::rect));
            QVERIFY(std::abs(double(preview->tracks[0].keyCount()) / double(file.clip->tracks[0].keyCount()) - 1) <
                    0.15);
        }
    }

    void noPartOfTheTravelIsDead() {
        const Travel space = spaceTravel(m_level, false, Progress()), time = timeTravel(m_level, false, Progress());
        double bytes = INFINITY, keys = INFINITY;
        for (size_t stop = 0; stop < space.size(); stop += 4) {
            QVERIFY(0.9 * std::exchange(bytes, double(held(m_level, pair(space[stop], 1)).file.size())) > bytes);
            QVERIFY(0.95 *
                        std::exchange(keys, double(held(m_level, pair(5, time.at(stop))).clip->tracks[0].keyCount())) >
                    keys);
        }
        QVERIFY(bytes < INFINITY);
        QVERIFY(timeTravel(test::encoderOf(noisyLevel(32, 1)), false, Progress()).empty());
    }

    void theSavingsAreThoseOfRealFiles() {
        const auto bytesOf = [&](double space, double time) {
            return double(held(m_level, pair(space, time)).file.size());
        };
        const double now = bytesOf(4, 40);
        const Savings savings = savingsOf(m_level, knobsOf(pair(4, 40)), now, 2, Progress());
        QVERIFY(std::abs(savings.space / (bytesOf(2, 40) - now) - 1) < 0.1);
        QVERIFY(std::abs(savings.time / (bytesOf(4, 0) - now) - 1) < 0.1);
    }

    void controlsSteerTheSettings() {
        const Settings marked{{"important", "0,0,8,8"}}, found = knobsOf(pair(7, 3));
        QCOMPARE(presetOf(marked), "balanced");
        QCOMPARE(presetOf(knobsOf({{"preset", "high"}})), "high");
        QCOMPARE(shownOf(marked, {}).text("precision"), "40");
        const Settings moved = steered(marked, {}, "time-error", "40");
        QVERIFY(moved == marked.overriddenBy(pair(5, 40)) && presetOf(moved).empty());
        const Settings limited = steered(steered({}, {}, "local-snr", "20"), {}, "space-error", "8");
        QVERIFY(limited.text("local-snr") == "20" && limited.text("precision") == "40" && !limited.has("tau-t"));

        Settings sized = steered(moved, {}, "size", "9000");
        QVERIFY(sized.has("size") && sized.has("important") && !sized.has("space-error") && !sized.has("time-error"));
        QVERIFY(!shownOf(sized, found).has("precision"));
        for (const char* name : {"time-error", "local-snr", "space-error"})
            sized = steered(sized, found, name, "12");
        QVERIFY(sized.text("size") == "9000" && sized.text("local-snr") == "12" && !sized.has("time-error"));
        QCOMPARE(shownOf(sized, found).text("time-error"), "3");
        QCOMPARE(steered(sized, found, "size", "").text("time-error"), "3");
        QCOMPARE(steered(sized, found, "method", "classic").text("size"), "9000");
        QVERIFY(steered(sized, found, "preset", "small") == marked.overriddenBy({{"preset", "small"}}));
    }

    /// The twin of the tests on outside data.
    void aMadeUpLevelKeepsItsSize() {
        const Container file = held(m_level, {}).file;
        QCOMPARE(presetOf(file.settings()), "balanced");
        const uint64_t bytes = file.size();
        QVERIFY2(bytes <= 51500, std::to_string(bytes).c_str());
    }
};

LMC_TEST(ThresholdsTest)
#include "thresholds_test.moc"
