#include "app/project/project.h"
#include "app/report/time_left.h"
#include "codec/core/files.h"
#include "codec/io/images/image_file.h"
#include "tests/support/command.h"
#include "tests/support/levels.h"

#include <QImage>
#include <QJsonArray>
#include <QJsonDocument>
#include <QRegularExpression>

using namespace lmc;
using test::runLmc;

namespace {

struct LevelFolder : test::ScratchFolder {
    LevelFolder() { test::writeLevel(*this / "bakes"); }
    QString text(const char* name) const { return QString::fromStdString(std::string(asText(readFile(*this / name)))); }
    QJsonObject manifest() const { return QJsonDocument::fromJson(text("out/lmc-manifest.json").toUtf8()).object(); }
};

QStringList columnOf(const QJsonObject& json, const char* table, const char* key) {
    QStringList cells;
    for (const auto& row : json[table].toArray())
        cells << row.toObject()[key].toVariant().toString();
    return cells;
}

} // namespace

class LevelTest : public QObject {
    Q_OBJECT

private slots:
    void aManifestListsWhatWasWrittenAndOnlyAChangedAtlasIsRedone() {
        const LevelFolder folder;
        QCOMPARE(runLmc(folder, "batch bakes -o out/ --only Lightmap-1").status, 0);
        QCOMPARE(folder.manifest()["missing"].toArray(), (QJsonArray{"Lightmap-0", "Lightmap-2"}));
        QCOMPARE(columnOf(runLmc(folder, "batch bakes -o out/ --json").json(), "systems", "result"),
                 (QStringList{"encoded", "up to date", "encoded"}));

        test::rebakeAtlas(folder / "bakes", 2, 77);
        writeFile(folder / "bakes/scene.obj", asBytes("# another mesh"));
        QCOMPARE(columnOf(runLmc(folder, "batch bakes -o out/ --json").json(), "systems", "result"),
                 (QStringList{"up to date", "up to date", "encoded"}));
        const QJsonObject manifest = folder.manifest(), last = manifest["atlases"][2].toObject();
        QCOMPARE(columnOf(manifest, "atlases", "index"), (QStringList{"0", "1", "2"}));
        QCOMPARE(last["file"].toString(), "Lightmap-2.lmc");
        QCOMPARE(last["system"].toString(), "Lightmap-2");
        QCOMPARE(last["bytes"].toDouble(), double(fileSize(folder / "out/Lightmap-2.lmc")));
        QCOMPARE(last["width"].toInt(), 64);
        QCOMPARE(columnOf(last, "layers", "name"), QStringList{"irradiance"});
        QVERIFY(manifest["missing"].toArray().isEmpty());
    }

    void aLevelIsComparedWithOneStatusAndOneListOfSpots() {
        const LevelFolder folder;
        QCOMPARE(runLmc(folder, "encode bakes -o out/").status, 0);
        QCOMPARE(runLmc(folder, "compare bakes out/ --min-snr 40").status, 0);
        QCOMPARE(runLmc(folder, "encode bakes --system Lightmap-1 --snr 22 -o out/").status, 0);
        std::filesystem::copy_file(folder / "out/Lightmap-0.lmc", folder / "out/old.lmc");
        const test::Outcome poor = runLmc(folder, "compare bakes out --min-snr 40 --json --report all.csv");
        QCOMPARE(poor.status, 1);
        QCOMPARE(columnOf(poor.json(), "systems", "result"), (QStringList{"passed", "failed", "passed"}));
        QCOMPARE(poor.json()["worst_atlas"].toString(), "Lightmap-1");
        QCOMPARE(columnOf(poor.json(), "worst_spots", "atlas")[0], "Lightmap-1");
        QCOMPARE(poor.json()["worst_spots"][0]["visibility"].toDouble(), poor.json()["max_visibility"].toDouble());
        QVERIFY(columnOf(poor.json(), "worst_spots", "local_snr")
                    .contains(poor.json()["min_local_snr"].toVariant().toString()));
        QVERIFY(columnOf(poor.json(), "worst_spots", "error_percent")
                    .contains(poor.json()["max_error_percent"].toVariant().toString()));
        QCOMPARE(runLmc(folder, "compare bakes out --min-local-snr 26").status, 1);
        QVERIFY(poor.err.contains("old.lmc belongs to none"));
        QVERIFY(folder.text("all.csv").startsWith("atlas,frame,time,"));
        QCOMPARE(folder.text("all.csv").count('\n'), 1 + 3 * 3);

        std::filesystem::remove(folder / "out/Lightmap-0.lmc");
        const test::Outcome missing = runLmc(folder, "compare bakes out/ --json");
        QCOMPARE(missing.status, 2);
        QCOMPARE(columnOf(missing.json(), "systems", "result"), (QStringList{"error", "measured", "measured"}));
        QVERIFY(missing.err.contains("Lightmap-0.lmc: cannot be read"));
    }

    void aReportGoesByItsExtension() {
        const LevelFolder folder;
        QCOMPARE(runLmc(folder, "encode bakes --system Lightmap-0 -o out/").status, 0);
        for (const auto& [name, start] :
             {std::pair("a.CSV", "frame,time,"), {"a.json", "{"}, {"a.txt", "Kind"}, {"a.htm", "<!DOCTYPE"}}) {
            QCOMPARE(runLmc(folder, QString("compare bakes out/Lightmap-0.lmc --report ") + name).status, 0);
            QVERIFY2(folder.text(name).startsWith(start), name);
        }
    }

    void projectsAreWrittenInTheOldestVersionThatHoldsThem() {
        const test::ScratchFolder folder;
        const auto versionOf = [&](const app::Project& project) {
            app::writeProject(folder / "a.lmcproj", project);
            return QJsonDocument::fromJson(
                       QByteArray::fromStdString(std::string(asText(readFile(folder / "a.lmcproj")))))["version"]
                .toInt();
        };
        app::Project old = app::readProject(test::sourcePath("tests/app/cli/fixtures/v1.lmcproj"));
        QCOMPARE(versionOf(old), 1);
        old.levelSize = 5000;
        QCOMPARE(versionOf(old), 2);
        QCOMPARE(app::readProject(folder / "a.lmcproj").entries[2].settings, old.entries[2].settings);

        QCOMPARE(versionOf(app::readProject(test::sourcePath("tests/app/cli/fixtures/v2.lmcproj"))), 2);
        const app::Project again = app::readProject(folder / "a.lmcproj");
        QCOMPARE(again.levelSize, 16000u);
        QCOMPARE(again.entries[0].atlases.at("Lightmap-0").text("local-snr"), "36");
        QCOMPARE(again.viewpoints[1].position.z, 1.1f);
        QCOMPARE(again.viewpoints[1].hours, 6.0);
        QCOMPARE(again.viewpoints[1].atlas, "Lightmap-2");

        const auto read = [](const std::string& more) {
            app::decodeProject(asBytes(R"({"version": 2, "systems": [{"input": "a"}], )" + more + "}"), {});
        };
        LMC_FAILS_WITH("three numbers", read(R"("viewpoints": [{"position": [1, 2], "target": [0, 0, 0]}])"));
        LMC_FAILS_WITH("target at its position",
                       read(R"("viewpoints": [{"position": [1, 2, 3], "target": [1, 2, 3]}])"));
        LMC_FAILS_WITH("level-size", read(R"("settings": {"level-size": "large"})"));
    }

    void theTimeLeftFollowsTheRecentPace() {
        app::TimeLeft left;
        left.add(0.2, 0.5);
        QCOMPARE(left.text(), "");
        for (int second = 1; second <= 100; ++second)
            left.add(second, 0.5 + 0.001 * second);
        QVERIFY(std::abs(left.seconds().value_or(0) - 400) < 1);
        QCOMPARE(left.text(), "7 min left");
    }
};

LMC_TEST(LevelTest)
#include "level_test.moc"
