#include "tests/bench/lightmaps/real_level.h"

#include "codec/bakes/sequence_reader.h"
#include "codec/lightmap/play/footage.h"
#include "codec/lightmap/tune/tuner.h"
#include "tests/bench/peer.h"
#include "tests/support/bicubic.h"

namespace lmc::bench {
namespace {

using namespace lightmap;

Encoder encoderAt(const std::filesystem::path& folder) {
    const bakes::OpenSequence open(folder, {});
    const FrameSupply supply{
        open.timeline(), open.shapes(), {}, {}, [&](size_t layer, int frame) { return open.read(layer, frame); }};
    return Encoder(std::make_shared<const Original>(supply, usualMemoryBudget, Progress()));
}

/// Sums over a frame's colours: of the original, and of the error over the light or the floor.
struct Brightness {
    std::vector<float> light, error;

    Brightness(const Original& original, const Image& decoded, int frame) {
        const Image before = original.sequence.layers[0].frame(frame).converted(PixelFormat::Rgba32F),
                    after = decoded.converted(PixelFormat::Rgba32F);
        const auto sumAt = [](const Image& image, size_t i) {
            return image.floats()[i] + image.floats()[i + 1] + image.floats()[i + 2];
        };
        for (size_t i = 0; i < before.floats().size(); i += 4) {
            light.push_back(
                std::max(sumAt(before, i), original.surveys[0].light[size_t(frame)].floor * std::sqrt(3.f)));
            error.push_back((sumAt(after, i) - sumAt(before, i)) / light.back());
        }
    }
};

/// The mean step in the error along each 16 texels of a leaf's left and top, where the original steps by under 2%.
void addBorderSteps(const LayerSurvey& survey, const Track& track, const Brightness& frame, std::vector<float>& steps) {
    for (const Leaf& leaf : track.leaves) {
        for (const bool left : {true, false}) {
            const size_t across = left ? 1 : size_t(survey.width), along = left ? size_t(survey.width) : 1;
            for (int start = 0; (left ? leaf.rect.x : leaf.rect.y) > 0 &&
                                start + patchSide <= (left ? leaf.rect.height : leaf.rect.width);
                 start += patchSide) {
                float step = 0;
                bool smooth = true;
                for (size_t i = 0, at = survey.at(leaf.rect.x, leaf.rect.y) + along * size_t(start); i < patchSide;
                     ++i, at += along) {
                    smooth = smooth && survey.used[at] && survey.used[at - across] &&
                             std::abs(frame.light[at] / frame.light[at - across] - 1) < 0.02f;
                    step += (frame.error[at] - frame.error[at - across]) / patchSide;
                }
                if (smooth)
                    steps.push_back(std::abs(step));
            }
        }
    }
}

/// The change in the mean error of each patch whose every texel changes by under 0.5% from one frame to the next.
void addFlicker(const LayerSurvey& survey, const PatchErrors& patches, const Brightness& before, const Brightness& now,
                std::vector<float>& changes) {
    for (size_t patch = 0; patch < patches.count(); ++patch) {
        const Rect rect = patches.rectOf(patch).intersected({0, 0, survey.width, survey.height});
        float change = 0, used = 0;
        bool steady = true;
        for (int y = rect.y; y < rect.bottom(); ++y) {
            for (size_t at = survey.at(rect.x, y); at < survey.at(rect.right(), y); ++at) {
                steady = steady && (!survey.used[at] || std::abs(now.light[at] / before.light[at] - 1) < 0.005f);
                change += survey.used[at] ? now.error[at] - before.error[at] : 0;
                used += survey.used[at];
            }
        }
        if (steady && used >= 32)
            changes.push_back(std::abs(change) / used);
    }
}

void printSpread(const std::string& name, std::vector<float> values) {
    std::ranges::sort(values);
    print(name + ": cases", double(values.size()), "");
    if (!values.empty()) {
        print("  99th percentile", 100 * values[values.size() * 99 / 100], "%");
        print("  worst", 100 * values.back(), "%");
    }
}

} // namespace

void levelQuality(const std::filesystem::path& arena) {
    const Encoder encoder = encoderAt(arena);
    const Original& original = *encoder.original();
    double estimate = 0;
    print("estimating the size", secondsOf([&] { estimate = encoder.estimateBytes({}, Progress()).value_or(0); }), "s",
          atMost(1));
    const Encoding encoding = tune(encoder, {}, Progress()).encoding;
    const LayerQuality& quality = encoding.quality[0];
    print("  how far it is off", 100 * std::abs(estimate / double(encoding.file.size()) - 1), "%", atMost(10));
    print("arena, Balanced", double(encoding.file.size()), "B", atMost(1711000));
    print("  worst frame", quality.minSnr(), "dB", atLeast(40));
    print("  worst patch", quality.minLocalSnr(), "dB", atLeast(26));
    print("  worst patch under a bicubic filter", test::worstBicubicPatch(original, encoding.clip), "dB", atLeast(22));
    print("  median patch", quality.medianLocalSnr(), "dB");
    std::vector<float> steps, changes;
    std::optional<Brightness> last;
    for (int frame = 0; frame < encoding.clip->timeline.frames(); ++frame) {
        Brightness now(original, Footage{encoding.clip}.frameAt(encoding.clip->timeline.hours(frame)), frame);
        addBorderSteps(original.surveys[0], encoding.clip->tracks[0], now, steps);
        if (last)
            addFlicker(original.surveys[0], quality.patches, *last, now, changes);
        last = std::move(now);
    }
    printSpread("steps at page and leaf borders in smooth light", steps);
    printSpread("flicker in steady light", changes);
}

void levelSpeed(const std::filesystem::path& arena) {
    const PeerFigures peer = measurePeer(arena);
    print("x265 at qp 0", peer.bytes, "B");
    print("  worst patch", peer.worstPatch, "dB");
    print("  one pass", peer.encodeSeconds, "s");
    print("  decoding a frame", peer.frameMilliseconds, "ms");
    const double seconds = secondsOf([&] {
        run("build/bin/lmc encode " + arena.string() + " -o " + scratch("arena.lmc").string() + " >/dev/null");
    });
    print("lmc encode", seconds, "s");
    print("  over x265's pass", seconds / peer.encodeSeconds, "x", atMost(0.6));
}

void levelScaling(const std::filesystem::path& arena) {
    double plain = 0;
    for (const int tiles : {1, 2, 4}) {
        const std::filesystem::path folder = scratch("tiles-" + std::to_string(tiles));
        if (!std::filesystem::exists(folder / "23h00"))
            run("/usr/bin/python3 -B ../shared/tools/level.py " + arena.string() + " " + folder.string() + " 1 " +
                std::to_string(tiles));
        restartPeakMemory();
        const double seconds = secondsOf([&] { tune(encoderAt(folder), {}, Progress()); });
        plain = tiles == 1 ? seconds : plain;
        print("reading and encoding " + std::to_string(1024 * tiles) + " x " + std::to_string(1024 * tiles) + " x 24",
              seconds, "s");
        print("  over the smallest", seconds / plain, "x", tiles == 4 ? atMost(18) : Target());
        print("  peak memory", peakMemory() / 1e6, "MB", atMost(1000));
    }
}

} // namespace lmc::bench
