#include "widgets/settings_form.h"

#include "codec/core/text.h"
#include "widgets/number_box.h"
#include "widgets/setting_slider.h"
#include "widgets/theme.h"

#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QScopedValueRollback>

namespace lmc::widgets {
namespace {

QWidget* rowOf(QWidget* label, QWidget* editor, std::initializer_list<QWidget*> below = {}) {
    auto* row = new QWidget;
    auto* grid = new QGridLayout(row);
    grid->setContentsMargins(0, 0, 0, 0);
    grid->setVerticalSpacing(0);
    grid->addWidget(label, 0, 0);
    grid->addWidget(editor, 0, 1);
    grid->setColumnStretch(0, 1);
    for (QWidget* part : below)
        grid->addWidget(part, grid->rowCount(), 0, 1, 2);
    return row;
}

} // namespace

SettingsForm::SettingsForm(const Declarations& declarations, Setting::Group group, QWidget* parent, Sliders sliders)
    : QWidget(parent), m_sliders(sliders) {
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
    auto* note = new QLabel;
    note->setObjectName(qt(name + "-note"));
    note->setTextFormat(Qt::PlainText);
    note->setForegroundRole(QPalette::PlaceholderText);
    note->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    QWidget* row = rowOf(label, box, {slider, note});
    slider->setHidden(m_sliders == Sliders::None);
    note->setHidden(m_sliders != Sliders::WithNotes);
    return {setting, row, [=](const std::string& value) {
                if (optional)
                    optional->setChecked(!value.empty());
                slider->setEnabled(!value.empty());
                // What is being typed stays, when a result arrives meanwhile.
                if (const double number = parseNumber(value).value_or(box->value()); number != box->value())
                    box->setValue(number);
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

SettingSlider& SettingsForm::slider(const std::string& name) const {
    return *findChild<SettingSlider*>(qt(name + "-slider"));
}

void SettingsForm::setNote(const std::string& name, const QString& text) {
    auto* note = findChild<QLabel*>(qt(name + "-note"));
    note->setText(text);
    note->setToolTip(text);
}

void SettingsForm::suggest(const std::string& name, double value) {
    const QScopedValueRollback showing(m_showing, true);
    if (auto* box = findChild<NumberBox*>(qt(name));
        !box->hasFocus() && !findChild<QCheckBox*>(qt(name + "-on"))->isChecked())
        box->setValue(value);
}

bool SettingsForm::hasControls() const {
    return std::ranges::any_of(m_controls, [](const Control& control) { return !control.widget->isHidden(); });
}

} // namespace lmc::widgets
