#include "tests/bench/lightmaps/thresholds.h"

#include "codec/bakes/sequence_reader.h"
#include "codec/core/text.h"
#include "codec/lightmap/tune/tuner.h"
#include "tests/bench/bench.h"

namespace lmc::bench {
namespace {

using namespace lightmap;

Encoder encoderOfFolder(const std::filesystem::path& folder) {
    return Encoder(std::make_shared<const Original>(bakes::readSequence(folder, {}, Progress()).sequence, Progress()));
}

struct Outcome {
    double bytes, leaves, keyframes;
};

/// Moves one threshold from Balanced's pair through rising values. Returns the first file's figures over the last's.
Outcome sweep(const Encoder& encoder, const std::string& name, std::initializer_list<double> values) {
    std::vector<Outcome> outcomes;
    double growth = 0, smallest = INFINITY, previewOff = 0;
    for (const double value : values) {
        Settings settings{{"space-error", "5"}, {"time-error", "1"}};
        settings.set(name, value);
        const Encoding encoding = encoder.encode(settings, Progress());
        const Track& track = encoding.clip->tracks[0];
        const LayerQuality& quality = encoding.quality[0];
        const Outcome& outcome = outcomes.emplace_back(
            Outcome{double(encoding.file.size()), double(track.leaves.size()), double(track.keyCount())});
        std::printf("    %s %g%%: %.0f B, %.0f leaves, %.0f keyframes; worst frame %.1f dB; worst and median patch "
                    "%.1f and %.1f dB\n",
                    name.c_str(), value, outcome.bytes, outcome.leaves, outcome.keyframes, quality.minSnr(),
                    quality.minLocalSnr(), quality.medianLocalSnr());
        if (outcome.bytes > 20000)
            growth = std::max(growth, outcome.bytes / smallest - 1);
        smallest = std::min(smallest, outcome.bytes);
        const Quality quick = measure(*encoder.original(), *encoder.preview(settings, Progress()), Progress());
        previewOff = std::max(previewOff, std::abs(quick[0].medianLocalSnr() - quality.medianLocalSnr()));
    }
    print("the most that a looser step adds", 100 * growth, "%", atMost(2));
    print("the most that the preview's median patch is off", previewOff, "dB", atMost(2));
    const Outcome &first = outcomes.front(), &last = outcomes.back();
    return {first.bytes / last.bytes, first.leaves / last.leaves, first.keyframes / last.keyframes};
}

void sweepTime(const Encoder& encoder) {
    const Outcome time = sweep(encoder, "time-error", {1, 1.5, 2.5, 5, 6, 15, 40, 80});
    print("Time from 1% to 80%: bytes", time.bytes, "x", atLeast(2));
    print("  keyframes", time.keyframes, "x", atLeast(3));
}

Outcome sweepSpace(const Encoder& encoder) {
    return sweep(encoder, "space-error", {2, 4.9, 5, 5.1, 10, 30});
}

} // namespace

void thresholdsOnArena(const std::filesystem::path& arena) {
    const Encoder encoder = encoderOfFolder(arena);
    const Outcome space = sweepSpace(encoder);
    print("Space from 2% to 30%: bytes", space.bytes, "x", atLeast(6));
    print("  leaves", space.leaves, "x", atLeast(2));
    sweepTime(encoder);
    const Encoding sized = tune(encoder, {{"size", "1M"}}, Progress()).encoding;
    print("--size 1M", double(sized.file.size()), "B", atMost(1e6));
    print("  worst frame", sized.quality[0].minSnr(), "dB", atLeast(35));
    print("  worst patch", sized.quality[0].minLocalSnr(), "dB", atLeast(21));
}

void thresholdsOnCourtyard(const std::filesystem::path& courtyard) {
    const Encoder encoder = encoderOfFolder(courtyard);
    print("Space from 2% to 30%: bytes", sweepSpace(encoder).bytes, "x");
    sweepTime(encoder);
}

} // namespace lmc::bench
