#include "tests/fuzz/targets/targets.h"

#include "app/project/project.h"
#include "codec/btf/btf_codec.h"

#include "codec/bakes/frame_times.h"
#include "codec/bakes/name_pattern.h"
#include "codec/bakes/pairing.h"
#include "codec/bakes/parts.h"
#include "codec/bakes/profiles/godot.h"
#include "codec/bakes/recorded_reading.h"
#include "codec/bakes/strays.h"
#include "codec/bakes/table_csv.h"
#include "codec/core/limits.h"
#include "codec/etc1/packer.h"
#include "codec/io/images/etc1_file.h"
#include "codec/io/images/image_formats.h"
#include "codec/io/meshes/mesh_file.h"
#include "codec/io/meshes/mtl.h"
#include "codec/io/meshes/ply.h"
#include "codec/io/meshes/uv_transforms.h"
#include "codec/io/tables/probe_file.h"
#include "codec/io/tables/times_table.h"
#include "codec/lightfield/field_codec.h"
#include "codec/lightmap/play/player.h"
#include "codec/lightmap/store/clip_file.h"
#include "codec/lightmap/tune/codec_settings.h"
#include "codec/meshcolors/colors_codec.h"
#include "codec/runtime/container/lz4_block.h"
#include "codec/runtime/lightmap/png_rows.h"
#include "tests/fuzz/targets/runtime_target.h"
#include "tests/fuzz/targets/seeds.h"

#include <functional>

#include <sstream>

namespace lmc::fuzz {
namespace {

void attempt(const std::function<void()>& parse) {
    capMemory(32 << 20);
    try {
        parse();
    } catch (const Error&) {
    }
}

/// Makes the table of sections agree with the altered bytes, so that they reach the decoders.
Container resealed(ByteView altered) {
    Bytes bytes(altered.begin(), altered.end());
    const size_t count = bytes.size() > 20 ? bytes[16] : 0, tableEnd = 20 + 17 * count;
    size_t offset = tableEnd + 4;
    const auto put = [&](size_t at, auto value) { std::memcpy(&bytes[at], &value, sizeof value); };
    for (size_t entry = 20; entry < tableEnd && offset <= bytes.size(); entry += 17) {
        const uint64_t rest = bytes.size() - offset;
        const uint64_t size =
            entry + 17 == tableEnd ? rest : std::min(rest, ByteReader(altered.subspan(entry + 5)).get<uint64_t>());
        put(entry + 5, size);
        put(entry + 13, checksum(ByteView(bytes).subspan(offset, size)));
        put(tableEnd, checksum(ByteView(bytes).first(tableEnd)));
        offset += size;
    }
    return Container(memorySource(std::move(bytes)));
}

void lightmaps(ByteView bytes) {
    attempt([&] { Container(memorySource({bytes.begin(), bytes.end()})).verify(); });
    attempt([&] {
        const auto clip = lightmap::openClip(resealed(bytes));
        for (size_t layer = 0; layer < clip->tracks.size(); ++layer) {
            lightmap::Player player(clip, layer);
            for (const double hours : {0.0, 7.3, 23.9}) {
                player.seek(hours);
                player.frame();
            }
        }
    });
    // The exact store's keys have checksums of their own, so its two readers are fed directly.
    Bytes texels(48), unpacked(bytes.empty() ? 0 : 16 * bytes.back());
    if (bytes.size() >= 50)
        rt::unfilterRows(bytes.last(50).data(), rt::Surface::tight(texels.data(), 3, 2, rt::Format::Rgba16F));
    rt::unpackLz4Block(bytes.last(std::min<size_t>(bytes.size(), 200)), unpacked);
}

void runtime(ByteView bytes) {
    attempt([&] { playAsAGame(resealed(bytes).bytes()); });
}

void lightFields(ByteView bytes) {
    attempt([&] {
        const lightfield::CompressedField field(resealed(bytes));
        field.hemisphere(0);
        field.hemisphere(field.shape.points().points - 1);
    });
}

void btfs(ByteView bytes) {
    attempt([&] {
        const auto model = btf::openBtf(resealed(bytes));
        model->image(model->shape.images() - 1);
    });
}

void etc1Textures(ByteView bytes) {
    attempt([&] { etc1::unpackTexture(resealed(bytes), Progress()).picture(); });
    attempt([&] {
        const etc1::Texture texture = io::decodeEtc1File({bytes.begin(), bytes.end()});
        if (!std::ranges::equal(etc1::unpackTexture(etc1::packTexture(texture, {}, Progress()), Progress()).bytes,
                                bytes))
            throw std::logic_error("an ETC1 file did not come back");
        io::inContainer(texture, ".ktx");
        io::inContainer(texture, ".pkm");
    });
}

void meshColors(ByteView bytes) {
    attempt([&] { meshcolors::decodeColors(resealed(bytes), Progress()); });
}

void images(ByteView bytes) {
    const std::string_view text = asText(bytes);
    if (text.starts_with("P") || text.starts_with("DDS") || text.starts_with("#?") || text.starts_with(io::ktx2Magic) ||
        text.starts_with(io::astcMagic))
        attempt([&] { io::decodeImage(bytes, ""); });
}

/// The formats that libraries parse, for the code around them.
void pictures(ByteView bytes) {
    attempt([&] { io::decodeImageBounds(bytes, ".tga"); });
    attempt([&] { io::decodeImage(bytes, ".tga"); });
}

void meshes(ByteView bytes) {
    const std::string_view text = asText(bytes);
    if (text.starts_with("{") || text.starts_with("glTF"))
        attempt([&] {
            io::decodeGltf(bytes, "nowhere/mesh.gltf", bytes.size() % 2 ? io::UvSet::Lightmap : io::UvSet::Texture);
        });
    else if (text.starts_with("; FBX") || text.starts_with("Kaydara"))
        attempt([&] { io::decodeFbx(bytes, "nowhere/mesh.fbx", io::UvSet::Lightmap); });
    else if (text.starts_with("["))
        attempt([&] {
            Mesh mesh{{{}}, {0, 0, 0}, {{0, 0}, {1, 0}, {0, 1}}, {{"a"}}};
            io::applyUvTransforms(mesh, bytes);
        });
    else if (text.starts_with("newmtl"))
        attempt([&] { io::decodeMtl(bytes, "nowhere"); });
    else if (text.starts_with("ply"))
        attempt([&] { io::decodePly(bytes); });
    else
        attempt([&] { io::decodeObj(bytes, "nowhere/mesh.obj", io::UvSet::Lightmap); });
}

void tables(ByteView bytes) {
    const std::string_view text = asText(bytes);
    if (text.starts_with("\x93"))
        return attempt([&] { io::decodeProbeNpy(bytes); });
    if (text.find('{') != std::string_view::npos)
        return attempt([&] { lightmap::knobsOf(app::decodeProject(bytes, "folder").settings); });
    attempt([&] { io::decodeProbeCsv(bytes); });
    attempt([&] { io::decodeProbePositions(bytes); });
    attempt([&] { bakes::timelineOf(io::decodeTimes(bytes, {"a/b.exr", "c/b.exr"}).hours, true); });
}

/// Each line is a path, and the first is a pattern too.
void bakeNames(ByteView bytes) {
    constexpr size_t longest = 600;
    const std::string text(asText(bytes).substr(0, longest));
    bakes::Scan scan{"absent", "absent"};
    std::vector<std::string> lines;
    std::istringstream stream(text);
    for (std::string line; std::getline(stream, line);) {
        lines.push_back(line);
        if (const auto path = pathFromUtf8(line).relative_path(); io::isImageFile(path) && line.find("..") == line.npos)
            scan.rows.push_back({path});
    }
    lines.resize(std::max<size_t>(lines.size(), 3));
    static const bakes::InputOptions options({});
    bakes::timesInNames(lines, bakes::Digits::Guess);
    bakes::namesOffTheClock(lines, bakes::Digits::Guess);
    attempt([&] { bakes::NamePattern(lines[0]).match(lines[1]); });
    attempt([&] { bakes::decodeGodotImport(bytes); });
    attempt([&] {
        bakes::Scan listed{"absent", "absent", {{"a/b.exr"}, {"c/b.exr"}}};
        bakes::placeByTable(listed, text);
    });
    attempt([&] {
        const Settings recorded{{"bakes", lines[0]}, {"file irradiance", lines[1]}, {"slice irradiance", text}};
        bakes::OriginalLayout(recorded, {{}}, 1).fileOf(0, 0);
    });
    attempt([&] {
        std::ranges::sort(scan.rows, {}, &bakes::Row::file);
        bakes::readNames(scan, options);
        bakes::leaveOutStrays(scan);
        bakes::setPartsAside(scan);
        bakes::placeByNames(scan, options);
        bakes::attachParts(scan);
        bakes::pairLayers(scan, bakes::Digits::Guess);
    });
}

std::vector<Bytes> bakeNameSeeds() {
    std::vector<Bytes> seeds;
    for (const std::string_view text :
         {"{time}/lm_{system}.*\n06h00/lm_0.exr\n06h00/lm_1.exr\n6.5pm/lm_0.exr\n6.5pm/lm_0_dir.png\n",
          "Dawn/S_LM0_L0.hdr\nDawn/S_LM0_L1x.tga\nLateNight/Lightmap-0_comp_light.exr\n",
          "{lamp}/*\nlamps/a/lm_0000.tga\ndm_0000.tga\nlm_0000.tga\nLight-0-12345678-0_1.hdr\na_baked.hdr\na_raw.hdr\n",
          "a_0001.1001.exr\na_0002.1001.exr\na.-2.5000.exr\nhour_06.png\n", "0\n1\n4\n",
          "file,system,time,layer,unused\na/b.exr,b,06:00,L1x,\nc\\b.exr,,,,old\n",
          "importer=\"2d_array_texture\"\nslices/vertical=4\n"})
        seeds.emplace_back(text.begin(), text.end());
    return seeds;
}

} // namespace

const std::map<std::string, Target>& targets() {
    static const std::map<std::string, Target> all = {
        {"lightmaps", {lightmaps, [] { return fixturesOf("lightmap"); }}},
        {"runtime", {runtime, [] { return fixturesOf("lightmap"); }}},
        {"lightfield", {lightFields, [] { return fixturesOf("lightfield"); }}},
        {"btf", {btfs, [] { return fixturesOf("btf"); }}},
        {"etc1", {etc1Textures, [] { return fixturesOf("etc1"); }}},
        {"meshcolors", {meshColors, [] { return fixturesOf("meshcolors"); }}},
        {"images", {images, imageSeeds}},
        {"pictures", {pictures, pictureSeeds}},
        {"meshes", {meshes, meshSeeds}},
        {"tables", {tables, tableSeeds}},
        {"bakes", {bakeNames, bakeNameSeeds}},
    };
    return all;
}

} // namespace lmc::fuzz
