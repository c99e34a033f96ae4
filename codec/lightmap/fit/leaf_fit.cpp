#include "codec/lightmap/fit/leaf_fit.h"

#include "codec/lightmap/fit/quantise.h"

#include <numeric>

namespace lmc::lightmap {
namespace {

/// A component is tried if its image may save this many bits, and kept if it does save more than its curve takes, whose
/// estimate leaves out the zeros.
constexpr float leastGain = 30, curveBitsFactor = 1.3f;
/// Turning components towards sparser ones does not bring a weaker one up to `leastGain`.
constexpr float leastGainBeforeTurning = 15;
/// The curves are found from a leaf's strongest coefficients alone. The others round to zero whatever the curves are.
constexpr size_t fewestStrongRows = 1024;
constexpr double strongShare = 0.15;

/// The rows that take a vector to its least-squares mix of `curves`. A curve that adds nothing new gets a zero row.
Matrix dualOf(const Matrix& curves) {
    const size_t rank = curves.rows(), length = curves.stride();
    // curves = lower · dual, with orthonormal rows in `dual`; then the transpose of `lower` is undone.
    Matrix dual = curves, lower(rank, rank);
    for (size_t k = 0; k < rank; ++k) {
        for (size_t j = 0; j < k; ++j)
            addScaled(dual[k], -(lower[k][j] = dot(dual[k], dual[j], length)), dual[j], length);
        const float norm = std::sqrt(dot(dual[k], dual[k], length));
        lower[k][k] = norm > 0.25f ? 1 / norm : 0;
        for (float& value : dual.row(k))
            value *= lower[k][k];
    }
    for (size_t k = rank; k-- > 0;) {
        for (size_t j = k + 1; j < rank; ++j)
            addScaled(dual[k], -lower[j][k], dual[j], length);
        for (float& value : dual.row(k))
            value *= lower[k][k];
    }
    return dual;
}

Matrix rowsOf(const Matrix& matrix, const std::vector<size_t>& rows) {
    Matrix result(rows.size(), matrix.columns());
    for (size_t i = 0; i < rows.size(); ++i)
        std::ranges::copy(matrix.row(rows[i]), result[i]);
    return result;
}

} // namespace

void LeafFit::load() {
    if (m_loaded)
        return;
    LeafLight light(m_signal, m_plan.rect, m_plan.members(m_signal));
    if (m_signal.goal.followsBlend)
        light.blendBetween(m_plan.keys);
    LeafLight::Gains gains = light.gains();
    Matrix coefficients = m_plan.tiling.transform({light.companded(m_plan.keys), light.columns.data(), light.grid});
    m_loaded = std::make_unique<Loaded>(Loaded{std::move(light), std::move(gains), std::move(coefficients)});
    const auto kept = std::exchange(m_fixes, {});
    for (const int32_t key : m_plan.keys)
        for (const uint32_t column : m_loaded->light.hotColumns(size_t(key)))
            fix(size_t(key), column);
    m_hotFixes = m_fixes;
    m_fixes.insert(kept.begin(), kept.end());
    for (size_t key = 0; key < m_plan.keys.size(); ++key)
        m_changedKeys.insert(key);
}

/// The wanted weights differ by tile and frame, but a leaf can only weigh each tile by its step and each key by its
/// weight. This finds the product of those two that serves best where the errors are, sets the steps, and returns the
/// key weights.
std::vector<float> LeafFit::separate(const ErrorWeights& weights) {
    const size_t frames = m_signal.frames(), tiles = m_tiles.size();
    // So that a frame or a tile that nothing asks for still looks like its light.
    constexpr float leastWeight = 1e-6f, leastShare = 0.04f;
    Matrix wanted(tiles, frames), error(tiles, frames);
    for (size_t number = 0; number < light().groups.size(); ++number) {
        const LeafLight::Group& group = light().groups[number];
        const Cell cell = light().cells[group.first];
        const auto share =
            float(m_signal.goal.importance.errorShare({m_plan.rect.x + cell.x, m_plan.rect.y + cell.y, 1, 1}));
        const float perCell = 1 / float(m_plan.tiling.tiles[group.tile].cells);
        for (size_t frame = 0; frame < frames; ++frame) {
            const float relative =
                weights.relative.rows() ? weights.relative[group.patch][frame] * gains().relative[number][frame] : 0;
            wanted[group.tile][frame] +=
                perCell * (weights.noise[frame] * gains().noise[number][frame] / (share * share) + relative);
        }
    }
    // A tile of nothing but padding gets a few times the error that the goal allows.
    std::vector<float> padding(tiles, 0.1f / float(std::max<size_t>(frames, 16)));
    for (const LeafLight::Group& group : light().groups)
        padding[group.tile] = group.used ? 0 : padding[group.tile];
    for (size_t tile = 0; tile < tiles; ++tile)
        if (padding[tile] > 0)
            std::ranges::fill(wanted.row(tile), padding[tile]);
    for (size_t tile = 0; tile < tiles; ++tile)
        for (size_t frame = 0; frame < frames; ++frame)
            error[tile][frame] =
                m_distortion.rows() ? m_distortion[tile][frame] + 1e-3f : float(m_plan.tiling.tiles[tile].cells);

    std::vector<float> ofTile(tiles), ofFrame(frames, 1), demand(frames), supply(frames);
    const auto weighTiles = [&] {
        for (size_t tile = 0; tile < tiles; ++tile)
            ofTile[tile] = std::max(dot(wanted[tile], error[tile], frames) / dot(ofFrame.data(), error[tile], frames),
                                    leastWeight);
    };
    for (int round = 0; round < 2; ++round) {
        weighTiles();
        std::ranges::fill(demand, 0.f);
        std::ranges::fill(supply, 0.f);
        for (size_t tile = 0; tile < tiles; ++tile) {
            addScaled(supply.data(), ofTile[tile], error[tile], frames);
            for (size_t frame = 0; frame < frames; ++frame)
                demand[frame] += wanted[tile][frame] * error[tile][frame];
        }
        std::ranges::transform(demand, supply, ofFrame.begin(), std::divides());
        const float mean = std::accumulate(ofFrame.begin(), ofFrame.end(), 1e-30f) / float(frames);
        for (float& weight : ofFrame)
            weight = std::max(weight / mean, leastShare);
    }
    weighTiles();

    for (size_t tile = 0; tile < tiles; ++tile) {
        paged::Tile& each = m_plan.tiling.tiles[tile];
        const int step = int(std::lround(-4 * std::log2(ofTile[tile]))) - m_tiles[tile].refined;
        each.step = std::clamp(step, -paged::maxEighthOctaves / 8, paged::maxEighthOctaves / 8);
    }
    std::vector<float> keyWeights(m_plan.keys.size());
    for (size_t frame = 0; frame < frames; ++frame) {
        const Blend blend = m_plan.blendAt(m_signal, frame);
        keyWeights[blend.from] += (1 - blend.fraction) * ofFrame[frame];
        keyWeights[blend.to] += blend.fraction * ofFrame[frame];
    }
    return keyWeights;
}

void LeafFit::fit(const ErrorWeights& weights) {
    m_weights.resize(m_plan.keys.size());
    if (!m_tiles.empty()) {
        m_keyWeights = separate(weights);
        refit();
    }
}

void LeafFit::refit() {
    m_changed = true;
    m_touchUps.clear();
    m_texelTouchUps = 0;
    for (size_t tile = 0; tile < m_tiles.size(); ++tile)
        m_tiles[tile].fitted = m_plan.tiling.tiles[tile].step;
    std::vector<float> roots(m_loaded->coefficients.stride()), perStep;
    for (size_t i = 0; i < m_loaded->coefficients.columns(); ++i)
        roots[i] = std::sqrt(m_keyWeights[i / m_signal.channels()]);
    for (const paged::Tile& tile : m_plan.tiling.tiles)
        perStep.insert(perStep.end(), tile.cells, paged::eighthOctaves(-tile.step));
    const CurveTransform transform(m_plan.keys, m_keyWeights, m_signal.channels());
    m_weights = transform.weights();
    fitComponents({m_loaded->coefficients, perStep, roots}, transform);
}

void LeafFit::fitComponents(const ScaledMatrix& weighted, const CurveTransform& transform) {
    const auto rows = std::max(fewestStrongRows, size_t(strongShare * double(weighted.values.rows())));
    Principal principal(weighted.strongestRows(rows), paged::maxRank);
    principal.dropWeak(leastGainBeforeTurning);
    principal.sparsify(transform.forward(principal.curves));
    const std::vector<float> costs = columnCosts(principal.images);
    std::vector<size_t> worthTrying;
    std::vector<float> strengths;
    for (size_t k = 0; k < costs.size(); ++k) {
        if (principal.energies[k] / errorPerBit - costs[k] > leastGain) {
            worthTrying.push_back(k);
            strengths.push_back(std::sqrt(principal.energies[k]));
        }
    }
    m_curves = transform.quantise(rowsOf(principal.curves, worthTrying), strengths);
    m_images = weighted.along(dualOf(transform.curvesOf(m_curves)));
    std::vector<float> gains(strengths.size());
    for (size_t tile = 0; tile < m_tiles.size(); ++tile)
        quantise(tile, gains);
    std::vector<size_t> kept;
    for (size_t k = 0; k < gains.size(); ++k)
        if (gains[k] > curveBitsFactor * m_curves.bits[k])
            kept.push_back(k);
    keepComponents(kept);
}

void LeafFit::quantise(size_t number, std::span<float> gains) {
    const paged::Tile& tile = m_plan.tiling.tiles[number];
    m_tiles[number].terms = quantiseTile(paged::TileShape(m_plan.tiling.cellsOf(tile)), m_images, tile.firstCell,
                                         paged::eighthOctaves(refinedSinceFit(number)), gains);
}

void LeafFit::keepComponents(const std::vector<size_t>& kept) {
    const size_t keys = m_plan.keys.size(), before = m_curves.values.size() / keys,
                 stride = (4 * kept.size() + 7) / 8 * 8;
    CurveTransform::Quantised curves{{}, std::vector<int32_t>(keys * stride), std::vector<float>(keys * stride)};
    std::vector<int> places(m_curves.components.size(), -1);
    Matrix images(m_images.rows(), kept.size());
    for (size_t k = 0; k < kept.size(); ++k) {
        places[kept[k]] = int(k);
        curves.components.push_back(m_curves.components[kept[k]]);
        for (size_t key = 0; key < keys; ++key) {
            std::copy_n(&m_curves.levels[key * before + 4 * kept[k]], 4, &curves.levels[key * stride + 4 * k]);
            std::copy_n(&m_curves.values[key * before + 4 * kept[k]], 4, &curves.values[key * stride + 4 * k]);
        }
    }
    for (size_t row = 0; row < images.rows(); ++row)
        for (size_t k = 0; k < kept.size(); ++k)
            images[row][k] = m_images[row][kept[k]];
    for (TileFit& tile : m_tiles) {
        std::erase_if(tile.terms, [&](const paged::Term& term) { return places[term.component] < 0; });
        for (paged::Term& term : tile.terms)
            term.component = uint16_t(places[term.component]);
    }
    m_curves = std::move(curves);
    m_images = std::move(images);
}

paged::Leaf LeafFit::view() {
    m_terms.clear();
    for (size_t tile = 0; tile < m_tiles.size(); ++tile) {
        m_plan.tiling.tiles[tile].firstTerm = uint32_t(m_terms.size());
        m_plan.tiling.tiles[tile].terms = uint32_t(m_tiles[tile].terms.size());
        m_terms.insert(m_terms.end(), m_tiles[tile].terms.begin(), m_tiles[tile].terms.end());
    }
    m_fixList.clear();
    for (const auto& entry : m_fixes)
        m_fixList.push_back(entry.second);
    std::ranges::stable_sort(m_touchUps, {},
                             [](const paged::TouchUp& each) { return std::pair(each.patch, each.key); });
    return {m_plan.grid,
            m_plan.keys,
            m_weights,
            m_plan.marks.marks,
            m_plan.alphaKeys,
            m_plan.alphas,
            m_plan.tiling.cells,
            m_plan.tiling.tiles,
            m_plan.marks.fills,
            m_curves.components,
            m_curves.levels,
            m_curves.values,
            m_terms,
            m_fixList,
            m_touchUps,
            {uint8_t(m_plan.rect.x % patchSide), uint8_t(m_plan.rect.y % patchSide)}};
}

} // namespace lmc::lightmap
