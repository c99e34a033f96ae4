#include "codec/lightmap/quality/flaws.h"

#include "codec/compute/parallel.h"
#include "codec/core/text.h"
#include "codec/lightmap/quality/measure.h"

#include <cmath>

namespace lmc::lightmap {
namespace {

struct Candidate {
    float rank;
    size_t track, patch;
    int frame;
};

/// Each patch's frame of the highest rank, if that is above 0.
template <class Rank>
void addCandidates(const VisibilityMap& map, size_t track, Rank rankOf, std::vector<Candidate>& candidates) {
    std::vector<Candidate> best(map.count());
    for (size_t i = 0; i < map.values.size(); ++i)
        if (const float rank = rankOf(i); rank > best[i % best.size()].rank)
            best[i % best.size()] = {rank, track, i % best.size(), int(i / best.size())};
    std::ranges::copy_if(best, std::back_inserter(candidates), [](const Candidate& each) { return each.rank > 0; });
}

Flaw flawAt(const JudgedClip& judged, size_t track, size_t patch, int frame) {
    const PatchErrors& patches = judged.quality[track].patches;
    const PatchFlaw& found = judged.visibility[track].of(frame)[patch];
    const Rect rect = patches.rectOf(patch);
    Flaw flaw{
        {patch, frame, PatchErrors::snrOf(patches.of(frame)[patch]), rect.x + found.x, rect.y + found.y, 0, track},
        found.kind,
        std::max(found.visibility, 0.f)};
    const int length = found.kind == FlawKind::Texel  ? 3
                       : found.kind == FlawKind::Seam ? 2 * patchSide
                                                      : 13,
              breadth = found.kind == FlawKind::Seam ? 4 : length;
    const int width = found.isUpright ? breadth : length, height = found.isUpright ? length : breadth;
    flaw.outline = {flaw.x - width / 2, flaw.y - height / 2, width, height};
    return flaw;
}

/// One flaw often spreads over several patches.
std::vector<Flaw> apartFromEachOther(std::vector<Candidate> candidates, const JudgedClip& judged, size_t count) {
    constexpr int leastDistance = 24;
    std::ranges::stable_sort(candidates, std::greater(), &Candidate::rank);
    std::vector<Flaw> flaws;
    for (size_t next = 0; next < candidates.size() && flaws.size() < count; ++next) {
        const Candidate& candidate = candidates[next];
        const Flaw flaw = flawAt(judged, candidate.track, candidate.patch, candidate.frame);
        if (std::ranges::none_of(flaws, [&](const Flaw& listed) {
                return std::max(std::abs(listed.x - flaw.x), std::abs(listed.y - flaw.y)) < leastDistance;
            }))
            flaws.push_back(flaw);
    }
    return flaws;
}

/// Adds what takes the texels themselves.
void lookCloser(const Original& original, const Clip& clip, Flaw& flaw) {
    const LayerShape& shape = clip.tracks[flaw.track].shape;
    const bool isLight = shape.role == LMC_IRRADIANCE || shape.role == LMC_LIGHT;
    const Rect patch = {flaw.x / patchSide * patchSide, flaw.y / patchSide * patchSide, patchSide, patchSide};
    locateWorstTexel(original, clip, isLight ? Rect{flaw.x, flaw.y, 1, 1} : patch.intersected(shape.bounds()), flaw);
    flaw.outline = (isLight ? flaw.outline : patch).intersected(shape.bounds());

    const size_t layer = isLight || shape.role == LMC_PROBES ? matchingLayer(original.sequence, clip, flaw.track) : 0;
    const LayerSurvey& survey = original.surveys[layer];
    const Rect around = Rect{flaw.x - 3, flaw.y - 3, 7, 7}.intersected(shape.bounds());
    const Image texels = original.sequence.layers[layer].part(flaw.frame, around);
    std::vector<float> levels{survey.light[size_t(flaw.frame)].floor};
    for (int y = 0; y < around.height; ++y)
        for (int x = 0; x < around.width; ++x)
            if (const Rgba light = texels.texel(x, y); survey.used[survey.at(around.x + x, around.y + y)])
                levels.push_back(std::max({light[0], light[1], light[2], levels[0]}));
    std::ranges::sort(levels);
    flaw.light = std::max(levels[levels.size() * 2 / 3], 1e-9f);
}

void lookCloser(const Original& original, const Clip& clip, std::vector<Flaw>& flaws) {
    parallelForAtMost(flaws.size(), playersAtOnce(original, clip), Progress(),
                      [&](size_t index) { lookCloser(original, clip, flaws[index]); });
}

/// Its share, by area, of the leaves that it touches.
double bytesOfPatch(const Track& track, const Rect& patch) {
    double bytes = 0;
    for (const Leaf& leaf : track.leaves)
        if (const Rect shared = leaf.rect.intersected(patch); !shared.empty())
            bytes += double(leaf.bytes) * double(shared.area()) / double(leaf.rect.area());
    return bytes;
}

std::optional<size_t> trackLike(const Clip& clip, const LayerShape& shape) {
    for (size_t track = 0; track < clip.tracks.size(); ++track)
        if (clip.tracks[track].shape.role == shape.role && clip.tracks[track].shape.name == shape.name)
            return track;
    return std::nullopt;
}

void addWorstTexel(const Original& original, const JudgedClip& judged, std::vector<Flaw>& flaws) {
    const std::optional<Spot> spot = worstTexel(original, judged.clip, judged.quality[0]);
    if (!spot)
        return;
    auto listed = std::ranges::find_if(flaws, [&](const Flaw& flaw) {
        return flaw.track == 0 && flaw.frame == spot->frame && flaw.x == spot->x && flaw.y == spot->y;
    });
    if (listed == flaws.end()) {
        listed = flaws.insert(listed, flawAt(judged, 0, spot->patch, spot->frame));
        listed->x = spot->x;
        listed->y = spot->y;
        listed->outline = {spot->x - 1, spot->y - 1, 3, 3};
    }
    listed->isWorstTexel = true;
}

void addWorstPatch(const JudgedClip& judged, std::vector<Flaw>& flaws) {
    const auto track =
        size_t(std::ranges::min_element(judged.quality, {}, &LayerQuality::minLocalSnr) - judged.quality.begin());
    for (const Spot& spot : worstPatches(judged.quality[track], 1)) {
        auto listed = std::ranges::find_if(flaws, [&](const Flaw& flaw) {
            return flaw.track == track && flaw.frame == spot.frame && flaw.patch == spot.patch;
        });
        if (listed == flaws.end())
            listed = flaws.insert(listed, flawAt(judged, track, spot.patch, spot.frame));
        listed->isWorstPatch = true;
    }
}

} // namespace

std::string Flaw::note() const {
    if (isWorstTexel && isWorstPatch)
        return Text::tr("worst texel and patch");
    return isWorstTexel ? Text::tr("worst texel") : isWorstPatch ? Text::tr("worst patch") : std::string();
}

std::vector<Flaw> worstFlaws(const Original& original, const JudgedClip& judged, size_t count) {
    std::vector<Candidate> candidates;
    for (size_t track = 0; track < judged.visibility.size(); ++track) {
        const VisibilityMap& map = judged.visibility[track];
        addCandidates(
            map, track, [&](size_t i) { return map.values[i].visibility; }, candidates);
    }
    std::vector<Flaw> flaws = apartFromEachOther(std::move(candidates), judged, count);
    addWorstTexel(original, judged, flaws);
    addWorstPatch(judged, flaws);
    std::ranges::stable_sort(flaws, std::greater(), &Flaw::visibility);
    lookCloser(original, judged.clip, flaws);
    return flaws;
}

std::vector<Flaw> regressions(const Original& original, const JudgedClip& judged, const JudgedClip& earlier,
                              size_t count) {
    std::vector<Candidate> candidates;
    for (size_t track = 0; track < judged.visibility.size(); ++track) {
        const std::optional<size_t> other = trackLike(earlier.clip, judged.clip.tracks[track].shape);
        const auto riseAt = [&](size_t i) {
            const float now = judged.visibility[track].values[i].visibility,
                        rise = now - earlier.visibility[other.value_or(0)].values[i].visibility;
            return now >= 1 && rise >= leastRegression ? rise : 0;
        };
        if (other)
            addCandidates(judged.visibility[track], track, riseAt, candidates);
    }
    std::vector<Flaw> flaws = apartFromEachOther(std::move(candidates), judged, count);
    for (Flaw& flaw : flaws) {
        const Track& track = judged.clip.tracks[flaw.track];
        const size_t other = trackLike(earlier.clip, track.shape).value_or(0);
        const Flaw before = flawAt(earlier, other, flaw.patch, flaw.frame);
        const Rect patch = judged.quality[flaw.track].patches.rectOf(flaw.patch);
        flaw.earlierVisibility = before.visibility;
        flaw.earlierLocalSnr = before.localSnr;
        flaw.bytesChange = std::round(bytesOfPatch(track, patch) - bytesOfPatch(earlier.clip.tracks[other], patch));
    }
    lookCloser(original, judged.clip, flaws);
    return flaws;
}

} // namespace lmc::lightmap
