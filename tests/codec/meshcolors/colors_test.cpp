#include "codec/compute/parallel.h"
#include "codec/core/files.h"
#include "codec/core/random.h"
#include "codec/io/meshes/ply.h"
#include "codec/meshcolors/colors_codec.h"
#include "tests/support/materials.h"
#include "tests/support/test.h"

using namespace lmc;
using namespace lmc::meshcolors;

static ColorsQuality qualityOf(const MeshColors& colors, const Container& file) {
    const MeshColors decoded = decodeColors(file, Progress());
    return colors.sameShape(decoded) ? measureColours(colors.colours, decoded.colours) : ColorsQuality();
}

class ColorsTest : public QObject {
    Q_OBJECT

private slots:
    void anyMeshAndColoursComeBack() {
        Random random(2);
        for (int round = 0; round < 30; ++round) {
            Mesh mesh{std::vector<Point3>(6)};
            Bytes depths(size_t(1 + random.below(8)));
            for (size_t corner = 0; corner < 3 * depths.size(); ++corner) {
                mesh.corners.push_back(uint32_t(random.below(6)));
                depths[corner / 3] = uint8_t(random.below(6));
            }
            MeshColors colors(mesh, depths);
            for (Rgb& colour : colors.colours)
                colour = {uint8_t(random.next()), uint8_t(random.next()), uint8_t(random.next())};
            const MeshColors read = io::decodePly(io::encodePly(colors));
            QVERIFY(read.sameShape(colors) && read.colours == colors.colours);
            const Settings finest{{"method", round % 2 ? "mcc" : "mcc-mip"}, {"quantization", "0.005"}};
            QVERIFY(qualityOf(colors, encodeColors(colors, ColorsOptions::from(finest), Progress())).snr > 42);
        }
    }

    void coarserSettingsGiveSmallerFiles() {
        const MeshColors colors = test::awkwardColors(6);
        for (const char* method : {"mcc", "mcc-mip"}) {
            const Container fine = encodeColors(colors, ColorsOptions::from({{"method", method}}), Progress()),
                            coarse = encodeColors(
                                colors, ColorsOptions::from({{"method", method}, {"quantization", "1"}}), Progress()),
                            halved = encodeColors(
                                colors, ColorsOptions::from({{"method", method}, {"chroma-subsampling", "true"}}),
                                Progress());
            QVERIFY(coarse.size() < fine.size() && halved.size() < fine.size());
            QVERIFY(qualityOf(colors, fine).psnr[0] > std::max(45.0, qualityOf(colors, coarse).psnr[0] + 5));
            QVERIFY(qualityOf(colors, halved).psnr[1] < qualityOf(colors, fine).psnr[1]);
        }
    }

    void neighboursShareTheirBorderAtEveryLevel() {
        const MeshColors colors = test::awkwardColors(5);
        QVERIFY(colors.faces[2].depth < colors.faces[0].depth);
        for (int level = 0; level < 4; ++level) {
            const Grid first = colors.gridOf(0, level), fin = colors.gridOf(2, level);
            for (int step = 0; step <= fin.resolution; ++step)
                QCOMPARE(fin.at(step, 0), first.at(0, step * first.resolution / fin.resolution));
        }
    }

    void threadsDoNotChangeTheBytes() {
        const MeshColors colors = test::awkwardColors(9);
        setThreadCount(1);
        const Bytes alone = encodeColors(colors, ColorsOptions::from({}), Progress()).bytes();
        setThreadCount(4);
        QVERIFY(encodeColors(colors, ColorsOptions::from({}), Progress()).bytes() == alone);
    }

    void aPlyMayStartWithAByteOrderMark() {
        const std::string ply =
            "\xef\xbb\xbf" +
            std::string(asText(readFile(test::sourcePath("tests/codec/meshcolors/fixtures/awkward.ply"))));
        QVERIFY(io::decodePly(asBytes(ply)).sameShape(test::awkwardColors(4)));
    }

    void releasedFilesOpen() {
        const std::filesystem::path folder = test::sourcePath("tests/codec/meshcolors/fixtures");
        const MeshColors colors = io::decodePly(readFile(folder / "awkward.ply"));
        QVERIFY(colors.sameShape(test::awkwardColors(4)));
        for (const char* name : {"v1-mcc.lmc", "v1-mcc-mip.lmc"})
            QVERIFY(qualityOf(colors, Container::load(folder / name)).psnr[0] > 45);
    }
};

LMC_TEST(ColorsTest)
#include "colors_test.moc"
