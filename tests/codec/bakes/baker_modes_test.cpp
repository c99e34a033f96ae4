#include "codec/bakes/recorded_reading.h"
#include "codec/bakes/sequence_writer.h"
#include "codec/lightmap/data/frame_clip.h"
#include "tests/codec/bakes/frame_folder.h"

using namespace lmc;
using test::FrameFolder;

/// Plays the frames as they are, so that what is written can be held against the input exactly.
static std::vector<std::string> writeBack(const bakes::LoadedSequence& loaded, const std::filesystem::path& folder,
                                          std::optional<double> hours = {}) {
    const auto clip = lightmap::clipOf(std::make_shared<const lightmap::Sequence>(loaded.sequence));
    return bakes::writeOriginalLayout(clip, loaded.sequence.reading, hours, folder, Progress());
}

static QStringList imagesIn(const FrameFolder& folder) {
    QStringList names;
    for (const bakes::Row& row : folder.scan().rows)
        names << QString::fromStdString(bakes::pathText(row.file));
    return names;
}

static void putSlices(const FrameFolder& folder, const std::string& name, const std::vector<float>& values) {
    Image image(2, int(values.size()), PixelFormat::Rgba16F);
    for (int y = 0; y < image.height(); ++y)
        for (int x = 0; x < 2; ++x)
            image.setTexel(x, y, {values[size_t(y)], values[size_t(y)], values[size_t(y)], 1});
    io::writeImage(folder / name, image);
    writeFile(
        folder / (name + ".import"),
        asBytes("[remap]\r\nimporter=\"2d_array_texture\"\r\n[params]\r\nslices/horizontal=1\r\nslices/vertical=" +
                std::to_string(values.size()) + "\r\n"));
}

static Settings settingsFor(const bakes::LoadedSequence& loaded, const FrameFolder& folder) {
    const lightmap::Sequence& sequence = loaded.sequence;
    return bakes::withRecordedReading({{"any", sequence.reading, sequence.timeline, sequence.shapes()}}, folder.path(),
                                      {});
}

class BakerModesTest : public QObject {
    Q_OBJECT

private slots:
    void packedLightIsUnpackedAndPackedAgain_data() {
        QTest::addColumn<QString>("colour");
        QTest::addColumn<QString>("gamma");
        QTest::addColumn<double>("light");
        // Of the codes 0.8 and alpha 0.4.
        QTest::newRow("RGBM") << "rgbm"
                              << "" << 2.56;
        QTest::newRow("RGBM with gamma") << "rgbm"
                                         << "2" << 6.5536;
        QTest::newRow("Unity's RGBM") << "unity-rgbm"
                                      << "" << 2.8123;
        QTest::newRow("dLDR") << "dldr"
                              << "" << 2.8123;
        QTest::newRow("dLDR in gamma space") << "dldr"
                                             << "1" << 1.6;
        QTest::newRow("RGBD") << "rgbd"
                              << "" << 1.5302;
        QTest::newRow("linear") << "linear"
                                << "" << 0.8;
        QTest::newRow("sRGB") << "auto"
                              << "" << 0.6038;
    }

    void packedLightIsUnpackedAndPackedAgain() {
        QFETCH(QString, colour);
        QFETCH(QString, gamma);
        QFETCH(double, light);
        const FrameFolder folder{}, copy{};
        folder.put("lm.png", {0.8f, 0.8f, 0.8f, 0.4f});
        Settings settings{{"colour", colour.toStdString()}};
        settings.set("gamma", gamma.toStdString());
        const bakes::LoadedSequence loaded = folder.read(settings);
        QVERIFY(std::abs(loaded.sequence.layers[0].frames[0].texel(1, 0)[0] / light - 1) < 0.001);
        QVERIFY(writeBack(loaded, copy.path()).empty());
        const Image back = copy.read(settingsFor(loaded, copy)).sequence.layers[0].frames[0];
        QVERIFY(std::abs(back.texel(1, 0)[0] / light - 1) < 0.01);
    }

    void tagsAndAlphaAreHeeded() {
        const FrameFolder folder{};
        Image image(2, 1, PixelFormat::Rgba32F);
        image.setTexel(1, 0, {0.2f, 0.2f, 0.2f, 1});
        io::writeImage(folder / "lm.png", image, io::Encoding::Linear);
        QVERIFY(std::abs(folder.read().sequence.layers[0].frames[0].texel(1, 0)[0] - 0.2f) < 1e-3f);
        QVERIFY(folder.warnings({{"colour", "srgb"}}).contains("tagged"));
        folder.put("lm.png", {0.8f, 0.8f, 0.8f, 0.4f}, 1);
        QVERIFY(folder.warnings().contains("--colour rgbm"));
        LMC_FAILS_WITH("--gamma needs", folder.read({{"gamma", "2"}}));
    }

    void shadowMasksAreDataOnRequest() {
        const FrameFolder unity(QString("{6h,12h}/Lightmap-0_comp_{light.exr,shadowmask.png}"));
        QCOMPARE(unity.read().sequence.layers.size(), 1);
        const lightmap::Layer mask = unity.read({{"shadow-masks", "true"}}).sequence.layers.at(1);
        QCOMPARE(mask.name, "shadowmask");
        QCOMPARE(mask.frames[1].texel(1, 0)[0], 4.f / 255);
        for (const char* files : {"{6h,12h}/S_LM0_{final.hdr,mask.tga}", "{6h,12h}/level{.exr,_shadow.png}"})
            QVERIFY(
                FrameFolder(QString(files)).summary({{"shadow-masks", "true"}}).endsWith("12:00 + data-shadowmask"));
    }

    void godotSlicesAreAtlases() {
        const FrameFolder folder{}, copy{};
        putSlices(folder, "6h/level.exr", {1, 2, 3});
        putSlices(folder, "12h/level.exr", {4, 5, 6});
        const bakes::BakeTable table = folder.scan();
        QCOMPARE(table.systems.size(), 3);
        for (size_t atlas = 0; atlas < 3; ++atlas) {
            const bakes::LoadedSequence loaded = folder.read({{"system", table.systems[atlas].name}});
            QCOMPARE(loaded.sequence.layers[0].frames[1].texel(0, 0)[0], float(4 + atlas));
            QCOMPARE(settingsFor(loaded, folder).text("system"), table.systems[atlas].name);
            QCOMPARE(writeBack(loaded, copy.path()).size(), size_t(atlas == 0));
        }
        QVERIFY(io::readImage(copy / "12h/level.exr").image == io::readImage(folder / "12h/level.exr").image);
        QCOMPARE(copy.scan().systems.size(), 3);
        putSlices(folder, "12h/level.exr", {4, 5});
        LMC_FAILS_WITH("it has 2 slices", folder.summary());
        LMC_FAILS_WITH("cannot be cut", folder.summary({{"slices", "2"}}));
    }

    void directionalSlicesAreLayers() {
        for (const std::vector<float>& values : {std::vector{2.f, -0.25f, 0.5f, -1.f}, {2.f, 0.5f, 0.625f, 0.375f}}) {
            const FrameFolder folder{}, copy{};
            putSlices(folder, "day.exr", values);
            putSlices(folder, "night.exr", values);
            const bakes::LoadedSequence loaded = folder.read({{"strict", "true"}});
            std::map<std::string, float> found;
            for (const lightmap::Layer& layer : loaded.sequence.layers)
                found[layer.name] = layer.frames[1].texel(0, 0)[0];
            QVERIFY(found == (std::map<std::string, float>{
                                 {"", values[0]}, {"L1n1", values[1]}, {"L1_0", values[2]}, {"L1p1", values[3]}}));
            QVERIFY(writeBack(loaded, copy.path()).empty());
            QVERIFY(io::readImage(copy / "night.exr").image == io::readImage(folder / "night.exr").image);
            QCOMPARE(folder.scan({{"slices-are", "atlases"}}).systems.size(), 4);
        }
    }

    void signedValuesAreKeptOnRequest() {
        const FrameFolder folder{}, copy{}, decoded{};
        putSlices(folder, "lm.exr", {1, -0.25f, -0.5f});
        std::filesystem::remove(folder / "lm.exr.import");
        QVERIFY(folder.warnings().contains("--signed"));
        const bakes::LoadedSequence loaded = folder.read({{"signed", "true"}, {"strict", "true"}});
        QVERIFY(loaded.files.warnings.empty());
        QCOMPARE(loaded.sequence.layers[0].frames[0].texel(0, 1)[0], 0.f);
        QCOMPARE(loaded.sequence.layers.at(1).frames[0].texel(0, 1)[0], -0.25f);
        writeBack(loaded, copy.path());
        QCOMPARE(io::readImage(copy / "lm.exr").image.texel(0, 2)[0], -0.5f);
        bakes::writeSequence(loaded.sequence, decoded.path(), Progress());
        QVERIFY(decoded.read().sequence.shapes() == loaded.sequence.shapes());
    }

    void theOriginalLayoutComesBack_data() {
        QTest::addColumn<QString>("files");
        QTest::addColumn<QString>("atNine");
        const auto row = [](const char* files, const char* atNine) {
            QTest::newRow(files) << QString(files) << QString(atNine);
        };
        row("{Dawn,Noon}/Lightmap-0_comp_{dir.png,light.exr}", "Lightmap-0_comp_{dir.png,light.exr}");
        row("{6h,12h}/S_LM0_{L0.hdr,L1x.tga,L1y.tga,L1z.tga}", "S_LM0_{L0.hdr,L1x.tga,L1y.tga,L1z.tga}");
        row("6h/A_LM0_RNM{0,1,2}.hdr 11h/B_LM0_RNM{0,1,2}.hdr", "B_LM0_RNM{0,1,2}.hdr");
        row("bake_{0009,0010}.1001.exr", "bake_09h00.1001.exr");
        row("irradiance.{0000,0001}.exr", "irradiance.09h00.exr");
    }

    void theOriginalLayoutComesBack() {
        QFETCH(QString, files);
        QFETCH(QString, atNine);
        const FrameFolder folder(files), copy{}, moment{};
        const bakes::LoadedSequence loaded = folder.read();
        for (int again = 0; again < 2; ++again)
            writeBack(loaded, copy.path());
        QCOMPARE(imagesIn(copy), imagesIn(folder));
        const lightmap::Sequence back = copy.read().sequence;
        QVERIFY(std::ranges::equal(back.layers, loaded.sequence.layers, {}, &lightmap::Layer::frames,
                                   &lightmap::Layer::frames));
        QVERIFY(back.reading == loaded.sequence.reading);
        writeBack(loaded, moment.path(), 9);
        QCOMPARE(imagesIn(moment), test::expandBraces(atNine));
        LMC_FAILS_WITH("would be overwritten", writeBack(loaded, folder.path()));
    }

    void recordedNamesStayInsideTheFolder() {
        const FrameFolder folder{"a.exr"}, copy{};
        for (const std::string& name :
             {std::string("../a.exr"), toUtf8(folder / "b.exr"), std::string("a.sh"), std::string(".git/a.exr")}) {
            bakes::LoadedSequence loaded = folder.read();
            loaded.sequence.reading.set("file irradiance", name);
            LMC_FAILS_WITH("damaged", writeBack(loaded, copy / "out"));
        }
        QVERIFY(!std::filesystem::exists(copy / "a.exr") && !std::filesystem::exists(folder / "b.exr"));
    }

    void theRecordReadsTheOriginalAlike() {
        const FrameFolder folder(QString("{a,b}/lm_{0,1}.exr")), other(QString("irradiance.{0000,0001}.exr"));
        const test::ScratchFolder elsewhere;
        writeFile(elsewhere / "t.csv", asBytes("file,system,time\nb/lm_1.exr,x,03:00\na/lm_0.exr,x,17:20\n"));
        for (const Settings& settings :
             {Settings{{"pattern", "{time}/lm_{system}.exr"}, {"system", "1"}, {"times", "9h,2h"}},
              Settings{{"table", toUtf8(elsewhere / "t.csv")}, {"loop", "false"}}}) {
            const bakes::LoadedSequence loaded = folder.read(settings);
            for (const auto& [name, value] : loaded.sequence.reading.values())
                QVERIFY(value.find(toUtf8(folder.path().filename())) == value.npos && value.find(".csv") == value.npos);
            QCOMPARE(folder.order(settingsFor(loaded, folder)), folder.order(settings));
            QCOMPARE(folder.read(settingsFor(loaded, folder)).sequence.timeline, loaded.sequence.timeline);
            QCOMPARE(other.order(settingsFor(loaded, other)), (std::vector{1, 2}));
        }
        QVERIFY(other.read().sequence.reading.values().empty());
    }

    void decodingSparesTheSample() {
        const FrameFolder folder(QString("a{1,2}.exr")), sample{};
        const auto sequence = std::make_shared<const lightmap::Sequence>(folder.read().sequence);
        for (int again = 0; again < 2; ++again)
            bakes::writeSequence(*sequence, sample.path(), Progress());
        const auto clip = lightmap::clipOf(sequence);
        LMC_FAILS_WITH("would be overwritten", bakes::writeDecoded(clip, sample.path(), "exr", Progress()));
        LMC_FAILS_WITH("would be overwritten", bakes::writeDecodedAt(clip, 3, sample / "irradiance.0001.exr", "exr"));
        QVERIFY(bakes::writeDecodedAt(clip, 3, sample / "dawn.exr", "exr").empty());
    }
};

LMC_TEST(BakerModesTest)
#include "baker_modes_test.moc"
