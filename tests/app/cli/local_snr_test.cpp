#include "codec/bakes/sequence_writer.h"
#include "codec/core/files.h"
#include "tests/support/command.h"
#include "tests/support/scenes.h"

#include <QJsonArray>
#include <QRegularExpression>

using namespace lmc;
using test::runLmc;

/// With a day in `in` whose right chart is a hundred times darker than its left.
struct DarkRoomFolder : test::ScratchFolder {
    DarkRoomFolder() {
        lightmap::Sequence sequence = test::movingLight({.width = 96, .frames = 4});
        for (Image& frame : sequence.layers[0].frames) {
            for (int i = 0; i < 36 * frame.height(); ++i) {
                const Rgba light = frame.texel(60 + i % 36, i / 36);
                frame.setTexel(60 + i % 36, i / 36, {light[0] / 100, light[1] / 100, light[2] / 100, light[3]});
            }
        }
        bakes::writeSequence(sequence, *this / "in", Progress());
    }
};

class LocalSnrTest : public QObject {
    Q_OBJECT

private slots:
    void theDefaultHoldsInADarkRoom() {
        const DarkRoomFolder folder;
        const test::Outcome encoded = runLmc(folder, "encode in -o a.lmc --json");
        QVERIFY(encoded.err.isEmpty() && encoded.json()["min_local_snr"].toDouble() >= 26);
        QCOMPARE(runLmc(folder, "compare in a.lmc --min-snr 40 --min-local-snr 26").status, 0);
        QCOMPARE(runLmc(folder, "compare in a.lmc --min-snr 40 --min-local-snr 36").status, 1);
        QCOMPARE(runLmc(folder, "compare in a.lmc --min-snr 60 --min-local-snr 26").status, 1);
        QCOMPARE(runLmc(folder, "encode in -o a.lmc --local-snr 36").status, 0);
        QCOMPARE(runLmc(folder, "compare in a.lmc --min-local-snr 36").status, 0);
    }

    void aFrameTargetAloneWarnsWithTimeAndPlace() {
        const DarkRoomFolder folder;
        for (const QString command : {"encode in -o a.lmc --snr 40 --json", "compare in a.lmc --min-snr 40 --json"}) {
            const test::Outcome outcome = runLmc(folder, command);
            QCOMPARE(outcome.status, 0);
            QVERIFY(outcome.json()["min_local_snr"].toDouble() < 20);
            QVERIFY(outcome.err.contains(QRegularExpression(R"(around texel \(\d+, \d+\) at \d\d:\d\d)")));
        }
        const QJsonObject report = runLmc(folder, "compare in a.lmc --json").json();
        QJsonObject worst;
        for (const auto& spot : report["worst_spots"].toArray())
            if (spot.toObject()["note"].toString().contains("patch"))
                worst = spot.toObject();
        QCOMPARE(worst["local_snr"].toDouble(), report["min_local_snr"].toDouble());
        QVERIFY(worst["x"].toInt() >= 60);
    }

    void theThresholdsDecideAloneAndRateControlCanBeTraced() {
        const DarkRoomFolder folder;
        const QJsonObject loose = runLmc(folder, "encode in -o a.lmc --space-error 20% --time-error 0 --json").json();
        QVERIFY(loose["min_local_snr"].toDouble() > 13.97 && loose["min_local_snr"].toDouble() < 18);
        const test::Outcome limited = runLmc(folder, "encode in -o a.lmc --space-error 20 --snr 45 --trace --json");
        QVERIFY(limited.json()["min_snr"].toDouble() >= 45);
        QVERIFY(limited.err.contains("layer irradiance") && limited.err.contains("touched up"));
        const test::Outcome lossless = runLmc(folder, "encode in -o a.lmc --snr 130");
        QVERIFY(lossless.status == 0 && lossless.err.contains("warning: the file is lossless, since"));
    }

    void theMemoryBudgetChangesNoByte() {
        const DarkRoomFolder folder;
        QCOMPARE(runLmc(folder, "encode in -o a.lmc").status, 0);
        QCOMPARE(runLmc(folder, "encode in -o b.lmc --memory 1000 --threads 1").status, 0);
        QVERIFY(readFile(folder / "a.lmc") == readFile(folder / "b.lmc"));
        QCOMPARE(runLmc(folder, "encode in -o c.lmc --method classic").status, 0);
        QCOMPARE(runLmc(folder, "encode in -o d.lmc --method classic --memory 30000").status, 0);
        QVERIFY(readFile(folder / "c.lmc") == readFile(folder / "d.lmc"));
        QCOMPARE(runLmc(folder, "compare in a.lmc --memory 1000 --json").out,
                 runLmc(folder, "compare in a.lmc --json").out);
    }
};

LMC_TEST(LocalSnrTest)
#include "local_snr_test.moc"
