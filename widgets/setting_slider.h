#pragma once

#include "codec/core/settings.h"

#include <QSlider>

namespace lmc::widgets {

/// Spans a setting's range, or the part of it that matters. Its first step is 0 where that is allowed, and a click
/// jumps to the mouse.
class SettingSlider : public QSlider {
    Q_OBJECT

public:
    explicit SettingSlider(Setting setting);

    double number() const;
    void setNumber(double wanted);
    /// Rising values above 0, which then lie equally far apart. Empty gives the setting's whole range. Emits nothing.
    void setTravel(std::vector<double> stops);
    /// From this value on something else decides, and the groove is hatched. It may be infinite.
    void setOverruledFrom(double value);

    bool movedInDrag = false;

private:
    void mousePressEvent(QMouseEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    int positionOf(double wanted) const;

    static constexpr int steps = 500;
    Setting m_setting;
    std::vector<double> m_stops;
    double m_shown = 0, m_overruledFrom;
};

} // namespace lmc::widgets
