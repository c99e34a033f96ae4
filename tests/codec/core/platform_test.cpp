#include "codec/core/large_files.h"
#include "codec/core/platform.h"
#include "codec/core/text.h"
#include "tests/support/test.h"

#include <QScopeGuard>

using namespace lmc;
namespace fs = std::filesystem;

class PlatformTest : public QObject {
    Q_OBJECT

private slots:
    void aFileIsReplacedWhileItIsOpen() {
        const test::ScratchFolder folder;
        const fs::path path = folder / pathFromUtf8("Gräsö 光 map.lmc");
        writeFile(path, asBytes("old"));
        {
            const FileHandle reader = openForReading(path);
            writeFile(path, asBytes("newer"));
            QCOMPARE(readFile(path).size(), size_t(5));
            QCOMPARE(std::fgetc(reader.get()), 'o');
        }
        QCOMPARE(std::distance(fs::directory_iterator(folder.path()), {}), 1);
        QCOMPARE(fs::directory_iterator(folder.path())->path(), path);
    }

    void aScratchFileIsNewAndLeavesNothing() {
        const test::ScratchFolder folder;
        writeFile(folder / "taken", asBytes("kept"));
        QVERIFY(!FileHandle(platform::openScratchFile(folder / "taken")));
        QCOMPARE(readFile(folder / "taken").size(), size_t(4));
        FileHandle file(platform::openScratchFile(folder / "scratch"));
        QVERIFY(file && std::fputs("\n\x1a!", file.get()) >= 0 && platform::seekFile(file.get(), 2));
        QCOMPARE(std::fgetc(file.get()), '!');
        file.reset();
        QVERIFY(!fs::exists(folder / "scratch"));
    }

    void theTemporaryFolderCanBeChosen() {
        const test::ScratchFolder folder;
        const auto restore = qScopeGuard(
            [before = qgetenv("TMPDIR")] { before.isEmpty() ? qunsetenv("TMPDIR") : qputenv("TMPDIR", before); });
        qputenv("TMPDIR", QByteArray::fromStdString(toUtf8(folder / "chosen")));
        LMC_FAILS_WITH("TMPDIR", TemporaryFile(1));
        fs::create_directory(folder / "chosen");
        std::error_code failure;
        QCOMPARE(platform::temporaryFolder(failure), folder / "chosen");
        QVERIFY(!failure);
    }

    void aChangeIsSeenThoughItsTimeIsSetBack() {
        const test::ScratchFolder folder;
        writeFile(folder / "a", asBytes("1"));
        const auto written = fs::last_write_time(folder / "a");
        const int64_t before = platform::changeTime(folder / "a").value_or(INT64_MAX);
        QTest::qSleep(30);
        writeFile(folder / "a", asBytes("2"));
        fs::last_write_time(folder / "a", written);
        QVERIFY(platform::changeTime(folder / "a") > before && platform::changeTime(folder.path()) > before);
    }

    void numbersAreReadWhole() {
        QCOMPARE(parseNumber("+1.5e-3"), 0.0015);
        QCOMPARE(parseNumber("-.5"), -0.5);
        for (const char* text : {"", " 1", "1 ", "1,5", "0x10", "1e", "inf", "nan", "1e999", "."})
            QVERIFY2(!parseNumber(text), text);
    }
};

LMC_TEST(PlatformTest)
#include "platform_test.moc"
