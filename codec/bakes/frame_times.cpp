#include "codec/bakes/frame_times.h"

#include "codec/bakes/placing.h"
#include "codec/core/files.h"
#include "codec/io/tables/text_file.h"
#include "codec/io/tables/times_table.h"

#include <cmath>
#include <numeric>

namespace lmc::bakes {

using lightmap::Timeline;

namespace {

using TimeRule = InputOptions::Times;

/// A name in a list of times cannot have the list's own marks.
std::string listName(std::string name) {
    std::ranges::replace_if(
        name, [](char letter) { return letter == ',' || letter == ';' || letter == '='; }, '_');
    return io::lowerCase(io::trimmed(name));
}

std::vector<double> evenHours(size_t frames) {
    const Timeline even = Timeline::even(int(frames));
    std::vector<double> hours(frames);
    for (size_t frame = 0; frame < frames; ++frame)
        hours[frame] = even.hours(int(frame));
    return hours;
}

/// Times that were written down to the second are even again.
void restoreEvenSteps(std::vector<double>& hours) {
    constexpr double halfSecond = 0.51 / 3600;
    const std::vector<double> even = evenHours(hours.size());
    if (std::ranges::equal(hours, even, [&](double a, double b) { return std::abs(a - b) < halfSecond; }))
        hours = even;
}

/// The items of the setting `times`. Their names are empty if they have none.
NamedTimes parseTimeList(std::string_view list) {
    NamedTimes items;
    for (size_t start = 0; start <= list.size();) {
        const std::string_view item = list.substr(start, list.find_first_of(",;", start) - start);
        const size_t afterName = item.find('=') + 1;
        const std::string_view value = io::trimmed(item.substr(afterName));
        const auto time = lightmap::parseTime(value);
        if (!time && (afterName == 0 || io::lowerCase(value) != "state"))
            throw Error(Text::tr("times has \"%1\", but must be auto, even, numbers, hhmm, hours, a .csv file or a "
                                 "list such as 06:00,12:30 or Day=12:00,Storm=state")
                            .arg(item));
        items.emplace_back(afterName ? listName(std::string(item.substr(0, afterName - 1))) : "", time);
        start += item.size() + 1;
    }
    return items;
}

Rows rowsOfPart(Rows rows, Part part) {
    std::erase_if(rows, [&](const Row* row) { return row->part != part; });
    return rows;
}

/// Decides which bakes are states. Times that are given for all keep them all on the clock.
void findStates(const Rows& leads, SequenceFiles& files, const InputOptions& options, Digits digits) {
    const Rows day = rowsOfPart(leads, Part::Day);
    const NamedTimes list = options.times == TimeRule::List ? parseTimeList(options.timeList) : NamedTimes();
    std::vector<std::string> names, states;
    for (const Row* row : day)
        names.push_back(row->timeName);
    const bool namesDecide =
        options.times == TimeRule::List
            ? list.size() < day.size()
            : options.times != TimeRule::Even && options.times != TimeRule::Numbers && files.times.empty();
    const std::vector<bool> off = namesDecide && !options.table ? namesOffTheClock(names, digits) : std::vector<bool>();
    for (size_t bake = 0; bake < off.size(); ++bake) {
        if (off[bake]) {
            day[bake]->part = Part::State;
            states.push_back(day[bake]->bake);
        }
    }
    if (!states.empty() && list.empty())
        files.assume(
            Text::tr("%1: these bakes name no time of their own, so they are states, off the clock; --times can "
                     "give them one: %2")
                .arg(files.root, io::listed(states)));
    const std::map<std::string, std::optional<double>> byName(list.begin(), list.end());
    for (Row* row : leads) {
        if (const auto given = byName.find(listName(row->bake));
            given != byName.end() && !given->first.empty() && row->part != Part::Lamp) {
            row->part = given->second ? Part::Day : Part::State;
            row->hours = given->second;
        }
    }
}

class FrameTimer {
public:
    FrameTimer(Rows& leads, SequenceFiles& files, const InputOptions& options, Digits digits)
        : m_leads(leads), m_files(files), m_options(options), m_rule(options.times), m_loops(options.loops) {
        const NameTimes unsorted = timesInNames(names(), digits);
        std::map<const Row*, double> ranks;
        for (size_t frame = 0; frame < unsorted.ranks.size(); ++frame)
            ranks[leads[frame]] = unsorted.ranks[frame];
        if (std::ranges::all_of(leads, [](const Row* row) { return row->hours.has_value(); }))
            std::ranges::stable_sort(leads, {}, &Row::hours);
        else
            std::ranges::stable_sort(leads, {}, [&](const Row* row) { return ranks[row]; });
        m_named = timesInNames(names(), digits);
    }

    void run() {
        requireDistinctBakes();
        std::vector<double> hours = aboutFile(m_files.times.empty() ? m_files.root : m_files.times, [&] {
            std::vector<double> found = findHours();
            if (found.size() != m_leads.size())
                throw Error(Text::tr("there are %1 times for %2 frames").arg(found.size(), m_leads.size()));
            return found;
        });
        m_files.places.resize(hours.size());
        std::iota(m_files.places.begin(), m_files.places.end(), size_t(0));
        std::ranges::stable_sort(m_files.places, {}, [&](size_t place) { return hours[place]; });
        m_leads = m_files.inOrderOfTime(m_leads);
        hours = m_files.inOrderOfTime(hours);
        for (size_t frame = 0; frame < hours.size(); ++frame) {
            if (frame > 0 && hours[frame] == hours[frame - 1])
                throw Error(pathOf(frame),
                            Text::tr("two frames stand at %1: this and %2")
                                .arg(lightmap::formatTime(hours[frame], true), pathText(m_leads[frame - 1]->file)));
        }
        m_files.timeline =
            aboutFile(m_files.times.empty() ? m_files.root : m_files.times, [&] { return Timeline(hours, m_loops); });
        for (size_t frame = 0; frame < hours.size(); ++frame)
            m_leads[frame]->hours = hours[frame];
        if (m_assumedHours)
            m_files.assume(
                Text::tr("%1: by their names, the bakes were put at these times, which --times overrules: %2")
                    .arg(m_files.root, bakesText(true)));
        else if (!std::ranges::is_sorted(m_files.places))
            m_files.warnings.push_back(
                Text::tr("%1: their times put the frames in this order: %2").arg(m_files.root, bakesText(false)));
    }

private:
    std::vector<std::string> names() const {
        std::vector<std::string> all;
        for (const Row* row : m_leads)
            all.push_back(row->timeName);
        return all;
    }
    std::filesystem::path pathOf(size_t frame) const { return m_files.root / m_leads[frame]->file; }
    bool isCounted() const {
        return !m_named.numbers.empty() && m_named.cue != Cue::Clock && m_named.cue != Cue::PartsOfDay &&
               std::ranges::none_of(m_named.numbers, &NamePart::mark);
    }
    int64_t number(size_t frame) const { return int64_t(m_named.numbers[frame].value); }

    /// The same for all systems of a folder, so that it is said once.
    std::string bakesText(bool withTimes) const {
        std::vector<std::string> bakes;
        for (const Row* row : m_leads)
            bakes.push_back((withTimes || row->timeIsFolder ? row->bake : toUtf8(row->file.filename())) +
                            (withTimes ? " = " + lightmap::formatTime(row->hours.value_or(0)) : ""));
        return io::listed(bakes);
    }

    void requireDistinctBakes() const {
        std::map<std::string, const Row*> seen;
        for (size_t frame = 0; frame < m_leads.size(); ++frame) {
            const Row& lead = *m_leads[frame];
            const auto padded = lead.timeIsFolder ? std::nullopt : parseNumber(lead.bake);
            const std::string name = padded ? formatNumber(*padded) : lead.timeName;
            if (const auto [other, isNew] = seen.emplace(name, m_leads[frame]); !isNew)
                throw Error(pathOf(frame), (padded ? Text::tr("it has the same frame number as %1: remove one of them")
                                                   : Text::tr("it has the same system, time and layer as %1"))
                                               .arg(pathText(other->second->file)));
        }
    }

    int64_t numberStep() const {
        int64_t step = 0;
        for (size_t frame = 0; frame < m_leads.size(); ++frame)
            step = std::gcd(step, number(frame) - number(0));
        // Two files show no habit: 0 and 2 may as well have lost 1.
        return m_leads.size() == 2 && step == 2 ? 1 : std::max<int64_t>(step, 1);
    }

    /// Folders are often numbered by hand, so a gap among them is no sign of a loss.
    void reportGap(bool timesAreGiven) {
        if (!isCounted() || (m_leads[0]->timeIsFolder && m_named.cue < Cue::PaddedNumbers))
            return;
        const int64_t step = numberStep();
        for (size_t frame = 0; frame + 1 < m_leads.size(); ++frame) {
            if (number(frame + 1) - number(frame) <= step)
                continue;
            const NamePart& before = m_named.numbers[frame];
            const std::string digits = std::to_string(std::abs(number(frame) + step)), &name = m_leads[frame]->timeName;
            const std::string next =
                (number(frame) + step < 0 ? "-" : "") +
                std::string(before.text.size() - std::min(before.text.size(), digits.size()), '0') + digits;
            const auto missing =
                m_files.root /
                (m_leads[0]->timeIsFolder
                     ? inOtherBake(m_leads[frame]->file, name,
                                   std::string(name).replace(before.begin, before.end - before.begin, next))
                     : inOtherBake(m_leads[frame]->file, name.substr(before.begin, before.end - before.begin), next));
            if (!timesAreGiven && !m_leads[0]->timeIsFolder)
                throw Error(missing, Text::tr("this frame is missing: there is a gap in the numbers. Bake it, or use "
                                              "--times numbers to bridge the gap, or --times hhmm or --times hours if "
                                              "the numbers are times of day"));
            m_files.warnings.push_back(
                Text::tr("%1: this frame is missing: there is a gap in the numbers").arg(missing));
            return;
        }
    }

    std::vector<double> findHours() {
        if (m_rule == TimeRule::Numbers)
            return hoursOfNumbers();
        if (m_rule == TimeRule::Auto && m_leads[0]->hours) {
            std::vector<double> hours;
            for (const Row* row : m_leads)
                hours.push_back(row->hours.value_or(0));
            restoreEvenSteps(hours);
            return hours;
        }
        if (m_rule != TimeRule::Even && m_rule != TimeRule::List && m_files.times.empty())
            return hoursOfNames();
        reportGap(true);
        if (m_files.times.empty())
            return m_rule == TimeRule::Even ? evenHours(m_leads.size()) : hoursOfList();
        std::vector<std::filesystem::path> paths;
        for (size_t frame = 0; frame < m_leads.size(); ++frame)
            paths.push_back(pathOf(frame));
        const io::FrameTimes times = io::decodeTimes(readFile(m_files.times), paths);
        m_loops = m_loops && times.loops;
        return times.hours;
    }

    std::vector<double> hoursOfNumbers() const {
        if (m_named.numbers.empty() && m_leads.size() > 1)
            throw Error(pathOf(0), Text::tr("--times numbers needs a frame number in each name"));
        std::vector<double> hours(m_leads.size());
        for (size_t frame = 1; frame < hours.size(); ++frame)
            hours[frame] = double(number(frame) - number(0)) * lightmap::hoursPerDay /
                           double(number(hours.size() - 1) - number(0) + numberStep());
        return hours;
    }

    std::vector<double> hoursOfList() const {
        std::vector<double> hours;
        std::map<std::string, double> byName;
        for (const auto& [name, time] : parseTimeList(m_options.timeList)) {
            hours.push_back(time.value_or(0));
            if (!name.empty())
                byName[name] = hours.back();
        }
        if (byName.empty())
            return hours;
        hours.clear();
        for (const Row* row : m_leads) {
            const auto found = byName.find(listName(row->bake));
            if (found == byName.end())
                throw Error(Text::tr("--times has no time for the bake %1").arg(row->bake));
            hours.push_back(found->second);
        }
        return hours;
    }

    std::vector<double> hoursOfNames() {
        if (m_named.ambiguous)
            throw Error(pathOf(*m_named.ambiguous),
                        Text::tr("the time in its name is ambiguous: use --times hhmm if 6.30 is half past six, or "
                                 "--times hours if 6.50 is"));
        if (m_named.untimed || (m_rule != TimeRule::Auto && m_named.hours.empty()))
            throw Error(
                pathOf(m_named.untimed.value_or(0)),
                Text::tr(
                    "its name has no time of day such as 06h30 or 0630: rename it, or list the times with --times"));
        std::vector<double> hours = m_named.hours;
        // Hours that are counted from 1 end at midnight.
        if (m_named.assumed && m_loops)
            std::ranges::replace(hours, lightmap::hoursPerDay, 0.0);
        std::vector<double> sorted = hours;
        std::ranges::sort(sorted);
        const bool collide = m_named.assumed && std::ranges::adjacent_find(sorted) != sorted.end();
        std::vector<double> even = evenHours(m_leads.size());
        if (m_named.assumed && m_leads.size() == 1 && m_files.states.empty())
            return even;
        if (!hours.empty() && !collide) {
            m_assumedHours = m_named.assumed && (hours != even || m_named.numbers.empty());
            return hours;
        }
        reportGap(false);
        const bool couldBeHours = isCounted() && numberStep() > 1 && number(0) > 0 && number(m_leads.size() - 1) <= 24;
        if (m_leads.size() > 1 && (m_named.numbers.empty() || collide || couldBeHours ||
                                   (m_leads[0]->timeIsFolder && m_named.cue < Cue::PaddedNumbers)))
            m_files.assume(Text::tr("%1: the names give no times, so the frames are spaced evenly in this order: %2")
                               .arg(m_files.root, bakesText(false)));
        return even;
    }

    Rows& m_leads;
    SequenceFiles& m_files;
    const InputOptions& m_options;
    TimeRule m_rule;
    bool m_loops, m_assumedHours = false;
    NameTimes m_named;
};

} // namespace

void findTimes(Rows& leads, SequenceFiles& files, const InputOptions& options, Digits digits) {
    // A table of the bakes stands for times.csv too.
    if (options.times != TimeRule::Auto || options.table)
        files.times = options.timesFile;
    aboutFile(files.root, [&] { findStates(leads, files, options, digits); });
    Rows day = rowsOfPart(leads, Part::Day), aside = rowsOfPart(leads, Part::State);
    if (day.empty() && !aside.empty())
        throw Error(files.root, Text::tr("all its bakes are states: give one of them a time"));
    std::ranges::copy(rowsOfPart(leads, Part::Lamp), std::back_inserter(aside));
    for (const Row* row : aside)
        (row->part == Part::Lamp ? files.lamps : files.states).push_back(row->bake);
    if (files.lamps.size() > lightmap::maxLamps)
        throw Error(
            files.root,
            Text::tr("there are %1 lamps, but there may be at most %2").arg(files.lamps.size(), lightmap::maxLamps));
    files.hasBlackDay = day.empty();
    files.timeline = Timeline::even(1, options.loops);
    files.places = {0};
    if (!day.empty())
        FrameTimer(day, files, options, digits).run();
    leads = day;
    leads.insert(leads.end(), aside.begin(), aside.end());
}

Timeline timelineOf(std::vector<double> hours, bool loops) {
    if (std::ranges::all_of(hours, [](double time) { return time >= 0 && time <= lightmap::hoursPerDay; })) {
        std::ranges::sort(hours);
        if (const auto twice = std::ranges::adjacent_find(hours); twice != hours.end())
            throw Error(Text::tr("two frames stand at %1").arg(lightmap::formatTime(*twice, true)));
    }
    return {std::move(hours), loops};
}

std::string namedTimes(const NamedTimes& bakes) {
    std::string list;
    for (const auto& [bake, hours] : bakes) {
        const std::string time = hours ? lightmap::formatTime(*hours, true) : "state";
        list += (list.empty() ? "" : ",") + listName(bake) + "=" + (time.ends_with(":00") ? time.substr(0, 5) : time);
    }
    return list;
}

} // namespace lmc::bakes
