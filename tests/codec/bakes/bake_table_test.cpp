#include "codec/bakes/table_csv.h"
#include "tests/codec/bakes/frame_folder.h"

#include <QRegularExpression>

#include <random>
#include <set>

using namespace lmc;
using test::FrameFolder;

class BakeTableTest : public QObject {
    Q_OBJECT

private slots:
    void namesGiveTheTable_data() {
        QTest::addColumn<QString>("files");
        QTest::addColumn<QString>("summary");
        // A part of the warnings. Empty means that there are none.
        QTest::addColumn<QString>("note");
        const auto row = [](const char* files, const QString& summary, const char* note = "") {
            QTest::newRow(files) << QString(files) << summary << QString(note);
        };
        const auto each = [](const char* systems, const QString& day) {
            return test::expandBraces(systems).join(": " + day + " | ") + ": " + day;
        };
        const QString clock = "06h00 06:00, 12h00 12:00", words = "Dawn 06:00, Noon 12:00, Night 23:00",
                      counted = "0001 00:00, 0002 12:00";

        row("{06h00,12h00}/lightmap_{0,1}.exr", each("lightmap_{0,1}", clock));
        row("{06h00,12h00}/{Floor,Big_Wall}_baked.hdr", each("{Big_Wall,Floor}_baked", clock));
        row("{06h00,12h00}/Cube{,.001,.002}.exr", each("Cube{,.001,.002}", clock), "Cube.{frame}.exr");
        row("{06h00,12h00}/{town,cave}/lm.exr", each("{cave,town}_lm", clock));
        row("{town,cave}/{06h00,12h00}/lm.exr", each("{cave,town}", clock));
        row("06h00/lm_06h00_{0,1}.exr 12h00/lm_12h00_{0,1}.exr", each("lm_{0,1}", clock));
        row("06h00/bake_0006.exr 12h00/bake_0012.exr", ".: " + clock);
        row("{Dawn,Noon,Night}/level_{0,1}.exr", each("level_{0,1}", words), "Night = 23:00");
        row("{Dawn,Noon,Night}/lightmap.exr", ".: " + words, "Dawn = 06:00");
        row("{0600,1230}/lm_{0,1}.exr", each("lm_{0,1}", "0600 06:00, 1230 12:30"), "1230 = 12:30");
        row("{06,12,20}/{a,b}.exr", each("{a,b}", "06 06:00, 12 12:00, 20 20:00"), "20 = 20:00");
        row("{sunny,rainy}/lm.exr", ".: rainy 00:00, sunny 12:00", "spaced evenly");
        row("{town,cave}/lm_{0001,0002}.exr", each("{cave,town}", counted));
        row("{12h,24h}/irradiance.{0001,0002}.exr", each("{12h,24h}", counted));
        row("{Floor,Wall}_{0001,0002}.exr", each("{Floor,Wall}", counted));
        row("{Floor,Wall2}_{06h00,12h00}.exr", each("{Floor,Wall2}", clock));
        row("{06h00,12h00}_{Floor,Wall2}.exr", each("{Floor,Wall2}", clock));
        row("lm_{0,1}_{06h00,12h00}.exr", each("lm_{0,1}", clock));
        row("lm_{0,1}_{0001,0002}.exr", each("lm_{0,1}", counted), "lm_{frame}_{system}.exr");
        row("06h00/lm_{0,1}.exr", "06h00: 0 00:00, 1 12:00", "as different atlases");
        row("lm_{0,1}_{6h,12h}.exr", each("lm_{0,1}", "6h 06:00, 12h 12:00"));
        row("Lightmap-{0,1}.{0001,0002}.exr", each("Lightmap-{0,1}", counted));
        row("{light,direction}/{0001,0002}.png", "light: " + counted + " + direction");

        row("bake_{0001,0002}.{1001,1002}.exr", each("bake.{1001,1002}", counted), "");
        row("bake_{06h00,12h00}.{1001,1011}.exr", each("bake.{1001,1011}", clock));
        row("bake.{1001,1002}.{0001,0002}.exr", each("bake.{1001,1002}", counted), "");
        row("{06h00,12h00}/bake.{1001,1002}.exr", each("bake.{1001,1002}", clock));
        row("bake.{1001,1002}.exr", ".: 1001 00:00, 1002 12:00", "as different atlases");
        row("bake.{1001,1002,1011}.exr", each("bake.{1001,1002,1011}", "00:00"), "as different atlases");
        row("lm.{0001,0002}.{0000,5000}.exr", ".: 0001.0000 00:00, 0001.5000 06:00, 0002.0000 12:00, 0002.5000 18:00");

        row("lm_{0600,0900,1230}.exr", ".: 0600 06:00, 0900 09:00, 1230 12:30", "0600 = 06:00");
        row("lm_{600,1200,1800}.exr", ".: 600 06:00, 1200 12:00, 1800 18:00", "600 = 06:00");
        row("lm_{0000,0010,0020}.exr", ".: 0000 00:00, 0010 08:00, 0020 16:00");
        row("hour_{06,07,18}.exr", ".: 06 06:00, 07 07:00, 18 18:00", "06 = 06:00");
        row("hour_{12,24}.exr", ".: 24 00:00, 12 12:00", "24 = 00:00");
        row("lm_{6.5h,12.5h}.exr", ".: 6.5h 06:30, 12.5h 12:30", "6.5h = 06:30");
        row("lm_{6h,6.5h,7h}.exr", ".: 6h 06:00, 6.5h 06:30, 7h 07:00", "6.5h = 06:30");
        row("lm_{5.00,5.90,18.10}.exr", ".: 5.00 05:00, 5.90 05:54, 18.10 18:06", "5.90 = 05:54");
        row("lm_{6,6.25,7}.exr", ".: 6 06:00, 6.25 06:15, 7 07:00", "6.25 = 06:15");
        row("lm_{06-00,06-30,18-45}.exr", ".: 06-00 06:00, 06-30 06:30, 18-45 18:45", "06-30 = 06:30");
        row("lm_{6am,630pm,noon,midnight}.exr", ".: midnight 00:00, 6am 06:00, noon 12:00, 630pm 18:30",
            "noon = 12:00");
        row("Yard{Dawn,LateAfternoon,Night}_v2.exr", ".: Dawn 06:00, LateAfternoon 15:45, Night 23:00", "Dawn = 06:00");
        row("DayCycle_{01_Night,02_Dawn}.exr", ".: 02_Dawn 06:00, 01_Night 23:00", "01_Night = 23:00");
        row("{day,noon}.exr", ".: day 00:00, noon 12:00", "spaced evenly");
        row("{Bright,Dark}Map/Lightmap-0_comp_light.exr", "Lightmap-0: BrightMap 12:00, DarkMap 23:00",
            "BrightMap = 12:00");

        row("{06h00,12h00}/S_LM0_{L0.hdr,L1x.tga,L1y.tga,L1z.tga}",
            "LM0: " + clock + " + data-L1x + data-L1y + data-L1z");
        row("{06h00,12h00}/S_LM0_{L0.hdr,L1.tga}", "LM0: " + clock + " + data-L1");
        row("{06h00,12h00}/Props_{L0.hdr,L1.tga}", ".: " + clock + " + data-L1");
        row("{06h00,12h00}/S_LM0_RNM{0,1,2}.hdr", "LM0: " + clock + " + light-RNM1 + light-RNM2", "RNM0 is the layer");
        row("{06h00,12h00}/S_LM0_{RNM0,RNM1,final}.hdr", "LM0: " + clock + " + light-RNM0 + light-RNM1");
        row("{06h00,12h00}/S_LM0_{L0,L1x,final}.hdr", "LM0: " + clock + " + light-L0 + signed-light-L1x");
        row("{06h00,12h00}/{Props,S_Interior,S_LM0}_final.hdr", each("LM0 Props S_Interior", clock));
        row("{06h00,12h00}/{Town,Cave}_LM0_{final.hdr,dir.tga}", each("{Cave,Town}_LM0", clock + " + direction"));
        row("{a,b}/{Props,Roofs}_final.hdr", each("Props Roofs", "a 00:00, b 12:00"), "spaced evenly");
        row("{Town,Cave}/{06h00,12h00}/Lightmap-0_comp_light.exr", each("{Cave,Town}_Lightmap-0", clock));
        row("{06h00,12h00}/room_L{0,1,2}.exr", each("room_L{0,1,2}", clock));

        row("{,06h00/,12h00/}Lightmap-0_comp_light.exr", "Lightmap-0: " + clock,
            "beside it): Lightmap-0_comp_light.exr");
        row("{,06h00/,12h00/}lightmap_{0,1}.exr", each("lightmap_{0,1}", clock), "lightmap_0.exr, lightmap_1.exr");
        row("{06h00,12h00,old}/lm.exr textures/wood.png", ".: " + clock, "old/lm.exr, textures/wood.png");
        row("{06h00,12h00}/lm.exr 06h00/sky.hdr", ".: " + clock, "06h00/sky.hdr");
        row("{06h00,12h00}/{Lightmap-0_comp_light,ReflectionProbe-0}.exr", "Lightmap-0: " + clock, "passed over (2)");
        row("{06h00,12h00}/Lightmap-0_comp_{light.exr,shadowmask.png}", "Lightmap-0: " + clock, "--shadow-masks");
        row("{,decoded/}lm_{0001,0002}.exr", ".: " + counted, "decoded/lm_0001.exr");
        row("lm_{0001,0002}.exr lm_0002.hdr", ".: " + counted, "(lm_0002.exr is used in its place): lm_0002.hdr");
    }

    void namesGiveTheTable() {
        QFETCH(QString, files);
        QFETCH(QString, summary);
        QFETCH(QString, note);
        const FrameFolder folder(files);
        QString found;
        QCOMPARE(test::errorOf([&] { found = folder.summary(); }), "");
        QCOMPARE(found, summary);
        QVERIFY2(note.isEmpty() ? folder.notes().isEmpty() : folder.notes().contains(note), qPrintable(folder.notes()));
    }

    void everyImageIsUsedOrNamed() {
        const QStringList pool =
            test::expandBraces("{,06h00/,12h00/,Dusk/,misc/"
                               "}{lm_0.exr,lm_1.exr,lm_1.png,lm_dir_0.png,S_LM0_final.hdr,S_LM0_L1.tga,preview.png,"
                               "Lightmap-0_comp_light.exr,Lightmap-1_comp_dir.png,a_0001.exr,a_0002.exr,noon.exr}");
        int read = 0;
        for (uint64_t seed = 0; seed < 60; ++seed) {
            std::mt19937_64 random(seed);
            QStringList files;
            for (int file = 0; file < 8; ++file)
                files << pool[qsizetype(random() % uint64_t(pool.size()))];
            files.removeDuplicates();
            const FrameFolder folder(files.join(' '));
            if (!test::errorOf([&] { folder.summary(); }).isEmpty())
                continue;
            ++read;
            const bakes::BakeTable table = folder.scan();
            QCOMPARE(qsizetype(table.rows.size()), files.size());
            for (const QString& file : files) {
                const bool used = std::ranges::any_of(table.systems, [&](const bakes::SequenceFiles& system) {
                    return std::ranges::count(system.all(), folder / file.toStdString()) > 0;
                });
                QVERIFY2(used || folder.notes().contains(file), qPrintable(file + " of " + files.join(' ')));
            }
        }
        QVERIFY(read > 30);
    }

    void twoReadingsAreRefusedWithTheFlagOfEach_data() {
        QTest::addColumn<QString>("files");
        for (const char* files : {"{a,b}/lm_{0,1}.exr", "lm_{0,1}_{0,1}.exr", "{sunny,rainy}_{floor,wall}.exr",
                                  "{sunny,rainy}/{floor,wall}.exr", "{sun,sky}{1,2}.exr"})
            QTest::newRow(files) << QString(files);
    }

    void twoReadingsAreRefusedWithTheFlagOfEach() {
        QFETCH(QString, files);
        const FrameFolder folder(files);
        const QString message = test::errorOf([&] { folder.scan(); });
        std::set<std::filesystem::path> secondFrames;
        for (const auto& match : QRegularExpression("--pattern '([^']*)'").globalMatch(message)) {
            const bakes::BakeTable table = folder.scan({{"pattern", match.captured(1).toStdString()}});
            QCOMPARE(table.systems.size(), 2);
            QCOMPARE(table.systems[0].timeline.frames(), 2);
            secondFrames.insert(table.systems[0].layers[0].frames[1].path);
        }
        QVERIFY2(secondFrames.size() == 2, qPrintable(message));
    }

    void picturesDecideWhereNamesDoNot() {
        for (const bool alpha : {true, false}) {
            for (const bool foldersAreAtlases : {true, false}) {
                const FrameFolder folder{};
                for (const QString& name : test::expandBraces("{a,b}/lm_{0,1}.exr"))
                    folder.putChart(name.toStdString(), name.contains(foldersAreAtlases ? "a/" : "_0"), alpha);
                QCOMPARE(folder.summary(), foldersAreAtlases ? "a: 0 00:00, 1 12:00 | b: 0 00:00, 1 12:00"
                                                             : "lm_0: a 00:00, b 12:00 | lm_1: a 00:00, b 12:00");
            }
        }
        const FrameFolder flat{};
        flat.putChart("lm_0.exr", true, true);
        flat.putChart("lm_1.exr", false, true);
        QCOMPARE(flat.summary(), "lm_0: 00:00 | lm_1: 00:00");
        flat.putChart("lm_1.exr", true, true);
        QCOMPARE(flat.summary(), ".: 0 00:00, 1 12:00");
        QCOMPARE(flat.notes(), "");
        const FrameFolder objects{"floor.exr"};
        objects.put("wall.exr", {1, 1, 1, 1}, 4);
        QCOMPARE(objects.summary(), "floor: 00:00 | wall: 00:00");
        const FrameFolder scenes{};
        scenes.putChart("Town/Lightmap-0_comp_light.exr", true, true);
        scenes.putChart("Cave/Lightmap-0_comp_light.exr", false, true);
        LMC_FAILS_WITH("two ways", scenes.scan());
    }

    void faultsNameBothFiles() {
        const FrameFolder sizes(QString("{Day,Night}/Lightmap-0_comp_light.exr"));
        sizes.put("Night/Lightmap-0_comp_light.exr", {}, 3);
        LMC_FAILS_WITH("but Day/Lightmap-0_comp_light.exr has 2×1", sizes.read());
        LMC_FAILS_WITH("lm_06h00.exr: two frames stand at 06:00:00: this and lm_6h.exr",
                       FrameFolder(QString("lm_{06h00,6h,12h}.exr")).read());
        LMC_FAILS_WITH("12h00/lm_1.exr: this frame is missing, though 06h00/lm_1.exr",
                       FrameFolder(QString("06h00/lm_{0,1}.exr 12h00/lm_0.exr")).summary());
        LMC_FAILS_WITH("--times hours", FrameFolder(QString("lm_{6.30,12.00}.exr")).summary());
    }

    void aFrameOpensItsOwnSystem() {
        const FrameFolder tiles(QString("bake_{0001,0002}.{1001,1002}.exr"));
        QCOMPARE(tiles.order({}, "bake_0001.1002.exr"), (std::vector{2, 4}));
        const FrameFolder times(QString("{06h00,12h00}/lightmap_{0,1}.exr"));
        QCOMPARE(times.order({}, "12h00/lightmap_0.exr"), (std::vector{1, 3}));
        QCOMPARE(times.order({{"pattern", "{system}/lightmap_{frame}.exr"}}, "12h00/lightmap_0.exr"),
                 (std::vector{3, 4}));
    }

    void aPatternOverrulesTheNames() {
        const FrameFolder folder(QString("{7,9}/{big_room,hall}-{col.exr,wind.png} 7/notes.exr"));
        QCOMPARE(folder.summary({{"pattern", "{time}\\{system}-COL.*"}}),
                 "big_room: 7 07:00, 9 09:00 | hall: 7 07:00, 9 09:00");
        QVERIFY(folder.notes({{"pattern", "{time}/{system}-col.exr"}}).contains("7/notes.exr"));
        QCOMPARE(folder.summary({{"pattern", "{frame}/hall-{layer}.*"}}), ".: 7 00:00, 9 12:00 + data-wind");
        QCOMPARE(FrameFolder(QString("big_room_{06_30,noon}.exr")).summary({{"pattern", "{system}_{time}.exr"}}),
                 "big_room: 06_30 06:30, noon 12:00");
        LMC_FAILS_WITH("same system, time and layer as 7/big_room-col.exr",
                       folder.summary({{"pattern", "{time}/*-col.exr"}}));
        LMC_FAILS_WITH("may have only", folder.scan({{"pattern", "{hour}/*"}}));
        LMC_FAILS_WITH("no image matches", folder.scan({{"pattern", "{time}.exr"}}));
    }

    void anEditedTableOverrulesTheNames() {
        const FrameFolder folder(QString("{a,b,=c}/Lightmap-0_comp_{light.exr,dir.png} a/preview.png"));
        const test::ScratchFolder elsewhere;
        const Settings settings{{"table", toUtf8(elsewhere / "t.csv")}};
        const auto use = [&](const QString& text) { writeFile(elsewhere / "t.csv", asBytes(text.toStdString())); };
        const QString csv = QString::fromStdString(bakes::encodeBakeTable(folder.scan().rows));
        use(csv);
        QCOMPARE(folder.read(settings).sequence.timeline, folder.read().sequence.timeline);
        QCOMPARE(folder.order(settings), folder.order());
        use(QString(csv).replace("00:00", "9:30 PM").replace(',', ';').replace('/', '\\'));
        QCOMPARE(folder.order(settings), (std::vector{1, 3, 5}));
        QCOMPARE(folder.read(settings).sequence.timeline.hours(2), 21.5);
        use("file,hours\na/Lightmap-0_comp_light.exr,4\nb/Lightmap-0_comp_light.exr,12\na/"
            "Lightmap-0_comp_light.exr,22\n");
        QCOMPARE(folder.order(settings), (std::vector{1, 3, 1}));
        QVERIFY(folder.notes(settings).contains("(it is not in the table): =c/"));
        for (const auto& [from, to, error] : {std::tuple("b/", "x/", "no image in"),
                                              {"08:00", "8.30", "write it as 06:30"},
                                              {",Lightmap-0,", ",../x,", "cannot name a file"},
                                              {"08:00", "", "has no time"},
                                              {"16:00", "08:00", "same system, time and layer"},
                                              {"direction", "a b", "cannot name a layer"}}) {
            use(QString(csv).replace(from, to));
            LMC_FAILS_WITH(error, folder.summary(settings));
        }
        writeFile(elsewhere / "t.csv", asBytes("file,system,time\na/Lightmap-0_comp_light.exr,G\xe5rd,06:00\n"));
        LMC_FAILS_WITH("line 2 is not in UTF-8", folder.scan(settings));
    }

    void timesMayBeGivenByName() {
        const FrameFolder folder(QString("{Bright,Dark}/Lightmap-0_comp_light.exr"));
        QCOMPARE(folder.summary({{"times", "dark=0:00, Bright=1pm"}}), "Lightmap-0: Dark 00:00, Bright 13:00");
        LMC_FAILS_WITH("no time for the bake Dark", folder.summary({{"times", "Bright=12:00"}}));
    }

    void realUnityProjectsAreRead() {
        LMC_NEEDS_SHARED("unity-day-night");
        for (const auto& [name, systems, frames] :
             {std::tuple("unity-day-night", 2u, 2), {"unity-interior", 1u, 2}, {"unity-three-bakes", 2u, 3}}) {
            const bakes::BakeTable table = bakes::scanBakes(test::sharedData(name), bakes::InputOptions({}));
            QCOMPARE(table.systems.size(), systems);
            QCOMPARE(table.systems[0].timeline.frames(), frames);
            QVERIFY(table.systems[0].assumed && std::ranges::all_of(table.rows, &bakes::Row::isUsed));
        }
    }
};

LMC_TEST(BakeTableTest)
#include "bake_table_test.moc"
