// How a LeafFit is decoded and held against the original.
#include "codec/lightmap/fit/leaf_fit.h"
#include "codec/runtime/paged/render.h"

namespace lmc::lightmap {

/// Of the last evaluation, in the running mean of the errors.
constexpr float distortionKept = 0.6f;

void LeafFit::renderKeys(const std::vector<size_t>& wanted) {
    paged::Leaf leaf = view();
    leaf.fills = leaf.fills.first(m_plan.marks.usedFills);
    const size_t count = leaf.keys.size(), planes = m_signal.planes(), channels = m_signal.channels();
    const std::vector<Cell>& cells = light().cells;
    Matrix& keys = m_loaded->keys;
    if (keys.rows() == 0)
        keys = Matrix(count * planes, cells.size());
    for (size_t first = 0; first < wanted.size(); first += 2) {
        const size_t pair[] = {wanted[first], wanted[std::min(first + 1, wanted.size() - 1)]};
        const float* texels =
            paged::renderLight(m_signal.common, leaf, pair[0], pair[1], threadScratch<paged::RenderScratch>());
        simd::run([&]<int W>() LMC_INLINE_LAMBDA {
            for (size_t at = 0; at < cells.size(); at += lanes) {
                Floats<W> both[lanes];
                LMC_UNROLL for (size_t i = 0; i < lanes; ++i) both[i] =
                    Floats<W>::load(texels + lanes * leaf.grid.at(cells[at + i]));
                transpose(both);
                LMC_UNROLL for (size_t i = 0; i < 2; ++i) {
                    Floats<W> rgba[] = {both[4 * i], both[4 * i + 1], both[4 * i + 2], both[4 * i + 3]};
                    roundTo(m_signal.common.format, rgba);
                    for (size_t c = 0; c < channels; ++c)
                        rgba[c].store(keys[pair[i] * planes + c] + at);
                }
            }
        });
    }
    const auto original = [&](size_t key, size_t plane) {
        return light().values.row(size_t(leaf.keys[key]) * planes + plane);
    };
    for (size_t i = 0; i < wanted.size() && planes > channels; ++i)
        std::ranges::copy(original(wanted[i], 3), keys[wanted[i] * planes + 3]);
    for (const paged::Fix& fix : leaf.fixes)
        for (size_t plane = 0, column = light().columnOf(fix.cell); plane < planes; ++plane)
            keys[fix.key * planes + plane][column] = original(fix.key, plane)[column];
}

void LeafFit::compare(size_t frame, GroupErrors* errors, LeafLight::Detail* detail) const {
    const Blend blend = m_plan.blendAt(m_signal, frame);
    const Matrix& keys = m_loaded->keys;
    light().compare(frame, keys[blend.from * m_signal.planes()], keys[blend.to * m_signal.planes()], blend.fraction,
                    true, errors, detail);
}

void LeafFit::evaluate(const Allowance& allowance) {
    const bool whole = std::exchange(m_changed, false);
    std::set<size_t> changed = std::exchange(m_changedKeys, {});
    for (size_t key = 0; whole && key < m_plan.keys.size(); ++key)
        changed.insert(key);
    if (changed.empty() || m_tiles.empty())
        return;
    renderKeys({changed.begin(), changed.end()});
    const std::vector<LeafLight::Group>& groups = light().groups;
    m_errors.resize(m_signal.frames() * groups.size());
    for (size_t frame = 0; frame < m_signal.frames(); ++frame) {
        if (const Blend blend = m_plan.blendAt(m_signal, frame);
            !changed.contains(blend.from) && !changed.contains(blend.to))
            continue;
        GroupErrors* own = &m_errors[frame * groups.size()];
        compare(frame, own, nullptr);
        for (size_t i = 0; i < groups.size() && allowance.borderWeights.rows(); ++i)
            own[i].relative += own[i].border * allowance.borderWeights[groups[i].patch][frame];
    }
    if (whole)
        noteDistortion();
}

/// A running mean, or the steps and key weights that follow from it would swing from fit to fit.
void LeafFit::noteDistortion() {
    const float kept = m_distortion.rows() ? distortionKept : 0;
    const Matrix before = std::exchange(m_distortion, Matrix(m_tiles.size(), m_signal.frames()));
    if (kept > 0)
        addScaled(m_distortion[0], kept, before[0], before.rows() * before.stride());
    const std::vector<LeafLight::Group>& groups = light().groups;
    for (size_t frame = 0; frame < m_signal.frames(); ++frame) {
        const float scale = m_signal.common.frames[frame].scale;
        for (size_t i = 0; i < groups.size() && scale > 0; ++i)
            m_distortion[groups[i].tile][frame] += (1 - kept) * errors(frame)[i].stored / (scale * scale) *
                                                   float(groups[i].used) / gains().noise[i][frame];
    }
}

LeafLight::Detail LeafFit::detail(size_t frame) const {
    LeafLight::Detail result;
    std::vector<GroupErrors> errors(light().groups.size());
    compare(frame, errors.data(), &result);
    return result;
}

} // namespace lmc::lightmap
