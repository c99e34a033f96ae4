#include "codec/core/settings.h"

#include "codec/core/error.h"
#include "codec/core/text.h"

#include <algorithm>
#include <cmath>

namespace lmc {

/// Sizes may be typed as 250k, 1.5 MB or 2MiB.
static std::optional<double> parseByteCount(std::string_view value) {
    static const std::map<std::string, double> factors = {
        {"", 1},     {"b", 1},         {"k", 1e3}, {"kb", 1e3}, {"kib", 1 << 10}, {"m", 1e6},
        {"mb", 1e6}, {"mib", 1 << 20}, {"g", 1e9}, {"gb", 1e9}, {"gib", 1 << 30}};
    const size_t digits = std::min(value.find_first_of(" bBkKmMgG"), value.size());
    std::string unit;
    for (const char letter : value.substr(digits))
        if (letter != ' ')
            unit += char(letter | 0x20);
    const auto number = parseNumber(value.substr(0, digits));
    if (!number || !factors.contains(unit))
        return std::nullopt;
    return std::round(*number * factors.at(unit));
}

static std::string checkedNumber(const Setting& setting, std::string_view value) {
    std::string_view digits = value;
    if (!setting.unit.empty() && setting.unit != "B" && digits.ends_with(setting.unit))
        digits = digits.substr(0, digits.substr(0, digits.size() - setting.unit.size()).find_last_not_of(' ') + 1);
    const auto number = setting.unit == "B" ? parseByteCount(digits) : parseNumber(digits);
    if (!number)
        throw Error(Text::tr("%1 is \"%2\", but must be a number with a decimal point").arg(setting.name, value));
    if (setting.type == Setting::Type::Integer && *number != std::floor(*number))
        throw Error(Text::tr("%1 is \"%2\", but must be a whole number").arg(setting.name, value));
    if ((*number < setting.least || *number > setting.most) && !(setting.allowsZero && *number == 0))
        throw Error(Text::tr("%1 is %2, but must be from %3 to %4")
                        .arg(setting.name, value, formatNumber(setting.least), formatNumber(setting.most)));
    return formatNumber(*number + 0.0);
}

std::string Setting::checked(std::string_view value) const {
    if (type == Type::Number || type == Type::Integer)
        return checkedNumber(*this, value);
    if (type == Type::String)
        return std::string(value);
    std::string allowed;
    for (const Choice& choice : type == Type::Switch ? std::vector<Choice>{{"true"}, {"false"}} : choices) {
        if (std::ranges::equal(choice.name, value, [](char a, char b) { return (a | 0x20) == (b | 0x20); }))
            return choice.name;
        allowed += (allowed.empty() ? "" : ", ") + choice.name;
    }
    throw Error(Text::tr("%1 is \"%2\", but must be one of: %3").arg(name, value, allowed));
}

const Setting* findSetting(const Declarations& declarations, std::string_view name, std::string_view method) {
    const auto found = std::ranges::find_if(declarations, [&](const Setting& setting) {
        return setting.name == name && (setting.method.empty() || setting.method == method);
    });
    return found == declarations.end() ? nullptr : &*found;
}

std::string Settings::text(std::string_view name) const {
    const auto found = m_values.find(name);
    return found == m_values.end() ? std::string() : found->second;
}

double Settings::number(std::string_view name) const {
    return parseNumber(text(name)).value_or(0);
}

void Settings::set(const std::string& name, const std::string& value) {
    if (value.empty())
        remove(name);
    else
        m_values[name] = value;
}

void Settings::set(const std::string& name, double value) {
    set(name, formatNumber(value));
}

Settings Settings::overriddenBy(const Settings& other) const {
    Settings merged = other;
    merged.m_values.insert(m_values.begin(), m_values.end());
    return merged;
}

void Settings::requireDeclared(const Declarations& declarations) const {
    for (const auto& [name, value] : m_values) {
        const auto count = std::ranges::count(declarations, name, &Setting::name);
        if (count == 0)
            throw Error(Text::tr("%1 is not a setting for this kind of data").arg(name));
        if (count == 1)
            std::ranges::find(declarations, name, &Setting::name)->checked(value);
    }
}

Settings Settings::withDefaults(const Declarations& declarations) const {
    const auto valueOf = [&](const Setting& setting) {
        return has(setting.name) ? setting.checked(text(setting.name)) : setting.fallback;
    };
    const Setting* methodSetting = findSetting(declarations, "method", "");
    const std::string method = methodSetting ? valueOf(*methodSetting) : std::string();
    Settings complete;
    for (const Setting& setting : declarations) {
        if (const Setting* holding = findSetting(declarations, setting.name, method))
            complete.set(setting.name, valueOf(*holding));
        else if (has(setting.name))
            throw Error(Text::tr("%1 belongs to the method %2, not to %3").arg(setting.name, setting.method, method));
    }
    return complete;
}

} // namespace lmc
