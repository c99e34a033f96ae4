#include "codec/core/files.h"
#include "codec/io/tables/npy.h"
#include "tests/support/command.h"
#include "tests/support/inputs.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QScopeGuard>

using namespace lmc;
using namespace lmc::test;

class KindsTest : public QObject {
    Q_OBJECT

private slots:
    void everyKindGoesThereAndBack_data() {
        QTest::addColumn<QString>("input");
        QTest::addColumn<QString>("decoded");
        QTest::addColumn<QString>("figure");
        QTest::addColumn<double>("least");
        QTest::newRow("light field") << "field.npy"
                                     << "back.npy"
                                     << "psnr" << 40.0;
        QTest::newRow("BTF") << "btf"
                             << "back"
                             << "mssim" << 0.7;
        QTest::newRow("ETC1") << "waves.pkm"
                              << "back.pkm"
                              << "ratio" << 1.2;
        QTest::newRow("mesh colors") << "square.obj"
                                     << "back.ply"
                                     << "psnr_y" << 40.0;
    }
    void everyKindGoesThereAndBack() {
        QFETCH(QString, input);
        QFETCH(QString, decoded);
        QFETCH(QString, figure);
        QFETCH(double, least);
        const InputsFolder folder;
        QCOMPARE(runLmc(folder, "encode " + input + " -o a.lmc").status, 0);
        QVERIFY(runLmc(folder, "compare " + input + " a.lmc --json --report a.html").json()[figure].toDouble() > least);
        QVERIFY(asText(readFile(folder / "a.html")).find("data:image/") != std::string_view::npos);
        QCOMPARE(runLmc(folder, "decode a.lmc -o " + decoded).status, 0);
        QCOMPARE(runLmc(folder, "compare " + decoded + " a.lmc --min-snr 44").status, 0);

        Bytes bytes = readFile(folder / "a.lmc");
        bytes[bytes.size() - 9] ^= 1;
        writeFile(folder / "bad.lmc", bytes);
        const Outcome refusal = runLmc(folder, "decode bad.lmc -o never");
        QVERIFY(refusal.status != 0 && refusal.err.contains("bad.lmc"));
        QVERIFY(!std::filesystem::exists(folder / "never"));
    }

    void convertingMakesWhatEncodingWould() {
        const InputsFolder folder;
        QCOMPARE(runLmc(folder, "convert square.obj --texture waves.png --resolution 8 -o a.ply").status, 0);
        QCOMPARE(runLmc(folder, "encode a.ply -o a.lmc").status, 0);
        QCOMPARE(runLmc(folder, "encode square.obj --resolution 8 -o b.lmc").status, 0);
        QVERIFY(readFile(folder / "a.lmc") == readFile(folder / "b.lmc"));
        QVERIFY(runLmc(folder, "convert square.obj --resolution 12 -o c.ply").err.contains("power of two"));
        QCOMPARE(runLmc(folder, "encode waves.png --method etc1 -o c.lmc").status, 0);
        QCOMPARE(runLmc(folder, "decode c.lmc -o c.pkm").status, 0);
        QVERIFY(readFile(folder / "c.pkm") == readFile(folder / "waves.pkm"));
    }

    void withoutOpenClOnlyAskingForItFails() {
#ifdef Q_OS_WIN
        QSKIP("This test steers the OpenCL drivers by environment variables, as only Linux allows");
#endif
        const InputsFolder folder;
        const auto restore = qScopeGuard([] { qunsetenv("OCL_ICD_VENDORS"); });
        std::filesystem::create_directory(folder / "no-drivers");
        qputenv("OCL_ICD_VENDORS", "no-drivers/");
        QVERIFY(runLmc(folder, "devices").out.contains("no OpenCL device"));
        const Outcome refusal = runLmc(folder, "encode btf -o a.lmc --device opencl");
        QVERIFY2(refusal.status == 2 && refusal.err.contains("no OpenCL device"), qPrintable(refusal.err));
        QCOMPARE(runLmc(folder, "encode btf -o a.lmc --device auto").status, 0);
    }

    void aDriverThatFailsIsReportedAndAutoGoesOn() {
#ifdef Q_OS_WIN
        QSKIP("This test steers the OpenCL drivers by environment variables, as only Linux allows");
#endif
        const InputsFolder folder;
        const QJsonArray devices = runLmc(folder, "devices --json").json()["devices"].toArray();
        if (devices.isEmpty() || devices.last().toObject()["driver"] != "Portable Computing Language")
            QSKIP("This test needs pocl-opencl-icd");
        const auto restore = qScopeGuard([] { qunsetenv("LMC_OPENCL_DEVICE"), qunsetenv("POCL_EXTRA_BUILD_FLAGS"); });
        qputenv("LMC_OPENCL_DEVICE", QByteArray::number(devices.size()));
        qputenv("POCL_EXTRA_BUILD_FLAGS", "-Dpairs=1");
        const Outcome failure = runLmc(folder, "encode btf -o a.lmc --device opencl"),
                      fallback = runLmc(folder, "encode btf -o a.lmc --device auto");
        QVERIFY2(failure.status == 2 && failure.err.contains("cannot compile"), qPrintable(failure.err));
        QVERIFY2(fallback.status == 0 && fallback.err.contains("The CPU went on"), qPrintable(fallback.err));
        QCOMPARE(runLmc(folder, "encode btf -o b.lmc").status, 0);
        QVERIFY(readFile(folder / "a.lmc") == readFile(folder / "b.lmc"));
    }

    void badLightFieldsAreExplained() {
        const ScratchFolder folder;
        writeFile(folder / "flat.npy", io::encodeNpy({{2, 3}, std::vector<float>(6)}));
        QVERIFY(runLmc(folder, "encode flat.npy -o a.lmc").err.contains("(height, width, m1, m2, 3)"));
        writeFile(folder / "nan.npy", io::encodeNpy({{1, 1, 1, 1, 3}, {1, NAN, 1}}));
        QVERIFY(runLmc(folder, "encode nan.npy -o a.lmc --strict").status != 0);
        const Outcome repaired = runLmc(folder, "encode nan.npy -o a.lmc");
        QVERIFY(repaired.status == 0 && repaired.err.contains("NaN"));
    }
};

LMC_TEST(KindsTest)
#include "kinds_test.moc"
