#include "codec/lightmap/fit/patches.h"

#include "codec/lightmap/play/mix.h"
#include "codec/lightmap/store/leaf_basis.h"
#include "codec/lightmap/store/plane_syntax.h"
#include "codec/metrics/frame_error.h"

#include <numeric>

namespace lmc::lightmap {
namespace {

std::vector<int> everyFrame(const Signal& signal) {
    std::vector<int> frames(signal.frames());
    std::iota(frames.begin(), frames.end(), 0);
    return frames;
}

class Patcher {
public:
    struct Key {
        int frame = 0;
        Bytes texels;
        std::vector<Patch> patches;
    };

    /// Any frame may become a key, so the basis is expanded for all of them.
    Patcher(const Signal& signal, const BasisHead& head, const Rect& rect, const LeafLayout& layout, double bound,
            const BasisLeaf& leaf)
        : m_signal(signal), m_head(head), m_rect(rect), m_format(signal.layer.shape().format), m_bound(float(bound)),
          m_basis(signal.layer.shape(), signal.timeline, head, layout, everyFrame(signal), leaf),
          m_original(4 * rect.area()), m_decoded(m_original), m_mixed(rect.area() * bytesPerTexel(m_format)) {}

    Key makeKey(int frame, const std::vector<Patch>& before) {
        Key key{frame, m_mixed};
        m_basis.decodeKey(size_t(frame), key.texels.data());
        unpack(frame, key.texels);
        const float floor = m_signal.survey.errorFloor(frame);
        auto old = before.begin();
        constexpr size_t run = 64;
        for (size_t start = 0; start < m_rect.area(); start += run) {
            const size_t end = std::min(start + run, m_rect.area());
            const bool flawed =
                compareTexels(&m_original[4 * start], &m_decoded[4 * start], end - start, floor).worstTexel > m_bound;
            for (size_t texel = start; texel < end && (flawed || (old != before.end() && old->texel < end)); ++texel) {
                const Patch* earlier = old != before.end() && old->texel == texel ? &*old++ : nullptr;
                if (flawed || earlier)
                    patchIfNeeded(key, uint32_t(texel), earlier, floor);
            }
        }
        return key;
    }

    /// The worst frame between two keys, if it is too far off.
    std::optional<int> flawBetween(const Key& from, const Key& to) {
        const Timeline& timeline = m_signal.timeline;
        const std::array keys = {std::min(from.frame, to.frame), std::max(from.frame, to.frame)};
        std::optional<int> worstFrame;
        double worst = m_bound;
        for (int frame = (from.frame + 1) % timeline.frames(); frame != to.frame;
             frame = (frame + 1) % timeline.frames()) {
            const float fraction = from.frame == to.frame ? 0 : timeline.blend(keys, timeline.hours(frame)).fraction;
            mixTexels(m_format, from.texels.data(), to.texels.data(), fraction, m_rect.area(), m_mixed.data());
            unpack(frame, m_mixed);
            const double error =
                compareTexels(m_original.data(), m_decoded.data(), m_rect.area(), m_signal.survey.errorFloor(frame))
                    .worstTexel;
            if (error > worst) {
                worst = error;
                worstFrame = frame;
            }
        }
        return worstFrame;
    }

private:
    void unpack(int frame, const Bytes& texels) {
        m_signal.layer.frames[size_t(frame)].unpack(m_rect, m_original.data());
        unpackTexels(m_format, texels.data(), m_rect.area(), m_decoded.data());
    }

    void patchIfNeeded(Key& key, uint32_t texel, const Patch* earlier, float floor) const {
        const float *original = &m_original[4 * size_t(texel)], *decoded = &m_decoded[4 * size_t(texel)];
        const float unpatched = texelError(original, decoded, floor);
        uint8_t* stored = &key.texels[texel * bytesPerTexel(m_format)];
        const auto accept = [&](const std::array<int32_t, 3>& steps, float limit) {
            alignas(4) uint8_t trial[16];
            std::memcpy(trial, stored, bytesPerTexel(m_format));
            m_basis.patchTexel(size_t(key.frame), steps, trial);
            Rgba value;
            unpackTexels(m_format, trial, 1, value.data());
            if (texelError(original, value.data(), floor) > limit)
                return false;
            std::memcpy(stored, trial, bytesPerTexel(m_format));
            key.patches.push_back({texel, steps});
            return true;
        };
        // Keeping a patch costs far less than naming its texel again later.
        if (earlier && accept(earlier->steps, std::min(m_bound, unpatched + 0.3f * m_bound)))
            return;
        const float unit = m_head.patchUnit * m_head.scale(key.frame);
        if (unpatched <= m_bound || unit == 0)
            return;
        // The fewest steps that get well inside the bound; failing that, the nearest.
        for (const float slack : {0.75f * m_bound * std::max({original[0], original[1], original[2], floor}), 0.f}) {
            std::array<int32_t, 3> steps{};
            for (size_t channel = 0; channel < 3; ++channel) {
                const float off = original[channel] - decoded[channel];
                const float count =
                    slack > 0 ? std::ceil((std::abs(off) - slack) / unit) : std::round(std::abs(off) / unit);
                steps[channel] = int32_t(std::copysign(std::clamp<float>(count, 0, maxPatchSteps), off));
            }
            if (accept(steps, slack > 0 ? m_bound : INFINITY))
                return;
        }
    }

    const Signal& m_signal;
    const BasisHead& m_head;
    Rect m_rect;
    PixelFormat m_format;
    float m_bound;
    LeafBasis m_basis;
    std::vector<float> m_original, m_decoded;
    Bytes m_mixed;
};

} // namespace

// The nearest step is at most half a unit off. Rounding to a format that holds the original at most doubles that.
float patchUnitFor(double bound) {
    return float(0.099 * bound);
}

std::vector<int> addPatches(const Signal& signal, const BasisHead& head, const Rect& rect, const LeafLayout& layout,
                            double bound, BasisLeaf& leaf, const Progress& progress) {
    Patcher patcher(signal, head, rect, layout, bound, leaf);
    const Patcher::Key first = patcher.makeKey(leaf.knots[0], {});
    std::vector<std::pair<int, std::vector<Patch>>> keys{{first.frame, first.patches}};
    std::vector<int> pending(leaf.knots.rbegin(), leaf.knots.rend() - 1);
    if (signal.timeline.loops())
        pending.insert(pending.begin(), first.frame);
    else if (leaf.knots.back() + 1 < signal.timeline.frames())
        pending.insert(pending.begin(), signal.timeline.frames() - 1);

    for (Patcher::Key from = first; !pending.empty();) {
        progress.check();
        const bool closesLoop = pending.back() == first.frame;
        Patcher::Key to = closesLoop ? first : patcher.makeKey(pending.back(), from.patches);
        if (const auto flaw = patcher.flawBetween(from, to)) {
            pending.push_back(*flaw);
            continue;
        }
        if (!closesLoop)
            keys.emplace_back(to.frame, to.patches);
        from = std::move(to);
        pending.pop_back();
    }
    std::ranges::sort(keys, {}, [](const auto& key) { return key.first; });
    std::vector<int> frames;
    for (auto& [frame, patches] : keys) {
        frames.push_back(frame);
        leaf.patches.push_back(std::move(patches));
    }
    return frames;
}

float patchBits(const BasisLeaf& leaf) {
    RangeEncoder coder;
    PatchSyntax syntax;
    std::vector<Patch> before;
    for (std::vector<Patch> patches : leaf.patches) {
        syntax.code(coder, leaf.lit.size(), patches, before, true);
        before = std::move(patches);
    }
    constexpr double bitsPerAddedKey = 8;
    return float(coder.bits() + bitsPerAddedKey * double(leaf.patches.size() - leaf.knots.size()));
}

} // namespace lmc::lightmap
