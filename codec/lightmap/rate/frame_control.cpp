#include "codec/lightmap/rate/frame_control.h"

#include "codec/lightmap/signal/cost_model.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace lmc::lightmap::rate {

struct FrameControl::Stage {
    const char* name;
    /// Whether the pages are all that are not closed, so that nothing need be predicted.
    bool isRest;
    /// The share of a limit that is kept back, and of the room that is then aimed at.
    double reserve, aim;
    /// An error ratio counts as no less and no more, which bounds one step of a weight.
    double leastRatio, mostRatio;
    /// What is kept of the fits that came before.
    double memory;
};

namespace {

/// Of the usual weight: beyond these a weight changes nothing.
constexpr float lowestWeight = 1e-5f, highestWeight = 1e7f;
/// Of the usual weight, what a frame starts with. The patches' weights bring the rest, as on the bakes that were tried.
constexpr float shareOfFrames = 0.25f;
/// While batches follow, a weight stays within this factor of the sample's and the usual one. A far higher one would
/// spend much on the last pages, where fitting the noisiest again gains more.
constexpr float batchReach = 4;
/// Noise rises by this share of what it would fall by, since the patches' limit holds it down.
constexpr double shareOfRise = 0.5;
/// Open pages are asked to come down to no less than this share of their noise. More takes ever more bytes.
constexpr double leastShareOfRest = 0.5, shareAfterReopening = 0.75;
/// Touch-ups take about this many times the bits of finer steps, for the same noise.
constexpr double touchUpPremium = 3;
/// Touch-ups take this share of a page's noise before the next noisiest page is asked.
constexpr double shareOfPage = 0.06;
/// Of all weighted error, the share that may be wasted or left to touch-ups: about 2% of the bytes.
constexpr double mostWaste = 0.06;
/// A decoded frame counts as having this share of its energy at least, or a black one would leave no room at all.
constexpr double leastEnergy = 0.25;
/// For sums that are taken in another order.
constexpr double rounding = 1e-5;

double quantile(std::vector<double> values, double share) {
    std::ranges::sort(values);
    return values[size_t(share * double(values.size() - 1))];
}

} // namespace

FrameControl::FrameControl(std::vector<FrameBudget> budgets, float usualWeight, float leastShare)
    : m_budgets(std::move(budgets)), m_usual(usualWeight), m_least(usualWeight * std::max(leastShare, lowestWeight)),
      m_weights(m_budgets.size(),
                std::isinf(m_budgets[0].limit) ? m_least : std::max(m_least, usualWeight * shareOfFrames)),
      m_most(m_budgets.size(), usualWeight * highestWeight), m_closed(m_budgets.size()), m_seen(m_budgets.size()),
      m_steps(m_budgets.size()), m_touchedUp(m_budgets.size()) {}

void FrameControl::steer(const Stage& stage, const FrameNoise& fitted, size_t pages) {
    std::vector<double> errorRatios, shares;
    for (size_t frame = 0; frame < m_budgets.size(); ++frame) {
        const FrameBudget& budget = m_budgets[frame];
        double &noise = m_seen.noise[frame], &nominal = m_seen.nominal[frame];
        noise = stage.memory * noise + fitted.noise[frame];
        nominal = stage.memory * nominal + fitted.nominal[frame];
        // A decoded frame lacks about the energy of its noise.
        const double limit = budget.energy > 0 ? budget.limit / (1 + budget.limit / budget.energy) : budget.limit;
        const double room =
            stage.aim * (stage.isRest ? roomFor(fitted, frame) : (1 - stage.reserve) * limit - m_closed.noise[frame]);
        const double expected = stage.isRest  ? noise
                                : nominal > 0 ? noise / nominal * (budget.nominal - m_closed.nominal[frame])
                                              : 0;
        errorRatios.push_back(room > 0 ? std::max(expected, 0.0) / room : expected > 0 || room < 0 ? INFINITY : 0);
        if (const float before = m_weights[frame]; budget.limit > 0 && nominal > 0) {
            const double errorRatio = std::clamp(errorRatios.back(), stage.leastRatio, stage.mostRatio);
            double step = std::log(errorRatio) / noiseElasticity;
            // Where the last step overshot, the answer lies between, as far back as the secant says.
            if (const double last = stage.memory == 0 ? m_steps[frame] : 0; step * last < 0)
                step *= last / (last - step);
            m_weights[frame] = std::clamp(float(before * std::exp(step)), m_least, std::max(m_most[frame], m_least));
            m_steps[frame] = stage.memory == 0 ? std::log(m_weights[frame] / before) : 0;
            noise *= std::pow(m_weights[frame] / before, -noiseElasticity * (errorRatio > 1 ? 1 : shareOfRise));
        }
        shares.push_back(m_weights[frame] / m_usual);
    }
    m_rounds.push_back({stage.name, pages, quantile(errorRatios, 0.5), quantile(errorRatios, 1), quantile(shares, 0),
                        quantile(shares, 0.5), quantile(shares, 1)});
}

void FrameControl::steerBySample(const FrameNoise& sample, size_t pages) {
    constexpr Stage stage{.name = "sample", .reserve = 0.02, .aim = 1, .leastRatio = 0.2, .mostRatio = 8};
    steer(stage, sample, pages);
}

void FrameControl::beginBatches(const FrameNoise& sample, double patchMarginalCost) {
    // Where the patches decide, a frame may need no weight in the sample and have all its light in the pages to come,
    // as when the sun sets. A weight that it does not need then costs little.
    const double patchShare =
        patchMarginalCost > 0 ? patchMarginalCost / (patchMarginalCost + marginalCost(sample)) : 0;
    m_least = std::max(m_least, m_usual * std::max(float(patchShare), 1 / batchReach) * shareOfFrames);
    for (size_t frame = 0; frame < m_weights.size(); ++frame) {
        m_weights[frame] = std::max(m_weights[frame], m_least);
        m_most[frame] = batchReach * std::max(m_weights[frame], m_usual * shareOfFrames);
    }
}

void FrameControl::steerByBatch(const FrameNoise& batch, size_t pages) {
    m_closed.add(batch);
    // Without a reserve, the rest would pay dearly for the last batch's surprises.
    constexpr Stage stage{
        .name = "batch", .reserve = 0.012, .aim = 1, .leastRatio = 0.7, .mostRatio = 1.6, .memory = 0.7};
    steer(stage, batch, pages);
}

void FrameControl::steerByRest(const FrameNoise& rest, size_t pages) {
    std::ranges::fill(m_most, m_usual * highestWeight);
    // Each fit rolls the rounding errors anew, and a frame that lands over its limit costs more than one under it.
    constexpr Stage stage{.name = "rest", .isRest = true, .aim = 0.97, .leastRatio = 0.2, .mostRatio = 8};
    steer(stage, rest, pages);
}

double FrameControl::roomFor(const FrameNoise& rest, size_t frame) const {
    const FrameBudget& budget = m_budgets[frame];
    const double kept =
        budget.energy > 0 ? std::clamp((m_closed.signal[frame] + rest.signal[frame]) / budget.energy, leastEnergy, 1.0)
                          : 1;
    return kept * budget.limit - m_closed.noise[frame];
}

std::vector<size_t> FrameControl::reopen(std::span<const FrameNoise> closed, FrameNoise& rest) {
    std::vector<size_t> places, order(closed.size());
    std::iota(order.begin(), order.end(), 0);
    for (size_t frame = 0; frame < m_budgets.size(); ++frame) {
        if (roomFor(rest, frame) >= leastShareOfRest * rest.noise[frame])
            continue;
        std::ranges::sort(order, {}, [&](size_t place) { return std::pair(closed[place].noise[frame], place); });
        for (; !order.empty() && closed[order.back()].noise[frame] > 0 &&
               roomFor(rest, frame) < shareAfterReopening * rest.noise[frame];
             order.pop_back()) {
            rest.add(closed[places.emplace_back(order.back())]);
            m_closed.add(closed[order.back()], -1);
        }
    }
    return places;
}

bool FrameControl::isNear(const FrameNoise& rest, double patchMarginalCost) const {
    double waste = 0;
    for (size_t frame = 0; frame < m_budgets.size(); ++frame) {
        const FrameBudget& budget = m_budgets[frame];
        const double room = roomFor(rest, frame), noise = rest.noise[frame];
        if (budget.unit > 0 && noise * leastShareOfRest > room)
            return false;
        if (!(noise > 0 && budget.unit > 0))
            continue;
        const double off = noise > room                 ? touchUpPremium * (noise / room - 1)
                           : m_weights[frame] > m_least ? std::log(room / noise)
                                                        : 0;
        waste += off * m_weights[frame] * noise / budget.unit * std::min(rest.nominal[frame] / budget.nominal, 1.0);
    }
    return waste <= mostWaste * (patchMarginalCost + marginalCost(rest));
}

std::vector<std::vector<double>> FrameControl::shareExcess(std::span<const FrameNoise> open) {
    FrameNoise rest(m_budgets.size());
    for (const FrameNoise& page : open)
        rest.add(page);
    std::vector<std::vector<double>> amounts;
    std::vector<size_t> order(open.size());
    std::iota(order.begin(), order.end(), 0);
    for (size_t frame = 0; frame < m_budgets.size(); ++frame) {
        double excess = rest.noise[frame] - roomFor(rest, frame);
        if (!(excess > 0 && rest.noise[frame] > 0))
            continue;
        excess += rounding * m_budgets[frame].limit;
        m_touchedUp[frame] += excess;
        amounts.resize(open.size(), std::vector<double>(m_budgets.size()));
        const double share = std::clamp(excess / rest.noise[frame], shareOfPage, 1.0);
        std::ranges::sort(order, {}, [&](size_t page) { return std::pair(-open[page].noise[frame], page); });
        for (size_t i = 0; i < order.size() && excess > 0; ++i)
            excess -= amounts[order[i]][frame] = std::min(excess, share * open[order[i]].noise[frame]);
    }
    return amounts;
}

double FrameControl::marginalCost(const FrameNoise& pages) const {
    double total = 0;
    for (size_t frame = 0; frame < m_budgets.size(); ++frame)
        total += m_budgets[frame].unit > 0 ? m_weights[frame] * pages.noise[frame] / m_budgets[frame].unit : 0;
    return total;
}

Trace FrameControl::trace(const FrameNoise& rest) const {
    Trace result{m_rounds};
    for (size_t frame = 0; frame < m_budgets.size(); ++frame) {
        const double limit = roomFor(rest, frame) + m_closed.noise[frame];
        const auto ofLimit = [&](double noise) { return limit > 0 ? noise / limit : 0; };
        result.frames.push_back({m_weights[frame] / m_usual, ofLimit(m_closed.noise[frame] + rest.noise[frame]),
                                 ofLimit(m_touchedUp[frame])});
    }
    return result;
}

} // namespace lmc::lightmap::rate
