#include "codec/io/meshes/mesh_file.h"
#include "tests/codec/io/painted_folder.h"

using namespace lmc;
using namespace lmc::test;

/// A triangle in centimetres with z up, whose second UV set is half the first.
static std::string fbxTriangle() {
    std::string text =
        "; FBX 7.4.0 project file\nFBXHeaderExtension: {\nFBXVersion: 7400\n}\nGlobalSettings: {\nProperties70: {\n";
    for (const char* setting : {"UpAxis', 'int', '', '', 2", "FrontAxis', 'int', '', '', 1",
                                "FrontAxisSign', 'int', '', '', -1", "UnitScaleFactor', 'double', '', '', 1"})
        text.append("P: '").append(setting).append("\n");
    text += "}\n}\nObjects: {\nGeometry: 1, 'Geometry::', 'Mesh' {\nVertices: *9 {\na: 0,0,0,100,0,0,0,0,100\n}\n"
            "PolygonVertexIndex: *3 {\na: 0,1,-3\n}\n";
    for (const auto& [set, uvs] : {std::pair("0", "0,0,1,0,0,1"), {"1", "0,0,0.5,0,0,0.5"}})
        text.append("LayerElementUV: ")
            .append(set)
            .append(" {\nName: 'uv")
            .append(set)
            .append("'\nMappingInformationType: 'ByPolygonVertex'\nReferenceInformationType: 'Direct'\nUV: *6 {\na: ")
            .append(uvs)
            .append("\n}\n}\nLayer: ")
            .append(set)
            .append(" {\nLayerElement: {\nType: 'LayerElementUV'\nTypedIndex: ")
            .append(set)
            .append("\n}\n}\n");
    text += "}\nModel: 2, 'Model::Wall', 'Mesh' {\nVersion: 232\nProperties70: {\n"
            "P: 'Lcl Translation', 'Lcl Translation', '', 'A', 200,0,0\n}\n}\n}\n"
            "Connections: {\nC: 'OO',2,0\nC: 'OO',1,2\n}\n";
    std::ranges::replace(text, '\'', '"');
    return text;
}

class AtlasRectanglesTest : public QObject {
    Q_OBJECT

private slots:
    void fbxIsInMetresWithYUp() {
        const PaintedFolder folder;
        const Mesh mesh = io::readMesh(folder.write("a.fbx", fbxTriangle()), io::UvSet::Lightmap);
        QCOMPARE(mesh.positions, (std::vector<Point3>{{2, 0, 0}, {3, 0, 0}, {2, 1, 0}}));
        QCOMPARE(mesh.uvs, (std::vector<Point2>{{0, 1}, {0.5f, 1}, {0, 0.5f}}));
        QCOMPARE(mesh.parts.at(0).object, "Wall");
        QCOMPARE(io::readMesh(folder / "a.fbx", io::UvSet::Texture).uvs[1], (Point2{1, 1}));
        LMC_FAILS_WITH("b.fbx: cannot be read",
                       io::readMesh(folder.write("b.fbx", fbxTriangle().substr(0, 400)), io::UvSet::Lightmap));
        LMC_FAILS_WITH("not an FBX", io::readMesh(folder.write("c.fbx", "v 0 0 0"), io::UvSet::Lightmap));
    }

    void objectsAreMovedToTheirRectanglesOnce() {
        const PaintedFolder folder, bakes;
        const auto meshOf = [&](const std::string& uvs) {
            const auto file =
                folder.write("a.obj", "o Big_Wall\nv 0 0 0\nv 1 0 0\nv 0 1 0\n" + uvs + "f 1/1 2/2 3/3\n");
            return io::readMesh(file, io::UvSet::Lightmap, bakes.path());
        };
        bakes.write("uv-transforms.json",
                    "[{\"object\": \"Big Wall\", \"atlas\": 1, \"scale\": [0.5, 0.25], \"offset\": [0.5, 0]}]");
        for (const char* uvs : {"vt 0 0\nvt 1 0\nvt 0 1\n", "vt 0.5 0\nvt 1 0\nvt 0.5 0.25\n"}) {
            QCOMPARE(meshOf(uvs).uvs, (std::vector<Point2>{{0.5f, 1}, {1, 1}, {0.5f, 0.75f}}));
            QCOMPARE(meshOf(uvs).parts[0].material, "Lightmap-1");
        }
        folder.write("uv-transforms.json", "[{\"object\": 1}]");
        LMC_FAILS_WITH("uv-transforms.json: it must be a list", meshOf("vt 0 0\nvt 1 0\nvt 0 1\n"));
    }
};

LMC_TEST(AtlasRectanglesTest)
#include "atlas_rectangles_test.moc"
