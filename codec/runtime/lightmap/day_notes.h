// The optional sections that say more about a day: its bakes' names, and its sun.
#pragma once

#include "../base/fault.h"
#include "../base/memory.h"
#include "../base/sun.h"

namespace lmc::rt {

class FrameNames {
public:
    /// From the section NAME, which may be empty. A frame without a name gets its time.
    Fault read(std::span<const uint8_t> section, const Day& day);
    const char* operator[](int frame) const { return &m_text[m_starts[size_t(frame)]]; }

private:
    Array<char> m_text;
    Array<size_t> m_starts;
};

constexpr uint8_t sunLoopsFlag = 1, sunTracedFlag = 2;

struct SunRows {
    /// Both are empty if the file has no sun.
    Array<double> hours;
    Array<Sun> rows;
    bool loops = true, isTraced = false;

    /// From the section SUNT.
    Fault read(std::span<const uint8_t> section);
    Sun at(double time) const { return Sun::at({hours.data(), int(hours.size()), loops}, rows.data(), time); }
};

} // namespace lmc::rt
