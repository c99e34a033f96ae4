#pragma once

#include "codec/runtime/base/day.h"

#include <optional>
#include <span>
#include <string>
#include <vector>

namespace lmc::lightmap {

using rt::Blend;
using rt::hoursPerDay;

/// "HH:MM", with seconds only if asked for.
std::string formatTime(double hours, bool withSeconds = false);
/// Reads "6:30", "06:30:15", "06h30", "6h" and "6:30 pm", from 00:00 to 24:00.
std::optional<double> parseTime(std::string_view text);

/// The times of a sequence's frames, in hours, and their names.
class Timeline {
public:
    Timeline() = default;
    /// Times that do not rise, or that lie outside the day, are an Error.
    Timeline(std::vector<double> hours, bool loops);
    /// Frame i stands at i × 24 / frames.
    static Timeline even(int frames, bool loops = true);
    /// For states, or for a lamp: frames that have names, and times that only tell them apart.
    static Timeline offClock(std::vector<std::string> names);
    /// With a name for each frame, or with none. An empty name stands for the frame's time.
    Timeline named(std::vector<std::string> names) const;

    int frames() const { return int(m_hours.size()); }
    /// Whether the last frame leads back to the first across midnight. If not, the ends are held.
    bool loops() const { return m_loops; }
    bool isEven() const { return *this == even(frames(), m_loops); }
    double hours(int frame) const { return m_hours[size_t(frame)]; }
    /// Valid while this is.
    rt::Day day() const { return {m_hours.data(), frames(), m_loops}; }

    /// Equation 7.18. `keys` are rising frame numbers, at least one.
    Blend blend(std::span<const int> keys, double hours) const;
    /// The same with every frame as a key.
    Blend blend(double hours) const;
    int nearestFrame(double hours) const;

    /// As they were given: one for each frame, or none.
    const std::vector<std::string>& names() const { return m_names; }
    /// The bake's own name, or else its time.
    std::string name(int frame) const;

    /// Names do not count.
    bool operator==(const Timeline& other) const { return m_hours == other.m_hours && m_loops == other.m_loops; }

private:
    std::vector<double> m_hours;
    bool m_loops = true;
    std::vector<std::string> m_names;
};

} // namespace lmc::lightmap
