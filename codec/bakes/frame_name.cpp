#include "codec/bakes/frame_name.h"

#include "codec/io/tables/text_file.h"

#include <regex>

namespace lmc::bakes {

using namespace io;

using lightmap::Role;

static const std::regex& numberPattern() {
    static const std::regex pattern("[0-9]{1,18}");
    return pattern;
}

static Role roleIn(const std::string& name) {
    static const std::regex direction(
        "(?:^|[^a-z])(?:directional|directions?|dir)(?:[-_. ]?(r|g|b)(?:ed|reen|lue)?)?(?:$|[^a-z])");
    static const std::regex probes("probes?(?:$|[^a-z])");
    if (std::smatch match; std::regex_search(name, match, direction))
        return !match[1].matched ? Role::Direction
               : match[1] == "r" ? Role::DirectionRed
               : match[1] == "g" ? Role::DirectionGreen
                                 : Role::DirectionBlue;
    return std::regex_search(name, probes) ? Role::Probes : Role::Irradiance;
}

/// Houdini numbers the frames before the first as light.-2 and light.-1.
static bool hasMinus(std::string_view before) {
    return before.ends_with(".-") || before.ends_with("_-");
}

FrameName::FrameName(std::string_view name, bool digitsAreTime) {
    static const std::regex marked(
        "(^|.*[^0-9])([0-9]{1,2})h(?:(?:[-_ ](?=[0-9]{2}m))?([0-5][0-9])(?:m|min)?)?()($|[^0-9a-z].*)");
    static const std::regex splitHour("(?:^|.*[^0-9])([0-9]{1,2})[-_.,:]([0-9]{1,2})h(?:$|[^0-9a-z].*)");
    static const std::regex twelveHours("(|.*?[^0-9])(0?[1-9]|1[0-2])(?:[-_.:h]?([0-5][0-9]))? ?([ap]m)($|[^a-z].*)");
    static const std::regex digits("(^|.*[^0-9])([0-9]{1,2})[-_.:]?([0-5][0-9])()($|[^0-9].*)");
    std::string rest = lowerCase(name);
    role = roleIn(rest);
    std::smatch match;
    const bool split = std::regex_match(rest, match, splitHour);
    const bool endsInMinutes = split && digitsAreTime && match.length(2) == 2;
    if (split && !endsInMinutes)
        numberBeforeHour = std::stoi(match.str(1));
    if ((!endsInMinutes && std::regex_match(rest, match, marked)) || std::regex_match(rest, match, twelveHours) ||
        (digitsAreTime && std::regex_match(rest, match, digits))) {
        hours = lightmap::parseTime(match.str(2) + "h" + match.str(3) + match.str(4));
        if (hours)
            rest = match.str(1) + "@" + match.str(5);
    }
    for (std::smatch number; std::regex_search(rest, number, numberPattern()); rest = number.suffix()) {
        pattern += number.prefix();
        const bool negative = hasMinus(pattern);
        pattern.resize(pattern.size() - negative);
        pattern += '#';
        numbers.push_back(std::stoll(number.str()) * (negative ? -1 : 1));
    }
    pattern += rest;
}

std::string withNumber(std::string_view name, size_t which, int64_t number) {
    const std::string whole(name), digits = std::to_string(std::abs(number));
    const std::sregex_iterator match =
        std::next(std::sregex_iterator(whole.begin(), whole.end(), numberPattern()), std::ptrdiff_t(which));
    const auto start = size_t(match->position()), length = size_t(match->length());
    return whole.substr(0, start - hasMinus(name.substr(0, start))) + (number < 0 ? "-" : "") +
           std::string(length - std::min(length, digits.size()), '0') + digits + whole.substr(start + length);
}

static std::optional<int> placeInDay(const std::string& name) {
    // A word stands before those that it contains.
    constexpr std::pair<std::string_view, int> words[] = {
        {"midnight", 0}, {"dawn", 1},    {"sunrise", 2}, {"morning", 3}, {"afternoon", 5}, {"noon", 4},
        {"sunset", 7},   {"evening", 6}, {"dusk", 8},    {"night", 9},   {"day", 4}};
    for (const auto& [word, place] : words)
        if (name.find(word) != std::string::npos && name.find_first_of("0123456789") == std::string::npos)
            return place;
    return std::nullopt;
}

void sortByPartOfDay(std::vector<std::filesystem::path>& paths) {
    const auto place = [](const std::filesystem::path& path) { return placeInDay(lowerCase(toUtf8(path.stem()))); };
    if (std::ranges::all_of(paths, [&](const auto& path) { return place(path).has_value(); }))
        std::ranges::stable_sort(paths, {}, place);
}

} // namespace lmc::bakes
