// Folders as real projects have them, which names alone would misread.
#include "codec/bakes/picture_checks.h"
#include "codec/bakes/sequence_writer.h"
#include "codec/bakes/table_csv.h"
#include "codec/io/tables/csv.h"
#include "codec/io/tables/npy.h"
#include "codec/io/tables/probe_file.h"
#include "codec/lightmap/data/frame_clip.h"
#include "tests/codec/bakes/frame_folder.h"

#include <random>

using namespace lmc;
using test::FrameFolder;
namespace fs = std::filesystem;

/// 32×32, of charts of random sizes and brightness that `packing` places, with no black and no alpha.
static void putAtlas(const FrameFolder& folder, const QString& name, uint64_t packing, float light = 1) {
    std::mt19937_64 random(packing);
    Image image(32, 32, PixelFormat::Rgba32F);
    for (int chart = 0; chart < 12; ++chart) {
        const Rect rect =
            chart ? Rect{int(random() % 24), int(random() % 24), int(4 + random() % 5), int(4 + random() % 5)}
                  : image.bounds();
        const float value = light * (chart ? 0.4f + float(random() % 6) / 10 : 0.1f);
        for (int y = rect.y; y < rect.bottom(); ++y)
            for (int x = rect.x; x < rect.x + rect.width; ++x)
                image.setTexel(x, y, {value, value, value, 1});
    }
    io::writeImage(folder / name.toStdString(), image, io::Encoding::Data);
}

/// Godot's stack of slices, each of one value.
static void putStack(const FrameFolder& folder, const std::string& name, const std::vector<float>& values,
                     int side = 1) {
    Image image(1, side * int(values.size()), PixelFormat::Rgba16F);
    for (int y = 0; y < image.height(); ++y)
        image.setTexel(0, y, {values[size_t(y / side)], 0, 0, 1});
    io::writeImage(folder / name, image);
    writeFile(folder / (name + ".import"),
              asBytes("importer=\"2d_array_texture\"\nslices/vertical=" + std::to_string(values.size()) + "\n"));
}

static void writeAgain(const bakes::LoadedSequence& loaded, const fs::path& folder) {
    const auto clip = lightmap::clipOf(std::make_shared<const lightmap::Sequence>(loaded.sequence));
    bakes::writeOriginalLayout(clip, loaded.sequence.reading, {}, folder, Progress());
}

static QString problemOf(const FrameFolder& folder, const Settings& settings = {}) {
    bakes::SequenceFiles files = folder.scan(settings).systems[0];
    bakes::inspectPictures(files, bakes::InputOptions(settings));
    return QString::fromStdString(files.problem);
}

static std::vector<int> indicesOf(const FrameFolder& folder) {
    std::vector<int> indices;
    for (const bakes::SequenceFiles& system : folder.scan().systems)
        indices.push_back(system.index.value_or(-1));
    return indices;
}

class RealProjectsTest : public QObject {
    Q_OBJECT

private slots:
    void chartsThatMovedAreRefused() {
        const FrameFolder folder{};
        for (int hour = 1; hour < 10; ++hour)
            folder.putChart(std::to_string(hour) + "h/Lightmap-0_comp_light.exr", true, true);
        QCOMPARE(folder.warnings(), "");
        folder.putChart("7h/Lightmap-0_comp_light.exr", false, true);
        const char* message = "7h/Lightmap-0_comp_light.exr: its charts lie in other places than those of "
                              "1h/Lightmap-0_comp_light.exr: the coverage differs in 100%";
        LMC_FAILS_WITH(message, folder.read());
        QVERIFY(problemOf(folder).contains(message));
        QCOMPARE(folder.read({{"any-coverage", "true"}}).sequence.timeline.frames(), 9);
        QCOMPARE(problemOf(folder, {{"any-coverage", "true"}}), "");
    }

    void withoutAlphaMovedChartsAreAWarning() {
        const FrameFolder black{}, filled{};
        black.putChart("6h/lm.exr", true, false);
        black.putChart("12h/lm.exr", false, false);
        QVERIFY(black.warnings().contains("differs from that of 6h/lm.exr in 100%"));
        putAtlas(filled, "6h/S_LM0_final.hdr", 1);
        putAtlas(filled, "12h/S_LM0_final.hdr", 1, 5);
        QCOMPARE(filled.warnings(), "");
        putAtlas(filled, "12h/S_LM0_final.hdr", 2);
        QVERIFY(filled.warnings().contains("its edges lie in other places"));
    }

    void seamsTellAtlasesFromBakes() {
        const FrameFolder scenes{}, moods{}, numbered{};
        putAtlas(scenes, "demo_bumps_LM0_final.hdr", 1);
        putAtlas(scenes, "demo_bumps_LM0_dir.tga", 1);
        putAtlas(scenes, "demo_lamps_LM0_final.hdr", 2);
        QCOMPARE(scenes.summary(), "demo_bumps_LM0: 00:00 + direction | demo_lamps_LM0: 00:00");
        putAtlas(moods, "demo_rainy_LM0_final.hdr", 1, 0.2f);
        putAtlas(moods, "demo_sunny_LM0_final.hdr", 1);
        QCOMPARE(moods.scan().systems.size(), 1);
        for (uint64_t atlas = 0; atlas < 10; ++atlas) {
            putAtlas(numbered, QString("day/lm_000%1.tga").arg(atlas), atlas);
            putAtlas(numbered, QString("night/lm_000%1.tga").arg(atlas), atlas, 0.3f);
        }
        QCOMPARE(numbered.scan().systems.size(), 10);
        QVERIFY(numbered.summary().startsWith("lm_0000: day 12:00, night 23:00 | lm_0001"));
    }

    void profilesKnowTheirNames() {
        const FrameFolder stages(QString("Floor_{baked,denoised,filtered}.hdr Floor_encoded.png"));
        QCOMPARE(stages.order(), std::vector{3});
        QVERIFY(stages.notes().contains("_filtered is used): Floor_baked.hdr, Floor_denoised.hdr, Floor_encoded.png"));
        const FrameFolder quake(QString("{day,night}/{dm,lm}_0000.tga"));
        QCOMPARE(quake.summary(), "lm_0000: day 12:00, night 23:00 + direction");
        QCOMPARE(quake.read().sequence.layers[1].frames[1].texel(1, 0)[0], 3.f / 255);
        QCOMPARE(indicesOf(FrameFolder(QString("{6h,12h}/{LMGroup_Cube.005,L_1.0_LM0,L_1.0_LMA1}_final.hdr"))),
                 (std::vector{0, 1, -1}));
    }

    void aStaleTwinDoesNotWin() {
        const FrameFolder folder(
            QString("{Day,Night}/Lightmap-0_comp_{light.exr,dir.png} Day/Lightmap-0_comp_dir.exr"));
        QCOMPARE(folder.scan().systems[0].layers[1].frames[0].path.extension(), ".png");
        const FrameFolder twins{};
        for (const char* name : {"lm.exr", "lm.hdr"})
            putAtlas(twins, name, 1);
        putAtlas(twins, "lm.png", 2);
        QCOMPARE(twins.scan().systems[0].firstFile().extension(), ".exr");
        putAtlas(twins, "lm.hdr", 1, 2);
        LMC_FAILS_WITH("lm.exr has the same name, but another picture", twins.scan());
        QCOMPARE(twins.scan({{"pattern", "*.hdr"}}).systems[0].firstFile().extension(), ".hdr");
    }

    void aMissingShadowMaskIsHeld() {
        const FrameFolder folder(QString("{Day,Night}/Lightmap-0_comp_light.exr Day/Lightmap-0_comp_shadowmask.png")),
            copy{};
        const bakes::LoadedSequence loaded = folder.read({{"shadow-masks", "true"}});
        QCOMPARE(loaded.sequence.layers.at(1).frames.at(1).texel(1, 0)[0], 3.f / 255);
        QVERIFY(folder.warnings({{"shadow-masks", "true"}}).contains("hold that of another: Night"));
        writeAgain(loaded, copy.path());
        QCOMPARE(copy.scan().rows.size(), 3);
    }

    void aLayerOfAnotherSizeIsFoundBeforeReading() {
        const FrameFolder folder(QString("{Day,Night}/Lightmap-0_comp_{light.exr,dir.png}"));
        QCOMPARE(problemOf(folder), "");
        folder.put("Night/Lightmap-0_comp_dir.png", {}, 1);
        QVERIFY(problemOf(folder).contains("Night/Lightmap-0_comp_dir.png: it has the size 1×1"));
    }

    void godotStacksMayBeTallDarkSplitOrSingle() {
        const FrameFolder tall{}, dark{}, split{}, single{}, copy{}, tallCopy{};
        std::vector<float> values(17, 1);
        values.back() = 3;
        putStack(tall, "level.exr", values, 2048);
        QCOMPARE(tall.scan().systems.size(), 17);
        const bakes::LoadedSequence last = tall.read({{"system", tall.scan().systems.back().name}});
        QCOMPARE(last.sequence.layers[0].frames[0].texel(0, 2047)[0], 3.f);
        for (int again = 0; again < 2; ++again)
            writeAgain(last, tallCopy.path());
        QCOMPARE(io::readStack(tallCopy / "level.exr").image.texel(0, 34815)[0], 3.f);
        LMC_FAILS_WITH("each side must be", tall.read({{"slices", "1"}}));

        putStack(dark, "0h/level.exr", {0, 0, 0, 0});
        putStack(dark, "12h/level.exr", {2, -0.25f, 0.5f, -1});
        QCOMPARE(dark.summary(), ".: 0h 00:00, 12h 12:00 + signed-light-L1_0 + signed-light-L1n1 + signed-light-L1p1");

        for (const std::string bake : {"day", "night"}) {
            putStack(split, "level_" + bake + "_0.exr", {1, 2});
            putStack(split, "level_" + bake + "_1.exr", {3});
        }
        QCOMPARE(indicesOf(split), (std::vector{0, 1, 2}));

        putStack(single, "level.exr", {1});
        writeAgain(single.read(), copy.path());
        QVERIFY(asText(readFile(copy / "level.exr.import")).ends_with("slices/vertical=1\n"));
    }

    void packedLightIsNoticedAndRead() {
        const FrameFolder folder{}, copy{};
        folder.put("lm.png", {1, 0.9f, 0.8f, 0.4f}, 16);
        QVERIFY(folder.warnings().contains("its alpha looks like a factor"));
        folder.put("lm.png", {0.3f, 0.3f, 0.3f, 0.4f}, 16);
        QCOMPARE(folder.warnings(), "");
        // White of luminance 1.13 × 2: the rows of the matrix sum to 0.3449, 1.13 and 1.4472.
        folder.put("lm.png", {0.3449f / 1.4472f, 1.13f / 1.4472f, 129 / 255.f, 0.3527f});
        const Settings logLuv{{"colour", "logluv"}};
        writeAgain(folder.read(logLuv), copy.path());
        for (const FrameFolder* each : {&folder, &copy})
            for (size_t channel = 0; channel < 3; ++channel)
                QVERIFY(std::abs(each->read(logLuv).sequence.layers[0].frames[0].texel(1, 0)[channel] - 2) < 0.05f);
    }

    void webpIsReadAsPngIs() {
        const FrameFolder png(QString("room_{day,night}.png")), webp(QString("room_{day,night}.webp"));
        QVERIFY(webp.read().sequence.layers[0].frames == png.read().sequence.layers[0].frames);
        Bytes bytes = readFile(webp / "room_day.webp");
        bytes.resize(20);
        writeFile(webp / "room_day.webp", bytes);
        LMC_FAILS_WITH("room_day.webp: the WebP image is cut off", webp.read());
    }

    void eachRealFolderIsListedOnce() {
        const FrameFolder folder(QString("{1,2,3,4,5,6,7,8,9}h/lm.exr"));
        std::error_code error;
        fs::create_directory_symlink("6h", folder / "18h", error);
        if (error)
            QSKIP("this system makes no links");
        for (int from = 1; from < 10; ++from)
            for (int to = 1; to < 10; ++to)
                fs::create_directory_symlink("../" + std::to_string(to) + "h",
                                             folder / (std::to_string(from) + "h/to" + std::to_string(to)));
        QCOMPARE(folder.order(), (std::vector{1, 2, 3, 4, 5, 6, 7, 8, 9, 6}));
        QVERIFY(folder.notes().contains("passed over: 1h/to2"));
    }

    void aFrameWithNoLightmapBesideItOpensAlone() {
        QCOMPARE(FrameFolder(QString("6h/lm_dir.exr")).order({}, "6h/lm_dir.exr"), std::vector{1});
    }

    void aSystemMayBeNamedAsAColumn() {
        const FrameFolder folder(QString("{6h,12h}/{File,Floor}.exr"));
        const std::string table = bakes::encodeBakeTable(folder.scan().rows);
        QCOMPARE(folder.scan({{"table", table + "File,System,Time,Layer,Unused,State,Lamp\n"}}).systems.size(), 2);
    }

    void probesAreNotScrambled() {
        std::vector<float> reds(27), triples(27);
        for (size_t colour = 0; colour < 3; ++colour) {
            reds[9 * colour] = triples[colour] = 0.8f / float(1 << colour);
            reds[9 * colour + 1] = triples[3 + colour] = -0.2f;
        }
        for (const std::vector<float>& row : {reds, triples}) {
            const io::ProbeFrames probes = io::decodeProbeNpy(io::encodeNpy({{1, 1, 27}, row}));
            QCOMPARE(probes.frames[0].texel(0, 0), (Rgba{0.8f, 0.4f, 0.2f, 1}));
            QVERIFY(probes.warnings.at(0).find("two orders") != std::string::npos);
        }
        const auto many = [](size_t count) {
            return io::encodeNpy({{1, count, 4, 3}, std::vector<float>(12 * count)});
        };
        QCOMPARE(io::decodeProbeNpy(many(100000)).frames[0].height(), 100000);
        LMC_FAILS_WITH("there are 1048577 probes", io::decodeProbeNpy(many(lightmap::maxProbes + 1)));
        LMC_FAILS_WITH("another decimal mark", io::decodeProbePositions(asBytes("x,y,z\n\"1,250\",1.5,2\n")));
        QCOMPARE(io::decodeProbePositions(asBytes("x;y;z\n1,250;1,5;2\n"))[0][0], 1.25f);
    }
};

LMC_TEST(RealProjectsTest)
#include "real_projects_test.moc"
