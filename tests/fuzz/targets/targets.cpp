#include "tests/fuzz/targets/targets.h"

#include "app/project/project.h"
#include "codec/btf/btf_codec.h"
#include "codec/core/files.h"
#include "codec/core/limits.h"
#include "codec/etc1/packer.h"
#include "codec/io/etc1_file.h"
#include "codec/io/frame_name.h"
#include "codec/io/frame_times.h"
#include "codec/io/image_formats.h"
#include "codec/io/npy.h"
#include "codec/io/ply.h"
#include "codec/io/probe_file.h"
#include "codec/lightfield/field_codec.h"
#include "codec/lightmap/play/player.h"
#include "codec/lightmap/store/clip_file.h"
#include "codec/lightmap/store/png_filter.h"
#include "codec/lightmap/tune/codec_settings.h"
#include "codec/meshcolors/colors_codec.h"

#include <functional>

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
    // The exact store's keys have checksums of their own, so its filters are fed directly.
    attempt([&] {
        const Rect rect{0, 0, 3, 2};
        Bytes texels(rect.area() * 8);
        lightmap::unfilterRows(ByteReader(bytes.last(std::min<size_t>(bytes.size(), 50))).getBytes(50).data(), rect,
                               PixelFormat::Rgba16F, texels.data());
    });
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
    });
}

void meshColors(ByteView bytes) {
    attempt([&] { meshcolors::decodeColors(resealed(bytes), Progress()); });
    attempt([&] { io::decodePly(bytes); });
}

void images(ByteView bytes) {
    const std::string_view text = asText(bytes);
    if (text.starts_with("P") || text.starts_with("DDS") || text.starts_with(io::ktx2Magic))
        attempt([&] { io::decodeImage(bytes, ""); });
}

void tables(ByteView bytes) {
    attempt([&] { io::decodeProbeCsv(bytes); });
    attempt([&] { io::decodeProbePositions(bytes); });
    attempt([&] { io::decodeTimes(bytes, true); });
    attempt([&] { io::decodeProbeNpy(bytes); });
    attempt([&] { lightmap::knobsOf(app::decodeProject(bytes, "folder").settings); });
    attempt([&] { io::FrameName(asText(bytes).substr(0, 40), true); });
}

/// The small files of every format version, from the checkout's root.
std::vector<Bytes> fixturesOf(const std::string& codec) {
    std::vector<std::filesystem::path> paths(std::filesystem::directory_iterator("tests/codec/" + codec + "/fixtures"),
                                             {});
    std::ranges::sort(paths);
    std::vector<Bytes> files(paths.size());
    std::ranges::transform(paths, files.begin(), readFile);
    return files;
}

std::vector<Bytes> imageSeeds() {
    const std::string_view pfm = "Pf\n2 1\n-1.0\n12345678";
    std::vector<Bytes> seeds{{pfm.begin(), pfm.end()}};
    for (const PixelFormat format : {PixelFormat::Rgba16F, PixelFormat::Rgb9E5, PixelFormat::Rgba8}) {
        seeds.push_back(io::encodeKtx2(Image(3, 2, format)));
        seeds.push_back(io::encodeDds(Image(3, 2, format)));
    }
    return seeds;
}

std::vector<Bytes> tableSeeds() {
    std::vector<Bytes> seeds{io::encodeNpy({{2, 1, 4, 3}, std::vector<float>(24)})};
    for (
        const std::string_view text :
        {"frame;probe;x;y;z;r0;g0;b0;r1;g1;b1;r2;g2;b2;r3;g3;b3\r\n0;0;1;2;3;0,5;0;0;0;0;0;0;0;0;0;0;\"1\"\n",
         "title\nframe,time,loop\n0,6:30 pm,1\n", "light_06h30.v2",
         R"({"version": 1, "settings": {"size": "2 MB", "important": "1,2,3,4"}, "systems": [{"input": "a", "output": "b"}]})"})
        seeds.emplace_back(text.begin(), text.end());
    return seeds;
}

} // namespace

const std::map<std::string, Target>& targets() {
    static const std::map<std::string, Target> all = {
        {"lightmaps", {lightmaps, [] { return fixturesOf("lightmap"); }}},
        {"lightfield", {lightFields, [] { return fixturesOf("lightfield"); }}},
        {"btf", {btfs, [] { return fixturesOf("btf"); }}},
        {"etc1", {etc1Textures, [] { return fixturesOf("etc1"); }}},
        {"meshcolors", {meshColors, [] { return fixturesOf("meshcolors"); }}},
        {"images", {images, imageSeeds}},
        {"tables", {tables, tableSeeds}},
    };
    return all;
}

} // namespace lmc::fuzz
