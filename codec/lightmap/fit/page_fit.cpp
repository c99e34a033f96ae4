#include "codec/lightmap/fit/page_fit.h"

#include "codec/compute/parallel.h"
#include "codec/lightmap/fit/repair.h"

namespace lmc::lightmap {

PageFit::PageFit(const Signal& signal, const Rect& page, KdTree tree)
    : m_signal(signal), m_allowance(signal, page), m_tree(std::move(tree)) {
    std::vector<Rect> rects;
    for (const rt::Node& node : m_tree)
        if (node.type == rt::Node::Type::Leaf)
            rects.push_back(node.box);
    m_leaves.resize(rects.size());
    parallelFor(rects.size(), [&](size_t leaf) {
        m_leaves[leaf] = std::make_unique<LeafFit>(
            m_signal, LeafPlan(LeafLight(m_signal, rects[leaf]), m_allowance, m_signal.usualWeight()));
    });
}

void PageFit::forEachLeaf(const std::function<void(LeafFit&)>& body) {
    parallelFor(m_leaves.size(), [&](size_t leaf) { body(*m_leaves[leaf]); });
}

void PageFit::unload() {
    for (const auto& leaf : m_leaves)
        leaf->unload();
}

void PageFit::fit(const ErrorWeights& weights) {
    forEachLeaf([&](LeafFit& leaf) {
        leaf.load();
        leaf.relax();
        leaf.fit(weights);
    });
    evaluate();
}

void PageFit::evaluate() {
    forEachLeaf([&](LeafFit& leaf) { leaf.evaluate(m_allowance); });
    m_noise = FrameNoise(m_signal.frames());
    m_errorRatios = Matrix(m_allowance.relative.rows(), m_signal.frames());
    for (const auto& leaf : m_leaves) {
        const std::vector<LeafLight::Group>& groups = leaf->light().groups;
        for (size_t frame = 0; frame < m_signal.frames(); ++frame) {
            for (size_t i = 0; i < groups.size(); ++i) {
                const GroupErrors& errors = leaf->errors(frame)[i];
                m_noise.signal[frame] += errors.signal;
                m_noise.noise[frame] += errors.noise;
                m_noise.nominal[frame] += leaf->gains().nominal[i][frame];
                if (m_errorRatios.rows())
                    m_errorRatios[groups[i].patch][frame] +=
                        errors.relative / m_allowance.relative[groups[i].patch][frame];
            }
        }
    }
}

void PageFit::settle(const Progress& progress) {
    forEachLeaf([](LeafFit& leaf) { leaf.load(); });
    evaluate();
    for (int round = 0; refineTiles(m_leaves, round); ++round) {
        progress.check();
        evaluate();
    }
    lowerNoise({}, progress);
}

void PageFit::lowerNoise(std::span<const double> amounts, const Progress& progress) {
    forEachLeaf([](LeafFit& leaf) { leaf.load(); });
    evaluate();
    const std::vector<double> before = m_noise.noise;
    std::vector<double> excess(amounts.begin(), amounts.end());
    for (int round = 0; touchUpPage(m_leaves, m_allowance, m_errorRatios, excess, round); ++round) {
        progress.check();
        evaluate();
        for (size_t frame = 0; frame < excess.size(); ++frame)
            excess[frame] = amounts[frame] > 0 ? amounts[frame] - (before[frame] - m_noise.noise[frame]) : 0;
    }
}

double PageFit::termBits() const {
    double total = 0;
    for (const auto& leaf : m_leaves)
        total += leaf->termBits();
    return total;
}

double PageFit::repairBits() const {
    double total = 0;
    for (const auto& leaf : m_leaves)
        total += leaf->repairBits();
    return total;
}

PackedPage PageFit::pack() {
    PackedPage page{m_tree};
    for (const auto& leaf : m_leaves)
        page.add(m_signal.common, leaf->view(), leaf->plan().tiling.cuts);
    return page;
}

} // namespace lmc::lightmap
