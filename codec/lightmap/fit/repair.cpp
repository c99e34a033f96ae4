#include "codec/lightmap/fit/repair.h"

#include "codec/compute/parallel.h"

namespace lmc::lightmap {
namespace {

/// The rounds in which steps may change, and in all.
constexpr int roundsOfSteps = 12, mostRounds = 20;
/// What is left of a squared error after a step that is an eighth of an octave finer.
constexpr float leftPerEighth = 0.885f;
/// A tile that has been refined this far errs by what its leaf's curves cannot hold.
constexpr int eighthsBeforeNewCurves = 5, mostEighthsAtOnce = 8;
/// Estimates, in bytes: of a fix, and for each of a tile's terms, of an eighth of an octave.
constexpr float fixBytes = 8, bytesPerTermAndEighth = 0.035f;

class Repair {
public:
    Repair(std::span<const std::unique_ptr<LeafFit>> leaves, int round) : m_leaves(leaves), m_round(round) {
        for (const auto& leaf : leaves)
            m_eighths.emplace_back(leaf->plan().tiling.tiles.size());
        m_fixes.resize(leaves.size());
    }

    void mendPatch(size_t patch, size_t frame, float allowed) {
        struct Part {
            size_t leaf, group, tile;
            float error;
        };
        std::vector<Part> parts;
        float total = 0;
        for (size_t leaf = 0; leaf < m_leaves.size(); ++leaf) {
            const std::vector<LeafLight::Group>& groups = m_leaves[leaf]->light().groups;
            for (size_t group = 0; group < groups.size(); ++group) {
                if (groups[group].patch != patch)
                    continue;
                const size_t tile = groups[group].tile;
                parts.push_back({leaf, group, tile,
                                 m_leaves[leaf]->errors(frame)[group].relative *
                                     float(std::pow(leftPerEighth, m_eighths[leaf][tile]))});
                total += parts.back().error;
            }
        }
        // Each try rolls the rounding errors anew, so later ones aim lower.
        const float aim = allowed * (0.98f - 0.015f * float(m_round));
        while (total > aim && m_round < roundsOfSteps) {
            const auto worth = [&](const Part& part) {
                const bool helps = m_eighths[part.leaf][part.tile] < mostEighthsAtOnce &&
                                   part.error * float(4 * parts.size()) > total - aim;
                return helps ? part.error / float(m_leaves[part.leaf]->termCount(part.tile) + 16) : 0;
            };
            Part& best = *std::ranges::max_element(parts, {}, worth);
            if (worth(best) <= 0)
                return;
            ++m_eighths[best.leaf][best.tile];
            total -= best.error * (1 - leftPerEighth);
            best.error *= leftPerEighth;
        }
        if (m_round < roundsOfSteps)
            return;
        std::vector<std::tuple<float, size_t, uint32_t>> texels;
        for (const Part& part : parts) {
            const LeafLight::Group& group = m_leaves[part.leaf]->light().groups[part.group];
            for (uint32_t column = group.first; column < group.first + group.count; ++column)
                texels.emplace_back(detail(part.leaf, frame).relative[column], part.leaf, column);
        }
        std::ranges::sort(texels, std::greater());
        for (const auto& [error, leaf, column] : texels) {
            if (total <= aim || error == 0)
                break;
            m_fixes[leaf].emplace_back(frame, column);
            total -= error;
        }
    }

    /// A few texels are cheaper to give exactly than their tile is to refine.
    void mendTexels(size_t leaf, float limit) {
        const LeafFit& fit = *m_leaves[leaf];
        const std::vector<LeafLight::Group>& groups = fit.light().groups;
        std::vector<std::vector<std::tuple<float, size_t, uint32_t>>> byTile(m_eighths[leaf].size());
        for (size_t frame = 0; frame < fit.light().signal.frames(); ++frame)
            for (size_t i = 0; i < groups.size(); ++i)
                for (uint32_t column = groups[i].first;
                     fit.errors(frame)[i].worst > limit && column < groups[i].first + groups[i].count; ++column)
                    if (const float error = detail(leaf, frame).worst[column]; error > limit)
                        byTile[groups[i].tile].emplace_back(error / limit, frame, column);
        for (size_t tile = 0; tile < byTile.size(); ++tile) {
            const auto& texels = byTile[tile];
            int& eighths = m_eighths[leaf][tile];
            const auto bytesWith = [&](int finer) {
                const auto left = float(std::pow(leftPerEighth, 0.5 * finer));
                return fixBytes * float(std::ranges::count_if(
                                      texels, [&](const auto& texel) { return std::get<0>(texel) * left > 1; })) +
                       bytesPerTermAndEighth * float(finer * int(fit.termCount(tile) + 8));
            };
            if (texels.empty())
                continue;
            for (int finer = eighths + 1; m_round < roundsOfSteps && finer <= mostEighthsAtOnce; ++finer)
                eighths = bytesWith(finer) < bytesWith(eighths) ? finer : eighths;
            // With this many, even the finest step of one round is only a start.
            if (m_round < roundsOfSteps && bytesWith(eighths) > 100 + float(fit.termCount(tile)))
                eighths = mostEighthsAtOnce;
            for (const auto& [error, frame, column] : texels)
                if (eighths == 0)
                    m_fixes[leaf].emplace_back(frame, column);
        }
    }

    bool apply() {
        std::atomic<bool> any = false;
        parallelFor(m_leaves.size(), [&](size_t leaf) {
            LeafFit& fit = *m_leaves[leaf];
            bool needsCurves = false;
            for (size_t tile = 0; tile < m_eighths[leaf].size(); ++tile) {
                if (m_eighths[leaf][tile] == 0)
                    continue;
                fit.refine(tile, m_eighths[leaf][tile]);
                needsCurves = needsCurves || fit.refinedSinceFit(tile) >= eighthsBeforeNewCurves;
                any = true;
            }
            if (needsCurves && m_round + 3 < roundsOfSteps)
                fit.refit();
            for (const auto& [frame, column] : m_fixes[leaf]) {
                fit.fix(frame, column);
                any = true;
            }
        });
        return any;
    }

private:
    /// Frames are asked for in order, so one for each leaf is kept.
    const LeafLight::Detail& detail(size_t leaf, size_t frame) {
        auto& [known, errors] = m_details[leaf];
        if (known != frame + 1)
            errors = m_leaves[leaf]->detail(frame);
        known = frame + 1;
        return errors;
    }

    std::span<const std::unique_ptr<LeafFit>> m_leaves;
    int m_round;
    /// By leaf: how much finer each tile becomes, and the frames and columns that are given exactly.
    std::vector<std::vector<int>> m_eighths;
    std::vector<std::vector<std::pair<size_t, uint32_t>>> m_fixes;
    std::map<size_t, std::pair<size_t, LeafLight::Detail>> m_details;
};

} // namespace

bool repairPage(std::span<const std::unique_ptr<LeafFit>> leaves, const Allowance& allowance, const Matrix& loads,
                int round) {
    if (leaves.empty() || round >= mostRounds)
        return false;
    const Signal& signal = leaves[0]->light().signal;
    Repair repair(leaves, round);
    for (size_t frame = 0; frame < signal.frames(); ++frame)
        for (size_t patch = 0; patch < loads.rows(); ++patch)
            if (loads[patch][frame] > 1)
                repair.mendPatch(patch, frame, allowance.relative[patch][frame]);
    for (size_t leaf = 0; leaf < leaves.size() && signal.goal.texel > 0; ++leaf)
        repair.mendTexels(leaf, float(signal.goal.texel));
    return repair.apply();
}

} // namespace lmc::lightmap
