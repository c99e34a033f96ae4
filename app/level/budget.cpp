#include "app/level/budget.h"

#include "codec/core/files.h"

#include <cmath>

namespace lmc::app {

namespace {

/// About 3% of the size: finer steps fill the budget better, and redo every atlas after a smaller change.
constexpr double qualityStep = 0.25;
constexpr double mostQuality = 200;
/// Past its ends a curve goes on at the slope of any fine quantiser: twice the bytes are worth about a bit more.
constexpr double dbPerDoubling = 6;

/// An atlas needs its headers however poor it is, so a curve's lowest size holds below it too.
double bytesAt(const std::vector<RatePoint>& curve, double quality) {
    const auto above = std::ranges::upper_bound(curve, quality, {}, &RatePoint::localSnr);
    if (above == curve.begin())
        return double(curve.front().bytes);
    const RatePoint& below = *(above - 1);
    if (above == curve.end())
        return double(below.bytes) * std::exp2((quality - below.localSnr) / dbPerDoubling);
    const double share = (quality - below.localSnr) / (above->localSnr - below.localSnr);
    return double(below.bytes) * std::pow(double(above->bytes) / double(below.bytes), share);
}

uint64_t shareAt(const Task& task, const Rates& rates, double quality) {
    if (rates.curve.empty())
        return rates.fixedBytes;
    const Setting declared = *findSetting(task.kind->codecSettings(), "size", "compact");
    const double limit = task.settings.has("size")
                             ? parseNumber(declared.checked(task.settings.text("size"))).value_or(0)
                             : declared.most;
    return uint64_t(std::min(bytesAt(rates.curve, quality), limit));
}

/// In a container, which brings its checksums along.
constexpr std::string_view ratesKind = "RATE";

Bytes ratesFile(const Rates& rates, const std::string& quick, const std::string& stamp) {
    Settings values{{"quick", quick}, {"stamp", stamp}};
    values.set("fixed", double(rates.fixedBytes));
    for (size_t point = 0; point < rates.curve.size(); ++point) {
        values.set("snr" + std::to_string(point), std::min(rates.curve[point].localSnr, mostQuality));
        values.set("bytes" + std::to_string(point), double(rates.curve[point].bytes));
    }
    return ContainerWriter(std::string(ratesKind), values).finish();
}

Rates ratesIn(const Settings& values) {
    const auto bytes = [&](const std::string& name) { return uint64_t(std::clamp(values.number(name), 1.0, 1e15)); };
    Rates rates{.fixedBytes = bytes("fixed")};
    for (size_t point = 0; values.has("snr" + std::to_string(point)); ++point)
        rates.curve.push_back({values.number("snr" + std::to_string(point)), bytes("bytes" + std::to_string(point))});
    return rates;
}

Settings storedRates(const std::filesystem::path& path) {
    try {
        return Container::load(path).settings();
    } catch (const Error&) {
        return {};
    }
}

} // namespace

Rates measureRates(const Task& task, const Progress& progress) {
    const auto source = openInput(task, task.settings, progress.part(0, 0.5));
    Rates rates;
    if (!namesQuality(task.settings, *task.kind))
        rates.curve = source->sizeCurve(task.settings, progress.part(0.5, 1));
    if (rates.curve.empty())
        rates.fixedBytes = source->encode(task.settings, progress.part(0.5, 1)).file.size();
    // An estimate may dip, and the search for the common quality needs sizes that never do.
    uint64_t least = 1;
    for (RatePoint& point : rates.curve) {
        point.localSnr = std::min(point.localSnr, mostQuality);
        least = point.bytes = std::max(point.bytes, least);
    }
    return rates;
}

Rates cachedRates(const Task& task, RatesKept kept, const Progress& progress) {
    const std::filesystem::path path = std::filesystem::path(task.output) += ".rates";
    const Settings stored = kept == RatesKept::Never ? Settings() : storedRates(path);
    const std::string quick = quickStamp(task);
    if (kept == RatesKept::ByTimes && stored.text("quick") == quick)
        return ratesIn(stored);
    const std::string stamp = inputStamp(task);
    Rates rates = stored.text("stamp") == stamp ? ratesIn(stored) : measureRates(task, progress);
    // Another program's file of that name is left alone, at the price of measuring again.
    const bool isForeign = std::filesystem::exists(path) && fileSize(path) > 0 && !startsWith(path, "\x89LMC");
    if (!isForeign && (stored.text("quick") != quick || stored.text("stamp") != stamp))
        writeFile(path, ratesFile(rates, quick, stamp));
    return rates;
}

Budget shareBudget(std::vector<Task> tasks, const std::vector<Rates>& rates, uint64_t size) {
    const auto totalAt = [&](int step) {
        uint64_t total = 0;
        for (size_t task = 0; task < tasks.size(); ++task)
            total += shareAt(tasks[task], rates[task], step * qualityStep);
        return total;
    };
    int low = 0, high = int(mostQuality / qualityStep);
    Budget budget;
    if (totalAt(low) > size) {
        budget.shortfall = Text::tr("the level needs at least %1 bytes with these settings, more than its size of %2")
                               .arg(totalAt(low), size);
        return budget;
    }
    while (low < high) {
        const int middle = (low + high + 1) / 2;
        totalAt(middle) <= size ? low = middle : high = middle - 1;
    }
    for (size_t task = 0; task < tasks.size(); ++task) {
        if (rates[task].curve.empty())
            continue;
        budget.localSnr = low * qualityStep;
        tasks[task].settings.set("size", std::to_string(shareAt(tasks[task], rates[task], low * qualityStep)));
    }
    budget.tasks = std::move(tasks);
    return budget;
}

} // namespace lmc::app
