#include "codec/io/meshes/mesh_file.h"
#include "tests/codec/io/painted_folder.h"

using namespace lmc;
using namespace lmc::test;
using meshcolors::Rgb;

/// Its one UV lies in the top left quarter.
static const std::string objCorners = "mtllib m.mtl\nv 0 0 0\nv 1 0 0\nv 1 1 0\nvt 0.25 0.75\n",
                         objFace = "f 1/1 2/1 3/1\n";

static io::PaintedModel paintedWith(const PaintedFolder& folder, const std::string& material) {
    folder.write("m.mtl", "newmtl a\n" + material + "\n");
    return {folder.write("m.obj", objCorners + "usemtl a\n" + objFace), ""};
}

static Mesh meshOfObj(const std::string& text) {
    return io::decodeObj(asBytes(text), "", io::UvSet::Lightmap).mesh;
}

class ObjTest : public QObject {
    Q_OBJECT

private slots:
    void polygonsBecomeTrianglesWithTheTopLeftAsOrigin() {
        const Mesh quad = meshOfObj("v 0 0 0\r\nv 1 0 0\r\nv 1 1 0\r\nv 0 1 0\r\nvt 0 0\r\nf 1/1 2/1 3/1 4/1\r\n");
        QCOMPARE(quad.triangleCount(), 2);
        QCOMPARE(quad.uvs[0], (Point2{0, 1}));
        const PaintedFolder folder;
        LMC_FAILS_WITH("bare.obj: the mesh has faces without texture",
                       io::readMesh(folder.write("bare.obj", objCorners + objFace + "f 1 2 3\n"), io::UvSet::Lightmap));
    }

    void partsKeepTheirNamesWithoutALibrary() {
        const Mesh mesh = meshOfObj(objCorners + "g Hall\n" + objFace + objFace + "o Old Tower\nusemtl Lightmap-1\n" +
                                    objFace + "usemtl Material #25\n" + objFace);
        QCOMPARE(mesh.parts.size(), 3);
        QCOMPARE(mesh.parts[0].object, "Hall");
        QCOMPARE(mesh.partEnd(0), 2);
        QCOMPARE(mesh.parts[1].material, "Lightmap-1");
        QCOMPARE(mesh.parts[2].object + mesh.parts[2].material, "Old TowerMaterial #25");
        QCOMPARE(mesh.partEnd(2), 4);
    }

    void textIsReadAsItIsWrittenOrRefusedByLine() {
        const Mesh mesh =
            meshOfObj("\xef\xbb\xbfv 0,5 +1 2e0 # first\r\tv 1 \\\r0 0\rV 1 1 0\rvt .5\rf -3/-1/1 2/1/1 3/1/1");
        QCOMPARE(mesh.positions, (std::vector<Point3>{{0.5f, 1, 2}, {1, 0, 0}, {1, 1, 0}}));
        QCOMPARE(mesh.corners, (std::vector<uint32_t>{0, 1, 2}));
        LMC_FAILS_WITH("line 2: \"1 nan 0\"", meshOfObj("v 0 0 0\nv 1 nan 0\n"));
        LMC_FAILS_WITH("\"9\" is no index", meshOfObj(objCorners + "f 1 2 3 9\n"));
        LMC_FAILS_WITH("line 6: a face has fewer", meshOfObj(objCorners + "f 1 2"));
    }

    void eachMaterialPaintsItsOwnFaces() {
        const PaintedFolder folder;
        folder.write("m.mtl", "newmtl a\nKd 0 0 0\nmap_Kd quarters.png\n# map_Kd none.png\nnewmtl b\nmap_Kd "
                              "blue.png\nnewmtl c\nKd 0.2 0 1\n");
        const auto path = folder.write("m.obj", objCorners + "usemtl b\n" + objFace + "usemtl a\n" + objFace +
                                                    "usemtl c\nf 1 2 3\nusemtl d\n" + objFace);
        const io::PaintedModel model(path, "");
        const Rgb expected[] = {blue, red, {124, 0, 255}, white};
        for (size_t face = 0; face < 4; ++face)
            QCOMPARE(firstCornerOf(model, face), expected[face]);
        QVERIFY(mentions(model.warnings, "1 faces have neither"));
        QCOMPARE(model.files, (std::vector{path, folder / "blue.png", folder / "m.mtl", folder / "quarters.png"}));
        LMC_FAILS_WITH("without texture coordinates", io::PaintedModel(path, folder / "blue.png"));
    }

    void mapOptionsAreAppliedOrReported() {
        const PaintedFolder folder;
        std::filesystem::copy(folder / "blue.png", folder / "2 Old Wall.png");
        const std::pair<const char*, Rgb> cases[] = {{"-o 0.5 quarters.png", green},
                                                     {"-o 0 -0.5 0 quarters.png", blue},
                                                     {"-s 3 1 quarters.png", green},
                                                     {"-o 0.25 0 0 -s 2 0.5 1 -bm 1 -blendu off quarters.png", white},
                                                     {"-o 1 0 quarters.png", red},
                                                     {"-clamp on -o 1 0 quarters.png", green},
                                                     {"-mm 0.2 0.2 blue.png", {51, 51, 102}},
                                                     {"2 Old Wall.png", blue},
                                                     {"C:\\Art\\BLUE.PNG", blue},
                                                     {"\"blue.png\"", blue}};
        for (const auto& [words, colour] : cases) {
            const io::PaintedModel model = paintedWith(folder, std::string("map_Kd ") + words);
            QVERIFY2(firstCornerOf(model) == colour && model.warnings.empty(), words);
        }
        QVERIFY(mentions(paintedWith(folder, "map_Kd -t 1 1 blue.png").warnings, "not applied: -t"));
        LMC_FAILS_WITH("gone.png", paintedWith(folder, "map_Kd gone.png"));
    }

    void linearTexturesBecomeSrgb() {
        const PaintedFolder folder;
        Image light(1, 1, PixelFormat::Rgba32F);
        light.setTexel(0, 0, {0.2f, 4, 0, 1});
        io::writeImage(folder / "light.exr", light);
        io::writeImage(folder / "light.png", light, io::Encoding::Linear);
        const io::PaintedModel bright = paintedWith(folder, "map_Kd light.exr");
        QCOMPARE(firstCornerOf(bright), (Rgb{124, 255, 0}));
        QVERIFY(mentions(bright.warnings, "light.exr: 1 of 1 texels are clipped"));
        QCOMPARE(firstCornerOf(paintedWith(folder, "map_Kd light.png")), (Rgb{124, 255, 0}));
    }

    void withoutATextureOtherColoursServe() {
        const PaintedFolder folder;
        const auto coloured = folder.write("c.obj", "v 0 0 0 0.2 0.4 1\nv 1 0 0 0 0 0\nv 1 1 0 0 0 0\nf 1 2 3\n");
        QCOMPARE(firstCornerOf({coloured, ""}), (Rgb{51, 102, 255}));
        const auto bare = folder.write("m.obj", objCorners + objFace);
        LMC_FAILS_WITH("m.mtl is missing; the mesh names no texture", io::PaintedModel(bare, ""));
        std::filesystem::remove(folder / "quarters.png");
        const io::PaintedModel guessed(bare, "");
        QVERIFY(firstCornerOf(guessed) == blue && mentions(guessed.warnings, "only image beside it"));
    }
};

LMC_TEST(ObjTest)
#include "obj_test.moc"
