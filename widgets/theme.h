#pragma once

#include <QColor>
#include <QIcon>
#include <QString>

namespace lmc::widgets {

/// Neutral and dark, so that nothing tints the judgement of light.
void applyTheme();

namespace colours {
constexpr QColor canvas(23, 23, 23), panel(43, 43, 43), grid(60, 60, 60), text(222, 222, 222), faint(150, 150, 150);
constexpr QColor accent(90, 169, 230), original(200, 200, 200), pinned(242, 154, 74), warning(230, 180, 80);
constexpr QColor important(70, 220, 110), unimportant(170, 90, 255);
} // namespace colours

/// In the user's locale: "128 kB", "1.50 MB".
QString byteText(double bytes);
/// With that many significant digits, and no exponent for everyday sizes.
QString numberText(double value, int digits);

inline QString qt(const std::string& text) {
    return QString::fromStdString(text);
}

} // namespace lmc::widgets
