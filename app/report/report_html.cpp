#include "app/report/report.h"

#include "app/report/base64.h"
#include "codec/core/text.h"
#include "codec/io/images/image_formats.h"
#include "codec/lightmap/data/timeline.h"
#include "codec/metrics/plot_range.h"

#include <chrono>
#include <cmath>
#include <cstdlib>

namespace lmc::app {

constexpr std::string_view styleSheet = R"(
body{background:#1e1e1e;color:#ddd;font:15px/1.45 system-ui,sans-serif;max-width:1040px;margin:2em auto;padding:0 1em}
h1{font-size:1.5em;margin-bottom:.2em;overflow-wrap:anywhere} h2{font-size:1.1em;margin-top:2em}
.note{color:#999;overflow-wrap:anywhere} .verdict{padding:.7em 1em;border-radius:4px;background:#333;font-weight:600}
.passed{background:#1f4d2c} .failed{background:#6b2222} .warning{color:#e6b450}
.headline,.figures{display:grid;gap:.6em;margin:1em 0} .headline{grid-template-columns:repeat(3,1fr)}
.figures{grid-template-columns:repeat(auto-fill,minmax(160px,1fr))}
.headline div,.figures div{background:#2a2a2a;padding:.5em .8em;border-radius:4px;color:#aaa}
b{display:block;color:#fff;font-size:1.15em} .headline b{font-size:2em;line-height:1.25}
h3{font-size:1em;font-weight:400;margin:1em 0 .3em;overflow-wrap:anywhere} summary{cursor:pointer;margin-top:2em;font-weight:600}
table{border-collapse:collapse} th,td{padding:.25em 1.4em .25em 0;text-align:left;border-bottom:1px solid #383838} th{color:#aaa}
svg{width:100%;background:#252525} svg text{fill:#aaa;font-size:12px} svg line{stroke:#3a3a3a}
svg line.gate{stroke:#e05555;stroke-dasharray:6 4}
svg path{fill:none;stroke:#5aa9e6;stroke-width:1.6;stroke-linecap:round;stroke-linejoin:round}
svg path.original{stroke:#c8c8c8;stroke-dasharray:3 4} small{display:block;font-size:1em;color:#c8c8c8}
.row{display:flex;gap:8px} figure{margin:0;flex:1} img{width:100%;image-rendering:pixelated} figcaption{color:#aaa}
)";

static std::string escaped(std::string_view text) {
    std::string html;
    for (const char letter : text)
        html += std::string_view("<>&\"'").find(letter) == std::string_view::npos
                    ? std::string(1, letter)
                    : "&#" + std::to_string(int(letter)) + ";";
    return html;
}

static std::string element(const std::string& tag, std::string_view text, const std::string& cssClass = {}) {
    return "<" + tag + (cssClass.empty() ? "" : " class=\"" + cssClass + "\"") + ">" + escaped(text) + "</" + tag + ">";
}

static std::string tableHtml(const Table& table) {
    if (table.rows.empty())
        return {};
    std::string html = element("h2", table.title) + "<table><tr>";
    for (const Field& column : table.columns)
        html += element("th", column.label);
    for (const auto& row : table.rows) {
        html += "</tr>\n<tr>";
        for (size_t i = 0; i < row.size(); ++i)
            html += element("td", showForPeople(row[i], table.columns[i].unit));
    }
    return html + "</tr></table>\n";
}

static std::string plotHtml(const Plot& plot) {
    std::string heading = element("h2", plot.unit.empty() ? plot.title : plot.title + " (" + plot.unit + ")");
    if (!plot.originalValues.empty())
        heading += element("p", std::string(Text::tr("The dashed line is the original in the same format.")), "note");
    std::vector<double> finite = plot.values;
    finite.insert(finite.end(), plot.originalValues.begin(), plot.originalValues.end());
    std::erase_if(finite, [](double value) { return !std::isfinite(value); });
    if (finite.empty())
        return heading + element("p", std::string(Text::tr("Every frame is exact.")), "note");
    if (plot.gate)
        finite.push_back(*plot.gate);
    const auto [least, most] = plotRange(std::ranges::min(finite), std::ranges::max(finite), plot.unit == "dB");
    const double span = std::max(most - least, 1e-9);
    const double decade = std::pow(10, std::floor(std::log10(span / 2))), step = decade * (span / decade > 10  ? 5
                                                                                           : span / decade > 4 ? 2
                                                                                                               : 1);
    const double low = std::floor(least / step), lines = std::floor(most / step) + 1 - low;
    const auto x = [](double hours) { return formatNumber(80 + hours / 24 * 890, 5); };
    const auto y = [&](double value) { return formatNumber(170 - (value / step - low) / lines * 158, 5); };

    std::string svg = heading + "<svg viewBox=\"0 0 1000 200\">";
    for (int line = 0; line <= int(lines); ++line) {
        const double value = (low + line) * step;
        svg += R"(<line x1="80" x2="970" y1=")" + y(value) + "\" y2=\"" + y(value) +
               R"("/><text text-anchor="end" x="72" dy="4" y=")" + y(value) + "\">" + formatNumber(value, 6) +
               "</text>";
    }
    for (int hour = 0; hour <= 24; hour += 3)
        svg += R"(<text text-anchor="middle" y="190" x=")" + x(hour) + "\">" + lightmap::formatTime(hour) + "</text>";
    if (plot.gate)
        svg += R"(<line class="gate" x1="80" x2="970" y1=")" + y(*plot.gate) + "\" y2=\"" + y(*plot.gate) + "\"/>";
    const auto path = [&](const std::vector<double>& values) {
        std::string steps;
        for (size_t i = 0; i < values.size(); ++i)
            if (std::isfinite(values[i]))
                steps += (i && std::isfinite(values[i - 1]) ? "L" : "M") + x(plot.hours[i]) + " " + y(values[i]) + "h0";
        return "d=\"" + steps + "\"/>";
    };
    if (!plot.originalValues.empty())
        svg += "<path class=\"original\" " + path(plot.originalValues);
    return svg + "<path " + path(plot.values) + "</svg>\n";
}

static std::string picturesHtml(const PictureRow& row) {
    std::string html = element("h3", row.caption) + "<div class=\"row\">";
    for (const auto& [label, image] : row.pictures)
        html += "<figure><img alt=\"" + escaped(label) + "\" src=\"data:image/png;base64," +
                base64(io::encodePng(image)) + "\">" + element("figcaption", label) + "</figure>";
    return html + "</div>\n";
}

/// In UTC. SOURCE_DATE_EPOCH sets it, for a build that must give the same bytes.
static std::string dateText() {
    using namespace std::chrono;
    const char* fixed = std::getenv("SOURCE_DATE_EPOCH");
    const std::optional<double> given = fixed ? parseNumber(fixed) : std::nullopt;
    const sys_seconds now = given && *given >= 0 && *given < 1e11 ? sys_seconds(seconds(int64_t(*given)))
                                                                  : floor<seconds>(system_clock::now());
    const year_month_day date(floor<days>(now));
    char text[48];
    const auto sinceMidnight = int(floor<minutes>(now - floor<days>(now)).count());
    std::snprintf(text, sizeof text, "%d-%02u-%02u %02d:%02d UTC", int(date.year()), unsigned(date.month()),
                  unsigned(date.day()), sinceMidnight / 60, sinceMidnight % 60);
    return text;
}

static std::string tileHtml(const Figure& figure, const std::string& remark = {}) {
    const auto shown = [&](const Value& value) { return showForPeople(value, figure.field.unit); };
    return "<div>" + escaped(figure.field.label) + element("b", shown(figure.value)) + escaped(remark) +
           (figure.original ? element("small", std::string(Text::tr("original: %1").arg(shown(*figure.original))))
                            : "") +
           "</div>";
}

/// How large it is, how far off at worst, and whether that shows.
static std::string headlineHtml(const Report& report) {
    const auto tileOf = [&](const char* key, const std::string& remark = {}) {
        const Figure* figure = report.find(key);
        return figure ? tileHtml(*figure, remark) : "";
    };
    const std::optional<double> bytes = report.number("bytes"), patch = report.number("min_local_snr"),
                                flaw = report.number("max_visibility");
    if (!bytes)
        return {};
    std::string html = tileOf("bytes", Text::tr("from %1, a ratio of %2")
                                           .arg(showForPeople(report.number("raw_bytes").value_or(0), "B"),
                                                showValue(report.number("ratio").value_or(0), ":1")));
    if (patch && flaw) {
        const double percent = 100 * std::pow(10, -*patch / 20);
        html += tileOf("min_local_snr",
                       Text::tr("its light is %1% off")
                           .arg(percent < 100 ? formatNumber(percent, 2) : showValue(std::round(percent), "")));
        html += tileOf("max_visibility", Text::tr("1× is about what a player just notices"));
    } else {
        html += tileOf("saved_percent") + tileOf("min_snr");
    }
    return "<div class=\"headline\">" + html + "</div>\n";
}

static std::string picturesHtml(const Report& report, PictureRow::Place place, const std::string& title) {
    std::string html;
    for (const PictureRow& row : report.pictures)
        if (row.place == place)
            html += picturesHtml(row);
    return html.empty() ? "" : element("h2", title) + html;
}

static bool listsPlaces(const Table& table) {
    return table.key == "regressions" || table.key == "worst_spots" || table.key == "systems";
}

/// All that is for looking up.
static std::string appendixHtml(const Report& report) {
    std::string html =
        "<details>" + element("summary", std::string(Text::tr("All figures and settings"))) + "<div class=\"figures\">";
    for (const Figure& figure : report.figures)
        html += tileHtml(figure);
    html += "</div>\n";
    Table settings{"", Text::tr("Settings"), {{"", Text::tr("Setting")}, {"", Text::tr("Value")}}};
    for (const auto& [name, value] : report.settings.values())
        settings.rows.push_back({name, value});
    html += tableHtml(settings);
    for (const Table& table : report.tables)
        if (!listsPlaces(table))
            html += tableHtml(table);
    return html + "</details>\n";
}

std::string toHtml(const Report& report) {
    const std::string title =
        Text::tr("Compression report: %1")
            .arg(((report.file.empty() ? report.input : report.file) / "").parent_path().filename());
    std::string html = "<!DOCTYPE html>\n<html><head><meta charset=\"utf-8\">" + element("title", title) + "<style>" +
                       std::string(styleSheet) + "</style></head><body>\n" + element("h1", title);
    html += element("p", report.verdict,
                    !report.passed   ? "verdict"
                    : *report.passed ? "verdict passed"
                                     : "verdict failed");
    html +=
        element("p", dateText() + " · " + Text::tr("Original: %1").arg(report.input), "note") + headlineHtml(report);
    for (const std::string& finding : report.findings)
        html += element("p", finding);
    if (!report.warnings.empty()) {
        // The reasons for a failure must not hide, nor may a long list push the pictures away.
        constexpr size_t mostUnfolded = 3;
        html += (report.warnings.size() <= mostUnfolded || report.passed == false ? "<details open>" : "<details>") +
                element("summary", Text::tr("Warnings: %1").arg(report.warnings.size()), "warning");
        for (const std::string& warning : report.warnings)
            html += element("p", warning, "warning");
        html += "</details>";
    }
    html += picturesHtml(report, PictureRow::Place::Worse, Text::tr("What got worse"));
    html += picturesHtml(report, PictureRow::Place::Worst, Text::tr("The most visible flaws"));
    for (const Table& table : report.tables)
        if (listsPlaces(table))
            html += tableHtml(table);
    for (const Plot& plot : report.plots)
        html += plotHtml(plot);
    html += picturesHtml(report, PictureRow::Place::Later, Text::tr("Pictures"));
    return html + appendixHtml(report) + "</body></html>\n";
}

} // namespace lmc::app
