#include "codec/lightmap/keys/optimal_keys.h"

#include <numeric>

namespace lmc::lightmap {
namespace {

/// Limits the search to a band, so that its cost is linear in the number of frames.
constexpr size_t longestSpan = 96;
/// Noise can make a span fail where a longer one passes, but not for long.
constexpr int failuresBeforeGivingUp = 4;

/// The day from some start, as steps 0 to last(). In a looping day the last step is the start again.
class KeyPath {
public:
    KeyPath(const Signal& signal, const Matrix& coordinates, const Bytes& breaks, double tolerance)
        : m_signal(signal), m_light(signal.frames(), signal.channels() * coordinates.stride()), m_breaks(breaks),
          m_tolerance(float(tolerance)) {
        for (size_t frame = 0; frame < signal.frames(); ++frame)
            addScaled(m_light[frame], signal.gain(frame), coordinates[frame * signal.channels()], m_light.stride());
        if (signal.timeline.loops())
            m_start = sharpestFrame();
        for (size_t step = 0; step <= last(); ++step) {
            m_hours.push_back(signal.timeline.hours(int(frameAt(step))) +
                              (m_start + step >= signal.frames() ? hoursPerDay : 0));
            m_weights.push_back(1 / (signal.gain(frameAt(step)) * signal.gain(frameAt(step))));
        }
        m_distances.resize(m_hours.size() * longestSpan, -1);
    }

    bool oneKeySuffices() const {
        for (size_t step = 1; step <= last(); ++step)
            if (m_breaks[frameAt(step - 1)] || between(m_start, frameAt(step)) * m_weights[step] > m_tolerance)
                return false;
        return true;
    }

    std::vector<int> shortest(KeyTies ties) {
        struct Way {
            int keys = INT32_MAX;
            float error = 0;
            size_t from = 0;
        };
        std::vector<Way> ways(last() + 1);
        ways[0].keys = 1;
        for (size_t from = 0; from < last(); ++from) {
            int failures = 0;
            for (size_t to = from + 1; to <= std::min(last(), from + longestSpan) && failures < failuresBeforeGivingUp;
                 ++to) {
                if (to > from + 1 && (m_breaks[frameAt(to - 1)] || m_breaks[frameAt(from)]))
                    break;
                if (ways[from].keys + 1 > ways[to].keys ||
                    (ties == KeyTies::FirstFound && ways[from].keys + 1 == ways[to].keys))
                    continue;
                const std::optional<float> error = spanError(from, to);
                failures = error ? 0 : failures + 1;
                if (error && std::pair(ways[from].keys + 1, ways[from].error + *error) <
                                 std::pair(ways[to].keys, ways[to].error))
                    ways[to] = {ways[from].keys + 1, ways[from].error + *error, from};
            }
        }
        std::vector<int> keys{int(m_start)};
        for (size_t step = m_signal.timeline.loops() ? ways[last()].from : last(); step > 0; step = ways[step].from)
            keys.push_back(int(frameAt(step)));
        std::ranges::sort(keys);
        return keys;
    }

    int start() const { return int(m_start); }

private:
    size_t last() const { return m_signal.frames() - !m_signal.timeline.loops(); }
    size_t frameAt(size_t step) const {
        return m_start + step - (m_start + step >= m_signal.frames() ? m_signal.frames() : 0);
    }
    float between(size_t a, size_t b) const { return squaredDistance(m_light[a], m_light[b], m_light.stride()); }

    /// A loop has no natural start. The frame that lies furthest off its neighbours' line is a key in any case.
    size_t sharpestFrame() const {
        const size_t frames = m_signal.frames();
        std::vector<float> bends(frames);
        for (size_t frame = 0; frame < frames; ++frame) {
            const size_t before = (frame + frames - 1) % frames, after = (frame + 1) % frames;
            const float bend = 2 * between(before, frame) + 2 * between(frame, after) - between(before, after);
            bends[frame] = m_breaks[frame] ? INFINITY : bend / (m_signal.gain(frame) * m_signal.gain(frame));
        }
        return size_t(std::ranges::max_element(bends) - bends.begin());
    }

    float distance(size_t from, size_t to) {
        float& known = m_distances[from * longestSpan + to - from - 1];
        return known < 0 ? known = between(frameAt(from), frameAt(to)) : known;
    }

    /// Stewart's theorem gives a frame's distance from the line out of three distances between frames.
    std::optional<float> spanError(size_t from, size_t to) {
        float total = 0;
        for (size_t step = from + 1; step < to; ++step) {
            const auto share = float((m_hours[step] - m_hours[from]) / (m_hours[to] - m_hours[from]));
            const float error = m_weights[step] * ((1 - share) * distance(from, step) + share * distance(step, to) -
                                                   share * (1 - share) * distance(from, to));
            if (error > m_tolerance)
                return std::nullopt;
            total += error;
        }
        return total;
    }

    const Signal& m_signal;
    Matrix m_light;
    const Bytes& m_breaks;
    float m_tolerance;
    size_t m_start = 0;
    std::vector<double> m_hours;
    std::vector<float> m_weights, m_distances;
};

/// The weights of a frame's two keys, when all rows are at even brightness.
struct KeyShares {
    size_t from, to;
    float early, late;

    KeyShares(const Signal& signal, std::span<const int> keys, size_t frame) {
        const Blend blend = signal.timeline.blend(keys, signal.timeline.hours(int(frame)));
        from = blend.from;
        to = blend.to;
        early = (1 - blend.fraction) * signal.head.scale(keys[from]) / signal.gain(frame);
        late = blend.fraction * signal.head.scale(keys[to]) / signal.gain(frame);
    }
};

} // namespace

std::vector<int> chooseOptimalKeys(const Signal& signal, const Matrix& coordinates, const Bytes& breaks,
                                   double tolerance, KeyTies ties) {
    KeyPath path(signal, coordinates, breaks, tolerance);
    return path.oneKeySuffices() ? std::vector{path.start()} : path.shortest(ties);
}

Matrix interpolateKeys(const Signal& signal, std::span<const int> keys, const Matrix& values) {
    const size_t channels = signal.channels(), length = channels * values.stride();
    Matrix result(signal.frames() * channels, values.columns());
    for (size_t frame = 0; frame < signal.frames(); ++frame) {
        const KeyShares shares(signal, keys, frame);
        addScaled(result[frame * channels], shares.early, values[shares.from * channels], length);
        addScaled(result[frame * channels], shares.late, values[shares.to * channels], length);
    }
    return result;
}

Matrix fitKeyValues(const Signal& signal, std::span<const int> keys, const Matrix& coordinates) {
    const size_t channels = signal.channels(), length = channels * coordinates.stride(), count = keys.size();
    Matrix values(count * channels, coordinates.columns()), targets = values;
    // The normal equations tie each key only to its two neighbours.
    std::vector<float> own(count), withNext(count);
    for (size_t frame = 0; frame < signal.frames(); ++frame) {
        const KeyShares shares(signal, keys, frame);
        own[shares.from] += shares.early * shares.early;
        own[shares.to] += shares.late * shares.late;
        withNext[shares.from] += shares.early * shares.late;
        addScaled(targets[shares.from * channels], shares.early, coordinates[frame * channels], length);
        addScaled(targets[shares.to * channels], shares.late, coordinates[frame * channels], length);
    }
    for (size_t key = 0; key < count; ++key)
        std::copy_n(coordinates[size_t(keys[key]) * channels], length, values[key * channels]);
    // Gauss-Seidel, from the frames themselves: they are already close.
    for (int sweep = 0; sweep < 6 && count < signal.frames(); ++sweep) {
        for (size_t key = 0; key < count; ++key) {
            const size_t before = (key + count - 1) % count, after = (key + 1) % count;
            if (own[key] == 0)
                continue;
            float* value = values[key * channels];
            std::fill_n(value, length, 0.f);
            addScaled(value, 1 / own[key], targets[key * channels], length);
            addScaled(value, -withNext[before] / own[key], values[before * channels], length);
            addScaled(value, -withNext[key] / own[key], values[after * channels], length);
        }
    }
    return values;
}

} // namespace lmc::lightmap
