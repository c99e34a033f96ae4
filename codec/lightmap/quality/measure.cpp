#include "codec/lightmap/quality/measure.h"

#include "codec/compute/parallel.h"
#include "codec/core/text.h"
#include "codec/lightmap/quality/joint_errors.h"
#include "codec/lightmap/quality/region_player.h"
#include "codec/lightmap/quality/texel_errors.h"
#include "codec/lightmap/quality/unrounded.h"
#include "codec/metrics/ssim.h"

namespace lmc::lightmap {
namespace {

/// Some texels of one frame, in rows without padding.
struct Run {
    const uint8_t* texels = nullptr;
    PixelFormat format{};

    template <int W>
    LMC_INLINE void load(size_t first, size_t count, Floats<W> (&rgba)[4]) const {
        rt::loadTexels(rt::Format(format), texels + first * bytesPerTexel(format), count, rgba);
    }
};

/// One rectangle of one layer against its original, at any frame.
class RectComparer {
public:
    /// Without a leaf, the rectangle is taken from whatever leaves it touches.
    RectComparer(const Original& original, const Clip& clip, size_t track, const Rect& rect, std::optional<size_t> leaf,
                 Against against)
        : m_original(original), m_clip(clip), m_track(clip.tracks[track]),
          m_layer(matchingLayer(original.sequence, clip, track)), m_rect(rect), m_used(rect.area() + lanes),
          m_counted(m_used) {
        if (against == Against::Files && !original.unrounded.empty())
            m_unrounded = original.unrounded[m_layer].get();
        m_texels.resize(rect.area() *
                        bytesPerTexel(m_unrounded ? PixelFormat::Rgb32F : original.sequence.layers[m_layer].format()));
        if (leaf)
            m_leaf.emplace(clip.timeline, m_track, *leaf);
        else
            m_region.emplace(clip.timeline, m_track, rect);
        if (isDirection(m_track.shape.role)) {
            m_irradiance.emplace(clip.timeline, clip.tracks[0], rect);
            m_light.resize(rect.area() * 8);
        }
        const LayerSurvey& survey = original.surveys[m_layer];
        for (size_t i = 0; i < rect.area(); ++i) {
            const int x = rect.x + int(i) % rect.width, y = rect.y + int(i) / rect.width;
            m_used[i] = survey.used[survey.at(x, y)];
            m_counted[i] = isMeasured(original, m_layer, x, y);
        }
    }

    /// `take(x, y, errors)` gets eight texels of a row at a time, all of one patch. Those that do not count are 0.
    template <class Take>
    void compare(int frame, Take take) {
        const double hours = m_clip.timeline.hours(frame);
        const Layer &layer = m_original.sequence.layers[m_layer], &irradiance = m_original.sequence.layers[0];
        const bool unrounded = m_unrounded && m_unrounded->has(frame);
        unrounded ? m_unrounded->read(frame, m_rect, m_texels.data()) : layer.read(frame, m_rect, m_texels.data());
        const Run before{m_texels.data(), unrounded ? PixelFormat::Rgb32F : layer.format()};
        const Run after{m_leaf ? m_leaf->at(hours) : m_region->at(hours).at(0, 0), m_track.shape.format};
        Run light, decodedLight;
        if (m_irradiance) {
            irradiance.read(frame, m_rect, m_light.data());
            light = {m_light.data(), irradiance.format()};
            decodedLight = {m_irradiance->at(hours).at(0, 0), m_clip.tracks[0].shape.format};
        }
        const Yardstick yardstick =
            Yardstick::of(layer.role, m_original.surveys[m_layer], m_original.surveys[0], frame);
        simd::run([&]<int W>() LMC_INLINE_LAMBDA {
            constexpr int32_t numbers[lanes] = {0, 1, 2, 3, 4, 5, 6, 7};
            for (int y = 0; y < m_rect.height; ++y) {
                for (int x = 0, count = 0; x < m_rect.width; x += count) {
                    count = std::min({lanes, m_rect.width - x, patchSide - (m_rect.x + x) % patchSide});
                    const size_t first = size_t(y) * size_t(m_rect.width) + size_t(x), left = m_rect.area() - first;
                    Floats<W> a[4], b[4], c[4], d[4];
                    before.load(first, left, a);
                    after.load(first, left, b);
                    TexelErrors<W> errors(a, b, yardstick);
                    if (light.texels) {
                        light.load(first, left, c);
                        decodedLight.load(first, left, d);
                        errors.relative = shadingError(a, b, c, d, yardstick.floor);
                    }
                    const simd::Ints<W> inside = simd::Ints<W>::load(numbers) < count;
                    const simd::Ints<W> counted = inside & (simd::Ints<W>::load(&m_counted[first]) > 0);
                    errors.signal = select(counted, errors.signal, 0.f);
                    errors.noise = select(counted, errors.noise, 0.f);
                    errors.worst = select(counted, errors.worst, 0.f);
                    errors.relative = select(inside & (simd::Ints<W>::load(&m_used[first]) > 0), errors.relative, 0.f);
                    take(m_rect.x + x, m_rect.y + y, errors);
                }
            }
        });
    }

private:
    const Original& m_original;
    const Clip& m_clip;
    const Track& m_track;
    size_t m_layer;
    Rect m_rect;
    const UnroundedFrames* m_unrounded = nullptr;
    std::optional<LeafPlayer> m_leaf;
    std::optional<RegionPlayer> m_region, m_irradiance;
    Bytes m_texels, m_light, m_used, m_counted;
};

/// The patches that a rectangle touches.
Rect patchesOf(const Rect& rect) {
    const int x = rect.x / patchSide, y = rect.y / patchSide;
    return {x, y, (rect.right() - 1) / patchSide + 1 - x, (rect.bottom() - 1) / patchSide + 1 - y};
}

/// `relative` gets each of the rectangle's patches, frame after frame.
void measureFrames(RectComparer& comparer, const Rect& rect, size_t first, size_t end, ErrorSums* sums,
                   float* relative) {
    const Rect patches = patchesOf(rect);
    for (size_t frame = first; frame < end; ++frame) {
        ErrorSums total;
        float* errorOf = relative + frame * patches.area();
        comparer.compare(int(frame), [&](int x, int y, const auto& errors) LMC_INLINE_LAMBDA {
            total.signal += sum(errors.signal);
            total.noise += sum(errors.noise);
            if (any(errors.worst > float(total.worstTexel)))
                total.worstTexel = largestLane(errors.worst);
            errorOf[(y / patchSide - patches.y) * patches.width + x / patchSide - patches.x] += sum(errors.relative);
        });
        sums[frame] = total;
    }
}

/// From sums over each rectangle's part of each patch.
PatchErrors joinPatches(const LayerSurvey& survey, size_t frames, std::span<const Rect> rects,
                        const std::vector<std::vector<float>>& parts) {
    const Rect all = patchesOf({0, 0, survey.width, survey.height});
    PatchErrors joined{all.width, all.height, std::vector<float>(frames * all.area())};
    for (size_t index = 0; index < rects.size(); ++index) {
        const Rect patches = patchesOf(rects[index]);
        const float* part = parts[index].data();
        for (size_t frame = 0; frame < frames; ++frame)
            for (int y = patches.y; y < patches.bottom(); ++y)
                for (int x = patches.x; x < patches.right(); ++x)
                    joined.values[frame * all.area() + size_t(y * all.width + x)] += *part++;
    }
    std::vector<int> counts(all.area());
    for (int y = 0; y < survey.height; ++y)
        for (int x = 0; x < survey.width; ++x)
            counts[size_t(y / patchSide * all.width + x / patchSide)] += survey.used[survey.at(x, y)];
    for (size_t i = 0; i < joined.values.size(); ++i) {
        const int count = counts[i % counts.size()];
        joined.values[i] = count ? joined.values[i] / float(std::max(count, fewestPatchTexels)) : -1;
    }
    return joined;
}

LayerQuality measureTrack(const Original& original, const Clip& clip, size_t number, Against against,
                          const Progress& progress) {
    const Track& track = clip.tracks[number];
    const LayerSurvey& survey = original.surveys[matchingLayer(original.sequence, clip, number)];
    std::vector<Rect> rects;
    for (const Leaf& leaf : track.leaves)
        rects.push_back(leaf.rect);
    for (const rt::Node& node : track.tree)
        if (node.type == rt::Node::Type::Empty && survey.any(survey.occupied, node.box))
            rects.push_back(node.box);

    const auto frames = size_t(clip.timeline.frames());
    LayerQuality quality{track.shape, survey.usedCount, std::vector<ErrorSums>(frames)};
    quality.leaves.resize(rects.size(), quality.frames);
    std::vector<std::vector<float>> relative;
    relative.reserve(rects.size());
    for (const Rect& rect : rects)
        relative.emplace_back(frames * patchesOf(rect).area());
    // With few leaves, the day is shared out as well.
    const size_t parts = std::min(frames, 16 / std::max<size_t>(rects.size(), 1) + 1);
    parallelForAtMost(rects.size() * parts, playersAtOnce(original, clip), progress, [&](size_t job) {
        const size_t index = job / parts, part = job % parts;
        RectComparer comparer(original, clip, number, rects[index],
                              index < track.leaves.size() ? std::optional(index) : std::nullopt, against);
        measureFrames(comparer, rects[index], frames * part / parts, frames * (part + 1) / parts,
                      quality.leaves[index].data(), relative[index].data());
    });
    for (const auto& leaf : quality.leaves)
        for (size_t frame = 0; frame < frames; ++frame)
            quality.frames[frame] += leaf[frame];
    quality.leaves.resize(track.leaves.size());
    if (track.shape.role != LMC_PROBES)
        quality.patches = joinPatches(survey, frames, rects, relative);
    else
        quality.patches =
            probeErrors(original, matchingLayer(original.sequence, clip, number), clip, number, progress.silent());
    return quality;
}

} // namespace

bool isMeasured(const Original& original, size_t layer, int x, int y) {
    const LayerSurvey& survey = original.surveys[layer];
    const Bytes& covered = original.surveys[0].covered;
    if (survey.lit[survey.at(x, y)])
        return survey.used[survey.at(x, y)];
    return covered.empty() || original.sequence.layers[layer].role == LMC_PROBES ||
           survey.any(covered, Rect(x, y, 1, 1).grown(1).intersected({0, 0, survey.width, survey.height}));
}

size_t playersAtOnce(const Original& original, const Clip& clip) {
    // Two keys, their mix, the store's scratch, the original and two masks, for each texel of the largest leaf.
    constexpr double bytesPerLeafTexel = 48, shareOfBudget = 0.4;
    size_t largest = 1;
    for (const Track& track : clip.tracks)
        for (const Leaf& leaf : track.leaves)
            largest = std::max(largest, leaf.rect.area());
    return size_t(shareOfBudget * double(original.memoryBudget) / (bytesPerLeafTexel * double(largest)));
}

size_t matchingLayer(const Sequence& sequence, const Clip& clip, size_t track) {
    const LayerShape& wanted = clip.tracks[track].shape;
    const auto found = std::ranges::find_if(
        sequence.layers, [&](const Layer& layer) { return layer.role == wanted.role && layer.name == wanted.name; });
    if (found == sequence.layers.end())
        throw Error(Text::tr("the file has the layer %1, which the original lacks").arg(layerName(wanted)));
    const LayerShape shape = found->shape();
    if (shape.bounds() != wanted.bounds() || sequence.timeline.frames() != clip.timeline.frames())
        throw Error(Text::tr("the file has %1 frames of %2×%3, but the original has %4 frames of %5×%6")
                        .arg(clip.timeline.frames(), wanted.width, wanted.height, sequence.timeline.frames(),
                             shape.width, shape.height));
    return size_t(found - sequence.layers.begin());
}

Quality measure(const Original& original, const Clip& clip, const Progress& progress, Against against) {
    Quality quality;
    const auto count = double(clip.tracks.size());
    for (size_t track = 0; track < clip.tracks.size(); ++track)
        quality.push_back(measureTrack(original, clip, track, against,
                                       progress.part(double(track) / count, double(track + 1) / count)));
    if (const HarmonicLayers harmonics = findHarmonics(original.sequence);
        !harmonics.places.empty() &&
        std::ranges::equal(clip.shapes(), original.sequence.shapes(), {}, layerName, layerName)) {
        const PatchErrors shaded = harmonicErrors(original, clip, harmonics, progress.silent());
        for (const size_t layer : harmonics.places)
            quality[layer].patches = shaded;
    }
    return quality;
}

void locateWorstTexel(const Original& original, const Clip& clip, const Rect& rect, Spot& spot) {
    // A direction's error counts by what it does to the shaded picture.
    const bool isShaded = isDirection(clip.tracks[spot.track].shape.role);
    float worst = 0;
    RectComparer(original, clip, spot.track, rect, std::nullopt, Against::Files)
        .compare(spot.frame, [&](int x, int y, const auto& errors) LMC_INLINE_LAMBDA {
            for (int lane = 0; lane < lanes; ++lane) {
                if (const float error = isShaded ? errors.relative[lane] : errors.worst[lane]; error > worst) {
                    worst = error;
                    spot.x = x + lane;
                    spot.y = y;
                    spot.errorPercent = 100 * double(errors.worst[lane]);
                }
            }
        });
}

std::optional<Spot> worstTexel(const Original& original, const Clip& clip, const LayerQuality& irradiance) {
    const auto worst = std::ranges::max_element(irradiance.frames, {}, &ErrorSums::worstTexel);
    if (worst->worstTexel == 0)
        return std::nullopt;
    Spot spot{.frame = int(worst - irradiance.frames.begin())};
    // It lies in an empty cell if no leaf has it.
    Rect rect = irradiance.shape.bounds();
    for (size_t leaf = 0; leaf < irradiance.leaves.size(); ++leaf)
        if (irradiance.leaves[leaf][size_t(spot.frame)].worstTexel == worst->worstTexel)
            rect = clip.tracks[0].leaves[leaf].rect;
    locateWorstTexel(original, clip, rect, spot);
    spot.patch = size_t(spot.y / patchSide * irradiance.patches.columns + spot.x / patchSide);
    return spot;
}

std::vector<double> frameSsims(const Original& original, const Clip& clip, const Progress& progress) {
    // Block by block, so that no whole frame of a large atlas is held. Windows that cross a block's edge are left out.
    constexpr int side = 512, run = 16;
    const LayerSurvey& survey = original.surveys[0];
    const Layer& layer = original.sequence.layers[0];
    std::vector<Rect> blocks;
    for (int y = 0; y < survey.height; y += side)
        for (int x = 0; x < survey.width; x += side)
            blocks.push_back(Rect{x, y, side, side}.intersected(layer.shape().bounds()));
    const size_t frames = survey.frameRms.size(), runs = (frames + run - 1) / run;
    std::vector<double> means(blocks.size() * frames), weights(blocks.size());
    parallelForAtMost(blocks.size() * runs, playersAtOnce(original, clip), progress, [&](size_t job) {
        const Rect& block = blocks[job / runs];
        Bytes used;
        for (int y = block.y; y < block.bottom(); ++y)
            used.insert(used.end(), &survey.used[survey.at(block.x, y)],
                        survey.used.data() + survey.at(block.right(), y));
        if (job % runs == 0)
            weights[job / runs] = double(std::ranges::count(used, 1)) + 1e-9;
        RegionPlayer player(clip.timeline, clip.tracks[0], block);
        for (size_t frame = job % runs * run; frame < std::min(frames, (job % runs + 1) * run); ++frame) {
            const float exposure = 1 / std::max(survey.frameRms[frame], 1e-9f);
            means[job / runs * frames + frame] =
                meanSsim(displayedLumaPlane(layer.part(int(frame), block), exposure),
                         displayedLumaPlane(player.at(clip.timeline.hours(int(frame))), exposure), used);
        }
    });
    std::vector<double> ssims(frames);
    for (size_t frame = 0; frame < frames; ++frame) {
        double total = 0;
        for (size_t block = 0; block < blocks.size(); ++block) {
            ssims[frame] += weights[block] * means[block * frames + frame];
            total += weights[block];
        }
        ssims[frame] /= total;
    }
    return ssims;
}

} // namespace lmc::lightmap
