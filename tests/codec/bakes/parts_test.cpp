// States, lamps and the level's probes.
#include "codec/bakes/recorded_reading.h"
#include "codec/bakes/sequence_writer.h"
#include "codec/bakes/table_csv.h"
#include "codec/io/tables/npy.h"
#include "codec/lightmap/data/frame_clip.h"
#include "tests/codec/bakes/frame_folder.h"

using namespace lmc;
using test::FrameFolder;

/// One probe, whose first number in each frame is given.
static void putProbes(const std::filesystem::path& file, const std::vector<float>& firsts) {
    std::vector<float> values(12 * firsts.size());
    for (size_t frame = 0; frame < firsts.size(); ++frame)
        values[12 * frame] = firsts[frame];
    writeFile(file, io::encodeNpy({{firsts.size(), 1, 4, 3}, values}));
}

/// Each bake as its name, the number of its lightmap's file, and its probe's first number.
static QString bakesIn(const lightmap::Sequence& day) {
    QStringList bakes;
    const auto add = [&](const lightmap::Sequence& part) {
        for (int frame = 0; frame < part.timeline.frames(); ++frame) {
            bakes << QString::fromStdString(part.timeline.name(frame)) + "=" +
                         QString::number(qRound(255 * part.layers[0].frame(frame).texel(1, 0)[0]));
            if (part.layers.back().role == LMC_PROBES)
                bakes.last() += "/" + QString::number(part.layers.back().frame(frame).texel(0, 0)[0]);
        }
    };
    add(day);
    for (const auto& part : day.parts.all())
        add(*part);
    return bakes.join(' ');
}

class PartsTest : public QObject {
    Q_OBJECT

private slots:
    void namesGiveStatesAndLamps_data() {
        QTest::addColumn<QString>("files");
        QTest::addColumn<QString>("summary");
        const auto row = [](const char* files, const char* summary) {
            QTest::newRow(files) << QString(files) << QString(summary);
        };
        row("{Afternoon,Dawn,Finale,Noon}/Lightmap-0_comp_light.exr",
            "Lightmap-0: Dawn 06:00, Noon 12:00, Afternoon 15:00, state Finale");
        row("{Day,Night_Off,Night_On}/lm.exr", ".: Day 12:00, state Night_Off, state Night_On");
        row("{Day,Night,Night_Storm}/lm.exr", ".: Day 12:00, Night 23:00, state Night_Storm");
        row("{06h00,12h00,rain}/lm.exr", ".: 06h00 06:00, 12h00 12:00, state rain");
        row("{0600,1230,Storm}/lm.exr", ".: 0600 06:00, 1230 12:30, state Storm");
        row("{day,night,overcast}.exr", ".: day 12:00, night 23:00, state overcast");
        row("{01_Day,02_Day,03_Night}/lm.exr", ".: 01_Day 00:00, 02_Day 08:00, 03_Night 16:00");
        row("{6h,12h,lamps/Porch,states/Night}/{a,b}.exr",
            "a: 6h 06:00, 12h 12:00, state Night, lamp Porch | b: 6h 06:00, 12h 12:00, state Night, lamp Porch");
        row("{6h,12h}/Lightmap-{0,1}_comp_{light.exr,dir.png} lamps/A/Lightmap-1_comp_light.exr",
            "Lightmap-0: 6h 06:00, 12h 12:00 + direction | Lightmap-1: 6h 06:00, 12h 12:00, lamp A + direction");
        row("{a,b}_{6h,12h}.exr lamps/Red/b_Red.exr", "a: 6h 06:00, 12h 12:00 | b: 6h 06:00, 12h 12:00, lamp Red");
        row("irradiance.{0000,0001}.exr Lamps/{1,2}/irradiance.0000.exr", ".: 0000 00:00, 0001 12:00, lamp 1, lamp 2");
        row("{town,cave}/{6h,12h}/lm.exr town/lamps/A/lm.exr",
            "cave: 6h 06:00, 12h 12:00 | town: 6h 06:00, 12h 12:00, lamp A");
        row("{lamps,walls}/{6h,12h}/lm.exr", "lamps: 6h 06:00, 12h 12:00 | walls: 6h 06:00, 12h 12:00");
        row("{16h00,lamps/Porch,states/Night}/lm.exr", ".: 16h00 16:00, state Night, lamp Porch");
        row("{16h00,lamps/Porch}/{a,b}.exr", "a: 16h00 16:00, lamp Porch | b: 16h00 16:00, lamp Porch");
        row("lamps/{A,B}/lm.exr", ".: 00:00, lamp A, lamp B");
        row("Light-{0,1}-881871951252-0_{0,1}.hdr", "Light-0: 00:00, lamp 0, lamp 1 | Light-1: 00:00, lamp 0, lamp 1");
    }

    void namesGiveStatesAndLamps() {
        QFETCH(QString, files);
        QFETCH(QString, summary);
        const FrameFolder folder(files), copy{};
        QString found;
        QCOMPARE(test::errorOf([&] { found = folder.summary(); }), "");
        QCOMPARE(found, summary);
        const bakes::BakeTable table = folder.scan();
        QVERIFY(std::ranges::all_of(table.rows, &bakes::Row::isUsed));
        for (const bakes::SequenceFiles& system : table.systems) {
            const lightmap::Sequence day = folder.read({{"system", system.name}}).sequence;
            const Settings listed{{"system", system.name}, {"table", bakes::encodeBakeTable(table.rows)}};
            QCOMPARE(folder.read(listed).sequence.parts.all().size(), day.parts.all().size());
            bakes::writeOriginalLayout(lightmap::clipOf(std::make_shared<const lightmap::Sequence>(day)), day.reading,
                                       {}, copy.path(), Progress());
        }
        QCOMPARE(copy.summary(), summary);
        QCOMPARE(copy.scan().rows.size(), table.rows.size());
    }

    void timesMoveBakesOnAndOffTheClock() {
        const FrameFolder folder(QString("{Dawn,Finale,Noon}/lm.exr"));
        QVERIFY(folder.notes().contains("--times can give them one: Finale"));
        QCOMPARE(bakesIn(folder.read().sequence), "Dawn=1 Noon=3 Finale=2");
        QCOMPARE(folder.summary({{"times", "dawn=State,Finale=21:00,Noon=11:00"}}),
                 ".: Noon 11:00, Finale 21:00, state Dawn");
        QCOMPARE(folder.summary({{"times", "5h,13h"}}), ".: Dawn 05:00, Noon 13:00, state Finale");
        QCOMPARE(folder.scan({{"times", "even"}}).systems[0].timeline.frames(), 3);
        LMC_FAILS_WITH("give one of them a time", folder.summary({{"times", "Dawn=state,Finale=state,Noon=state"}}));
    }

    void aFileFromBeforeStatesIsComparedAsItWasRead() {
        const FrameFolder folder(QString("{Dawn,Finale,Noon}/lm.exr"));
        lightmap::Sequence old = folder.read({{"times", "even"}}).sequence;
        old.reading.remove("times");
        const Settings recorded =
            bakes::withRecordedReading({{"any", old.reading, old.timeline, old.shapes()}}, folder.path(), {});
        QCOMPARE(folder.summary(recorded), ".: Dawn 00:00, Finale 08:00, Noon 16:00");
    }

    void aPatternOrATableNamesLamps() {
        const FrameFolder folder(QString("{6h,12h}/lm.exr extra/{red,blue}_light.exr"));
        QCOMPARE(bakesIn(folder.read({{"pattern", "extra/{lamp}_light.exr"}}).sequence), "6h=1 12h=2 blue=4 red=3");
        LMC_FAILS_WITH("a lamp is baked once", folder.scan({{"pattern", "{time}/{lamp}.exr"}}));
        const std::string header = "file,time,state,lamp\n6h/lm.exr,07:00\n";
        const lightmap::Sequence day =
            folder.read({{"table", header + "12h/lm.exr,,Fog\nextra/red_light.exr,,,Fire\n"}}).sequence;
        QCOMPARE(bakesIn(day), "6h=1 Fog=2 Fire=3");
        const Settings recorded =
            bakes::withRecordedReading({{"any", day.reading, day.timeline, day.shapes()}}, folder.path(), {});
        QCOMPARE(bakesIn(folder.read(recorded).sequence), "6h=1 Fog=2 Fire=3");
        LMC_FAILS_WITH("only one of", folder.scan({{"table", header + "12h/lm.exr,12:00,,Fire\n"}}));
        LMC_FAILS_WITH("cannot name a folder", folder.scan({{"table", header + "12h/lm.exr,,,../x\n"}}));
    }

    void lampsAloneStandBesideABlackDay() {
        const FrameFolder folder(QString("lamps/{A,B}/lm.exr"));
        QCOMPARE(bakesIn(folder.read().sequence), "00:00=0 A=1 B=2");
        folder.put("lamps/B/lm.exr", {}, 3);
        LMC_FAILS_WITH("lamps/B/lm.exr: it has the size 3×1, but lamps/A/lm.exr has 2×1. A lamp", folder.read());
    }

    void aFrameOpensItsLevelsParts() {
        const FrameFolder folder(QString("{6h,12h,lamps/A}/lm.exr"));
        putProbes(folder / "probes.npy", {5, 6});
        QCOMPARE(bakesIn(folder.read({}, "12h/lm.exr").sequence), "6h=1/5 12h=2/6 A=3");
    }

    void probesBelongToTheLevel() {
        const FrameFolder folder(QString("{Dawn,Finale,Noon,lamps/A,lamps/B}/Lightmap-{0,1}_comp_light.exr")), copy{};
        const Settings first{{"system", "Lightmap-0"}}, second{{"system", "Lightmap-1"}};
        putProbes(folder / "probes.npy", {10, 20, 30});
        putProbes(folder / "lamps/B/probes.npy", {40});
        const lightmap::Sequence day = folder.read(first).sequence;
        QCOMPARE(bakesIn(day), "Dawn=1/10 Noon=5/20 Finale=3/30 A=7 B=9/40");
        QCOMPARE(folder.read(second).sequence.layers.size(), 1);
        bakes::writeOriginalLayout(lightmap::clipOf(std::make_shared<const lightmap::Sequence>(day)), day.reading, {},
                                   copy.path(), Progress());
        QCOMPARE(bakesIn(copy.read().sequence), bakesIn(day));

        putProbes(folder / "Finale/probes.npy", {31});
        LMC_FAILS_WITH("the probes have 3 frames, but the irradiance has 2", folder.read(first));
        std::filesystem::remove(folder / "probes.npy");
        LMC_FAILS_WITH("Dawn/probes.npy: this frame is missing", folder.read(first));
        putProbes(folder / "Dawn/probes.npy", {11});
        putProbes(folder / "Noon/probes.npy", {21});
        QCOMPARE(bakesIn(folder.read(first).sequence), "Dawn=1/11 Noon=5/21 Finale=3/31 A=7 B=9/40");

        for (const char* files : {"{6h,12h}/Lightmap-{0,1}_comp_light.exr", "Lightmap-{0,1}.{0000,0001}.exr"}) {
            const FrameFolder named{QString(files)};
            putProbes(named / "Lightmap-1_probes.npy", {1, 2});
            QCOMPARE(named.read(second).sequence.layers.size(), 2);
        }
    }

    void realStatesAndLampsAreRead() {
        LMC_NEEDS_SHARED("unity-states");
        const auto scan = [](const char* name) {
            return bakes::scanBakes(test::sharedData(name), bakes::InputOptions({})).systems;
        };
        QCOMPARE(scan("unity-states").at(1).states, (std::vector<std::string>{"Night Lights Off", "Night Lights On"}));
        QCOMPARE(scan("unity-states")[0].timeline.hours(0), 12.0);
        QCOMPARE(scan("bakery-lamps").at(1).lamps.size(), 4);
    }
};

LMC_TEST(PartsTest)
#include "parts_test.moc"
