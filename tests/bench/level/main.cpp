// The window on a level of 64 atlases, and on one large atlas. An argument stops the level after that many atlases.
#include "app/studio/level/level_view.h"
#include "codec/compute/parallel.h"
#include "codec/io/images/image_file.h"
#include "render/gl/gl.h"
#include "tests/app/driver/driver.h"
#include "tests/bench/bench.h"

#include <QApplication>
#include <QTableView>
#include <QWheelEvent>

using namespace lmc;
using namespace lmc::bench;
namespace fs = std::filesystem;

namespace {

constexpr int atlasCount = 64, bakeCount = 24;

/// Each atlas is links to arena's bakes, some hours on from the last. Nothing is shared between atlases, so they cost
/// what different ones would, but for the disk.
fs::path linkedLevel(const fs::path& arena) {
    fs::path folder = fs::absolute(scratch("level"));
    fs::remove_all(folder);
    for (int hour = 0; hour < bakeCount; ++hour) {
        const fs::path time = folder / QString::asprintf("%02dh00", hour).toStdString();
        fs::create_directories(time);
        for (int atlas = 0; atlas < atlasCount; ++atlas)
            fs::create_symlink(fs::absolute(arena) /
                                   QString::asprintf("irradiance.%04d.exr", (hour + atlas) % bakeCount).toStdString(),
                               time / ("Lightmap-" + std::to_string(atlas) + "_comp_light.exr"));
    }
    return folder;
}

void runLoopUntil(const std::function<bool()>& done) {
    while (!done())
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
}

/// The longest time for which the event loop did not turn.
class PauseMeter {
public:
    PauseMeter() {
        QObject::connect(&m_heartbeat, &QTimer::timeout,
                         [this] { m_longest = std::max(m_longest, m_clock.restart()); });
        m_clock.start();
        m_heartbeat.start(5);
    }
    double longest() const { return double(m_longest); }

private:
    QElapsedTimer m_clock;
    QTimer m_heartbeat;
    qint64 m_longest = 0;
};

/// Arena four times over, each copy at another hour. It is kept for the next run.
fs::path largeAtlas(const fs::path& arena) {
    fs::path folder = fs::absolute(scratch("large"));
    const auto nameOf = [](size_t frame) {
        return QString::asprintf("irradiance.%04d.exr", int(frame % bakeCount)).toStdString();
    };
    parallelFor(bakeCount, [&](size_t frame) {
        if (fs::exists(folder / nameOf(frame)))
            return;
        Image large;
        for (int copy = 0; copy < 4; ++copy) {
            const Image tile = io::readImage(arena / nameOf(frame + size_t(copy))).image;
            if (large.empty())
                large = Image(2 * tile.width(), 2 * tile.height(), tile.format());
            for (int y = 0; y < tile.height(); ++y)
                std::copy_n(tile.at(0, y), tile.rowBytes(),
                            large.at(copy % 2 * tile.width(), copy / 2 * tile.height() + y));
        }
        io::writeImage(folder / nameOf(frame), large);
    });
    return folder;
}

void benchLargeAtlas(const fs::path& arena) {
    heading("An atlas of 2048x2048 and 24 bakes, in the window");
    fs::path folder = largeAtlas(arena);
    test::Driver user;
    user.settle();
    PauseMeter pauses;
    const auto waitForPicture = [&] {
        auto* view = user.find<widgets::ImageView>();
        view->repaint();
        runLoopUntil([&] { return !view->isSettingUp(); });
    };
    print("opening to a bake on screen", secondsOf([&] {
              user.window().openPaths({QString::fromStdString(toUtf8(folder))});
              const auto* placeholder = user.find<studio::Placeholder>();
              runLoopUntil([&] { return !placeholder->pixmap().isNull() || !user.session().isOpening(); });
          }),
          "s", atMost(1));
    print("from there to the whole day in the views", secondsOf([&] {
              runLoopUntil([&] { return !user.session().isOpening(); });
              if (!user.session().document())
                  throw Error("the atlas was not opened");
              if (auto* play = user.find<QAction>("play"); play->isChecked())
                  play->trigger();
              waitForPicture();
          }),
          "s");
    print("from there to the decoded view", secondsOf([&] {
              runLoopUntil([&] { return user.document().shown() != nullptr; });
              waitForPicture();
          }),
          "s", atMost(4));
    print("longest pause in opening", pauses.longest(), "ms", atMost(100));

    auto* view = user.find<widgets::ImageView>();
    const QPoint middle = view->positionOf({512, 1500}, widgets::ImageView::Content::Decoded).toPoint();
    while (view->visibleTexels().area() > size_t(560) * 560) {
        QWheelEvent zoom(middle, view->mapToGlobal(middle), {}, {0, 30}, {}, {}, Qt::NoScrollPhase, false);
        QCoreApplication::sendEvent(view, &zoom);
    }
    waitForPicture();
    PauseMeter sliderPauses;
    int localSnr = 26;
    const double seconds = medianSecondsOf(5, [&] {
        const auto before = user.document().shown();
        user.type("local-snr", QString::number(++localSnr));
        runLoopUntil([&] { return user.document().shown() != before; });
        waitForPicture();
    });
    print("a slider to a new picture of " + std::to_string(view->visibleTexels().width) + "x" +
              std::to_string(view->visibleTexels().height) + " texels",
          1e3 * seconds, "ms", atMost(150));
    print("longest pause in that", sliderPauses.longest(), "ms", atMost(100));
}

void benchLevel(const fs::path& arena, size_t wanted) {
    heading("A level of 64 atlases of 1024x1024 and 24 bakes, in the window");
    fs::path folder = linkedLevel(arena);
    test::Driver user;
    user.settle();

    PauseMeter pauses;
    print("opening to its list", secondsOf([&] {
              user.window().openPaths({QString::fromStdString(toUtf8(folder))});
              runLoopUntil([&] { return user.session().level() || !user.session().isOpening(); });
              user.window().repaint();
          }),
          "s", atMost(2));
    const studio::LevelDocument* level = user.session().level();
    if (!level || user.find<QTableView>("atlases")->model()->rowCount() != atlasCount)
        throw Error("the level was not listed");

    const double seconds = secondsOf(
        [&] { runLoopUntil([&] { return level->state(wanted - 1) >= studio::LevelDocument::State::Ready; }); });
    for (size_t atlas = 0; atlas < wanted; ++atlas)
        if (!level->isCurrent(atlas))
            throw Error(level->trouble(atlas));
    const std::string encoding = "encoding " + std::to_string(wanted) + " of them";
    print(encoding, seconds, "s");
    print("peak memory, " + encoding, peakMemory() / 1e6, "MB", atMost(2000));
    print("longest pause", pauses.longest(), "ms", atMost(100));
}

} // namespace

int main(int argc, char** argv) {
    QSurfaceFormat::setDefaultFormat(render::surfaceFormat());
    QApplication::setAttribute(Qt::AA_ShareOpenGLContexts);
    const QApplication application(argc, argv);
    const auto arena = sharedData("arena");
    if (arena.empty())
        return 0;
    if (const int atlases = std::min(argc > 1 ? QString(argv[1]).toInt() : atlasCount, atlasCount); atlases > 0)
        benchLevel(arena, size_t(atlases));
    benchLargeAtlas(arena);
}
