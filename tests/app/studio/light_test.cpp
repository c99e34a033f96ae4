// The live sun, the probes' spheres, the fade and the lamp mixer.
#include "app/studio/lightmap/view_state.h"
#include "codec/io/tables/sun_table.h"
#include "tests/app/studio/bakes.h"
#include "tests/support/lights.h"
#include "widgets/image_view.h"
#include "widgets/level_scene_view.h"

#include <QCheckBox>
#include <QSlider>
#include <QTableWidget>

using namespace lmc;
using namespace lmc::test;

static int greyAt(const QImage& picture, double x, double y) {
    return qGray(picture.pixel(int(x * picture.width()), int(y * picture.height())));
}

/// Evenly lit bakes with a sun, of a floor with a wall across it from north to south.
struct SunnyFolder : ScratchFolder {
    SunnyFolder() {
        Image light(16, 16, PixelFormat::Rgba16F), probe(4, 1, PixelFormat::Rgb32F);
        for (int texel = 0; texel < 256; ++texel)
            light.setTexel(texel % 16, texel / 16, {0.2f, 0.2f, 0.2f, 1});
        probe.floats()[0] = 5;
        bakes::writeSequence({lightmap::Timeline::even(2),
                              {{LMC_IRRADIANCE, {light, light}}, {LMC_PROBES, {probe, probe}}},
                              {{0, 0.2f, 3}}},
                             *this / "in", Progress());
        writeFile(*this / "in/sun.csv", io::encodeSunTable(sunOverTheSouth()));
        writeFile(*this / "in/scene.obj",
                  asBytes("v -9 0 9\nv 9 0 9\nv 9 0 -9\nv -9 0 -9\nv 0 0 2\nv 0 0 -9\nv 0 2 -9\nv 0 2 2\n"
                          "vt 0 0\nvt 1 0\nvt 1 1\nvt 0 1\nf 1/1 2/2 3/3 4/4\nf 5/1 6/1 7/1 8/1\n"));
    }
};

class LightWindowTest : public QObject {
    Q_OBJECT

private slots:
    void theLiveSunsShadowMovesAndAProbeShowsTwice() {
        const SunnyFolder folder;
        Driver user({folder / "in"});
        user.settle();
        auto& state = *user.find<studio::ViewState>();
        user.press(Qt::Key_2);
        user.settle();
        auto& scene = *user.find<widgets::LevelSceneView>();
        QVERIFY(scene.isVisible());
        user.trigger("adapt");
        scene.setViewpoint({.position = {0, 10, -2}, .target = {0, 0, -3}});
        const auto westAndEast = [&](double hours) {
            state.seek(hours);
            const QImage picture = scene.grabFramebuffer();
            const double aside = 0.08 * picture.height() / picture.width();
            return std::pair(greyAt(picture, 0.5 - aside, 0.5), greyAt(picture, 0.5 + aside, 0.5));
        };
        const auto [morningWest, morningEast] = westAndEast(9);
        const auto [eveningWest, eveningEast] = westAndEast(15);
        const auto [nightWest, nightEast] = westAndEast(1);
        QVERIFY(morningEast > morningWest + 40 && eveningWest > eveningEast + 40);
        QVERIFY(std::abs(morningWest - nightWest) <= 2 && std::abs(eveningEast - nightEast) <= 2);

        scene.setViewpoint({.position = {0, 0.4f, 6}, .target = {0, 0.2f, 3}});
        const auto redness = [&](double side) {
            const QImage picture = scene.grabFramebuffer();
            const QColor colour =
                picture.pixelColor(int(picture.width() / 2.0 + side * 0.08 * picture.height()), picture.height() / 2);
            return colour.red() - colour.green();
        };
        QVERIFY(redness(-1) > 100 && std::abs(redness(1) - redness(-1)) < 8);
        user.trigger("probes");
        QCOMPARE(redness(-1), 0);
    }

    void theMixerFadesToAStateAndSwitchesALamp() {
        const ScratchFolder folder;
        std::filesystem::copy(sourcePath("tests/codec/lightmap/fixtures/v2-parts.lmc"), folder / "day.lmc");
        Driver user({folder / "day.lmc"});
        user.settle();
        auto& state = *user.find<studio::ViewState>();
        state.seek(0);
        user.showDetails("Light");
        user.settle();
        auto& images = *user.find<widgets::ImageView>();
        const QImage night = images.grabFramebuffer();

        auto* lamps = user.find<QTableWidget>("lamps");
        QCOMPARE(lamps->rowCount(), 2);
        QVERIFY(lamps->item(0, 5)->text().contains("B"));
        const QRect name = lamps->visualItemRect(lamps->item(0, 0));
        const QPoint box(name.left() + 10, name.center().y());
        user.click(lamps->viewport(), box);
        QVERIFY(changedShare(night, images.grabFramebuffer()) > 0.01);
        user.click(lamps->viewport(), box);
        QCOMPARE(changedShare(night, images.grabFramebuffer()), 0.0);

        user.choose("fade-from", 0);
        user.choose("fade-to", 7);
        QCOMPARE(user.find<QComboBox>("fade-to")->currentText(), "Blackout");
        QVERIFY(user.find<QCheckBox>("fades")->isChecked());
        QCOMPARE(changedShare(night, images.grabFramebuffer()), 0.0);
        QTest::keyClick(user.find<QSlider>("fade-fraction"), Qt::Key_End);
        QVERIFY(changedShare(night, images.grabFramebuffer()) > 0.1);
        state.seek(0);
        QVERIFY(!user.find<QCheckBox>("fades")->isChecked());
        QCOMPARE(changedShare(night, images.grabFramebuffer()), 0.0);
    }
};

LMC_TEST(LightWindowTest)
#include "light_test.moc"
