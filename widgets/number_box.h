#pragma once

#include "codec/core/settings.h"

#include <QDoubleSpinBox>

namespace lmc::widgets {

/// A box for a numeric setting. It shows significant digits, takes a decimal point or comma, and steps by factors
/// where the setting is logarithmic. A size is shown in kB or MB, and takes any unit; without one, the one on show.
class NumberBox : public QDoubleSpinBox {
    Q_OBJECT

public:
    explicit NumberBox(Setting setting, QWidget* parent = nullptr);

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return sizeHint(); }

private:
    QString textFromValue(double value) const override;
    double valueFromText(const QString& text) const override;
    QValidator::State validate(QString& text, int& position) const override;
    void stepBy(int steps) override;
    std::optional<double> parse(QString text) const;

    bool isSize() const { return m_setting.unit == "B"; }

    Setting m_setting;
};

} // namespace lmc::widgets
