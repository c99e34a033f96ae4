#include "app/studio/lightmap/view_state.h"
#include "tests/app/studio/bakes.h"
#include "widgets/banner.h"

#include <QAbstractItemView>
#include <QTableWidget>

using namespace lmc;
using namespace lmc::test;

class HistoryTest : public QObject {
    Q_OBJECT

private slots:
    void aDragIsOneStepAndSavingIsRemembered() {
        studio::ProjectHistory history({});
        const auto setSize = [&](uint64_t size, bool continued) {
            history.edit([&](app::Project& project) { project.levelSize = size; }, continued);
        };
        setSize(1, false);
        history.setModified(false);
        setSize(2, false);
        setSize(3, true);
        history.undo();
        QVERIFY(history.project().levelSize == 1u && !history.isModified());
        history.undo();
        setSize(4, false);
        QVERIFY(history.isModified() && !history.canRedo());
    }

    void undoAndRedoNeedNoWorkAndCoverBakeTimes() {
        const BakeFolder folder;
        Driver user({folder / "in"});
        const auto first = user.document().result();
        user.choose("method", 1);
        const auto classic = user.document().result();
        user.trigger("frame-times");
        auto* table = user.find<QTableWidget>();
        table->item(1, 1)->setText("01:20");
        QTest::keyClick(table->window(), Qt::Key_Return);
        user.settle();
        const auto moved = user.document().result();
        QCOMPARE(user.find<studio::ViewState>()->timeline().hours(1), 4.0 / 3);

        user.press(Qt::CTRL | Qt::Key_Z);
        QCOMPARE(user.find<studio::ViewState>()->timeline().hours(1), 1.0);
        QVERIFY(user.document().result() == classic);
        user.find<QAction>("undo")->trigger();
        QVERIFY(user.document().isCurrent() && user.document().result() == first);
        QVERIFY(!user.session().hasUnsavedSettings() && user.find<QComboBox>("method")->currentIndex() == 0);
        user.trigger("redo");
        user.trigger("redo");
        QVERIFY(user.document().isCurrent() && user.document().result() == moved);
    }

    void theProjectKeepsTheExportPath() {
        const BakeFolder folder;
        Driver user({folder / "in"});
        user.choose("method", 1);
        user.trigger("export");
        user.answerPath(folder / "game.lmc");
        const Bytes classic = readFile(folder / "game.lmc");
        user.trigger("undo");
        QVERIFY(user.session().saveProject(folder / "p.lmcproj"));
        user.open({folder / "p.lmcproj"});
        user.press(Qt::CTRL | Qt::Key_E);
        const Bytes compact = readFile(folder / "game.lmc");
        QVERIFY(compact != classic);
        std::filesystem::remove(folder / "game.lmc");
        QCOMPARE(runLmc(folder, "batch p.lmcproj").status, 0);
        QVERIFY(readFile(folder / "game.lmc") == compact);
    }

    void thePinOutlastsAComparisonWithAnotherFile() {
        const BakeFolder folder;
        QCOMPARE(runLmc(folder, "encode in --preset small -o other.lmc").status, 0);
        Driver user({folder / "in"});
        user.press(Qt::Key_P);
        const auto pinned = user.document().result();
        user.trigger("compare");
        user.answerPath(folder / "other.lmc");
        QVERIFY(user.document().showsFile() && user.find<QAction>("pin")->isChecked());
        QVERIFY(user.find<studio::ViewState>()->document().pinned() == pinned);
    }

    void escapeStopsNoExportAndACancelledOneIsNamedAndResumed() {
        const BakeFolder folder;
        bakes::writeSequence(movingLight({200, 200, 24}), folder / "large", Progress());
        Driver user({folder / "large"});
        auto* cancel = user.find<QAbstractButton>("cancel");
        const auto exportAnew = [&](const char* name) {
            user.document().recompute();
            user.session().exportFile(folder / name);
            cancel->show();
        };
        exportAnew("kept.lmc");
        auto* layouts = user.find<QComboBox>("layout");
        layouts->showPopup();
        QTest::keyClick(layouts->view(), Qt::Key_Escape);
        user.press(Qt::Key_Escape);
        QVERIFY(std::filesystem::exists(folder / "kept.lmc"));

        exportAnew("resumed.lmc");
        QTest::mouseClick(cancel, Qt::LeftButton);
        user.settle();
        QVERIFY(user.find<widgets::Banner>()->message().contains("resumed.lmc"));
        QVERIFY(!std::filesystem::exists(folder / "resumed.lmc"));
        user.click(user.find<QAbstractButton>("banner-action"), {8, 8});
        QVERIFY(readFile(folder / "resumed.lmc") == readFile(folder / "kept.lmc"));
    }
};

LMC_TEST(HistoryTest)
#include "history_test.moc"
