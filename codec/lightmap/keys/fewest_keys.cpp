#include "codec/lightmap/keys/fewest_keys.h"

namespace lmc::lightmap {
namespace {

class LeafBlendTest {
public:
    LeafBlendTest(const LeafLight& light, const OuterRing& ring, const Allowance& allowance)
        : m_light(light), m_ring(ring), m_signal(light.signal), m_allowance(allowance),
          m_allowed(m_signal.goal.blending), m_errors(light.groups.size()) {
        const Importance& importance = m_signal.goal.importance;
        double used = 0;
        for (const LeafLight::Group& group : light.groups) {
            const Cell cell = light.cells[group.first];
            const double time =
                m_allowed.time * importance.errorShare({light.rect.x + cell.x, light.rect.y + cell.y, 1, 1});
            const int ofPatch = allowance.used[group.patch];
            m_timeBudgets.push_back(
                group.used ? time * time * std::max(ofPatch, fewestPatchTexels) * group.used / ofPatch : INFINITY);
            used += group.used;
        }
        m_isPadding = used == 0;
        const double share = std::min(importance.errorShare(light.rect), 1.0);
        m_noiseShare = m_allowed.noise * share * share * used / double(std::max<size_t>(m_signal.survey.usedCount, 1));
    }

    bool operator()(size_t frame, size_t from, size_t to, float fraction) {
        const auto isBlack = [&](size_t number) { return m_signal.common.frames[number].scale == 0; };
        if (isBlack(frame))
            return isBlack(from) && isBlack(to);
        if (!ringHolds(frame, from, to, fraction))
            return false;
        if (m_isPadding)
            return paddingHolds(frame, from, to, fraction);
        // A limit on the patch that is as tight as τt implies it.
        const bool testsTime = m_allowed.time < m_allowed.local * m_signal.goal.local || m_signal.goal.local == 0;
        if (testsTime && m_allowed.time < INFINITY && !m_signal.irradiance && !timeHolds(frame, from, to, fraction))
            return false;
        const bool hasLimits = std::min({m_allowed.noise, m_allowed.local, m_allowed.texel}) < INFINITY;
        return !(hasLimits || m_signal.irradiance) || limitsHold(frame, from, to, fraction);
    }

private:
    bool timeHolds(size_t frame, size_t from, size_t to, float fraction) const {
        const size_t stride = m_light.values.stride(), planes = m_signal.planes();
        const Yardstick yardstick = m_signal.yardstick(frame);
        return simd::run([&]<int W>() LMC_INLINE_LAMBDA {
            for (size_t i = 0; i < m_light.groups.size(); ++i) {
                const LeafLight::Group& group = m_light.groups[i];
                Floats<W> total = 0.f;
                for (size_t at = group.first; at < group.first + group.count; at += lanes) {
                    Floats<W> light[4], first[4], second[4];
                    loadPlanes(m_light.frame(frame) + at, stride, planes, light);
                    loadPlanes(m_light.frame(from) + at, stride, planes, first);
                    loadPlanes(m_light.frame(to) + at, stride, planes, second);
                    total +=
                        blendingError(light, first, second, fraction, yardstick) * Floats<W>::load(&m_light.counts[at]);
                }
                if (sum(total) > m_timeBudgets[i])
                    return false;
            }
            return true;
        });
    }

    /// For directions, τt too is a bound on the shaded picture.
    bool limitsHold(size_t frame, size_t from, size_t to, float fraction) {
        m_light.compare(frame, m_light.frame(from), m_light.frame(to), fraction, false, m_errors.data());
        double noise = 0;
        for (size_t i = 0; i < m_errors.size(); ++i) {
            const LeafLight::Group& group = m_light.groups[i];
            noise += m_errors[i].noise;
            if (m_errors[i].worst > m_allowed.texel || (m_signal.irradiance && m_errors[i].relative > m_timeBudgets[i]))
                return false;
            if (m_allowance.relative.rows() && group.used &&
                m_errors[i].relative * double(m_allowance.used[group.patch]) >
                    m_allowed.local * m_allowed.local * m_allowance.relative[group.patch][frame] * group.used)
                return false;
        }
        return noise <= m_noiseShare * m_signal.energy(frame);
    }

    /// The ring's chart may lie in another leaf, and change while this one's texels stand still.
    bool ringHolds(size_t frame, size_t from, size_t to, float fraction) const {
        if (m_signal.goal.local == 0)
            return true;
        // It is loosened as the charts are, and by nothing that is tighter than the store.
        const auto slack = float(std::max(std::min(m_allowed.time / m_signal.goal.local, m_allowed.local), 1.0));
        const size_t stride = m_light.values.stride();
        const float *light = m_light.frame(frame), *first = m_light.frame(from), *second = m_light.frame(to);
        for (size_t row = 0; row < m_ring.columns.size(); ++row) {
            float noise = 0, square = 0;
            for (size_t i = m_ring.columns[row]; i < 3 * stride; i += stride) {
                const float blend = first[i] + (second[i] - first[i]) * fraction;
                noise += (blend - light[i]) * (blend - light[i]);
                square += std::max(blend * blend, light[i] * light[i]);
            }
            // Where τt alone decides, it has its meaning here too.
            const bool withinTime = m_allowed.local == INFINITY && noise <= m_allowed.time * m_allowed.time * square;
            if (noise > slack * slack * m_ring.allowed[row][frame] && !withinTime)
                return false;
        }
        return true;
    }

    /// A leaf of nothing but padding is not measured, but mipmaps still need it to follow the day.
    bool paddingHolds(size_t frame, size_t from, size_t to, float fraction) const {
        const float allowed = m_allowed.time < INFINITY ? std::max(0.1f, float(m_allowed.time)) : 0.1f;
        const float *light = m_light.frame(frame), *first = m_light.frame(from), *second = m_light.frame(to);
        float excess = 0;
        for (size_t i = 0; i < 3 * m_light.values.stride(); ++i)
            excess += std::abs(first[i] + (second[i] - first[i]) * fraction - light[i]) - allowed * std::abs(light[i]);
        return excess <= 0;
    }

    const LeafLight& m_light;
    const OuterRing& m_ring;
    const Signal& m_signal;
    const Allowance& m_allowance;
    const Goal::Blending& m_allowed;
    double m_noiseShare;
    bool m_isPadding;
    /// By group.
    std::vector<double> m_timeBudgets;
    std::vector<GroupErrors> m_errors;
};

/// Steps with the same number have the same exact alpha, as have all between them.
std::vector<int> alphaRuns(const Signal& signal, const Rect& rect) {
    std::vector<int> runs;
    std::vector<uint16_t> last;
    for (size_t step = 0; signal.survey.alphaChanges && signal.channels() == 3 && step <= signal.frames(); ++step) {
        std::vector<uint16_t> alpha = exactAlpha(signal, rect, step % signal.frames());
        runs.push_back(step ? runs.back() + (alpha != last) : 0);
        last = std::move(alpha);
    }
    return runs;
}

} // namespace

std::vector<int32_t> chooseFewestKeys(const Timeline& timeline, const BlendTest& holds, std::span<const int> runs) {
    const auto frames = size_t(timeline.frames());
    const auto spans = [&](size_t from, size_t to) {
        const int ends[] = {int(std::min(from, to % frames)), int(std::max(from, to % frames))};
        if ((!runs.empty() && runs[from] != runs[to]) || ends[0] == ends[1])
            return false;
        const auto blends = [&](size_t frame) {
            const Blend blend = timeline.blend(ends, timeline.hours(int(frame)));
            return holds(frame, size_t(ends[blend.from]), size_t(ends[blend.to]), blend.fraction);
        };
        // The middle is the likeliest to fail.
        const size_t middle = (from + to) / 2;
        bool all = blends(middle);
        for (size_t frame = from + 1; all && frame < to; ++frame)
            all = frame == middle || blends(frame);
        return all;
    };
    std::vector<int32_t> keys{0};
    bool oneSuffices = runs.empty() || runs.back() == 0;
    for (size_t frame = 1; oneSuffices && frame < frames; ++frame)
        oneSuffices = holds(frame, 0, 0, 0);
    // In a looping day, the last step is the first frame again.
    const size_t last = frames - !timeline.loops();
    for (size_t from = 0, reach = 1; !oneSuffices && from < last;) {
        size_t good = from + 1, bad = last + 1;
        for (size_t to = std::min(last, from + std::max<size_t>(reach, 2)); good + 1 < bad;) {
            (spans(from, to) ? good : bad) = to;
            to = bad > last ? std::min(last, good + (good - from + 1) / 2) : (good + bad) / 2;
        }
        reach = good - std::exchange(from, good);
        if (from < frames)
            keys.push_back(int32_t(from));
    }
    return keys;
}

std::vector<int32_t> chooseFewestKeys(const LeafLight& light, const OuterRing& ring, const Allowance& allowance) {
    return chooseFewestKeys(light.signal.timeline, LeafBlendTest(light, ring, allowance),
                            alphaRuns(light.signal, light.rect));
}

std::vector<float> worstBlendingErrors(const Original& original, size_t number, const Leaf& leaf,
                                       const Progress& progress) {
    const Layer& layer = original.sequence.layers[number];
    const LayerSurvey& survey = original.surveys[number];
    const Timeline& timeline = original.sequence.timeline;
    std::vector<float> worst(size_t(timeline.frames()));
    for (int y = leaf.rect.y / patchSide * patchSide; y < leaf.rect.bottom(); y += patchSide) {
        for (int x = leaf.rect.x / patchSide * patchSide; x < leaf.rect.right(); x += patchSide) {
            progress.check();
            const Rect patch = Rect{x, y, patchSide, patchSide}.intersected(layer.shape().bounds()),
                       part = patch.intersected(leaf.rect);
            std::vector<float> used(part.area() + lanes);
            for (int i = 0; i < int(part.area()); ++i)
                used[size_t(i)] = survey.used[survey.at(part.x + i % part.width, part.y + i / part.width)];
            const auto own = float(survey.count(survey.used, part)), all = float(survey.count(survey.used, patch));
            for (int frame = 0; frame < timeline.frames() && own > 0; ++frame) {
                const Blend blend = timeline.blend(leaf.keys, timeline.hours(frame));
                const Image texels[] = {layer.part(frame, part), layer.part(leaf.keys[blend.from], part),
                                        layer.part(leaf.keys[blend.to], part)};
                Floats<simd::baseWidth> light[3][4], total = 0.f;
                for (size_t at = 0; at < part.area(); at += lanes) {
                    for (size_t i = 0; i < 3; ++i)
                        rt::loadTexels(rt::Format(layer.format()),
                                       texels[i].at(0, 0) + at * bytesPerTexel(layer.format()), part.area() - at,
                                       light[i]);
                    total += blendingError(light[0], light[1], light[2], blend.fraction,
                                           Yardstick::of(layer.role, survey, survey, frame)) *
                             Floats<simd::baseWidth>::load(&used[at]);
                }
                worst[size_t(frame)] =
                    std::max(worst[size_t(frame)],
                             std::sqrt(sum(total) * all / (own * std::max<float>(all, fewestPatchTexels))));
            }
        }
    }
    return worst;
}

std::vector<uint16_t> exactAlpha(const Signal& signal, const Rect& rect, size_t frame) {
    const paged::Padded grid{rect.width, rect.height};
    const Image texels = signal.layer.part(int(frame), rect);
    const size_t size = bytesPerTexel(texels.format()) / 4;
    std::vector<uint16_t> alpha(grid.size());
    for (int y = 0; y < rect.height; ++y)
        for (int x = 0; x < rect.width; ++x)
            if (const uint8_t* value = texels.at(x, y) + 3 * size;
                signal.channels() == 3 || !signal.survey.lit[signal.survey.at(rect.x + x, rect.y + y)])
                alpha[size_t(grid.at(x, y))] = size == 1 ? *value : uint16_t(value[0] | value[1] << 8);
    return alpha;
}

} // namespace lmc::lightmap
