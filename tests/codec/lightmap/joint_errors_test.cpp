// Probes are judged one by one, and harmonics by the picture that they shade.
#include "codec/core/random.h"
#include "codec/lightmap/data/frame_clip.h"
#include "codec/lightmap/data/harmonic_layers.h"
#include "tests/support/scenes.h"
#include "tests/support/test.h"

using namespace lmc;
using namespace lmc::lightmap;

/// Layers of noisy harmonics that lie around `middle`, or for signed light around 0 in proportion to the irradiance.
static Sequence withHarmonics(Role role, const std::vector<std::string>& names, float middle, float spread) {
    Sequence day = test::movingLight({.frames = 2});
    Random random(3);
    for (const std::string& name : names) {
        Layer& layer = day.layers.emplace_back(Layer{role, {}, name});
        for (const Image& light : day.layers[0].frames) {
            Image& frame =
                layer.frames.emplace_back(48, 40, role == LMC_DATA ? PixelFormat::Rgba8 : PixelFormat::Rgba16F);
            for (int texel = 0; texel < 48 * 40; ++texel) {
                Rgba value = light.texel(texel % 48, texel / 48);
                for (size_t c = 0; c < 3 && value[3] > 0; ++c)
                    value[c] = middle + spread * (random.uniform() - 0.5f) * (middle > 0 ? 1 : value[c]);
                frame.setTexel(texel % 48, texel / 48, value);
            }
        }
    }
    return day;
}

class JointErrorsTest : public QObject {
    Q_OBJECT

private slots:
    void everyProbeIsWithinFivePercentOfItsOwnLight() {
        constexpr int probes = 70, frames = 5;
        Sequence day = test::movingLight({.frames = frames});
        Layer& layer = day.layers.emplace_back(Layer{LMC_PROBES});
        Random random(1);
        for (int frame = 0; frame < frames; ++frame) {
            Image& image = layer.frames.emplace_back(9, probes, PixelFormat::Rgb32F);
            for (size_t i = 0; i < image.floats().size(); ++i)
                image.floats()[i] =
                    (i % 27 < 3 ? 2 + random.uniform() : random.uniform() - 0.5f) * (i / 27 % 4 ? 1 : 0.003f);
        }
        const Tuned tuned = tune(test::encoderOf(day), {}, Progress());
        QCOMPARE(tuned.encoding.file.settings().text("method"), "compact");
        double worst = 0;
        for (int frame = 0; frame < frames; ++frame) {
            const Image decoded = test::frameOf(tuned.encoding, 1, frame);
            for (size_t probe = 0; probe < probes; ++probe) {
                double light = 0, noise = 0;
                for (size_t i = 27 * probe; i < 27 * probe + 27; ++i) {
                    light += std::pow(layer.frames[size_t(frame)].floats()[i], 2);
                    noise += std::pow(layer.frames[size_t(frame)].floats()[i] - decoded.floats()[i], 2);
                }
                worst = std::max(worst, std::sqrt(noise / light));
            }
        }
        QVERIFY2(worst <= 0.0502, qPrintable(QString::number(worst)));
        QVERIFY(std::abs(tuned.encoding.quality[1].minLocalSnr() + 20 * std::log10(worst)) < 0.01);
        QVERIFY(tuned.encoding.clip->tracks[1].bytes < probes * frames * 27 * 2);
    }

    void anErrorInAHarmonicCountsAsItShades() {
        const Sequence day = withHarmonics(LMC_DATA, {"L1x", "L1y", "L1z"}, 128.f / 255, 0);
        Sequence wrong = day;
        for (int texel = 0; texel < 256; ++texel)
            wrong.layers[2].frames[1].setTexel(texel % 16, texel / 16, {138.f / 255, 138.f / 255, 138.f / 255, 1});
        const Quality quality =
            measure(Original(day, Progress()), *clipOf(std::make_shared<const Sequence>(wrong)), Progress());
        // Four times the error, along a third of the normals' squared length.
        QVERIFY(std::abs(minLocalSnr(quality) + 10 * std::log10(std::pow(4 * 10.0 / 255, 2) / 3)) < 0.1);
    }

    void sharesOfLightFromOneSideAreNotTakenForSignedLight() {
        Sequence day = withHarmonics(LMC_SIGNED_LIGHT, {"L1_0", "L1n1", "L1p1"}, 0.5f, 0);
        for (const float side : {0.f, 1.f}) {
            for (Image& frame : day.layers[3].frames)
                for (int texel = 0; texel < 48 * 40; ++texel)
                    if (frame.texel(texel % 48, texel / 48)[3] > 0)
                        frame.setTexel(texel % 48, texel / 48, {side, side, side, 1});
            QCOMPARE(findHarmonics(day).gain, 8.f);
        }
        QCOMPARE(findHarmonics(withHarmonics(LMC_SIGNED_LIGHT, {"L1_0", "L1n1", "L1p1"}, 0, 2)).gain, 0.f);
    }

    void harmonicsKeepThePromiseShaded_data() {
        QTest::addColumn<int>("sort");
        QTest::newRow("Bakery SH") << 0;
        QTest::newRow("Bakery MonoSH") << 1;
        QTest::newRow("Godot, as shares") << 2;
        QTest::newRow("Godot, signed") << 3;
    }
    void harmonicsKeepThePromiseShaded() {
        QFETCH(int, sort);
        const std::vector<std::string> godot{"L1_0", "L1n1", "L1p1"};
        const Sequence day = sort == 0   ? withHarmonics(LMC_DATA, {"L1x", "L1y", "L1z"}, 0.5f, 0.3f)
                             : sort == 1 ? withHarmonics(LMC_DATA, {"L1"}, 0.5f, 0.3f)
                             : sort == 2 ? withHarmonics(LMC_SIGNED_LIGHT, godot, 0.5f, 0.15f)
                                         : withHarmonics(LMC_SIGNED_LIGHT, godot, 0, 2);
        const Encoding encoding = test::encodeWith(day, {{"local-snr", "26"}, {"precision", "26"}});
        QVERIFY2(encoding.quality[1].minLocalSnr() >= 26 && encoding.quality[1].minLocalSnr() < 32,
                 qPrintable(QString::number(encoding.quality[1].minLocalSnr())));
    }
};

LMC_TEST(JointErrorsTest)
#include "joint_errors_test.moc"
