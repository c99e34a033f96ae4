// What the names of one system's bakes say of their times.
#pragma once

#include "codec/bakes/name_parts.h"

namespace lmc::bakes {

/// How strongly a difference between names speaks for time rather than for atlases, from weak to strong.
enum class Cue {
    /// 1001, 1002
    Tiles,
    /// sunny, rainy
    Words,
    /// 0, 1, 2
    FewNumbers,
    ManyNumbers,
    /// Any folders that hold a known baker's atlases.
    BakersFolders,
    /// 0001, 0002
    PaddedNumbers,
    PartsOfDay,
    /// 0001 to 0096
    Render,
    /// 06h30, 6pm, hour_06, 0630
    Clock,
    /// frame_1, irradiance.0001
    Frames
};

/// How bare numbers are taken.
enum class Digits {
    Guess,
    Count,
    /// As hours, or as hours and minutes, wherever they can be.
    Times,
    Hours,
    HoursAndMinutes
};

struct NameTimes {
    Cue cue = Cue::Words;
    /// For each name, or empty.
    std::vector<double> hours;
    /// The hours follow from a habit, not from a unit.
    bool assumed = false;
    /// For each name, the number that varies, or empty.
    NameParts numbers;
    /// For each name, what it is sorted by. Empty means natural order.
    std::vector<double> ranks;
    /// A name such as 06.15h, which has two meanings.
    std::optional<size_t> ambiguous;
    /// A name without a time, among names with times by the clock.
    std::optional<size_t> untimed;
};

NameTimes timesInNames(const std::vector<std::string>& names, Digits digits);
/// Which names give no time of their own: none at all, or one that another name has too. If that would be all, or the
/// names count frames, it is none.
std::vector<bool> namesOffTheClock(const std::vector<std::string>& names, Digits digits);

} // namespace lmc::bakes
