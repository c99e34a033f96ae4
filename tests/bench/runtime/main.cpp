// bench-runtime [FILE.lmc]: what a game pays, through the C interface on one core. Times are the processor's.
#include "codec/bakes/sequence_reader.h"
#include "codec/io/images/block_image.h"
#include "codec/lightmap/data/frame_clip.h"
#include "codec/lightmap/quality/measure.h"
#include "codec/lightmap/tune/tuner.h"
#include "tests/bench/peer.h"
#include "tests/bench/runtime/level_costs.h"

using namespace lmc;
using namespace lmc::bench;
using namespace lmc::lightmap;

namespace {

const Progress unwatched;

void opening(const Bytes& bytes) {
    const game::Heap heap;
    const game::File file = openOrThrow(bytes);
    const double texels = texelsOf(file.get());
    print("file", double(bytes.size()), "B");
    print("heap after opening, for each texel", double(heap.bytes) / texels, "B", atMost(0.25));
    print("scratch for each thread", double(lmc_scratch_bytes(file.get(), 0)) / 1e6, "MB", atMost(8));
    print("opening, for each million texels", medianMillisecondsOf(9, [&] { openOrThrow(bytes); }) * 1e6 / texels, "ms",
          atMost(5));
}

void allPages(const lmc_file* file, double hevcMilliseconds) {
    for (const auto& [format, name, mostTimes] : {std::tuple{LMC_RGB9E5, "RGB9E5", 2}, {LMC_BC6H, "BC6H", 3}}) {
        double slowest = 0;
        for (const double hours : {2.5, 6.5, 12.0, 14.3, 18.5, 23.5})
            slowest = std::max(slowest, medianMillisecondsOf(3, [&, format = format, hours] {
                                   game::decodePages(file, 0, hours, format);
                               }));
        print(std::string("all pages as ") + name + ", at the slowest of six times", slowest, "ms");
        if (hevcMilliseconds > 0)
            print("  in HEVC frames", slowest / hevcMilliseconds, "times", atMost(mostTimes));
    }
}

void blockQuality(const lmc_file* file) {
    const lmc_layer layer = game::layerOf(file, 0);
    Sequence exact{Timeline::even(6), {Layer()}}, blocks = exact;
    for (int frame = 0; frame < exact.timeline.frames(); ++frame) {
        const double hours = exact.timeline.hours(frame);
        Image& image = exact.layers[0].frames.emplace_back(layer.width, layer.height, PixelFormat::Rgba16F);
        std::ranges::copy(game::decodePages(file, 0, hours, LMC_RGBA16F), image.at(0, 0));
        blocks.layers[0].frames.push_back(io::decodeBlockImage(
            {rt::Format::Bc6H, layer.width, layer.height, game::decodePages(file, 0, hours, LMC_BC6H)}));
    }
    const Quality quality = measure(Original(std::move(exact), unwatched),
                                    *clipOf(std::make_shared<Sequence>(std::move(blocks))), unwatched);
    print("BC6H against the exact decode, median patch", quality[0].medianLocalSnr(), "dB", atLeast(38));
    print("  worst patch", quality[0].minLocalSnr(), "dB");
}

/// Four hours of a day of 24 minutes at 60 frames a second, from cold and with a jump.
void stream(const lmc_file* file) {
    for (const auto& [format, name, mostBytes] : {std::tuple{LMC_RGB9E5, "RGB9E5", 12}, {LMC_BC6H, "BC6H", 3}}) {
        const game::Lightmaps maps(file, 0, format);
        size_t bytes = 0;
        for (const auto& levels : maps.textures)
            bytes += levels[0].size();
        print(std::string("video memory of the stream as ") + name + ", for each texel", double(bytes) / texelsOf(file),
              "B", atMost(mostBytes));
    }
    const game::Heap heap;
    game::Lightmaps maps(file, 0, LMC_BC6H, LMC_MIPMAPS);
    constexpr int framesToAnHour = 3600;
    double longest = 0;
    int firstExact = -1;
    size_t mostBytes = 0;
    for (int frame = 0; frame < 4 * framesToAnHour; ++frame) {
        const double hours = (frame < 2 * framesToAnHour ? 5.2 : 15.2) + double(frame) / framesToAnHour;
        longest = std::max(longest, millisecondsOf([&] { maps.update(hours, 1); }));
        firstExact = firstExact < 0 && maps.view.state == LMC_STREAM_EXACT ? frame : firstExact;
        size_t bytes = 0;
        for (const lmc_upload& upload : maps.uploads)
            bytes += upload.bytes;
        mostBytes = std::max(mostBytes, bytes);
    }
    print("stream of BC6H with mipmaps at 1 ms: longest frame", longest, "ms", atMost(2));
    print("  most bytes uploaded in a frame", double(mostBytes), "B");
    print("  frames from cold to an exact view", firstExact, "");
    print("  heap", double(heap.bytes) / 1e6, "MB");
}

void measureFile(const Bytes& bytes, double hevcMilliseconds) {
    opening(bytes);
    const game::File file = openOrThrow(bytes);
    allPages(file.get(), hevcMilliseconds);
    blockQuality(file.get());
    stream(file.get());
    measureLevelOfOne(file.get(), hevcMilliseconds);
}

/// A square of that side from the irradiance's top left, which repeats where it is smaller.
std::shared_ptr<const Original> tiled(const bakes::OpenSequence& day, int side) {
    LayerShape shape = day.shapes()[0];
    shape.width = shape.height = side;
    const auto read = [&](size_t, int frame) {
        const Image tile = day.read(0, frame);
        Image image(shape.width, shape.height, shape.format);
        for (int y = 0; y < shape.height; ++y)
            for (int x = 0; x < shape.width; x += tile.width())
                std::memcpy(image.at(x, y), tile.at(0, y % tile.height()),
                            rt::rowBytes(shape.format, std::min(tile.width(), side - x)));
        return image;
    };
    return std::make_shared<const Original>(FrameSupply{day.timeline(), {shape}, {}, {}, read}, usualMemoryBudget,
                                            unwatched);
}

Bytes balanced(const std::shared_ptr<const Original>& original) {
    return tune(Encoder(original), {{"preset", "balanced"}}, unwatched).encoding.file.bytes();
}

} // namespace

int main(int argc, char** argv) {
    try {
        heading(argc > 1 ? argv[1] : "The runtime on arena, Balanced");
        if (argc > 1) {
            measureFile(readFile(argv[1]), 0);
        } else if (const std::filesystem::path arena = sharedData("arena"); !arena.empty()) {
            const bakes::OpenSequence day(arena, {});
            const double hevc = measurePeer(arena).frameMilliseconds;
            print("HEVC at QP 0, one frame in order", hevc, "ms");
            measureFile(balanced(tiled(day, 1024)), hevc);

            heading("A level of 200 atlases of 256 × 256, as BC6H with mipmaps");
            measureLevelOfMany(balanced(tiled(day, 256)), 200);

            heading("Arena four times over in 2048 × 2048");
            const Bytes large = balanced(tiled(day, 2048));
            opening(large);
            stream(openOrThrow(large).get());
        }
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 1;
    }
}
