#include "codec/bakes/reading_choice.h"

#include "codec/core/error.h"
#include "codec/io/tables/text_file.h"

#include <numeric>

namespace lmc::bakes {

/// Each look reads up to three images. This bounds the time to list a level whose every folder is named in its own way.
constexpr size_t mostLooks = 12;
/// A row of UDIM tiles. A shot has more frames.
constexpr size_t tilesInRow = 10;

static std::string someOf(const Reading::Series& series) {
    constexpr size_t most = 3;
    std::string text;
    for (size_t i = 0; i < std::min(series.size(), most); ++i)
        text += (i ? ", " : "") + pathText(series[i].row->file);
    return series.size() > most ? text + ", …" : text;
}

Likeness ReadingJudge::likeness(const std::vector<const Row*>& rows) {
    if (++m_looks > mostLooks)
        return Likeness::Unknown;
    std::vector<std::filesystem::path> files;
    files.reserve(rows.size());
    for (const Row* row : rows)
        files.push_back(m_scan.root / row->file);
    return likenessOf(files, m_exrLayer);
}

Likeness ReadingJudge::likeness(const Reading& reading) {
    if (const auto known = m_known.find(reading.pattern); known != m_known.end())
        return known->second;
    std::vector<const Row*> rows;
    for (const Reading::Member& member : reading.example())
        rows.push_back(member.row);
    return m_known[reading.pattern] = likeness(rows);
}

std::string ReadingJudge::describe(const Reading& reading) const {
    return Text::tr("%1 as the times of one atlas (--pattern '%2')").arg(someOf(reading.example()), reading.pattern);
}

std::string ReadingJudge::describeWithoutTime(const Reading& reading) const {
    return Text::tr("%1 as different atlases (--pattern '%2')")
        .arg(someOf(reading.example()), patternWithoutTime(*reading.example()[0].row));
}

void ReadingJudge::assume(const std::string& taken, const std::string& other) {
    // Of the folders that share a pattern, the first stands for the rest.
    if (m_said[taken.substr(taken.rfind("--pattern"))]++ == 0)
        m_scan.assumptions.push_back(
            Text::tr("%1: assumed %2; the other reading has %3").arg(m_scan.root, taken, other));
}

void ReadingJudge::refuse(const std::string& one, const std::string& other) const {
    throw Error(m_scan.root,
                Text::tr("it can be read in two ways, and neither the names nor the pictures tell which is "
                         "right. Give the flag of the one you mean:\n  %1\n  %2")
                    .arg(one, other));
}

static bool isOtherAtlas(Likeness likeness) {
    return likeness <= Likeness::OtherLight;
}

/// As in 1001, 1002, 1011, 1012.
static bool skipsToNextRowOfTiles(const Reading::Series& series) {
    const auto number = [](const Reading::Member& member) { return parseNumber(member.bake).value_or(0); };
    return std::ranges::adjacent_find(series, [&](const auto& a, const auto& b) {
               return number(b) - number(a) > 1 && std::fmod(number(b), tilesInRow) == 1;
           }) != series.end();
}

bool ReadingJudge::acceptAlone(const Reading& reading) {
    if (reading.cue >= Cue::PaddedNumbers)
        return true;
    const Reading::Series& example = reading.example();
    const bool tiles = !reading.ofFolders && std::ranges::all_of(example, [](const Reading::Member& member) {
        const NameParts parts = splitNames({member.bake}, false)[0];
        return parts.size() == 1 && isTileNumber(parts[0]);
    });
    const Likeness found = likeness(reading);
    if (reading.cue == Cue::BakersFolders && found == Likeness::OtherCoverage)
        refuse(describe(reading), describeWithoutTime(reading));
    // A numbered frame of another size is more often a mistake than an atlas: reading it names it.
    const bool byWords = reading.cue == Cue::Words || tiles;
    if (found == Likeness::OtherCoverage || (byWords && found <= Likeness::OtherSeams) ||
        (tiles && found != Likeness::Same && example.size() <= tilesInRow && skipsToNextRowOfTiles(example))) {
        assume(describeWithoutTime(reading), describe(reading));
        return false;
    }
    if (found == Likeness::OtherLight && reading.cue == Cue::FewNumbers && m_scan.focus.empty())
        refuse(describe(reading), describeWithoutTime(reading));
    const std::filesystem::path folder = example[0].row->file.parent_path();
    const bool inTimeFolder =
        !reading.ofFolders &&
        timesInNames({folder.empty() ? m_scan.rootName : toUtf8(folder.filename())}, Digits::Guess).cue == Cue::Clock;
    if (found == Likeness::OtherLight || found == Likeness::OtherSeams ||
        (found == Likeness::Unknown && inTimeFolder) ||
        (found == Likeness::Unknown && byWords && example.size() <= tilesInRow))
        assume(describe(reading), describeWithoutTime(reading));
    return true;
}

/// Whether the names speak as much for one as for the other.
static bool areAsLikely(const Reading& best, const Reading& next) {
    if (next.cue == Cue::Tiles && best.cue > Cue::Words)
        return false;
    const bool inOneName = !best.ofFolders && !next.ofFolders;
    return best.cue <= Cue::FewNumbers || (inOneName && best.cue == next.cue) ||
           (inOneName && best.cue == Cue::ManyNumbers && next.cue == Cue::FewNumbers);
}

std::optional<size_t> ReadingJudge::choose(const std::vector<Reading>& readings) {
    std::vector<size_t> order(readings.size());
    std::iota(order.begin(), order.end(), size_t(0));
    std::ranges::stable_sort(order, std::greater(), [&](size_t index) { return readings[index].cue; });
    const Reading& best = readings[order[0]];
    // A baker's lightmaps are atlases whatever their names.
    if (order.size() == 1 || (best.cue == Cue::BakersFolders && readings[order[1]].cue <= Cue::Words))
        return acceptAlone(best) ? std::optional(order[0]) : std::nullopt;
    const Reading& next = readings[order[1]];
    // Padded numbers mostly count frames, but some bakers count their atlases so.
    const auto folders = std::ranges::find_if(order, [&](size_t index) { return readings[index].ofFolders; });
    if (!best.ofFolders && (best.cue == Cue::PaddedNumbers || best.cue == Cue::Render) && folders != order.end() &&
        likeness(best) < Likeness::Same && likeness(readings[*folders]) == Likeness::Same) {
        assume(describe(readings[*folders]), describe(best));
        return *folders;
    }
    const bool clear = best.cue >= Cue::Clock ? next.cue < Cue::PaddedNumbers || best.cue == Cue::Frames
                                              : best.cue >= Cue::PaddedNumbers && next.cue <= Cue::Words;
    if (clear)
        return order[0];

    const Likeness ofBest = likeness(best);
    const bool tied = areAsLikely(best, next);
    // Opening a frame chooses its series, as between sun1, sun2, sky1 and sky2.
    const bool chosenByFocus = !m_scan.focus.empty() && next.cue <= Cue::Words && best.cue > Cue::Words;
    for (size_t rival = 1; rival < order.size() && (tied || isOtherAtlas(ofBest)); ++rival) {
        const Likeness ofRival = likeness(readings[order[rival]]);
        const bool overrules = best.cue >= Cue::PartsOfDay || chosenByFocus
                                   ? ofRival == Likeness::Same && ofBest < ofRival
                                   : !isOtherAtlas(ofRival) && ofBest < ofRival;
        if (overrules) {
            assume(describe(readings[order[rival]]), describe(best));
            return order[rival];
        }
    }
    const bool proven = ofBest > Likeness::OtherLight && ofBest > likeness(next);
    if (tied && !proven && !chosenByFocus)
        refuse(describe(best), describe(next));
    if (!proven && !chosenByFocus && (best.cue < Cue::PartsOfDay || next.cue >= Cue::PaddedNumbers))
        assume(describe(best), describe(next));
    return order[0];
}

} // namespace lmc::bakes
