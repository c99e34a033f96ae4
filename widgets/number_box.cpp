#include "widgets/number_box.h"

#include "codec/core/error.h"
#include "codec/core/text.h"
#include "widgets/theme.h"

#include <cmath>

namespace lmc::widgets {

constexpr double megabyte = 1e6;

NumberBox::NumberBox(Setting setting, QWidget* parent) : QDoubleSpinBox(parent), m_setting(std::move(setting)) {
    setDecimals(m_setting.type == Setting::Type::Integer ? 0 : 12);
    setRange(m_setting.allowsZero ? 0 : m_setting.least, m_setting.most);
    if (!m_setting.unit.empty() && !isSize())
        setSuffix((m_setting.unit.size() > 1 && m_setting.unit != "°" ? " " : "") + qt(m_setting.unit));
    setKeyboardTracking(false);
    setAlignment(Qt::AlignRight);
    setToolTip(qt(m_setting.help));
    setAccessibleName(qt(m_setting.label));
}

QSize NumberBox::sizeHint() const {
    return {fontMetrics().horizontalAdvance("0.00000000") + 26, QDoubleSpinBox::sizeHint().height()};
}

QString NumberBox::textFromValue(double value) const {
    if (!isSize())
        return numberText(value, 7);
    return value < megabyte ? numberText(value / 1000, 7) + " kB" : numberText(value / megabyte, 7) + " MB";
}

std::optional<double> NumberBox::parse(QString text) const {
    text = text.remove(suffix().trimmed()).replace(',', '.').trimmed();
    const auto number = parseNumber(text.toStdString());
    if (!isSize())
        return number;
    try {
        return number ? *number * (value() < megabyte ? 1000 : megabyte)
                      : parseNumber(m_setting.checked(text.toStdString()));
    } catch (const Error&) {
        return std::nullopt;
    }
}

double NumberBox::valueFromText(const QString& text) const {
    const double typed = parse(text).value_or(value());
    return typed == 0 && m_setting.allowsZero ? 0 : std::clamp(typed, m_setting.least, m_setting.most);
}

QValidator::State NumberBox::validate(QString& text, int&) const {
    return parse(text) ? QValidator::Acceptable : QValidator::Intermediate;
}

void NumberBox::stepBy(int steps) {
    if (!m_setting.logarithmic)
        return QDoubleSpinBox::stepBy(steps);
    const double scaled = QString::number(value() * std::pow(1.25, steps), 'g', 2).toDouble();
    const double stepped =
        m_setting.type == Setting::Type::Integer && std::abs(scaled - value()) < 1 ? value() + steps : scaled;
    setValue(stepped >= m_setting.least ? stepped : steps > 0 ? m_setting.least : minimum());
}

} // namespace lmc::widgets
