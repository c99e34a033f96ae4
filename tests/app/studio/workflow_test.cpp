#include "codec/io/images/image_file.h"
#include "tests/app/studio/bakes.h"
#include "widgets/banner.h"
#include "widgets/plot_view.h"
#include "widgets/scene_view.h"

#include <QDockWidget>
#include <QDoubleSpinBox>
#include <QLabel>
#include <QMenu>
#include <QMimeData>
#include <QSignalSpy>
#include <QSlider>
#include <QTableWidget>

using namespace lmc;
using namespace lmc::test;

class WorkflowTest : public QObject {
    Q_OBJECT

private slots:
    void fromOpeningThroughTuningAndExportToComparison() {
        const BakeFolder folder;
        Driver user({folder / "in/irradiance.0005.exr"});
        const QString firstSize = user.figure("bytes");
        QVERIFY(firstSize.endsWith("kB"));
        auto* slider = user.find<QSlider>("space-error-slider");
        user.drag(slider, {slider->width() / 2, slider->height() / 2}, {slider->width() * 3 / 4, slider->height() / 2});
        QVERIFY(user.document().settings().number("space-error") > 10 && user.figure("bytes") != firstSize);
        user.press(Qt::CTRL | Qt::Key_Z);
        QCOMPARE(user.figure("bytes"), firstSize);
        user.press(Qt::CTRL | Qt::SHIFT | Qt::Key_Z);

        // Exporting at once must still give the newest settings' file.
        user.type("time-error", "2,5");
        QCOMPARE(user.figure("bytes"), "");
        user.find<QAction>("export")->trigger();
        user.answerPath(folder / "level");
        const QString snr = user.figure("min_snr");
        user.press(Qt::CTRL | Qt::Key_S);
        user.answerPath(folder / "level.lmcproj");
        QCOMPARE(runLmc(folder, "encode level.lmcproj -o again.lmc").status, 0);
        QVERIFY(readFile(folder / "again.lmc") == readFile(folder / "level.lmc"));
        QCOMPARE(Container::load(folder / "level.lmc").settings().text("time-error"), "2.5");

        user.trigger("compare");
        user.answerPath(folder / "level.lmc");
        QVERIFY(user.document().showsFile() && !user.find<QSlider>("time-error-slider")->isEnabled());
        QCOMPARE(user.figure("min_snr"), snr);
        user.trigger("report");
        user.answerPath(folder / "report.html");
        QVERIFY(asText(readFile(folder / "report.html")).find(snr.toStdString()) != std::string_view::npos);

        user.open({folder / "level.lmc"});
        QVERIFY(!user.figure("leaves").isEmpty() && user.figure("min_snr").isEmpty());
        user.open({folder / "level.lmcproj"});
        QCOMPARE(user.figure("min_snr"), snr);
    }

    void aPresetMovesTheSlidersAndASizeSaysHowNearItCame() {
        const BakeFolder folder;
        Driver user({folder / "in"});
        user.choose("preset", 2);
        QCOMPARE(user.find<QDoubleSpinBox>("space-error")->value(), 2.0);
        QCOMPARE(user.find<QDoubleSpinBox>("precision")->value(), 50.0);
        QCOMPARE(user.find<QDoubleSpinBox>("max-error")->value(), 5.0);
        user.type("size", "50 B");
        user.settle();
        QVERIFY(user.find<QLabel>("quality-warning")->text().contains("smallest file found"));
        user.press(Qt::CTRL | Qt::Key_Z);
        QCOMPARE(user.find<QDoubleSpinBox>("precision")->value(), 50.0);

        user.showDetails("Size and quality");
        auto* plot = user.find<widgets::PlotView>("trade-off");
        const QPointF smallest = plot->plot().curves[0].points.first();
        user.click(plot, plot->positionOf(smallest));
        QCOMPARE(plot->plot().curves.back().points[0], smallest);
        user.choose("method", 1);
        user.type("tau-t", "0");
        user.settle();
        QCOMPARE(user.figure("min_snr"), "exact");
    }

    void unsavedSettingsAreAskedAboutAndFailuresLoseNothing() {
        const BakeFolder folder;
        Driver user({folder / "in"});
        user.type("precision", "33");
        QVERIFY(!user.window().close());
        QVERIFY(user.answerMessage(QMessageBox::Cancel).contains("Save them"));
        user.open({folder / "nowhere"});
        user.answerMessage(QMessageBox::Discard);
        QVERIFY(user.answerMessage(QMessageBox::Ok).contains("nowhere: cannot be read"));
        QCOMPARE(user.document().settings().text("precision"), "33");
        user.session().exportFile(folder / "in/irradiance.0000.exr");
        user.settle();
        QVERIFY(user.answerMessage(QMessageBox::Ok).contains("would be overwritten"));
    }

    void droppingCancellingAndClosingDuringWorkAreSafe() {
        const BakeFolder folder;
        bakes::writeSequence(movingLight({200, 200, 24}), folder / "large", Progress());
        Driver user({folder / "large"});
        user.type("precision", "70");
        user.session().exportFile(folder / "never.lmc");
        auto* cancel = user.find<QAbstractButton>("cancel");
        QTRY_VERIFY(cancel->isVisible());
        user.click(cancel, cancel->rect().center());
        QVERIFY(user.find<QLabel>("state")->text().startsWith("Cancelled"));

        user.type("precision", "71");
        QMimeData dropped;
        dropped.setUrls({QUrl::fromLocalFile(QString::fromStdString(toUtf8(folder / "in")))});
        QDragEnterEvent enter({50, 50}, Qt::CopyAction, &dropped, Qt::LeftButton, {});
        QDropEvent drop({50, 50}, Qt::CopyAction, &dropped, Qt::LeftButton, {});
        QCoreApplication::sendEvent(&user.window(), &enter);
        QCoreApplication::sendEvent(&user.window(), &drop);
        user.answerMessage(QMessageBox::Discard);
        QCOMPARE(user.session().name(), "in");
        QVERIFY(!std::filesystem::exists(folder / "never.lmc"));
        emit user.find<QMenu>("recent")->aboutToShow();
        user.find<QMenu>("recent")->actions()[1]->trigger();
        QTRY_COMPARE(user.session().name(), "large");
    }

    void anExportOutlastsItsDocumentAndIsAskedAboutOnClosing() {
        const BakeFolder folder;
        bakes::writeSequence(movingLight({200, 200, 24}), folder / "large", Progress());
        Driver user({folder / "large"});
        user.type("precision", "70");
        user.session().exportFile(folder / "large.lmc");
        user.session().open({.input = folder / "in"});
        user.settle();
        QCOMPARE(user.session().name(), "in");
        QCOMPARE(Container::load(folder / "large.lmc").settings().text("precision"), "70");

        user.session().exportFile(folder / "in.lmc");
        QVERIFY(!user.window().close());
        QVERIFY(user.answerMessage(QMessageBox::No).contains("not been written"));
        QVERIFY(user.window().isVisible() && std::filesystem::exists(folder / "in.lmc"));
        user.session().open({.input = folder / "large"});
        QVERIFY(user.window().close());
    }

    void theWebPageIsExportedOrItsMissingScriptIsNamed() {
        const BakeFolder folder;
        qputenv("LMC_WEB_FOLDER", QByteArray::fromStdString(toUtf8(folder / "viewer")));
        const auto restore = qScopeGuard([] { qunsetenv("LMC_WEB_FOLDER"); });
        Driver user({folder / "in"});
        std::filesystem::create_directory(folder / "site");
        user.find<QAction>("export-web")->trigger();
        user.answerPath(folder / "site");
        QVERIFY(user.answerMessage(QMessageBox::Ok).contains("./run web"));

        // The page and its script are only copied, so any text stands for them.
        writeFile(folder / "viewer/index.html", asBytes("lmc-viewer.js"));
        writeFile(folder / "viewer/lmc-viewer.js", asBytes("play()"));
        user.find<QAction>("export-web")->trigger();
        user.answerPath(folder / "site");
        const Bytes file = user.document().result()->file.value().bytes();
        const std::string encoded = QByteArray::fromStdString(std::string(asText(file))).toBase64().toStdString();
        QVERIFY(asText(readFile(folder / "site/lmc-atlas-0.js")).find(encoded) != std::string_view::npos);
        QVERIFY(asText(readFile(folder / "site/lmc-viewer.js")) == "play()");
        QVERIFY(user.find<widgets::Banner>()->message().contains("site/index.html"));
    }

    void changedFramesAreReadAgainAndTheViewStays() {
        const BakeFolder folder;
        Driver user({folder / "in"});
        user.type("precision", "33");
        user.press(Qt::Key_2);
        const QString before = user.figure("bytes");
        QSignalSpy reloads(&user.session(), &studio::Session::reloaded);
        io::writeImage(folder / "in/irradiance.0003.exr", randomImage(48, 40, PixelFormat::Rgba16F, 1));
        QVERIFY(reloads.wait(30000));
        user.settle();
        QVERIFY(user.figure("bytes") != before && user.session().hasUnsavedSettings());
        QCOMPARE(user.document().settings().text("precision"), "33");
        QVERIFY(user.find<widgets::SceneView>()->isVisible());

        writeFile(folder / "in/irradiance.0003.exr", asBytes("half a bake"));
        QTRY_VERIFY_WITH_TIMEOUT(user.find<widgets::Banner>()->message().contains("cannot be read"), 30000);
        QVERIFY(user.find<widgets::Banner>()->message().contains("irradiance.0003.exr"));
        QCOMPARE(user.figure("bytes"), "");
    }

    void systemsAreListedAndTimesCanBeEdited() {
        const ScratchFolder folder;
        for (const int system : {0, 1})
            for (const std::string& time : std::array<std::string, 2>{"Day", "Night"})
                io::writeImage(folder / time / ("Lightmap-" + std::to_string(system) + "_comp_light.exr"),
                               randomImage(8, 8, PixelFormat::Rgba16F, time.size()));
        Driver user({folder.path()});
        user.trigger("show-atlas");
        user.choose("systems", 1);
        QCOMPARE(user.session().name(), "Lightmap-1");
        user.trigger("frame-times");
        auto* table = user.find<QTableWidget>();
        table->item(1, 1)->setText("21h15");
        QTest::keyClick(table->window(), Qt::Key_Return);
        user.settle();
        QCOMPARE(user.document().settings().text("times"), "12:00:00,21h15");

        for (const QString day : {"23h", "22h"}) {
            user.trigger("frame-times");
            table = user.find<QTableWidget>();
            table->item(0, 1)->setText(day);
            QTest::keyClick(table->window(), Qt::Key_Return);
            user.settle();
            QCOMPARE(QString::fromStdString(user.document().settings().text("times")), day + ",21:15:00");
            QVERIFY(user.find<widgets::Banner>()->message().contains("in this order: Night, Day"));
        }
    }

    void theLanguageChangesInPlaceAndDocksAreKept() {
        const BakeFolder folder;
        Driver user({folder / "in"});
        user.type("precision", "33.5");
        user.find<QDockWidget>("details-dock")->close();
        user.trigger("language-sv");
        QCOMPARE(user.find<QAction>("quit")->text().remove('&'), "Avsluta");
        QCOMPARE(user.find<QDoubleSpinBox>("precision")->text(), "33,5 dB");
        QVERIFY(user.find<QDockWidget>("details-dock")->isHidden());
        user.trigger("reset-layout");
        QVERIFY(user.find<QDockWidget>("details-dock")->isVisible());
        user.trigger("language-de");
        LMC_FAILS_WITH("Datei ist leer", Container(memorySource({})));
        user.trigger("language-en");
    }

    void withoutOpenGlThereIsAMessageAndNoCrash() {
        const Outcome outcome =
            runProgram(QCoreApplication::applicationDirPath() + "/lmc-studio", {"-platform", "minimal"}, ".");
        QCOMPARE(outcome.status, 2);
        QVERIFY(outcome.err.contains("OpenGL 3.3"));
    }
};

LMC_TEST(WorkflowTest)
#include "workflow_test.moc"
