#include "codec/io/frame_name.h"

#include "codec/io/text_file.h"

#include <regex>

namespace lmc::io {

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

FrameName::FrameName(std::string_view name, bool digitsAreTime) {
    static const std::regex marked("(^|.*[^0-9])([0-9]{1,2})h([0-5][0-9])?($|[^0-9a-z].*)");
    static const std::regex digits("(^|.*[^0-9])([0-9]{1,2})[-_.:]?([0-5][0-9])($|[^0-9].*)");
    std::string rest = lowerCase(name);
    role = roleIn(rest);
    if (std::smatch match;
        std::regex_match(rest, match, marked) || (digitsAreTime && std::regex_match(rest, match, digits))) {
        hours = lightmap::parseTime(match.str(2) + "h" + match.str(3));
        if (hours)
            rest = match.str(1) + "@" + match.str(4);
    }
    for (std::sregex_iterator number(rest.begin(), rest.end(), numberPattern()), end; number != end; ++number)
        numbers.push_back(std::stoll(number->str()));
    pattern = std::regex_replace(rest, numberPattern(), "#");
}

std::string withNumber(std::string_view name, size_t which, int64_t number) {
    std::string result(name), digits = std::to_string(number);
    const std::sregex_iterator match =
        std::next(std::sregex_iterator(result.begin(), result.end(), numberPattern()), std::ptrdiff_t(which));
    const auto length = size_t(match->length());
    return result.replace(size_t(match->position()), length,
                          digits.insert(0, length - std::min(length, digits.size()), '0'));
}

} // namespace lmc::io
