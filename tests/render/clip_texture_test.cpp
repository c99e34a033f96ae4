#include "render/gl/clip_texture.h"
#include "tests/render/offscreen.h"
#include "tests/support/scenes.h"
#include "tests/support/test.h"

using namespace lmc;

class ClipTextureTest : public QObject {
    Q_OBJECT

private slots:
    void theGpuAgreesWithTheCpu_data() {
        QTest::addColumn<QString>("method");
        QTest::addColumn<bool>("sharedExponent");
        QTest::newRow("classic") << "classic" << false;
        QTest::newRow("compact") << "compact" << false;
        QTest::newRow("RGB9E5") << "classic" << true;
    }
    void theGpuAgreesWithTheCpu() {
        QFETCH(QString, method);
        QFETCH(bool, sharedExponent);
        const test::Offscreen context;
        const auto encoding = test::encodeWith(
            test::movingLight({47, 33, 24, sharedExponent ? PixelFormat::Rgb9E5 : PixelFormat::Rgba16F, 1, 9}),
            {{"method", method.toStdString()}, {"tau-s", "0.01"}, {"tau-t", "0.05"}});
        render::ClipTexture texture;
        for (size_t layer = 0; layer < 3; ++layer) {
            const lightmap::Footage footage{encoding.clip, layer};
            // On frames, between them, across midnight, and backwards.
            for (const double hours : {12.0, 12.3, 13.7, 17.5, 18.0, 23.2, 23.9, 0.1, 1.4, 22.6}) {
                texture.show(footage, hours);
                const Image gpu = texture.light().read(), cpu = footage.frameAt(hours).converted(PixelFormat::Rgba32F);
                for (size_t i = 0; i < cpu.floats().size(); ++i) {
                    // The CPU rounds to the layer's format.
                    const float rounding =
                        layer == 1 ? 0.002f
                                   : 0.002f * std::abs(std::ranges::max(cpu.floats().subspan(i / 4 * 4, 3))) + 1e-6f;
                    if (i % 4 < 3 || hasAlpha(footage.track().shape.format))
                        QVERIFY2(std::abs(gpu.floats()[i] - cpu.floats()[i]) <= rounding,
                                 qPrintable(QString("layer %1 at %2 h").arg(layer).arg(hours)));
                }
            }
        }
    }
};

LMC_TEST(ClipTextureTest)
#include "clip_texture_test.moc"
