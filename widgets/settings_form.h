#pragma once

#include "codec/core/settings.h"

#include <QWidget>

namespace lmc::widgets {

class SettingSlider;

/// A control for each declaration of one group that holds under the chosen method. The controls' object names are the
/// settings' names, with "-slider", "-note" or "-on" for a number's slider, the line below that, and its off switch.
class SettingsForm : public QWidget {
    Q_OBJECT

public:
    /// What a number gets below its box.
    enum class Sliders { None, Plain, WithNotes };
    SettingsForm(const Declarations& declarations, Setting::Group group, QWidget* parent = nullptr,
                 Sliders sliders = Sliders::Plain);

    /// Emits nothing. What is absent shows its default.
    void setSettings(const Settings& settings);
    bool hasControls() const;
    /// These take the name of a number that has one.
    SettingSlider& slider(const std::string& name) const;
    void setNote(const std::string& name, const QString& text);
    /// What a number that is off shows, and starts with.
    void suggest(const std::string& name, double value);

signals:
    /// An empty value turns an optional setting off. `continued` is set from the second value of a drag on.
    void edited(const QString& name, const QString& value, bool continued);

private:
    struct Control {
        Setting setting;
        QWidget* widget;
        std::function<void(const std::string&)> show;
    };
    Control makeControl(const Setting& setting);
    Control makeNumberControl(const Setting& setting);
    void edit(const std::string& name, const std::string& value, bool continued = false);

    std::vector<Control> m_controls;
    std::string m_defaultMethod;
    Sliders m_sliders;
    bool m_showing = false;
};

} // namespace lmc::widgets
