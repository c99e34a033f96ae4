#pragma once

#include "codec/core/settings.h"

#include <QWidget>

namespace lmc::widgets {

/// A control for each declaration of one group that holds under the chosen method. The controls' object names are the
/// settings' names, with "-slider" or "-on" for a number's slider and its off switch.
class SettingsForm : public QWidget {
    Q_OBJECT

public:
    SettingsForm(const Declarations& declarations, Setting::Group group, QWidget* parent = nullptr);

    /// Emits nothing. What is absent shows its default.
    void setSettings(const Settings& settings);
    bool hasControls() const;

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
    bool m_showing = false;
};

} // namespace lmc::widgets
