#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

namespace lmc::lightmap {

constexpr double hoursPerDay = 24;

/// "HH:MM", with seconds only if asked for.
std::string formatTime(double hours, bool withSeconds = false);
/// Reads "6:30", "06:30:15", "06h30", "6h" and "6:30 pm", from 00:00 to 24:00.
std::optional<double> parseTime(std::string_view text);

/// Where a time falls among some keys.
struct Blend {
    /// Positions in the list of keys.
    size_t from = 0, to = 0;
    /// Olsson's δ: the share of `to`, in steps of 2^−16, so that 1 − δ is exact.
    float fraction = 0;
};

/// The times of a sequence's frames, in hours.
class Timeline {
public:
    Timeline() = default;
    /// Times that do not rise, or that lie outside the day, are an Error.
    Timeline(std::vector<double> hours, bool loops);
    /// Frame i stands at i × 24 / frames.
    static Timeline even(int frames, bool loops = true);

    int frames() const { return int(m_hours.size()); }
    /// Whether the last frame leads back to the first across midnight. If not, the ends are held.
    bool loops() const { return m_loops; }
    bool isEven() const { return *this == even(frames(), m_loops); }
    double hours(int frame) const { return m_hours[size_t(frame)]; }

    /// Equation 7.18. `keys` are rising frame numbers, at least one.
    Blend blend(std::span<const int> keys, double hours) const;
    /// The same with every frame as a key.
    Blend blend(double hours) const;
    int nearestFrame(double hours) const;

    bool operator==(const Timeline&) const = default;

private:
    template <class FrameOf>
    Blend blendAmong(size_t count, FrameOf frameOf, double hours) const;

    std::vector<double> m_hours;
    bool m_loops = true;
};

} // namespace lmc::lightmap
