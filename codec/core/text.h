#pragma once

#include <filesystem>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>

namespace lmc {

std::string toUtf8(const std::filesystem::path& path);
std::filesystem::path pathFromUtf8(std::string_view text);

/// With a decimal point in every locale. 0 digits gives the shortest text that reads back as the same value.
std::string formatNumber(double value, int significantDigits = 0);
/// A whole text as a finite number with a decimal point, in every locale.
std::optional<double> parseNumber(std::string_view text);

/// A message for the user, in UTF-8. `Text::tr("%1 is missing").arg(path)` is found by Qt's lupdate, and
/// translated by whatever the program has installed, so the codec needs no Qt.
class Text {
public:
    using Translator = std::string (*)(const char* source);
    static void setTranslator(Translator translator);

    static Text tr(const char* source);

    /// Fills %1 to %9 in one pass, with texts, paths and numbers.
    template <class... Values>
    std::string arg(const Values&... values) const {
        return fill({show(values)...});
    }
    operator std::string() const { return m_text; }

private:
    explicit Text(std::string text) : m_text(std::move(text)) {}
    std::string fill(std::initializer_list<std::string> values) const;

    template <class Value>
    static std::string show(const Value& value) {
        if constexpr (std::is_integral_v<Value>)
            return std::to_string(value);
        else if constexpr (std::is_floating_point_v<Value>)
            return formatNumber(value, 6);
        else if constexpr (std::is_same_v<Value, std::filesystem::path>)
            return toUtf8(value);
        else
            return std::string(value);
    }

    std::string m_text;
};

} // namespace lmc
