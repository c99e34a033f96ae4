#include "codec/lightmap/keys/change_keys.h"

#include "codec/core/matrix.h"

#include <cfloat>
#include <cmath>
#include <unordered_map>

namespace lmc::lightmap {
namespace {

constexpr int startReach = 30;

/// Alpha counts towards the sum, so that its changes get keys too.
float rmsDifference(const std::vector<float>& a, const std::vector<float>& b) {
    return std::sqrt(squaredDistance(a.data(), b.data(), a.size()) / (0.75f * float(a.size())));
}

class KeyWalk {
public:
    KeyWalk(const Layer& layer, const Rect& rect, const LeafChanges& changes, Heuristic heuristic, double tauT)
        : m_layer(layer), m_rect(rect), m_changes(changes), m_heuristic(heuristic), m_tauT(tauT),
          m_frames(layer.frameCount()) {}

    struct Result {
        std::vector<int> keys;
        /// The sum of the squares of each interval's change.
        double unevenness = 0;
    };

    Result from(int start, int steps) {
        Result result{{start}};
        double sum = 0;
        for (int step = 0, key = 0; step < steps; ++step) {
            double change = changeAfter(start, key, step);
            // The step back: the frame before the one that passes τt becomes the key.
            if (sum + change > m_tauT && step != key) {
                key = step;
                result.keys.push_back((start + step) % m_frames);
                result.unevenness += sum * sum;
                sum = 0;
                change = changeAfter(start, key, step);
            }
            sum += change;
            if (step + 1 == steps)
                result.unevenness += sum * sum;
        }
        return result;
    }

private:
    double changeAfter(int start, int key, int step) {
        const auto frame = size_t((start + step) % m_frames);
        if (m_heuristic == Heuristic::SecondOrder)
            return step == key ? 0 : m_changes.curvature[frame];
        if (m_heuristic == Heuristic::NextFrame || step == key)
            return m_changes.toNext[frame];
        const double change = distance((start + key) % m_frames, (start + step + 1) % m_frames);
        return m_heuristic == Heuristic::FromKey ? change : change / (step + 1 - key);
    }

    /// Walks from different starts soon meet, so most distances are asked for again.
    float distance(int key, int frame) {
        const auto [entry, isNew] = m_distances.try_emplace(int64_t(key) * m_frames + frame);
        if (isNew) {
            m_key.resize(4 * m_rect.area());
            m_frame.resize(m_key.size());
            if (std::exchange(m_unpackedKey, key) != key)
                m_layer.unpack(key, m_rect, m_key.data());
            m_layer.unpack(frame, m_rect, m_frame.data());
            entry->second = rmsDifference(m_key, m_frame);
        }
        return entry->second;
    }

    const Layer& m_layer;
    Rect m_rect;
    const LeafChanges& m_changes;
    Heuristic m_heuristic;
    double m_tauT;
    int m_frames, m_unpackedKey = -1;
    std::unordered_map<int64_t, float> m_distances;
    std::vector<float> m_key, m_frame;
};

} // namespace

LeafChanges measureChanges(const Layer& layer, const Timeline& timeline, const Rect& rect, Heuristic heuristic,
                           const Progress& progress) {
    const auto frames = size_t(layer.frameCount());
    std::vector<float> before(4 * rect.area()), now(before), after(before);
    layer.unpack(int(frames) - 1, rect, before.data());
    layer.unpack(0, rect, now.data());
    LeafChanges changes;
    for (size_t frame = 0; frame < frames; ++frame) {
        progress.check();
        const size_t next = (frame + 1) % frames;
        layer.unpack(int(next), rect, after.data());
        const float change = rmsDifference(now, after);
        changes.toNext.push_back(change > 0 || layer.part(int(frame), rect) == layer.part(int(next), rect) ? change
                                                                                                           : FLT_MIN);
        if (heuristic == Heuristic::SecondOrder) {
            const auto gap = [&](size_t from, size_t to) {
                return std::fmod(timeline.hours(int(to)) - timeline.hours(int(from)) + hoursPerDay, hoursPerDay);
            };
            const double early = gap((frame + frames - 1) % frames, frame), late = gap(frame, next);
            const auto share = float(early > 0 ? early / (early + late) : 0);
            for (size_t i = 0; i < before.size(); ++i)
                before[i] += (after[i] - before[i]) * share;
            changes.curvature.push_back(2 * rmsDifference(before, now));
        }
        std::swap(before, now);
        std::swap(now, after);
    }
    return changes;
}

std::vector<int> chooseKeysByChange(const Layer& layer, const Timeline& timeline, const Rect& rect,
                                    const LeafChanges& changes, Heuristic heuristic, double tauT,
                                    const Progress& progress) {
    const int frames = timeline.frames();
    KeyWalk walk(layer, rect, changes, tauT > 0 ? heuristic : Heuristic::NextFrame, tauT);
    if (!timeline.loops()) {
        KeyWalk::Result result = walk.from(0, frames - 1);
        if (result.unevenness > 0 || result.keys.size() > 1 || (frames > 1 && changes.toNext.back() > 0))
            result.keys.push_back(frames - 1);
        return result.keys;
    }
    KeyWalk::Result best = walk.from(0, frames);
    for (int start = -startReach; start < std::min(startReach, frames - startReach); ++start) {
        progress.check();
        KeyWalk::Result result = walk.from((start % frames + frames) % frames, frames);
        if (std::pair(result.keys.size(), result.unevenness) < std::pair(best.keys.size(), best.unevenness))
            best = std::move(result);
    }
    std::ranges::sort(best.keys);
    return best.keys;
}

} // namespace lmc::lightmap
