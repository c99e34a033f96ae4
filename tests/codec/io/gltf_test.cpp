#include "codec/io/meshes/mesh_file.h"
#include "tests/codec/io/painted_folder.h"

using namespace lmc;
using namespace lmc::test;
using meshcolors::Rgb;

/// JSON with single quotes, which is kinder to moc.
struct GltfPieces {
    std::string nodes = "{'mesh': 0}";
    std::string primitives = "{'attributes': {'POSITION': 0, 'TEXCOORD_0': 1, 'TEXCOORD_1': 2}, 'material': 0}";
    std::string baseColour = "'baseColorTexture': {'index': 0}";
    std::string more, generator, material;
};

/// One triangle that faces +z. Accessors: 0 positions; 1 and 2 UVs in the top left and the top right; 3 positions as
/// signed shorts; 4 UVs of 1/16 as shorts; 5 zeros but for corner 1; 6 joints; 7 weights.
static std::filesystem::path gltfOf(const PaintedFolder& folder, const GltfPieces& pieces) {
    ByteWriter data;
    for (const double value :
         {0., 0., 0., 1., 0., 0., 0., 1., 0., .25, .25, .25, .25, .25, .25, .75, .25, .75, .25, .75, .25})
        data.put<float>(float(value));
    for (const int value : {-32767, 0, 0, 0, 0, 0, 0, 32767, 0, 4096, 4096, 4096, 4096, 4096, 4096, 1})
        data.put<int16_t>(int16_t(value));
    for (const int value : {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 255, 0, 0, 0, 255, 0, 0, 0, 255, 0, 0, 0})
        data.put<uint8_t>(uint8_t(value));
    writeFile(folder / "some data.bin", data.view());
    std::string accessors;
    for (const char* accessor :
         {"5126, 'type': 'VEC3', 'bufferView': 0", "5126, 'type': 'VEC2', 'bufferView': 0, 'byteOffset': 36",
          "5126, 'type': 'VEC2', 'bufferView': 0, 'byteOffset': 60",
          "5122, 'type': 'VEC3', 'bufferView': 0, 'byteOffset': 84, 'normalized': true",
          "5123, 'type': 'VEC2', 'bufferView': 0, 'byteOffset': 102, 'normalized': true",
          ("5126, 'type': 'VEC3', 'sparse': {'count': 1, 'values': {'bufferView': 0, 'byteOffset': 24}, "
           "'indices': {'bufferView': 0, 'byteOffset': 114, 'componentType': 5123}}"),
          "5121, 'type': 'VEC4', 'bufferView': 0, 'byteOffset': 116",
          "5121, 'type': 'VEC4', 'bufferView': 0, 'byteOffset': 128, 'normalized': true"})
        accessors.append(accessors.empty() ? "" : ",")
            .append("{'count': 3, 'componentType': ")
            .append(accessor)
            .append("}");
    std::string json =
        "{'asset': {'version': '2.0', 'generator': '" + pieces.generator + "'}, 'nodes': [" + pieces.nodes +
        "], 'meshes': [{'primitives': [" + pieces.primitives + "]}], 'materials': [{'name': 'Stone', " +
        pieces.material + "'pbrMetallicRoughness': {" + pieces.baseColour +
        "}}, {'pbrMetallicRoughness': {'baseColorTexture': {'index': 1}}}], 'accessors': [" + accessors + "], " +
        pieces.more +
        "'textures': [{'source': 0}, {'source': 1}, {'source': 0, 'sampler': 0}, {'source': 0, 'sampler': 1}],"
        "'samplers': [{'wrapS': 33071}, {'wrapS': 33648}], 'images': [{'uri': 'quarters.png'}, {'uri': 'blue.png'}],"
        "'bufferViews': [{'buffer': 0, 'byteLength': 140}], 'buffers': [{'uri': 'some%20data.bin', 'byteLength': "
        "140}]}";
    std::ranges::replace(json, '\'', '"');
    return folder.write("a.gltf", json);
}

static Mesh meshOfGltf(const GltfPieces& pieces) {
    return io::readMesh(gltfOf(PaintedFolder(), pieces), io::UvSet::Lightmap);
}

static std::string transformedTexture(const std::string& transform, int index = 0) {
    return "'baseColorTexture': {'index': " + std::to_string(index) + ", 'extensions': {'KHR_texture_transform': {" +
           transform + "}}}";
}

class GltfTest : public QObject {
    Q_OBJECT

private slots:
    void aLightmapsTransformIsTheObjectsRectangle() {
        const Mesh mesh =
            meshOfGltf({.material = "'extensions': {'MOZ_lightmap': {'index': 1, 'texCoord': 1, 'extensions': "
                                    "{'KHR_texture_transform': {'offset': [0.5, 0], 'scale': [0.5, 1]}}}},"});
        QCOMPARE(mesh.uvs[0], (Point2{0.875f, 0.25f}));
        QCOMPARE(mesh.parts[0].material, "Stone blue");
    }

    void nodesPlaceAndNameTheirFaces() {
        const Mesh mesh = meshOfGltf(
            {.nodes = "{'children': [1], 'translation': [0, 0, 5]}, "
                      "{'name': 'Wall', 'mesh': 0, 'scale': [2, 2, 2], 'rotation': [0, 0, 1, 0]}, {'mesh': 0}",
             .more = "'scenes': [{'nodes': [0]}],"});
        QCOMPARE(mesh.triangleCount(), 1);
        QCOMPARE(mesh.positions[1], (Point3{-2, 0, 5}));
        QCOMPARE(mesh.uvs[0], (Point2{0.75f, 0.25f}));
        QCOMPARE(mesh.parts[0].object + mesh.parts[0].material, "WallStone");
    }

    void mirroredNodesKeepTheirFront() {
        for (const char* nodes :
             {"{'mesh': 0, 'scale': [-1, 1, 1]}", "{'children': [1], 'scale': [1, -1, 1]}, {'mesh': 0}",
              "{'children': [1], 'scale': [1, -1, 1]}, {'mesh': 0, 'scale': [-1, 1, 1]}",
              "{'mesh': 0, 'matrix': [0,1,0,0, 1,0,0,0, 0,0,1,0, 0,0,0,1]}"}) {
            const Mesh mesh = meshOfGltf({.nodes = nodes});
            const auto at = [&](size_t corner) { return Vec3::of(mesh.positions[mesh.corners[corner]]); };
            QCOMPARE(cross(at(1) - at(0), at(2) - at(0)).z, 1.f);
        }
    }

    void morphsSkinsAndInstancesShapeTheMesh() {
        const std::string start = "{'attributes': {'POSITION': 0, 'TEXCOORD_0': 1";
        QCOMPARE(meshOfGltf({"{'mesh': 0, 'weights': [0.5]}", start + "}, 'targets': [{'POSITION': 5}]}"}).positions[1],
                 (Point3{1, 0.5f, 0}));
        QCOMPARE(meshOfGltf({.nodes = "{'mesh': 0, 'skin': 0, 'scale': [9, 9, 9]}, {'translation': [0, 0, 3]}",
                             .primitives = start + ", 'JOINTS_0': 6, 'WEIGHTS_0': 7}}",
                             .more = "'skins': [{'joints': [1]}],"})
                     .positions[1],
                 (Point3{1, 0, 3}));
        const Mesh instanced =
            meshOfGltf({"{'mesh': 0, 'extensions': {'EXT_mesh_gpu_instancing': {'attributes': {'TRANSLATION': 0}}}}"});
        QCOMPARE(instanced.triangleCount(), 3);
        QCOMPARE(instanced.positions[instanced.corners[8]], (Point3{0, 2, 0}));
    }

    void theBaseColourIsReadAsItsMaterialSays() {
        const PaintedFolder folder;
        const std::pair<std::string, Rgb> cases[] = {
            {"'baseColorTexture': {'index': 0}", red},
            {"'baseColorTexture': {'index': 0, 'texCoord': 1}", green},
            {"'baseColorTexture': {'index': 0}, 'baseColorFactor': [0.2, 1, 1, 1]", {124, 0, 0}},
            {"'baseColorFactor': [0, 0.2, 1, 1]", {0, 124, 255}},
            {transformedTexture("'texCoord': 1"), green},
            {transformedTexture("'offset': [0, 0.5]"), blue},
            {transformedTexture("'scale': [3, 3]"), white},
            {transformedTexture("'rotation': 1.5708"), blue},
            {transformedTexture("'offset': [1, 0]"), red},
            {transformedTexture("'offset': [1, 0]", 2), green},
            {transformedTexture("'offset': [1.5, 0]", 3), red}};
        for (const auto& [baseColour, colour] : cases)
            QVERIFY2(firstCornerOf({gltfOf(folder, {.baseColour = baseColour}), ""}) == colour, baseColour.c_str());
    }

    void eachPrimitiveHasItsOwnColours() {
        const PaintedFolder folder;
        const std::string start = "{'attributes': {'POSITION': 0, 'TEXCOORD_0': 1}, ";
        const io::PaintedModel model(
            gltfOf(folder, {.primitives = start + "'material': 1}," + start + "'material': 0}," + start +
                                          "'mode': 1}, {'attributes': {'POSITION': 0, 'COLOR_0': 7}}"}),
            "");
        QCOMPARE(firstCornerOf(model, 0), blue);
        QCOMPARE(firstCornerOf(model, 1), red);
        QCOMPARE(firstCornerOf(model, 2), red);
        QVERIFY(mentions(model.warnings, "points and lines"));
        QCOMPARE(model.files.back(), folder / "some data.bin");
    }

    void quantisedAttributesGetTheirScaleBack() {
        const GltfPieces packed{
            .primitives = "{'attributes': {'POSITION': 3, 'TEXCOORD_0': 4, 'TEXCOORD_1': 4}, 'material': 0}",
            .baseColour = transformedTexture("'scale': [12, 4]"),
            .more = "'extensionsUsed': ['KHR_mesh_quantization'], 'extensionsRequired': ['KHR_mesh_quantization'],"};
        const Mesh mesh = meshOfGltf(packed);
        QCOMPARE(mesh.positions[0], (Point3{-1, 0, 0}));
        QVERIFY(std::abs(mesh.uvs[0][0] - 0.75) < 1e-4);
        const PaintedFolder folder;
        QCOMPARE(firstCornerOf({gltfOf(folder, packed), folder / "quarters.png"}), green);
        LMC_FAILS_WITH("kept no scale", meshOfGltf({packed.nodes, packed.primitives, "", packed.more, "gltfpack 1.0"}));
        // A tiled base colour leaves the lightmap's UVs alone.
        QCOMPARE(meshOfGltf({.baseColour = packed.baseColour}).uvs[0], (Point2{0.75f, 0.25f}));
    }

    void otherRequiredExtensionsAreRefusedByName() {
        LMC_FAILS_WITH(
            "extension KHR_draco_mesh_compression,",
            meshOfGltf({.more = "'extensionsRequired': ['KHR_lights_punctual', 'KHR_draco_mesh_compression'],"}));
        LMC_FAILS_WITH("extension EXT_meshopt_compression,",
                       meshOfGltf({.primitives = "7", .more = "'extensionsRequired': ['EXT_meshopt_compression'],"}));
    }
};

LMC_TEST(GltfTest)
#include "gltf_test.moc"
