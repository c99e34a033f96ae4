#include "render/scene/level_mesh.h"
#include "render/scene/light_meter.h"
#include "render/scene/uv_overlap.h"
#include "tests/support/test.h"

using namespace lmc;
using namespace lmc::scene;
using Names = std::vector<std::string>;

/// Half a floor of side 1 at that height, with its UVs in the tile of that column and row.
static void addFloor(Mesh& mesh, float height, MeshPart part = {}, float column = 0, float row = 0) {
    part.firstTriangle = mesh.triangleCount();
    mesh.parts.push_back(part);
    for (const Point2 corner : {Point2{0, 0}, {0, 1}, {1, 0}}) {
        mesh.corners.push_back(uint32_t(mesh.positions.size()));
        mesh.positions.push_back({corner[0], height, corner[1]});
        mesh.uvs.push_back({corner[0] + column, corner[1] - row});
    }
}

class LevelMeshTest : public QObject {
    Q_OBJECT

private slots:
    void objectsThatShareTexelsAreNamed() {
        Mesh mesh;
        addFloor(mesh, 0, {"Cellar", "a"});
        addFloor(mesh, 1, {"Attic", "b"});
        QVERIFY(overlapWarnings(assignAtlases(mesh, Names{"a", "b"})).empty());
        QVERIFY(overlapWarnings(assignAtlases(mesh, Names{"day"})).at(0).find("Cellar and Attic overlap") !=
                std::string::npos);
        mesh.uvs[3] = {1, 1};
        QVERIFY(overlapWarnings(assignAtlases(mesh, Names{"day"})).empty());
    }

    void materialsAndObjectsNameTheirAtlas() {
        Mesh mesh;
        addFloor(mesh, 0, {"Lightmap-1", "lightmap_10.001"});
        addFloor(mesh, 1, {"Walls Lightmap-1", "brick"});
        addFloor(mesh, 2, {"Lightmap-100", "brick"});
        QCOMPARE(assignAtlases(mesh, Names{"Lightmap-1", "Lightmap-10"}).atlasOf, (std::vector{1, 0, noAtlas}));
        const AtlasMesh unnamed = assignAtlases(mesh, Names{"harbour", "cellar"}, 1);
        QVERIFY(!unnamed.namesAtlases);
        QCOMPARE(unnamed.atlasOf, (std::vector{1, 1, 1}));
        QCOMPARE(assignAtlases(mesh, Names{"walls"}).atlasOf, (std::vector{0, 0, 0}));
    }

    void udimTilesNameTheirAtlasAndAreMovedHome() {
        Mesh mesh;
        addFloor(mesh, 0);
        addFloor(mesh, 1, {}, 1, 0);
        addFloor(mesh, 2, {}, 2, 1);
        const AtlasMesh tiled = assignAtlases(mesh, Names{"day.1013", "day.1001"});
        QCOMPARE(tiled.atlasOf, (std::vector{1, noAtlas, 0}));
        QCOMPARE(tiled.mesh.uvs[7], mesh.uvs[1]);
        QCOMPARE(assignAtlases(mesh, Names{"Lightmap-0", "Lightmap-1"}).atlasOf, (std::vector{0, 1, noAtlas}));
    }

    void aCameraForATexelStaysInsideItsRoomAndSeesIt() {
        Mesh mesh;
        addFloor(mesh, 0, {"a"});
        addFloor(mesh, 0.1f, {"b"});
        const LevelMesh level(assignAtlases(mesh, Names{"a", "b"}));
        QCOMPARE(level.trace({0.2f, 1, 0.3f}, {0, -1, 0}).value().place.atlas, 1);
        QVERIFY(!level.trace({0.2f, -1, 0.3f}, {0, 1, 0}));
        QVERIFY(level.locate({0, {0.52f, 0.52f}}, 0.05f) && !level.locate({0, {0.6f, 0.6f}}, 0.05f));

        const Viewpoint view = level.viewOf(level.locate({0, {0.2f, 0.3f}}, 0.05f).value(), 5);
        QVERIFY(view.position.y > 0.05f && view.position.y < 0.1f);
        const Place seen = level.placesSeen(view, 1, 1, 1)[0];
        QVERIFY(seen.atlas == 0 && std::abs(seen.uv[0] - 0.2f) + std::abs(seen.uv[1] - 0.3f) < 1e-3f);
    }

    void eachSideOfAThinWallIsSeenFromThatSide() {
        Mesh mesh;
        addFloor(mesh, 0, {"a"});
        addFloor(mesh, 0, {"b"});
        std::swap(mesh.corners[4], mesh.corners[5]);
        const LevelMesh level(assignAtlases(mesh, Names{"a", "b"}));
        for (const float height : {0.1f, -0.1f})
            for (const Place& place : level.placesSeen({"", {0.3f, height, 0.31f}, {0.3f, 0, 0.3f}}, 8, 8, 1))
                QCOMPARE(place.atlas, height > 0 ? 0 : 1);
    }

    void theMeterIgnoresGapsAndHotTexels() {
        LightMeter meter;
        meter.add({0, 0, 0, 1});
        QVERIFY(!meter.level());
        for (int sample = 0; sample < 100; ++sample)
            meter.add({0.25f, 0.25f, 0.25f, 1});
        meter.add({1e4f, 1e4f, 1e4f, 1});
        QCOMPARE(meter.level(), 0.25f);
    }
};

LMC_TEST(LevelMeshTest)
#include "level_mesh_test.moc"
