// What a build finds when it runs again after bakes, names or settings have changed.
#include "app/level/level.h"
#include "codec/core/files.h"
#include "codec/io/images/image_file.h"
#include "tests/support/command.h"

#include <QJsonArray>
#include <QJsonDocument>

#include <random>

using namespace lmc;
using test::runLmc;
namespace fs = std::filesystem;

namespace {

/// As PFM, whose size does not depend on its contents.
Image writeNoisyBake(const fs::path& path, float light, float noise, unsigned seed = 1) {
    std::mt19937 random(seed);
    Image image(32, 32, PixelFormat::Rgb32F);
    for (float& value : image.floats())
        value = light * (1 + noise * float(random() % 1000) / 1000);
    io::writeImage(path, image);
    return image;
}

struct RebakeFolder : test::ScratchFolder {
    explicit RebakeFolder(const std::vector<std::string>& atlases = {"Lightmap-0", "Lightmap-1"}) {
        for (const std::string& atlas : atlases)
            for (const std::string time : {"06h00", "12h00", "18h00"})
                writeNoisyBake(*this / "bakes" / time / (atlas + ".pfm"), std::stof(time), 0.05f);
    }
    QJsonObject manifest() const {
        const Bytes text = readFile(*this / "out/lmc-manifest.json");
        return QJsonDocument::fromJson(QByteArray::fromStdString(std::string(asText(text)))).object();
    }
    /// As cp -p, or a build cache with fixed times, would leave it.
    void rebakeWithSameSizeAndTime(const char* file) const {
        const auto time = fs::last_write_time(*this / file);
        writeNoisyBake(*this / file, 1, 20, 2);
        fs::last_write_time(*this / file, time);
    }
};

} // namespace

class RebakeTest : public QObject {
    Q_OBJECT

private slots:
    void theWholeOfASettingCounts() {
        const test::ScratchFolder folder;
        for (const std::string hour : {"06", "12", "18"})
            writeNoisyBake(folder / "bakes" / hour / "lm.pfm", std::stof(hour), 0.05f);
        QCOMPARE(runLmc(folder, "batch bakes -o out/ --pattern {frame}/lm.pfm").out.count("encoded"), 1);
        QCOMPARE(runLmc(folder, "batch bakes -o out/ --pattern {time}/lm.pfm").out.count("encoded"), 1);
        QCOMPARE(runLmc(folder, "batch bakes -o out/ --pattern {time}/lm.pfm").out.count("up to date"), 1);
    }

    void aLevelsSizeHoldsAfterARebakeOfTheSameSizeAndTime() {
        const RebakeFolder folder;
        for (const std::string time : {"06h00", "12h00", "18h00"})
            writeNoisyBake(folder / "bakes" / time / "Lightmap-0.pfm", 1, 20, unsigned(std::stoi(time)));
        writeFile(folder / "level.lmcproj", asBytes(R"({"version": 2, "settings": {"level-size": 9000}, "systems": [
            {"input": "bakes", "output": "out/", "atlases": {"Lightmap-1": {"settings": {"preset": "balanced"}}}}]})"));
        QCOMPARE(runLmc(folder, "batch level.lmcproj").status, 0);
        const Bytes before = readFile(folder / "out/Lightmap-0.lmc");
        folder.rebakeWithSameSizeAndTime("bakes/12h00/Lightmap-1.pfm");
        QCOMPARE(runLmc(folder, "batch level.lmcproj").status, 0);
        QCOMPARE(runLmc(folder, "batch level.lmcproj -o clean/").status, 0);
        QVERIFY(folder.manifest()["bytes"].toInt() <= 9000 && readFile(folder / "out/Lightmap-0.lmc") != before);
        for (const char* name : {"Lightmap-0.lmc", "Lightmap-1.lmc"})
            QVERIFY(readFile(folder / "out" / name) == readFile(folder / "clean" / name));

        // Rates that claim too little get past everything but the check of the total, and --force.
        Settings rates = Container::load(folder / "out/Lightmap-1.lmc.rates").settings();
        rates.set("fixed", 1);
        writeFile(folder / "out/Lightmap-1.lmc.rates", ContainerWriter("RATE", rates).finish());
        const test::Outcome over = runLmc(folder, "batch level.lmcproj");
        QVERIFY2(over.status == 1 && over.err.contains("more than its size of 9000"), qPrintable(over.err));
        QCOMPARE(runLmc(folder, "batch level.lmcproj --force").status, 0);
        QCOMPARE(runLmc(folder, "batch level.lmcproj").out.count("up to date"), 2);
    }

    void oldLightLeavesTheManifest_data() {
        QTest::addColumn<QString>("flags");
        QTest::newRow("each at its quality") << "";
        QTest::newRow("one size") << " --level-size 9k";
    }
    void oldLightLeavesTheManifest() {
        QFETCH(QString, flags);
        const RebakeFolder folder;
        const QString batch = "batch bakes -o out/" + flags;
        QCOMPARE(runLmc(folder, batch).status, 0);
        const fs::path bake = folder / "bakes/12h00/Lightmap-1.pfm";
        const Bytes whole = readFile(bake);
        fs::resize_file(bake, 100);
        QCOMPARE(runLmc(folder, batch).status, 2);
        QCOMPARE(folder.manifest()["missing"].toArray(), QJsonArray{"Lightmap-1"});
        QCOMPARE(folder.manifest()["out_of_date"].toArray(), QJsonArray{"Lightmap-1.lmc"});
        QCOMPARE(folder.manifest()["atlases"].toArray().size(), 1);
        writeFile(bake, whole);
        QCOMPARE(runLmc(folder, batch).status, 0);
        QVERIFY(folder.manifest()["missing"].toArray().isEmpty());

        fs::rename(folder / "bakes", folder / "gone");
        QCOMPARE(runLmc(folder, batch).status, 2);
        QCOMPARE(folder.manifest()["missing"].toArray(), QJsonArray{"bakes"});
    }

    void aFarmsJobKnowsOfAnothersOldLight() {
        const RebakeFolder folder;
        QCOMPARE(runLmc(folder, "batch bakes -o out/").status, 0);
        QCOMPARE(runLmc(folder, "batch bakes -o out/ --only Lightmap-1 --snr 60 --size 100").status, 1);
        QCOMPARE(runLmc(folder, "batch bakes -o out/ --only Lightmap-0").status, 0);
        QCOMPARE(folder.manifest()["missing"].toArray(), QJsonArray{"Lightmap-1"});
        QCOMPARE(runLmc(folder, "batch bakes -o out/").out.count("up to date"), 2);
        QVERIFY(folder.manifest()["missing"].toArray().isEmpty());
        folder.rebakeWithSameSizeAndTime("bakes/06h00/Lightmap-1.pfm");
        QCOMPARE(runLmc(folder, "batch bakes -o out/ --only Lightmap-0").status, 0);
        QCOMPARE(folder.manifest()["missing"].toArray(), QJsonArray{"Lightmap-1"});
    }

    void aFileOfARemovedAtlasIsNamedAndKept() {
        const RebakeFolder folder({"Lightmap-0", "Lightmap-1", "Lightmap-2"});
        QVERIFY(!runLmc(folder, "batch bakes -o out/").err.contains("belongs to none"));
        for (const char* time : {"06h00", "12h00", "18h00"})
            fs::remove(folder / "bakes" / time / "Lightmap-2.pfm");
        QVERIFY(runLmc(folder, "batch bakes -o out/").err.contains("Lightmap-2.lmc belongs to none"));
        QVERIFY(fs::exists(folder / "out/Lightmap-2.lmc"));
    }

    void oddNamesAreMadeSafe() {
        QCOMPARE(app::safeName("Küche 光 💡"), "Küche 光 💡");
        QCOMPARE(app::safeName("a\tb\xc0\xaf\xed\xa0\x80\xe2\x80"), "a_09b_C0_AF_ED_A0_80_E2_80");
#ifdef Q_OS_LINUX
        const RebakeFolder folder({"caf\xe9", "new\nline"});
        QCOMPARE(runLmc(folder, "batch bakes -o out/ --list").out, "caf_E9\nnew_0Aline\n");
        QCOMPARE(runLmc(folder, "batch bakes -o out/ --only new_0Aline --only caf_E9").status, 0);
        QCOMPARE(folder.manifest()["atlases"].toArray().size(), 2);
        for (const auto& atlas : folder.manifest()["atlases"].toArray())
            QVERIFY(fs::exists(folder / "out" / atlas.toObject()["file"].toString().toStdString()));
        QCOMPARE(runLmc(folder, "compare bakes out/ --min-snr 40").status, 0);
        // Qt cannot name these files.
        fs::remove_all(folder / "bakes");
#endif
    }

    void outputsOfOneNameGetNamesOfTheirOwn() {
        const RebakeFolder folder({"day"});
        writeFile(folder / "level.lmcproj", asBytes(R"({"version": 2, "settings": {"level-size": 9000}, "systems": [
            {"input": "bakes", "output": "a/out/day.lmc"}, {"input": "bakes", "output": "b/out/day.lmc"}]})"));
        QCOMPARE(runLmc(folder, "batch level.lmcproj --list").out, "a/out/day\nb/out/day\n");
        const test::Outcome outcome = runLmc(folder, "batch level.lmcproj");
        QVERIFY2(outcome.status == 0 && outcome.out.count("encoded") == 2, qPrintable(outcome.err));
    }

    void aLevelsFolderIsScannedOnce() {
        const RebakeFolder folder;
        const app::Level level = app::levelOf({{}, {{folder / "bakes", folder / "out/"}}});
        writeNoisyBake(folder / "bakes/21h00/Lightmap-1.pfm", 1, 0);
        const app::Task& task = level.tasks.at(1);
        QCOMPARE(app::openInput(task, task.settings, Progress())->files.size(), 3u);
        QCOMPARE(app::openInput(task, task.settings.overriddenBy({{"times", "even"}}), Progress())->files.size(), 4u);
    }

    void figuresAreAgainstTheFilesOwnFloats_data() {
        QTest::addColumn<float>("light");
        QTest::addColumn<QString>("flags");
        QTest::addColumn<bool>("warns");
        QTest::newRow("dim") << 1e-7f << "--preset lossless" << true;
        QTest::newRow("dim, through a file") << 1e-5f << "--preset high --memory 1" << true;
        QTest::newRow("ordinary") << 1.f << "--preset lossless" << false;
    }
    void figuresAreAgainstTheFilesOwnFloats() {
        QFETCH(float, light);
        QFETCH(QString, flags);
        QFETCH(bool, warns);
        const test::ScratchFolder folder;
        const Image original = writeNoisyBake(folder / "day/irradiance.0000.pfm", light, 1);
        const QJsonObject encoded = runLmc(folder, "encode day -o day.lmc --json " + flags).json();
        QCOMPARE(runLmc(folder, "decode day.lmc -o out.pfm").status, 0);
        const Image decoded = io::readImage(folder / "out.pfm").image.converted(PixelFormat::Rgb32F);
        double signal = 0, noise = 0;
        for (size_t i = 0; i < decoded.floats().size(); ++i) {
            signal += std::pow(double(decoded.floats()[i]), 2);
            noise += std::pow(double(decoded.floats()[i]) - original.floats()[i], 2);
        }
        const double snr = 10 * std::log10(signal / noise);
        QVERIFY(std::abs(encoded["min_snr"].toDouble() - snr) < 0.01);
        QCOMPARE(encoded["warnings"].toVariant().toStringList().join(' ').contains("rounding"), warns);
        QCOMPARE(runLmc(folder, QString("compare day day.lmc --min-snr %1").arg(snr + 0.02)).status, 1);
        QCOMPARE(runLmc(folder, QString("compare day day.lmc --min-snr %1").arg(snr - 0.02)).status, 0);
    }
};

LMC_TEST(RebakeTest)
#include "rebake_test.moc"
