#include "widgets/settings_form.h"

#include "codec/core/text.h"
#include "widgets/number_box.h"
#include "widgets/theme.h"

#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QMouseEvent>
#include <QScopedValueRollback>
#include <QSlider>
#include <QStyle>

#include <cmath>

namespace lmc::widgets {
namespace {

/// Spans a setting's range. Its first step is 0 where that is allowed, and a click jumps to the mouse.
class SettingSlider : public QSlider {
public:
    explicit SettingSlider(Setting setting) : QSlider(Qt::Horizontal), m_setting(std::move(setting)) {
        setRange(m_setting.allowsZero ? -1 : 0, steps);
        setPageStep(steps / 10);
        setSingleStep(steps / 100);
    }

    double number() const {
        const double share = double(value()) / steps, least = m_setting.least, most = m_setting.most;
        const double exact =
            m_setting.logarithmic ? least * std::pow(most / least, share) : least + (most - least) * share;
        const double rounded =
            m_setting.type == Setting::Type::Integer ? std::round(exact) : QString::number(exact, 'g', 3).toDouble();
        return value() < 0 ? 0 : std::clamp(rounded, least, most);
    }

    void setNumber(double wanted) {
        const double least = m_setting.least, most = m_setting.most;
        if (wanted < least)
            setValue(minimum());
        else if (wanted != number())
            setValue(qRound(steps * (m_setting.logarithmic ? std::log(wanted / least) / std::log(most / least)
                                                           : (wanted - least) / (most - least))));
    }

    bool movedInDrag = false;

private:
    void mousePressEvent(QMouseEvent* event) override {
        movedInDrag = false;
        const int handle = style()->pixelMetric(QStyle::PM_SliderLength), span = width() - handle,
                  x = event->pos().x() - handle / 2;
        if (std::abs(QStyle::sliderPositionFromValue(minimum(), maximum(), value(), span) - x) > handle / 2)
            setValue(QStyle::sliderValueFromPosition(minimum(), maximum(), x, span));
        QSlider::mousePressEvent(event);
    }

    static constexpr int steps = 500;
    Setting m_setting;
};

QWidget* rowOf(QWidget* label, QWidget* editor, QWidget* below = nullptr) {
    auto* row = new QWidget;
    auto* grid = new QGridLayout(row);
    grid->setContentsMargins(0, 0, 0, 0);
    grid->setVerticalSpacing(0);
    grid->addWidget(label, 0, 0);
    grid->addWidget(editor, 0, 1);
    grid->setColumnStretch(0, 1);
    if (below)
        grid->addWidget(below, 1, 0, 1, 2);
    return row;
}

} // namespace

SettingsForm::SettingsForm(const Declarations& declarations, Setting::Group group, QWidget* parent) : QWidget(parent) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    for (const Setting& setting : declarations) {
        if (setting.name == "method")
            m_defaultMethod = setting.fallback;
        if (setting.group != group)
            continue;
        const Control& control = m_controls.emplace_back(makeControl(setting));
        control.widget->setToolTip("<p>" + qt(setting.help).toHtmlEscaped() + "</p>");
        layout->addWidget(control.widget);
    }
}

void SettingsForm::edit(const std::string& name, const std::string& value, bool continued) {
    if (!m_showing)
        emit edited(qt(name), qt(value), continued);
}

SettingsForm::Control SettingsForm::makeControl(const Setting& setting) {
    const std::string& name = setting.name;
    if (setting.type == Setting::Type::Switch) {
        auto* box = new QCheckBox(qt(setting.label));
        box->setObjectName(qt(name));
        connect(box, &QCheckBox::toggled, this, [=, this](bool on) { edit(name, on ? "true" : "false"); });
        return {setting, box, [box](const std::string& value) { box->setChecked(value == "true"); }};
    }
    if (setting.type == Setting::Type::Choice) {
        auto* box = new QComboBox;
        box->setObjectName(qt(name));
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->setMinimumContentsLength(12);
        for (const Setting::Choice& choice : setting.choices)
            box->addItem(qt(choice.label), qt(choice.name));
        connect(box, &QComboBox::currentIndexChanged, this,
                [=, this] { edit(name, box->currentData().toString().toStdString()); });
        return {setting, rowOf(new QLabel(qt(setting.label)), box),
                [box](const std::string& value) { box->setCurrentIndex(box->findData(qt(value))); }};
    }
    if (setting.type == Setting::Type::String) {
        auto* line = new QLineEdit;
        line->setObjectName(qt(name));
        // Wide enough to read a pattern or a path.
        line->setMinimumWidth(setting.group == Setting::Group::Input ? 36 * fontMetrics().averageCharWidth() : 0);
        connect(line, &QLineEdit::editingFinished, this,
                [=, this] { edit(name, line->text().trimmed().toStdString()); });
        return {setting, rowOf(new QLabel(qt(setting.label)), line),
                [line](const std::string& value) { line->setText(qt(value)); }};
    }
    return makeNumberControl(setting);
}

SettingsForm::Control SettingsForm::makeNumberControl(const Setting& setting) {
    const std::string& name = setting.name;
    auto* box = new NumberBox(setting);
    auto* slider = new SettingSlider(setting);
    auto* optional = setting.fallback.empty() ? new QCheckBox(qt(setting.label)) : nullptr;
    box->setObjectName(qt(name));
    box->setValue(setting.suggestion);
    slider->setObjectName(qt(name + "-slider"));
    slider->setAccessibleName(qt(setting.label));
    connect(box, &QDoubleSpinBox::valueChanged, this, [=, this](double value) { edit(name, formatNumber(value)); });
    connect(slider, &QSlider::valueChanged, this, [=, this] {
        edit(name, formatNumber(slider->number()), std::exchange(slider->movedInDrag, true) && slider->isSliderDown());
    });
    if (optional) {
        optional->setObjectName(qt(name + "-on"));
        connect(optional, &QCheckBox::toggled, this,
                [=, this](bool on) { edit(name, on ? formatNumber(box->value()) : ""); });
    }
    QWidget* label = optional ? static_cast<QWidget*>(optional) : new QLabel(qt(setting.label));
    return {setting, rowOf(label, box, slider), [=](const std::string& value) {
                if (optional)
                    optional->setChecked(!value.empty());
                box->setEnabled(!value.empty());
                slider->setEnabled(!value.empty());
                box->setValue(parseNumber(value).value_or(box->value()));
                slider->setNumber(box->value());
            }};
}

void SettingsForm::setSettings(const Settings& settings) {
    const QScopedValueRollback showing(m_showing, true);
    const std::string method = settings.has("method") ? settings.text("method") : m_defaultMethod;
    for (const Control& control : m_controls) {
        const Setting& setting = control.setting;
        control.widget->setHidden(!setting.method.empty() && setting.method != method);
        if (!control.widget->isHidden())
            control.show(settings.has(setting.name) ? settings.text(setting.name) : setting.fallback);
    }
}

bool SettingsForm::hasControls() const {
    return std::ranges::any_of(m_controls, [](const Control& control) { return !control.widget->isHidden(); });
}

} // namespace lmc::widgets
