// Faults of each kind are planted in a decoded day, and must be found, named and ranked. So must gaps between bakes.
#include "codec/bakes/sequence_reader.h"
#include "codec/lightmap/data/frame_clip.h"
#include "codec/lightmap/quality/flaws.h"
#include "codec/lightmap/quality/gaps.h"
#include "codec/lightmap/quality/measure.h"
#include "tests/support/test.h"

#include <numbers>
#include <random>

using namespace lmc;
using namespace lmc::lightmap;

namespace {

using Painter = std::function<Rgba(int x, int y, int frame)>;

Sequence paintedDay(int width, int height, int frames, const Painter& paint) {
    Sequence day{Timeline::even(frames), {{LMC_IRRADIANCE}}};
    for (int frame = 0; frame < frames; ++frame) {
        Image& image = day.layers[0].frames.emplace_back(width, height, PixelFormat::Rgba16F);
        for (int i = 0; i < width * height; ++i)
            image.setTexel(i % width, i / width, paint(i % width, i / width, frame));
    }
    return day;
}

/// Wider than a block of the judge. Its right end is a room that is twenty times darker.
Rgba calmLight(int x, int y, int frame) {
    const float level = (x < 280 ? 1 : 0.05f) * (1 + 0.002f * float(y) + 0.004f * float(frame));
    return {level, 0.9f * level, 0.8f * level, 1};
}

Rgba scaled(Rgba light, float factor) {
    return {light[0] * factor, light[1] * factor, light[2] * factor, light[3]};
}

struct Trial {
    Trial(const Painter& truth, const Painter& decoded)
        : original(paintedDay(320, 64, 8, truth), Progress()),
          clip(clipOf(std::make_shared<const Sequence>(paintedDay(320, 64, 8, decoded)))),
          quality(measure(original, *clip, Progress())),
          visibility(mapVisibility(original, *clip, quality, Progress())),
          flaws(worstFlaws(original, {*clip, quality, visibility}, 3)) {}

    Original original;
    std::shared_ptr<const Clip> clip;
    Quality quality;
    Visibility visibility;
    std::vector<Flaw> flaws;
};

/// The median of how far the estimates are from the truth, for a day that keeps every `step`th frame.
double medianGapError(const Sequence& day, size_t step) {
    const std::vector<Image>& frames = day.layers[0].frames;
    Sequence thinned{Timeline::even(int(frames.size() / step)), {{LMC_IRRADIANCE}}};
    for (size_t frame = 0; frame < frames.size(); frame += step)
        thinned.layers[0].frames.push_back(frames[frame]);
    std::vector<double> errors;
    for (const Gap& gap : estimateGaps(Original(thinned, Progress()), Progress())) {
        const size_t from = errors.size() * step;
        ErrorSums truth;
        for (int i = 0, width = frames[0].width(); i < width * frames[0].height(); ++i) {
            const auto at = [&](size_t frame) { return frames[frame % frames.size()].texel(i % width, i / width); };
            const Rgba a = at(from), b = at(from + step), middle = at(from + step / 2);
            for (size_t c = 0; c < 3; ++c) {
                truth.signal += std::pow((a[c] + b[c]) / 2, 2);
                truth.noise += std::pow((a[c] + b[c]) / 2 - middle[c], 2);
            }
        }
        errors.push_back(gap.sums.snr() == truth.snr() ? 0 : std::abs(gap.sums.snr() - truth.snr()));
    }
    std::ranges::sort(errors);
    return errors[errors.size() / 2];
}

} // namespace

class FlawsTest : public QObject {
    Q_OBJECT

private slots:
    void aPlantedFaultComesFirstUnderItsName_data() {
        QTest::addColumn<int>("kind");
        for (int kind = 0; kind < 5; ++kind)
            QTest::newRow(flawLabel(FlawKind(kind)).c_str()) << kind;
    }
    void aPlantedFaultComesFirstUnderItsName() {
        QFETCH(int, kind);
        // In the light, on the border of two blocks, and in the dark room.
        for (const int left : {37, 256, 296}) {
            const auto planted = FlawKind(kind);
            const Rect rect = planted == FlawKind::Texel  ? Rect{left, 21, 1, 1}
                              : planted == FlawKind::Seam ? Rect{left, 8, 1, 48}
                                                          : Rect{left, 19, 12, 12};
            std::mt19937 random{unsigned(left)};
            const Trial trial(calmLight, [&](int x, int y, int frame) {
                // Grain everywhere, with more energy in a patch than most of the faults have.
                Rgba light = scaled(calmLight(x, y, frame), 0.97f + 0.06f * float(random() % 1000) / 1000);
                if (!rect.contains(x, y) || (frame != 4 && planted != FlawKind::Flicker))
                    return light;
                light[0] *= planted == FlawKind::Hue ? 1.12f : 1;
                const float factors[] = {1.08f, 1.4f, 0.92f, frame % 2 ? 1.03f : 0.97f, 1};
                return scaled(light, factors[kind]);
            });
            const Flaw& first = trial.flaws.at(0);
            QCOMPARE(flawLabel(first.kind), flawLabel(planted));
            QVERIFY(!first.outline.intersected(rect).empty() && first.visibility > 2);
            QVERIFY(first.frame == 4 || planted == FlawKind::Flicker);
            QVERIFY(std::abs(first.light / calmLight(left, first.y, first.frame)[0] - 1) < 0.1f);
            QVERIFY(trial.flaws.back().visibility < 1.2);
        }
    }

    void anErrorOnBusyLightRanksBelowTheSameOnCalmLight() {
        const auto truth = [](int x, int y, int frame) {
            return scaled(calmLight(x, y, frame), x < 100 && (x * 7 + y * 3) % 5 < 2 ? 3 : 1);
        };
        const Trial trial(truth, [&](int x, int y, int frame) {
            const bool isBusy = Rect{32, 16, 12, 12}.contains(x, y), isCalm = Rect{160, 16, 12, 12}.contains(x, y);
            return scaled(truth(x, y, frame), isBusy ? 1.12f : isCalm ? 1.08f : 1);
        });
        QVERIFY(trial.flaws.at(0).x >= 160 && trial.flaws[0].visibility > 2 * trial.flaws.at(1).visibility);
    }

    void aChartOfOneTexelRanksBelowAWall() {
        const auto charts = [](float red) {
            return [red](int x, int y, int) {
                const bool isWall = x < 40, isLit = x <= 40 || Rect{99, 19, 3, 3}.contains(x, y);
                return isLit ? Rgba{x <= 40 ? red : red * red, 1, 1, isWall || (x == 100 && y == 20) ? 1.f : 0.f}
                             : Rgba();
            };
        };
        QVERIFY(Trial(charts(1), charts(1.06f)).flaws.at(0).x <= 40);
    }

    void theHeadlinesTexelAndPatchAreAlwaysListed() {
        const Trial trial(calmLight, [](int x, int y, int frame) {
            const bool isBlotch = x % 48 < 8 && x < 200 && y >= 40 && y < 48,
                       isGrain = Rect{224, 0, 16, 16}.contains(x, y);
            return scaled(calmLight(x, y, frame), x == 100 && y == 9 && frame == 2 ? 1.19f
                                                  : isBlotch                       ? 1.1f
                                                  : isGrain                        ? ((x + y) % 2 ? 1.07f : 0.93f)
                                                                                   : 1);
        });
        QCOMPARE(trial.flaws.size(), 5u);
        const Flaw texel = *std::ranges::find_if(trial.flaws, &Flaw::isWorstTexel);
        QVERIFY(texel.x == 100 && texel.y == 9 && texel.frame == 2);
        QCOMPARE(texel.errorPercent, trial.quality[0].maxErrorPercent());
        QCOMPARE(std::ranges::find_if(trial.flaws, &Flaw::isWorstPatch)->localSnr, minLocalSnr(trial.quality));
    }

    void paddingAndAnExactFileHaveNoFlaws() {
        const auto padded = [](float padding) {
            return [padding](int x, int y, int frame) {
                return x < 100 ? calmLight(x, y, frame) : Rgba{x > 100 ? padding : 1, 1, 1, 0};
            };
        };
        QVERIFY(Trial(padded(1), padded(5)).flaws.empty());
    }

    void onlyWhatGotWorseIsARegression() {
        const auto withBlotches = [](std::vector<int> lefts) {
            return [lefts = std::move(lefts)](int x, int y, int frame) {
                return scaled(calmLight(x, y, frame), std::ranges::count(lefts, x / 16 * 16) && y / 16 == 1 ? 1.1f : 1);
            };
        };
        const Trial earlier(calmLight, withBlotches({16, 96})), now(calmLight, withBlotches({96, 208}));
        const std::vector<Flaw> worse = regressions(now.original, {*now.clip, now.quality, now.visibility},
                                                    {*earlier.clip, earlier.quality, earlier.visibility}, 10);
        QCOMPARE(worse.size(), 1u);
        QVERIFY(worse[0].x / 16 == 13 && worse[0].earlierVisibility == 0);
    }

    void gapsAreEstimatedForShadowsAndForSmoothLight() {
        const auto level = [](float light) { return Rgba{light, light, light, 1}; };
        QVERIFY(medianGapError(
                    paintedDay(96, 4, 48,
                               [&](int x, int, int frame) { return level((x + 2 * frame) % 96 < 40 ? 1 : 0.2f); }),
                    2) < 1);
        const Sequence smooth = paintedDay(96, 4, 24, [&](int x, int, int frame) {
            return level(2 + std::sin(float(x) + float(frame) * std::numbers::pi_v<float> / 12));
        });
        QVERIFY(medianGapError(smooth, 2) < 4);
    }

    void theGapInWhichALampSwitchesIsWorthABake() {
        Sequence day = paintedDay(16, 16, 4, [](int, int, int frame) { return Rgba{frame < 2 ? 1.f : 2.f, 1, 1, 1}; });
        day.timeline = Timeline({6, 7, 10, 20}, false);
        const std::vector<Gap> worth = gapsWorthBaking(estimateGaps(Original(day, Progress()), Progress()));
        QCOMPARE(worth.at(0).middle(), 8.5);
        QCOMPARE(worth.size(), 1u);
    }

    void gapsOfRealDaysAreWithinFourDecibels() {
        for (const char* name : {"hall", "courtyard"}) {
            LMC_NEEDS_SHARED(name);
            const Sequence day = bakes::readSequence(test::sharedData(name), {}, Progress()).sequence;
            const double error = medianGapError(day, size_t(day.timeline.frames() / 24));
            qInfo("%s: %.1f dB", name, error);
            QVERIFY(error <= 4);
        }
    }
};

LMC_TEST(FlawsTest)
#include "flaws_test.moc"
