#include "codec/lightmap/keys/fewest_keys.h"

#include "codec/lightmap/tune/knobs.h"

namespace lmc::lightmap {
namespace {

class KeySearch {
public:
    KeySearch(const LeafLight& light, const Allowance& allowance)
        : m_light(light), m_signal(light.signal), m_allowance(allowance), m_frames(m_signal.frames()),
          m_errors(light.groups.size()), m_alphaRuns(m_frames + 1) {
        double used = 0;
        for (const LeafLight::Group& group : light.groups)
            used += group.used;
        m_isPadding = used == 0;
        const double share = errorShare(light.rect, m_signal.goal.regions);
        m_noiseShare =
            m_signal.goal.keyNoise * share * share * used / double(std::max<size_t>(m_signal.survey.usedCount, 1));
        std::vector<uint16_t> last;
        for (size_t step = 0; m_signal.survey.alphaChanges && m_signal.channels() == 3 && step <= m_frames; ++step) {
            const std::vector<uint16_t> alpha = exactAlpha(m_signal, light.rect, step % m_frames);
            m_alphaRuns[step] = step ? m_alphaRuns[step - 1] + (alpha != last) : 0;
            last = alpha;
        }
    }

    std::vector<int32_t> run() {
        std::vector<int32_t> keys{0};
        bool oneSuffices = m_alphaRuns.back() == 0;
        for (size_t frame = 1; oneSuffices && frame < m_frames; ++frame)
            oneSuffices = holds(frame, 0, 0, 0);
        // In a looping day, the last step is the first frame again.
        const size_t last = m_frames - !m_signal.timeline.loops();
        for (size_t from = 0, reach = 1; !oneSuffices && from < last;) {
            size_t good = from + 1, bad = last + 1;
            for (size_t to = std::min(last, from + std::max<size_t>(reach, 2)); good + 1 < bad;) {
                (spans(from, to) ? good : bad) = to;
                to = bad > last ? std::min(last, good + (good - from + 1) / 2) : (good + bad) / 2;
            }
            reach = good - std::exchange(from, good);
            if (from < m_frames)
                keys.push_back(int32_t(from));
        }
        return keys;
    }

private:
    bool spans(size_t from, size_t to) {
        const int ends[] = {int(std::min(from, to % m_frames)), int(std::max(from, to % m_frames))};
        if (m_alphaRuns[from] != m_alphaRuns[to] || ends[0] == ends[1])
            return false;
        const auto blends = [&](size_t frame) {
            const Blend blend = m_signal.timeline.blend(ends, m_signal.timeline.hours(int(frame)));
            return holds(frame, size_t(ends[blend.from]), size_t(ends[blend.to]), blend.fraction);
        };
        // The middle is the likeliest to fail.
        const size_t middle = (from + to) / 2;
        bool all = blends(middle);
        for (size_t frame = from + 1; all && frame < to; ++frame)
            all = frame == middle || blends(frame);
        return all;
    }

    bool holds(size_t frame, size_t from, size_t to, float fraction) {
        const auto isBlack = [&](size_t number) { return m_signal.common.frames[number].scale == 0; };
        if (isBlack(frame))
            return isBlack(from) && isBlack(to);
        if (m_isPadding)
            return paddingHolds(frame, from, to, fraction);
        m_light.compare(frame, m_light.frame(from), m_light.frame(to), fraction, false, m_errors.data());
        const double texel = m_signal.goal.texel;
        double noise = 0;
        for (size_t i = 0; i < m_errors.size(); ++i) {
            const LeafLight::Group& group = m_light.groups[i];
            noise += m_errors[i].noise;
            if ((texel > 0 && m_errors[i].worst > texel * std::sqrt(keyShare)) ||
                (m_allowance.relative.rows() && m_errors[i].relative * double(m_allowance.used[group.patch]) >
                                                    keyShare * m_allowance.relative[group.patch][frame] * group.used))
                return false;
        }
        return noise <= m_noiseShare * m_signal.energy(frame);
    }

    /// A leaf of nothing but padding is not measured, but mipmaps still need it to follow the day.
    bool paddingHolds(size_t frame, size_t from, size_t to, float fraction) const {
        constexpr float allowed = 0.1f;
        const float *light = m_light.frame(frame), *first = m_light.frame(from), *second = m_light.frame(to);
        float excess = 0;
        for (size_t i = 0; i < 3 * m_light.values.stride(); ++i)
            excess += std::abs(first[i] + (second[i] - first[i]) * fraction - light[i]) - allowed * std::abs(light[i]);
        return excess <= 0;
    }

    const LeafLight& m_light;
    const Signal& m_signal;
    const Allowance& m_allowance;
    size_t m_frames;
    double m_noiseShare;
    bool m_isPadding;
    std::vector<GroupErrors> m_errors;
    /// Steps with the same number have the same exact alpha, as have all between them.
    std::vector<int> m_alphaRuns;
};

} // namespace

std::vector<int32_t> chooseFewestKeys(const LeafLight& light, const Allowance& allowance) {
    return KeySearch(light, allowance).run();
}

std::vector<double> blendingNoise(const LeafLight& light, std::span<const int32_t> keys) {
    const Timeline& timeline = light.signal.timeline;
    std::vector<double> noise(light.signal.frames());
    std::vector<GroupErrors> errors(light.groups.size());
    for (size_t frame = 0; frame < noise.size(); ++frame) {
        const Blend blend = timeline.blend(keys, timeline.hours(int(frame)));
        light.compare(frame, light.frame(size_t(keys[blend.from])), light.frame(size_t(keys[blend.to])), blend.fraction,
                      false, errors.data());
        for (const GroupErrors& group : errors)
            noise[frame] += group.noise;
    }
    return noise;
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
