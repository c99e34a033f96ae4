#include "app/studio/lightmap/view_state.h"
#include "codec/io/images/image_file.h"
#include "tests/app/studio/bakes.h"
#include "widgets/image_view.h"
#include "widgets/plot_view.h"
#include "widgets/scene_view.h"
#include "widgets/table_view.h"
#include "widgets/timeline_bar.h"
#include "widgets/voxel_view.h"

#include <QHeaderView>
#include <QLabel>
#include <QSlider>

using namespace lmc;
using namespace lmc::test;
using namespace lmc::widgets;
using Content = ImageView::Content;

/// The window on a made-up bake, paused at noon.
struct AtNoon : Driver {
    AtNoon() {
        open({folder / "in"});
        click(find<DayStrip>(), {find<DayStrip>()->xOf(12), 10});
        press(Qt::Key_Right);
        press(Qt::Key_Left);
    }
    studio::ViewState& state() { return *find<studio::ViewState>(); }
    ImageView& images() { return *find<ImageView>(); }
    QColor pixel(QPoint texel, Content content) {
        return images().grabFramebuffer().pixelColor(images().positionOf(texel, content).toPoint());
    }
    void clickRow(const QString& table, int row) {
        auto* view = find<TableView>(table);
        click(view->viewport(), view->visualRect(view->model()->index(row, 0)).center());
    }
    /// The share of the view that an action changes.
    double effectOf(QOpenGLWidget* view, const std::function<void()>& action) {
        const QImage before = view->grabFramebuffer();
        action();
        return changedShare(before, view->grabFramebuffer());
    }

    BakeFolder folder;
};

class ViewsTest : public QObject {
    Q_OBJECT

private slots:
    void imagesShowTheLightAndItsError() {
        AtNoon user;
        QCOMPARE(user.state().hours(), 12.0);
        const QPoint lit(10, 20), gap(29, 20);
        const QColor original = user.pixel(lit, Content::Reference);
        QVERIFY(original.red() > 100 && std::abs(user.pixel(lit, Content::Decoded).red() - original.red()) < 6);
        QCOMPARE(user.pixel(gap, Content::Decoded), QColor(Qt::black));
        user.press(Qt::SHIFT | Qt::Key_E);
        QVERIFY(user.pixel(lit, Content::Reference).red() < original.red() - 10);
        user.choose("channel", 2);
        QCOMPARE(user.pixel(lit, Content::Reference).saturation(), 0);
        QVERIFY(user.effectOf(&user.images(), [&] { user.type("gain", "200"); }) > 0.05);
        QVERIFY(user.effectOf(&user.images(), [&] { user.choose("difference", 1); }) > 0.05);
        QVERIFY(user.effectOf(&user.images(), [&] { user.choose("layers", 1); }) > 0.2);
        user.choose("layers", 0);
        user.choose("method", 1);
        user.type("tau-t", "0");
        user.settle();
        QCOMPARE(user.pixel(lit, Content::Difference), QColor(Qt::black));
        QVERIFY(user.effectOf(&user.images(), [&] { user.press(Qt::Key_K); }) > 0.002);
        user.press(Qt::Key_M);
        QCOMPARE(user.pixel(lit, Content::Reference), QColor(Qt::white));
    }

    void autoExposureFollowsWhatIsInView() {
        const ScratchFolder folder;
        Image frame(128, 64, PixelFormat::Rgba16F);
        for (int y = 0; y < frame.height(); ++y)
            for (int x = 0; x < frame.width(); ++x)
                frame.setTexel(x, y, x < 32 ? Rgba{0.01f, 0.01f, 0.01f, 1} : Rgba{5, 5, 5, 1});
        io::writeImage(folder / "room.exr", frame);
        Driver user({folder / "room.exr"});
        ImageView& view = *user.find<ImageView>();
        const auto room = [&] { return view.positionOf({12, 32}, Content::Reference).toPoint(); };
        user.press(Qt::Key_A);
        QVERIFY(view.grabFramebuffer().pixelColor(room()).red() < 10);
        user.scroll(&view, room(), 9);
        QVERIFY(std::abs(view.grabFramebuffer().pixelColor(room()).red() - 149) < 8);
    }

    void aLargeAtlasIsDrawnInPartsAtTheRightPlace() {
        const ScratchFolder folder;
        Image frame(900, 600, PixelFormat::Rgba16F);
        for (int y = 0; y < frame.height(); ++y)
            for (int x = 0; x < frame.width(); ++x)
                frame.setTexel(x, y, x >= 701 && y >= 403 ? Rgba{0.1f, 1, 0.1f, 1} : Rgba{1, 0.1f, 0.1f, 1});
        io::writeImage(folder / "large.exr", frame);
        Driver user({folder / "large.exr"});
        ImageView& view = *user.find<ImageView>();
        const auto isGreen = [&](QPoint texel, Content content) {
            const QColor colour = view.grabFramebuffer().pixelColor(view.positionOf(texel, content).toPoint());
            return colour.green() > colour.red() + 40;
        };
        QVERIFY(isGreen({720, 420}, Content::Decoded) && !isGreen({680, 420}, Content::Decoded));
        view.showTexel({701, 403});
        user.scroll(&view, view.positionOf({701, 403}, Content::Decoded).toPoint(), 1);
        for (const Content content : {Content::Reference, Content::Decoded})
            QVERIFY(isGreen({701, 403}, content) && !isGreen({700, 403}, content) && !isGreen({701, 402}, content));
        user.press(Qt::Key_M);
        QCOMPARE(view.grabFramebuffer().pixelColor(view.positionOf({701, 403}, Content::Reference).toPoint()),
                 QColor(Qt::white));
    }

    void zoomAndPanAreLinkedAndOutlastASetting() {
        AtNoon user;
        ImageView& view = user.images();
        const double fitted = view.zoom();
        user.scroll(&view, view.positionOf({10, 20}, Content::Decoded).toPoint(), 3);
        user.drag(&view, {100, 100}, {120, 130});
        const QPointF place = view.positionOf({10, 20}, Content::Reference);
        QCOMPARE(view.positionOf({10, 20}, Content::Difference).y(), place.y());
        user.type("precision", "25");
        user.settle();
        QCOMPARE(view.positionOf({10, 20}, Content::Reference), place);
        // Numbers are the only white on a texel of this picture.
        user.press(Qt::SHIFT | Qt::Key_E);
        user.scroll(&view, place.toPoint(), 9);
        const QImage texel = view.grabFramebuffer().copy(
            QRect(view.positionOf({10, 20}, Content::Reference).toPoint() - QPoint(25, 25), QSize(50, 50)));
        QVERIFY(changedShare(texel, texel.mirrored(true, false)) > 0.05);
        user.press(Qt::CTRL | Qt::Key_0);
        QCOMPARE(view.zoom(), 1.0);
        user.press(Qt::Key_F);
        QCOMPARE(view.zoom(), fitted);
    }

    void wipeFlipAndPinCompareTwoPictures() {
        AtNoon user;
        ImageView& view = user.images();
        user.press(Qt::Key_P);
        user.type("space-error", "90");
        user.choose("layout", 2);
        QVERIFY(user.effectOf(&view, [&] {
            user.drag(&view, view.rect().center(), {view.width() / 4, view.height() / 2});
        }) > 0.03);
        user.press(Qt::Key_T);
        QVERIFY(user.effectOf(&view, [&] { user.press(Qt::Key_T); }) > 0.05);
        const auto& curves = user.find<PlotView>("snr")->plot().curves;
        QCOMPARE(curves.size(), 2);
        QVERIFY(curves[0].points[12].y() > curves[1].points[12].y() + 15);
        user.choose("layout", 1);
        QVERIFY(user.effectOf(&view, [&] { user.press(Qt::Key_B); }) > 0);
    }

    void theTimelineAndPlotsSeekAndPlay() {
        AtNoon user;
        auto* plot = user.find<PlotView>("snr");
        QVERIFY(user.effectOf(&user.images(),
                              [&] { user.click(plot, plot->positionOf(plot->plot().curves[0].points[19])); }) > 0.1);
        QCOMPARE(user.state().frame(), 19);
        user.drag(user.find<DayStrip>(), {50, 10}, {user.find<DayStrip>()->xOf(23.9), 10});
        user.press(Qt::Key_Space);
        QTRY_VERIFY(user.state().hours() < 20);
        user.press(Qt::Key_L);
        user.state().seek(23.9);
        QTRY_VERIFY(!user.state().isPlaying());
        QCOMPARE(user.state().hours(), 24.0);
    }

    void aSelectionReachesEveryDetail() {
        AtNoon user;
        user.type("tau-s", "0.01");
        user.showDetails("Texel");
        user.click(&user.images(), user.images().positionOf({40, 30}, Content::Decoded).toPoint());
        QCOMPARE(user.state().texel(), QPoint(40, 30));
        const auto& curves = user.find<PlotView>("texel-curve")->plot().curves;
        QVERIFY(curves[0].points[19].y() > 3 * curves[0].points[22].y());
        QCOMPARE(curves[2].points.size(), user.find<DayStrip>()->keys().size());
        user.showDetails("Analysis");
        QCOMPARE(user.find<PlotView>("emptiness")->plot().curves[0].points.last().y(), 100.0);
        QCOMPARE(user.find<PlotView>("change")->plot().curves.size(), 2);
        user.showDetails("Histogram");
        QVERIFY(user.find<PlotView>("histogram")->plot().curves[1].points.size() > 5);

        user.showDetails("Leaves");
        auto* leaves = user.find<TableView>("leaves");
        QCOMPARE(leaves->currentIndex().row(), int(user.state().leaf().value_or(999)));
        user.click(leaves->horizontalHeader()->viewport(),
                   {leaves->horizontalHeader()->sectionViewportPosition(6) + 20, 8});
        user.clickRow("leaves", 0);
        const auto& all = user.state().decodedFootage().track().leaves;
        QCOMPARE(all[user.state().leaf().value_or(0)].bytes, std::ranges::min(all, {}, &lightmap::Leaf::bytes).bytes);
        user.showDetails("Worst spots");
        user.clickRow("spots", 0);
        QVERIFY(user.state().flaw() != nullptr);
    }

    void localSnrShowsInTheResultThePlotsAndAHeatMap() {
        AtNoon user;
        QVERIFY(user.figure("min_local_snr").section(' ', 0, 0).toDouble() >= 26);
        QVERIFY(user.find<QLabel>("remark")->text().contains("decides the size"));
        QVERIFY(user.find<QLabel>("quality-warning")->isHidden());
        QCOMPARE(user.find<PlotView>("local-snr")->plot().curves[0].points.size(), user.state().timeline().frames());
        const QPoint lit(10, 20);
        const QColor light = user.pixel(lit, Content::Decoded), difference = user.pixel(lit, Content::Difference);
        user.press(Qt::Key_H);
        QCOMPARE(user.pixel(lit, Content::Decoded), light);
        QVERIFY(user.pixel(lit, Content::Difference) != difference);
        user.type("space-error", "90");
        user.settle();
        QVERIFY(user.find<QLabel>("quality-warning")->text().contains("around texel"));
    }

    void replacedValuesAreMarked() {
        AtNoon user;
        Image frame = movingLight().layers[0].frames[12];
        frame.setTexel(5, 9, {NAN, 0, 0, 1});
        io::writeImage(user.folder / "in/irradiance.0012.exr", frame);
        user.press(Qt::Key_F5);
        user.state().reveal({-1, -1}, 12);
        user.press(Qt::Key_F);
        user.press(Qt::Key_N);
        QCOMPARE(user.pixel({5, 9}, Content::Reference), QColor(Qt::magenta));
    }

    void theSceneIsLitAndCanBePicked() {
        AtNoon user;
        user.press(Qt::Key_2);
        auto* view = user.find<SceneView>();
        const QPoint middle = view->rect().center() - QPoint(0, 20);
        QVERIFY(view->grabFramebuffer().pixelColor(middle).red() > 80);
        user.click(view, middle);
        QVERIFY((user.state().texel().value_or(QPoint()) - QPoint(24, 20)).manhattanLength() < 12);
        QVERIFY(user.effectOf(view, [&] { user.drag(view, middle, middle + QPoint(80, 10)); }) > 0.03);
        QVERIFY(user.effectOf(view, [&] { user.choose("scene-mode", 3); }) > 0.05);
        user.trigger("save-view");
        user.answerPath(user.folder / "view.png");
        QCOMPARE(io::readImage(user.folder / "view.png").image.width(), view->width());
        std::filesystem::create_directory(user.folder / "film");
        user.trigger("save-animation");
        user.answerPath(user.folder / "film");
        QCOMPARE(io::readImage(user.folder / "film/difference.0023.png").image.width(), 48);
    }

    void voxelsFollowTheSlidersAndTheMouse() {
        AtNoon user;
        user.press(Qt::Key_3);
        auto* view = user.find<VoxelView>();
        const QPoint middle = view->rect().center();
        const auto changes = [&](const std::function<void()>& action) {
            return user.effectOf(view, [&] { action(), user.settle(); }) > 0.004;
        };
        QVERIFY(changes([&] { user.type("tau-s", "0.01"); }));
        const QImage home = view->grabFramebuffer();
        QVERIFY(changes([&] { user.drag(view, middle, middle + QPoint(90, 20)); }));
        QVERIFY(changes([&] { user.drag(view, middle, middle + QPoint(40, 0), Qt::RightButton); }));
        QVERIFY(changes([&] { user.scroll(view, middle, 2); }));
        user.press(Qt::Key_F);
        QVERIFY(changedShare(home, view->grabFramebuffer()) < 0.004);
        QVERIFY(changes([&] { user.choose("boxes", 3); }));
        QVERIFY(changes([&] { QTest::keyClick(user.find<QSlider>("clip-to"), Qt::Key_PageDown); }));
        QVERIFY(changes([&] { user.trigger("slice"); }));
        user.images().showTexel({40, 30});
        user.scroll(&user.images(), user.images().rect().center(), 8);
        QVERIFY(changes([&] { user.trigger("voxel-region"); }));
        user.trigger("voxel-region");
        user.choose("boxes", 4);
        for (int solid = 1; solid <= 4; ++solid)
            QVERIFY2(changes([&] { user.choose("solid", solid); }), qPrintable(QString::number(solid)));
    }
};

LMC_TEST(ViewsTest)
#include "views_test.moc"
