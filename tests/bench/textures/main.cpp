// bench-textures [FILE.lmc]: the runtime's block encoders against their own input, and against astcenc's -fastest.
// Times are the processor's, on one core, a page at a time.
#include "codec/bakes/sequence_reader.h"
#include "codec/io/images/block_image.h"
#include "codec/lightmap/data/frame_clip.h"
#include "codec/lightmap/play/footage.h"
#include "codec/lightmap/quality/measure.h"
#include "codec/lightmap/store/clip_file.h"
#include "codec/lightmap/tune/tuner.h"
#include "codec/runtime/texture/texels.h"
#include "tests/bench/bench.h"

#include <astcenc.h>

#include <ctime>

using namespace lmc;
using namespace lmc::bench;
using namespace lmc::lightmap;

namespace {

using Frames = std::vector<Image>;
using Encode = std::function<void(Image& frame, io::BlockImage& blocks)>;

const Progress unwatched;

double threadMilliseconds() {
    timespec time{};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    return 1e3 * double(time.tv_sec) + double(time.tv_nsec) / 1e6;
}

void byTheRuntime(Image& frame, io::BlockImage& blocks) {
    constexpr int page = 64;
    const auto texels = rt::Surface::tight(frame.at(0, 0), frame.width(), frame.height(), frame.format());
    const auto out = rt::Surface::tight(blocks.blocks.data(), frame.width(), frame.height(), blocks.format);
    for (int y = 0; y < frame.height(); y += page) {
        for (int x = 0; x < frame.width(); x += page) {
            const int width = std::min(page, frame.width() - x), height = std::min(page, frame.height() - y);
            rt::convertSurface(texels.part(x, y, width, height),
                               {out.at(x / rt::blockSide, y / rt::blockSide), out.step, width, height, out.format});
        }
    }
}

/// For light its alpha is 1, so that it spends no bits on coverage.
void byAstcenc(Image& frame, io::BlockImage& blocks) {
    const bool isLight = blocks.format == rt::Format::AstcHdr;
    astcenc_config config;
    astcenc_context* context = nullptr;
    void* texels = frame.at(0, 0);
    astcenc_image image{unsigned(frame.width()), unsigned(frame.height()), 1,
                        isLight ? ASTCENC_TYPE_F16 : ASTCENC_TYPE_U8, &texels};
    const astcenc_swizzle swizzle{ASTCENC_SWZ_R, ASTCENC_SWZ_G, ASTCENC_SWZ_B, isLight ? ASTCENC_SWZ_1 : ASTCENC_SWZ_A};
    if (astcenc_config_init(isLight ? ASTCENC_PRF_HDR_RGB_LDR_A : ASTCENC_PRF_LDR, 4, 4, 1, ASTCENC_PRE_FASTEST, 0,
                            &config) ||
        astcenc_context_alloc(&config, 1, &context) ||
        astcenc_compress_image(context, &image, &swizzle, blocks.blocks.data(), blocks.blocks.size(), 0))
        throw Error("astcenc failed");
    astcenc_context_free(context);
}

struct Outcome {
    /// The mean over the frames, of the quickest of some runs.
    double milliseconds = 0;
    Frames decoded;
};

Outcome encodeAll(Frames& frames, rt::Format format, const Encode& encode = byTheRuntime, int runs = 5) {
    Outcome outcome;
    outcome.decoded.reserve(frames.size());
    for (Image& frame : frames) {
        io::BlockImage blocks{format, frame.width(), frame.height(),
                              Bytes(rt::imageBytes(format, frame.width(), frame.height()))};
        double quickest = INFINITY;
        for (int run = 0; run < runs; ++run) {
            const double start = threadMilliseconds();
            encode(frame, blocks);
            quickest = std::min(quickest, threadMilliseconds() - start);
        }
        outcome.milliseconds += quickest / double(frames.size());
        outcome.decoded.push_back(io::decodeBlockImage(blocks));
    }
    return outcome;
}

Sequence dayOf(Frames frames) {
    Sequence day{Timeline::even(int(frames.size())), {Layer()}};
    day.layers[0].frames = std::move(frames);
    return day;
}

/// Returns the median patch.
double printLight(const std::string& name, const Original& input, const Outcome& outcome, Target median = {}) {
    const Quality quality = measure(input, *clipOf(std::make_shared<Sequence>(dayOf(outcome.decoded))), unwatched);
    print(name + ": a frame", outcome.milliseconds, "ms");
    print("  median patch", quality[0].medianLocalSnr(), "dB", median);
    print("  worst patch", quality[0].minLocalSnr(), "dB");
    return quality[0].medianLocalSnr();
}

void light(const Footage& footage) {
    Frames frames;
    for (int hours = 0; hours < 24; hours += 4)
        frames.push_back(footage.frameAt(hours).converted(PixelFormat::Rgba16F));
    const Original input(dayOf(frames), unwatched);
    const Outcome bc6h = encodeAll(frames, rt::Format::Bc6H), astc = encodeAll(frames, rt::Format::AstcHdr);
    printLight("BC6H", input, bc6h);
    const double peer = printLight("astcenc -fastest", input, encodeAll(frames, rt::Format::AstcHdr, byAstcenc, 1));
    printLight("ASTC HDR", input, astc, atLeast(peer - 1));
    print("  its time over BC6H's", astc.milliseconds / bc6h.milliseconds, "times", atMost(1.5));
}

/// The PSNR is over all four channels.
void printData(const std::string& name, const Frames& frames, const Outcome& outcome) {
    double squares = 0, count = 0;
    for (size_t frame = 0; frame < frames.size(); ++frame)
        for (size_t i = 0; i < frames[frame].bytes().size(); ++i, ++count)
            squares += std::pow(frames[frame].bytes()[i] - outcome.decoded[frame].bytes()[i], 2);
    const double psnr = 10 * std::log10(255 * 255 * count / squares);
    print(name + ": a frame", outcome.milliseconds, "ms");
    print("  PSNR", psnr, "dB");
}

void directions(const std::string& name) {
    heading("The direction maps of " + name);
    const std::filesystem::path folder = sharedData(name);
    if (folder.empty())
        return;
    const bakes::OpenSequence day(folder, {});
    Frames frames;
    for (int frame = 0; frame < day.timeline().frames(); frame += 8)
        frames.push_back(day.read(1, frame));
    printData("BC7", frames, encodeAll(frames, rt::Format::Bc7));
    printData("astcenc -fastest", frames, encodeAll(frames, rt::Format::AstcLdr, byAstcenc, 1));
    printData("ASTC LDR", frames, encodeAll(frames, rt::Format::AstcLdr));
}

} // namespace

int main(int argc, char** argv) {
    try {
        heading(argc > 1 ? argv[1] : "Block encoders on arena, Balanced, at six times of day");
        if (argc > 1) {
            light({openClip(Container(memorySource(readFile(argv[1]))))});
        } else if (const std::filesystem::path arena = sharedData("arena"); !arena.empty()) {
            const bakes::OpenSequence day(arena, {});
            const auto read = [&](size_t layer, int frame) { return day.read(layer, frame); };
            const auto original = std::make_shared<const Original>(
                FrameSupply{day.timeline(), {day.shapes()[0]}, {}, {}, read}, usualMemoryBudget, unwatched);
            light({tune(Encoder(original), {{"preset", "balanced"}}, unwatched).encoding.clip});
        }
        directions("hall");
        directions("unity-interior");
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 1;
    }
}
