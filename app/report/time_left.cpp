#include "app/report/time_left.h"

#include "codec/core/text.h"

#include <cmath>

namespace lmc::app {

void TimeLeft::add(double seconds, double share) {
    m_samples.push_back({seconds, share});
    // The later half of the time so far: a quick start, such as files that were up to date, is soon forgotten.
    while (m_samples.size() > 2 && m_samples[1].seconds < seconds / 2 && m_samples[1].share < share)
        m_samples.pop_front();
}

std::optional<double> TimeLeft::seconds() const {
    constexpr double leastSeconds = 1;
    const Sample &first = m_samples.front(), &last = m_samples.back();
    if (last.seconds < leastSeconds || last.share <= first.share)
        return std::nullopt;
    return (1 - last.share) * (last.seconds - first.seconds) / (last.share - first.share);
}

std::string TimeLeft::text() const {
    const auto left = seconds();
    if (!left)
        return {};
    const auto inUnitsOf = [&](double unit) { return int64_t(std::ceil(std::min(*left, 1e9) / unit)); };
    if (*left <= 90)
        return Text::tr("%1 s left").arg(*left <= 20 ? inUnitsOf(1) : 5 * inUnitsOf(5));
    if (*left <= 5400)
        return Text::tr("%1 min left").arg(inUnitsOf(60));
    return Text::tr("%1 h %2 min left").arg(inUnitsOf(600) / 6, inUnitsOf(600) % 6 * 10);
}

} // namespace lmc::app
