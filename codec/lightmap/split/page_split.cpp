#include "codec/lightmap/split/page_split.h"

#include "codec/compute/parallel.h"
#include "codec/lightmap/keys/fewest_keys.h"
#include "codec/lightmap/split/tiling.h"
#include "codec/lightmap/transform/curve_fit.h"

#include <numeric>

namespace lmc::lightmap {
namespace {

constexpr int shortestSide = 4, deepestCut = 12;
/// The numbers that a sketch keeps for each texel, for a day of few keys and of many. More take longer and cut alike.
constexpr size_t shortRank = 32, longRank = 80;
/// In texels that a cut parts, for each texel by which its two parts differ in length.
constexpr float harmOffCentre = 0.15f;
/// The finest step that the bits are worked out for is this many times finer than the reference's.
constexpr float finest = 8;
/// Files were smallest with cuts that are chosen for steps this much coarser than the usual weight's.
constexpr double coarserOctaves = 0.5;
/// In bits, at the reference's error. Each border of a leaf is a step that must be kept small, and grows with the error
/// that is allowed, so the price does too. From a quarter of this to twice, sizes differ by under 1%.
constexpr double leafPrice = 400;
/// A cut that loses this little may still open the way to better ones.
constexpr float patience = 1.02f;
/// A part of fewer bits cannot pay for another leaf.
constexpr float leastCutBits = 1000;
/// Each tenfold of the expert's τs asks a cut for 15% more saving.
constexpr double hurdlePower = 0.06;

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

/// A leaf, less any wide empty margins, so that a player does not spend time on them. False if all of it is empty.
bool appendLeaf(const LayerSurvey& survey, Rect rest, int depth, KdTree& tree) {
    using enum rt::Node::Type;
    constexpr int narrowestMargin = 8;
    const Rect used = boundsOf(survey, survey.occupied, rest);
    KdTree after;
    for (int side = 0; side < 4 && !used.empty(); ++side) {
        const int offsets[] = {used.x - rest.x, used.y - rest.y, used.right() - rest.x, used.bottom() - rest.y};
        const rt::Node cut{Branch, rest, depth, side % 2 == 1, offsets[side]};
        if ((side < 2 ? cut.offset : lengthAlong(rest, cut.acrossY) - cut.offset) < narrowestMargin)
            continue;
        const Rect first = cut.firstPart(), second = cut.secondPart();
        tree.push_back(cut);
        ++depth;
        (side < 2 ? tree : after).push_back({Empty, side < 2 ? first : second, depth});
        rest = side < 2 ? second : first;
    }
    tree.push_back({used.empty() ? Empty : rt::Node::Type::Leaf, rest, depth});
    tree.insert(tree.end(), after.rbegin(), after.rend());
    return !used.empty();
}

} // namespace

/// The page's day reduced to a few numbers for each texel, from which the bytes of any rectangle can be estimated.
class Sketch {
public:
    Sketch(const LeafLight& light, const Allowance& allowance) : Sketch(light, OuterRing(light), allowance) {}
    Sketch(const LeafLight& light, const OuterRing& ring, const Allowance& allowance)
        : m_page(light.rect), m_grid(light.grid), m_marks(Marks(light, ring).marks), m_rows(light.columns) {
        const float weight = light.signal.usualWeight() * finest * finest;
        const std::vector<int32_t> keys = chooseFewestKeys(light, ring, allowance);
        const std::vector<float> keyWeights = evenKeyWeights(keys);
        const size_t channels = light.signal.channels();
        Principal principal =
            Principal::fromSample(light.inSteps(keys, weight), keys.size() > shortRank ? longRank : shortRank);
        m_values = std::move(principal.images);
        const Matrix waves = CurveTransform(keys, keyWeights, channels).forward(principal.curves);
        m_curves = Matrix(m_values.columns(), keys.size() * channels);
        for (size_t k = 0; k < m_curves.rows(); ++k)
            for (size_t i = 0; i < m_curves.columns(); ++i)
                m_curves[k][i] = waves[i / channels][4 * k + i % channels];
    }

    PageTrees::Bits bitsOf(const Rect& rect) const {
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
        // What the weakest components leave is small beside the rounding of the total, so it is bounded.
        const auto left =
            float(std::clamp(total - std::accumulate(principal.energies.begin(), principal.energies.end(), 0.0), 0.0,
                             2.0 * double(m_values.columns() - principal.energies.size())));
        PageTrees::Bits result;
        for (size_t octave = 0; octave < result.size(); ++octave) {
            const float factor = std::ldexp(1.f, -int(octave)), perEnergy = factor * factor / errorPerBit;
            const std::vector<float> images = columnCosts(principal.images, factor),
                                     curveBits = columnCosts(curves, factor);
            result[octave] = left * perEnergy;
            for (size_t k = 0; k < images.size(); ++k)
                result[octave] += std::min(principal.energies[k] * perEnergy,
                                           bits::component + images[k] + curveBits[k] + float(tiling.tiles.size()));
        }
        return result;
    }

    /// Near the middle, where it parts the fewest texels that are alike. An offset of 0 is none.
    int bestCut(const Rect& rect, const Rect& lit, bool acrossY) const {
        const bool alongX = !acrossY;
        const int length = lengthAlong(lit, acrossY), margin = std::max(shortestSide, length / 6);
        const size_t back = alongX ? 1 : size_t(m_grid.stride());
        int best = 0;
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
                best = offset + (alongX ? lit.x - rect.x : lit.y - rect.y);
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

/// The search for one page's tree.
class PageTrees::Growth {
public:
    Growth(const PageTrees& trees, const Signal& signal, int page, bool analyses)
        : m_trees(trees), m_survey(signal.survey), m_page(signal.pageRect(page)), m_analyses(analyses),
          m_hurdle(float(std::pow(signal.goal.tauS, hurdlePower))) {
        const Signal& reference = trees.m_reference;
        double finer = std::sqrt(reference.goal.noise / signal.goal.noise);
        if (reference.common.knee > 0 && signal.tolerance() > 0)
            finer = std::sqrt(finer * reference.tolerance() / signal.tolerance());
        m_octave = std::clamp<float>(float(std::log2(finest / finer) + coarserOctaves), 0, std::tuple_size_v<Bits> - 1);
        m_leafPrice = std::max(bits::leaf, float(leafPrice * std::min(signal.goal.tauS, 1.0) / finer));
    }

    Forecast run() {
        Forecast result;
        const bool mayCut = m_trees.m_reference.common.isPicture && m_survey.any(m_survey.used, m_page);
        if (mayCut && m_analyses && !m_trees.m_bits.find(m_page))
            m_trees.m_bits.put(m_page, sketch().bitsOf(m_page));
        grow(m_page, 0, result);
        return result;
    }

private:
    const Sketch& sketch() {
        const Signal& reference = m_trees.m_reference;
        if (!m_sketch)
            m_sketch.emplace(LeafLight(reference, m_page), Allowance(reference, m_page));
        return *m_sketch;
    }

    /// 0 if they are not known.
    float bitsOf(const Rect& rect) const {
        const auto known = m_trees.m_bits.find(rect);
        const size_t lower = std::min(size_t(m_octave), std::tuple_size_v<Bits> - 2);
        return known ? (*known)[lower] * std::pow((*known)[lower + 1] / (*known)[lower], m_octave - float(lower)) : 0;
    }

    /// One along each axis. The bits of their parts are known.
    std::shared_ptr<const Cuts> cutsOf(const Rect& rect) {
        if (auto known = m_trees.m_cuts.find(rect); known || !m_analyses)
            return known;
        const Sketch& own = sketch();
        const Rect lit = boundsOf(m_survey, m_survey.lit, rect);
        const Cuts cuts{own.bestCut(rect, lit, false), own.bestCut(rect, lit, true)};
        parallelFor(4, [&](size_t job) {
            const rt::Node cut{.box = rect, .acrossY = job >= 2, .offset = cuts[job / 2]};
            const Rect part = job % 2 ? cut.secondPart() : cut.firstPart();
            if (cut.offset > 0)
                m_trees.m_bits.get(part, [&] { return own.bitsOf(part); });
        });
        return m_trees.m_cuts.put(rect, cuts);
    }

    /// Returns the bits of the best tree, which it appends.
    float grow(const Rect& rect, int depth, Forecast& result) {
        const float own = bitsOf(rect), whole = own + m_leafPrice;
        const auto bitsApart = [&](const rt::Node& cut) {
            return cut.offset > 0 ? bitsOf(cut.firstPart()) + bitsOf(cut.secondPart()) + 2 * m_leafPrice : INFINITY;
        };
        const auto cuts = depth < deepestCut && own > leastCutBits ? cutsOf(rect) : nullptr;
        const auto cutAcross = [&](bool y) {
            return rt::Node{rt::Node::Type::Branch, rect, depth, y, cuts ? (*cuts)[y] : 0};
        };
        if (const rt::Node best = std::ranges::min(cutAcross(false), cutAcross(true), {}, bitsApart);
            best.offset > 0 && bitsApart(best) * m_hurdle < patience * whole) {
            Forecast parts{{best}};
            float apart = grow(best.firstPart(), depth + 1, parts);
            apart += grow(best.secondPart(), depth + 1, parts);
            if (apart * m_hurdle < whole) {
                result.tree.insert(result.tree.end(), parts.tree.begin(), parts.tree.end());
                result.bits.insert(result.bits.end(), parts.bits.begin(), parts.bits.end());
                return apart;
            }
        }
        if (appendLeaf(m_survey, rect, depth, result.tree))
            result.bits.push_back(own);
        return whole;
    }

    const PageTrees& m_trees;
    const LayerSurvey& m_survey;
    Rect m_page;
    bool m_analyses;
    float m_hurdle, m_octave, m_leafPrice;
    std::optional<Sketch> m_sketch;
};

KdTree PageTrees::treeOf(const Signal& signal, int page) const {
    return Growth(*this, signal, page, true).run().tree;
}

PageTrees::Forecast PageTrees::forecast(const Signal& signal, int page) const {
    return Growth(*this, signal, page, false).run();
}

} // namespace lmc::lightmap
