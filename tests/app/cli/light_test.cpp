// The sun, states and lamps on the command line.
#include "codec/core/files.h"
#include "codec/io/images/image_file.h"
#include "codec/lightmap/play/footage.h"
#include "codec/lightmap/store/clip_file.h"
#include "tests/support/command.h"
#include "tests/support/lights.h"

#include <QJsonArray>

#include <numeric>

using namespace lmc;
using namespace lmc::lightmap;
using test::runLmc;

class LightTest : public QObject {
    Q_OBJECT

    static void copyPartsFixture(const test::ScratchFolder& folder) {
        std::filesystem::copy(test::sourcePath("tests/codec/lightmap/fixtures/v2-parts.lmc"), folder / "day.lmc");
    }

private slots:
    void infoListsTheBakesAndTheLamps() {
        const test::ScratchFolder folder;
        copyPartsFixture(folder);
        const QJsonObject info = runLmc(folder, "info day.lmc --json").json();
        QCOMPARE(info["frames"].toInt(), 8);
        QCOMPARE(info["frame_names"].toArray(),
                 (QJsonArray{"00:00", "04:00", "08:00", "Noon", "16:00", "20:00", "Storm", "Blackout"}));
        QCOMPARE(info["lamps"].toArray(), (QJsonArray{"Desk", "Door"}));
        QCOMPARE(info["sun"].toString(), "live");
        QVERIFY(info["lamp_costs"][1]["video_memory_bytes"].toInt() < 76 * 44 / 3);
    }

    void decodeGivesAStateWithTheLampsThatAreNamed() {
        const test::ScratchFolder folder;
        copyPartsFixture(folder);
        QCOMPARE(runLmc(folder, "decode day.lmc --state blackout -o off.exr").status, 0);
        QCOMPARE(runLmc(folder, "decode day.lmc --state Blackout --lamp Desk=0.5 --lamp Door=1,2,3 -o on.exr").status,
                 0);
        const auto clip = openClip(Container::load(folder / "day.lmc"));
        const Image off = io::readImage(folder / "off.exr").image, on = io::readImage(folder / "on.exr").image;
        QVERIFY(off == Footage{clip->parts.states}.frameAt(12));
        const Image desk = Footage{clip->parts.lamps[0]}.frameAt(0), door = Footage{clip->parts.lamps[1]}.frameAt(0);
        for (const auto& [x, y] : {std::pair(22, 13), std::pair(68, 35)})
            for (size_t c = 0; c < 3; ++c)
                QVERIFY(
                    std::abs((off.texel(x, y)[c] + 0.5f * desk.texel(x, y)[c] + float(c + 1) * door.texel(x, y)[c]) /
                                 on.texel(x, y)[c] -
                             1) < 0.002f);
        for (const auto& [flags, cause] :
             {std::pair("--state Fog", "Storm"), std::pair("--lamp Roof=1", "Desk"),
              std::pair("--lamp Desk=-1", "Desk=0.5"), std::pair("--lamp Desk --lamp Desk=2", "twice"),
              std::pair("--state Storm --time 06:00", "only one")}) {
            const test::Outcome refused = runLmc(folder, QString("decode day.lmc -o x.exr ") + flags);
            QVERIFY2(refused.status == 2 && refused.err.contains(cause), qPrintable(refused.err));
        }
    }

    void aNameCannotLeadOutOfTheFolder() {
        const test::ScratchFolder folder;
        Sequence day = test::movingLight({.frames = 1});
        for (const char* name : {"../../up", "A", "a"})
            day.parts.lamps.push_back(std::make_shared<const Sequence>(test::lampOf(day, name, {}, 1, {1, 1, 1})));
        writeFile(folder / "day.lmc", test::encodeWith(day, {}).file.bytes());
        QCOMPARE(runLmc(folder, "decode day.lmc -o out").status, 0);
        for (const char* name : {"_._.._up", "A", "a_"})
            QVERIFY2(std::filesystem::exists(folder / "out/lamps" / name / "irradiance.0000.exr"), name);
    }

    void whatWasDecodedEncodesAgainWithAllItsParts() {
        const test::ScratchFolder folder;
        copyPartsFixture(folder);
        QCOMPARE(runLmc(folder, "decode day.lmc -o out").status, 0);
        // The fixture's made-up probes cancel each other at noon, which no light does.
        for (const char* lamp : {"Desk", "Door"})
            QVERIFY(std::filesystem::remove(folder / "out/lamps" / lamp / "probes.npy"));
        const test::Outcome encoded = runLmc(folder, "encode out -o again.lmc");
        QVERIFY2(encoded.status == 0 && !encoded.err.contains("coverage"), qPrintable(encoded.err));
        const QJsonObject compared =
            runLmc(folder, "compare out again.lmc --min-local-snr 26 --min-snr 40 --json").json();
        QVERIFY(compared["passed"].toBool());
        QCOMPARE(compared["part_quality"].toArray().size(), 5);
        QCOMPARE(compared["sun"].toString(), "live");

        const auto door = folder / "out/lamps/Door/irradiance.0000.exr";
        std::filesystem::copy(folder / "out/lamps/Desk/irradiance.0000.exr", door,
                              std::filesystem::copy_options::overwrite_existing);
        QCOMPARE(runLmc(folder, "compare out again.lmc --min-local-snr 26").status, 1);
    }

    void theSamplesSunIsTracedAndCompared() {
        const test::ScratchFolder folder;
        QCOMPARE(runLmc(folder, "sample -o day --size 64 --frames 4").status, 0);
        QCOMPARE(runLmc(folder, "encode day -o live.lmc --preset small").status, 0);
        const test::Outcome traced = runLmc(folder, "encode day -o traced.lmc --preset small --sun traced");
        QVERIFY2(traced.status == 0, qPrintable(traced.err));
        const auto lightAt = [&](const char* file, double hours) {
            const Image frame =
                Footage{openClip(Container::load(folder / file))}.frameAt(hours).converted(PixelFormat::Rgb32F);
            return std::accumulate(frame.floats().begin(), frame.floats().end(), 0.0);
        };
        QVERIFY(lightAt("traced.lmc", 10.1) > 1.5 * lightAt("live.lmc", 10.1));
        QVERIFY(std::abs(lightAt("traced.lmc", 1) / lightAt("live.lmc", 1) - 1) < 0.05);
        const QJsonObject compared = runLmc(folder, "compare day traced.lmc --min-local-snr 20 --json").json();
        QVERIFY(compared["passed"].toBool());
        QCOMPARE(compared["sun"].toString(), "traced");
        QCOMPARE(compared["lamps"].toArray(), QJsonArray{"Blue lantern"});

        QCOMPARE(runLmc(folder, "decode traced.lmc --layout original -o back").status, 0);
        QVERIFY(std::filesystem::exists(folder / "back/irradiance.0003.exr"));
        QVERIFY(!std::filesystem::exists(folder / "back/irradiance.0004.exr") &&
                !std::filesystem::exists(folder / "back/sun.csv"));
        for (const auto& [file, cause] : {std::pair("scene.obj", "--mesh"), std::pair("sun.csv", "sun.csv")}) {
            std::filesystem::remove(folder / "day" / file);
            QVERIFY(runLmc(folder, "encode day -o x.lmc --sun traced").err.contains(cause));
        }
    }
};

LMC_TEST(LightTest)
#include "light_test.moc"
