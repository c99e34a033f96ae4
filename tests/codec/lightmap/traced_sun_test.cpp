#include "codec/io/meshes/mesh_file.h"
#include "codec/io/meshes/normals.h"
#include "codec/io/tables/sun_table.h"
#include "codec/lightmap/quality/original.h"
#include "render/bake/traced_day.h"
#include "tests/support/lights.h"
#include "tests/support/test.h"

using namespace lmc;
using namespace lmc::lightmap;

namespace {

/// The floor's chart lies across two pages, inside two texels of padding.
constexpr Rect atlasBounds{0, 0, 100, 44}, floorChart{2, 2, 80, 40};
constexpr float skyLight = 0.25f;

/// A floor from −4 to 4 in x and from −2 to 2 in z, and above it a roof that takes no light from this atlas.
Mesh floorUnderARoof(float roofHeight) {
    Mesh mesh{{{-4, 0, -2}, {-4, 0, 2}, {4, 0, 2}, {4, 0, -2}}, {0, 1, 2, 0, 2, 3, 4, 5, 6, 4, 6, 7}};
    for (const Point2& corner : {Point2{-1, -50}, {-1, 50}, {1, 50}, {1, -50}})
        mesh.positions.push_back({corner[0], roofHeight, corner[1]});
    for (const uint32_t corner : mesh.corners) {
        const Point3& point = mesh.positions[corner];
        mesh.uvs.push_back({(42 + 10 * point[0]) / 100, (22 + 10 * point[2]) / 44});
    }
    return mesh;
}

Sequence sunlessDay() {
    Image light(atlasBounds.width, atlasBounds.height, PixelFormat::Rgba16F), directions(100, 44, PixelFormat::Rgba8);
    for (int y = 0; y < 44; ++y) {
        for (int x = 0; x < 84; ++x) {
            light.setTexel(x, y, {skyLight, skyLight, skyLight, float(floorChart.contains(x, y))});
            directions.setTexel(x, y, {0.5f, 1, 0.5f, 1});
        }
    }
    return {Timeline::even(2).named({"Midnight", ""}),
            {{LMC_IRRADIANCE, {light, light}}, {LMC_DIRECTION, {directions, directions}}},
            {},
            {},
            test::sunOverTheSouth()};
}

Sequence traced(const Mesh& mesh, std::vector<uint32_t> triangles = {0, 1}) {
    const auto day = std::make_shared<const Original>(sunlessDay(), Progress());
    return bake::traceSun({day, &day->sequence}, {mesh, io::smoothNormals({mesh}), triangles},
                          {atlasBounds, day->surveys[0].lit, day->surveys[0].covered}, true, Progress());
}

SunTrack trackOf(std::string_view text) {
    return io::decodeSunTable(asBytes(text));
}

} // namespace

class TracedSunTest : public QObject {
    Q_OBJECT

private slots:
    void castsTheShadowWhereItBelongs() {
        const Sequence day = traced(floorUnderARoof(1));
        QVERIFY(day.sun.isTraced);
        QCOMPARE(day.timeline.frames(), 122);
        QCOMPARE(day.timeline.name(0), "Midnight");
        for (const double hours : {9.0, 10.3, 12.0, 14.5}) {
            const Sun sun = day.sun.at(hours);
            const int frame = day.timeline.nearestFrame(hours);
            const Image light = day.layers[0].frame(frame), directions = day.layers[1].frame(frame);
            const float middle = -sun.direction[0] / sun.direction[1], sunlit = sun.colour[1] * sun.direction[1];
            float total = 0;
            for (int x = 2; x < 82; ++x) {
                const float away = std::abs((float(x) + 0.5f - 42) / 10 - middle),
                            added = light.texel(x, 20)[1] - skyLight;
                QVERIFY(away > 0.85f || added == 0);
                QVERIFY(away < 1.15f || std::abs(added - sunlit) < 0.005f);
                total += added;
                // Shaded with the sun as the normal, the sun's part gains and the sky's part loses.
                const Rgba d = directions.texel(x, 20);
                const Vec3 towards = Vec3::of({sun.direction[0], sun.direction[1], sun.direction[2]});
                const float lambert = 0.5f + sun.direction[1] / 2, shaded = skyLight * lambert + added / lambert;
                QVERIFY(std::abs((skyLight + added) * (dot(towards, {d[0] - 0.5f, d[1] - 0.5f, d[2] - 0.5f}) + 0.5f) /
                                     d[3] / shaded -
                                 1) < 0.03f);
            }
            QVERIFY(std::abs(total / sunlit - 60) < 0.3f);
            QCOMPARE(light.texel(0, 20)[1], light.texel(2, 20)[1]);
            QCOMPARE(light.texel(0, 20)[3], 0.f);
            QCOMPARE(light.texel(90, 20), Rgba());
            QVERIFY(day.layers[0].part(frame, {60, 7, 9, 1}).texel(8, 0) == light.texel(68, 7));
        }
        QVERIFY(day.layers[0].frame(0) == sunlessDay().layers[0].frames[0]);
    }

    void aFartherEdgeCastsASofterShadow() {
        const auto penumbra = [](float height) {
            const Sequence day = traced(floorUnderARoof(height));
            const Image noon = day.layers[0].frame(day.timeline.nearestFrame(12));
            int texels = 0;
            for (int x = 42; x < 82; ++x)
                texels +=
                    noon.texel(x, 20)[0] > skyLight + 0.01f && noon.texel(x, 20)[0] < noon.texel(81, 20)[0] - 0.01f;
            return texels;
        };
        // A sun of 2° over 25 units of air gives 0.87 units, or about nine texels, and its motion a few more.
        QVERIFY(penumbra(1) <= 2);
        QVERIFY(penumbra(20) >= 6 && penumbra(20) <= 14);
    }

    void aShallowFoldIsSmooth() {
        Mesh mesh = floorUnderARoof(-5);
        mesh.positions[1][1] = mesh.positions[3][1] = -0.5f;
        const Sequence day = traced(mesh);
        const Image light = day.layers[0].frame(day.timeline.nearestFrame(12));
        for (int y = 3; y < 42; ++y)
            QVERIFY(std::abs(light.texel(42, y)[0] - light.texel(42, y - 1)[0]) < 0.03f);
        QVERIFY(std::abs(light.texel(42, 2)[0] - light.texel(42, 41)[0]) > 0.08f);
    }

    void normalsAreTheFilesOwnWhereItHasThem() {
        const auto heightAtTheFold = [](const std::string& before, const char* corner) {
            const std::string text = "v 0 0 0\nv 0 0 1\nv 1 0 0\nv -1 -0.8 0\nvt 0 0\nvn 0 0.6 0.8\n" + before + "f 1" +
                                     corner + " 2/1 3/1\nf 1/1 4/1 2/1\n";
            return io::smoothNormals(io::decodeObj(asBytes(text), "fold.obj", io::UvSet::Lightmap))[0].y;
        };
        // The faces meet at 38.7°.
        QCOMPARE(heightAtTheFold("", "/1"), 1.f);
        QCOMPARE(heightAtTheFold("s off\n", "/1"), 1.f);
        QVERIFY(std::abs(heightAtTheFold("s 1\n", "/1") - 0.9436f) < 0.001f);
        QCOMPARE(heightAtTheFold("s 1\n", "/1/1"), 0.6f);
        QCOMPARE(heightAtTheFold("", "/1/7"), 1.f);
    }

    void refusesAMeshThatDoesNotFit() {
        const auto moved = [](float scale, float offset) {
            Mesh mesh = floorUnderARoof(1);
            for (Point2& uv : mesh.uvs)
                uv[0] = uv[0] * scale + offset;
            return mesh;
        };
        LMC_FAILS_WITH("baked texels lie on none of its triangles", traced(moved(0.5f, 0)));
        LMC_FAILS_WITH("texels that were not baked", traced(moved(1.2f, 0)));
        LMC_FAILS_WITH("outside the atlas", traced(moved(1, 3)));
        Mesh twice = floorUnderARoof(1);
        std::copy_n(twice.uvs.begin(), 6, twice.uvs.begin() + 6);
        LMC_FAILS_WITH("overlap", traced(twice, {0, 1, 2, 3}));
        LMC_FAILS_WITH("none of its triangles lies", traced(moved(1, 0), {}));
    }

    void readsATableAsPeopleWriteIt() {
        const SunTrack track =
            trackOf("# The sun\r\nTime;R;G;B;X;Y;Z\r\n6:00 pm;0;0;0;-2;0;0\r\n12:00;3;2,5;2;0;4;3\r\n");
        QCOMPARE(track.hours, (std::vector<double>{12, 18}));
        QCOMPARE(track.at(12).direction[1], 0.8f);
        QCOMPARE(track.at(15).colour[1], 1.25f);
        QCOMPARE(track.at(15).degrees, 0.53f);
        const SunTrack sun = test::sunOverTheSouth(), back = io::decodeSunTable(io::encodeSunTable(sun));
        QCOMPARE(back.hours, sun.hours);
        QCOMPARE(back.at(9.3).direction[2], sun.at(9.3).direction[2]);
    }

    void refusesABadTable() {
        const std::string header = "time,x,y,z,r,g,b,degrees\n";
        LMC_FAILS_WITH("from below, as at 12:00",
                       trackOf(header + "09:00,0.7,-0.4,0.6,1,1,1,1\n12:00,0,-0.6,0.8,1,1,1,1\n"));
        LMC_FAILS_WITH("second time", trackOf(header + "12:00,0,1,0,1,1,1,1\n12h,0,1,0,1,1,1,1\n"));
        LMC_FAILS_WITH("no direction", trackOf(header + "12:00,0,0,0,1,1,1,1\n"));
        LMC_FAILS_WITH("in the column g", trackOf(header + "12:00,0,1,0,1,nan,1,1\n"));
        LMC_FAILS_WITH("column b is missing", trackOf("time,x,y,z,r,g\n12:00,0,1,0,1,1\n"));
        LMC_FAILS_WITH("no rows", trackOf(header));
    }
};

LMC_TEST(TracedSunTest)
#include "traced_sun_test.moc"
