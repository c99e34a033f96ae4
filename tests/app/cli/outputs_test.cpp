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

    void aFileThatWasNotNamedIsReplacedOnlyIfItIsOurs_data() {
        QTest::addColumn<QString>("words");
        QTest::addColumn<QString>("file");
        const auto row = [](const char* words, const char* file) {
            QTest::addRow("%s: %s", words, file) << words << file;
        };
        for (const char* file : {"probes.npy", "times.csv", "irradiance.0002.exr"})
            row("decode a.lmc -o out", file);
        row("decode a.lmc --time 09:00 -o out", "probes.npy");
        row("decode a.lmc --format dds -o out", "irradiance.0001.dds");
        row("decode a.lmc --layout original -o out", "probes.npy");
        row("sample --size 32 --frames 2 -o out", "scene.obj");
        row("sample lightfield --size 2 -o out/", "lightfield.npy");
        row("batch day --preset lossless -o out/", "lmc-manifest.json");
        row("encode day --preset lossless -o out/", "day.lmc");
    }
    void aFileThatWasNotNamedIsReplacedOnlyIfItIsOurs() {
        QFETCH(QString, words);
        QFETCH(QString, file);
        const test::ScratchFolder folder;
        QCOMPARE(runLmc(folder, "sample -o day --size 32 --frames 3").status, 0);
        QCOMPARE(runLmc(folder, "encode day --times 06:00,07:00,19:00 --preset lossless -o a.lmc").status, 0);
        const std::filesystem::path path = folder / "out" / file.toStdString();
        // Once as a file that was there first, and once as ours that the user has changed.
        for (int round = 0; round < 2; ++round) {
            writeFile(path, asBytes("the user's"));
            const test::Outcome refused = runLmc(folder, words);
            QVERIFY2(refused.status == 2 && refused.err.contains(file) && refused.err.contains("would be overwritten"),
                     qPrintable(refused.err));
            QVERIFY(asText(readFile(path)) == "the user's");
            if (round == 0)
                QCOMPARE(std::distance(std::filesystem::directory_iterator(folder / "out"), {}), 1);
            std::filesystem::remove(path);
            QCOMPARE(runLmc(folder, words).status, 0);
            QCOMPARE(runLmc(folder, words).status, 0);
        }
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
