#pragma once

#include "codec/core/bytes.h"

#include <set>

namespace lmc::io {

/// A table as editors and spreadsheets save it: in any Unicode encoding, with any line ends, with commas, semicolons,
/// tabs or bars, and with a title, comments and empty rows.
class CsvTable {
public:
    struct Row {
        size_t line = 0;
        std::vector<std::string> cells;
    };

    /// The header is the first row that has one of `headerNames`, in any case. None is an Error.
    CsvTable(ByteView bytes, std::initializer_list<std::string_view> headerNames);

    /// In lower case.
    const std::vector<std::string>& header() const { return m_header; }
    std::optional<size_t> column(std::string_view name) const;
    /// Each has a cell for every column.
    const std::vector<Row>& rows() const { return m_rows; }

    /// With a decimal point or comma. NaN and Inf are read as such. Anything else is an Error that names the line,
    /// and so is 1,250 among numbers with points.
    double number(const Row& row, size_t column) const;

private:
    std::vector<std::string> m_header;
    std::vector<Row> m_rows;
    /// The points and commas in its numbers, and those that cannot be marks for thousands.
    std::set<char> m_marks, m_decimalMarks;
};

/// Quoted where needed, and kept from being taken for a formula by a spreadsheet.
std::string csvText(std::string_view text);

} // namespace lmc::io
