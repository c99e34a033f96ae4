#include "codec/lightmap/split/page_split.h"

#include "codec/compute/parallel.h"
#include "codec/lightmap/fit/curve_fit.h"
#include "codec/lightmap/keys/fewest_keys.h"
#include "codec/lightmap/split/tiling.h"

#include <numeric>

namespace lmc::lightmap {
namespace {

constexpr int shortestSide = 4, deepestCut = 12;
/// The numbers that a sketch keeps for each texel, for a day of few keys and of many. More take longer and cut alike.
constexpr size_t shortRank = 32, longRank = 80;
/// In texels that a cut parts, for each texel by which its two parts differ in length.
constexpr float harmOffCentre = 0.15f;

/// The smallest rectangle that holds a mask's texels.
Rect boundsOf(const LayerSurvey& survey, const Bytes& mask, Rect rect) {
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

/// A leaf, less any wide empty margins, so that a player does not spend time on them.
void appendLeaf(const LayerSurvey& survey, Rect rest, int depth, KdTree& tree) {
    using enum KdNode::Type;
    constexpr int narrowestMargin = 8;
    const Rect used = boundsOf(survey, survey.occupied, rest);
    KdTree after;
    for (int side = 0; side < 4 && !used.empty(); ++side) {
        const int offsets[] = {used.x - rest.x, used.y - rest.y, used.right() - rest.x, used.bottom() - rest.y};
        const Cut cut{Cut::Axis(side % 2), offsets[side]};
        if ((side < 2 ? cut.offset : lengthAlong(rest, cut.axis) - cut.offset) < narrowestMargin)
            continue;
        const auto [first, second] = cut.apply(rest);
        tree.push_back({Branch, rest, depth++, cut});
        (side < 2 ? tree : after).push_back({Empty, side < 2 ? first : second, depth});
        rest = side < 2 ? second : first;
    }
    tree.push_back({used.empty() ? Empty : KdNode::Type::Leaf, rest, depth});
    tree.insert(tree.end(), after.rbegin(), after.rend());
}

/// The page's day reduced to a few numbers for each texel, from which the bytes of any rectangle can be estimated.
class Sketch {
public:
    Sketch(const LeafLight& light, const Allowance& allowance, float weight)
        : m_page(light.rect), m_grid(light.grid), m_marks(Marks(light).marks), m_rows(light.columns) {
        const std::vector<int32_t> keys = chooseFewestKeys(light, allowance);
        const std::vector<float> masses = evenMasses(keys);
        const size_t channels = light.signal.channels();
        Principal principal =
            Principal::fromSample(light.inSteps(keys, weight), keys.size() > shortRank ? longRank : shortRank);
        m_values = std::move(principal.images);
        const Matrix waves = CurveTransform(keys, masses, channels).forward(principal.curves);
        m_curves = Matrix(m_values.columns(), keys.size() * channels);
        for (size_t k = 0; k < m_curves.rows(); ++k)
            for (size_t i = 0; i < m_curves.columns(); ++i)
                m_curves[k][i] = waves[i / channels][4 * k + i % channels];
    }

    float bitsOf(const Rect& rect) const {
        constexpr float leafBits = 100, componentBits = 24;
        const paged::Padded grid{rect.width, rect.height};
        Bytes marks(grid.size());
        std::vector<uint32_t> rows(grid.size());
        for (int y = 0; y < rect.height; ++y) {
            const auto from = size_t(m_grid.at(rect.x - m_page.x, rect.y - m_page.y + y)), to = size_t(grid.at(0, y));
            std::copy_n(&m_marks[from], rect.width, &marks[to]);
            std::copy_n(&m_rows[from], rect.width, &rows[to]);
        }
        const Tiling tiling(grid, marks, true);
        Matrix coefficients = tiling.transform({m_values, rows.data(), grid});
        double total = 0;
        for (size_t row = 0; row < coefficients.rows(); ++row)
            total += dot(coefficients[row], coefficients[row], coefficients.stride());
        const Principal principal(std::move(coefficients), paged::maxRank);
        Matrix curves = product(principal.curves, m_curves).transposed();
        for (size_t i = 0; i < curves.rows(); ++i)
            for (size_t k = 0; k < curves.columns(); ++k)
                curves[i][k] *= std::sqrt(principal.energies[k]);
        const std::vector<float> images = columnCosts(principal.images), curveBits = columnCosts(curves);
        // What the weakest components leave is small beside the rounding of the total, so it is bounded.
        double bits = std::clamp(total - std::accumulate(principal.energies.begin(), principal.energies.end(), 0.0),
                                 0.0, 2.0 * double(m_values.columns() - images.size())) /
                      errorPerBit;
        for (size_t k = 0; k < images.size(); ++k)
            bits += std::min(principal.energies[k] / errorPerBit,
                             componentBits + images[k] + curveBits[k] + float(tiling.tiles.size()));
        return leafBits + float(bits);
    }

    /// Near the middle, where it parts the fewest texels that are alike. An offset of 0 is none.
    Cut bestCut(const Rect& rect, const Rect& lit, Cut::Axis axis) const {
        const bool alongX = axis == Cut::Axis::X;
        const int length = lengthAlong(lit, axis), margin = std::max(shortestSide, length / 6);
        const size_t back = alongX ? 1 : size_t(m_grid.stride());
        Cut best{axis};
        float least = INFINITY;
        for (int offset = margin; offset <= length - margin; ++offset) {
            float harm = harmOffCentre * float(std::abs(2 * offset - length));
            for (int i = 0; i < (alongX ? lit.height : lit.width); ++i) {
                const auto at = size_t(
                    m_grid.at(lit.x - m_page.x + (alongX ? offset : i), lit.y - m_page.y + (alongX ? i : offset)));
                if (m_marks[at] & m_marks[at - back] & paged::Lit)
                    harm += m_marks[at] & m_marks[at - back] & paged::Coded ? 1.f : 0.7f;
            }
            if (harm < least) {
                least = harm;
                best.offset = offset + (alongX ? lit.x - rect.x : lit.y - rect.y);
            }
        }
        return best;
    }

private:
    Rect m_page;
    paged::Padded m_grid;
    Bytes m_marks;
    std::vector<uint32_t> m_rows;
    Matrix m_values, m_curves;
};

/// Returns the bits of the best tree, which it appends.
float grow(const Signal& signal, const Sketch& sketch, const Rect& rect, float whole, int depth, KdTree& tree) {
    // A cut that loses this little may still open the way to better ones.
    constexpr float patience = 1.02f;
    const auto hurdle = float(std::pow(signal.goal.tauS, 0.06));
    constexpr float leastBits = 1000;
    struct Trial {
        Cut cut;
        float bits[2] = {INFINITY, INFINITY};
    } trials[2];
    const Rect lit = boundsOf(signal.survey, signal.survey.lit, rect);
    for (size_t axis = 0; axis < 2 && depth < deepestCut && whole > leastBits; ++axis)
        trials[axis].cut = sketch.bestCut(rect, lit, Cut::Axis(axis));
    parallelFor(4, [&](size_t job) {
        Trial& trial = trials[job / 2];
        if (const auto [first, second] = trial.cut.apply(rect); trial.cut.offset > 0)
            trial.bits[job % 2] = sketch.bitsOf(job % 2 ? second : first);
    });
    const auto totalOf = [](const Trial& trial) { return trial.bits[0] + trial.bits[1]; };
    if (const Trial best = std::ranges::min(trials, {}, totalOf);
        best.cut.offset > 0 && totalOf(best) * hurdle < patience * whole) {
        KdTree parts{{KdNode::Type::Branch, rect, depth, best.cut}};
        const auto [first, second] = best.cut.apply(rect);
        float apart = grow(signal, sketch, first, best.bits[0], depth + 1, parts);
        apart += grow(signal, sketch, second, best.bits[1], depth + 1, parts);
        if (apart * hurdle < whole) {
            tree.insert(tree.end(), parts.begin(), parts.end());
            return apart;
        }
    }
    appendLeaf(signal.survey, rect, depth, tree);
    return whole;
}

} // namespace

KdTree splitPage(const Signal& signal, const Rect& page, const Allowance& allowance, float weight) {
    KdTree tree;
    if (weight == 0 || !signal.common.isPicture || !signal.survey.any(signal.survey.used, page)) {
        appendLeaf(signal.survey, page, 0, tree);
        return tree;
    }
    const Sketch sketch(LeafLight(signal, page), allowance, weight);
    grow(signal, sketch, page, sketch.bitsOf(page), 0, tree);
    return tree;
}

} // namespace lmc::lightmap
