#include "codec/lightmap/fit/pilot.h"

#include "codec/compute/parallel.h"

namespace lmc::lightmap {

/// For each texel of each frame of a page that is being fitted, and of one that is only loaded.
constexpr double fittingBytes = 44, loadedBytes = 28;
/// The rest of the budget may hold the original's frames.
constexpr double shareForPages = 0.5;

static double pageSamples(const Signal& signal) {
    return double(signal.pageRect(0).area()) * double(signal.frames()) * (signal.irradiance ? 2 : 1);
}

std::vector<int> sampleOrder(const Signal& signal) {
    std::vector<std::pair<uint32_t, int>> pages;
    // Multiples of the golden ratio spread evenly, however many of them are taken.
    for (int page = 0; page < signal.pages.count(); ++page)
        if (signal.survey.any(signal.survey.occupied, signal.pageRect(page)))
            pages.emplace_back(uint32_t(pages.size()) * 0x9e3779b9u, page);
    std::ranges::sort(pages);
    std::vector<int> order;
    order.reserve(pages.size());
    for (const auto& page : pages)
        order.push_back(page.second);
    return order;
}

float firstWeight(const Signal& signal) {
    // A step of 3 gives an error of 1 where every frame is new. In a longer day, frames share their errors.
    return 0.1f / float(std::pow(std::max(1.0, double(signal.frames()) / 16), 0.85));
}

void forEachPage(const Signal& signal, size_t count, const Progress& progress,
                 const std::function<void(size_t)>& body) {
    const double budget = shareForPages * double(signal.original.memoryBudget);
    parallelForAtMost(count, size_t(budget / (fittingBytes * pageSamples(signal))), progress, body);
}

Pilot::Pilot(const Signal& signal, std::span<const int> pages)
    : m_signal(signal), m_numbers(pages.begin(), pages.end()), m_pages(pages.size()),
      m_weights(signal.frames(), firstWeight(signal)) {
    double lit = 0;
    for (const int page : pages)
        lit += double(signal.survey.count(signal.survey.lit, signal.pageRect(page)));
    m_staysLoaded = loadedBytes * pageSamples(signal) * lit / double(signal.pageRect(0).area()) <
                    shareForPages * double(signal.original.memoryBudget);
}

double Pilot::allowed(const Signal& signal, size_t frame, double decodedEnergy) {
    return signal.goal.noise * (signal.isEightBit()
                                    ? signal.energy(frame)
                                    : std::clamp(decodedEnergy, signal.energy(frame) / 4, signal.energy(frame)));
}

float Pilot::scaled(float weight, double factor) {
    return float(std::clamp(weight * factor, 1e-6, 1e6));
}

void Pilot::forEach(const Progress& progress, const std::function<void(PageFit&)>& body) {
    const auto visit = [&](size_t page) {
        if (!m_pages[page])
            m_pages[page] = std::make_unique<PageFit>(m_signal, m_numbers[page], firstWeight(m_signal));
        body(*m_pages[page]);
        if (!m_staysLoaded)
            m_pages[page]->unload();
    };
    m_staysLoaded ? parallelFor(m_pages.size(), progress, visit)
                  : forEachPage(m_signal, m_pages.size(), progress, visit);
}

PageNoise Pilot::noise() const {
    PageNoise total(m_signal.frames());
    for (const auto& page : m_pages)
        total += page->noise();
    return total;
}

float Pilot::typicalWeight() const {
    double logs = 0, cells = 0;
    for (const auto& page : m_pages) {
        logs += page->typicalWeight().first;
        cells += page->typicalWeight().second;
    }
    return cells > 0 ? float(std::exp2(logs / cells)) : firstWeight(m_signal);
}

PageFit::Pressures Pilot::pressures() const {
    PageFit::Pressures total;
    for (const auto& page : m_pages) {
        const PageFit::Pressures own = page->pressures();
        total = {total.noise + own.noise, total.local + own.local, total.terms + own.terms,
                 total.repairs + own.repairs};
    }
    return total;
}

std::vector<double> Pilot::loads(const PageNoise* others) const {
    const PageNoise own = noise();
    std::vector<double> result(m_signal.frames());
    for (size_t frame = 0; frame < result.size(); ++frame) {
        const double share = own.nominal[frame] / m_signal.nominalNoise(frame);
        const double room =
            others ? allowed(m_signal, frame, own.signal[frame] + others->signal[frame]) - others->noise[frame]
                   : allowed(m_signal, frame, INFINITY) * share;
        result[frame] = room > 0                           ? std::clamp(own.noise[frame] / room, 1e-3, 1e3)
                        : own.noise[frame] > 0 || room < 0 ? 1e3
                                                           : 1e-3;
    }
    return result;
}

static double quantile(std::vector<double> values, double share) {
    std::ranges::sort(values);
    return values[std::min(values.size() - 1, size_t(share * double(values.size())))];
}

/// Frames that fall short weigh more in the next fit. Where they share components, one frame's noise answers less to
/// its own weight than all do to theirs.
void Pilot::rebalance(const std::vector<double>& now) {
    const double typical = quantile(now, 0.7), aim = now.size() > 32 ? 0.94 : 0.98;
    const double common = std::pow(std::clamp(typical / aim, 0.2, 8.0), 1 / noiseElasticity);
    for (size_t frame = 0; frame < now.size(); ++frame)
        m_weights[frame] =
            scaled(m_weights[frame], common * std::clamp(std::pow(now[frame] / typical, 1.7), 0.35, 8.0));
}

/// Every fit rolls the rounding errors anew. Moving only what must move keeps the frames that pass from failing.
void Pilot::closeIn(const std::vector<double>& now, double aim) {
    const double common = std::min(quantile(now, 0.9), 2.0),
                 factor = std::min(aim / std::sqrt(common * std::min(quantile(now, 1), 1.1 * common)), 1.1);
    for (size_t frame = 0; frame < now.size(); ++frame) {
        const double excess = now[frame] * factor / aim;
        m_weights[frame] = scaled(m_weights[frame], std::pow(factor, -1 / noiseElasticity) *
                                                        (excess > 1 ? std::min(8.0, 1.1 * excess * excess) : 1));
    }
}

void Pilot::balance(Rounds wanted, const Progress& progress) {
    const int roughRounds = wanted.rough, rounds = wanted.fine;
    for (int round = 0; round < roughRounds + rounds; ++round) {
        const float weight = round == 0 ? firstWeight(m_signal) : typicalWeight();
        forEach(progress.part(double(round) / (roughRounds + rounds), double(round + 1) / (roughRounds + rounds)),
                [&](PageFit& page) {
                    if (round == 0 || round == roughRounds)
                        page.plan(weight, round > 0);
                    page.search(m_weights, 1, progress);
                    if (round + 1 == roughRounds + rounds)
                        page.settle(progress);
                });
        rebalance(loads(nullptr));
    }
}

bool Pilot::finish(const PageNoise& others, const Progress& progress) {
    constexpr int mostAttempts = 14, attemptsForSize = 5;
    // Within this share of its allowed noise, the worst frame leaves nothing worth another attempt.
    constexpr double closeEnough = 0.98;
    const SymbolLaws usual;
    size_t bestBytes = SIZE_MAX;
    for (int attempt = 0; attempt < mostAttempts; ++attempt) {
        forEach(progress.part(1 - 2.0 / (attempt + 2), 1 - 2.0 / (attempt + 3)), [&](PageFit& page) {
            if (attempt > 0)
                return page.adjust(m_weights, progress);
            page.search(m_weights, 1, progress);
            page.settle(progress);
        });
        const std::vector<double> now = loads(&others);
        const double worst = std::ranges::max(now);
        if (worst <= 1) {
            std::vector<PackedPage> kept = std::exchange(m_best, {}), packed = pack();
            size_t bytes = 0;
            for (const PackedPage& page : packed)
                bytes += page.encoded(usual).size();
            m_best = std::move(bytes < bestBytes ? packed : kept);
            bestBytes = std::min(bytes, bestBytes);
        }
        // Where the patches decide, no weight brings the noise up to what it may be.
        if (bestBytes < SIZE_MAX &&
            (worst > closeEnough || attempt + 1 >= attemptsForSize || pressures().localShare() > 0.9))
            return true;
        if (worst >= 1e3 && others.noise != PageNoise(now.size()).noise)
            return false;
        closeIn(now, 1 - 0.012 * (attempt + 1));
    }
    return bestBytes < SIZE_MAX;
}

std::vector<PackedPage> Pilot::pack() {
    if (!m_best.empty())
        return std::exchange(m_best, {});
    std::vector<PackedPage> packed(m_pages.size());
    parallelFor(packed.size(), [&](size_t page) { packed[page] = m_pages[page]->pack(); });
    return packed;
}

} // namespace lmc::lightmap
