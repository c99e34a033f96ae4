#include "codec/bakes/sequence_reader.h"
#include "codec/bakes/sequence_writer.h"
#include "codec/core/files.h"
#include "codec/io/images/image_file.h"
#include "codec/io/tables/csv.h"
#include "codec/io/tables/npy.h"
#include "codec/io/tables/probe_file.h"
#include "codec/io/tables/times_table.h"
#include "tests/codec/bakes/frame_folder.h"
#include "tests/support/scenes.h"

#include <QStringEncoder>

using namespace lmc;
using test::FrameFolder;

static Bytes encodedAs(const QString& text, QStringConverter::Encoding encoding, bool mark) {
    const QByteArray bytes =
        QStringEncoder(encoding, mark ? QStringConverter::Flag::WriteBom : QStringConverter::Flag::Default)(text);
    return {bytes.begin(), bytes.end()};
}

class SequenceTest : public QObject {
    Q_OBJECT

private slots:
    void framesAreFoundInNaturalOrderAmongStrays() {
        const FrameFolder folder{"Gård v2 9.exr", "Gård v2 10.EXR", "Gård v2 011.exr",
                                 "thumbnail.png", "Gård v2 9.png",  "._Gård v2 9.exr"};
        writeFile(folder / "Gård v2 9.exr.meta", asBytes("guid"));
        QCOMPARE(folder.order(), (std::vector{1, 2, 3}));
        QCOMPARE(folder.order({}, "Gård v2 10.EXR"), (std::vector{1, 2, 3}));
        QCOMPARE(folder.order({{"single", "true"}}, "Gård v2 10.EXR"), std::vector{2});
        QCOMPARE(FrameFolder({"night.exr", "day.exr"}).order(), (std::vector{2, 1}));
        QCOMPARE(FrameFolder({"a0.exr", "a10.exr", "a20.exr"}).order(), (std::vector{1, 2, 3}));
    }

    void faultsNameTheFileAndTheWayOut() {
        const FrameFolder gap{"a.07.exr", "a.08.exr", "a.10.exr"};
        LMC_FAILS_WITH("a.09.exr: this frame is missing", gap.read());
        QCOMPARE(gap.read({{"times", "numbers"}}).sequence.timeline.hours(2), 18.0);
        QCOMPARE(gap.warnings({{"times", "numbers"}}), "");
        QVERIFY(gap.warnings({{"times", "even"}}).contains("a.09.exr"));
        LMC_FAILS_WITH("direction.1.png: this frame is missing",
                       FrameFolder({"light.0.exr", "light.1.exr", "direction.0.png"}).read());
        LMC_FAILS_WITH("same frame number", FrameFolder({"a1.exr", "a01.exr"}).read());
        const FrameFolder two{"sun1.exr", "sun2.exr", "sky1.exr", "sky2.exr"};
        LMC_FAILS_WITH("two ways", two.read());
        QCOMPARE(two.order({}, "sky2.exr"), (std::vector{3, 4}));
        two.put("sky2.exr", {}, 3);
        LMC_FAILS_WITH("sky2.exr: it has the size 3×1", two.read({}, "sky1.exr"));
        writeFile(two / "sun2.exr", asBytes("junk"));
        LMC_FAILS_WITH("sun2.exr: this is not", two.read({}, "sun1.exr"));
        LMC_FAILS_WITH("no lightmap frames", FrameFolder{}.read());
        LMC_FAILS_WITH("nowhere: cannot be read", two.read({}, "nowhere"));
    }

    void timesComeFromNamesListsAndTables() {
        QCOMPARE(FrameFolder({"at_18h00.exr", "at_6h30.exr"}).read().sequence.timeline,
                 lightmap::Timeline({6.5, 18}, true));
        const FrameFolder digits{"t0630.exr", "t0700.exr", "t1800.exr"};
        LMC_FAILS_WITH("--times hhmm", FrameFolder({"t0631.exr", "t0700.exr", "t1800.exr"}).read());
        QCOMPARE(digits.read({{"times", "hhmm"}, {"loop", "false"}}).sequence.timeline,
                 lightmap::Timeline({6.5, 7, 18}, false));
        QCOMPARE(digits.read({{"times", "1:00, 2:00, 3:30"}}).sequence.timeline.hours(2), 3.5);
        LMC_FAILS_WITH("2 times for 3 frames", digits.read({{"times", "1:00,2:00"}}));
        LMC_FAILS_WITH("line 2", io::decodeTimes(asBytes("time\n6.30\n"), {}));
        LMC_FAILS_WITH("line 3", io::decodeTimes(asBytes("hours\n# dawn!\n#DIV/0!\n"), {}));
        QCOMPARE(FrameFolder({"at 6PM.exr", "at 12pm.exr", "at 6.30 am.exr"}).read().sequence.timeline,
                 lightmap::Timeline({6.5, 12, 18}, true));
        QCOMPARE(FrameFolder({"day_24h_2.exr", "day_24h_1.exr"}).order(), (std::vector{2, 1}));
    }

    void aPartOfATimeIsNotTakenForTheHour() {
        const FrameFolder decimal{"lm_6.5h.exr", "lm_12.0h.exr", "lm_18.2h.exr"};
        QCOMPARE(decimal.read().sequence.timeline, lightmap::Timeline({6.5, 12, 18.2}, true));
        QCOMPARE(decimal.order({{"times", "6:30,12:00,18:12"}}), (std::vector{1, 2, 3}));
        const FrameFolder unity{"6.5h/Lightmap-0_comp_light.exr", "12.0h/Lightmap-0_comp_light.exr"};
        QCOMPARE(unity.read().sequence.timeline, lightmap::Timeline({6.5, 12}, true));
        QCOMPARE(unity.order({{"times", "even"}}), (std::vector{1, 2}));

        const lightmap::Timeline expected({6.25, 12, 18.5}, true);
        const FrameFolder clock{"lm_06.15h.exr", "lm_12.00h.exr", "lm_18.30h.exr"};
        LMC_FAILS_WITH("hhmm", clock.read());
        QCOMPARE(clock.read({{"times", "hhmm"}}).sequence.timeline, expected);
        QCOMPARE(FrameFolder({"06h15m.exr", "12h_00m.exr", "18h30min.exr"}).read().sequence.timeline, expected);
    }

    void aCountOrAnAtlasMayStandBeforeTheHour() {
        const lightmap::Timeline expected({6, 12}, true);
        QCOMPARE(FrameFolder({"lm_3.6h.exr", "lm_3.12h.exr"}).read().sequence.timeline, expected);
        QCOMPARE(FrameFolder({"01_06h.exr", "02_12h.exr"}).read().sequence.timeline, expected);
    }

    void timesPutTheFramesInTheirOrder() {
        const FrameFolder folder{"a1.exr", "a2.exr", "a3.exr"};
        std::vector<float> probes(36);
        probes[24] = 7;
        writeFile(folder / "probes.npy", io::encodeNpy({{3, 1, 4, 3}, probes}));
        const Settings pastMidnight{{"times", "18:00,23:00,02:00"}};
        QCOMPARE(folder.order(pastMidnight), (std::vector{3, 1, 2}));
        QCOMPARE(folder.read(pastMidnight).sequence.layers[1].frames[0].texel(0, 0)[0], 7.f);
        QVERIFY(folder.warnings(pastMidnight).contains("a3.exr, a1.exr, a2.exr"));
        LMC_FAILS_WITH("two frames stand at 02:00", folder.read({{"times", "2:00,1:00,2:00"}}));
        for (const char* table :
             {"frame,time\n3,06:00\n1,12:00\n2,18:00\n", "time,file\n6h,C:\\bakes\\A3.exr\n12h,a1\n18h,a2.exr\n",
              "name,hours\nnoon,12\ndusk,18\ndawn,6\n"}) {
            writeFile(folder / "times.csv", asBytes(table));
            QCOMPARE(folder.order(), (std::vector{3, 1, 2}));
        }
        writeFile(folder / "times.csv", asBytes("file,time\na1,1h\na4,2h\na3,3h\n"));
        LMC_FAILS_WITH("times.csv: line 3 names \"a4\"", folder.read());
    }

    void doubtfulNamesAreReadAndReported() {
        QCOMPARE(FrameFolder({"a.-2.exr", "a.-1.exr", "a.0.exr"}).order(), (std::vector{1, 2, 3}));
        LMC_FAILS_WITH("a.-1.exr: this frame is missing", FrameFolder({"a.-2.exr", "a.0.exr", "a.1.exr"}).read());
        const FrameFolder room{"probe_room_1.exr", "probe_room_2.exr"};
        QCOMPARE(room.order(), (std::vector{1, 2}));
        room.put("hall.exr", {});
        QCOMPARE(room.order(), std::vector{0});
        QCOMPARE(room.order({}, "probe_room_2.exr"), (std::vector{1, 2}));
        QVERIFY(FrameFolder({"Diffuse_Dir_1.exr", "Diffuse_Dir_2.exr"}).warnings().contains("read as irradiance"));
        QVERIFY(FrameFolder({"Diffuse_Dir_1.exr", "Diffuse_Ind_1.exr"}).warnings().contains("stored in 8 bits"));
        QVERIFY(FrameFolder({"a1.exr", "a2.exr", "a_dir2.png", "a_dir3.png"}).warnings().contains("paired with a1"));
        const FrameFolder mixed{"a1.exr", "a2.exr"};
        QCOMPARE(mixed.warnings(), "");
        mixed.put("a2.exr", {1, 1, 1, 0.5f});
        QVERIFY(mixed.warnings({{"texture-format", "rgb9e5"}}).contains("no alpha"));
        for (const char* name : {"a2.psd", "a3.tif"})
            writeFile(mixed / name, {});
        QVERIFY(mixed.warnings().endsWith("cannot be read): a2.psd, a3.tif"));
        writeFile(mixed / "sh.npy", {});
        QVERIFY(mixed.warnings().contains("name it probes.npy): sh.npy"));
    }

    void foldersAreTimesWhateverBakedThem() {
        const FrameFolder words{"Morning/Lightmap-0_comp_light.exr", "Noon/Lightmap-0_comp_light.exr",
                                "Evening/Lightmap-0_comp_light.exr", "Failed/ReflectionProbe-0.exr"};
        QCOMPARE(words.order(), (std::vector{1, 2, 3}));
        QVERIFY(words.warnings().contains("left out: Failed") && words.warnings().contains("Noon = 12:00, Evening"));
        const FrameFolder bakery{"9am/A_LM0_final.exr",  "9am/A_LMA1_final.exr", "1pm/B_LM0_final.exr",
                                 "1pm/B_LMA1_final.exr", "9am/A_LM0_dir.png",    "1pm/B_LM0_dir.png"};
        QCOMPARE(bakery.order({{"system", "LMA1"}}), (std::vector{2, 4}));
        QCOMPARE(bakery.read({}, "1pm/B_LM0_final.exr").sequence.layers.at(1).frames.size(), 2);
        QCOMPARE(FrameFolder({"at1_LM0_final.exr", "at2_LM0_final.exr"}).order(), (std::vector{1, 2}));
        QCOMPARE(FrameFolder({"a1.exr", "a2.exr", "old_LM0_final.exr"}).order(), (std::vector{1, 2}));
        QCOMPARE(FrameFolder({"18h00/light.exr", "6h30/light.exr"}).read().sequence.timeline,
                 lightmap::Timeline({6.5, 18}, true));
    }

    void unityFoldersAreTimesAndEachAtlasASystem() {
        const FrameFolder folder{"Night/Lightmap-0_comp_light.exr", "Day/Lightmap-0_comp_light.exr",
                                 "Night/Lightmap-1_comp_light.exr", "Day/Lightmap-1_comp_light.exr",
                                 "Day/Lightmap-0_comp_dir.png",     "Night/Lightmap-0_comp_dir.png",
                                 "Day/ReflectionProbe-0.exr"};
        LMC_FAILS_WITH("Lightmap-0, Lightmap-1", folder.read());
        QCOMPARE(folder.order({{"system", "Lightmap-1"}}), (std::vector{4, 3}));
        QCOMPARE(folder.read({}, "Day/Lightmap-0_comp_dir.png").sequence.layers.size(), 2);
        std::filesystem::remove(folder / "Night/Lightmap-1_comp_light.exr");
        LMC_FAILS_WITH("Night/Lightmap-1_comp_light.exr: this frame is missing",
                       folder.read({{"system", "Lightmap-1"}}));
    }

    void integersAreSrgbUnlessToldAndDirectionsAreData() {
        const FrameFolder folder{};
        folder.put("light.png", {0.2f, 0.2f, 0.2f, 0.4f});
        folder.put("direction.png", {0.2f, 0.4f, 1, 0});
        const auto red = [&](const char* colour) {
            return folder.read({{"colour", colour}}).sequence.layers[0].frames[0].texel(1, 0)[0];
        };
        QVERIFY(std::abs(red("srgb") - 0.0331f) < 1e-4f && std::abs(red("linear") - 0.2f) < 1e-3f &&
                std::abs(red("rgbm") - 0.64f) < 1e-3f);
        QCOMPARE(folder.read().sequence.layers[1].frames[0].texel(1, 0), (Rgba{0.2f, 0.4f, 1, 0}));
    }

    void badValuesAreCountedLocatedAndReplaced() {
        const FrameFolder folder{"a0.exr"};
        folder.put("a1.exr", {NAN, INFINITY, -2, 1e6f});
        const bakes::LoadedSequence loaded = folder.read();
        QCOMPARE(loaded.sequence.layers[0].frames[1].texel(1, 0), (Rgba{0, maxHalf, 0, maxHalf}));
        QCOMPARE(loaded.files.warnings.size(), 4);
        QVERIFY(loaded.files.warnings[0].find("a1.exr: NaN values: 1, the first at (1, 0)") != std::string::npos);
        LMC_FAILS_WITH("--strict", folder.read({{"strict", "true"}}));
    }

    void aWrittenSequenceIsReadAgain() {
        const test::ScratchFolder folder;
        lightmap::Sequence sequence = test::movingLight({9, 7, 3, PixelFormat::Rgba16F, 3, 9});
        sequence.timeline = lightmap::Timeline({0.1, 7, 24}, false);
        bakes::writeSequence(sequence, folder.path(), Progress());
        const lightmap::Sequence back = bakes::readSequence(folder.path(), {}, Progress()).sequence;
        QCOMPARE(back.timeline, sequence.timeline);
        QCOMPARE(back.probePositions, sequence.probePositions);
        QVERIFY(
            std::ranges::equal(back.layers, sequence.layers, {}, &lightmap::Layer::frames, &lightmap::Layer::frames));
        LMC_FAILS_WITH("longer sequence",
                       bakes::writeSequence(test::movingLight({9, 7, 2}), folder.path(), Progress()));
    }

    void probesAreReadAsSpreadsheetsSaveThem() {
        const QString plain = "frame,probe,x,y,z,r0,g0,b0,r1,g1,b1,r2,g2,b2,r3,g3,b3\n1,0,1,2,3,9,0,0,0,0,0,0,0,0,0,0,"
                              "0\n0,0,1,2,3,0.5,0,0,0,0,0,0,0,0,0,0,-1.25\n";
        const QString european =
            "Ljusprober, dag;;\r\n\r\n" + plain.toUpper().replace(',', ';').replace('.', ',').replace('\n', ";\r\n");
        for (const Bytes& bytes :
             {encodedAs(plain, QStringConverter::Utf8, true), encodedAs(european, QStringConverter::Utf16LE, true),
              encodedAs(QString(plain).replace(',', '\t'), QStringConverter::Utf16BE, false)}) {
            const io::ProbeFrames probes = io::decodeProbeCsv(bytes);
            QCOMPARE(probes.frames.size(), 2);
            QCOMPARE(probes.frames[0].texel(0, 0)[0], 0.5f);
            QCOMPARE(probes.frames[0].texel(3, 0)[2], -1.25f);
            QCOMPARE(probes.positions, (std::vector<Point3>{{1, 2, 3}}));
        }
        LMC_FAILS_WITH("line 3 has 18 cells",
                       io::decodeProbeCsv(asBytes(QString(plain).replace("0.5", "0,5").toStdString())));
        QCOMPARE(io::csvText("=1+1,\"x\".exr"), "\"'=1+1,\"\"x\"\".exr\"");
    }

    void npyOrdersAndShapesAreUnderstood() {
        Bytes bytes = io::encodeNpy({{2, 3}, {0, 1, 2, 3, 4, 5}});
        std::memcpy(&bytes[asText(bytes).find("False")], "True ", 5);
        QCOMPARE(io::decodeNpy(bytes).values, (std::vector<float>{0, 2, 4, 1, 3, 5}));
        LMC_FAILS_WITH("shape is (2, 3)", io::decodeProbeNpy(bytes));
        QCOMPARE(io::decodeProbeNpy(io::encodeNpy({{1, 1, 3, 4}, {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11}}))
                     .frames[0]
                     .texel(1, 0),
                 (Rgba{1, 5, 9, 1}));
    }
};

LMC_TEST(SequenceTest)
#include "sequence_test.moc"
