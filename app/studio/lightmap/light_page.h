#pragma once

#include "app/studio/lightmap/detail_page.h"
#include "app/studio/lightmap/light_mixer.h"

class QCheckBox;
class QComboBox;
class QLabel;
class QSlider;
class QTableWidget;

namespace lmc::studio {

/// The sun, a fade between any two bakes, and a mixer for the lamps.
class LightPage : public DetailPage {
    Q_OBJECT

public:
    LightPage(ViewState& state, LightMixer& mixer);

signals:
    /// The bakes must be read again with these settings.
    void inputSettingsEdited(const lmc::Settings& changes);

private:
    QWidget* makeSunAndFade();
    void refresh() override;
    void list(const lightmap::Clip& clip);
    void addLamp(int row, const std::string& name);
    void showCosts();
    void applyFade();
    void applyLamp(int row);
    void askForColour(int row);

    LightMixer& m_mixer;
    bool m_listed = false;
    QComboBox *m_sun = nullptr, *m_from = nullptr, *m_to = nullptr;
    QCheckBox* m_fades = nullptr;
    QSlider* m_fraction = nullptr;
    QTableWidget* m_lamps;
    QLabel* m_noLamps;
    std::vector<QColor> m_colours;
};

} // namespace lmc::studio
