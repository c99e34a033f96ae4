#include "app/studio/lightmap/view_state.h"
#include "render/gl/gl.h"
#include "tests/app/driver/driver.h"
#include "tests/bench/bench.h"
#include "widgets/image_view.h"
#include "widgets/scene_view.h"
#include "widgets/voxel_view.h"

#include <QApplication>
#include <QDockWidget>
#include <QSlider>
#include <QStandardPaths>
#include <QTest>

using namespace lmc;
using namespace lmc::bench;

namespace {

/// The longest time for which the event loop did not turn.
double longestStall(test::Driver& user, const std::function<void()>& action) {
    QElapsedTimer clock;
    QTimer heartbeat;
    qint64 longest = 0;
    QObject::connect(&heartbeat, &QTimer::timeout, [&] { longest = std::max(longest, clock.restart()); });
    clock.start();
    heartbeat.start(1);
    action();
    user.settle();
    return double(longest);
}

double framesPerSecond(QOpenGLWidget* view, const std::function<void()>& action) {
    int frames = 0;
    const QObject counter;
    QObject::connect(view, &QOpenGLWidget::frameSwapped, &counter, [&] { ++frames; });
    const double seconds = secondsOf(action);
    return frames / seconds;
}

void runLoopFor(int milliseconds) {
    QEventLoop loop;
    QTimer::singleShot(milliseconds, &loop, &QEventLoop::quit);
    loop.exec();
}

double millisecondsToPicture(test::Driver& user, const QString& setting, const QString& value) {
    const auto before = user.document().shown();
    const double seconds = secondsOf([&] {
        user.type(setting, value);
        while (user.document().shown() == before)
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        user.find<widgets::ImageView>()->repaint();
    });
    user.settle();
    return 1e3 * seconds;
}

/// The slowest of some moves of Space and Time.
void benchSliders(test::Driver& user, double mostSeconds) {
    double picture = 0, figures = 0;
    for (const auto& [name, value] :
         {std::pair("space-error", "8"), {"space-error", "5.2"}, {"time-error", "3"}, {"time-error", "40"}})
        picture = std::max(picture, millisecondsToPicture(user, name, value));
    for (const auto& [name, value] : {std::pair("space-error", "5"), {"time-error", "1.2"}, {"space-error", "4.5"}}) {
        figures = std::max(figures, secondsOf([&user, setting = name, text = value] {
                               user.type(setting, text);
                               while (!user.document().isCurrent())
                                   QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
                           }));
        user.settle();
    }
    print("from a slider to a new picture on screen", picture, "ms", atMost(100));
    print("from a slider to the final figures", figures, "s", atMost(mostSeconds));
}

/// Goes through every view and tool on a real level.
void benchPauses(test::Driver& user, const std::filesystem::path& arena) {
    heading("The window's longest pauses on arena");
    const auto pause = [&](const std::string& name, const std::function<void()>& action) {
        print(name, longestStall(user, action), "ms", atMost(100));
    };
    const auto dragAcross = [&](QWidget* view) {
        user.drag(view, view->rect().center(), view->rect().center() + QPoint(90, 30));
    };
    const auto dragSlider = [&] {
        const QList<QSlider*> sliders = user.find<QDockWidget>("compression")->findChildren<QSlider*>();
        QSlider* first = *std::ranges::find_if(
            sliders, [](const QSlider* slider) { return slider->isVisible() && slider->isEnabled(); });
        user.drag(first, first->rect().center(), first->rect().center() + QPoint(30, 0));
    };
    pause("opening", [&] { user.session().open({.input = arena}); });
    benchSliders(user, 3);
    pause("a slider", dragSlider);
    pause("undo", [&] { user.trigger("undo"); });
    pause("the detail tabs", [&] {
        user.find<studio::ViewState>()->select({200, 800});
        for (const char* tab : {"Worst spots", "Objects", "Texel", "Leaves", "Histogram", "Analysis", "Quality"})
            user.showDetails(tab);
    });
    pause("playing", [&] {
        user.find<studio::ViewState>()->setPlaying(true);
        runLoopFor(2000);
        user.find<studio::ViewState>()->setPlaying(false);
    });
    pause("the scene", [&] {
        user.trigger("show-scene");
        dragAcross(user.find<widgets::SceneView>());
    });
    pause("cost on the surfaces", [&] { user.choose("scene-mode", int(widgets::SceneView::Mode::Cost)); });
    pause("painting importance", [&] {
        user.trigger("mark");
        dragAcross(user.find<widgets::SceneView>());
        user.trigger("mark");
    });
    pause("the voxels", [&] {
        user.trigger("show-voxels");
        dragAcross(user.find<widgets::VoxelView>());
    });
    pause("a slider, in the voxels", dragSlider);
    pause("BC6H", [&] {
        user.trigger("show-images");
        user.choose("game-format", 1);
        runLoopFor(2000);
        user.choose("game-format", 0);
    });
    pause("exporting", [&] { user.session().exportFile(scratch("window.lmc")); });
    pause("closing", [&] { user.session().close(); });
}

} // namespace

int main(int argc, char** argv) {
    QSurfaceFormat::setDefaultFormat(render::surfaceFormat());
    QApplication::setAttribute(Qt::AA_ShareOpenGLContexts);
    const QApplication application(argc, argv);
    heading("The window at 1366x740");
    // The sample is baked anew, but the driver keeps its compiled shaders, as it does for a user.
    qputenv("MESA_SHADER_CACHE_DIR",
            QStandardPaths::writableLocation(QStandardPaths::GenericCacheLocation).toLocal8Bit());
    const QTemporaryDir cache;
    qputenv("XDG_CACHE_HOME", cache.path().toLocal8Bit());
    test::Driver user;
    if (argc > 1 && argv[1] == std::string_view("arena")) {
        if (const auto arena = sharedData("arena"); !arena.empty())
            benchPauses(user, arena);
        return 0;
    }
    print("first start until the sample shows", secondsOf([&] {
              user.find<QAction>("sample-lightmaps")->trigger();
              while (!user.session().document())
                  QTest::qWait(10);
          }),
          "s", atMost(10));
    user.settle();
    const auto courtyard = sharedData("courtyard");
    if (courtyard.empty())
        return 0;

    const auto stall = [&](const std::string& name, const std::function<void()>& action) {
        print("longest stall: " + name, longestStall(user, action), "ms", atMost(100));
    };
    stall("opening courtyard", [&] { user.open({courtyard}); });
    user.trigger("play");
    print("playback of all three images", framesPerSecond(user.find<widgets::ImageView>(), [] { runLoopFor(4000); }),
          "fps", atLeast(30));
    user.trigger("play");
    benchSliders(user, 1.5);
    stall("a slider", [&] { user.type("time-error", "0"); });
    stall("exporting", [&] { user.session().exportFile(scratch("window.lmc")); });
    stall("a report", [&] { user.session().writeReport(scratch("window.html")); });
    stall("the detail tabs", [&] {
        user.find<studio::ViewState>()->select({60, 200});
        for (const char* tab : {"Worst spots", "Texel", "Leaves", "Histogram", "Analysis", "Quality"})
            user.showDetails(tab);
    });
    stall("the scene", [&] { user.trigger("show-scene"); });
    stall("the voxel boxes", [&] { user.trigger("show-voxels"); });
    auto* voxels = user.find<widgets::VoxelView>();
    const size_t boxes = user.find<studio::ViewState>()->decodedFootage().track().keyCount();
    print("orbiting " + std::to_string(boxes) + " boxes",
          framesPerSecond(voxels,
                          [&] {
                              QTest::mousePress(voxels, Qt::LeftButton);
                              for (int step = 0; step < 60; ++step) {
                                  QTest::mouseMove(voxels, voxels->rect().center() + QPoint(5 * step, 0));
                                  QCoreApplication::processEvents();
                              }
                              QTest::mouseRelease(voxels, Qt::LeftButton);
                          }),
          "fps");
    user.trigger("show-images");
    user.choose("method", 1);
    print("classic: a new picture on screen after τt", millisecondsToPicture(user, "tau-t", "0.02"), "ms", atMost(100));
    print("classic: a new picture on screen after τs", millisecondsToPicture(user, "tau-s", "0.02"), "ms", atMost(300));
    if (const auto arena = sharedData("arena"); !arena.empty())
        benchPauses(user, arena);
}
