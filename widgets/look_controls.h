#pragma once

#include "render/gl/look.h"

#include <QToolBar>

class QComboBox;
class QDoubleSpinBox;

namespace lmc::widgets {

/// Names the control that is added next.
QAction* addLabel(QToolBar* bar, const QString& text);
/// Adds a combo box to a tool bar.
QComboBox* addChoice(QToolBar* bar, const QString& name, const QString& tip, const QStringList& items);

/// Exposure, channel, and the sort and gain of the difference.
class LookControls : public QToolBar {
    Q_OBJECT

public:
    explicit LookControls(QWidget* parent = nullptr);

    /// With an exposure of 1 at 0 stops.
    render::Look look() const;
    void stepExposure(int halfStops);

signals:
    void changed();

private:
    QDoubleSpinBox *m_exposure, *m_gain;
    QComboBox *m_channel, *m_difference;
};

} // namespace lmc::widgets
