#include "codec/metrics/frame_error.h"
#include "codec/metrics/ssim.h"
#include "tests/support/scenes.h"
#include "tests/support/test.h"

using namespace lmc;

class MetricsTest : public QObject {
    Q_OBJECT

private slots:
    void snrAndTexelErrorFollowTheirDefinitions() {
        std::vector<float> original(4 * 21, 1), decoded(original.size(), 1.1f);
        QVERIFY(std::abs(compareTexels(original.data(), decoded.data(), 21, 0.1f).snr() - 20 * std::log10(11.0)) <
                1e-4);
        QVERIFY(std::abs(compareTexels(original.data(), decoded.data(), 21, 0.1f).rmse(21) - 0.1) < 1e-6);
        QCOMPARE(compareTexels(original.data(), original.data(), 21, 0.1f).snr(), double(INFINITY));
        // A dark texel is measured against the floor, in the vector part and in the tail alike.
        for (const size_t texel : {size_t(3), size_t(20)}) {
            std::vector<float> dark = original;
            std::fill_n(&dark[4 * texel], 3, 0.f);
            QCOMPARE(compareTexels(dark.data(), original.data(), 21, 0.5f).worstTexel, 2.0);
        }
    }

    void ssimFallsFromOne() {
        const Matrix noise = lumaPlane(test::randomImage(30, 20, PixelFormat::Rgba8, 1));
        QVERIFY(std::abs(meanSsim(noise, noise) - 1) < 1e-4);
        QVERIFY(std::abs(meanSsim(noise, lumaPlane(test::randomImage(30, 20, PixelFormat::Rgba8, 2)))) < 0.2);
        Matrix dark(3, 1), light(3, 1);
        for (size_t y = 0; y < 3; ++y) {
            dark[y][0] = 0.25f;
            light[y][0] = 0.5f;
        }
        QVERIFY(std::abs(meanSsim(dark, light) - 0.8) < 1e-3);
    }
};

LMC_TEST(MetricsTest)
#include "metrics_test.moc"
