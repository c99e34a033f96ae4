#include "widgets/theme.h"

#include <QApplication>
#include <QLocale>
#include <QPainter>
#include <QProxyStyle>
#include <QStyleOption>
#include <QToolTip>

#include <cmath>

namespace lmc::widgets {

namespace {

/// In a dark palette, Fusion's pressed tool buttons can hardly be told from the others, nor an empty check box from
/// its panel.
class StudioStyle : public QProxyStyle {
public:
    StudioStyle() : QProxyStyle("Fusion") {}

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override {
        if (element == PE_PanelButtonTool && option->state.testFlag(State_On))
            painter->fillRect(option->rect.adjusted(1, 1, -1, -1), option->palette.highlight().color().darker(130));
        else
            QProxyStyle::drawPrimitive(element, option, painter, widget);
        if (element == PE_IndicatorCheckBox && option->state.testFlag(State_Enabled)) {
            painter->save();
            painter->setPen(colours::faint);
            painter->setBrush(Qt::NoBrush);
            painter->drawRect(option->rect.adjusted(0, 0, -1, -1));
            painter->restore();
        }
    }
};

} // namespace

void applyTheme() {
    QApplication::setStyle(new StudioStyle);
    QPalette palette(QColor(58, 58, 58), colours::panel);
    palette.setColor(QPalette::Base, QColor(32, 32, 32));
    palette.setColor(QPalette::AlternateBase, QColor(38, 38, 38));
    palette.setColor(QPalette::Highlight, QColor(52, 120, 178));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, colours::accent);
    palette.setColor(QPalette::ToolTipBase, colours::grid);
    palette.setColor(QPalette::PlaceholderText, colours::faint);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, colours::text);
        palette.setColor(QPalette::Disabled, role, QColor(120, 120, 120));
    }
    QApplication::setPalette(palette);
    QToolTip::setPalette(palette);
}

QString byteText(double bytes) {
    if (bytes < 1000)
        return QLocale().toString(bytes, 'f', 0) + " B";
    const int step = std::min(4, int(std::log10(bytes) / 3));
    const double value = bytes / std::pow(1000, step);
    return QLocale().toString(value, 'f', value < 10 ? 2 : 1) + " " + "kMGT"[step - 1] + "B";
}

QString numberText(double value, int digits) {
    QLocale locale;
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    const double rounded = QString::number(value, 'g', digits).toDouble();
    const bool everyday = std::abs(rounded) >= 1e-6 && std::abs(rounded) < 1e12;
    return locale.toString(rounded, everyday ? 'f' : 'g', QLocale::FloatingPointShortest);
}

} // namespace lmc::widgets
