#include "codec/lightmap/fit/page_fit.h"

#include "codec/compute/parallel.h"
#include "codec/lightmap/fit/patch_weights.h"
#include "codec/lightmap/fit/repair.h"
#include "codec/lightmap/split/page_split.h"

namespace lmc::lightmap {

PageNoise& PageNoise::operator+=(const PageNoise& other) {
    for (size_t frame = 0; frame < noise.size(); ++frame) {
        signal[frame] += other.signal[frame];
        noise[frame] += other.noise[frame];
        nominal[frame] += other.nominal[frame];
    }
    return *this;
}

PageFit::PageFit(const Signal& signal, int page, float weight)
    : m_signal(signal), m_rect(signal.pageRect(page)), m_allowance(signal, m_rect), m_weights(m_allowance.relative) {
    for (size_t patch = 0; patch < m_weights.rows(); ++patch)
        std::ranges::fill(m_weights.row(patch), weight / 2);
}

void PageFit::forEachLeaf(const std::function<void(LeafFit&)>& body) {
    parallelFor(m_leaves.size(), [&](size_t leaf) { body(*m_leaves[leaf]); });
}

void PageFit::plan(float weight, bool searches) {
    m_leaves.clear();
    m_tree = splitPage(m_signal, m_rect, m_allowance, searches ? weight : 0);
    std::vector<Rect> rects;
    for (const KdNode& node : m_tree)
        if (node.type == KdNode::Type::Leaf)
            rects.push_back(node.rect);
    m_leaves.resize(rects.size());
    parallelFor(rects.size(), [&](size_t leaf) {
        m_leaves[leaf] = std::make_unique<LeafFit>(
            m_signal, LeafPlan(LeafLight(m_signal, rects[leaf]), m_allowance, searches ? weight : 0));
    });
}

void PageFit::unload() {
    for (const auto& leaf : m_leaves)
        leaf->unload();
}

void PageFit::fitAll(std::span<const float> noiseWeights) {
    forEachLeaf([&](LeafFit& leaf) {
        leaf.load();
        leaf.fit({noiseWeights, m_weights});
    });
    evaluate();
    m_pressures = {};
    for (size_t frame = 0; frame < m_signal.frames(); ++frame) {
        const double scale = m_signal.common.frames[frame].scale, tolerance = m_signal.tolerance();
        m_pressures.noise += scale > 0 ? noiseWeights[frame] * m_noise.noise[frame] / (3 * scale * scale) : 0;
        for (size_t patch = 0; patch < m_loads.rows(); ++patch)
            m_pressures.local += m_weights[patch][frame] * m_loads[patch][frame] * m_allowance.relative[patch][frame] /
                                 (tolerance * tolerance);
    }
}

void PageFit::evaluate() {
    forEachLeaf([&](LeafFit& leaf) { leaf.evaluate(m_allowance); });
    m_noise = PageNoise(m_signal.frames());
    m_loads = Matrix(m_weights.rows(), m_signal.frames());
    for (const auto& leaf : m_leaves) {
        const std::vector<LeafLight::Group>& groups = leaf->light().groups;
        for (size_t frame = 0; frame < m_signal.frames(); ++frame) {
            double used = 0;
            for (size_t i = 0; i < groups.size(); ++i) {
                const GroupErrors& errors = leaf->errors(frame)[i];
                used += groups[i].used;
                m_noise.signal[frame] += errors.signal;
                m_noise.noise[frame] += errors.noise;
                m_noise.nominal[frame] += leaf->gains().nominal[i][frame];
                if (m_loads.rows())
                    m_loads[groups[i].patch][frame] += errors.relative / m_allowance.relative[groups[i].patch][frame];
            }
            // A τt past the precision smears the day, and the store does not make up for that.
            if (const std::vector<double>& blending = leaf->plan().blending; !blending.empty() && used > 0) {
                const double usual =
                    keyShare * m_signal.goal.noise * m_signal.energy(frame) * used / double(m_signal.survey.usedCount);
                m_noise.noise[frame] -= std::max(blending[frame] - usual, 0.0);
            }
        }
    }
    m_evaluated = true;
}

void PageFit::search(std::span<const float> noiseWeights, int rounds, const Progress& progress) {
    for (const auto& leaf : m_leaves)
        leaf->relax();
    for (int round = 0; round < rounds; ++round) {
        progress.check();
        if (m_evaluated)
            reweighPatches(m_signal, m_allowance, m_loads, m_weights);
        fitAll(noiseWeights);
    }
}

void PageFit::adjust(std::span<const float> noiseWeights, const Progress& progress) {
    fitAll(noiseWeights);
    settle(progress);
}

void PageFit::settle(const Progress& progress) {
    const Matrix searched = m_loads;
    for (int round = 0; refineTiles(m_leaves, round); ++round) {
        progress.check();
        evaluate();
    }
    for (int round = 0; touchUpPage(m_leaves, m_allowance, m_loads, round); ++round) {
        progress.check();
        evaluate();
    }
    // The next search goes by what the weights alone gave.
    m_loads = searched;
}

std::pair<double, double> PageFit::typicalWeight() const {
    std::pair<double, double> sums;
    for (const auto& leaf : m_leaves) {
        sums.first += leaf->logWeightSum();
        sums.second += double(leaf->plan().tiling.cells.size());
    }
    return sums;
}

PageFit::Pressures PageFit::pressures() const {
    Pressures result = m_pressures;
    for (const auto& leaf : m_leaves) {
        result.repairs += leaf->repairCost();
        for (size_t tile = 0; tile < leaf->plan().tiling.tiles.size(); ++tile)
            result.terms += double(leaf->termCount(tile));
    }
    return result;
}

PackedPage PageFit::pack() {
    PackedPage page{m_tree};
    for (const auto& leaf : m_leaves)
        page.add(m_signal.common, leaf->view(), leaf->plan().tiling.cuts);
    return page;
}

} // namespace lmc::lightmap
