#include "codec/io/meshes/ply.h"
#include "tests/codec/io/painted_folder.h"

using namespace lmc;
using namespace std::string_literals;
using meshcolors::MeshColors;
using meshcolors::Rgb;

static std::string plyProperties(const std::string& type, std::initializer_list<const char*> names) {
    std::string lines;
    for (const char* name : names)
        lines.append("property ").append(type).append(" ").append(name).append("\n");
    return lines;
}

static std::string plyHeader(int vertices, const std::string& ofVertices, const std::string& ofFaces = "",
                             const std::string& format = "ascii") {
    return "ply\nformat " + format + " 1.0\ncomment no end_header yet\nelement vertex " + std::to_string(vertices) +
           "\n" + plyProperties("uchar", {"x", "y", "z"}) + ofVertices +
           "element face 1\nproperty list uchar uchar vertex_indices\n" + ofFaces + "end_header\n";
}

static std::string plyTriangle(const std::string& type, const std::string& colour) {
    return plyHeader(3, plyProperties(type, {"red", "green", "blue"})) + "0 0 0 0 0 0\n1 0 0 " + colour +
           "\n0 1 0 0 0 0\n3 0 1 2\n";
}

class PlyTest : public QObject {
    Q_OBJECT

private slots:
    void vertexColoursAreMeshColorsOfResolutionOne() {
        const std::string binary = plyHeader(3, plyProperties("uchar", {"r", "g", "b"}), "", "binary_little_endian") +
                                   "\0\0\0\0\0\0\1\0\0\xcc\x66\x33\0\1\0\0\0\0\3\0\1\2"s;
        for (const std::string& file : {plyTriangle("uchar", "204 102 51"), plyTriangle("float", ".8 .4 .2"),
                                        plyTriangle("double", "0,8 0,4 0,2"), plyTriangle("float", "204 102 51"),
                                        plyTriangle("ushort", "52428 26214 13107"), binary}) {
            for (const char* mark : {"", "\xef\xbb\xbf"}) {
                std::vector<std::string> warnings;
                const MeshColors colors = io::decodePly(asBytes(mark + file), &warnings);
                QCOMPARE(colors.colours, (std::vector<Rgb>{{}, {204, 102, 51}, {}}));
                QVERIFY(colors.faces.at(0).depth == 0 && warnings.empty());
            }
        }
        std::vector<std::string> warnings;
        QCOMPARE(io::decodePly(asBytes(plyTriangle("float", "1.5 .4 0")), &warnings).colours[1], (Rgb{255, 102, 0}));
        QVERIFY(test::mentions(warnings, "clipped"));
    }

    void aConcaveFaceKeepsItsShapeAndItsColour() {
        const MeshColors colors =
            io::decodePly(asBytes(plyHeader(6, "", plyProperties("uchar", {"red", "green", "blue"})) +
                                  "2 1 0\n1 1 0\n1 2 0\n0 2 0\n0 0 0\n2 0 0\n6 0 1 2 3 4 5 9 8 7\n"));
        QCOMPARE(colors.colours, std::vector(6, Rgb{9, 8, 7}));
        float area = 0;
        for (size_t first = 0; first < colors.mesh.corners.size(); first += 3) {
            const auto at = [&](size_t corner) {
                return Vec3::of(colors.mesh.positions[colors.mesh.corners[first + corner]]);
            };
            area += cross(at(1) - at(0), at(2) - at(0)).length() / 2;
        }
        QCOMPARE(area, 3.f);
    }

    void whatIsMissingIsNamed() {
        LMC_FAILS_WITH("export it with vertex colours",
                       io::decodePly(asBytes(plyHeader(3, "") + "0 0 0 1 0 0 0 1 0 3 0 1 2")));
        LMC_FAILS_WITH("no faces", io::decodePly(asBytes("ply\nformat ascii 1.0\nelement vertex 0\nend_header\n")));
    }
};

LMC_TEST(PlyTest)
#include "ply_test.moc"
