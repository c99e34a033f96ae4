#include "day_notes.h"

#include "../base/reader.h"

#include <algorithm>

namespace lmc::rt {

constexpr size_t longestTimeText = 8;

/// "HH:MM", with seconds unless they are 0. Returns its end.
static char* writeTime(double hours, char* text) {
    const auto seconds = int(std::lround(hours * 3600));
    const int fields[] = {seconds / 3600, seconds / 60 % 60, seconds % 60};
    for (int field = 0; field < (fields[2] ? 3 : 2); ++field) {
        if (field > 0)
            *text++ = ':';
        *text++ = char('0' + fields[field] / 10);
        *text++ = char('0' + fields[field] % 10);
    }
    return text;
}

Fault FrameNames::read(std::span<const uint8_t> section, const Day& day) {
    if (!m_starts.resize(size_t(day.frames)) ||
        !m_text.resize(section.size() + (longestTimeText + 1) * m_starts.size()))
        return Fault::NoMemory;
    Reader reader(section);
    char* end = m_text.data();
    for (size_t frame = 0; frame < m_starts.size(); ++frame) {
        const std::span<const uint8_t> name = reader.getBytes(section.empty() ? 0 : reader.getVarint());
        if (std::count(name.begin(), name.end(), 0))
            return Fault::Damaged;
        m_starts[frame] = size_t(end - m_text.data());
        end = 1 + (name.empty() ? writeTime(day.hours[frame], end) : std::copy(name.begin(), name.end(), end));
    }
    return reader.failed() || reader.remaining() ? Fault::Damaged : Fault::None;
}

Fault SunRows::read(std::span<const uint8_t> section) {
    constexpr size_t rowBytes = sizeof(double) + 7 * sizeof(float);
    static_assert(sizeof(Sun) == 7 * sizeof(float));
    Reader reader(section);
    const auto flags = reader.get<uint8_t>();
    const size_t count = reader.remaining() / rowBytes;
    if (flags > (sunLoopsFlag | sunTracedFlag) || count == 0 || count > INT32_MAX || reader.remaining() % rowBytes)
        return Fault::Damaged;
    if (!hours.resize(count) || !rows.resize(count))
        return Fault::NoMemory;
    loops = flags & sunLoopsFlag;
    isTraced = flags & sunTracedFlag;
    bool valid = true;
    for (size_t row = 0; row < count; ++row) {
        hours[row] = reader.get<double>();
        valid &= (row ? hours[row] > hours[row - 1] : hours[row] >= 0) && hours[row] <= hoursPerDay;
        for (float& coordinate : rows[row].direction)
            valid &= std::abs(coordinate = reader.get<float>()) <= 1.001f;
        for (float& channel : rows[row].colour)
            valid &= std::isfinite(channel = reader.get<float>()) && channel >= 0;
        rows[row].degrees = reader.get<float>();
        valid &= rows[row].degrees >= 0 && rows[row].degrees <= 180;
    }
    return valid ? Fault::None : Fault::Damaged;
}

} // namespace lmc::rt
