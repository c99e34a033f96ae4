#include "app/studio/lightmap/view_state.h"
#include "app/studio/messages.h"
#include "tests/app/studio/bakes.h"
#include "widgets/banner.h"
#include "widgets/image_view.h"
#include "widgets/scene_view.h"

#include <QApplication>
#include <QDockWidget>
#include <QListWidget>
#include <QSlider>
#include <QTabBar>
#include <QTextBrowser>

using namespace lmc;
using namespace lmc::test;

class ShellTest : public QObject {
    Q_OBJECT

private slots:
    void theStartScreenOpensFoldersRecentFilesAndTheManual() {
        const BakeFolder folder;
        Driver user;
        user.settle();
        QVERIFY(user.find<QWidget>("drop-target")->isVisible() && !user.find<QDockWidget>("compression")->isVisible());
        user.click(user.find<QAbstractButton>("start-open-folder"), {8, 8});
        user.answerPath(folder / "in");
        QVERIFY(!user.find<QWidget>("start")->isVisible() && user.find<QDockWidget>("compression")->isVisible());

        user.press(Qt::CTRL | Qt::Key_W);
        QVERIFY(!user.session().document());
        auto* recent = user.find<QListWidget>("start-recent");
        user.click(recent->viewport(), recent->visualItemRect(recent->item(0)).center());
        QCOMPARE(user.session().name(), "in");
        user.press(Qt::Key_F1);
        QVERIFY(user.find<QTextBrowser>("manual-page")->toPlainText().startsWith("Guide for artists"));
        user.trigger("tutorial");
        const QTextDocument& lesson = *user.find<QTextBrowser>("manual-page")->document();
        QVERIFY(lesson.toPlainText().startsWith("From the sample"));
        QVERIFY(
            !lesson.resource(QTextDocument::ImageResource, QUrl("images/tutorial-open.png")).value<QImage>().isNull());
    }

    void theSmallSamplesOpenAsTheirKinds() {
        const ScratchFolder cache;
        const QByteArray before = qgetenv("XDG_CACHE_HOME");
        qputenv("XDG_CACHE_HOME", QByteArray::fromStdString(toUtf8(cache.path())));
        const auto restore = qScopeGuard([&] { qputenv("XDG_CACHE_HOME", before); });
        Driver user;
        for (const app::Kind* kind : app::allKinds())
            QVERIFY(user.find<QAbstractButton>("start-sample-" + QString::fromUtf8(kind->name())));
        for (const char* kind : {"etc1", "meshcolors"}) {
            user.trigger(QString("sample-") + kind);
            QVERIFY(user.document().kind().name() == kind && !user.figure("bytes").isEmpty());
        }
    }

    void messagesNameControlsAndAnExportSaysWhatComesNext() {
        const BakeFolder folder;
        Driver user;
        user.session().open({.input = folder / "in", .settings = {{"gamma", "2"}}});
        user.settle();
        const QString message = user.answerMessage(QMessageBox::Ok);
        QVERIFY2(!message.contains("--") && message.contains("Gamma", Qt::CaseInsensitive), qPrintable(message));
        QCOMPARE(studio::withControlsForFlags("a--times/b --unknown"), "a--times/b --unknown");

        user.open({folder / "in"});
        user.trigger("export");
        user.answerPath(folder / "a&b.lmc");
        const QString steps = user.find<widgets::Banner>()->message();
        QVERIFY2(steps.contains("Unity") && steps.contains("three.js") && steps.contains("a&amp;b.lmc"),
                 qPrintable(steps));
    }

    void arrowKeysWorkTheFocusedControlAndEveryTabStopShows() {
        const BakeFolder folder;
        Driver user({folder / "in"});
        user.press(Qt::Key_Right);
        const auto& state = *user.find<studio::ViewState>();
        const int frame = state.frame();
        QWindow* window = user.window().windowHandle();
        auto* slider = user.find<QSlider>();
        const int value = slider->value();
        slider->setFocus();
        QTest::keyClick(window, Qt::Key_Right);
        QVERIFY(slider->value() > value);
        QTabBar* tabs = user.find<QTabWidget>("details")->tabBar();
        tabs->setFocus();
        QTest::keyClick(window, Qt::Key_Right);
        QTest::keyClick(window, Qt::Key_Right);
        QVERIFY(tabs->currentIndex() == 2 && state.frame() == frame);
        user.settle();

        QSet<QWidget*> stops;
        for (QTest::keyClick(window, Qt::Key_Tab); !stops.contains(QApplication::focusWidget());
             QTest::keyClick(window, Qt::Key_Tab)) {
            QWidget* stop = QApplication::focusWidget();
            stops << stop;
            const QPoint edge = stop->mapTo(&user.window(), QPoint(stop->width() / 2, 1));
            const QColor ring = user.window().grab({edge, QSize(1, 1)}).toImage().pixelColor(0, 0);
            QVERIFY2(ring.blue() > ring.red() + 100, qPrintable(stop->metaObject()->className() + stop->objectName()));
        }
        QVERIFY(stops.size() > 10);
    }

    void aChangeOfLanguageKeepsTheResultAndTheView() {
        const BakeFolder folder;
        Driver user({folder / "in"});
        user.press(Qt::Key_K);
        user.scroll(user.find<widgets::ImageView>(), {100, 100}, 3);
        const double zoom = user.find<widgets::ImageView>()->zoom();
        user.find<studio::ViewState>()->select({10, 20});
        user.press(Qt::Key_2);
        user.choose("scene-mode", 3);
        const auto clip = user.find<studio::ViewState>()->result()->clip;
        user.trigger("language-de");
        const auto& state = *user.find<studio::ViewState>();
        QVERIFY(state.result()->clip == clip && !state.isPlaying() && state.texel() == QPoint(10, 20));
        QCOMPARE(state.result()->figures[0].field.label, "Dateigröße");
        QVERIFY(user.find<widgets::SceneView>()->isVisible() &&
                user.find<QComboBox>("scene-mode")->currentIndex() == 3);
        QVERIFY(user.find<QAction>("tree")->isChecked() && user.find<widgets::ImageView>()->zoom() == zoom);
        user.trigger("language-en");
    }

    void everyKeyActsOnTheViewInFront() {
        const BakeFolder folder;
        Driver user({folder / "in"});
        user.press(Qt::Key_2);
        using Mode = widgets::SceneView::Mode;
        for (const auto& [key, mode] : {std::pair(Qt::Key_H, Mode::Heat),
                                        {Qt::Key_K, Mode::LeafSize},
                                        {Qt::Key_K, Mode::Decoded},
                                        {Qt::Key_T, Mode::Original}}) {
            user.press(key);
            QCOMPARE(user.find<widgets::SceneView>()->mode(), mode);
        }
        user.press(Qt::Key_A);
        QVERIFY(!user.find<QAction>("adapt")->isChecked());
        user.press(Qt::Key_3);
        user.press(Qt::Key_M);
        for (const char* ofImages : {"heat", "tree", "follow", "mask"})
            QVERIFY2(!user.find<QAction>(ofImages)->isChecked(), ofImages);
        QCOMPARE(user.find<QComboBox>("layout")->currentIndex(), 0);
    }
};

LMC_TEST(ShellTest)
#include "shell_test.moc"
