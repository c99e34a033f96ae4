#include "tests/fuzz/targets/seeds.h"

#include "codec/core/files.h"
#include "codec/io/images/block_image.h"
#include "codec/io/images/image_formats.h"
#include "codec/io/meshes/ply.h"
#include "codec/io/tables/npy.h"

namespace lmc::fuzz {

using namespace std::string_view_literals;

static std::vector<Bytes> withTexts(std::vector<Bytes> seeds, std::initializer_list<std::string_view> texts) {
    for (const std::string_view text : texts)
        seeds.emplace_back(text.begin(), text.end());
    return seeds;
}

std::vector<Bytes> fixturesOf(const std::string& codec) {
    std::vector<std::filesystem::path> paths(std::filesystem::directory_iterator("tests/codec/" + codec + "/fixtures"),
                                             {});
    std::ranges::sort(paths);
    std::vector<Bytes> files(paths.size());
    std::ranges::transform(paths, files.begin(), readFile);
    return files;
}

/// Its 3×2 texels are one zstd block that repeats a byte, and its keys turn and swizzle them.
static Bytes zstdKtx2() {
    constexpr auto keys = "\x12\0\0\0KTXorientation\0ru\0\0\0\x10\0\0\0KTXswizzle\0bgr1\0"sv;
    constexpr auto frame = "\x28\xb5\x2f\xfd\x20\x18\xc3\0\0\x7f"sv;
    constexpr uint32_t keysOffset = 104;
    ByteWriter file;
    file.putBytes(asBytes(io::ktx2Magic));
    for (const uint32_t word : {122u, 4u, 3u, 2u, 0u, 0u, 1u, 1u, 2u, 0u, 0u, keysOffset, uint32_t(keys.size())})
        file.put<uint32_t>(word);
    for (const uint64_t word : std::array<uint64_t, 5>{0, 0, keysOffset + keys.size(), frame.size(), 24})
        file.put<uint64_t>(word);
    file.putBytes(asBytes(keys));
    file.putBytes(asBytes(frame));
    return file.take();
}

std::vector<Bytes> imageSeeds() {
    std::vector<Bytes> seeds{zstdKtx2()};
    for (const PixelFormat format : {PixelFormat::Rgba16F, PixelFormat::Rgb9E5, PixelFormat::Rgba8}) {
        seeds.push_back(io::encodeKtx2(Image(3, 2, format)));
        seeds.push_back(io::encodeDds(Image(3, 2, format)));
    }
    for (const auto format : {rt::Format::Bc6H, rt::Format::Bc6HSigned, rt::Format::Bc7})
        seeds.push_back(io::encodeDds(io::BlockImage{format, 5, 3, Bytes(32, 0x22)}));
    Image ramp(9, 5, PixelFormat::Rgba16F);
    for (int i = 0; i < 9 * 5; ++i)
        ramp.setTexel(i % 9, i / 9, {float(i) / 45, float(i % 4) / 4, 0.5f, 1});
    for (const auto format : {rt::Format::AstcHdr, rt::Format::AstcLdr}) {
        seeds.push_back(io::encodeAstc(io::encodeBlockImage(ramp, format)));
        seeds.push_back(io::encodeKtx2(io::encodeBlockImage(ramp, format)));
    }
    return withTexts(
        seeds, {"Pf\n2 1\n-1.0\n12345678", "#?RADIANCE\nFORMAT=32-bit_rle_xyze\n\n-X 1 +Y 4\n1234\1\1\1\3"sv,
                "#?RADIANCE\nEXPOSURE=2\nFORMAT=32-bit_rle_rgbe\n\n-Y 1 +X 8\n\2\2\0\x08\x88\1\x88\2\x88\3\x88\x80"sv});
}

std::vector<Bytes> pictureSeeds() {
    const Image image(9, 5, PixelFormat::Rgba8);
    return withTexts({io::encodeExr(image), io::encodeExr(image.converted(PixelFormat::Rgb32F)), io::encodePng(image),
                      io::encodeJpeg(image, 50), io::encodeWebp(image)},
                     {"\0\0\x0a\0\0\0\0\0\0\0\0\0\2\0\2\0\x18\0\x83\1\2\3"sv,
                      "\0\1\1\0\0\2\0\x18\0\0\0\0\2\0\1\0\x08\x10\1\2\3\4\5\6\0\1"sv});
}

std::vector<Bytes> meshSeeds() {
    const Bytes ply = readFile("tests/codec/meshcolors/fixtures/awkward.ply");
    return withTexts(
        {ply, io::encodePly(io::decodePly(ply))},
        {"v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nvt 0 0\nf 1/1 2/1 3/1 -1/1\n",
         R"([{"object": "a", "atlas": 1, "scale": [0.5, 0.5], "offset": [0, 0.5]}])",
         ("; FBX\nFBXHeaderExtension: {\nFBXVersion: 7400\n}\nObjects: {\nGeometry: 1, \"Geometry::\", \"Mesh\" {\n"
          "Vertices: *9 {\na: 0,0,0,1,0,0,0,0,1\n}\nPolygonVertexIndex: *3 {\na: 0,1,-3\n}\n}\n"
          "Model: 2, \"Model::a\", \"Mesh\" {\nVersion: 232\n}\n}\nConnections: {\nC: \"OO\",2,0\nC: \"OO\",1,2\n}\n"),
         "newmtl a\nKd 1 0 0\nmap_Kd -s 2 2 -o .5 -mm 0 1 -clamp on -t 1 a\\b.png\n",
         ("ply\nformat ascii 1.0\nelement vertex 4\nproperty float x\nproperty float y\nproperty float z\nelement face "
          "1\n"
          "property list uchar int vertex_index\nproperty float r\nproperty float g\nproperty float b\nend_header\n"
          "0 0 0\n1 0 0\n1 1 0\n0 1 0\n4 0 1 2 3 1 .5 0\n"),
         R"({"asset": {"version": "2.0"}, "scenes": [{"nodes": [0]}],
"nodes": [{"children": [1], "translation": [0, 0, 5]}, {"mesh": 0, "scale": [2, 2, 2], "rotation": [0, 0, 1, 0]}],
"meshes": [{"primitives": [{"attributes": {"POSITION": 0, "TEXCOORD_0": 1}, "indices": 2, "mode": 5}]}],
"accessors": [{"bufferView": 0, "componentType": 5126, "count": 3, "type": "VEC3"},
{"bufferView": 0, "byteOffset": 4, "componentType": 5123, "normalized": true, "count": 3, "type": "VEC2"},
{"bufferView": 0, "byteOffset": 1, "componentType": 5121, "count": 4, "type": "SCALAR"}],
"bufferViews": [{"buffer": 0, "byteLength": 36}], "buffers": [{"byteLength": 36,
"uri": "data:application/octet-stream;base64,AAABAgAAAAAAAAAAAACAPwAAAAAAAAAAAAAAAAAAgD8AAAAA"}]})"});
}

std::vector<Bytes> tableSeeds() {
    return withTexts(
        {io::encodeNpy({{2, 1, 4, 3}, std::vector<float>(24)})},
        {"frame;probe;x;y;z;r0;g0;b0;r1;g1;b1;r2;g2;b2;r3;g3;b3\r\n0;0;1;2;3;0,5;0;0;0;0;0;0;0;0;0;0;\"1\"\n",
         "title\nframe,time,loop\n1,6:30 pm,1\n0,7h,0\n", "file,hours\nc/b.exr,1.5\na,2\n",
         "\xff\xfeh\0o\0u\0r\0s\0\n\0\x31\0"sv, "light_06h30.v2",
         R"({"version": 1, "settings": {"size": "2 MB", "important": "1,2,3,4"}, "systems": [{"input": "a", "output": "b"}]})"});
}

} // namespace lmc::fuzz
