#include "tests/bench/runtime/level_costs.h"

#include "codec/io/images/block_image.h"
#include "codec/lightmap/data/frame_clip.h"
#include "codec/lightmap/quality/measure.h"

namespace lmc::bench {
namespace {

constexpr double cacheBytesForATexel = 8;
constexpr double timesOfDay[] = {2.5, 6.5, 12.0, 14.3, 18.5, 23.5};

void printInHevcFrames(const std::string& name, double milliseconds, double hevcMilliseconds, Target target) {
    print(name, milliseconds, "ms");
    if (hevcMilliseconds > 0)
        print("  in HEVC frames", milliseconds / hevcMilliseconds, "times", target);
}

double slowestNewTime(const lmc_file* file, lmc_format format, uint32_t flags) {
    game::Level level(0, size_t(cacheBytesForATexel * texelsOf(file)));
    level.add(file, 0, format, flags);
    level.update(0);
    double slowest = 0;
    for (const double hours : timesOfDay) {
        double nudge = 0;
        slowest = std::max(slowest, medianMillisecondsOf(5, [&] { level.update(hours + (nudge += 0.01)); }));
    }
    return slowest;
}

/// The time of the step that follows an exact picture.
double nextStepAfter(const lmc_file* file, double hours, double tick) {
    game::Level level;
    level.add(file, 0, LMC_RGBA16F);
    level.update(hours);
    do
        level.update(hours += tick, INFINITY, SIZE_MAX - 1);
    while (level.uploads.empty());
    return hours;
}

/// At several distances from a bake, most of them short, since new light shows most while the shadow is still deep.
void measureSteps(const lmc_file* file, lmc_format format, const std::string& name) {
    using namespace lightmap;
    constexpr double fractions[] = {0, 0.004, 0.016, 0.06, 0.25, 0.5};
    constexpr int times = 6, bakes = times * int(std::size(fractions));
    const lmc_layer layer = game::layerOf(file, 0);
    const double gap = lmc_frame_hours(file, 1) - lmc_frame_hours(file, 0);
    Sequence pictures[] = {{Timeline::even(bakes), {Layer()}}, {Timeline::even(bakes), {Layer()}}};
    for (int i = 0; i < 2 * bakes; ++i) {
        const double start = Timeline::even(times).hours(i / 2 % times) + gap * fractions[i / 2 / times],
                     hours = i % 2 ? nextStepAfter(file, start, gap * 1e-5) : start;
        Image image(layer.width, layer.height, PixelFormat::Rgba16F);
        std::ranges::copy(game::decodePages(file, 0, hours, LMC_RGBA16F), image.at(0, 0));
        if (format != LMC_RGBA16F) {
            const Image blocks = io::decodeBlockImage(
                {rt::Format(format), layer.width, layer.height, game::decodePages(file, 0, hours, format)});
            // Alpha says which texels count.
            for (int y = 0; y < layer.height; ++y) {
                for (int x = 0; x < layer.width; ++x) {
                    const Rgba light = blocks.texel(x, y);
                    image.setTexel(x, y, {light[0], light[1], light[2], image.texel(x, y)[3]});
                }
            }
        }
        pictures[i % 2].layers[0].frames.push_back(std::move(image));
    }
    const Quality quality = measure(Original(std::move(pictures[0]), Progress()),
                                    *clipOf(std::make_shared<Sequence>(std::move(pictures[1]))), Progress());
    print("one step against the one before, " + name + ": median patch", quality[0].medianLocalSnr(), "dB");
    print("  worst patch", quality[0].minLocalSnr(), "dB");
}

} // namespace

void measureLevelOfOne(const lmc_file* file, double hevcMilliseconds) {
    printInHevcFrames("level: a new time as BC6H, with a cache of 8 B a texel", slowestNewTime(file, LMC_BC6H, 0),
                      hevcMilliseconds, atMost(0.9));
    print("  with mipmaps", slowestNewTime(file, LMC_BC6H, LMC_MIPMAPS), "ms");
    print("  as ASTC", slowestNewTime(file, LMC_ASTC_HDR, 0), "ms");
    print("  as RGB9E5", slowestNewTime(file, LMC_RGB9E5, 0), "ms");
    double slowest = 0;
    size_t videoBytes = 0;
    for (const double hours : timesOfDay) {
        slowest = std::max(slowest, medianMillisecondsOf(3, [&] {
                               game::Level level;
                               level.add(file, 0, LMC_BC6H);
                               level.update(hours);
                               videoBytes = level[0].size();
                           }));
    }
    printInHevcFrames("from cold to an exact picture, with no cache", slowest, hevcMilliseconds, atMost(3.2));
    print("video memory, for each texel", double(videoBytes) / texelsOf(file), "B", atMost(1));
    measureSteps(file, LMC_RGBA16F, "exact");
    measureSteps(file, LMC_BC6H, "BC6H");
}

void measureLevelOfMany(const Bytes& atlas, int count) {
    constexpr int frames = 4000, framesToAnHour = 3000;
    const game::Heap heap;
    std::vector<game::File> files;
    files.reserve(size_t(count));
    while (int(files.size()) < count)
        files.push_back(openOrThrow(atlas));
    const size_t fileBytes = heap.bytes;
    const auto cacheBytes = size_t(cacheBytesForATexel * texelsOf(files[0].get()) * count);
    game::Level level(0, cacheBytes);
    for (const game::File& file : files)
        level.add(file.get(), 0, LMC_BC6H, LMC_MIPMAPS);
    double longest = 0;
    int firstWhole = -1;
    for (int frame = 0; frame < frames; ++frame) {
        lmc_stream_state state = LMC_STREAM_EMPTY;
        longest =
            std::max(longest, millisecondsOf([&] { state = level.update(7.2 + double(frame) / framesToAnHour, 1); }));
        firstWhole = firstWhole < 0 && state != LMC_STREAM_EMPTY ? frame : firstWhole;
    }
    print("heap of the open files", double(fileBytes) / 1e6, "MB");
    print("heap beyond the files and the cache", double(heap.bytes - fileBytes - cacheBytes) / 1e6, "MB", atMost(20));
    print("longest frame on a budget of 1 ms", longest, "ms", atMost(2));
    print("frames from cold until every atlas has a picture", firstWhole, "", atLeast(0));
}

} // namespace lmc::bench
