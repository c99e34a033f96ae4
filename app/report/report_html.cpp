#include "app/report/report.h"

#include "app/report/base64.h"
#include "codec/core/text.h"
#include "codec/io/images/image_formats.h"
#include "codec/lightmap/data/timeline.h"

#include <cmath>

namespace lmc::app {

constexpr std::string_view styleSheet = R"(
body{background:#1e1e1e;color:#ddd;font:15px/1.45 system-ui,sans-serif;max-width:1040px;margin:2em auto;padding:0 1em}
h1{font-size:1.5em;margin-bottom:.2em;overflow-wrap:anywhere} h2{font-size:1.1em;margin-top:2em}
.note{color:#999;overflow-wrap:anywhere} .verdict{padding:.7em 1em;border-radius:4px;background:#333;font-weight:600}
.passed{background:#1f4d2c} .failed{background:#6b2222} .warning{color:#e6b450}
.figures{display:grid;grid-template-columns:repeat(auto-fill,minmax(160px,1fr));gap:.6em}
.figures div{background:#2a2a2a;padding:.5em .8em;border-radius:4px;color:#aaa} .figures b{display:block;color:#fff;font-size:1.15em}
table{border-collapse:collapse} th,td{padding:.25em 1.4em .25em 0;text-align:left;border-bottom:1px solid #383838} th{color:#aaa}
svg{width:100%;background:#252525} svg text{fill:#aaa;font-size:12px} svg line{stroke:#3a3a3a}
svg path{fill:none;stroke:#5aa9e6;stroke-width:1.6;stroke-linecap:round;stroke-linejoin:round}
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
    std::string html = element("h2", table.title) + "<table><tr>";
    for (const Field& column : table.columns)
        html += element("th", column.label);
    for (const auto& row : table.rows) {
        html += "</tr>\n<tr>";
        for (size_t i = 0; i < row.size(); ++i)
            html += element("td", showValue(row[i], table.columns[i].unit));
    }
    return html + "</tr></table>\n";
}

static std::string plotHtml(const Plot& plot) {
    const std::string heading = element("h2", plot.unit.empty() ? plot.title : plot.title + " (" + plot.unit + ")");
    std::vector<double> finite = plot.values;
    std::erase_if(finite, [](double value) { return !std::isfinite(value); });
    if (finite.empty())
        return heading + element("p", std::string(Text::tr("Every frame is exact.")), "note");
    const auto [least, most] = std::ranges::minmax(finite);
    const double span = std::max({most - least, std::abs(most) * 1e-4, 1e-9});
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
    svg += "<path d=\"";
    for (size_t i = 0; i < plot.values.size(); ++i)
        if (std::isfinite(plot.values[i]))
            svg += (i && std::isfinite(plot.values[i - 1]) ? "L" : "M") + x(plot.hours[i]) + " " + y(plot.values[i]) +
                   "h0";
    return svg + "\"/></svg>\n";
}

static std::string picturesHtml(const PictureRow& row) {
    std::string html = element("h2", row.caption) + "<div class=\"row\">";
    for (const auto& [label, image] : row.pictures)
        html += "<figure><img alt=\"" + escaped(label) + "\" src=\"data:image/png;base64," +
                base64(io::encodePng(image)) + "\">" + element("figcaption", label) + "</figure>";
    return html + "</div>\n";
}

std::string toHtml(const Report& report) {
    const std::string title =
        Text::tr("Compression report: %1")
            .arg(((report.file.empty() ? report.input : report.file) / "").parent_path().filename());
    std::string html = "<!DOCTYPE html>\n<html><head><meta charset=\"utf-8\">" + element("title", title) + "<style>" +
                       std::string(styleSheet) + "</style></head><body>\n";
    html += element("h1", title) + element("p", Text::tr("Original: %1").arg(report.input), "note");
    html += element("p", report.verdict,
                    !report.passed   ? "verdict"
                    : *report.passed ? "verdict passed"
                                     : "verdict failed");
    for (const std::string& warning : report.warnings)
        html += element("p", warning, "warning");
    html += "<div class=\"figures\">";
    for (const Figure& figure : report.figures)
        html +=
            "<div>" + escaped(figure.field.label) + element("b", showValue(figure.value, figure.field.unit)) + "</div>";
    html += "</div>\n";

    Table settings{"", Text::tr("Settings"), {}, {{}}};
    for (const auto& [name, value] : report.settings.values()) {
        settings.columns.push_back({name, name});
        settings.rows[0].emplace_back(value);
    }
    if (!settings.columns.empty())
        html += tableHtml(settings);
    for (const Table& table : report.tables)
        html += tableHtml(table);
    for (const Plot& plot : report.plots)
        html += plotHtml(plot);
    for (const PictureRow& row : report.pictures)
        html += picturesHtml(row);
    return html + "</body></html>\n";
}

} // namespace lmc::app
