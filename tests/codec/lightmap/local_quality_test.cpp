// What a player sees: dark rooms, hot texels, padding, shading, seams and flicker.
#include "codec/core/random.h"
#include "codec/lightmap/data/frame_clip.h"
#include "tests/support/bicubic.h"
#include "tests/support/scenes.h"
#include "tests/support/test.h"

using namespace lmc;
using namespace lmc::lightmap;

namespace {

using Paint = std::function<Rgba(int x, int y, int frame)>;

Layer painted(Role role, PixelFormat format, int width, int height, int frames, const Paint& paint) {
    Layer layer{role};
    for (int frame = 0; frame < frames; ++frame) {
        Image& image = layer.frames.emplace_back(width, height, format);
        for (int i = 0; i < width * height; ++i)
            image.setTexel(i % width, i / width, paint(i % width, i / width, frame));
    }
    return layer;
}

Sequence lightOf(int width, int height, int frames, const Paint& paint) {
    return {Timeline::even(frames), {painted(LMC_IRRADIANCE, PixelFormat::Rgba16F, width, height, frames, paint)}};
}

Rgba grey(float light, float alpha = 1) {
    return {light, light, light, alpha};
}

Encoding balanced(const Sequence& sequence, const Settings& settings = {}) {
    Tuned result = tune(test::encoderOf(sequence), settings, Progress());
    if (!result.shortfall.empty() || result.encoding.file.settings().text("method") != "compact")
        throw Error("the compact method fell short: " + result.shortfall);
    return std::move(result.encoding);
}

Quality qualityOf(const Sequence& original, const Sequence& decoded) {
    return measure(Original(original, Progress()), *clipOf(std::make_shared<const Sequence>(decoded)), Progress());
}

/// Of green, with its sign.
std::vector<float> relativeErrors(const Sequence& sequence, const Encoding& encoding, int frame) {
    const Image decoded = test::frameOf(encoding, 0, frame);
    std::vector<float> errors;
    for (int y = 0; y < decoded.height(); ++y)
        for (int x = 0; x < decoded.width(); ++x)
            errors.push_back(decoded.texel(x, y)[1] / sequence.layers[0].frames[size_t(frame)].texel(x, y)[1] - 1);
    return errors;
}

/// A dim room with a soft pool of light that wanders, beside a sunlit strip that would hide its errors from a frame's
/// SNR.
Sequence smoothRoom() {
    return lightOf(200, 136, 6, [](int x, int y, int frame) {
        const float dx = float(x - 30 - 25 * frame) / 60, dy = float(y - 60) / 50;
        return grey(y >= 128 ? 3 : 0.02f + 0.06f / (1 + dx * dx + dy * dy));
    });
}

} // namespace

class LocalQualityTest : public QObject {
    Q_OBJECT

private slots:
    void localSnrIsAsDefined() {
        const auto level = [](int x) { return x < 16 ? 1.f : x < 32 ? 1.f / 1024 : x < 33 ? 1.f : 0; };
        const auto scene = [&](float factor) {
            return lightOf(48, 16, 1, [&](int x, int, int) { return grey(level(x) * factor); });
        };
        const LayerQuality quality = qualityOf(scene(1), scene(1.125f))[0];
        // Against its own light; against a floor of four times that; and with 16 texels that count as 32.
        const float expected[] = {1.f / 64, 1.f / 64 / 16, 1.f / 64 / 2};
        for (size_t patch = 0; patch < 3; ++patch)
            QVERIFY(std::abs(quality.patches.of(0)[patch] / expected[patch] - 1) < 1e-4f);
        QVERIFY(std::abs(quality.minLocalSnr() - 18.062) < 0.001);
        QCOMPARE(worstPatches(quality, 5).size(), 3);
        QCOMPARE(worstPatches(quality, 5)[1].patch, 2);
    }

    void onlyCoveredTexelsAndTheirRingAreMeasured() {
        const auto scene = [](int wrongColumn) {
            return lightOf(16, 8, 1, [=](int x, int, int) { return grey(x == wrongColumn ? 2 : 1, x < 8); });
        };
        QCOMPARE(qualityOf(scene(-1), scene(9))[0].minLocalSnr(), double(INFINITY));
        QCOMPARE(qualityOf(scene(-1), scene(9))[0].minSnr(), double(INFINITY));
        QVERIFY(std::abs(qualityOf(scene(-1), scene(8))[0].minLocalSnr() - 10 * std::log10(9.0)) < 0.001);
    }

    void paddingTakesTheLightOfItsChart() {
        const Sequence sequence = lightOf(100, 20, 2, [](int x, int, int frame) {
            return x >= 90 ? Rgba{} : grey((x < 40 ? 0.01f : 5) * float(1 + frame), x < 30 || (x >= 50 && x < 60));
        });
        const Image decoded = test::frameOf(balanced(sequence), 0, 1);
        QVERIFY(std::abs(decoded.texel(36, 9)[0] / 0.02f - 1) < 0.1f);
        // No chart of its own page reaches this one.
        QVERIFY(std::abs(decoded.texel(80, 9)[0] / 10 - 1) < 0.2f);
        QCOMPARE(decoded.texel(95, 9), Rgba{});
    }

    void aBicubicFilterReadsNoNeighboursLight_data() {
        QTest::addColumn<int>("edge");
        QTest::newRow("within a page") << 40;
        QTest::newRow("across pages") << 63;
    }
    void aBicubicFilterReadsNoNeighboursLight() {
        // A dark chart that changes ends at `edge`. Two texels of padding are its own, and one is a steady bright
        // chart's.
        QFETCH(int, edge);
        const Sequence sequence = lightOf(96, 32, 6, [&](int x, int y, int frame) {
            const float dark = (frame == 3 ? 0.1f : 0.02f) + 0.0002f * float(y);
            return grey(x < edge + 2 ? dark : 3, x < edge || x >= edge + 3);
        });
        const Encoding encoding = balanced(sequence);
        QVERIFY(test::worstBicubicPatch(Original(sequence, Progress()), encoding.clip) >= 26);
        QVERIFY(std::abs(test::frameOf(encoding, 0, 1).texel(edge + 1, 0)[0] / 0.02f - 1) < 0.3f);
    }

    void aDarkChartHoldsBesideABrightOne() {
        const Sequence sequence = lightOf(64, 32, 3, [](int x, int y, int frame) {
            return x == 31 ? Rgba{} : grey(x < 31 ? 20 : 0.05f * float(1 + frame) + 0.001f * float(y));
        });
        const Image decoded = test::frameOf(balanced(sequence), 0, 0);
        QVERIFY(std::abs(decoded.texel(32, 0)[0] / 0.05f - 1) < 0.1f);
        QCOMPARE(decoded.texel(31, 5), Rgba{});
    }

    void aHotTexelCostsTheOthersNothing() {
        Random random(3);
        const Sequence clean =
            lightOf(64, 64, 2, [&](int x, int, int) { return grey(0.2f + float(x) / 90 + 0.1f * random.uniform()); });
        for (const float heat : {5000.f, maxHalf}) {
            Sequence hot = clean;
            for (Image& frame : hot.layers[0].frames)
                frame.setTexel(0, 0, grey(heat));
            const Encoding encoding = balanced(hot);
            Sequence decoded = clean;
            for (int frame = 0; frame < 2; ++frame) {
                Image& image = decoded.layers[0].frames[size_t(frame)] = test::frameOf(encoding, 0, frame);
                QCOMPARE(image.texel(0, 0)[0], heat);
                image.setTexel(0, 0, clean.layers[0].frames[size_t(frame)].texel(0, 0));
            }
            const LayerQuality others = qualityOf(clean, decoded)[0];
            QVERIFY(others.minSnr() >= 40 && others.maxErrorPercent() <= 20);
        }
    }

    void aMarkInOneFrameCostsLittleAndStaysInIt() {
        const auto scene = [](float mark) {
            return lightOf(64, 64, 24, [=](int x, int y, int frame) {
                const bool marked = frame == 9 && x >= 20 && x < 24 && y >= 36 && y < 44;
                const float room = 0.02f + 0.0001f * float(x + frame);
                return grey(y < 16 ? 4 + std::sin(float(x + 3 * frame) / 9) : marked ? room * mark : room);
            });
        };
        const Sequence sequence = scene(1.4f);
        const Encoding plain = balanced(scene(1)), marked = balanced(sequence);
        QVERIFY(marked.quality[0].minLocalSnr() >= 26);
        QVERIFY2(marked.file.size() < plain.file.size() + 100,
                 std::to_string(marked.file.size() - plain.file.size()).c_str());
        for (const int frame : {8, 9, 10})
            QVERIFY(std::abs(relativeErrors(sequence, marked, frame)[40 * 64 + 22]) < (frame == 9 ? 0.15f : 0.05f));
    }

    void shadingCountsAlpha() {
        const auto scene = [](int alpha) {
            Sequence sequence = lightOf(16, 16, 1, [](int, int, int) { return grey(1); });
            sequence.layers.push_back(painted(LMC_DIRECTION, PixelFormat::Rgba8, 16, 16, 1, [=](int, int, int) {
                return Rgba{0.6f, 0.6f, 0.4f, float(alpha) / 255};
            }));
            return sequence;
        };
        // Shading is divided by alpha, so this is a tenth too bright.
        const LayerQuality directions = qualityOf(scene(110), scene(100))[1];
        QCOMPARE(directions.maxDegrees(), 0);
        QVERIFY(std::abs(directions.minLocalSnr() - 20) < 0.01);
    }

    void directionsAndNamedLayersKeepTheirPatches() {
        Random random(5);
        Sequence sequence = test::movingLight({70, 40, 5});
        const auto add = [&](Role role, PixelFormat format, const char* name, const Paint& paint) {
            sequence.layers.emplace_back(painted(role, format, 70, 40, 5, paint)).name = name;
        };
        add(LMC_DIRECTION, PixelFormat::Rgba8, "", [&](int x, int, int) {
            return Rgba{0.3f + 0.4f * random.uniform(), 0.8f, 0.5f, 0.02f + float(x) / 100 * random.uniform()};
        });
        add(LMC_LIGHT, PixelFormat::Rgb9E5, "RNM1",
            [&](int x, int, int) { return grey((x < 30 ? 0.02f : 1) * (1 + random.uniform())); });
        add(LMC_SIGNED_LIGHT, PixelFormat::Rgba16F, "L1", [&](int x, int y, int frame) {
            return Rgba{-0.3f, float(x - y) / 50, float(frame) * random.uniform(), 1};
        });
        add(LMC_DATA, PixelFormat::Rgba8, "shadowmask", [](int x, int y, int frame) {
            return Rgba{float(x > 9 * frame), 0, 1, float(y) / 40};
        });
        const Encoding encoding = balanced(sequence);
        QCOMPARE(encoding.clip->shapes(), sequence.shapes());
        for (const LayerQuality& layer : encoding.quality)
            QVERIFY2(layer.minLocalSnr() >= 26, layerName(layer.shape).c_str());
        QVERIFY(std::abs(test::frameOf(encoding, 3, 0).texel(20, 20)[0] + 0.3f) < 0.02f);
    }

    void noStepShowsAtBordersInSmoothLight() {
        const Sequence sequence = smoothRoom();
        const Encoding encoding = balanced(sequence, {{"preset", "balanced"}, {"tau-s", "0.01"}});
        QVERIFY(encoding.clip->tracks[0].leaves.size() >= 12);
        // The mean step along 16 texels between any two columns or rows of the room, which takes in every border.
        float worst = 0;
        for (int frame = 0; frame < 6; ++frame) {
            const std::vector<float> errors = relativeErrors(sequence, encoding, frame);
            for (size_t line = 1; line < 192; ++line) {
                for (size_t start = 0; start < 112; start += 16) {
                    float across = 0, down = 0;
                    for (size_t i = start; i < start + 16; ++i) {
                        across += errors[i * 200 + line] - errors[i * 200 + line - 1];
                        down += line < 112 ? errors[line * 200 + i] - errors[(line - 1) * 200 + i] : 0;
                    }
                    worst = std::max({worst, std::abs(across) / 16, std::abs(down) / 16});
                }
            }
        }
        QVERIFY2(worst < 0.02f, formatNumber(worst).c_str());
    }

    void steadyLightDoesNotFlicker() {
        // One leaf holds a lamplit room, which never changes, and a yard that the sun sweeps.
        Random random(7);
        const Sequence sequence = lightOf(64, 64, 24, [&](int x, int y, int frame) {
            const float room = 0.03f + 0.0005f * float(y) + 0.01f * std::sin(float(x) / 5);
            return x == 32 ? grey(1e-3f)
                           : grey(x < 32 ? room : (x + y > 5 * frame ? 2.f : 0.2f) * (1 + 0.1f * random.uniform()));
        });
        const Encoding encoding = balanced(sequence, {{"preset", "balanced"}, {"tau-s", "100"}});
        float worst = 0;
        for (int frame = 1; frame < 24; ++frame) {
            const std::vector<float> before = relativeErrors(sequence, encoding, frame - 1),
                                     now = relativeErrors(sequence, encoding, frame);
            for (size_t patch = 0; patch < 8; ++patch) {
                float change = 0;
                for (size_t i = 0; i < 256; ++i) {
                    const size_t at = (patch / 2 * 16 + i / 16) * 64 + patch % 2 * 16 + i % 16;
                    change += (now[at] - before[at]) / 256;
                }
                worst = std::max(worst, std::abs(change));
            }
        }
        QVERIFY2(worst < 0.01f, formatNumber(worst).c_str());
    }

    void aSizeGoesToTheWorstPatch() {
        Random random(2);
        const Sequence sequence =
            lightOf(64, 32, 3, [&](int x, int, int) { return grey((x < 32 ? 1 : 0.01f) * (1 + random.uniform())); });
        const Encoding byFrame = balanced(sequence, {{"snr", "40"}});
        const Encoding bySize = balanced(sequence, {{"size", std::to_string(byFrame.file.size())}});
        QVERIFY(bySize.file.size() <= byFrame.file.size());
        QVERIFY(bySize.quality[0].minLocalSnr() > byFrame.quality[0].minLocalSnr() + 1);
    }

    void looseningNeverCostsMuch_data() {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QList<double>>("values");
        QTest::newRow("tau-t") << "tau-t" << QList{0.0, 0.001, 0.004, 0.0145, 0.1};
        QTest::newRow("precision") << "precision" << QList{46.0, 40.0, 34.0, 20.0, 5.0};
        QTest::newRow("local-snr") << "local-snr" << QList{40.0, 32.0, 26.0, 15.0, 3.0};
        QTest::newRow("max-error") << "max-error" << QList{3.0, 10.0, 20.0, 100.0};
    }
    void looseningNeverCostsMuch() {
        QFETCH(QString, name);
        QFETCH(QList<double>, values);
        const Encoder encoder = test::encoderOf(test::movingLight({96, 96, 48}));
        Settings settings{{"precision", "40"}, {"local-snr", "26"}, {"max-error", "20"}};
        // The local SNR also moves the knee of the scale, which rolls every rounding error anew.
        const double growth = name == "local-snr" ? 1.07 : 1.02;
        double smallest = INFINITY;
        for (const double value : values) {
            settings.set(name.toStdString(), value);
            const auto bytes = double(encoder.encode(settings, Progress()).file.size());
            QVERIFY2(bytes <= growth * smallest, (formatNumber(value) + ": " + formatNumber(bytes / smallest)).c_str());
            smallest = std::min(smallest, bytes);
        }
    }

    void theLimitThatDecidesIsNamed() {
        const Encoder encoder = test::encoderOf(test::movingLight({64, 64, 12}));
        const auto deciderOf = [&](const char* precision, const char* local, const char* texel) {
            return encoder.encode({{"precision", precision}, {"local-snr", local}, {"max-error", texel}}, Progress())
                .decider;
        };
        QCOMPARE(deciderOf("50", "15", "50"), Decider::Precision);
        QCOMPARE(deciderOf("25", "40", "50"), Decider::LocalSnr);
        QCOMPARE(deciderOf("25", "15", "1"), Decider::TexelLimit);
    }
};

LMC_TEST(LocalQualityTest)
#include "local_quality_test.moc"
