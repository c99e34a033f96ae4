// The ways in which a LeafFit is mended. repair.cpp chooses among them.
#include "codec/lightmap/fit/leaf_fit.h"

namespace lmc::lightmap {

static_assert(patchSide == paged::patchSide, "a touch-up mends the patch that is measured");

void LeafFit::refine(size_t tile, int eighths) {
    m_tiles[tile].refined += eighths;
    m_plan.tiling.tiles[tile].step -= eighths;
    std::vector<float> gains(m_curves.components.size());
    quantise(tile, gains);
    m_changed = true;
}

Pursuit::Texel LeafFit::texelAt(size_t key, uint32_t column, const Rgba& weights) const {
    Pursuit::Texel texel{};
    for (size_t c = 0, planes = m_signal.planes(); c < m_signal.channels(); ++c) {
        texel.original[c] = light().values[size_t(m_plan.keys[key]) * planes + c][column];
        texel.decoded[c] = m_loaded->keys[key * planes + c][column];
        texel.weights[c] = weights[c];
    }
    return texel;
}

Cell LeafFit::fromFirstPatch(uint32_t column) const {
    const Cell cell = light().cells[column];
    return {uint8_t(m_plan.rect.x % patchSide + cell.x), uint8_t(m_plan.rect.y % patchSide + cell.y)};
}

void LeafFit::add(paged::TouchUp touchUp, size_t key, uint32_t column) {
    const int columns = (m_plan.rect.x % patchSide + m_plan.rect.width + patchSide - 1) / patchSide;
    touchUp.key = uint32_t(key);
    touchUp.patch = uint8_t(fromFirstPatch(column).y / patchSide * columns + fromFirstPatch(column).x / patchSide);
    m_touchUps.push_back(touchUp);
    m_changedKeys.insert(key);
}

void LeafFit::touchUp(size_t key, size_t patch, Measure measure, Relief relief, const Allowance& allowance) {
    constexpr int mostAtOnce = 48;
    const auto frame = size_t(m_plan.keys[key]);
    Pursuit pursuit(m_signal.common, int(frame));
    uint32_t any = 0;
    for (const LeafLight::Group& group : light().groups) {
        for (uint32_t column = group.first; group.patch == patch && column < group.first + group.count; ++column) {
            if (light().counts[column] == 0)
                continue;
            any = column;
            Rgba weights = measure == Measure::Noise ? Rgba{1, 1, 1, 0} : light().sensitivity(frame, column);
            if (measure == Measure::Relative && light().isBorder(column))
                for (float& weight : weights)
                    weight *= 1 + allowance.borderWeights[patch][frame];
            const Cell cell = fromFirstPatch(column);
            pursuit.at(cell.x % patchSide, cell.y % patchSide) = texelAt(key, column, weights);
        }
    }
    const float error = pursuit.error(), goal = error - std::max(relief.amount, relief.share * error);
    for (int count = 0; count < mostAtOnce && (count == 0 || pursuit.error() > goal); ++count) {
        const std::optional<paged::TouchUp> found = pursuit.next();
        if (!found)
            return;
        add(*found, key, any);
    }
}

void LeafFit::touchUpTexel(size_t key, uint32_t column) {
    Pursuit pursuit(m_signal.common, m_plan.keys[key]);
    const int x = fromFirstPatch(column).x % patchSide, y = fromFirstPatch(column).y % patchSide;
    pursuit.at(x, y) = texelAt(key, column, light().sensitivity(size_t(m_plan.keys[key]), column));
    if (const std::optional<paged::TouchUp> found = pursuit.nextAt(x, y)) {
        add(*found, key, column);
        ++m_texelTouchUps;
    }
}

void LeafFit::fix(size_t frame, uint32_t column) {
    const Blend blend = m_plan.blendAt(m_signal, frame);
    const Cell cell = light().cells[column];
    for (const size_t key : {blend.from, blend.fraction > 0 ? blend.to : blend.from}) {
        paged::Fix& fix = m_fixes[{key, m_plan.grid.at(cell)}] = {uint32_t(key), cell};
        m_signal.layer.read(m_plan.keys[key], {m_plan.rect.x + cell.x, m_plan.rect.y + cell.y, 1, 1},
                            reinterpret_cast<uint8_t*>(fix.words));
        m_changedKeys.insert(key);
    }
}

double LeafFit::termBits() const {
    double total = 0;
    for (const TileFit& tile : m_tiles)
        total += bits::term * double(tile.terms.size());
    return total;
}

double LeafFit::repairBits() const {
    double total =
        bits::exactTexel * double(m_fixes.size() - m_hotFixes.size()) + bits::touchUp * double(m_texelTouchUps);
    for (const TileFit& tile : m_tiles)
        total += std::min<double>(bits::termPerEighth * float(tile.refined), bits::term) * double(tile.terms.size());
    return total;
}

void LeafFit::relax() {
    m_fixes = m_hotFixes;
    for (TileFit& tile : m_tiles)
        tile.refined = 0;
}

} // namespace lmc::lightmap
