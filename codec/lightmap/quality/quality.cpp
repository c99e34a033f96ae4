#include "codec/lightmap/quality/quality.h"

#include "codec/compute/parallel.h"
#include "codec/core/text.h"
#include "codec/lightmap/play/player.h"
#include "codec/metrics/ssim.h"

#include <cmath>
#include <numbers>

namespace lmc::lightmap {
namespace {

template <class Measure>
std::vector<double> perFrame(const LayerQuality& quality, Measure measure) {
    std::vector<double> values(quality.frames.size());
    for (size_t frame = 0; frame < values.size(); ++frame)
        values[frame] = std::invoke(measure, quality, int(frame));
    return values;
}

/// Compares a rectangle with decoded texels, or with zeros, a few rows at a time so that the floats stay in the cache.
class RectComparer {
public:
    explicit RectComparer(const Rect& rect)
        : m_rect(rect), m_rows(std::max(1, 1024 / rect.width)), m_original(4 * size_t(m_rows * rect.width)),
          m_decoded(m_original) {}

    ErrorSums compare(const Image& frame, const uint8_t* texels, PixelFormat format, float floor) {
        ErrorSums sums;
        for (int y = m_rect.y; y < m_rect.bottom(); y += m_rows) {
            const Rect band = Rect{m_rect.x, y, m_rect.width, m_rows}.intersected(m_rect);
            frame.unpack(band, m_original.data());
            if (texels) {
                unpackTexels(format, texels, band.area(), m_decoded.data());
                texels += band.area() * bytesPerTexel(format);
            }
            sums += compareTexels(m_original.data(), m_decoded.data(), band.area(), floor);
        }
        return sums;
    }

private:
    Rect m_rect;
    int m_rows;
    std::vector<float> m_original, m_decoded;
};

LayerQuality measureAt(const Timeline& timeline, const Layer& layer, const LayerSurvey& survey, const Track& track,
                       const Progress& progress) {
    std::vector<Rect> rects;
    for (const Leaf& leaf : track.leaves)
        rects.push_back(leaf.rect);
    for (const KdNode& node : track.tree)
        if (node.type == KdNode::Type::Empty && survey.any(survey.occupied, node.rect))
            rects.push_back(node.rect);

    const size_t frames = layer.frames.size();
    LayerQuality quality{track.shape, survey.litCount, std::vector<ErrorSums>(frames)};
    quality.leaves.resize(rects.size(), quality.frames);
    // With few leaves, the day is shared out as well.
    const size_t parts = std::min(frames, 16 / std::max<size_t>(rects.size(), 1) + 1);
    parallelFor(rects.size() * parts, progress, [&](size_t job) {
        const size_t index = job / parts, part = job % parts;
        RectComparer comparer(rects[index]);
        const auto player =
            index < track.leaves.size() ? std::make_unique<LeafPlayer>(timeline, track, index) : nullptr;
        for (size_t frame = frames * part / parts; frame < frames * (part + 1) / parts; ++frame)
            quality.leaves[index][frame] =
                comparer.compare(layer.frames[frame], player ? player->at(timeline.hours(int(frame))) : nullptr,
                                 track.shape.format, survey.errorFloor(int(frame)));
    });
    for (const auto& leaf : quality.leaves)
        for (size_t frame = 0; frame < frames; ++frame)
            quality.frames[frame] += leaf[frame];
    quality.leaves.resize(track.leaves.size());
    return quality;
}

} // namespace

double LayerQuality::degrees(int frame) const {
    // Stored values span 0 to 1 and vectors −1 to 1, so this is half the chord.
    const double halfChord = std::sqrt(frames[size_t(frame)].noise / double(std::max<size_t>(litCount, 1)));
    return 2 * std::asin(std::min(halfChord, 1.0)) * 180 / std::numbers::pi;
}

int LayerQuality::worstFrame() const {
    const auto values = perFrame(*this, &LayerQuality::snr);
    return int(std::ranges::min_element(values) - values.begin());
}

double LayerQuality::medianSnr() const {
    auto values = perFrame(*this, &LayerQuality::snr);
    std::ranges::sort(values);
    const double low = values[(values.size() - 1) / 2], high = values[values.size() / 2];
    return std::isinf(low) ? low : (low + high) / 2;
}

double LayerQuality::maxRmse() const {
    return std::ranges::max(perFrame(*this, &LayerQuality::rmse));
}

double LayerQuality::maxDegrees() const {
    return std::ranges::max(perFrame(*this, &LayerQuality::degrees));
}

double LayerQuality::maxErrorPercent() const {
    return 100 * std::ranges::max(frames, {}, &ErrorSums::worstTexel).worstTexel;
}

size_t matchingLayer(const Sequence& sequence, const Clip& clip, size_t track) {
    const LayerShape& wanted = clip.tracks[track].shape;
    const auto found = std::ranges::find(sequence.layers, wanted.role, &Layer::role);
    if (found == sequence.layers.end())
        throw Error(Text::tr("the file has the layer %1, which the original lacks").arg(roleName(wanted.role)));
    const LayerShape shape = found->shape();
    if (shape.bounds() != wanted.bounds() || sequence.timeline.frames() != clip.timeline.frames())
        throw Error(Text::tr("the file has %1 frames of %2×%3, but the original has %4 frames of %5×%6")
                        .arg(clip.timeline.frames(), wanted.width, wanted.height, sequence.timeline.frames(),
                             shape.width, shape.height));
    return size_t(found - sequence.layers.begin());
}

LayerQuality measureLayer(const Original& original, size_t layer, const Track& track, const Progress& progress) {
    return measureAt(original.sequence.timeline, original.sequence.layers[layer], original.surveys[layer], track,
                     progress);
}

Quality measure(const Original& original, const Clip& clip, const Progress& progress) {
    Quality quality;
    const auto count = double(clip.tracks.size());
    for (size_t track = 0; track < clip.tracks.size(); ++track) {
        const size_t layer = matchingLayer(original.sequence, clip, track);
        quality.push_back(measureAt(clip.timeline, original.sequence.layers[layer], original.surveys[layer],
                                    clip.tracks[track],
                                    progress.part(double(track) / count, double(track + 1) / count)));
    }
    return quality;
}

std::vector<Spot> worstSpots(const Original& original, const Clip& clip, size_t track, const LayerQuality& quality,
                             size_t count) {
    std::vector<Spot> spots;
    for (size_t leaf = 0; leaf < quality.leaves.size(); ++leaf) {
        const auto& frames = quality.leaves[leaf];
        const auto worst = std::ranges::max_element(frames, {}, &ErrorSums::worstTexel);
        if (worst->worstTexel > 0)
            spots.push_back({leaf, int(worst - frames.begin()), 0, 0, 100 * worst->worstTexel});
    }
    std::ranges::stable_sort(spots, std::greater(), &Spot::errorPercent);
    spots.resize(std::min(count, spots.size()));

    const size_t layer = matchingLayer(original.sequence, clip, track);
    const Track& decoded = clip.tracks[track];
    for (Spot& spot : spots) {
        const Rect& rect = decoded.leaves[spot.leaf].rect;
        std::vector<float> before(4 * rect.area()), after(before);
        original.sequence.layers[layer].frames[size_t(spot.frame)].unpack(rect, before.data());
        LeafPlayer player(clip.timeline, decoded, spot.leaf);
        unpackTexels(decoded.shape.format, player.at(clip.timeline.hours(spot.frame)), rect.area(), after.data());
        float worst = -1;
        for (size_t i = 0; i < rect.area(); ++i) {
            const float error =
                texelError(&before[4 * i], &after[4 * i], original.surveys[layer].errorFloor(spot.frame));
            if (error > worst) {
                worst = error;
                spot.x = rect.x + int(i % size_t(rect.width));
                spot.y = rect.y + int(i / size_t(rect.width));
            }
        }
    }
    return spots;
}

std::vector<double> frameSsims(const Original& original, const std::shared_ptr<const Clip>& clip,
                               const Progress& progress) {
    const LayerSurvey& survey = original.surveys[0];
    std::vector<double> ssims(survey.frameRms.size());
    constexpr size_t run = 16;
    parallelFor((ssims.size() + run - 1) / run, progress, [&](size_t job) {
        Player player(clip, 0);
        for (size_t frame = job * run; frame < std::min(ssims.size(), (job + 1) * run); ++frame) {
            player.seek(clip->timeline.hours(int(frame)));
            const float exposure = 1 / std::max(survey.frameRms[frame], 1e-9f);
            ssims[frame] = meanSsim(displayedLumaPlane(original.sequence.layers[0].frames[frame], exposure),
                                    displayedLumaPlane(player.frame(), exposure), survey.lit);
        }
    });
    return ssims;
}

} // namespace lmc::lightmap
