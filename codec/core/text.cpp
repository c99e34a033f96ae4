#include "codec/core/text.h"

#include <algorithm>
#include <atomic>
#include <charconv>
#include <cmath>

#include <fast_float/fast_float.h>

namespace lmc {

static std::atomic<Text::Translator> installedTranslator = nullptr;

std::string toUtf8(const std::filesystem::path& path) {
    std::u8string text = path.u8string();
    // Windows would mix both kinds of slash. It takes either, except after this prefix.
    if (!text.starts_with(u8R"(\\?\)"))
        std::ranges::replace(text, char8_t(std::filesystem::path::preferred_separator), u8'/');
    return {text.begin(), text.end()};
}

std::filesystem::path pathFromUtf8(std::string_view text) {
    return std::u8string(text.begin(), text.end());
}

std::string formatNumber(double value, int significantDigits) {
    char text[40];
    char* const last = text + sizeof text;
    if (significantDigits > 0)
        return {text, std::to_chars(text, last, value, std::chars_format::general, significantDigits).ptr};
    const bool plain = std::abs(value) >= 1e-6 && std::abs(value) < 1e15;
    return {text, std::to_chars(text, last, value, plain ? std::chars_format::fixed : std::chars_format::general).ptr};
}

std::optional<double> parseNumber(std::string_view text) {
    if (text.starts_with('+'))
        text.remove_prefix(1);
    double value = 0;
    // Apple's standard library reads only whole numbers.
    const auto [end, error] = fast_float::from_chars(text.data(), text.data() + text.size(), value);
    if (error != std::errc() || end != text.data() + text.size() || !std::isfinite(value))
        return std::nullopt;
    return value;
}

void Text::setTranslator(Translator translator) {
    installedTranslator = translator;
}

Text Text::tr(const char* source) {
    const Translator translator = installedTranslator;
    return Text(translator ? translator(source) : source);
}

std::string Text::fill(std::initializer_list<std::string> values) const {
    std::string result;
    for (size_t i = 0; i < m_text.size(); ++i) {
        const size_t number = m_text[i] == '%' ? size_t(m_text[i + 1] - '1') : values.size();
        if (number < values.size()) {
            result += values.begin()[number];
            ++i;
        } else {
            result += m_text[i];
        }
    }
    return result;
}

} // namespace lmc
