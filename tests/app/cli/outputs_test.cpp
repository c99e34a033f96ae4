#include "codec/core/files.h"
#include "tests/support/command.h"

using namespace lmc;
using test::runLmc;

class OutputsTest : public QObject {
    Q_OBJECT

private slots:
    void aReadOnlyOutputIsKept_data() {
        QTest::addColumn<QString>("words");
        QTest::addColumn<QString>("output");
        QTest::newRow("encode") << "encode day -o "
                                << "b.lmc";
        QTest::newRow("decode") << "decode a.lmc --time 06:00 -o "
                                << "b.ktx2";
        QTest::newRow("compare") << "compare day a.lmc --csv "
                                 << "b.csv";
    }
    void aReadOnlyOutputIsKept() {
        QFETCH(QString, words);
        QFETCH(QString, output);
        const test::ScratchFolder folder;
        QCOMPARE(runLmc(folder, "sample -o day --size 32 --frames 2").status, 0);
        QCOMPARE(runLmc(folder, "encode day --preset lossless -o a.lmc").status, 0);
        const std::filesystem::path path = folder / output.toStdString();
        writeFile(path, asBytes("earlier"));
        std::filesystem::permissions(path, std::filesystem::perms::owner_read);
        const test::Outcome outcome = runLmc(folder, words + output);
        QCOMPARE(outcome.status, 2);
        QVERIFY2(outcome.err.contains(output + ": cannot be written: it is read-only"), qPrintable(outcome.err));
        QVERIFY(asText(readFile(path)) == "earlier");
    }

    void aMeasuredMaterialIsNotDecodedOver() {
        const test::ScratchFolder folder;
        QCOMPARE(runLmc(folder, "sample btf --size 4 -o cloth").status, 0);
        QCOMPARE(runLmc(folder, "encode cloth -o a.lmc").status, 0);
        for (const QString format : {"jpg", "png"}) {
            const test::Outcome refused = runLmc(folder, "decode a.lmc -o cloth --format " + format);
            QVERIFY(refused.status == 2 && refused.err.contains("would be overwritten"));
        }
        for (int round = 0; round < 2; ++round)
            QCOMPARE(runLmc(folder, "decode a.lmc -o decoded --format jpg").status, 0);
        QCOMPARE(runLmc(folder, "compare decoded a.lmc").status, 0);
    }

    void aSampleLeavesAMeshOfItsNameAlone() {
        const test::ScratchFolder folder;
        for (int round = 0; round < 2; ++round)
            QCOMPARE(runLmc(folder, "sample lightfield --size 2 -o cow.npy").status, 0);
        writeFile(folder / "cow.obj", asBytes("earlier"));
        QCOMPARE(runLmc(folder, "sample lightfield --size 2 -o cow.npy").status, 2);
        QVERIFY(asText(readFile(folder / "cow.obj")) == "earlier");
    }
};

LMC_TEST(OutputsTest)
#include "outputs_test.moc"
