#include "widgets/setting_slider.h"

#include "widgets/theme.h"

#include <QMouseEvent>
#include <QPainter>
#include <QStyle>

#include <cmath>

namespace lmc::widgets {

SettingSlider::SettingSlider(Setting setting)
    : QSlider(Qt::Horizontal), m_setting(std::move(setting)), m_stops{m_setting.least, m_setting.most},
      m_overruledFrom(INFINITY) {
    setRange(m_setting.allowsZero ? -1 : 0, steps);
    setPageStep(steps / 10);
    setSingleStep(steps / 100);
}

double SettingSlider::number() const {
    if (value() < 0)
        return 0;
    const double place = double(value()) / steps * double(m_stops.size() - 1);
    const size_t stop = std::min(size_t(place), m_stops.size() - 2);
    const double share = place - double(stop), low = m_stops[stop], high = m_stops[stop + 1];
    const double exact = m_setting.logarithmic ? low * std::pow(high / low, share) : std::lerp(low, high, share);
    const double rounded =
        m_setting.type == Setting::Type::Integer ? std::round(exact) : QString::number(exact, 'g', 3).toDouble();
    return std::clamp(rounded, m_setting.least, m_setting.most);
}

int SettingSlider::positionOf(double wanted) const {
    if (wanted <= m_stops.front())
        return wanted < m_setting.least ? minimum() : 0;
    if (wanted >= m_stops.back())
        return steps;
    const auto stop = size_t(std::ranges::upper_bound(m_stops, wanted) - m_stops.begin()) - 1;
    const double low = m_stops[stop], high = m_stops[stop + 1];
    const double share =
        m_setting.logarithmic ? std::log(wanted / low) / std::log(high / low) : (wanted - low) / (high - low);
    return qRound(steps * (double(stop) + share) / double(m_stops.size() - 1));
}

void SettingSlider::setNumber(double wanted) {
    if ((m_shown = wanted) != number())
        setValue(positionOf(wanted));
}

void SettingSlider::setTravel(std::vector<double> stops) {
    const QSignalBlocker quiet(this);
    m_stops = stops.size() < 2 ? std::vector{m_setting.least, m_setting.most} : std::move(stops);
    if (!isSliderDown())
        setValue(positionOf(m_shown));
    update();
}

void SettingSlider::setOverruledFrom(double value) {
    m_overruledFrom = value;
    update();
}

void SettingSlider::mousePressEvent(QMouseEvent* event) {
    movedInDrag = false;
    const int handle = style()->pixelMetric(QStyle::PM_SliderLength), span = width() - handle,
              x = event->pos().x() - handle / 2;
    if (std::abs(QStyle::sliderPositionFromValue(minimum(), maximum(), value(), span) - x) > handle / 2)
        setValue(QStyle::sliderValueFromPosition(minimum(), maximum(), x, span));
    QSlider::mousePressEvent(event);
}

void SettingSlider::paintEvent(QPaintEvent* event) {
    if (m_overruledFrom < m_stops.back()) {
        const int handle = style()->pixelMetric(QStyle::PM_SliderLength),
                  x = handle / 2 + QStyle::sliderPositionFromValue(minimum(), maximum(), positionOf(m_overruledFrom),
                                                                   width() - handle);
        QPainter painter(this);
        painter.setOpacity(0.6);
        painter.fillRect(QRect(x, 0, width() - x, height()), QBrush(colours::warning, Qt::BDiagPattern));
        painter.fillRect(QRect(x - 1, 0, 2, height()), colours::warning);
    }
    QSlider::paintEvent(event);
}

} // namespace lmc::widgets
