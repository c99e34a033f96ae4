#include "codec/bakes/name_pattern.h"

#include "codec/bakes/strays.h"
#include "codec/core/error.h"
#include "codec/io/tables/text_file.h"

#include <set>

namespace lmc::bakes {

NamePattern::NamePattern(std::string_view text) {
    constexpr std::pair<std::string_view, Sort> holes[] = {{"*", Sort::Any},         {"{system}", Sort::System},
                                                           {"{layer}", Sort::Layer}, {"{lamp}", Sort::Lamp},
                                                           {"{time}", Sort::Time},   {"{frame}", Sort::Frame}};
    constexpr size_t mostPieces = 64;
    std::string lower = io::lowerCase(io::trimmed(text));
    std::ranges::replace(lower, '\\', '/');
    // The command prompt of Windows passes single quotes on.
    if (lower.size() > 1 && lower.starts_with('\'') && lower.ends_with('\''))
        lower = lower.substr(1, lower.size() - 2);
    for (std::string_view rest = std::string_view(lower).substr(lower.starts_with("./") ? 2 : 0); !rest.empty();) {
        const auto* hole = std::ranges::find_if(holes, [&](const auto& each) { return rest.starts_with(each.first); });
        const size_t length =
            hole != std::end(holes) ? hole->first.size() : std::min(rest.find_first_of("*{}"), rest.size());
        if (length == 0 || m_pieces.size() == mostPieces)
            throw Error(
                Text::tr("pattern is \"%1\", but may have only {time}, {frame}, {system}, {layer}, {lamp} and * beside "
                         "plain text")
                    .arg(text));
        m_pieces.push_back({hole != std::end(holes) ? hole->second : Sort::Text, std::string(rest.substr(0, length))});
        rest.remove_prefix(length);
    }
    if (namesLamps() && std::ranges::any_of(m_pieces, [](const Piece& piece) { return piece.sort >= Sort::Time; }))
        throw Error(
            Text::tr("pattern is \"%1\", but a lamp is baked once: with {lamp}, it cannot have {time} or {frame}")
                .arg(text));
}

/// Backtracks, and remembers its dead ends.
class NamePattern::Matcher {
public:
    /// If `strict`, {time} and {frame} take only what looks like them.
    Matcher(const std::vector<Piece>& pieces, const std::string& path, bool strict)
        : m_pieces(pieces), m_path(path), m_lower(io::lowerCase(path)), m_strict(strict), m_taken(pieces.size()) {}

    std::optional<Match> run() {
        if (!matches(0, 0))
            return std::nullopt;
        Match match;
        for (size_t piece = 0; piece < m_pieces.size(); ++piece) {
            const Sort sort = m_pieces[piece].sort;
            std::string& joined = sort == Sort::System  ? match.system
                                  : sort == Sort::Layer ? match.layer
                                  : sort == Sort::Lamp  ? match.lamp
                                                        : match.time;
            if (sort >= Sort::System && !m_taken[piece].empty() && joined != m_taken[piece])
                joined += (joined.empty() ? "" : "_") + m_taken[piece];
        }
        return match;
    }

private:
    static bool isOneTime(const std::string& text) {
        const NameParts parts = splitNames({text}, true)[0];
        const bool decimal = parseNumber(text).has_value();
        return decimal || (parts.size() == 1 && parts[0].isValue() && parts[0].end - parts[0].begin == text.size());
    }

    /// Two holes that touch, as in {time}{system}, part between words and numbers, not inside one.
    bool cutsWord(size_t piece, size_t end) const {
        const auto isSmall = [&](size_t place) { return m_path[place] >= 'a' && m_path[place] <= 'z'; };
        const auto isLetter = [&](size_t place) { return m_lower[place] >= 'a' && m_lower[place] <= 'z'; };
        const auto isDigit = [&](size_t place) { return m_path[place] >= '0' && m_path[place] <= '9'; };
        return end > 0 && piece + 1 < m_pieces.size() && m_pieces[piece].sort >= Sort::System &&
               m_pieces[piece + 1].sort >= Sort::System &&
               ((isLetter(end - 1) && isSmall(end)) || (isDigit(end - 1) && isDigit(end)));
    }

    bool matches(size_t piece, size_t start) {
        if (piece == m_pieces.size())
            return start == m_path.size();
        const auto& [sort, text] = m_pieces[piece];
        if (sort == Sort::Text)
            return m_lower.compare(start, text.size(), text) == 0 && matches(piece + 1, start + text.size());
        if (!m_tried.emplace(piece, start).second)
            return false;
        const size_t most = std::min(m_path.find('/', start), m_path.size()) - start;
        const size_t least = sort == Sort::Any || sort == Sort::Layer ? 0 : 1;
        // A time takes all that it can, and the others as little.
        const bool checked = m_strict && sort >= Sort::Time;
        for (size_t step = least; step <= most; ++step) {
            const size_t length = checked ? most + least - step : step;
            m_taken[piece] = m_path.substr(start, length);
            const bool fits =
                !checked || (sort == Sort::Time ? isOneTime(m_taken[piece]) : parseNumber(m_taken[piece]).has_value());
            if (fits && !cutsWord(piece, start + length) && matches(piece + 1, start + length))
                return true;
        }
        return false;
    }

    const std::vector<Piece>& m_pieces;
    const std::string& m_path;
    std::string m_lower;
    bool m_strict;
    std::vector<std::string> m_taken;
    std::set<std::pair<size_t, size_t>> m_tried;
};

std::optional<NamePattern::Match> NamePattern::match(const std::string& path) const {
    const auto strict = Matcher(m_pieces, path, true).run();
    // A frame is a number, but a time may be any word.
    const bool wordsCount = digits() != Digits::Count || hasTimeFolders();
    return strict || !wordsCount ? strict : Matcher(m_pieces, path, false).run();
}

bool NamePattern::namesLayers() const {
    return std::ranges::count(m_pieces, Sort::Layer, &Piece::sort) > 0;
}

bool NamePattern::namesLamps() const {
    return std::ranges::count(m_pieces, Sort::Lamp, &Piece::sort) > 0;
}

bool NamePattern::hasTimeFolders() const {
    const auto time = std::ranges::find_if(m_pieces, [](const Piece& piece) { return piece.sort >= Sort::Time; });
    return std::any_of(time, m_pieces.end(),
                       [](const Piece& piece) { return piece.text.find('/') != std::string::npos; });
}

Digits NamePattern::digits() const {
    return std::ranges::count(m_pieces, Sort::Time, &Piece::sort) ? Digits::Times : Digits::Count;
}

/// Where no layer is named as plain light, the first layer of light stands for it.
static void promoteFirstLight(const Rows& rows) {
    std::map<std::string, LayerId> first;
    for (const Row* row : rows) {
        if (!row->isUsed() || (!row->layer.isIrradiance() && row->layer.role != LMC_LIGHT))
            continue;
        LayerId& least = first.emplace(row->system, row->layer).first->second;
        least = std::min(least, row->layer);
    }
    for (Row* row : rows)
        if (const auto found = first.find(row->system); found != first.end() && found->second == row->layer)
            row->layer = {};
}

void placeByPattern(Scan& scan, const NamePattern& pattern, const InputOptions& options) {
    std::vector<std::pair<Row*, NamePattern::Match>> matches;
    for (Row& row : scan.rows)
        if (const auto match = io::isImageFile(row.file) ? pattern.match(pathText(row.file)) : std::nullopt)
            matches.emplace_back(&row, *match);
    if (matches.empty())
        throw Error(scan.root, Text::tr("no image matches the pattern %1, which starts inside this folder; one is %2")
                                   .arg(options.pattern, scan.rows.empty() ? "–" : pathText(scan.rows[0].file)));
    if (!pattern.namesLayers() && std::ranges::any_of(matches, [](const auto& match) { return match.first->isLead(); }))
        std::erase_if(matches, [](const auto& match) { return !match.first->isLead(); });
    Rows placed;
    for (auto& [row, match] : matches) {
        const size_t start = std::min(match.layer.find_first_not_of("-_. "), match.layer.size());
        const LayerId layer = aboutFile(scan.root / row->file, [&, &match = match, row = row] {
            return layerNamed(match.layer.substr(start), row->file);
        });
        row->layer = layer;
        row->unused.clear();
        row->harmless = false;
        row->system = match.system.empty() ? scan.rootName : match.system;
        row->bake = row->timeName = match.time;
        row->timeIsFolder = pattern.hasTimeFolders();
        row->part = Part::Day;
        if (pattern.namesLamps())
            row->setAside(Part::Lamp, match.lamp);
        placed.push_back(row);
    }
    promoteFirstLight(placed);
    leaveOutDoubles(scan, placed, options);
    for (Row& row : scan.rows)
        if (row.isUsed() && row.system.empty() && io::isImageFile(row.file) &&
            (row.layer.isIrradiance() || pattern.namesLayers()) &&
            (row.part == Part::Day ? !pattern.namesLamps() : !row.timeIsFolder))
            row.leaveOut(Text::tr("it does not match the pattern"));
}

} // namespace lmc::bakes
