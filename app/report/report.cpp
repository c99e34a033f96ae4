#include "app/report/report.h"

#include "codec/core/text.h"
#include "codec/io/images/image_file.h"
#include "codec/io/tables/csv.h"

#include <charconv>
#include <cmath>

namespace lmc::app {

void Report::addSizes(uint64_t fileBytes, uint64_t rawBytes) {
    add({"bytes", Text::tr("File size"), "B"}, double(fileBytes));
    add({"raw_bytes", Text::tr("Raw size"), "B"}, double(rawBytes));
    add({"ratio", Text::tr("Ratio"), ":1"}, double(rawBytes) / double(fileBytes));
    add({"saved_percent", Text::tr("Saved"), "%"}, 100 * (1 - double(fileBytes) / double(rawBytes)));
}

const Figure* Report::find(std::string_view key) const {
    const auto found =
        std::ranges::find(figures, key, [](const Figure& figure) { return std::string_view(figure.field.key); });
    return found == figures.end() ? nullptr : &*found;
}

size_t Table::column(std::string_view name) const {
    return size_t(std::ranges::find(columns, name, &Field::key) - columns.begin());
}

std::optional<double> Report::number(std::string_view key) const {
    const Figure* figure = find(key);
    const double* value = figure ? std::get_if<double>(&figure->value) : nullptr;
    return value ? std::optional(*value) : std::nullopt;
}

const Table* Report::table(std::string_view key) const {
    const auto found = std::ranges::find(tables, key, &Table::key);
    return found == tables.end() ? nullptr : &*found;
}

void Report::judge(const Gates& gates) {
    const auto& [minSnr, minLocalSnr, allow] = gates;
    if (minLocalSnr && !tallies.empty()) {
        std::erase_if(figures, [](const Figure& figure) { return figure.field.key == "missed_patches_percent"; });
        add({"missed_patches_percent", Text::tr("Patches under the gate"), "%"},
            mostPercentUnder(tallies, *minLocalSnr));
        if (!originalTallies.empty())
            figures.back().original = mostPercentUnder(originalTallies, *minLocalSnr);
    }
    const Figure *snr = find("min_snr"), *local = find("min_local_snr");
    if (!snr)
        return;
    if (minLocalSnr && !local)
        throw Error(file, Text::tr("only lightmaps have a local SNR"));
    verdict.clear();
    const auto record = [&](const Figure& figure, double gate, bool meets, const std::string& sentence) {
        for (Plot& plot : plots)
            if (plot.figure == figure.field.key)
                plot.gate = gate;
        // What failed comes first.
        verdict = verdict.empty() ? sentence : meets ? verdict + " " + sentence : sentence + " " + verdict;
        passed = meets && (verdict == sentence || passed == true);
    };
    const auto apply = [&](const Figure& figure, double gate, const Text& met, const Text& missed) {
        const bool meets = std::get<double>(figure.value) >= gate;
        record(figure, gate, meets, (meets ? met : missed).arg(showValue(figure.value, "dB"), gate));
    };
    if (minSnr)
        apply(*snr, *minSnr, Text::tr("Passed: the lowest SNR is %1, and the gate is %2 dB."),
              Text::tr("Failed: the lowest SNR is %1, and the gate is %2 dB."));
    if (const auto missed = number("missed_patches_percent"); minLocalSnr && missed && allow > 0) {
        const bool meets = *missed <= *allow;
        record(*local, *minLocalSnr, meets,
               (meets ? Text::tr("Passed: %1 of the patches are under %2 dB, and %3% may be.")
                      : Text::tr("Failed: %1 of the patches are under %2 dB, and %3% may be."))
                   .arg(showValue(*missed, "%"), *minLocalSnr, *allow));
    } else if (minLocalSnr)
        apply(*local, *minLocalSnr, Text::tr("Passed: the worst patch has %1, and the gate is %2 dB."),
              Text::tr("Failed: the worst patch has %1, and the gate is %2 dB."));
    if (verdict.empty())
        verdict = Text::tr("No quality gate was set. The lowest SNR is: %1.").arg(showValue(snr->value, "dB"));
}

void requireUsable(const Gates& gates, const std::string& setting) {
    if (gates.allow && !(*gates.allow >= 0 && *gates.allow <= 100))
        throw Error(Text::tr("%1 is %2, but must be a percentage from 0 to 100").arg(setting, *gates.allow));
    if (gates.allow && !gates.minLocalSnr)
        throw Error(
            Text::tr("%1 is the share of patches that may miss min-local-snr, so it needs that gate").arg(setting));
}

static std::string withDecimals(double number, int decimals) {
    char text[400];
    return {text, std::to_chars(text, text + sizeof text, number, std::chars_format::fixed, decimals).ptr};
}

std::string showValue(const Value& value, const std::string& unit) {
    if (const auto* text = std::get_if<std::string>(&value))
        return *text;
    const double number = std::get<double>(value);
    if (number == INFINITY && unit == "dB")
        return Text::tr("exact");
    if (unit == ":1" || unit == "×")
        return withDecimals(number, number < 100 ? 1 : 0) + unit;
    if (unit == "dB" || ((unit == "%" || unit == "°") && std::abs(number) < 1e6))
        return withDecimals(number, 2) + (unit == "dB" ? " " : "") + unit;
    const bool whole = number == std::floor(number) && std::abs(number) < 1e15;
    return (whole ? withDecimals(number, 0) : formatNumber(number, 4)) + (unit.empty() ? "" : " " + unit);
}

std::string showForPeople(const Value& value, const std::string& unit) {
    const double* number = std::get_if<double>(&value);
    if (unit != "B" || !number || std::abs(*number) < 1000)
        return showValue(value, unit);
    double scaled = *number;
    for (const char* prefix : {" kB", " MB", " GB"})
        if (scaled /= 1000; std::abs(scaled) < 999.5)
            return withDecimals(scaled, std::abs(scaled) < 9.995 ? 2 : std::abs(scaled) < 99.95 ? 1 : 0) + prefix;
    return withDecimals(scaled, 0) + " GB";
}

static std::string showColumns(const std::vector<std::vector<std::string>>& rows) {
    const auto letters = [](const std::string& text) {
        return size_t(std::ranges::count_if(text, [](char byte) { return (byte & 0xc0) != 0x80; }));
    };
    std::vector<size_t> widths;
    for (const auto& row : rows) {
        widths.resize(std::max(widths.size(), row.size()));
        // Nothing follows a row's last cell, so a long one widens no column.
        for (size_t i = 0; i + 1 < row.size(); ++i)
            widths[i] = std::max(widths[i], letters(row[i]));
    }
    std::string text;
    for (const auto& row : rows)
        for (size_t i = 0; i < row.size(); ++i)
            text += row[i] + (i + 1 < row.size() ? std::string(widths[i] + 2 - letters(row[i]), ' ') : "\n");
    return text;
}

std::string showTable(const Table& table) {
    std::vector<std::vector<std::string>> rows(table.rows.size() + 1);
    for (size_t i = 0; i < table.columns.size(); ++i) {
        // A column without a label is for programs.
        if (table.columns[i].label.empty())
            continue;
        rows[0].push_back(table.columns[i].label);
        for (size_t row = 0; row < table.rows.size(); ++row)
            if (i < table.rows[row].size())
                rows[row + 1].push_back(showValue(table.rows[row][i], table.columns[i].unit));
    }
    return showColumns(rows);
}

std::string toText(const Report& report) {
    std::vector<std::vector<std::string>> rows;
    rows.reserve(report.figures.size() + 1);
    for (const Figure& figure : report.figures) {
        rows.push_back({figure.field.label, showValue(figure.value, figure.field.unit)});
        if (figure.original)
            rows.back().push_back(Text::tr("original: %1").arg(showValue(*figure.original, figure.field.unit)));
    }
    std::string settings;
    for (const auto& [name, value] : report.settings.values())
        settings.append(settings.empty() ? "--" : " --").append(name).append(" ").append(value);
    if (!settings.empty())
        rows.push_back({Text::tr("Settings"), settings});
    std::string text = showColumns(rows);
    for (const Table& table : report.tables)
        if (!table.rows.empty())
            text += "\n" + (table.title.empty() ? "" : table.title + "\n") + showTable(table);
    for (const std::string& finding : report.findings)
        text += "\n" + finding + "\n";
    return report.passed == true && !report.verdict.empty() ? text + "\n" + report.verdict + "\n" : text;
}

std::string toCsv(const Report& report) {
    std::string text;
    for (const Field& column : report.details.columns)
        text += (text.empty() ? "" : ",") + column.key;
    for (const auto& row : report.details.rows) {
        for (size_t i = 0; i < row.size(); ++i) {
            const auto* number = std::get_if<double>(&row[i]);
            text += i ? "," : "\n";
            text += !number               ? io::csvText(std::get<std::string>(row[i]))
                    : *number == INFINITY ? ""
                                          : formatNumber(*number, 9);
        }
    }
    return text + "\n";
}

std::string toFormatOf(const std::filesystem::path& file, const Report& report) {
    const std::string extension = io::extensionOf(file);
    return showsPictures(file)    ? toHtml(report)
           : extension == ".csv"  ? toCsv(report)
           : extension == ".json" ? toJson(report)
                                  : toText(report);
}

bool showsPictures(const std::filesystem::path& file) {
    return !std::ranges::count(std::array{".csv", ".json", ".txt"}, io::extensionOf(file));
}

} // namespace lmc::app
