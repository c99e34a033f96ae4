// How a leaf's lit mask, exact alpha and patches are coded. Each function serves RangeEncoder and RangeDecoder.
#pragma once

#include "codec/entropy/integer_model.h"
#include "codec/lightmap/store/basis_data.h"

namespace lmc::lightmap {

class MaskSyntax {
public:
    template <class Coder>
    void code(Coder& coder, int width, Bytes& lit) {
        if (coder.code(m_uniform, Coder::writes && std::ranges::count(lit, lit[0]) == std::ssize(lit))) {
            std::ranges::fill(lit, coder.code(m_full, lit[0]));
            return;
        }
        for (int y = 0, height = int(lit.size()) / width; y < height; ++y) {
            uint8_t* row = &lit[size_t(y) * size_t(width)];
            if (y && coder.code(m_repeats, Coder::writes && std::equal(row, row + width, row - width))) {
                std::copy_n(row - width, width, row);
                continue;
            }
            for (int x = 0; x < width; ++x) {
                const auto at = [&](int dx, int dy) {
                    return x + dx >= 0 && x + dx < width && y + dy >= 0 ? row[dy * width + x + dx] : 0;
                };
                row[x] = coder.code(
                    m_texels[at(-1, 0) | at(0, -1) << 1 | at(-1, -1) << 2 | at(1, -1) << 3 | at(-2, 0) << 4], row[x]);
            }
        }
    }

private:
    BitModel m_uniform, m_full, m_repeats, m_texels[32];
};

class AlphaSyntax {
public:
    /// `earlier` is the leaf's plane before this one, or null.
    template <class Coder>
    void code(Coder& coder, int width, const Bytes& lit, std::vector<uint16_t>& values, const uint16_t* earlier) {
        const auto follows = [&] {
            return std::ranges::equal(values, lit, {}, {}, [&](uint8_t isLit) { return m_usual[isLit]; });
        };
        if (coder.code(m_followsMask, Coder::writes && follows())) {
            std::ranges::transform(lit, values.begin(), [&](uint8_t isLit) { return m_usual[isLit]; });
            return;
        }
        for (size_t i = 0, stride = size_t(width); i < values.size(); ++i) {
            const size_t x = i % stride;
            const bool top = i < stride, sameSort = x && lit[i - 1] == lit[i];
            const uint16_t left = sameSort ? values[i - 1] : !x && !top ? values[i - stride] : m_usual[lit[i]];
            const auto differs = [&](size_t back, bool exists) { return exists && values[i - back] != left; };
            const int context = differs(stride, !top) | differs(stride + 1, !top && x) << 1 |
                                differs(stride - 1, !top && x + 1 < stride) << 2 | differs(2, x > 1) << 3 |
                                differs(2 * stride, i >= 2 * stride) << 4 | (earlier && earlier[i] != left) << 5 |
                                sameSort << 6;
            if (coder.code(m_isLeft[context], values[i] == left)) {
                values[i] = left;
            } else {
                const uint16_t other = earlier && earlier[i] != left ? earlier[i]
                                       : context & 1                 ? values[i - stride]
                                                                     : m_left;
                values[i] = coder.code(m_isOther, values[i] == other)
                                ? other
                                : uint16_t(left + m_changes.codeSigned(coder, int16_t(values[i] - left)));
                m_left = left;
            }
            m_usual[lit[i]] = values[i];
        }
    }

private:
    /// The last value of an unlit and of a lit texel, and the value that was last departed from.
    uint16_t m_usual[2] = {}, m_left = 0;
    BitModel m_followsMask, m_isLeft[128], m_isOther;
    IntegerModel m_changes;
};

/// A flaw lasts for a while, so each key's patches are told as changes to those of the key before.
class PatchSyntax {
public:
    template <class Coder>
    void code(Coder& coder, size_t texels, std::vector<Patch>& patches, const std::vector<Patch>& before, bool isKnot) {
        const auto find = [](const std::vector<Patch>& list, uint32_t texel) {
            const auto found = std::ranges::lower_bound(list, texel, {}, &Patch::texel);
            return found != list.end() && found->texel == texel ? &*found : nullptr;
        };
        std::vector<Patch> result, fresh;
        bool dropped = false;
        for (const Patch& old : before) {
            const Patch* wanted = find(patches, old.texel);
            if ((dropped = coder.code(m_drops[dropped], !wanted)))
                continue;
            Patch& patch = result.emplace_back(old);
            if (coder.code(m_changes, wanted && wanted->steps != old.steps))
                codeSteps(coder, patch, wanted ? *wanted : old, m_steps[0]);
        }
        std::ranges::copy_if(patches, std::back_inserter(fresh),
                             [&](const Patch& patch) { return !find(before, patch.texel); });
        fresh.resize(size_t(m_counts[isKnot ? magnitudeLevel(m_lastCount, 7) : 7].codeUpTo(
            coder, int(fresh.size()), int64_t(texels - before.size()))));
        m_lastCount = uint32_t(fresh.size());
        for (size_t i = 0, next = 0; i < fresh.size(); ++i) {
            const auto expected = size_t(std::bit_width((texels - next) / (fresh.size() - i)));
            next += size_t(m_gaps[i > 0][std::min<size_t>(expected, 15)].codeUpTo(coder, int(fresh[i].texel - next),
                                                                                  int64_t(texels - next) - 1));
            requireIntact(!find(before, uint32_t(next)));
            codeSteps(coder, result.emplace_back(Patch{uint32_t(next++)}), fresh[i], m_steps[1]);
        }
        std::ranges::sort(result, {}, &Patch::texel);
        patches = std::move(result);
    }

private:
    /// Each channel under the sign of the one before it.
    template <class Coder>
    static void codeSteps(Coder& coder, Patch& patch, const Patch& wanted, IntegerModel (&models)[3][3]) {
        int change = 0;
        for (size_t channel = 0; channel < 3; ++channel) {
            change = models[channel][(change > 0) + 2 * (change < 0)].codeSigned(coder, wanted.steps[channel] -
                                                                                            patch.steps[channel]);
            patch.steps[channel] += change;
            requireIntact(std::abs(patch.steps[channel]) <= maxPatchSteps);
        }
    }

    BitModel m_drops[2], m_changes;
    IntegerModel m_counts[8], m_gaps[2][16], m_steps[2][3][3];
    uint32_t m_lastCount = 0;
};

} // namespace lmc::lightmap
