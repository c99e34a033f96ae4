#include "app/studio/lightmap/view_state.h"
#include "codec/io/images/image_file.h"
#include "codec/lightmap/signal/importance.h"
#include "tests/app/studio/bakes.h"
#include "widgets/image_view.h"
#include "widgets/level_scene_view.h"
#include "widgets/table_view.h"
#include "widgets/theme.h"
#include "widgets/voxel_view.h"

#include <QSlider>

#include <random>

using namespace lmc;
using namespace lmc::test;
using namespace lmc::widgets;

namespace {

/// Two floors side by side, each on half of the atlas. The hall's light is even, and the cellar's is dim noise.
struct InTwoRooms : Driver {
    InTwoRooms() {
        std::minstd_rand random(3);
        for (const char* time : {"06h00", "12h00", "18h00"}) {
            Image bake(256, 128, PixelFormat::Rgba16F);
            for (int y = 0; y < bake.height(); ++y) {
                for (int x = 0; x < bake.width(); ++x) {
                    const float light = x < 128 ? 1 : 0.01f + float(random() % 1000) / 50000;
                    bake.setTexel(x, y, {light, light, light, 1});
                }
            }
            io::writeImage(folder / "in" / time / "light.exr", bake);
        }
        writeFile(folder / "in/scene.obj", asBytes("v -2 0 1\nv 0 0 1\nv 2 0 1\nv -2 0 -1\nv 0 0 -1\nv 2 0 -1\n"
                                                   "vt 0 0\nvt 0.5 0\nvt 1 0\nvt 0 1\nvt 0.5 1\nvt 1 1\n"
                                                   "o Hall\nf 1/1 2/2 5/5 4/4\no Cellar\nf 2/2 3/3 6/6 5/5\n"));
        open({folder / "in"});
    }
    studio::ViewState& state() { return *find<studio::ViewState>(); }
    LevelSceneView& scene() { return *find<LevelSceneView>(); }
    uint64_t bytes() { return document().result()->file.value().size(); }
    int levelAt(int x, int y) { return lightmap::Importance(document().settings()).levelOf({x, y, 1, 1}); }
    /// From above, with the hall on the left.
    void lookDown() {
        press(Qt::Key_2);
        scene().setViewpoint({.position = {0, 2.5f, 0.1f}, .target = {0, 0, 0}});
        settle();
    }
    QPoint inScene(int side) { return scene().rect().center() + QPoint(side * scene().height() / 3, 7); }
    QString cell(const QString& table, int row, int column) {
        return find<TableView>(table)->model()->index(row, column).data().toString();
    }

    ScratchFolder folder;
};

int pixelsLike(const QImage& picture, const QColor& colour) {
    int count = 0;
    for (int y = 0; y < picture.height(); ++y)
        for (int x = 0; x < picture.width(); ++x)
            count += picture.pixel(x, y) == colour.rgb();
    return count;
}

} // namespace

class RoomsTest : public QObject {
    Q_OBJECT

private slots:
    void theSceneAndTheTablesSayWhichRoomCosts() {
        InTwoRooms user;
        user.lookDown();
        user.choose("scene-mode", int(SceneView::Mode::Cost));
        const QImage costs = user.scene().grabFramebuffer();
        QVERIFY(qGray(costs.pixel(user.inScene(1))) > qGray(costs.pixel(user.inScene(-1))) + 50);

        user.showDetails("Objects");
        QCOMPARE(user.cell("objects", 0, 0) + user.cell("objects", 1, 0), "CellarHall");
        QVERIFY(user.find<TableView>("objects")->model()->index(0, 3).data(Qt::UserRole).toDouble() > 90);
        user.click(&user.scene(), user.inScene(-1));
        QCOMPARE(user.find<TableView>("objects")->currentIndex().row(), 1);
        user.showDetails("Leaves");
        QCOMPARE(user.cell("leaves", user.find<TableView>("leaves")->currentIndex().row(), 8), "Hall");
    }

    void importanceIsPaintedUpAndDownAndUndone() {
        InTwoRooms user;
        const uint64_t plain = user.bytes();
        user.lookDown();
        user.press(Qt::Key_I);
        user.drag(&user.scene(), user.inScene(1) - QPoint(0, 40), user.inScene(1) + QPoint(0, 40));
        QVERIFY(user.bytes() > plain && user.levelAt(64, 64) == 0);
        const QColor painted = user.scene().grabFramebuffer().pixelColor(user.inScene(1));
        QVERIFY(painted.green() > painted.red() + 20);
        user.press(Qt::CTRL | Qt::Key_Z);
        QCOMPARE(user.bytes(), plain);

        user.press(Qt::Key_1);
        user.trigger("paint--2");
        auto* images = user.find<ImageView>();
        const auto at = [&](int x, int y) { return images->positionOf({x, y}, ImageView::Content::Decoded).toPoint(); };
        user.drag(images, at(132, 4), at(250, 60));
        QVERIFY(user.bytes() < plain && user.levelAt(200, 30) == -2 && user.levelAt(200, 100) == 0);
        user.trigger("clear-regions");
        QCOMPARE(user.bytes(), plain);
    }

    void anObjectsImportanceIsSetAndKeptInTheProject() {
        InTwoRooms user;
        const uint64_t plain = user.bytes();
        user.showDetails("Objects");
        auto* table = user.find<TableView>("objects");
        user.click(table->viewport(), table->visualRect(table->model()->index(0, 0)).center());
        user.trigger("object--1");
        QVERIFY(user.bytes() < plain);
        QCOMPARE(user.cell("objects", 0, 7) + user.cell("objects", 1, 7), "MinorNormal");
        QVERIFY(user.levelAt(128, 0) == -1 && user.levelAt(255, 127) == -1 && user.levelAt(127, 64) == 0);
        QVERIFY(user.session().saveProject(user.folder / "p.lmcproj"));
        QCOMPARE(runLmc(user.folder, "encode p.lmcproj -o p.lmc").status, 0);
        QVERIFY(readFile(user.folder / "p.lmc") == user.document().result()->file.value().bytes());
    }

    void voxelsKeepTheCostliestAndShowASelectionThroughThem() {
        InTwoRooms user;
        // Classic cuts the noise into many leaves.
        user.document().replaceCodecSettings({{"method", "classic"}, {"tau-s", "0.001"}});
        user.press(Qt::Key_3);
        QVERIFY(user.state().decodedFootage().track().leaves.size() > 30);
        auto* view = user.find<VoxelView>();
        user.choose("boxes", 4);
        user.click(view, view->positionOf({20, 120, user.state().hours()}).value().toPoint());
        QVERIFY((user.state().texel().value_or(QPoint()) - QPoint(20, 120)).manhattanLength() < 5);

        user.state().select({-1, -1});
        user.choose("boxes", 0);
        user.trigger("slice");
        const QImage few = view->grabFramebuffer();
        QTest::keyClick(user.find<QSlider>("box-threshold"), Qt::Key_End);
        user.settle();
        const QImage all = view->grabFramebuffer();
        QVERIFY(few != all);
        // The far corner, behind all the other leaves.
        user.state().select({255, 0});
        QVERIFY(pixelsLike(view->grabFramebuffer(), colours::accent) > pixelsLike(all, colours::accent) + 100);
    }
};

LMC_TEST(RoomsTest)
#include "rooms_test.moc"
