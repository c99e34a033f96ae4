#include "codec/bakes/name_times.h"

#include "codec/core/text.h"
#include "codec/lightmap/data/timeline.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <set>

namespace lmc::bakes {

namespace {

/// Up to so many numbers could as well count atlases as bakes.
constexpr size_t fewNumbers = 4;
/// More padded numbers than this come from a renderer's animation.
constexpr size_t longestHandMade = 8;

/// Leaves out what all the names share, such as the 24h of day_24h_0001.
void keepWhatVaries(std::vector<NameParts>& split) {
    // The 1 and the 0001 of lm_1_0001 are different parts.
    const auto spelling = [](const NamePart& part) { return part.identity() + "|" + part.text; };
    std::map<std::string, size_t> shared;
    for (size_t name = 0; name < split.size() && split.size() > 1; ++name) {
        std::map<std::string, size_t> own;
        for (const NamePart& part : split[name])
            ++own[spelling(part)];
        if (name == 0)
            shared = own;
        for (auto& [identity, count] : shared)
            count = std::min(count, own[identity]);
    }
    for (NameParts& parts : split) {
        NameParts varying;
        std::map<std::string, size_t> left = shared;
        for (NamePart& part : parts) {
            if (size_t& count = left[spelling(part)]; count > 0)
                --count;
            else
                varying.push_back(std::move(part));
        }
        parts = std::move(varying);
    }
}

template <class Test>
const NamePart* lastPart(const NameParts& parts, Test test) {
    const auto found = std::ranges::find_if(parts.rbegin(), parts.rend(), test);
    return found == parts.rend() ? nullptr : &*found;
}

bool isNumberPart(const NamePart& part) {
    return part.kind == NamePart::Kind::Number;
}

std::optional<double> withinDay(double hours) {
    return hours >= 0 && hours <= lightmap::hoursPerDay ? std::optional(hours) : std::nullopt;
}

double decimalValue(const NamePart& number) {
    return number.value + (number.value < 0 ? -1 : 1) * parseNumber("0." + number.fraction + "0").value_or(0);
}

/// Of 0630 and of 06.30.
std::optional<double> asHoursAndMinutes(const NamePart& number) {
    const std::string digits = number.text + number.fraction;
    if (number.value < 0 || digits.size() < 3 || digits.size() > 4 || (number.mark && number.fraction.size() != 2))
        return std::nullopt;
    return lightmap::parseTime(std::string(digits).insert(digits.size() - 2, ":"));
}

enum class Fractions { Decimal, Minutes, Either };

Fractions fractionsIn(const std::vector<NameParts>& split, Digits digits) {
    bool minutes = true, quarters = true, points = false;
    for (const NameParts& parts : split) {
        if (const NamePart* number = lastPart(parts, &NamePart::mark)) {
            minutes = minutes && asHoursAndMinutes(*number);
            quarters = quarters && std::fmod(parseNumber(number->fraction).value_or(0), 25) == 0;
            points = points || number->mark == '.';
        }
    }
    if (!minutes || digits == Digits::Hours)
        return Fractions::Decimal;
    return digits == Digits::HoursAndMinutes || !points ? Fractions::Minutes
           : quarters || split.size() == 1              ? Fractions::Decimal
                                                        : Fractions::Either;
}

std::optional<double> asHours(const NamePart& number, Fractions fractions) {
    return number.mark && fractions != Fractions::Decimal ? asHoursAndMinutes(number) : withinDay(decimalValue(number));
}

/// Reads the times that have a unit or are words. False if most names have none.
bool readStatedTimes(const std::vector<NameParts>& split, Digits digits, NameTimes& times) {
    const Fractions fractions = fractionsIn(split, digits);
    size_t clocks = 0, words = 0;
    std::optional<size_t> untimed, fractional;
    std::vector<double> hours;
    for (const NameParts& parts : split) {
        const NamePart *clock = lastPart(parts,
                                         [&](const NamePart&part) {
                                             return part.kind == NamePart::Kind::Clock ||
                                                    (part.inHours && asHours(part, fractions));
                                         }),
                       *word =
                           lastPart(parts,
                                    [](const NamePart&part) {
                                        return part.kind == NamePart::Kind::PartOfDay || hourOfBrightness(part.text);
                                    }),
                       *number = lastPart(parts, isNumberPart);
        std::optional<double> time;
        if (clock)
            time = clock->inHours ? asHours(*clock, fractions) : clock->value;
        else if (word)
            time = hourOfBrightness(word->text).value_or(word->value);
        else if (number && (number->mark || (digits >= Digits::Times && number->text.size() <= 2)))
            time = asHours(*number, fractions);
        else if (number)
            time = asHoursAndMinutes(*number);
        clocks += clock != nullptr;
        words += !clock && word && word->kind == NamePart::Kind::PartOfDay;
        times.assumed = times.assumed || !clock || clock->mark;
        if (clock && clock->mark && !fractional)
            fractional = hours.size();
        if (!time && !untimed)
            untimed = hours.size();
        hours.push_back(time.value_or(0));
    }
    const bool counted =
        std::ranges::any_of(split, [](const NameParts& parts) { return lastPart(parts, isNumberPart); });
    const bool stated =
        clocks + words > 0 && (!untimed || (clocks + words > 1 && 2 * (clocks + words) >= split.size()));
    if (!stated && (untimed || counted))
        return times.assumed = false;
    times.cue = !stated ? Cue::Words : clocks > 0 ? Cue::Clock : Cue::PartsOfDay;
    if (fractions == Fractions::Either && fractional)
        times.ambiguous = fractional;
    else if (untimed)
        times.untimed = clocks > 0 ? untimed : std::nullopt;
    else
        times.hours = hours;
    // In 01_night and 02_dawn, the numbers give the names' order.
    if (stated && (clocks > 0 || !counted))
        times.ranks = times.hours;
    return true;
}

struct NumberSurvey {
    std::set<double> values;
    double step = 0, smallestGap = 0;

    explicit NumberSurvey(const NameParts& numbers) {
        for (const NamePart& number : numbers)
            values.insert(number.value);
        for (auto value = std::next(values.begin()); value != values.end(); ++value) {
            const double gap = *value - *std::prev(value);
            step = double(std::gcd(int64_t(step), int64_t(gap)));
            smallestGap = smallestGap == 0 ? gap : std::min(smallestGap, gap);
        }
    }
    double first() const { return *values.begin(); }
    double last() const { return *values.rbegin(); }
    /// How many numbers there would be without gaps.
    double places() const { return step == 0 ? 1 : (last() - first()) / step + 1; }
    bool isEven() const { return places() == double(values.size()); }
};

/// 0600 and 0630 are times. 0000 and 0010, or 100 and 200, count frames.
bool lookLikeClock(const NameParts& numbers, const NumberSurvey& survey) {
    if (!std::ranges::all_of(
            numbers, [](const NamePart& number) { return asHoursAndMinutes(number) && int(number.value) % 5 == 0; }))
        return false;
    const bool padded = std::ranges::any_of(numbers, [](const NamePart& number) { return number.text[0] == '0'; });
    return survey.isEven() ? survey.last() >= 600 && (survey.step >= 100 || padded) : survey.last() >= 100;
}

/// 06, 12 and 20 are hours. 2, 4 and 6, or 5, 10 and 15, count frames.
bool lookLikeHours(const NameParts& numbers, const NumberSurvey& survey) {
    if (survey.first() < 0 || survey.last() < 12 || survey.last() > 24 || survey.smallestGap < 2 ||
        std::ranges::any_of(numbers, [](const NamePart& number) { return number.text.size() > 2; }))
        return false;
    if (!survey.isEven())
        return survey.places() >= 1.5 * double(survey.values.size());
    return survey.first() >= 5 && (survey.first() != survey.step || survey.step == 6);
}

Cue cueOfCount(const NameParts& numbers, size_t count) {
    const NamePart& first = numbers[0];
    const bool padded = std::ranges::any_of(
        numbers, [](const NamePart& number) { return number.text.size() >= 3 && number.text[0] == '0'; });
    if (first.wordBefore == "frame" || (first.wordBefore == "irradiance" && first.text.size() >= 4))
        return Cue::Frames;
    if (padded)
        return count > longestHandMade && first.text.size() >= 4 ? Cue::Render : Cue::PaddedNumbers;
    if (count > fewNumbers)
        return Cue::ManyNumbers;
    return std::ranges::all_of(numbers, isTileNumber) ? Cue::Tiles : Cue::FewNumbers;
}

void readNumbers(const std::vector<NameParts>& split, Digits digits, NameTimes& times) {
    const NameParts& numbers = times.numbers;
    const Fractions fractions = fractionsIn(split, digits);
    const NumberSurvey survey(numbers);
    for (const NamePart& number : numbers)
        times.ranks.push_back(decimalValue(number));
    times.cue = cueOfCount(numbers, std::set(times.ranks.begin(), times.ranks.end()).size());

    const auto fractional = std::ranges::find_if(numbers, &NamePart::mark);
    const std::string& word = numbers[0].wordBefore;
    const bool shortNumbers =
        std::ranges::all_of(numbers, [](const NamePart& number) { return number.text.size() <= 2; });
    const bool named = word == "hour" || word == "hours" || word == "hr" || (word == "h" && numbers[0].text.size() > 1);
    const bool guesses = digits == Digits::Guess && times.cue != Cue::Frames && numbers.size() > 1;
    const bool asClock = !shortNumbers && (digits == Digits::HoursAndMinutes || digits == Digits::Times ||
                                           (guesses && fractional == numbers.end() && lookLikeClock(numbers, survey)));
    // Small numbers with fractions are subframes.
    const bool hourly =
        fractional != numbers.end() ? survey.last() >= 5 || fractional->mark != '.' : lookLikeHours(numbers, survey);
    const bool asHour = digits == Digits::Hours || (digits >= Digits::Times && shortNumbers) ||
                        (guesses && (named || (shortNumbers && hourly)));
    std::vector<double> hours;
    for (const NamePart& number : numbers) {
        const auto time = asClock ? asHoursAndMinutes(number) : asHour ? asHours(number, fractions) : std::nullopt;
        if (!time) {
            if (digits == Digits::Hours || digits == Digits::HoursAndMinutes)
                times.untimed = hours.size();
            return;
        }
        hours.push_back(*time);
    }
    times.cue = asClock || named || fractional != numbers.end() ? Cue::Clock : Cue::PartsOfDay;
    times.assumed = digits == Digits::Guess;
    if (fractions == Fractions::Either && fractional != numbers.end())
        times.ambiguous = size_t(fractional - numbers.begin());
    else
        times.hours = hours;
}

} // namespace

NameTimes timesInNames(const std::vector<std::string>& names, Digits digits) {
    std::vector<NameParts> split = splitNames(names, digits == Digits::HoursAndMinutes || digits == Digits::Times);
    keepWhatVaries(split);
    NameTimes times;
    for (const NameParts& parts : split)
        if (const NamePart* number = lastPart(parts, isNumberPart))
            times.numbers.push_back(*number);
    if (times.numbers.size() < names.size())
        times.numbers.clear();
    if (!readStatedTimes(split, digits, times) && !times.numbers.empty())
        readNumbers(split, digits, times);
    return times;
}

std::vector<bool> namesOffTheClock(const std::vector<std::string>& names, Digits digits) {
    std::vector<NameParts> split = splitNames(names, digits == Digits::HoursAndMinutes || digits == Digits::Times);
    keepWhatVaries(split);
    const auto isClock = [](const NamePart& part) { return part.kind == NamePart::Kind::Clock || part.inHours; };
    const auto isTime = [&](const NamePart& part) {
        return isClock(part) || part.kind == NamePart::Kind::PartOfDay || hourOfBrightness(part.text);
    };
    const auto count = [&](auto test) {
        return size_t(std::ranges::count_if(split, [&](const NameParts& parts) { return lastPart(parts, test); }));
    };
    const bool statesTimes = count(isTime) > 0;
    std::vector<size_t> timed;
    std::vector<std::string> timedNames;
    for (size_t name = 0; name < names.size(); ++name) {
        if (lastPart(split[name], [&](const NamePart& part) {
                return isTime(part) || (isNumberPart(part) && (!statesTimes || part.mark || asHoursAndMinutes(part)));
            })) {
            timed.push_back(name);
            timedNames.push_back(names[name]);
        }
    }
    std::vector<bool> off(names.size(), false);
    if (timed.empty() || (count(isNumberPart) == names.size() && count(isClock) == 0))
        return off;
    const std::vector<double> hours = timesInNames(timedNames, digits).hours;
    std::map<double, std::vector<size_t>> byHour;
    for (size_t i = 0; i < hours.size(); ++i)
        byHour[hours[i]].push_back(timed[i]);
    off.flip();
    for (const auto& [hour, rivals] : byHour) {
        // Night has a better claim than Night Lights On. Two that both say 06:00 are a mistake, which is refused.
        const auto isPlain = [&](size_t name) { return split[name].size() == 1; };
        for (const size_t name : rivals)
            off[name] = rivals.size() > 1 &&
                        !(isPlain(name) && (isClock(split[name][0]) || std::ranges::count_if(rivals, isPlain) == 1));
    }
    if (std::count(off.begin(), off.end(), false) == 0)
        off.flip();
    return off;
}

} // namespace lmc::bakes
