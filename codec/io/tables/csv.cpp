#include "codec/io/tables/csv.h"

#include "codec/core/text.h"
#include "codec/io/tables/text_file.h"

#include <cmath>

namespace lmc::io {

static std::vector<CsvTable::Row> splitRows(std::string_view text, char separator) {
    std::vector<CsvTable::Row> rows;
    CsvTable::Row row{1};
    std::string cell;
    bool quoted = false;
    size_t line = 1;
    for (size_t i = 0; i <= text.size(); ++i) {
        const char letter = i < text.size() ? text[i] : '\n', next = i + 1 < text.size() ? text[i + 1] : '\0';
        const bool endsLine = letter == '\n' || (letter == '\r' && next != '\n');
        line += endsLine;
        if (letter == '"' && quoted && next == '"') {
            cell += text[i++];
        } else if (letter == '"' && (quoted || trimmed(cell).empty())) {
            quoted = !quoted;
        } else if ((quoted && i < text.size()) || (letter != separator && !endsLine)) {
            cell += letter;
        } else {
            row.cells.emplace_back(trimmed(std::exchange(cell, {})));
            if (!endsLine)
                continue;
            while (!row.cells.empty() && row.cells.back().empty())
                row.cells.pop_back();
            if (!row.cells.empty())
                rows.push_back(std::move(row));
            row = {line};
        }
    }
    return rows;
}

/// A spreadsheet's errors, such as #DIV/0!, start as comments do.
static bool isComment(std::string_view cell) {
    const bool isError = cell.find_first_of(" abcdefghijklmnopqrstuvwxyz") == std::string_view::npos &&
                         (cell.ends_with('!') || cell.ends_with('?') || cell == "#N/A");
    return cell.starts_with('#') && !isError;
}

/// The point or comma of a number that has just one. Otherwise 0.
static char onlyMarkOf(std::string_view cell) {
    const size_t mark = cell.find_first_of(".,");
    const bool isOnly = mark != cell.npos && mark == cell.find_last_of(".,");
    return isOnly && cell.find_first_not_of("0123456789.,+-eE") == cell.npos ? cell[mark] : '\0';
}

/// As in 1,250, but not in 0,250 or 1,25.
static bool couldGroupThousands(std::string_view cell) {
    cell.remove_prefix(cell.starts_with('-') || cell.starts_with('+'));
    const size_t mark = cell.find_first_of(".,");
    return mark >= 1 && mark <= 3 && cell.size() == mark + 4 && cell[0] != '0' && cell.find_first_of("eE") == cell.npos;
}

CsvTable::CsvTable(ByteView bytes, std::initializer_list<std::string_view> headerNames) {
    const std::string text = decodeText(bytes);
    const auto isHeader = [&](const Row& row) {
        return std::ranges::any_of(
            row.cells, [&](const std::string& cell) { return std::ranges::count(headerNames, lowerCase(cell)) > 0; });
    };
    // The separator is the one that gives the widest header. A table of one column may have decimal commas.
    for (const char separator : {';', '\t', ',', '|'}) {
        std::vector<Row> rows = splitRows(text, separator);
        auto header = std::ranges::find_if(rows, isHeader);
        if (header == rows.end() || header->cells.size() <= m_header.size())
            continue;
        m_header.resize(header->cells.size());
        std::ranges::transform(header->cells, m_header.begin(), lowerCase);
        m_rows.assign(std::make_move_iterator(header + 1), std::make_move_iterator(rows.end()));
    }
    if (m_header.empty())
        throw Error(Text::tr("no row is a header with the column %1").arg(*headerNames.begin()));
    std::erase_if(m_rows, [&](const Row& row) {
        return isComment(row.cells[0]) || std::ranges::equal(row.cells, m_header, {}, lowerCase);
    });
    for (Row& row : m_rows) {
        if (row.cells.size() > m_header.size())
            throw Error(
                Text::tr(
                    "line %1 has %2 cells, but the header has %3: with decimal commas, separate cells by semicolons")
                    .arg(row.line, row.cells.size(), m_header.size()));
        row.cells.resize(m_header.size());
        for (const std::string& cell : row.cells) {
            if (const char mark = onlyMarkOf(cell)) {
                m_marks.insert(mark);
                if (!couldGroupThousands(cell))
                    m_decimalMarks.insert(mark);
            }
        }
    }
}

std::optional<size_t> CsvTable::column(std::string_view name) const {
    const auto found = std::ranges::find(m_header, name);
    return found == m_header.end() ? std::nullopt : std::optional(size_t(found - m_header.begin()));
}

double CsvTable::number(const Row& row, size_t column) const {
    std::string text = lowerCase(row.cells[column]);
    if (text.starts_with("−"))
        text.replace(0, 3, "-");
    if (text == "nan" || text == "inf" || text == "-inf")
        return text == "nan" ? NAN : text == "inf" ? INFINITY : -INFINITY;
    if (const char mark = onlyMarkOf(text); mark && m_marks.size() > 1 && !m_decimalMarks.contains(mark))
        throw Error(Text::tr("line %1 has \"%2\" in the column %3, and other numbers have another decimal mark: write "
                             "it with theirs, and without a mark for thousands")
                        .arg(row.line, row.cells[column], m_header[column]));
    // With both marks, the first one groups thousands.
    if (const size_t comma = text.find(','), point = text.find('.');
        comma != std::string::npos && point != std::string::npos)
        std::erase(text, comma < point ? ',' : '.');
    std::ranges::replace(text, ',', '.');
    if (const auto value = parseNumber(text))
        return *value;
    throw Error(Text::tr("line %1 has \"%2\" in the column %3, which is not a number")
                    .arg(row.line, row.cells[column], m_header[column]));
}

std::string csvText(std::string_view text) {
    std::string cell = text.find_first_of("=+-@\t\r") == 0 ? "'" : "";
    for (const char letter : text)
        cell.append(letter == '"' ? 2 : 1, letter);
    return cell.find_first_of(",;\"\r\n") == std::string::npos ? cell : '"' + cell + '"';
}

} // namespace lmc::io
