// Cuts the names of files and folders into words, numbers and times of day.
#pragma once

#include <optional>
#include <string>
#include <vector>

namespace lmc::bakes {

struct NamePart {
    enum class Kind { Word, Number, Clock, PartOfDay };

    Kind kind = Kind::Word;
    /// Its place in the name.
    size_t begin = 0, end = 0;
    /// In lower case. Of a number, the digits before any fraction.
    std::string text;
    /// The whole number, or the hour of the day.
    double value = 0;
    /// The 5 of 6.5h or the 30 of 06-30, and the mark before it.
    std::string fraction;
    char mark = 0;
    /// The number has a unit after it, as in 6h.
    bool inHours = false;
    /// The word that stands right before it.
    std::string wordBefore;

    bool isValue() const { return kind != Kind::Word; }
    /// The same for parts that differ only in case and padding.
    std::string identity() const;
};

using NameParts = std::vector<NamePart>;

/// Whether two numbers are one, as in 6.5h, or two, as in lm_3.12h, shows only beside the other names. With
/// `digitsAreTime`, any two that can be an hour and its minutes are one.
std::vector<NameParts> splitNames(const std::vector<std::string>& names, bool digitsAreTime);

/// The usual hour of "bright" and "dark". They tell the time of a bake, but not that a name is a time.
std::optional<double> hourOfBrightness(std::string_view word);

/// As in the names of UDIM tiles, and of the first frames of a film's shot.
bool isTileNumber(const NamePart& part);

} // namespace lmc::bakes
