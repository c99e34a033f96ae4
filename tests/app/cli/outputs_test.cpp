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
};

LMC_TEST(OutputsTest)
#include "outputs_test.moc"
