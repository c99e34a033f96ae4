// Build against build, a project's gates, and the report.
#include "app/project/project.h"
#include "codec/core/files.h"
#include "codec/metrics/plot_range.h"
#include "tests/support/command.h"
#include "tests/support/levels.h"

#include <QImage>
#include <QJsonArray>
#include <QRegularExpression>

using namespace lmc;
using test::runLmc;

namespace {

/// A level with two builds. Only Lightmap-1 differs, and is much poorer in the new one.
struct TwoBuilds : test::ScratchFolder {
    TwoBuilds() {
        test::writeLevel(*this / "bakes");
        runLmc(*this, "encode bakes -o old/");
        std::filesystem::copy(*this / "old", *this / "out");
        runLmc(*this, "encode bakes --system Lightmap-1 --snr 14 -o out/");
    }
    double change() const {
        return double(fileSize(*this / "out/Lightmap-1.lmc")) - double(fileSize(*this / "old/Lightmap-1.lmc"));
    }
    QString text(const char* name) const { return QString::fromStdString(std::string(asText(readFile(*this / name)))); }
};

} // namespace

class BuildsTest : public QObject {
    Q_OBJECT

private slots:
    void aFileIsHeldAgainstAnEarlierOne() {
        const TwoBuilds folder;
        const QJsonObject worse =
            runLmc(folder, "compare bakes out/Lightmap-1.lmc --against old/Lightmap-1.lmc --json").json();
        QCOMPARE(worse["bytes_change"].toDouble(), folder.change());
        QVERIFY(worse["earlier_min_snr"].toDouble() >= 40 && worse["min_snr"].toDouble() < 30);
        const QJsonObject first = worse["regressions"][0].toObject();
        QVERIFY(first["visibility"].toDouble() > first["earlier_visibility"].toDouble() + 0.5);
        QVERIFY(first["bytes_change"].toDouble() < 0 && !worse["changed_settings"].toArray().isEmpty());
        const test::Outcome better = runLmc(folder, "compare bakes old/Lightmap-1.lmc --against out/");
        QVERIFY2(better.out.contains("larger than the earlier build. No place got visibly worse."),
                 qPrintable(better.out));
        QCOMPARE(runLmc(folder, "compare bakes out/Lightmap-1.lmc --against old --report old/Lightmap-1.lmc").status,
                 2);
    }

    void aLevelIsHeldAgainstAnEarlierOne() {
        const TwoBuilds folder;
        const QJsonObject json = runLmc(folder, "compare bakes out/ --against old/ --json").json();
        QCOMPARE(json["bytes_change"].toDouble(), folder.change());
        QCOMPARE(json["systems"][0]["bytes_change"].toDouble(-1), 0.0);
        QCOMPARE(json["systems"][1]["bytes_change"].toDouble(), folder.change());
        QVERIFY(!json["regressions"].toArray().isEmpty());
        for (const auto& place : json["regressions"].toArray())
            QCOMPARE(place.toObject()["atlas"].toString(), "Lightmap-1");

        std::filesystem::rename(folder / "old/Lightmap-2.lmc", folder / "old/Cellar.lmc");
        const test::Outcome renamed = runLmc(folder, "compare bakes out/ --against old/ --json");
        QVERIFY(renamed.err.contains("Cellar.lmc is only in the earlier build") &&
                renamed.err.contains("earlier build lacks"));
        QCOMPARE(renamed.json()["bytes_change"].toDouble(), folder.change());
    }

    void twoBuildsNeedNoOriginal() {
        const TwoBuilds folder;
        QCOMPARE(runLmc(folder, "decode old/Lightmap-1.lmc -o frames").status, 0);
        const QJsonObject expected = runLmc(folder, "compare frames out/Lightmap-1.lmc --json").json();
        for (const QString words : {"compare old/Lightmap-1.lmc out/Lightmap-1.lmc --json", "compare old out --json"}) {
            const QJsonObject json = runLmc(folder, words).json();
            QCOMPARE(json["min_snr"].toDouble(-1), expected["min_snr"].toDouble());
            QCOMPARE(json["bytes_change"].toDouble(), folder.change());
            QCOMPARE(json["worst_spots"][0]["x"].toInt(-1), expected["worst_spots"][0]["x"].toInt());
        }
        QVERIFY(runLmc(folder, "compare old/Lightmap-0.lmc out/Lightmap-0.lmc --json").json()["min_snr"].isNull());
        QCOMPARE(runLmc(folder, "compare old out --min-snr 40").status, 1);
        QVERIFY(runLmc(folder, "encode old/Lightmap-0.lmc -o again.lmc").err.contains("compressed already"));
    }

    void aProjectKeepsItsGates() {
        const TwoBuilds folder;
        const app::Project project = app::readProject(test::sourcePath("tests/app/cli/fixtures/v3.lmcproj"));
        QVERIFY(project.gates == (app::Gates{38, 25.5}));
        app::writeProject(folder / "again.lmcproj", project);
        QVERIFY(app::readProject(folder / "again.lmcproj").gates == project.gates &&
                folder.text("again.lmcproj").contains("\"version\": 3"));
        std::filesystem::copy_file(test::sourcePath("tests/app/cli/fixtures/v3.lmcproj"), folder / "level.lmcproj");
        QCOMPARE(runLmc(folder, "compare level.lmcproj").status, 1);
        QCOMPARE(runLmc(folder, "compare level.lmcproj old/").status, 0);
        QCOMPARE(runLmc(folder, "compare level.lmcproj --min-snr 5").status, 1);
        QCOMPARE(runLmc(folder, "compare level.lmcproj --min-snr 5 --min-local-snr 0").status, 0);
        LMC_FAILS_WITH("must be a number",
                       app::decodeProject(asBytes(R"({"version": 3, "gates": {"min-snr": "high"}})"), {}));
    }

    void aReportLeadsWithTheVerdictThreeFiguresAndMarkedCrops() {
        const TwoBuilds folder;
        qputenv("SOURCE_DATE_EPOCH", "1700000000");
        QCOMPARE(runLmc(folder, "compare bakes out/ --against old/ --min-snr 40 --report a.html").status, 1);
        qunsetenv("SOURCE_DATE_EPOCH");
        const QString html = folder.text("a.html"), top = html.left(html.indexOf("<img"));
        QVERIFY(top.contains("Failed:") && top.contains("2023-11-14 22:13 UTC") && top.contains("What got worse"));
        QCOMPARE(top.count("<b>"), 3);
        QVERIFY(top.contains(" kB</b>") && !html.contains(QRegularExpression(R"(\d{4} B)")) &&
                html.contains("class=\"gate\""));

        // The darkest atlas is a hundred times darker than the others, and its crops are as bright.
        QCOMPARE(runLmc(folder, "compare bakes out/Lightmap-2.lmc --report b.html").status, 0);
        const QImage crop = QImage::fromData(QByteArray::fromBase64(
            QRegularExpression("base64,([^\"]*)").match(folder.text("b.html")).captured(1).toLatin1()));
        int outlined = 0, blue = 0;
        for (int i = 0; i < crop.width() * crop.height(); ++i) {
            const QColor colour = crop.pixelColor(i % crop.width(), i / crop.width());
            outlined += colour == QColor(51, 217, 255);
            blue += colour.blue();
        }
        QVERIFY(outlined > 50);
        QVERIFY(std::abs(blue / (crop.width() * crop.height()) - 150) < 50);
    }

    void aTenthOfADecibelIsNoSpike() {
        const auto [low, high] = plotRange(26.0, 26.1, true);
        QVERIFY(low < 22 && high > 30);
        QCOMPARE(plotRange(5, 40, true), (std::pair(5.0, 40.0)));
        QCOMPARE(plotRange(0.999, 1, false), (std::pair(0.95, 1.0)));
    }

    void gapsAreListedWithTheTimesToBake() {
        const test::ScratchFolder folder;
        test::writeLevel(folder / "bakes");
        const QJsonObject json = runLmc(folder, "gaps bakes --json").json();
        QCOMPARE(json["gaps"].toArray().size(), 3);
        QCOMPARE(json["gaps"][2]["from"].toString() + json["gaps"][2]["to"].toString(), "18:0006:00");
        QVERIFY(json["gaps"][0]["snr"].toDouble(99) < 30 && json["suggested"].toArray().contains("09:00"));
        QVERIFY(runLmc(folder, "gaps bakes --below 0").out.contains("No gap needs"));
        QCOMPARE(runLmc(folder, "gaps bakes --no-loop --json").json()["gaps"].toArray().size(), 2);
    }
};

LMC_TEST(BuildsTest)
#include "builds_test.moc"
