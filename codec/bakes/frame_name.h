#pragma once

#include "codec/lightmap/data/sequence.h"

namespace lmc::bakes {

/// What the name of a frame's file, or of a folder for one time of day, says.
struct FrameName {
    /// With `digitsAreTime`, 0630 is a time as well as 06h30 and 6pm.
    FrameName(std::string_view name, bool digitsAreTime);

    /// In lower case, with @ for the time and # for each other number.
    std::string pattern;
    std::vector<int64_t> numbers;
    std::optional<double> hours;
    /// The 6 of 6.5h or 6_15h, which may belong to the time or count something else.
    std::optional<int> numberBeforeHour;
    lightmap::Role role = lightmap::Role::Irradiance;
};

/// The name with its `which`th number changed, padded as it was.
std::string withNumber(std::string_view name, size_t which, int64_t number);

/// Only if each name has a word such as dawn, noon or night, and no number.
void sortByPartOfDay(std::vector<std::filesystem::path>& paths);

} // namespace lmc::bakes
