#include "app/studio/level/level_view.h"
#include "app/studio/lightmap/view_state.h"
#include "tests/app/studio/bakes.h"
#include "tests/support/levels.h"
#include "widgets/level_scene_view.h"

#include <QCheckBox>
#include <QDoubleSpinBox>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QTableView>

using namespace lmc;
using namespace lmc::test;
using studio::LevelView;

namespace {

/// The window on a made-up level.
struct OnLevel : Driver {
    OnLevel() {
        writeLevel(folder / "bakes");
        std::filesystem::create_directory(folder / "out");
        open({folder / "bakes"});
    }
    studio::LevelDocument& level() { return *session().level(); }
    widgets::LevelSceneView& scene() { return *find<widgets::LevelSceneView>(); }

    QStringList column(LevelView::Column column, const QString& table = "atlases") {
        const QAbstractItemModel* model = find<QTableView>(table)->model();
        QStringList cells;
        for (int row = 0; row < model->rowCount(); ++row)
            cells << model->index(row, column).data().toString();
        return cells;
    }
    void clickRow(int row, const QString& table = "atlases") {
        auto* view = find<QTableView>(table);
        click(view->viewport(), view->visualRect(view->model()->index(row, 0)).center());
    }
    void clickBox(const QString& name) { click(find<QCheckBox>(name), {8, find<QCheckBox>(name)->height() / 2}); }
    void exportLevel() {
        trigger("export-level");
        answerPath(folder / "out");
    }
    double bytes(size_t atlas) { return level().result(atlas)->figure("bytes"); }
    /// Looks down on a floor, and gives the colour in the middle.
    QColor lookAt(float x, float height) {
        scene().setViewpoint({.position = {x, height, 1.2f}, .target = {x, 0, 1}});
        scene().repaint();
        settle();
        return scene().grabFramebuffer().pixelColor(scene().rect().center() + QPoint(20, 20));
    }

    ScratchFolder folder;
};

} // namespace

class LevelWindowTest : public QObject {
    Q_OBJECT

private slots:
    void everyAtlasIsListedAndExportedAsTheCommandLineWould() {
        OnLevel user;
        QCOMPARE(user.column(LevelView::Condition), QStringList(3, "Not exported"));
        QVERIFY(user.find<QLabel>("level-totals")->text().contains("Atlases: 3"));
        auto* table = user.find<QTableView>("atlases");
        const QColor thumbnail = table->grab().toImage().pixelColor(
            table->viewport()->pos() + table->visualRect(table->model()->index(1, 0)).topLeft() + QPoint(20, 20));
        QVERIFY(thumbnail.green() > thumbnail.red() + 40);
        for (int click = 0; click < 2; ++click)
            user.click(table->horizontalHeader()->viewport(), {table->columnViewportPosition(LevelView::Size) + 20, 8});
        QCOMPARE(user.column(LevelView::Name), (QStringList{"Lightmap-2", "Lightmap-1", "Lightmap-0"}));

        user.exportLevel();
        QCOMPARE(user.column(LevelView::Condition), QStringList(3, "Exported"));
        QVERIFY(std::filesystem::exists(user.folder / "out/lmc-manifest.json"));
        QCOMPARE(runLmc(user.folder, "batch bakes -o out/").out.count("up to date"), 3);
        QCOMPARE(runLmc(user.folder, "encode bakes -o again/").status, 0);
        for (const char* name : {"Lightmap-0.lmc", "Lightmap-2.lmc", "lmc-manifest.json"})
            QVERIFY2(readFile(user.folder / "again" / name) == readFile(user.folder / "out" / name), name);
    }

    void onlyAChangedAtlasIsRedoneAndRewritten() {
        OnLevel user;
        user.exportLevel();
        const auto kept = user.level().result(1), redone = user.level().result(2);
        const auto written = std::filesystem::last_write_time(user.folder / "out/Lightmap-1.lmc");
        const Bytes before = readFile(user.folder / "out/Lightmap-2.lmc");
        rebakeAtlas(user.folder / "bakes", 2, 99);
        QTRY_VERIFY_WITH_TIMEOUT(user.level().result(2) != redone, 30000);
        user.settle();
        QVERIFY(user.level().result(1) == kept);
        QCOMPARE(user.column(LevelView::Condition), (QStringList{"Exported", "Exported", "Not exported"}));
        user.trigger("export-level");
        QVERIFY(readFile(user.folder / "out/Lightmap-2.lmc") != before);
        QVERIFY(std::filesystem::last_write_time(user.folder / "out/Lightmap-1.lmc") == written);
    }

    void thePanelAndTheRowAgreeAfterANewBake() {
        OnLevel user;
        const auto before = user.level().result(0);
        rebakeAtlas(user.folder / "bakes", 0, 99);
        QTRY_VERIFY_WITH_TIMEOUT(user.level().result(0) != before && user.level().isCurrent(0), 30000);
        QVERIFY(user.level().result(0)->file.bytes() != before->file.bytes());
        QVERIFY(user.document().result()->file.value().bytes() == user.level().result(0)->file.bytes());
        user.settle();
        QCOMPARE(user.figure("bytes"), user.column(LevelView::Size)[0]);
    }

    void undoReachesAcrossAtlasesAndNeedsNoWork() {
        OnLevel user;
        const auto first = user.level().result(0), last = user.level().result(2);
        user.type("precision", "58");
        user.clickRow(2);
        user.clickBox("own-settings");
        user.clickBox("limit-level");
        for (int step = 0; step < 3; ++step)
            user.find<QAction>("undo")->trigger();
        QVERIFY(user.level().result(0) == first && user.level().result(2) == last && user.level().isCurrent(2));
        QVERIFY(!user.level().hasOwnSettings(2) && !user.session().hasUnsavedSettings());
        user.settle();
        QCOMPARE(double(user.document().result()->file.value().size()), user.bytes(2));
    }

    void settingsAreTheLevelsUnlessAnAtlasHasItsOwn() {
        OnLevel user;
        const double first = user.bytes(0), last = user.bytes(2);
        user.type("precision", "58");
        user.settle();
        QVERIFY(user.bytes(0) > first && user.bytes(2) > last);

        user.clickRow(2);
        QCOMPARE(user.session().name(), "Lightmap-2");
        user.clickBox("own-settings");
        const double finer = user.bytes(0), finerLast = user.bytes(2);
        user.type("precision", "45");
        user.settle();
        QVERIFY(user.bytes(0) == finer && user.bytes(2) < finerLast);
        QCOMPARE(user.column(LevelView::SettingsOwner), (QStringList{"The level's", "The level's", "Its own"}));

        user.exportLevel();
        user.press(Qt::CTRL | Qt::Key_S);
        user.answerPath(user.folder / "level.lmcproj");
        QVERIFY(!user.session().hasUnsavedSettings());
        QCOMPARE(runLmc(user.folder, "encode level.lmcproj -o again/").status, 0);
        for (const char* name : {"Lightmap-0.lmc", "Lightmap-2.lmc"})
            QVERIFY2(readFile(user.folder / "again" / name) == readFile(user.folder / "out" / name), name);
        user.clickBox("own-settings");
        QCOMPARE(user.bytes(2), finerLast);
        QCOMPARE(user.document().settings().text("precision"), "58");
    }

    void aSizeForTheLevelIsSharedAsTheCommandLineWould() {
        OnLevel user;
        user.clickBox("limit-level");
        user.type("level-size", "12");
        user.settle();
        const double total = user.bytes(0) + user.bytes(1) + user.bytes(2);
        QVERIFY2(total <= 12000 && total > 10800, qPrintable(QString::number(total)));
        QCOMPARE(double(user.document().result()->file.value().size()), user.bytes(0));
        user.exportLevel();
        QCOMPARE(runLmc(user.folder, "batch bakes -o out/ --level-size 12k").out.count("up to date"), 3);
        user.type("level-size", "0.2");
        user.settle();
        QVERIFY(user.find<QLabel>("level-progress")->text().contains("needs at least"));
    }

    void aFailedExportSaysWhyAndKeepsTheResults() {
        OnLevel user;
        std::filesystem::create_directory(user.folder / "out/Lightmap-1.lmc");
        const auto made = user.level().result(1);
        user.exportLevel();
        const QString message = user.answerMessage(QMessageBox::Ok);
        QVERIFY2(message.contains("Lightmap-1.lmc: cannot be written") && message.contains("results are kept"),
                 qPrintable(message));
        std::filesystem::remove(user.folder / "out/Lightmap-1.lmc");
        user.trigger("export-level");
        QVERIFY(user.level().result(1) == made && readFile(user.folder / "out/Lightmap-1.lmc") == made->file.bytes());
    }

    void aWorstSpotOfAnExportedLevelIsFlownTo() {
        OnLevel user;
        QCOMPARE(runLmc(user.folder, "encode bakes -o out/").status, 0);
        QCOMPARE(runLmc(user.folder, "encode bakes --system Lightmap-1 --snr 15 -o out/").status, 0);
        std::filesystem::remove(user.folder / "out/Lightmap-2.lmc");
        user.trigger("compare-level");
        user.answerPath(user.folder / "out");
        QCOMPARE(user.column(LevelView::Condition), (QStringList{"Measured", "Measured", "Failed"}));
        user.trigger("report");
        user.answerPath(user.folder / "level.html");
        QVERIFY(asText(readFile(user.folder / "level.html")).find("1 of 3 atlases could not") !=
                std::string_view::npos);

        user.press(Qt::Key_2);
        user.press(Qt::Key_0);
        user.clickRow(0, "level-spots");
        QVERIFY(user.session().name() == "Lightmap-1" && user.document().showsFile() && user.scene().isVisible());
        const lightmap::Spot spot = user.level().result(1)->spots[0];
        QCOMPARE(user.find<studio::ViewState>()->frame(), spot.frame);
        const Vec3 wanted{2 + (float(spot.x) + 0.5f) / 32, 0, (float(spot.y) + 0.5f) / 32};
        QVERIFY((user.scene().viewpoint().target - wanted).length() < 0.01f);
        QVERIFY(user.scene().viewpoint().position.y > 0.2f && user.scene().viewpoint().position.y < 2);

        user.choose("scene-mode", 4);
        const QColor good = user.lookAt(1, 0.4f), poor = user.lookAt(3, 0.4f);
        QVERIFY(poor.green() > good.green() + 50 && poor.red() > 200);
    }

    void theSceneLightsEachPartByItsAtlasAndAdapts() {
        OnLevel user;
        user.press(Qt::Key_2);
        const QColor red = user.lookAt(1, 0.4f), green = user.lookAt(3, 0.4f), blue = user.lookAt(5, 0.4f);
        QVERIFY(red.red() > red.green() + 50 && green.green() > green.red() + 50 && blue.blue() > blue.red() + 50);
        user.choose("scene-mode", 1);
        QVERIFY(std::abs(user.lookAt(5, 0.4f).blue() - blue.blue()) < 20);
        user.trigger("adapt");
        QVERIFY(user.lookAt(5, 0.4f).blue() < blue.blue() / 2);

        const Vec3 before = user.scene().viewpoint().position;
        user.click(&user.scene(), user.scene().rect().center());
        QCOMPARE(user.session().name(), "Lightmap-2");
        QVERIFY((user.scene().viewpoint().position - before).length() < 1e-3f);
        QVERIFY((user.find<studio::ViewState>()->texel().value_or(QPoint()) - QPoint(32, 32)).manhattanLength() < 4);
    }

    void theRightButtonLooksAndFliesAndViewpointsAreSaved() {
        OnLevel user;
        user.press(Qt::Key_2);
        user.scene().setViewpoint({.position = {1, 1, 3}, .target = {1, 1, 0}});
        const QPoint middle = user.scene().rect().center();
        user.drag(&user.scene(), middle, middle + QPoint(60, 40), Qt::RightButton);
        const scene::Viewpoint turned = user.scene().viewpoint();
        QVERIFY((turned.position - Vec3{1, 1, 3}).length() < 1e-3f && turned.target.x > 1.1f &&
                turned.target.y < 0.95f);

        QWindow* window = user.window().windowHandle();
        QTest::mousePress(window, Qt::RightButton, {}, user.scene().mapTo(&user.window(), middle));
        for (const Qt::Key key : {Qt::Key_W, Qt::Key_E}) {
            const Vec3 from = user.scene().viewpoint().position;
            QTest::keyPress(window, key);
            QTRY_VERIFY(dot(user.scene().viewpoint().position - from,
                            key == Qt::Key_W ? Vec3{0, 0, -1} : Vec3{0, 1, 0}) > 0.05f);
            QTest::keyRelease(window, key);
        }
        QTest::mouseRelease(window, Qt::RightButton, {}, user.scene().mapTo(&user.window(), middle));
        QCOMPARE(user.find<QDoubleSpinBox>("exposure")->value(), 0.0);

        const Vec3 saved = user.scene().viewpoint().position;
        user.trigger("add-viewpoint");
        QTest::keyClicks(user.find<QLineEdit>("viewpoint-name"), "Gate\r");
        QVERIFY(user.session().hasUnsavedSettings());
        QVERIFY(user.session().saveProject(user.folder / "level.lmcproj"));
        user.open({user.folder / "level.lmcproj"});
        user.press(Qt::Key_2);
        user.choose("viewpoints", 0);
        QVERIFY((user.scene().viewpoint().position - saved).length() < 1e-3f);
        user.trigger("report");
        user.answerPath(user.folder / "level.html");
        QVERIFY(asText(readFile(user.folder / "level.html")).find("Viewpoint Gate at") != std::string_view::npos);
    }
};

LMC_TEST(LevelWindowTest)
#include "level_window_test.moc"
