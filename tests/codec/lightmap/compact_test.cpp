#include "codec/bakes/sequence_reader.h"
#include "codec/compute/parallel.h"
#include "codec/core/random.h"
#include "codec/lightmap/keys/fewest_keys.h"
#include "tests/support/scenes.h"
#include "tests/support/test.h"

using namespace lmc;
using namespace lmc::lightmap;

static Tuned tuned(Sequence sequence, const Settings& settings) {
    return tune(test::encoderOf(std::move(sequence)), settings, Progress());
}

/// A random small sequence with what real ones can have: black frames, spikes, changing alpha, uneven times.
static Sequence awkwardSequence(uint64_t seed) {
    Random random(seed);
    const int frames = std::array{1, 2, 3, 7, 16}[seed % 5];
    Sequence sequence = test::movingLight({seed % 7 ? 1 + random.below(70) : 1, seed % 7 ? 1 + random.below(40) : 1,
                                           frames, seed % 4 == 3 ? PixelFormat::Rgb9E5 : PixelFormat::Rgba16F,
                                           std::array{0, 1, 3}[seed % 3], seed % 2 ? 4 : 0, seed});
    std::vector<Image>& light = sequence.layers[0].frames;
    const auto anyFrame = [&]() -> Image& { return light[size_t(random.below(frames))]; };
    const int width = light[0].width(), height = light[0].height();
    anyFrame().setTexel(random.below(width), random.below(height), {900, 0, 0.01f, 0.5f});
    if (seed % 3 == 0)
        anyFrame() = Image(width, height, light[0].format());
    std::vector<double> hours(light.size());
    for (int frame = 0; frame < frames; ++frame)
        hours[size_t(frame)] = (frame + 0.9 * random.uniform()) * 24 / frames;
    sequence.timeline = Timeline(hours, seed % 4 != 1);
    return sequence;
}

class CompactTest : public QObject {
    Q_OBJECT

private slots:
    void promisesHoldOnAwkwardSequences() {
        for (uint64_t seed = 0; seed < 30; ++seed) {
            const Sequence sequence = awkwardSequence(seed);
            const double snr = 30 + 5 * double(seed % 4), percent = seed % 2 ? 20 : 3;
            const Tuned result = tuned(sequence, {{"method", "compact"},
                                                  {"snr", formatNumber(snr)},
                                                  {"max-error", formatNumber(percent)},
                                                  {"local-snr", formatNumber(snr - 12)},
                                                  {"tau-s", "1"}});
            QVERIFY2(result.shortfall.empty(), (std::to_string(seed) + ": " + result.shortfall).c_str());
            QVERIFY(result.encoding.quality[0].minSnr() >= snr &&
                    result.encoding.quality[0].maxErrorPercent() <= percent);
            QVERIFY(minLocalSnr(result.encoding.quality) >= snr - 12);
            const Original original(sequence, Progress());
            for (int frame = 0; frame < sequence.timeline.frames(); ++frame) {
                const Image decoded = test::frameOf(result.encoding, 0, frame);
                for (int i = 0; i < int(decoded.bounds().area()); ++i) {
                    const Rgba texel = decoded.texel(i % decoded.width(), i / decoded.width());
                    QCOMPARE(texel[3], sequence.layers[0].frames[size_t(frame)].texel(i % decoded.width(),
                                                                                      i / decoded.width())[3]);
                    QVERIFY(std::ranges::all_of(texel, [](float value) { return value >= 0 && value < INFINITY; }));
                    QVERIFY(original.surveys[0].lit[size_t(i)] || texel[0] + texel[1] + texel[2] == 0);
                }
            }
        }
    }

    void anAllBlackSequenceIsExact() {
        const Tuned result = tuned({Timeline::even(3), {{LMC_IRRADIANCE, {3, Image(9, 5, PixelFormat::Rgba16F)}}}}, {});
        QCOMPARE(result.encoding.quality[0].minSnr(), double(INFINITY));
        QVERIFY(result.encoding.clip->tracks[0].leaves.empty());
    }

    void directionsAndProbesHaveMeasuresOfTheirOwn() {
        const Encoder encoder = test::encoderOf(test::movingLight({.directions = 3, .probeCoefficients = 9}));
        for (const double degrees : {0.8, 4.0}) {
            const Quality quality =
                encoder.encode({{"precision", "42"}, {"direction-error", formatNumber(degrees)}}, Progress()).quality;
            for (size_t layer = 1; layer <= 3; ++layer)
                QVERIFY(quality[layer].maxDegrees() <= degrees && quality[layer].maxDegrees() > 0.7 * degrees);
            QVERIFY(quality[4].minSnr() >= 42);
        }
    }

    void theBytesDependOnNeitherThreadsNorHistory() {
        const Sequence sequence = test::movingLight({90, 70, 24, PixelFormat::Rgba16F, 1});
        setThreadCount(1);
        const Encoding alone = tuned(sequence, {}).encoding;
        setThreadCount(0);
        const Encoder used = test::encoderOf(sequence);
        used.preview({{"precision", "22"}}, Progress());
        used.encode({{"precision", "44"}, {"max-error", "2"}}, Progress());
        QVERIFY(used.encode(alone.file.settings(), Progress()).file.bytes() == alone.file.bytes());
    }

    void theBytesDoNotDependOnTheMemoryBudget() {
        // Enough pages for a pilot and several batches.
        const Sequence sequence = test::movingLight({450, 260, 3});
        const FrameSupply supply{sequence.timeline, sequence.shapes(), {}, {}, [&](size_t layer, int frame) {
                                     return sequence.layers[layer].frame(frame);
                                 }};
        const auto spilled = std::make_shared<const Original>(supply, 1000, Progress());
        QVERIFY(spilled->sequence.layers[0].frames.empty());
        QVERIFY(spilled->sequence.layers[0].part(1, {61, 3, 200, 130}) ==
                sequence.layers[0].part(1, {61, 3, 200, 130}));
        for (const Settings& settings : {Settings(), Settings{{"method", "classic"}}}) {
            const Tuned result = tune(Encoder(spilled), settings, Progress());
            QVERIFY(result.shortfall.empty());
            QVERIFY(result.encoding.file.bytes() == tuned(sequence, settings).encoding.file.bytes());
        }
        const auto bytes = double(tuned(sequence, {}).encoding.file.size());
        QVERIFY(std::abs(Encoder(spilled).estimateBytes({}, Progress()).value_or(0) / bytes - 1) < 0.2);
    }

    void aCloseUpFitsThePagesInViewAlone() {
        const Encoder encoder = test::encoderOf(test::movingLight({256, 128, 4}));
        const auto clip = encoder.closeUp({}, {70, 10, 20, 20}, Progress());
        QVERIFY(clip && !encoder.closeUp({}, {0, 0, 256, 128}, Progress()));
        const Quality close = measure(*encoder.original(), *clip, Progress());
        const Quality quick = measure(*encoder.original(), *encoder.preview({}, Progress()), Progress());
        for (int frame = 0; frame < 4; ++frame) {
            const auto errors = close[0].patches.of(frame), others = quick[0].patches.of(frame);
            QVERIFY(errors[5] != others[5] && PatchErrors::snrOf(errors[5]) >= 26);
            QCOMPARE(errors[1], others[1]);
        }
    }

    void eachKeyLiesAsFarFromTheLastAsBlendingAllows() {
        // Light that rises evenly for six frames, stays for four, and is then switched off.
        Sequence sequence{Timeline::even(14, false), {Layer()}};
        for (const float light : {1, 2, 3, 4, 5, 6, 7, 7, 7, 7, 7, 1, 1, 1})
            sequence.layers[0].frames.emplace_back(1, 1, PixelFormat::Rgba16F).setTexel(0, 0, {light, light, light, 1});
        const Original original(sequence, Progress());
        const auto keysAt = [&](double tauT) {
            const Signal signal(original, 0, {.noise = 1e-4, .blending = {.noise = tauT * tauT}});
            const LeafLight texel(signal, {0, 0, 1, 1});
            return chooseFewestKeys(texel, OuterRing(texel), Allowance(signal, {0, 0, 1, 1}));
        };
        QCOMPARE(keysAt(0.001), (std::vector<int32_t>{0, 6, 10, 11, 13}));
        QCOMPARE(keysAt(0.9), std::vector<int32_t>{0});
    }

    void aLampStaysASharpStep() {
        const Encoding encoding = test::encodeWith(test::movingLight({.frames = 96}), {{"tau-t", "0.02"}});
        const auto redAt = [&](int frame) { return test::frameOf(encoding, 0, frame).texel(44, 30)[0]; };
        QVERIFY(redAt(71) < 0.05f && redAt(72) > 0.22f);
        QVERIFY(encoding.clip->tracks[0].keyCount() < 48 * encoding.clip->tracks[0].leaves.size());
    }

    void slidersMoveWhatTheySay() {
        const Encoder encoder = test::encoderOf(test::movingLight({96, 96, 48}));
        const auto with = [&](const char* name, const char* value) {
            return encoder.encode({{name, value}}, Progress());
        };
        QVERIFY(with("tau-s", "0.01").clip->tracks[0].leaves.size() >
                2 * with("tau-s", "100").clip->tracks[0].leaves.size());
        QVERIFY(with("tau-t", "0.0001").clip->tracks[0].keyCount() >
                2 * with("tau-t", "0.1").clip->tracks[0].keyCount());
        QVERIFY(with("precision", "50").file.size() > 2 * with("precision", "30").file.size());
    }

    void anImportantRegionGetsLessError() {
        const Encoder encoder = test::encoderOf(test::movingLight({96, 96, 12}));
        const auto noiseInCorner = [&](const char* regions) {
            const Encoding encoding =
                encoder.encode({{"tau-s", "0.01"}, {"precision", "36"}, {"important", regions}}, Progress());
            return encoding.quality[0].patches.of(6)[0];
        };
        QVERIFY(noiseInCorner("0,0,8,8") < noiseInCorner("") / 2);
    }

    void aSizeIsFilledOrSaysHowNearItCame() {
        const Tuned fitting = tuned(test::movingLight(), {{"size", "2500"}});
        QVERIFY(fitting.shortfall.empty());
        QVERIFY(fitting.encoding.file.size() <= 2500 && fitting.encoding.file.size() > 2300);
        QVERIFY(tuned(test::movingLight(), {{"size", "50"}}).shortfall.find("smallest file found has") !=
                std::string::npos);
        QVERIFY(tuned(test::movingLight(), {{"snr", "50"}, {"tau-t", "0.3"}}).shortfall.find("worst frame reaches") !=
                std::string::npos);
    }

    void presetsAndClassicMeetTheirTargets() {
        const auto qualityOf = [](const Settings& settings) {
            return tuned(test::movingLight(), settings).encoding.quality[0];
        };
        const LayerQuality high = qualityOf({{"preset", "high"}}), smallest = qualityOf({{"preset", "small"}});
        QVERIFY(high.minSnr() >= 50 && high.minLocalSnr() >= 34 && high.maxErrorPercent() <= 5);
        QVERIFY(smallest.minLocalSnr() >= 20 && smallest.minSnr() >= 35 && smallest.minSnr() < 37);
        QCOMPARE(qualityOf({{"preset", "lossless"}}).minSnr(), double(INFINITY));
        QVERIFY(qualityOf({{"snr", "130"}}).minSnr() >= 130);
        QVERIFY(qualityOf({{"method", "classic"}, {"snr", "25"}}).minSnr() >= 25);
        QVERIFY(qualityOf({{"method", "classic"}, {"local-snr", "30"}}).minLocalSnr() >= 30);
    }

    void hallMeetsItsTarget() {
        LMC_NEEDS_SHARED("hall");
        Sequence hall = bakes::readSequence(test::sharedData("hall"), {}, Progress()).sequence;
        hall.layers.resize(1);
        const Encoding encoding = test::encodeWith(hall, {{"snr", "40"}});
        QVERIFY(encoding.quality[0].minSnr() >= 40);
        QVERIFY(encoding.file.size() <= 35000);
        const Tuned balanced = tuned(hall, {});
        QVERIFY(balanced.shortfall.empty() && balanced.encoding.file.size() <= 39500);
    }
};

LMC_TEST(CompactTest)
#include "compact_test.moc"
