#include "app/studio/language.h"
#include "app/studio/studio.h"
#include "codec/core/platform.h"
#include "render/gl/gl.h"

#include <QApplication>
#include <QDir>
#include <QFontDatabase>
#include <QMessageBox>

#include <iostream>

using namespace lmc;

/// Qt aborts after a fatal message, such as that there is no display. That would look like a crash.
static void printQtMessage(QtMsgType type, const QMessageLogContext&, const QString& message) {
    std::cerr << message.toStdString() << '\n';
    if (type == QtFatalMsg) {
        std::cerr << "lmc-studio cannot open its window. The command line, lmc, needs no display.\n";
        std::_Exit(2);
    }
}

/// The download for Linux brings a font for a system that has none.
static void addSpareFonts() {
    for (const QFileInfo& file : QDir(platform::installedData("lmc-studio/fonts")).entryInfoList(QDir::Files))
        QFontDatabase::addApplicationFont(file.filePath());
}

int main(int argc, char** argv) {
    platform::prepareConsole();
    for (const std::string& argument : platform::utf8Arguments(argc, argv)) {
        if (argument == "--help" || argument == "-h" || argument == "--version") {
            std::cout << (argument == "--version"
                              ? LMC_VERSION "\n"
                              : "lmc-studio [INPUT | FILE.lmc | PROJECT] [[EARLIER] FILE.lmc | FOLDER]\n"
                                "The last argument is compared with the first, and with the earlier build.\n");
            return 0;
        }
    }
    platform::failWritesInsteadOfSignalling();
    platform::reuseFreedMemory();
    qInstallMessageHandler(printQtMessage);
    QSurfaceFormat::setDefaultFormat(render::surfaceFormat());
    QApplication::setAttribute(Qt::AA_ShareOpenGLContexts);
    QApplication application(argc, argv);
    QApplication::setOrganizationName("lmc-studio");
    QApplication::setApplicationName("lmc-studio");
    QApplication::setDesktopFileName("lmc-studio");
    addSpareFonts();

    if (!render::hasOpenGl()) {
        studio::installLanguage();
        const QString message =
            QApplication::translate("main", "LMC Studio needs OpenGL 3.3, which this computer does not offer. "
                                            "Update the graphics driver, or use the command line, lmc.");
        std::cerr << message.toStdString() << '\n';
        if (QApplication::platformName() != "offscreen" && QApplication::platformName() != "minimal")
            QMessageBox::critical(nullptr, "LMC Studio", message);
        return 2;
    }
    studio::Studio studio;
    if (const QStringList paths = QApplication::arguments().mid(1); !paths.isEmpty())
        studio.window().openPaths(paths);
    return QApplication::exec();
}
