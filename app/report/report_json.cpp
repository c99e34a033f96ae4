#include "app/report/report.h"

#include <nlohmann/json.hpp>

#include <cmath>

namespace lmc::app {

using Json = nlohmann::ordered_json;

static Json jsonOf(const Value& value) {
    if (const auto* text = std::get_if<std::string>(&value))
        return *text;
    // JSON has no infinities, and null already means exact.
    const double number = std::get<double>(value) == -INFINITY ? -999 : std::get<double>(value);
    if (!std::isfinite(number))
        return nullptr;
    return number == std::floor(number) && std::abs(number) < 1e15 ? Json(int64_t(number)) : Json(number);
}

static Json jsonOf(const Table& table) {
    Json rows = Json::array();
    for (const auto& row : table.rows) {
        Json& object = rows.emplace_back();
        for (size_t i = 0; i < row.size(); ++i)
            object[table.columns[i].key] = jsonOf(row[i]);
    }
    return rows;
}

std::string toJson(const Report& report) {
    Json json = Json::object();
    if (!report.input.empty())
        json["input"] = toUtf8(report.input);
    if (!report.file.empty())
        json["file"] = toUtf8(report.file);
    if (report.passed)
        json["passed"] = *report.passed;
    for (const Figure& figure : report.figures) {
        json[figure.field.key] = jsonOf(figure.value);
        if (figure.original)
            json["original_" + figure.field.key] = jsonOf(*figure.original);
    }
    for (const auto& [name, text] : report.settings.values()) {
        const auto number = parseNumber(text);
        json["settings"][name] = jsonOf(number ? Value(*number) : Value(text));
    }
    for (const auto& [key, texts] : report.lists)
        json[key] = texts;
    for (const Table& table : report.tables)
        json[table.key] = jsonOf(table);
    if (!report.details.key.empty())
        json[report.details.key] = jsonOf(report.details);
    json["warnings"] = report.warnings;
    return json.dump(2, ' ', false, Json::error_handler_t::replace) + "\n";
}

} // namespace lmc::app
