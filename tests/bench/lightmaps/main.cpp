// bench-lightmaps [scaling | level | speed | long | classic | compact | sizes | thresholds | curve | playback FILE.lmc]
#include "codec/bakes/sequence_reader.h"
#include "codec/core/random.h"
#include "codec/lightmap/data/frame_clip.h"
#include "codec/lightmap/play/player.h"
#include "codec/lightmap/store/clip_file.h"
#include "codec/lightmap/tune/tuner.h"
#include "render/bake/lightmap_sample.h"
#include "tests/bench/bench.h"
#include "tests/bench/lightmaps/hevc.h"
#include "tests/bench/lightmaps/real_level.h"
#include "tests/bench/lightmaps/thresholds.h"

using namespace lmc;
using namespace lmc::bench;
using namespace lmc::lightmap;

namespace {

const Progress unwatched;

std::shared_ptr<const Original> originalOf(Sequence sequence) {
    return std::make_shared<const Original>(std::move(sequence), unwatched);
}

Sequence read(const std::filesystem::path& folder, const Settings& settings = {}) {
    return bakes::readSequence(folder, settings, unwatched).sequence;
}

double encodeProcess(const std::filesystem::path& input, const std::filesystem::path& output,
                     const std::string& flags) {
    return secondsOf([&] {
        run("build/bin/lmc encode " + input.string() + " -o " + output.string() + " " + flags + " >/dev/null");
    });
}

/// On one core, to a finished frame.
double playback(const std::filesystem::path& file, Target perFrame, Target opening = {}, Target jumping = {}) {
    std::unique_ptr<Player> player;
    std::shared_ptr<const Clip> clip;
    print("open the file",
          1e3 * medianSecondsOf(
                    7, [&] { player = std::make_unique<Player>(clip = openClip(Container(fileSource(file))), 0); }),
          "ms", opening);
    Image frame = player->frame(), copy = frame;
    const auto show = [&](double hours) {
        player->seek(hours);
        player->mixInto(frame.at(0, 0), frame.rowBytes());
    };
    const int frames = clip->timeline.frames();
    const double play = medianSecondsOf(7,
                                        [&] {
                                            for (int i = 0; i < frames; ++i)
                                                show(clip->timeline.hours(i));
                                        }) /
                        frames;
    print("play a frame", 1e3 * play, "ms", perFrame);
    print("  over a memcpy of the frame",
          play / medianSecondsOf(101, [&] { std::memcpy(copy.at(0, 0), frame.at(0, 0), frame.bytes().size()); }), "x");
    Random random(1);
    print("jump to a random time", 1e3 * medianSecondsOf(301, [&] { show(24 * random.uniform()); }), "ms", jumping);
    return play;
}

/// The slowest of some changes to one slider.
void slider(const Encoder& encoder, Settings settings, const std::string& name, std::initializer_list<double> values,
            double pictureLimit, double figuresLimit) {
    double picture = 0, figures = 0;
    for (const double value : values) {
        settings.set(name, value);
        const double preview = secondsOf([&] { Player(encoder.preview(settings, unwatched), 0).seek(12.1); });
        picture = std::max(picture, preview);
        figures = std::max(figures, preview + secondsOf([&] { encoder.encode(settings, unwatched); }));
    }
    print("a change of " + name + ": picture", 1e3 * picture, "ms", atMost(pictureLimit));
    print("a change of " + name + ": final figures", figures, "s", atMost(figuresLimit));
}

void printResult(const std::string& name, const Encoding& encoding, Target size = {}, Target saved = {}) {
    const auto bytes = double(encoding.file.size());
    print(name, bytes, "B", size);
    print("  saved", 100 - 100 * bytes / double(rawBytes(encoding.clip->shapes(), encoding.clip->timeline.frames())),
          "%", saved);
    std::printf("    SNR: worst frame %.2f dB, median %.2f dB; worst patch %.2f dB; worst texel %.1f%%\n",
                encoding.quality[0].minSnr(), encoding.quality[0].medianSnr(), minLocalSnr(encoding.quality),
                encoding.quality[0].maxErrorPercent());
}

void classic(const std::filesystem::path& courtyard) {
    std::shared_ptr<const Original> original;
    print("open the frames", secondsOf([&] { original = originalOf(read(courtyard)); }), "s", atMost(2));
    print("lmc encode --method classic", encodeProcess(courtyard, scratch("classic.lmc"), "--method classic"), "s",
          atMost(3));
    const Encoder encoder(original);
    const Settings settings{{"method", "classic"}};
    printResult("file", encoder.encode(settings, unwatched));
    slider(encoder, settings, "tau-t", {0.03, 0.005}, 100, 1);
    slider(encoder, settings, "tau-s", {0.5, 0.02}, 300, 1);
    playback(scratch("classic.lmc"), atMost(0.3));
}

void compact(const std::filesystem::path& courtyard) {
    const Encoder encoder(originalOf(read(courtyard)));
    const HevcResult hevc = measureHevc(*encoder.original(), 2);
    print("x265 at qp 2", hevc.bytes, "B");
    print("  worst frame", hevc.minSnr, "dB");
    print("  one pass", hevc.encodeSeconds, "s");
    print("  decoding a frame", 1e3 * hevc.decodeSecondsPerFrame, "ms");
    print("lmc encode --snr 40", encodeProcess(courtyard, scratch("compact.lmc"), "--snr 40"), "s",
          atMost(hevc.encodeSeconds));
    print("playback's speed over HEVC's",
          hevc.decodeSecondsPerFrame / playback(scratch("compact.lmc"), {}, atMost(50), atMost(1)), "x", atLeast(5));
}

void sizes(const std::filesystem::path& courtyard) {
    const auto tuned = [](const Encoder& encoder, const Settings& settings) {
        return tune(encoder, settings, unwatched).encoding;
    };
    const Encoder encoder(originalOf(read(courtyard)));
    printResult("courtyard, --snr 40", tuned(encoder, {{"snr", "40"}}), atMost(70000));
    printResult("courtyard, Balanced", tuned(encoder, {}), atMost(86000));
    if (const auto hall = sharedData("hall"); !hall.empty()) {
        Sequence irradiance = read(hall);
        irradiance.layers.resize(1);
        printResult("hall's irradiance, --snr 40", tuned(Encoder(originalOf(irradiance)), {{"snr", "40"}}),
                    atMost(35000));
        printResult("hall's irradiance, Balanced", tuned(Encoder(originalOf(irradiance)), {}), atMost(40500));
        printResult("hall with its directions, Balanced", tuned(Encoder(originalOf(read(hall))), {}));
    }
    if (const auto unity = sharedData("unity-three-bakes"); !unity.empty())
        printResult("unity-three-bakes, Lightmap-1, Balanced",
                    tuned(Encoder(originalOf(read(unity, {{"system", "Lightmap-1"}}))), {}));
    const Encoder sample(originalOf(bake::bakeLightmapSample(256, 384, unwatched).sequence));
    printResult("the 480 MiB sample, classic", tuned(sample, {{"method", "classic"}}));
    printResult("the 480 MiB sample, Balanced", tuned(sample, {}), {}, atLeast(99.7));
}

void curve(const std::filesystem::path& courtyard) {
    const Encoder encoder(originalOf(read(courtyard)));
    const auto point = [](const char* method, double bytes, double snr) {
        std::printf("  %s,%.0f,%.2f\n", method, bytes, snr);
    };
    for (const char* method : {"compact", "classic"}) {
        for (const Settings& settings :
             qualityLadder({{"method", method}, {"tau-t", method == std::string("classic") ? "0.01" : "0.0019"}})) {
            const Encoding encoding = encoder.encode(settings, unwatched);
            point(method, double(encoding.file.size()), encoding.quality[0].minSnr());
        }
    }
    for (const int qp : {0, 8, 16}) {
        const HevcResult hevc = measureHevc(*encoder.original(), qp);
        point("x265", hevc.bytes, hevc.minSnr);
    }
}

/// Ten copies side by side, each at another time of day; or nine blends after each frame.
Sequence enlarged(const Sequence& source, bool inTime) {
    const std::vector<Image>& frames = source.layers[0].frames;
    const int width = frames[0].width(), height = frames[0].height();
    Sequence result{Timeline::even(int(frames.size()) * (inTime ? 10 : 1)), {Layer()}};
    Player blender(clipOf(std::make_shared<const Sequence>(source)), 0);
    for (int frame = 0; frame < result.timeline.frames(); ++frame) {
        blender.seek(result.timeline.hours(frame));
        Image& image = result.layers[0].frames.emplace_back(inTime ? blender.frame()
                                                                   : Image(5 * width, 2 * height, frames[0].format()));
        for (int copy = 0; !inTime && copy < 10; ++copy)
            for (int y = 0; y < height; ++y)
                std::memcpy(image.at(copy % 5 * width, copy / 5 * height + y),
                            frames[size_t(frame + copy) % frames.size()].at(0, y), frames[0].rowBytes());
    }
    return result;
}

void longDays(const std::filesystem::path& courtyard) {
    double plain = 0;
    for (const std::string grown : {"", "texels", "frames"}) {
        Sequence sequence = grown.empty() ? read(courtyard) : enlarged(read(courtyard), grown == "frames");
        const auto raw = double(rawBytes(sequence.shapes(), sequence.timeline.frames()));
        restartPeakMemory();
        const double seconds = secondsOf([&] {
            tune(Encoder(originalOf(std::move(sequence))), {{"snr", "40"}}, unwatched);
        });
        if (grown.empty())
            print("--snr 40, without reading", plain = seconds, "s");
        else
            print("ten times the " + grown + ": time", seconds / plain, "x", atMost(12));
        print("  peak memory", peakMemory() / 1e6, "MB", atMost(std::floor((1.5 * raw + 300e6) / 1e6)));
    }
}

} // namespace

int main(int argc, char** argv) {
    // Scaling is first, since memory that the allocator keeps from other parts would count towards its peak.
    const std::tuple<std::string, const char*, void (*)(const std::filesystem::path&)> parts[] = {
        {"scaling", "arena", levelScaling},
        {"level", "arena", levelQuality},
        {"speed", "arena", levelSpeed},
        {"long", "courtyard", longDays},
        {"classic", "courtyard", classic},
        {"compact", "courtyard", compact},
        {"sizes", "courtyard", sizes},
        {"thresholds", "arena", thresholdsOnArena},
        {"thresholds", "courtyard", thresholdsOnCourtyard},
        {"curve", "courtyard", curve}};
    platform::reuseFreedMemory();
    for (const auto& [name, data, part] : parts) {
        if (argc > 1 && name != argv[1])
            continue;
        heading("Lightmaps: " + name + ", on " + data);
        if (const auto folder = sharedData(data); !folder.empty())
            part(folder);
    }
    if (argc > 2)
        playback(argv[2], {});
}
