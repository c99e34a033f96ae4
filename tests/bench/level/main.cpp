// The window on a level of 64 atlases. An argument stops it after that many have been encoded.
#include "app/studio/level/level_view.h"
#include "render/gl/gl.h"
#include "tests/app/driver/driver.h"
#include "tests/bench/bench.h"

#include <QApplication>
#include <QTableView>

using namespace lmc;
using namespace lmc::bench;
namespace fs = std::filesystem;

namespace {

constexpr int atlasCount = 64, bakeCount = 24;

/// Each atlas is links to arena's bakes, some hours on from the last. Nothing is shared between atlases, so they cost
/// what different ones would, but for the disk.
fs::path linkedLevel(const fs::path& arena) {
    const fs::path folder = fs::absolute(scratch("level"));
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

} // namespace

int main(int argc, char** argv) {
    QSurfaceFormat::setDefaultFormat(render::surfaceFormat());
    QApplication::setAttribute(Qt::AA_ShareOpenGLContexts);
    const QApplication application(argc, argv);
    heading("A level of 64 atlases of 1024x1024 and 24 bakes, in the window");
    const auto arena = sharedData("arena");
    if (arena.empty())
        return 0;
    const size_t wanted = std::clamp(argc > 1 ? QString(argv[1]).toInt() : atlasCount, 1, atlasCount);
    const fs::path folder = linkedLevel(arena);
    test::Driver user;
    user.settle();

    QElapsedTimer clock;
    QTimer heartbeat;
    qint64 longestPause = 0;
    QObject::connect(&heartbeat, &QTimer::timeout, [&] { longestPause = std::max(longestPause, clock.restart()); });
    clock.start();
    heartbeat.start(5);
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
    print("longest pause", double(longestPause), "ms", atMost(100));
}
