#include "codec/lightmap/split/edge_split.h"

#include "codec/compute/parallel.h"

#include <cmath>
#include <numeric>

namespace lmc::lightmap {
namespace {

constexpr int shortestCutSide = 20, cutMargin = 5;
/// Not in the thesis. Work on a leaf takes about 50 bytes for each texel, which must fit the memory budget.
constexpr size_t largestLeaf = size_t(1024) * 1024;

class EdgeSplitter {
public:
    EdgeSplitter(const LayerSurvey& survey, std::span<const float> meanLight, double tauS)
        : m_survey(survey), m_meanLight(meanLight), m_tauS(tauS) {
        // The thesis's data lies from 0 to 1. Putting the mean at a half makes τs independent of the bake's exposure.
        const double sum = std::accumulate(meanLight.begin(), meanLight.end(), 0.0);
        m_scale = sum > 0 ? float(0.5 * double(survey.litCount) / sum) : 0;
    }

    void split(const Rect& rect, int depth, KdTree& tree) const {
        double best = m_tauS;
        using enum rt::Node::Type;
        rt::Node node{Leaf, rect, depth};
        for (const bool acrossY : {false, true}) {
            if (lengthAlong(rect, acrossY) < shortestCutSide || depth == maxTreeDepth)
                continue;
            const std::vector<double> scores = edgeScores(rect, acrossY);
            const double strongest = *std::max_element(scores.begin() + cutMargin, scores.end() - cutMargin + 1);
            if (strongest <= best)
                continue;
            std::vector<int> ties;
            for (int offset = cutMargin; offset <= lengthAlong(rect, acrossY) - cutMargin; ++offset)
                if (scores[size_t(offset)] == strongest)
                    ties.push_back(offset);
            best = strongest;
            node = {Branch, rect, depth, acrossY, ties[ties.size() / 2]};
        }
        if (node.type == Leaf && rect.area() > largestLeaf && depth < maxTreeDepth)
            node = {Branch, rect, depth, rect.height > rect.width, std::max(rect.width, rect.height) / 2};
        tree.push_back(node);
        if (node.type == Branch) {
            split(node.firstPart(), depth + 1, tree);
            split(node.secondPart(), depth + 1, tree);
        }
    }

private:
    /// Equations 7.2 to 7.4 for a cut at each offset, divided by the line's length. The factor for empty texels has a
    /// floor of 1, or an atlas without gaps would never be cut.
    std::vector<double> edgeScores(const Rect& rect, bool acrossY) const {
        const bool alongX = !acrossY;
        std::vector<double> scores(size_t(lengthAlong(rect, acrossY))), empty(scores);
        const size_t step = alongX ? 1 : size_t(m_survey.width);
        for (int y = !alongX; y < rect.height; ++y) {
            for (int x = alongX; x < rect.width; ++x) {
                const size_t at = size_t(rect.y + y) * size_t(m_survey.width) + size_t(rect.x + x),
                             offset = size_t(alongX ? x : y);
                const float before = m_meanLight[at - step], after = m_meanLight[at];
                scores[offset] += (before == 0) != (after == 0) ? 1 : std::min(1.f, std::abs(before - after) * m_scale);
                empty[offset] += before == 0 && after == 0;
            }
        }
        const double length = alongX ? rect.height : rect.width;
        for (size_t offset = 0; offset < scores.size(); ++offset)
            scores[offset] *= (1 + empty[offset] / length) / length;
        return scores;
    }

    const LayerSurvey& m_survey;
    std::span<const float> m_meanLight;
    double m_tauS;
    float m_scale;
};

} // namespace

std::vector<float> meanLightOf(const Layer& layer, const Progress& progress) {
    constexpr int bandRows = 16;
    const Rect bounds = layer.shape().bounds();
    std::vector<float> means(bounds.area());
    parallelFor(size_t((bounds.height + bandRows - 1) / bandRows), progress, [&](size_t number) {
        const Rect band = Rect{0, int(number) * bandRows, bounds.width, bandRows}.intersected(bounds);
        std::vector<float> values(4 * band.area()), sums(values);
        for (int frame = 0; frame < layer.frameCount(); ++frame) {
            layer.unpack(frame, band, values.data());
            std::ranges::transform(sums, values, sums.begin(), std::plus());
        }
        for (size_t i = 0; i < band.area(); ++i)
            means[size_t(band.y) * size_t(bounds.width) + i] =
                (sums[4 * i] + sums[4 * i + 1] + sums[4 * i + 2]) / float(3 * layer.frameCount());
    });
    return means;
}

KdTree splitAlongEdges(const LayerSurvey& survey, std::span<const float> meanLight, double tauS) {
    KdTree tree;
    EdgeSplitter(survey, meanLight, tauS).split({0, 0, survey.width, survey.height}, 0, tree);
    return tree;
}

KdTree withEmptyCells(KdTree tree, const LayerSurvey& survey) {
    for (rt::Node& node : tree)
        if (node.type == rt::Node::Type::Leaf && !survey.any(survey.occupied, node.box))
            node.type = rt::Node::Type::Empty;
    return tree;
}

} // namespace lmc::lightmap
