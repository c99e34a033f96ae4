#include "codec/core/files.h"
#include "codec/io/images/block_image.h"
#include "codec/io/images/image_file.h"
#include "tests/codec/runtime/game.h"
#include "tests/support/command.h"
#include "tests/support/lights.h"

#include <QJsonArray>

using namespace lmc;
using test::runLmc;

/// With 12 frames of 48 × 40 light and directions in day.lmc.
struct FolderWithAFile : test::ScratchFolder {
    FolderWithAFile() { writeFile(*this / "day.lmc", bytes); }

    Bytes bytes = test::encodeWith(test::movingLight({.frames = 12, .directions = 1}), {}).file.bytes();
};

class GameTest : public QObject {
    Q_OBJECT

private slots:
    void infoGivesWhatAGamePays() {
        const FolderWithAFile folder;
        const game::Heap heap;
        const game::File file = game::open(folder.bytes);
        const game::Lightmaps light(file.get(), 0, LMC_BC6H), directions(file.get(), 1, LMC_BC7);

        const QJsonObject info = runLmc(folder, "info day.lmc --json").json();
        QCOMPARE(info["texture_format"].toString(), "BC6H");
        QCOMPARE(info["video_memory_bytes"].toInt(), 2 * 3 * 48 * 40);
        QCOMPARE(info["plain_bc6h_bytes"].toInt(), 2 * 12 * 48 * 40);
        QVERIFY(std::abs(info["game_memory_bytes"].toDouble() / double(heap.bytes + folder.bytes.size()) - 1) < 0.02);
        QVERIFY(info["decode_ms"].toDouble() > 0);
        QCOMPARE(info["game_costs"].toArray().size(), 6);
        QCOMPARE(runLmc(folder, "info day.lmc --json --texture-format rgba16f").json()["video_memory_bytes"].toInt(),
                 (8 + 4) * 3 * 48 * 40);
        const test::Outcome refused = runLmc(folder, "info day.lmc --texture-format bc1");
        QVERIFY(refused.status == 2 && refused.err.contains("bc1"));
    }

    void infoGivesWhatEachWayOfPlayingALevelTakes() {
        const test::ScratchFolder folder;
        const Bytes bytes[] = {test::encodeWith(test::wholeLight(), {}).file.bytes(),
                               test::encodeWith(test::movingLight({.width = 130, .frames = 2}), {}).file.bytes()};
        std::filesystem::create_directory(folder / "out");
        writeFile(folder / "out/a.lmc", bytes[0]);
        writeFile(folder / "out/b.lmc", bytes[1]);
        const game::Heap heap;
        const game::File files[] = {game::open(bytes[0]), game::open(bytes[1])};
        game::Level level;
        double video = 0;
        for (const game::File& file : files) {
            for (int layer = 0; layer < lmc_layer_count(file.get()); ++layer) {
                const int added = layer ? level.add(file.get(), layer, LMC_RGB32F)
                                        : level.add(file.get(), layer, LMC_BC6H, LMC_MIPMAPS | LMC_WHOLE_BLOCKS);
                QVERIFY(added >= 0);
                video += double(level.textures[size_t(added)].info.bytes);
            }
        }
        const QJsonObject info = runLmc(folder, "info out --json").json(), way = info["ways_of_playing"][0].toObject();
        QCOMPARE(info["atlases"].toInt(), 2);
        QCOMPARE(way["way"].toString(), "level");
        QCOMPARE(way["mipmapped_video_memory_bytes"].toDouble(), video);
        QVERIFY(
            std::abs(way["mipmapped_memory_bytes"].toDouble() / double(heap.bytes + bytes[0].size() + bytes[1].size()) -
                     1) < 0.02);
        QVERIFY(way["cache_bytes"].toDouble() > 0);

        // Two bakes need two textures, and a blend target of eight bytes a texel makes that more than the bakes.
        const test::Outcome two = runLmc(folder, "info out/b.lmc --json");
        QList<int> ways;
        for (const auto& row : two.json()["ways_of_playing"].toArray())
            ways << row.toObject()["video_memory_bytes"].toInt();
        const int blocks = 132 * 40, texels = 130 * 40;
        QCOMPARE(ways, QList({blocks, 2 * blocks, 2 * blocks + 8 * texels, 20 * texels + 4096, 2 * blocks}));
        QVERIFY(two.err.contains("blend target"));
        QVERIFY(runLmc(folder, "info .").err.contains("no .lmc"));
    }

    void decodeWritesTheBlocksThatAGameGets() {
        const FolderWithAFile folder;
        const game::File file = game::open(folder.bytes);
        const auto holds = [&](const std::string& path, int layer, double hours) {
            const Bytes blocks = game::decodePages(file.get(), layer, hours, layer ? LMC_BC7 : LMC_BC6H);
            const io::BlockImage expected{layer ? rt::Format::Bc7 : rt::Format::Bc6H, 48, 40, blocks};
            return readFile(folder / path) ==
                   (path.ends_with("dds") ? io::encodeDds(expected) : io::encodeKtx2(expected));
        };
        for (const std::string& format : std::array<std::string, 2>{"dds", "ktx2"}) {
            const QString name = QString::fromStdString(format);
            QCOMPARE(runLmc(folder, "decode day.lmc --texture-format bc6h --format " + name + " -o " + name).status, 0);
            QVERIFY(holds((name + "/irradiance.0005." + name).toStdString(), 0, 10));
            QVERIFY(holds((name + "/direction.0005." + name).toStdString(), 1, 10));
            QCOMPARE(runLmc(folder, "decode day.lmc --texture-format bc6h --time 06:30 -o dawn." + name).status, 0);
            QVERIFY(holds("dawn." + format, 0, 6.5));
        }
        for (const QString output : {"frames", "dawn.exr --time 06:30", "frames --layout original"}) {
            const test::Outcome refused = runLmc(folder, "decode day.lmc --texture-format bc6h -o " + output);
            QVERIFY(refused.status == 2 && refused.err.contains("DDS or KTX2"));
        }
        QVERIFY(!std::filesystem::exists(folder / "frames") && !std::filesystem::exists(folder / "dawn.exr"));
    }

    void decodeWritesAstcThatEncodeReads() {
        const FolderWithAFile folder;
        const game::File file = game::open(folder.bytes);
        const io::BlockImage light{rt::Format::AstcHdr, 48, 40, game::decodePages(file.get(), 0, 10, LMC_ASTC_HDR)},
            directions{rt::Format::AstcLdr, 48, 40, game::decodePages(file.get(), 1, 10, LMC_ASTC_LDR)};
        QCOMPARE(runLmc(folder, "decode day.lmc --texture-format astc --format ktx2 -o ktx2").status, 0);
        QVERIFY(readFile(folder / "ktx2/irradiance.0005.ktx2") == io::encodeKtx2(light));
        QCOMPARE(runLmc(folder, "decode day.lmc --format astc -o astc").status, 0);
        QVERIFY(readFile(folder / "astc/irradiance.0005.astc") == io::encodeAstc(light));
        QVERIFY(readFile(folder / "astc/direction.0005.astc") == io::encodeAstc(directions));
        for (const QString input : {"astc", "ktx2", "astc/irradiance.0005.astc"}) {
            QCOMPARE(runLmc(folder, "encode " + input + " -o again.lmc").status, 0);
            QCOMPARE(lmc_layer_count(game::open(readFile(folder / "again.lmc")).get()), 2);
        }
        const test::Outcome refused = runLmc(folder, "decode day.lmc --texture-format astc --format dds -o frames");
        QVERIFY(refused.status == 2 && refused.err.contains("--format astc"));
        QCOMPARE(runLmc(folder, "decode day.lmc --texture-format bc6h --format astc -o frames").status, 2);
    }
};

LMC_TEST(GameTest)
#include "game_test.moc"
