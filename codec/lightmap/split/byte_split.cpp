#include "codec/lightmap/split/byte_split.h"

#include "codec/compute/parallel.h"
#include "codec/lightmap/fit/quantise.h"

namespace lmc::lightmap {

constexpr int shortestSide = 4, deepestCut = 40;
constexpr float cutBits = 12;

/// The smallest rectangle that holds a mask's texels.
static Rect boundsOf(const LayerSurvey& survey, const Bytes& mask, Rect rect) {
    while (!rect.empty() && !survey.any(mask, {rect.x, rect.y, rect.width, 1}))
        ++rect.y, --rect.height;
    while (!rect.empty() && !survey.any(mask, {rect.x, rect.bottom() - 1, rect.width, 1}))
        --rect.height;
    while (!rect.empty() && !survey.any(mask, {rect.x, rect.y, 1, rect.height}))
        ++rect.x, --rect.width;
    while (!rect.empty() && !survey.any(mask, {rect.right() - 1, rect.y, 1, rect.height}))
        --rect.width;
    return rect;
}

class CutTree::Grower {
public:
    Grower(const Signal& signal, const Sketch& sketch, float step)
        : m_survey(signal.survey), m_sketch(sketch), m_step(step), m_canCut(signal.layer.role != Role::Probes),
          // A leaf's frames are held as floats while it is reduced.
          m_largestLeaf(m_canCut ? std::clamp<size_t>((8 << 20) / signal.frames(), 4096, 16384) : SIZE_MAX) {}

    Node makeNode(const Rect& rect, int depth) const {
        const Rect lit = boundsOf(m_survey, m_survey.lit, rect);
        return {rect,
                lit.empty() || lit.area() > m_largestLeaf ? std::nullopt
                                                          : std::optional(m_sketch.estimate(lit, m_step)),
                depth};
    }

    std::vector<Cut> candidates(const Node& node) const {
        const Rect lit = boundsOf(m_survey, m_survey.lit, node.rect);
        if (!m_canCut || lit.empty() || (node.estimate && (node.depth >= deepestCut || node.estimate->bits < 1000)))
            return {};
        std::vector<Cut> cuts;
        for (const Cut::Axis axis : {Cut::Axis::X, Cut::Axis::Y}) {
            if (!node.estimate && axis != (lit.width >= lit.height ? Cut::Axis::X : Cut::Axis::Y))
                continue;
            for (const int offset : offsets(lit, axis, !node.estimate))
                if (const Cut cut{axis, offset + (axis == Cut::Axis::X ? lit.x - node.rect.x : lit.y - node.rect.y)};
                    !std::ranges::count(cuts, cut))
                    cuts.push_back(cut);
        }
        return cuts;
    }

private:
    /// For a cut at each offset, how unlike the texels are that it parts; negative if it runs through a gap.
    std::vector<float> edges(const Rect& rect, Cut::Axis axis) const {
        const bool alongX = axis == Cut::Axis::X;
        const size_t back = alongX ? 1 : size_t(m_survey.width);
        std::vector<float> strengths(size_t(lengthAlong(rect, axis)), -1);
        for (int y = !alongX; y < rect.height; ++y) {
            for (int x = alongX; x < rect.width; ++x) {
                const size_t texel = size_t(rect.y + y) * size_t(m_survey.width) + size_t(rect.x + x);
                float& strength = strengths[size_t(alongX ? x : y)];
                if (m_survey.lit[texel] && m_survey.lit[texel - back])
                    strength = std::max(strength, 0.f) +
                               roughLog2(1 + m_sketch.distance(texel, texel - back) / (m_step * m_step));
                else if (m_survey.lit[texel] != m_survey.lit[texel - back] && strength >= 0)
                    strength += 12;
            }
        }
        return strengths;
    }

    /// The gaps nearest to the thirds; without gaps, the sharpest edge and the middle. A rectangle that must be cut
    /// gets one offset, in its middle half.
    std::vector<int> offsets(const Rect& rect, Cut::Axis axis, bool forced) const {
        const std::vector<float> strengths = edges(rect, axis);
        const int length = lengthAlong(rect, axis), margin = forced ? std::max(1, length / 4) : shortestSide;
        std::vector<int> gaps;
        int sharpest = length / 2;
        const auto sharpness = [&](int offset) {
            return 2 * strengths[size_t(offset)] - strengths[size_t(offset - 1)] -
                   strengths[size_t(std::min(offset + 1, length - 1))];
        };
        for (int offset = forced ? margin : 1; offset <= length - (forced ? margin : 1); ++offset) {
            if (strengths[size_t(offset)] < 0)
                gaps.push_back(offset);
            else if (offset >= margin && offset <= length - margin && sharpness(offset) > sharpness(sharpest))
                sharpest = offset;
        }
        const auto gapNear = [&](int place) {
            int gap = std::ranges::min(gaps, {}, [&](int offset) { return std::abs(offset - place); });
            while (std::ranges::binary_search(gaps, gap - 1))
                --gap;
            return gap;
        };
        if (forced)
            return {gaps.empty() ? sharpest : gapNear(length / 2)};
        if (!gaps.empty())
            return {gapNear(length / 3), gapNear(2 * length / 3)};
        return length < 2 * shortestSide ? std::vector<int>() : std::vector{sharpest, length / 2};
    }

    const LayerSurvey& m_survey;
    const Sketch& m_sketch;
    float m_step;
    bool m_canCut;
    size_t m_largestLeaf;
};

CutTree::CutTree(const Signal& signal, const Sketch& sketch, float step, const Progress& progress)
    : m_survey(signal.survey), m_step(step) {
    const Grower grower(signal, sketch, step);
    const auto bitsOf = [](const Node& node) { return node.estimate ? node.estimate->bits : 0; };
    m_nodes.push_back(grower.makeNode(signal.layer.shape().bounds(), 0));
    for (size_t start = 0, level = 0; start < m_nodes.size(); ++level) {
        struct Trial {
            size_t node;
            Cut cut;
            Node parts[2];
        };
        const size_t end = m_nodes.size();
        std::vector<Trial> trials;
        for (size_t node = std::exchange(start, end); node < end; ++node)
            for (const Cut& cut : grower.candidates(m_nodes[node]))
                trials.push_back({node, cut});
        parallelFor(2 * trials.size(), progress.part(1 - std::pow(0.8, level), 1 - std::pow(0.8, level + 1)),
                    [&](size_t job) {
                        Trial& trial = trials[job / 2];
                        const auto [first, second] = trial.cut.apply(m_nodes[trial.node].rect);
                        trial.parts[job % 2] = grower.makeNode(job % 2 ? second : first, m_nodes[trial.node].depth + 1);
                    });
        const auto totalOf = [&](const Trial& trial) { return bitsOf(trial.parts[0]) + bitsOf(trial.parts[1]); };
        std::ranges::stable_sort(trials, {}, [&](const Trial& trial) { return std::pair(trial.node, totalOf(trial)); });
        for (size_t i = 0; i < trials.size(); ++i) {
            Node& node = m_nodes[trials[i].node];
            // A cut that loses may still open the way to better ones, and the lowest τs takes it anyway.
            if ((i && trials[i - 1].node == trials[i].node) ||
                (node.estimate && totalOf(trials[i]) > 1.32f * bitsOf(node)))
                continue;
            node.cut = trials[i].cut;
            node.firstPart = m_nodes.size();
            std::ranges::move(trials[i].parts, std::back_inserter(m_nodes));
        }
    }
}

CutTree::Pruned CutTree::pruned(double tauS) const {
    const double hurdle = std::pow(tauS, 0.06);
    std::vector<double> best(m_nodes.size());
    Bytes isCut(m_nodes.size());
    for (size_t i = m_nodes.size(); i-- > 0;) {
        const Node& node = m_nodes[i];
        const double apart = node.firstPart ? best[node.firstPart] + best[node.firstPart + 1] + cutBits : 0;
        isCut[i] = node.firstPart && (!node.estimate || apart * hurdle < node.estimate->bits);
        best[i] = isCut[i] ? apart : node.estimate ? node.estimate->bits : 0;
    }
    Pruned result;
    append(0, 0, isCut, result);
    return result;
}

void CutTree::append(size_t index, int depth, const Bytes& isCut, Pruned& result) const {
    using enum KdNode::Type;
    const Node& node = m_nodes[index];
    if (isCut[index]) {
        result.tree.push_back({Branch, node.rect, depth, node.cut});
        append(node.firstPart, depth + 1, isCut, result);
        append(node.firstPart + 1, depth + 1, isCut, result);
        return;
    }
    // Empty margins are cut off, so that a player does not spend time on them.
    const Rect used = boundsOf(m_survey, m_survey.occupied, node.rect);
    Rect rest = node.rect;
    KdTree after;
    for (int side = 0; side < 4 && !used.empty(); ++side) {
        const int offsets[] = {used.x - rest.x, used.y - rest.y, used.width, used.height};
        const Cut cut{Cut::Axis(side % 2), offsets[side]};
        if (cut.offset == 0 || cut.offset == lengthAlong(rest, cut.axis))
            continue;
        const auto [first, second] = cut.apply(rest);
        result.tree.push_back({Branch, rest, depth++, cut});
        (side < 2 ? result.tree : after).push_back({Empty, side < 2 ? first : second, depth});
        rest = side < 2 ? second : first;
    }
    result.tree.push_back({used.empty() ? Empty : KdNode::Type::Leaf, rest, depth});
    result.tree.insert(result.tree.end(), after.rbegin(), after.rend());
    if (!used.empty())
        result.estimates.push_back(node.estimate ? &*node.estimate : nullptr);
}

} // namespace lmc::lightmap
