#include "app/studio/lightmap/bakes_dialog.h"
#include "tests/app/studio/bakes.h"
#include "widgets/bake_grid.h"
#include "widgets/image_view.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QJsonArray>
#include <QPushButton>

using namespace lmc;
using test::Driver;

static void putLevel(const std::filesystem::path& path, const Rgba& value) {
    Image image(16, 16, PixelFormat::Rgba32F);
    for (int texel = 0; texel < 256; ++texel)
        image.setTexel(texel % 16, texel / 16, value);
    io::writeImage(path, image, io::Encoding::Data);
}

class BakesTest : public QObject {
    Q_OBJECT

private slots:
    void aBakeIsDraggedToItsHourAndTheProjectKeepsIt() {
        const test::ScratchFolder folder;
        for (const std::string atlas : {"0", "1"}) {
            putLevel(folder / ("in/a/Lightmap-" + atlas + "_comp_light.exr"), {2, 2, 2, 1});
            putLevel(folder / ("in/b/Lightmap-" + atlas + "_comp_light.exr"), {0.1f, 0.1f, 0.1f, 1});
        }
        Driver user({folder / "in"});
        QTRY_VERIFY(user.find<widgets::BakeGrid>());
        auto* grid = user.find<widgets::BakeGrid>();
        QVERIFY(QTest::qWaitForWindowExposed(grid->window()));
        const auto grey = [&](int bake) {
            return qGray(grid->viewport()->grab().toImage().pixel(grid->cellRect(1, bake).center() + QPoint(20, 20)));
        };
        QTRY_VERIFY(grey(0) > 170 && grey(1) > 50 && grey(1) < 80);

        const auto dragTo = [&](int bake, double hours) {
            const QPoint from = grid->cellRect(0, bake).center();
            const QPoint offset = grid->viewport()->mapTo(grid->window(), QPoint()), to(grid->xOf(hours), from.y());
            QWindow* handle = grid->window()->windowHandle();
            QTest::mousePress(handle, Qt::LeftButton, {}, offset + from);
            QTest::mouseMove(handle, offset + to);
            QTest::mouseRelease(handle, Qt::LeftButton, {}, offset + to);
        };
        const QPushButton* ok = grid->window()->findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok);
        dragTo(0, 12);
        QVERIFY(!ok->isEnabled());
        QTest::keyClick(grid, Qt::Key_Right);
        dragTo(0, 15);
        dragTo(1, 2);
        QTest::keyClick(grid, Qt::Key_Left);
        QTest::keyClick(grid, Qt::Key_Return);
        user.settle();
        QCOMPARE(user.document().settings().text("times"), "a=15:00,b=01:45");
        QVERIFY(!user.find<widgets::BakeGrid>());
        QVERIFY(user.session().saveProject(folder / "p.lmcproj"));
        QCOMPARE(test::runLmc(folder, "scan p.lmcproj --json").json()["images"][3].toObject()["time"].toString(),
                 "01:45");
    }

    void statesAndLampsStandBesideTheDayAndAStateMayBeGivenATime() {
        const test::ScratchFolder folder;
        for (const std::string bake : {"Noon", "Finale", "Storm", "lamps/Porch"})
            putLevel(folder / ("in/" + bake + "/Lightmap-0_comp_light.exr"), {1, 1, 1, 1});
        Driver user({folder / "in"});
        QTRY_VERIFY(user.find<widgets::BakeGrid>());
        auto* grid = user.find<widgets::BakeGrid>();
        QVERIFY(QTest::qWaitForWindowExposed(grid->window()));
        QCOMPARE(grid->bakes().size(), 4);
        for (int bake = 1; bake < 4; ++bake)
            QVERIFY(grid->cellRect(0, bake).left() > grid->xOf(24) &&
                    grid->viewport()->rect().contains(grid->cellRect(0, bake)));
        auto* isState = grid->window()->findChild<QCheckBox*>("isState");
        QTest::mouseClick(grid->viewport(), Qt::LeftButton, {}, grid->cellRect(0, 3).center());
        QVERIFY(!isState->isVisible());
        QTest::mouseClick(grid->viewport(), Qt::LeftButton, {}, grid->cellRect(0, 1).center());
        QTest::keyClick(isState, Qt::Key_Space);
        QTest::keyClick(grid, Qt::Key_Left);
        QTest::keyClick(grid, Qt::Key_Return);
        user.settle();
        QCOMPARE(user.document().settings().text("times"), "noon=12:00,finale=23:45,storm=state");
    }

    void namedLayersAreShownAndAFileTellsHowToReadItsOriginal() {
        const test::ScratchFolder folder;
        for (const std::string time : {"6h", "12h"}) {
            putLevel(folder / ("in/" + time + "/S_LM0_L0.hdr"), {1, 1, 1, 1});
            putLevel(folder / ("in/" + time + "/S_LM0_L1x.tga"), {1, 0, 0, 1});
            putLevel(folder / ("in/" + time + "/S_LM0_mask.tga"), {0, 0, 1, 1});
        }
        QCOMPARE(test::runLmc(folder, "encode in -o a.lmc --shadow-masks --times 3h,4h --method classic").status, 0);
        Driver user({folder / "in", folder / "a.lmc"});
        QVERIFY(!user.find<widgets::BakeGrid>());
        QCOMPARE(user.document().settings().text("times"), "3h,4h");
        QCOMPARE(user.find<QComboBox>("layers")->itemText(2), "shadowmask");
        for (const auto& [layer, colour] : {std::pair(1, qRgb(255, 0, 0)), {2, qRgb(0, 0, 255)}}) {
            user.choose("layers", layer);
            const QImage shown = user.find<widgets::ImageView>()->grabFramebuffer();
            int count = 0;
            for (int y = 0; y < shown.height(); y += 4)
                for (int x = 0; x < shown.width(); x += 4)
                    count += shown.pixel(x, y) == colour;
            QVERIFY(count > 100);
        }
    }
};

LMC_TEST(BakesTest)
#include "bakes_test.moc"
