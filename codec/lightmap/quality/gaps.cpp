#include "codec/lightmap/quality/gaps.h"

#include "codec/compute/parallel.h"
#include "codec/lightmap/quality/original.h"

#include <cmath>

namespace lmc::lightmap {
namespace {

/// A texel's change across a gap, and its changes across the two neighbouring gaps, scaled to the same length.
/// What stands out from its neighbours is a step, such as a shadow's edge passing. It happens at one moment, so the
/// blend is off by half of it. Where the three curve one way, the light follows a parabola, whose middle lies an eighth
/// of the second difference off the chord. Taking the lesser second difference keeps a step next door out of that.
float blendError(float before, float across, float after) {
    const float step = across - std::clamp(across, std::min(before, after), std::max(before, after));
    const float early = across - before, late = after - across;
    const float curvature = std::clamp(0.f, std::min(early, late), std::max(early, late));
    return std::max(std::min(std::abs(step), std::abs(across)) / 2, std::abs(curvature) / 8);
}

void measureBand(const Original& original, const Rect& band, std::vector<Gap>& gaps) {
    const Layer& layer = original.sequence.layers[0];
    const LayerSurvey& survey = original.surveys[0];
    const int frames = layer.frameCount(), count = int(gaps.size());
    const bool loops = count == frames;
    std::array<std::vector<float>, 4> light;
    const auto load = [&](int frame) {
        std::rotate(light.begin(), light.begin() + 1, light.end());
        light.back().resize(4 * band.area());
        layer.unpack((frame + frames) % frames, band, light.back().data());
    };
    for (int frame = -1; frame < 2; ++frame)
        load(frame);
    const uint8_t* used = &survey.used[survey.at(0, band.y)];
    for (int index = 0; index < count; ++index) {
        load(index + 2);
        Gap& gap = gaps[size_t(index)];
        const auto scaleOf = [&](int other) {
            return float(gap.hours() / gaps[size_t((other + count) % count)].hours());
        };
        const float early = scaleOf(index - 1), late = scaleOf(index + 1);
        // At the ends of a day that does not loop, the one neighbour stands for both.
        const bool hasBefore = loops || index > 0, hasAfter = loops || index + 1 < count;
        for (size_t texel = 0; texel < band.area(); ++texel) {
            for (size_t i = 4 * texel; used[texel] && i < 4 * texel + 3; ++i) {
                const float before = hasBefore ? (light[1][i] - light[0][i]) * early : 0,
                            after = hasAfter ? (light[3][i] - light[2][i]) * late : before;
                const double blend = (light[1][i] + light[2][i]) / 2,
                             error = blendError(hasBefore ? before : after, light[2][i] - light[1][i], after);
                gap.sums.signal += blend * blend;
                gap.sums.noise += error * error;
            }
        }
    }
}

} // namespace

double Gap::hours() const {
    return to > from ? to - from : to + hoursPerDay - from;
}

double Gap::middle() const {
    return std::fmod(from + hours() / 2, hoursPerDay);
}

std::vector<Gap> estimateGaps(const Original& original, const Progress& progress) {
    constexpr int bandRows = 16;
    const Timeline& timeline = original.sequence.timeline;
    const int frames = timeline.frames();
    std::vector<Gap> gaps;
    gaps.reserve(size_t(frames));
    // Bakes at both 00:00 and 24:00 leave no gap across midnight.
    const bool wraps = timeline.loops() && frames > 1 && timeline.hours(frames - 1) - timeline.hours(0) < hoursPerDay;
    for (int frame = 0; frame < (wraps ? frames : frames - 1); ++frame)
        gaps.push_back({timeline.hours(frame), timeline.hours((frame + 1) % frames)});
    const Rect bounds = original.sequence.layers[0].shape().bounds();
    std::vector<std::vector<Gap>> bands(gaps.empty() ? 0 : size_t((bounds.height + bandRows - 1) / bandRows), gaps);
    parallelFor(bands.size(), progress, [&](size_t band) {
        measureBand(original, Rect{0, int(band) * bandRows, bounds.width, bandRows}.intersected(bounds), bands[band]);
    });
    for (const std::vector<Gap>& band : bands)
        addGaps(gaps, band);
    return gaps;
}

void addGaps(std::vector<Gap>& level, const std::vector<Gap>& atlas) {
    const auto timesOf = [](const Gap& gap) { return std::pair(gap.from, gap.to); };
    for (const Gap& gap : atlas) {
        const auto place = std::ranges::lower_bound(level, timesOf(gap), {}, timesOf);
        if (place != level.end() && timesOf(*place) == timesOf(gap))
            place->sums += gap.sums;
        else
            level.insert(place, gap);
    }
}

std::vector<Gap> gapsWorthBaking(const std::vector<Gap>& gaps, double snr) {
    // Of the brightest gap's energy: light that is ten stops darker.
    constexpr double leastEnergy = 1e-6;
    double brightest = 0;
    for (const Gap& gap : gaps)
        brightest = std::max(brightest, gap.sums.signal);
    std::vector<Gap> worth;
    std::ranges::copy_if(gaps, std::back_inserter(worth), [&](const Gap& gap) {
        return gap.sums.snr() < snr && gap.sums.signal > leastEnergy * brightest;
    });
    std::ranges::stable_sort(worth, {}, [](const Gap& gap) { return gap.sums.snr(); });
    return worth;
}

} // namespace lmc::lightmap
