#include "app/level/budget.h"
#include "codec/core/files.h"
#include "tests/support/command.h"
#include "tests/support/levels.h"

#include <QImage>
#include <QJsonArray>
#include <QRegularExpression>
#include <QStandardPaths>

#include <random>

using namespace lmc;
using test::runLmc;

namespace {

struct BudgetFolder : test::ScratchFolder {
    BudgetFolder() { test::writeLevel(*this / "bakes"); }
    /// One figure of each atlas, as measured on the files in `out`.
    std::vector<double> measured(const char* key) const {
        std::vector<double> values;
        for (const auto& row : runLmc(*this, "compare bakes out/ --json").json()["systems"].toArray())
            values.push_back(row.toObject()[key].toDouble());
        return values;
    }
    double total() const {
        const std::vector<double> sizes = measured("bytes");
        return std::accumulate(sizes.begin(), sizes.end(), 0.0);
    }
};

} // namespace

class BudgetTest : public QObject {
    Q_OBJECT

private slots:
    void sharesNeverExceedTheSizeAndLeaveLittleOfIt() {
        std::mt19937 random(5);
        for (int round = 0; round < 100; ++round) {
            std::vector<app::Task> tasks(1 + random() % 6, {.kind = app::allKinds().front()});
            std::vector<app::Rates> rates(tasks.size());
            uint64_t least = 0;
            for (app::Rates& each : rates) {
                for (uint64_t bytes = 1000 + random() % 9000; each.curve.size() < 4;
                     bytes += bytes * (random() % 100) / 100)
                    each.curve.push_back({10.0 + 8.0 * double(each.curve.size()), bytes});
                least += each.curve[0].bytes;
            }
            QVERIFY(!app::shareBudget(tasks, rates, least - 1).shortfall.empty());
            const uint64_t size = least + random() % (20 * least);
            double total = 0;
            for (const app::Task& task : app::shareBudget(tasks, rates, size).tasks)
                total += task.settings.number("size");
            QVERIFY(total <= double(size) && total > 0.96 * double(size));
        }
    }

    void qualityIsEvenAndAFileKeepsItsOwnLimit() {
        const BudgetFolder folder;
        QCOMPARE(runLmc(folder, "encode bakes -o out/ --level-size 12k").status, 0);
        const auto [worst, best] = std::ranges::minmax(folder.measured("min_local_snr"));
        const auto [smallest, largest] = std::ranges::minmax(folder.measured("bytes"));
        QVERIFY2(best - worst < 2.5 && largest > 2 * smallest, qPrintable(QString("%1 to %2 dB").arg(worst).arg(best)));
        QVERIFY(folder.total() <= 12000 && folder.total() > 11000);

        QCOMPARE(runLmc(folder, "encode bakes -o out/ --level-size 12k --size 5k").status, 0);
        QVERIFY(std::ranges::max(folder.measured("bytes")) <= 5000 && largest > 5000);
        QVERIFY(folder.total() <= 12000 && folder.total() > 11000);

        const test::Outcome tooSmall = runLmc(folder, "encode bakes -o none/ --level-size 200");
        QCOMPARE(tooSmall.status, 1);
        QVERIFY(tooSmall.err.contains("needs at least") && !std::filesystem::exists(folder / "none/Lightmap-0.lmc"));
    }

    void anAtlasKeepsItsOwnQualityAndViewpointsAreReported() {
        const BudgetFolder folder;
        std::filesystem::copy_file(test::sourcePath("tests/app/cli/fixtures/v2.lmcproj"), folder / "level.lmcproj");
        QCOMPARE(runLmc(folder, "batch level.lmcproj").status, 0);
        QVERIFY(folder.measured("min_local_snr")[0] >= 36 && folder.total() <= 16000 && folder.total() > 14500);
        QCOMPARE(runLmc(folder, "batch level.lmcproj").out.count("up to date"), 3);

        QCOMPARE(runLmc(folder, "compare level.lmcproj --report level.html").status, 0);
        const QString html = QString::fromStdString(std::string(asText(readFile(folder / "level.html"))));
        QVERIFY(html.contains("Viewpoint From &#60;above&#62; at 12:00"));
        QList<QImage> pictures;
        for (const auto& match :
             QRegularExpression("base64,([^\"]*)").globalMatch(html, html.indexOf("Viewpoint From")))
            pictures << QImage::fromData(QByteArray::fromBase64(match.captured(1).toLatin1()));
        for (const QImage& above : {pictures[0], pictures[1]}) {
            const QColor left = above.pixelColor(250, 200), right = above.pixelColor(390, 200);
            QVERIFY(left.red() > left.green() + 40 && right.green() > right.red() + 40);
        }
        QVERIFY(pictures[0] != pictures[1]);
        QVERIFY(pictures[2].pixelColor(320, 200).blue() > 130);
    }

    void aFarmWithAKilledJobGivesTheBytesOfOneProcess() {
        if (QStandardPaths::findExecutable("parallel").isEmpty())
            QSKIP("This test needs GNU parallel");
        const BudgetFolder folder;
        QCOMPARE(runLmc(folder, "batch bakes -o alone/ --level-size 12k").status, 0);
        // The job for Lightmap-1 is killed as soon as any estimate is on disk, or at once if one is there already.
        writeFile(folder / "job.sh", asBytes(R"(
            "$LMC" batch bakes -o out/ --level-size 12k --threads 1 --only "$1" & job=$!
            if [ "$1" = Lightmap-1 ] && mkdir killed 2>/dev/null; then
                until ls out/*.rates >/dev/null 2>&1 || ! kill -0 $job; do :; done
                kill -9 $job
            fi
            wait $job)"));
        const auto farm = [&](const QString& flags) {
            return test::runProgram("sh",
                                    {"-c",
                                     "export LMC=\"$0\" PARALLEL_HOME=\"$PWD\"; \"$LMC\" batch bakes -o out/ --list | "
                                     "parallel -j 3 --joblog jobs " +
                                         flags + " sh job.sh",
                                     test::lmcProgram()},
                                    folder.path());
        };
        QCOMPARE(farm("").status, 1);
        QVERIFY(!std::filesystem::exists(folder / "out/Lightmap-1.lmc"));
        QVERIFY(asText(readFile(folder / "out/lmc-manifest.json")).find("\"missing\": []") == std::string_view::npos);
        writeFile(folder / "out/Lightmap-2.lmc.rates", asBytes("spoilt"));
        const test::Outcome again = farm("--resume-failed");
        QVERIFY(again.status == 0 && again.out.count("encoded") == 1);
        for (const char* name : {"Lightmap-0.lmc", "Lightmap-1.lmc", "Lightmap-2.lmc", "lmc-manifest.json"})
            QVERIFY2(readFile(folder / "out" / name) == readFile(folder / "alone" / name), name);
    }
};

LMC_TEST(BudgetTest)
#include "budget_test.moc"
