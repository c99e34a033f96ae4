#include "codec/lightmap/data/timeline.h"

#include "codec/core/error.h"
#include "codec/core/limits.h"
#include "codec/core/text.h"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <cstdio>

namespace lmc::lightmap {

std::string formatTime(double hours, bool withSeconds) {
    const auto seconds = int(std::lround(hours * 3600));
    char text[40];
    std::snprintf(text, sizeof text, "%02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    const std::string whole = text;
    return withSeconds ? whole : whole.substr(0, whole.size() - 3);
}

std::optional<double> parseTime(std::string_view text) {
    std::string plain;
    for (const char letter : text)
        if (letter != ' ')
            plain += letter >= 'A' && letter <= 'Z' ? char(letter | 0x20) : letter;
    const bool afternoon = plain.ends_with("pm"), twelveHours = afternoon || plain.ends_with("am");
    if (twelveHours)
        plain.resize(plain.size() - 2);
    else if (plain.find_first_of(":h") == std::string::npos)
        return std::nullopt;
    if (plain.ends_with('h'))
        plain.pop_back();

    double parts[3] = {};
    for (size_t start = 0, part = 0; start <= plain.size(); ++part) {
        const size_t end = std::min(plain.find_first_of(":h", start), plain.size());
        const auto number = parseNumber(std::string_view(plain).substr(start, end - start));
        if (part == 3 || !number || std::signbit(*number) || (part > 0 && *number >= 60) ||
            (part < 2 && *number != std::floor(*number)))
            return std::nullopt;
        parts[part] = *number;
        start = end + 1;
    }
    if (twelveHours && (parts[0] < 1 || parts[0] > 12))
        return std::nullopt;
    const double hour = twelveHours ? std::fmod(parts[0], 12) + 12 * afternoon : parts[0];
    const double hours = (hour * 3600 + parts[1] * 60 + parts[2]) / 3600;
    return hours <= hoursPerDay ? std::optional(hours) : std::nullopt;
}

Timeline::Timeline(std::vector<double> hours, bool loops) : m_hours(std::move(hours)), m_loops(loops) {
    requireFrameCount(int64_t(m_hours.size()));
    for (size_t i = 0; i < m_hours.size(); ++i) {
        if (!(m_hours[i] >= 0 && m_hours[i] <= hoursPerDay))
            throw Error(Text::tr("the time of frame %1 is not from 00:00 to 24:00").arg(i));
        if (i > 0 && m_hours[i] <= m_hours[i - 1])
            throw Error(Text::tr("frame %1 stands at %2, which is not after the frame before it")
                            .arg(i, formatTime(m_hours[i], true)));
    }
    if (loops && m_hours.back() == hoursPerDay)
        throw Error(Text::tr("in a looping day 24:00 is 00:00: move the last frame, or turn looping off"));
}

Timeline Timeline::even(int frames, bool loops) {
    requireFrameCount(frames);
    std::vector<double> hours(static_cast<size_t>(frames));
    for (int i = 0; i < frames; ++i)
        hours[size_t(i)] = rt::Day::evenHours(i, frames);
    return {std::move(hours), loops};
}

Timeline Timeline::offClock(std::vector<std::string> names) {
    const Timeline times = even(int(names.size()), false);
    return times.named(std::move(names));
}

Timeline Timeline::named(std::vector<std::string> names) const {
    assert(names.empty() || names.size() == m_hours.size());
    Timeline result = *this;
    if (std::ranges::all_of(names, &std::string::empty))
        names.clear();
    result.m_names = std::move(names);
    return result;
}

std::string Timeline::name(int frame) const {
    if (!m_names.empty() && !m_names[size_t(frame)].empty())
        return m_names[size_t(frame)];
    return formatTime(hours(frame), std::lround(hours(frame) * 3600) % 60 != 0);
}

Blend Timeline::blend(std::span<const int> keys, double hours) const {
    return day().blend(keys, hours);
}

Blend Timeline::blend(double hours) const {
    return day().blend(
        m_hours.size(), [](size_t frame) { return frame; }, hours);
}

int Timeline::nearestFrame(double hours) const {
    const Blend between = blend(hours);
    return int(between.fraction < 0.5f ? between.from : between.to);
}

} // namespace lmc::lightmap
