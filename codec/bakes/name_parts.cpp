#include "codec/bakes/name_parts.h"

#include "codec/core/text.h"
#include "codec/io/tables/text_file.h"
#include "codec/lightmap/data/timeline.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace lmc::bakes {

namespace {

using PartKind = NamePart::Kind;

/// Night stands before midnight, so that it stays the day's last frame. A word stands before those that it contains.
constexpr std::pair<std::string_view, double> partsOfDay[] = {
    {"midnight", 0},   {"daybreak", 6}, {"dawn", 6},      {"sunrise", 6.5},  {"morning", 9},
    {"afternoon", 15}, {"midday", 12},  {"noon", 12},     {"evening", 18},   {"sunset", 18.5},
    {"sundown", 18.5}, {"dusk", 19.5},  {"twilight", 20}, {"nighttime", 23}, {"moonlight", 23},
    {"night", 23},     {"daytime", 12}, {"daylight", 12}, {"day", 12}};
/// How far "early" and "late" move a part of the day: less than an hour, so that late night is before midnight.
constexpr double earlyOrLate = 0.75;
/// More would not be exact as a double.
constexpr size_t mostDigits = 15;

bool isDigit(char letter) {
    return letter >= '0' && letter <= '9';
}

bool isCapital(char letter) {
    return letter >= 'A' && letter <= 'Z';
}

bool isLetter(char letter) {
    return isCapital(letter) || (letter >= 'a' && letter <= 'z') || uint8_t(letter) >= 0x80;
}

bool isAmong(std::string_view word, std::initializer_list<std::string_view> words) {
    return std::ranges::count(words, word) > 0;
}

/// Runs of digits, and runs of letters that end where a capital follows a small letter.
NameParts runsIn(const std::string& name) {
    NameParts runs;
    for (size_t begin = 0, end = 1; begin < name.size(); begin = end++) {
        const bool digits = isDigit(name[begin]);
        if (!digits && !isLetter(name[begin]))
            continue;
        while (digits ? isDigit(name[end]) : isLetter(name[end]) && (isCapital(name[end - 1]) || !isCapital(name[end])))
            ++end;
        NamePart& run = runs.emplace_back(
            NamePart{PartKind::Word, begin, end, io::lowerCase(std::string_view(name).substr(begin, end - begin))});
        if (!digits || end - begin > mostDigits)
            continue;
        run.kind = PartKind::Number;
        run.value = parseNumber(run.text).value_or(0);
        // Houdini numbers the frames before the first as light.-2 and light.-1.
        if (begin >= 2 && name[begin - 1] == '-' && (name[begin - 2] == '.' || name[begin - 2] == '_')) {
            --run.begin;
            run.value = -run.value;
        }
    }
    return runs;
}

/// Joins the runs of one name into times.
class TimeJoiner {
public:
    explicit TimeJoiner(const std::string& name) : m_name(name), m_runs(runsIn(name)) {}

    NameParts parts() {
        for (size_t run = 0; run < m_runs.size();) {
            const size_t before = m_parts.size();
            run += m_runs[run].kind == PartKind::Word ? takeWord(run) : takeNumber(run);
            if (before > 0 && m_parts[before - 1].kind == PartKind::Word)
                m_parts[before].wordBefore = m_parts[before - 1].text;
        }
        return m_parts;
    }

private:
    /// Whether there is such a run, and it follows the one before it directly (~) or after one of `marks`.
    bool follows(size_t run, std::string_view marks) const {
        if (run >= m_runs.size() || m_runs[run].begin > m_runs[run - 1].end + 1)
            return false;
        return marks.find(m_runs[run].begin == m_runs[run - 1].end ? '~' : m_name[m_runs[run - 1].end]) != marks.npos;
    }
    bool hasWord(size_t run, std::string_view marks, std::initializer_list<std::string_view> words) const {
        return follows(run, marks) && isAmong(m_runs[run].text, words);
    }
    bool hasMinutes(size_t run, std::string_view marks) const {
        return follows(run, marks) && m_runs[run].kind == PartKind::Number && m_runs[run].text.size() == 2 &&
               m_runs[run].value >= 0 && m_runs[run].value < 60;
    }

    size_t addClock(size_t first, size_t count, const std::string& time) {
        const bool half = hasWord(first + count, "~ _-", {"am", "pm"});
        const auto hours = lightmap::parseTime(time + (half ? m_runs[first + count].text : ""));
        if (!hours)
            return 0;
        m_parts.push_back({PartKind::Clock, m_runs[first].begin, m_runs[first + count + half - 1].end, "", *hours});
        return count + half;
    }

    size_t takeClock(size_t run) {
        const std::string& digits = m_runs[run].text;
        const auto withMinutes = [&](size_t minutes) { return digits + ":" + m_runs[minutes].text; };
        const bool half = hasWord(run + 1, "~ _-", {"am", "pm"});
        if (digits.size() == 3 || digits.size() == 4) {
            const std::string time = std::string(digits).insert(digits.size() - 2, ":");
            return half ? addClock(run, 1, time) : hasWord(run + 1, "~", {"h", "hrs"}) ? addClock(run, 2, time) : 0;
        }
        if (digits.size() > 2)
            return 0;
        if (half)
            return addClock(run, 1, digits);
        if (hasMinutes(run + 1, ":"))
            return hasMinutes(run + 2, ":") ? addClock(run, 3, withMinutes(run + 1) + ":" + m_runs[run + 2].text)
                                            : addClock(run, 2, withMinutes(run + 1));
        // In lm_1_10am, the 10 is the hour.
        if (hasMinutes(run + 1, "._-") && hasWord(run + 2, "~ _-", {"am", "pm"}) &&
            (follows(run + 1, ".") || m_runs[run + 1].value == 0 || m_runs[run + 1].value > 12))
            return addClock(run, 2, withMinutes(run + 1));
        const bool unit = hasWord(run + 3, "~", {"m", "min"});
        if (hasWord(run + 1, "~", {"h"}) && hasMinutes(run + 2, unit ? "~ _-" : "~"))
            return addClock(run, 3 + unit, withMinutes(run + 2));
        return 0;
    }

    size_t takeNumber(size_t run) {
        if (const size_t taken = m_runs[run].value >= 0 ? takeClock(run) : 0)
            return taken;
        NamePart& number = m_parts.emplace_back(m_runs[run]);
        number.inHours = number.value >= 0 && number.text.size() <= 2 &&
                         (hasWord(run + 1, "~", {"h"}) || hasWord(run + 1, "~ _-", {"hr", "hrs", "hours", "oclock"}));
        number.end = m_runs[run + number.inHours].end;
        return 1 + number.inHours;
    }

    size_t takeWord(size_t run) {
        const NamePart& word = m_runs[run];
        if (word.text == "goldenhour" || (word.text == "golden" && hasWord(run + 1, "~ _-", {"hour"}))) {
            const bool two = word.text == "golden";
            m_parts.push_back({PartKind::PartOfDay, word.begin, m_runs[run + two].end, "goldenhour", 17.5});
            return 1 + two;
        }
        for (const auto& [part, hour] : partsOfDay) {
            const size_t start = word.text.find(part), end = start + part.size();
            if (start == std::string::npos)
                continue;
            if (start > 0)
                m_parts.push_back({PartKind::Word, word.begin, word.begin + start, word.text.substr(0, start)});
            addPartOfDay({PartKind::PartOfDay, word.begin + start, word.begin + end, std::string(part), hour});
            if (end < word.text.size()) {
                m_parts.push_back({PartKind::Word, word.begin + end, word.end, word.text.substr(end)});
                return 1;
            }
            const bool timeFollows = hasWord(run + 1, "~", {"time"});
            m_parts.back().end = m_runs[run + timeFollows].end;
            return 1 + timeFollows;
        }
        m_parts.push_back(word);
        return 1;
    }

    void addPartOfDay(NamePart part) {
        if (!m_parts.empty() && part.value > 0 && isAmong(m_parts.back().text, {"early", "late", "mid"})) {
            const std::string& shift = m_parts.back().text;
            part.value = shift == "mid" ? (part.text == "night" ? 0 : part.value)
                                        : part.value + (shift == "late" ? earlyOrLate : -earlyOrLate);
            part.text.insert(0, shift);
            part.begin = m_parts.back().begin;
            m_parts.pop_back();
        }
        m_parts.push_back(std::move(part));
    }

    const std::string& m_name;
    NameParts m_runs, m_parts;
};

/// Two numbers with one mark between them.
struct NumberPair {
    NameParts* parts;
    size_t first;

    const NamePart& left() const { return (*parts)[first]; }
    const NamePart& right() const { return (*parts)[first + 1]; }
};

struct PairSurvey {
    std::vector<NumberPair> pairs;
    /// Some name starts as these do, and has one number where they have two.
    bool someAreWhole = false;

    template <class Test>
    bool all(Test test) const {
        return std::ranges::all_of(pairs, [&](const NumberPair& pair) { return test(pair.left(), pair.right()); });
    }
};

PairSurvey pairsIn(const std::vector<std::string>& names, std::vector<NameParts>& split, std::string_view marks,
                   size_t fromEnd) {
    PairSurvey survey;
    std::vector<size_t> others;
    for (size_t name = 0; name < names.size(); ++name) {
        NameParts& parts = split[name];
        std::vector<size_t> places;
        for (size_t i = 0; i + 1 < parts.size(); ++i)
            if (parts[i].kind == PartKind::Number && parts[i + 1].kind == PartKind::Number && !parts[i].inHours &&
                !parts[i].mark && !parts[i + 1].mark && parts[i + 1].value >= 0 &&
                parts[i].end + 1 == parts[i + 1].begin && marks.find(names[name][parts[i].end]) != marks.npos)
                places.push_back(i);
        if (places.size() > fromEnd)
            survey.pairs.push_back({&parts, places[places.size() - 1 - fromEnd]});
        else
            others.push_back(name);
    }
    survey.someAreWhole = !survey.pairs.empty() && std::ranges::any_of(others, [&](size_t name) {
        const NumberPair& example = survey.pairs[0];
        return split[name].size() + 1 == example.parts->size() && split[name][example.first].kind == PartKind::Number &&
               split[name][example.first].wordBefore == example.left().wordBefore;
    });
    return survey;
}

/// As in 0, 25, 50, 75, or in 0000, 5000.
bool divideOneEvenly(const std::set<double>& fractions) {
    double step = 0;
    return fractions.size() > 1 && std::ranges::all_of(fractions, [&](double fraction) {
               return std::abs(fraction - step++ / double(fractions.size())) < 0.004;
           });
}

bool areOneNumber(const PairSurvey& survey, bool decimalMark, bool digitsAreTime) {
    std::set<double> lefts, rights, fractions;
    std::set<std::pair<double, double>> both;
    for (const NumberPair& pair : survey.pairs) {
        lefts.insert(pair.left().value);
        rights.insert(pair.right().value);
        fractions.insert(parseNumber("0." + pair.right().text).value_or(0));
        both.emplace(pair.left().value, pair.right().value);
    }
    using Part = const NamePart&;
    const bool couldBeClock = survey.all([](Part left, Part right) {
        return left.text.size() <= 2 && left.value <= 24 && right.text.size() == 2 && right.value < 60;
    });
    if (digitsAreTime && couldBeClock)
        return true;
    // Atlases and frames fill a grid: most values of one number are met with most values of the other.
    const bool fillGrid = lefts.size() * rights.size() < 2 * both.size();
    const bool leftCounts = *lefts.begin() <= 1 && *lefts.rbegin() - *lefts.begin() < double(lefts.size());
    if (survey.all([](Part, Part right) { return right.inHours; })) {
        const bool usual =
            std::ranges::all_of(rights, [](double right) { return right == 0 || right == 5 || right == 15; });
        return *lefts.rbegin() <= 24 &&
               (usual || *rights.rbegin() > 24 || (decimalMark && survey.someAreWhole) || !(leftCounts || fillGrid));
    }
    if (survey.all([](Part, Part right) { return isTileNumber(right); }))
        return false;
    const bool fives = survey.all([](Part, Part right) { return right.text.size() <= 2 && int(right.value) % 5 == 0; });
    const bool paddedHour = survey.all([](Part left, Part) { return left.text.size() == 2; });
    if (!decimalMark)
        return both.size() > 1 && couldBeClock && fives && (paddedHour || !leftCounts);
    if (survey.someAreWhole && survey.all([](Part, Part right) { return right.text.size() <= 2; }))
        return true;
    return both.size() > 1 && (fives || divideOneEvenly(fractions) || (!fillGrid && !leftCounts));
}

} // namespace

std::string NamePart::identity() const {
    if (kind == Kind::Word || kind == Kind::PartOfDay)
        return text;
    return formatNumber(value) + (mark ? "." + fraction : "") + (kind == Kind::Clock || inHours ? "h" : "");
}

std::vector<NameParts> splitNames(const std::vector<std::string>& names, bool digitsAreTime) {
    std::vector<NameParts> split;
    split.reserve(names.size());
    for (const std::string& name : names)
        split.push_back(TimeJoiner(name).parts());
    constexpr size_t mostPairs = 3;
    for (const std::string_view marks : {".,", "-_"}) {
        for (size_t fromEnd = 0; fromEnd < mostPairs; ++fromEnd) {
            const PairSurvey survey = pairsIn(names, split, marks, fromEnd);
            if (survey.pairs.empty() || !areOneNumber(survey, marks[0] == '.', digitsAreTime))
                continue;
            for (const auto& [parts, first] : survey.pairs) {
                NamePart &left = (*parts)[first], &right = (*parts)[first + 1];
                left.fraction = right.text;
                left.mark = marks[0];
                left.inHours = right.inHours;
                left.end = right.end;
                parts->erase(parts->begin() + std::ptrdiff_t(first + 1));
            }
            return split;
        }
    }
    return split;
}

std::optional<double> hourOfBrightness(std::string_view word) {
    return word == "bright" ? std::optional(12.0) : word == "dark" ? std::optional(23.0) : std::nullopt;
}

bool isTileNumber(const NamePart& part) {
    return part.kind == NamePart::Kind::Number && !part.mark && part.text.size() == 4 && part.value > 1000 &&
           part.value <= 1200;
}

} // namespace lmc::bakes
