#include "codec/bakes/frame_times.h"

#include "codec/core/files.h"
#include "codec/core/text.h"

#include "codec/bakes/frame_name.h"
#include "codec/io/images/image_file.h"
#include "codec/io/tables/text_file.h"
#include "codec/io/tables/times_table.h"

#include <numeric>
#include <set>

namespace lmc::bakes {

using namespace io;

using lightmap::Timeline;

static int64_t numberStep(const std::vector<FrameFile>& frames) {
    int64_t step = 0;
    for (const FrameFile& frame : frames)
        step = std::gcd(step, frame.number.value_or(0) - frames[0].number.value_or(0));
    // Two files show no habit: 0 and 2 may as well have lost 1.
    return frames.size() == 2 && step == 2 ? 1 : step;
}

static std::filesystem::path renumbered(const FrameFile& frame, int64_t number) {
    return frame.path.parent_path() /
           pathFromUtf8(withNumber(toUtf8(frame.path.filename()), frame.numberPlace, number));
}

std::optional<size_t> firstGap(const std::vector<FrameFile>& frames) {
    const int64_t step = numberStep(frames);
    for (size_t i = 0; i + 1 < frames.size(); ++i)
        if (frames[i + 1].number.value_or(0) - frames[i].number.value_or(0) > step)
            return i;
    return std::nullopt;
}

static void requireSameFrames(const LayerFiles& lead, const LayerFiles& layer, std::vector<std::string>& warnings) {
    const auto key = [](const FrameFile& frame) { return std::pair(frame.hours, frame.number); };
    const auto [mine, theirs] = std::ranges::mismatch(layer.frames, lead.frames, {}, key, key);
    if (layer.frames.size() == lead.frames.size() && mine != layer.frames.end() && layer.frames.size() > 1)
        warnings.push_back(Text::tr("%1: it is paired with %2, though their numbers or times differ")
                               .arg(mine->path, theirs->path.filename()));
    if (layer.frames.size() == lead.frames.size() || (layer.role == lightmap::Role::Probes && layer.frames.size() == 1))
        return;
    const bool fewer = layer.frames.size() < lead.frames.size();
    const FrameFile &lonely = fewer ? *theirs : *mine, &example = (fewer ? layer : lead).frames[0];
    if (lonely.number && example.number)
        throw Error(renumbered(example, *lonely.number),
                    Text::tr("this frame is missing, though %1 is there").arg(lonely.path.filename()));
    throw Error(lonely.path,
                Text::tr("this frame has no counterpart in the layer %1").arg(roleName((fewer ? layer : lead).role)));
}

static void requireDistinctNumbers(const std::vector<FrameFile>& frames) {
    for (size_t i = 0; i + 1 < frames.size(); ++i)
        if (frames[i].number && frames[i].number == frames[i + 1].number)
            throw Error(
                frames[i + 1].path,
                Text::tr("it has the same frame number as %1: remove one of them").arg(frames[i].path.filename()));
}

/// A gap is expected only where the numbers are the times.
static void reportGap(const std::vector<FrameFile>& frames, const std::string& rule,
                      std::vector<std::string>& warnings) {
    const auto gap = firstGap(frames);
    if (!gap || rule == "numbers" || rule == "hhmm")
        return;
    const auto missing = renumbered(frames[*gap], frames[*gap].number.value_or(0) + numberStep(frames));
    if (rule == "auto")
        throw Error(missing, Text::tr("this frame is missing: there is a gap in the numbers. Bake it, or use --times "
                                      "numbers to bridge the gap, or --times hhmm if the numbers are times of day"));
    warnings.push_back(Text::tr("%1: this frame is missing: there is a gap in the numbers").arg(missing));
}

static std::vector<double> parseTimeList(std::string_view list) {
    std::vector<double> hours;
    for (size_t start = 0; start <= list.size();) {
        const size_t end = std::min(list.find_first_of(",;", start), list.size());
        const auto time = lightmap::parseTime(trimmed(list.substr(start, end - start)));
        if (!time)
            throw Error(Text::tr("times has \"%1\", but must be auto, even, numbers, hhmm, a .csv file or a list such "
                                 "as 06:00,12:30")
                            .arg(list.substr(start, end - start)));
        hours.push_back(*time);
        start = end + 1;
    }
    return hours;
}

static std::vector<double> evenTimes(size_t frames) {
    const Timeline even = Timeline::even(int(frames));
    std::vector<double> hours(frames);
    for (size_t frame = 0; frame < frames; ++frame)
        hours[frame] = even.hours(int(frame));
    return hours;
}

static std::vector<double> timesOfNumbers(const std::vector<FrameFile>& frames) {
    const int64_t first = frames[0].number.value_or(0),
                  span = frames.back().number.value_or(0) - first + std::max<int64_t>(numberStep(frames), 1);
    std::vector<double> hours;
    hours.reserve(frames.size());
    for (const FrameFile& frame : frames)
        hours.push_back(double(frame.number.value_or(0) - first) * lightmap::hoursPerDay / double(span));
    return hours;
}

static std::vector<double> timesOfNames(const std::vector<FrameFile>& frames) {
    std::vector<double> hours;
    for (const FrameFile& frame : frames) {
        if (!frame.hours)
            throw Error(frame.path, Text::tr("its name has no time of day such as 06h30 or 0630"));
        hours.push_back(*frame.hours);
    }
    return hours;
}

/// The folders' names for the layout with a folder for each time.
static std::vector<std::string> namesOf(const std::vector<FrameFile>& frames) {
    const bool byFolder = frames[0].path.parent_path() != frames.back().path.parent_path();
    std::vector<std::string> names;
    names.reserve(frames.size());
    for (const FrameFile& frame : frames)
        names.push_back(toUtf8((byFolder ? frame.path.parent_path() : frame.path).filename()));
    return names;
}

/// As in 6.5h and 12.0h. A number that stays the same, or counts the frames, is no part of the time.
static bool hoursAreAmbiguous(const std::vector<FrameFile>& frames, bool digitsAreTime) {
    if (std::ranges::none_of(frames, [](const FrameFile& frame) { return frame.hours.has_value(); }))
        return false;
    std::set<int> numbers;
    for (const std::string& name : namesOf(frames))
        if (const auto number = FrameName(name, digitsAreTime).numberBeforeHour)
            numbers.insert(*number);
    return numbers.size() > 1 && !(numbers.size() == frames.size() && size_t(*numbers.rbegin()) <= frames.size());
}

static void forgetTimesOfNames(SequenceFiles& files) {
    for (LayerFiles& layer : files.layers) {
        std::ranges::sort(layer.frames, naturalLess, [](const FrameFile& frame) { return toUtf8(frame.path); });
        for (FrameFile& frame : layer.frames)
            frame.hours.reset();
    }
}

static void putInOrder(const std::vector<double>& hours, SequenceFiles& files) {
    files.places.resize(hours.size());
    std::iota(files.places.begin(), files.places.end(), size_t(0));
    std::ranges::stable_sort(files.places, {}, [&](size_t place) { return hours[place]; });
    for (LayerFiles& layer : files.layers)
        if (layer.frames.size() == hours.size())
            layer.frames = files.inOrderOfTime(std::move(layer.frames));
}

Timeline timelineOf(std::vector<double> hours, bool loops) {
    if (std::ranges::all_of(hours, [](double time) { return time >= 0 && time <= lightmap::hoursPerDay; })) {
        std::ranges::sort(hours);
        if (const auto twice = std::ranges::adjacent_find(hours); twice != hours.end())
            throw Error(Text::tr("two frames stand at %1").arg(lightmap::formatTime(*twice, true)));
    }
    return {std::move(hours), loops};
}

Timeline findTimes(SequenceFiles& files, const Settings& settings) {
    const std::vector<FrameFile>& frames = files.layers[0].frames;
    const std::string rule = settings.has("times") ? settings.text("times") : "auto";
    const bool loops = settings.text("loop") != "false", namesTable = extensionOf(pathFromUtf8(rule)) == ".csv";
    if (namesTable)
        files.times = pathFromUtf8(rule);
    const auto table = rule == "auto" || namesTable ? files.times : "";
    if (hoursAreAmbiguous(frames, rule == "hhmm")) {
        forgetTimesOfNames(files);
        if (table.empty() && (rule == "auto" || rule == "hhmm"))
            throw Error(frames[0].path, Text::tr("the time in its name is ambiguous: use --times hhmm if it is hours "
                                                 "and minutes, as in 06.15h, or list the times with --times"));
    }
    for (const LayerFiles& layer : files.layers) {
        requireDistinctNumbers(layer.frames);
        reportGap(layer.frames, rule, files.warnings);
    }
    for (const LayerFiles& layer : files.layers)
        requireSameFrames(files.layers[0], layer, files.warnings);

    const bool named = std::ranges::all_of(frames, [](const FrameFile& frame) { return frame.hours.has_value(); });
    const bool even = table.empty() && (rule == "even" || (rule == "auto" && !named));
    const auto folder = frames[0].path.parent_path();
    const auto root = folder == frames.back().path.parent_path() ? folder : folder.parent_path();
    std::vector<std::filesystem::path> paths(frames.size());
    std::ranges::transform(frames, paths.begin(), &FrameFile::path);
    return aboutFile(table.empty() ? root : table, [&] {
        const FrameTimes times = !table.empty() ? decodeTimes(readFile(table), paths)
                                 : even         ? FrameTimes{evenTimes(frames.size())}
                                 : rule == "hhmm" || rule == "auto"
                                     ? FrameTimes{timesOfNames(frames)}
                                     : FrameTimes{rule == "numbers" ? timesOfNumbers(frames) : parseTimeList(rule)};
        if (times.hours.size() != frames.size())
            throw Error(Text::tr("there are %1 times for %2 frames").arg(times.hours.size(), frames.size()));
        Timeline timeline = timelineOf(times.hours, loops && times.loops);
        putInOrder(times.hours, files);
        if (even && rule == "auto" && frames.size() > 1 && !frames[0].number)
            files.warnings.push_back(
                Text::tr("%1: the names give no times, so the frames are spaced evenly in this order: %2")
                    .arg(root, listed(namesOf(frames))));
        else if (!std::ranges::is_sorted(files.places))
            files.warnings.push_back(
                Text::tr("%1: their times put the frames in this order: %2").arg(root, listed(namesOf(frames))));
        return timeline;
    });
}

} // namespace lmc::bakes
