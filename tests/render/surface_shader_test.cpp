#include "codec/btf/btf_codec.h"
#include "render/gl/environment.h"
#include "render/gl/surface_data.h"
#include "tests/render/offscreen.h"
#include "tests/support/materials.h"
#include "tests/support/test.h"

#include <QOpenGLFramebufferObject>

using namespace lmc;

constexpr int squareSide = 24;
constexpr Vec3 eyeOverSquare{0.31f, -0.23f, 0.9f};

/// The share of the square's pixels whose raw values are within `tolerance` of those that `expected` gives for their
/// UVs and their view. It is not quite 1, because a pixel may fall on the border between two samples.
static double agreement(const QStringList& shader, const render::SurfaceData& data, bool ofOriginal, float tolerance,
                        const std::function<Vec3(float u, float v, Vec3 view)>& expected, Vec3 light = {}) {
    const test::Offscreen context;
    QOpenGLFramebufferObject target(squareSide, squareSide, QOpenGLFramebufferObject::NoAttachment, GL_TEXTURE_2D,
                                    GL_RGBA32F);
    target.bind();
    render::gl().glViewport(0, 0, squareSide, squareSide);
    render::SurfaceRenderer(render::SurfaceMesh(test::squareMesh()),
                            render::makeDataShader(shader, [&] { return data; }))
        .draw({{},
               {eyeOverSquare.x, eyeOverSquare.y, eyeOverSquare.z},
               {light.x, light.y, light.z},
               {.isLight = false},
               ofOriginal ? 1e6f : 0,
               false,
               false});
    Image drawn(squareSide, squareSide, PixelFormat::Rgba32F);
    render::gl().glReadPixels(0, 0, squareSide, squareSide, GL_RGBA, GL_FLOAT, drawn.at(0, 0));
    double share = 0;
    for (int y = 0; y < squareSide; ++y) {
        for (int x = 0; x < squareSide; ++x) {
            const float u = (float(x) + 0.5f) / squareSide, v = 1 - (float(y) + 0.5f) / squareSide;
            const Rgba gpu = drawn.texel(x, y);
            const Vec3 cpu = expected(u, v, (eyeOverSquare - Vec3{2 * u - 1, 1 - 2 * v, 0}).normalized());
            share += ((cpu - Vec3{gpu[0], gpu[1], gpu[2]}).length() < tolerance) / double(squareSide * squareSide);
        }
    }
    return share;
}

/// The cell of a hemisphere that a direction lies in, found by searching a much finer grid.
static size_t cellOf(const lightfield::FieldShape& shape, Vec3 view) {
    constexpr int fine = 128;
    std::pair<float, int> best;
    for (int row = 0; row < fine; ++row)
        for (int column = 0; column < fine; ++column)
            best = std::max(best, {dot(view, lightfield::hemisphereDirection((float(row) + 0.5f) / fine,
                                                                             (float(column) + 0.5f) / fine)),
                                   row * shape.m1 / fine * shape.m2 + column * shape.m2 / fine});
    return size_t(best.second);
}

class SurfaceShaderTest : public QObject {
    Q_OBJECT

private slots:
    void lightFieldsAgreeWithTheCpu() {
        const auto field = std::make_shared<const lightfield::LightField>(test::glossyField());
        for (const char* method : {"cpca", "ceob"}) {
            const lightfield::CompressedField compressed(
                encodeField(*field, lightfield::FieldOptions::from({{"method", method}, {"precision", "25"}}),
                            Progress())
                    .file);
            const lightfield::LightField decoded = compressed.decoded(Progress());
            for (const bool ofOriginal : {false, true})
                QVERIFY(
                    agreement(render::fieldShader, render::fieldData(field, compressed), ofOriginal, 1e-4f,
                              [&](float u, float v, Vec3 view) {
                                  const float* rgb =
                                      (ofOriginal ? *field : decoded).hemisphere(size_t(v * 6) * 8 + size_t(u * 8)) +
                                      3 * cellOf(field->shape, view);
                                  return Vec3{rgb[0], rgb[1], rgb[2]};
                              }) > 0.98);
        }
    }

    void btfsAgreeWithTheCpu() {
        const Vec3 light = Vec3{0.4f, 0.3f, 0.8f}.normalized();
        for (const bool hdr : {false, true}) {
            const auto material = std::make_shared<const btf::Btf>(test::facetedMaterial(4, hdr));
            for (const std::string level : {"1", "2", "3", "4", ""}) {
                const auto model = btf::openBtf(
                    test::encodedBtf(*material, level.empty() ? Settings{{"method", "cpca"}, {"precision", "50"}}
                                                              : Settings{{"separation", level}, {"stages", "100:1"}}));
                render::SurfaceData data = render::btfData(material, 1, model);
                data.constants["texelsAcross"] = 4;
                const auto onCpu = [&](float u, float v, Vec3 view) {
                    float rgb[3];
                    model->evaluate(size_t(v * 4) * 4 + size_t(u * 4), view, light, rgb);
                    return Vec3{rgb[0], rgb[1], rgb[2]};
                };
                QVERIFY2(agreement(render::btfShader, data, false, hdr ? 0.02f : 0.002f, onCpu, light) > 0.98,
                         level.c_str());
                // A fine CPCA stands in for the original, which it interpolates alike.
                QVERIFY(!level.empty() ||
                        agreement(render::btfShader, data, true, hdr ? 0.3f : 0.03f, onCpu, light) > 0.98);
            }
        }
    }

    void aThinnedOriginalCoversTheWholeBtf() {
        const Vec3 light = Vec3{0.4f, 0.3f, 0.8f}.normalized();
        const btf::Btf whole = test::facetedMaterial(4);
        const auto model = btf::openBtf(test::encodedBtf(whole, {{"method", "cpca"}, {"precision", "50"}}));
        render::SurfaceData data =
            render::btfData(std::make_shared<const btf::Btf>(whole, Rect{0, 0, 4, 4}, 2, Progress()), 2, model);
        data.constants["texelsAcross"] = 4;
        const auto onCpu = [&](float u, float v, Vec3 view) {
            float rgb[3];
            model->evaluate(size_t(v * 2) * 8 + size_t(u * 2) * 2, view, light, rgb);
            return Vec3{rgb[0], rgb[1], rgb[2]};
        };
        QVERIFY(agreement(render::btfShader, data, true, 0.03f, onCpu, light) > 0.98);
        QCOMPARE(render::shownBtfStep({256, 256, 3, false, btf::uboDirections(), btf::uboDirections()}), 1);
        QCOMPARE(render::shownBtfStep({256, 256, 3, true, btf::uboDirections(), btf::uboDirections()}), 2);
    }

    void meshColorsAreFilteredWithoutASeam() {
        meshcolors::MeshColors colors(test::squareMesh(), Bytes{3, 1});
        // Linear filtering gives a ramp back exactly, whatever the resolution and the level.
        const auto ramp = [](const Vec3& at) {
            return meshcolors::Rgb{uint8_t(128 + 96 * at.x), uint8_t(128 + 64 * at.y), 50};
        };
        const auto corner = [&](uint32_t vertex) { return Vec3::of(colors.mesh.positions[vertex]); };
        for (uint32_t vertex = 0; vertex < 4; ++vertex)
            colors.colours[vertex] = ramp(corner(vertex));
        for (const meshcolors::Edge& edge : colors.edges)
            for (int level = 0, steps = 1 << edge.depth; steps > 1; ++level, steps /= 2)
                for (int step = 1; step < steps; ++step)
                    colors.colours[meshcolors::MeshColors::startOf(edge, level) + size_t(step) - 1] =
                        ramp(corner(edge.vertices[0]) +
                             (corner(edge.vertices[1]) - corner(edge.vertices[0])) * (float(step) / float(steps)));
        size_t inner = colors.faces[0].start;
        for (const int steps : {8, 4})
            for (int j = 1; j < steps; ++j)
                for (int i = 1; i + j < steps; ++i)
                    colors.colours[inner++] =
                        ramp(corner(0) + ((corner(1) - corner(0)) * float(i) + (corner(2) - corner(0)) * float(j)) *
                                             (1 / float(steps)));
        QVERIFY(agreement(render::colorsShader, render::colorsData(std::nullopt, colors), false, 0.002f,
                          [](float u, float v, Vec3) {
                              return Vec3{32 + 192 * u, 192 - 128 * v, 50} * (1 / 255.f);
                          }) > 0.999);
    }

    void anEnvironmentsLightsGatherAtItsSun() {
        Image map(32, 16, PixelFormat::Rgba32F);
        map.setTexel(8, 7, {9, 0, 0, 1});
        const std::vector<float> lights = render::environmentLights(map);
        const auto red = std::ranges::max_element(lights);
        QCOMPARE((red - lights.begin()) % 6, 3);
        QVERIFY(red[-3] > 0.95f);
    }
};

LMC_TEST(SurfaceShaderTest)
#include "surface_shader_test.moc"
