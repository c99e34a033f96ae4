#include "app/project/project.h"
#include "codec/bakes/sequence_writer.h"
#include "codec/core/files.h"
#include "codec/io/images/image_file.h"
#include "codec/io/tables/times_table.h"
#include "tests/support/command.h"
#include "tests/support/scenes.h"

#include <QJsonArray>
#include <QProcess>
#include <QStandardPaths>

using namespace lmc;
using test::runLmc;

/// With a sequence in `in`.
struct WorkFolder : test::ScratchFolder {
    WorkFolder() { bakes::writeSequence(test::movingLight({.frames = 12, .directions = 1}), *this / "in", Progress()); }
    QString text(const char* name) const { return QString::fromStdString(std::string(asText(readFile(*this / name)))); }
};

static QStringList resultsOf(const test::Outcome& outcome) {
    QStringList results;
    for (const auto& row : outcome.json()["systems"].toArray())
        results << row.toObject()["name"].toString() + " " + row.toObject()["result"].toString();
    return results;
}

class CommandsTest : public QObject {
    Q_OBJECT

private slots:
    void aSampleGoesThroughEveryCommand() {
        const test::ScratchFolder folder;
        QCOMPARE(runLmc(folder, "sample lightmaps -o day --size 32 --frames 6").status, 0);
        QCOMPARE(runLmc(folder, "encode day -o day.lmc").status, 0);
        const QJsonObject info = runLmc(folder, "info day.lmc --json").json();
        QCOMPARE(info["method"].toString(), "compact");
        QCOMPARE(info["layers"].toArray().size(), 5);
        QCOMPARE(info["bytes"].toDouble(), double(fileSize(folder / "day.lmc")));
        const QJsonObject compared = runLmc(folder, "compare day day.lmc --json").json();
        QVERIFY(compared["min_snr"].toDouble() >= 40 && compared["max_error_percent"].toDouble() <= 20);
        for (const QString format : {"exr", "ktx2", "dds"}) {
            QCOMPARE(runLmc(folder, "decode day.lmc --format " + format + " -o " + format).status, 0);
            QVERIFY(runLmc(folder, "compare " + format + " day.lmc --json").json()["min_snr"].isNull());
        }
        QCOMPARE(runLmc(folder, "decode day.lmc --time 08:00 -o eight.exr").status, 0);
        QVERIFY(io::readImage(folder / "eight.exr").image == io::readImage(folder / "exr/irradiance.0002.exr").image);
    }

    void gatesAndTargetsExitWith1() {
        const WorkFolder folder;
        QCOMPARE(runLmc(folder, "encode in -o a.lmc --snr 33").status, 0);
        QCOMPARE(runLmc(folder, "compare in a.lmc --min-snr 33").status, 0);
        QCOMPARE(runLmc(folder, "compare in a.lmc --min-snr 39").status, 1);
        const Bytes before = readFile(folder / "a.lmc");
        const test::Outcome missed = runLmc(folder, "encode in -o a.lmc --size 60");
        QCOMPARE(missed.status, 1);
        QVERIFY(missed.err.contains("smallest file found"));
        QVERIFY(readFile(folder / "a.lmc") == before);
    }

    void badUsageAndBadInputExitWith2_data() {
        QTest::addColumn<QString>("words");
        QTest::addColumn<QString>("message");
        QTest::newRow("no command") << ""
                                    << "subcommand";
        QTest::newRow("no output") << "encode in"
                                   << "-o";
        QTest::newRow("range") << "encode in -o a.lmc --tau-s -3"
                               << "tau-s is -3";
        QTest::newRow("missing") << "encode nowhere -o a.lmc"
                                 << "nowhere: cannot be read";
        QTest::newRow("over an input") << "encode in -o in/irradiance.0003.exr"
                                       << "would be overwritten";
        QTest::newRow("not an lmc") << "info in/irradiance.0000.exr"
                                    << "not an .lmc";
        QTest::newRow("unwritable") << "encode in --tau-t 0 -o in/irradiance.0000.exr/a.lmc"
                                    << "cannot be written";
    }
    void badUsageAndBadInputExitWith2() {
        QFETCH(QString, words);
        QFETCH(QString, message);
        const test::Outcome outcome = runLmc(WorkFolder(), words);
        QCOMPARE(outcome.status, 2);
        QVERIFY2(outcome.err.contains(message), qPrintable(outcome.err));
    }

    void bakesAreNotOverwrittenButDecodedFramesAre() {
        const WorkFolder folder;
        QCOMPARE(runLmc(folder, "encode in -o all.lmc").status, 0);
        QCOMPARE(runLmc(folder, "encode in/irradiance.0000.exr --single -o one.lmc").status, 0);
        QCOMPARE(runLmc(folder, "encode in/irradiance.0000.exr --single -o in/irradiance.0001.exr").status, 2);
        QCOMPARE(runLmc(folder, "decode all.lmc --time 06:00 -o out").status, 0);
        const test::Outcome again = runLmc(folder, "decode one.lmc -o out");
        QVERIFY(again.status == 0 && again.err.contains("direction.0000.png: this layer is left"));

        Bytes baked = readFile(folder / "out/irradiance.0000.exr");
        constexpr std::string_view compression("compression\0compression\0\1\0\0\0", 28);
        constexpr uint8_t piz = 4;
        baked[asText(baked).find(compression) + compression.size()] = piz;
        writeFile(folder / "out/irradiance.0000.exr", baked);
        QVERIFY(runLmc(folder, "decode one.lmc -o out").err.contains("another program wrote"));
        QCOMPARE(runLmc(folder, "decode one.lmc --time 06:00 -o out/irradiance.0000.exr").status, 2);
        QVERIFY(readFile(folder / "out/irradiance.0000.exr") == baked);
    }

    void anInterruptionLeavesOnlyWholeFiles() {
#ifdef Q_OS_WIN
        QSKIP("Windows cannot ask a console program to end");
#endif
        const test::ScratchFolder folder;
        writeFile(folder / "a.lmc",
                  test::encodeWith(test::movingLight({8, 8, 3000}), {{"method", "classic"}}).file.bytes());
        QProcess decoding;
        decoding.setWorkingDirectory(QDir(folder.path()).path());
        decoding.start(test::lmcProgram(), {"decode", "a.lmc", "-o", "out"});
        QTRY_VERIFY(std::filesystem::exists(folder / "out/irradiance.0001.exr"));
        decoding.terminate();
        decoding.waitForFinished(-1);
        for (const auto& entry : std::filesystem::directory_iterator(folder / "out"))
            QVERIFY(entry.path().extension() == ".exr" || entry.path().filename() == ".lmc-written");
    }

    void aTableOfTimesIsAnInputToo() {
        const WorkFolder folder;
        writeFile(folder / "day.csv", io::encodeTimes(lightmap::Timeline::even(12)));
        QCOMPARE(runLmc(folder, "encode in -o a.lmc --times day.csv").status, 0);
        QVERIFY(runLmc(folder, "compare in a.lmc --times day.csv --csv day.csv").err.contains("would be overwritten"));
    }

    void aScannedTableIsEditedAndKeptWithoutFlags() {
        const test::ScratchFolder folder;
        const lightmap::Sequence day = test::movingLight({.frames = 4});
        for (size_t frame = 0; frame < 4; ++frame)
            io::writeImage(folder / "in" / (frame % 2 ? "b" : "a") / (frame < 2 ? "lm_0.exr" : "lm_1.exr"),
                           day.layers[0].frames[frame]);
        const test::Outcome refused = runLmc(folder, "scan in");
        QVERIFY(refused.status == 2 && refused.err.contains("--pattern '{time}/{system}.exr'"));
        const QString pattern = " --pattern {time}/{system}.exr";
        const QJsonObject row = runLmc(folder, "scan in --json" + pattern).json()["images"][3].toObject();
        QCOMPARE(row["file"].toString() + row["system"].toString() + row["time"].toString(), "b/lm_1.exrlm_112:00");
        const QString table = runLmc(folder, "scan in --csv" + pattern).out.replace("12:00", "21:10");
        writeFile(folder / "edited.csv", asBytes(table.toStdString()));
        writeFile(
            folder / "p/level.lmcproj",
            asBytes(
                R"({"version": 1, "systems": [{"input": "../in", "output": "../out/", "settings": {"table": "../edited.csv"}}]})"));
        QCOMPARE(runLmc(folder, "encode p/level.lmcproj").status, 0);
        std::filesystem::remove(folder / "edited.csv");
        QCOMPARE(runLmc(folder, "compare in out/ --min-snr 35").status, 0);
        std::filesystem::rename(folder / "out/lm_1.lmc", folder / "x.lmc");
        QCOMPARE(runLmc(folder, "compare in x.lmc --min-snr 35 --json").json()["per_frame"][1]["time"].toString(),
                 "21:10:00");
        QCOMPARE(runLmc(folder, "decode x.lmc --layout original -o back").status, 0);
        QCOMPARE(runLmc(folder, "compare back x.lmc --min-snr 60").status, 0);
        QVERIFY(runLmc(folder, "decode x.lmc --layout original -o in").err.contains("would be overwritten"));
    }

    void aReplacedFileKeepsItsPermissions() {
        const test::ScratchFolder folder;
        writeFile(folder / "a", {});
        std::filesystem::permissions(folder / "a", std::filesystem::perms::owner_all);
        const auto before = std::filesystem::status(folder / "a").permissions();
        writeFile(folder / "a", asBytes("new"));
        QVERIFY(std::filesystem::status(folder / "a").permissions() == before);
    }

    void aFullDiskLeavesTheEarlierFile() {
        if (QStandardPaths::findExecutable("sh").isEmpty())
            QSKIP("This test needs a POSIX shell");
        const WorkFolder folder;
        writeFile(folder / "out/a.lmc", asBytes("earlier"));
        const test::Outcome outcome = test::runProgram(
            "sh", {"-c", "ulimit -f 8; exec \"$0\" encode in --tau-t 0 -o out/a.lmc", test::lmcProgram()},
            folder.path());
        QCOMPARE(outcome.status, 2);
        QCOMPARE(folder.text("out/a.lmc"), "earlier");
        QCOMPARE(QDir(folder / "out").entryList(QDir::Files | QDir::Hidden).size(), 1);
    }

    void namesStayTextInReports() {
        const test::ScratchFolder folder;
        const lightmap::Sequence sequence = test::movingLight({.frames = 2});
        for (size_t frame = 0; frame < 2; ++frame)
            io::writeImage(folder / "a&b" / ("=sum" + std::to_string(frame) + ".exr"),
                           sequence.layers[0].frames[frame]);
        QCOMPARE(runLmc(folder, "encode a&b -o a.lmc").status, 0);
        QCOMPARE(runLmc(folder, "compare a&b a.lmc --csv a.csv --report a.html --min-snr 80").status, 1);
        const std::string csv(asText(readFile(folder / "a.csv"))), html(asText(readFile(folder / "a.html")));
        QVERIFY(csv.starts_with("frame,time,file,rmse,snr,ssim,max_error_percent,local_snr\n0,00:00:00,'=sum0.exr,"));
        for (const char* part : {"a&#38;b", "Failed", "SSIM", "data:image/png;base64,iVBOR"})
            QVERIFY2(html.find(part) != std::string::npos, part);
    }

    void aBatchSkipsGoesOnAndReports() {
        const WorkFolder folder;
        std::filesystem::copy_file(test::sourcePath("tests/app/cli/fixtures/v1.lmcproj"), folder / "level.lmcproj");
        const test::Outcome first = runLmc(folder, "batch level.lmcproj --json");
        QCOMPARE(first.status, 2);
        QCOMPARE(resultsOf(first), (QStringList{"missing failed", "first encoded", "second encoded"}));
        QVERIFY(runLmc(folder, "compare level.lmcproj out/second.lmc --json").json()["min_snr"].isNull());
        writeFile(folder / "out/second.lmc", asBytes("spoilt"));
        QCOMPARE(resultsOf(runLmc(folder, "batch level.lmcproj --json")).mid(1),
                 (QStringList{"first up to date", "second encoded"}));
        io::writeImage(folder / "in/irradiance.0001.exr", Image(48, 40, PixelFormat::Rgba16F));
        const test::Outcome one = runLmc(folder, "batch level.lmcproj --only first --json");
        QCOMPARE(one.status, 0);
        QCOMPARE(resultsOf(one), QStringList{"first encoded"});
        QCOMPARE(runLmc(folder, "batch level.lmcproj --list").out, "missing\nfirst\nsecond\n");
        QCOMPARE(runLmc(folder, "batch level.lmcproj --only missing").status, 2);
    }

    void projectsMoveWithTheirFolderAndRefuseWhatTheyDoNotKnow() {
        const test::ScratchFolder folder;
        app::writeProject(folder / "old/a.lmcproj",
                          {{{"snr", "40"}}, {{folder / "old/bakes", {}, {{"mesh", toUtf8(folder / "level.obj")}}}}});
        std::filesystem::rename(folder / "old", folder / "new");
        const app::Project project = app::readProject(folder / "new/a.lmcproj");
        QCOMPARE(project.entries[0].input, folder / "new/bakes");
        QCOMPARE(project.settingsOf(project.entries[0]),
                 (Settings{{"snr", "40"}, {"mesh", toUtf8(folder / "level.obj")}}));
        LMC_FAILS_WITH("newer", app::decodeProject(asBytes("{\"version\": 4}"), {}));
        LMC_FAILS_WITH("\"system\" is unknown", app::decodeProject(asBytes("{\"version\": 1, \"system\": []}"), {}));
        LMC_FAILS_WITH("line 2", app::decodeProject(asBytes("{\n\"version\" 1}"), {}));
    }

    void eachUnitySystemGetsAFile() {
        LMC_NEEDS_SHARED("unity-day-night");
        const test::ScratchFolder folder;
        const QString input = '"' + QString::fromStdString(toUtf8(test::sharedData("unity-day-night"))) + '"';
        QVERIFY(runLmc(folder, "encode " + input + " -o a.lmc").err.contains("several lighting systems"));
        QCOMPARE(runLmc(folder, "encode " + input + " --tau-t 0 -o out/").status, 0);
        QCOMPARE(runLmc(folder, "compare " + input + " out/Lightmap-1.lmc --min-snr 99").status, 0);
        QVERIFY(std::filesystem::exists(folder / "out/Lightmap-0.lmc"));
    }
};

LMC_TEST(CommandsTest)
#include "commands_test.moc"
