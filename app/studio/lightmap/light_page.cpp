#include "app/studio/lightmap/light_page.h"

#include "app/kinds/lightmap_sun.h"
#include "app/studio/compression_panel.h"
#include "codec/io/images/transfer.h"
#include "codec/lightmap/parts/bakes.h"
#include "widgets/theme.h"

#include <QCheckBox>
#include <QColorDialog>
#include <QComboBox>
#include <QFormLayout>
#include <QHeaderView>
#include <QLabel>
#include <QSlider>
#include <QSpinBox>
#include <QTableWidget>
#include <QToolButton>

namespace lmc::studio {

using widgets::qt;

namespace {

enum LampColumn { LampName, LampColour, LampStrength, LampReach, LampSize, LampVideoMemory, LampWorstPatch };
constexpr int fadeSteps = 100;

QIcon lampSwatchOf(const QColor& colour) {
    QPixmap swatch(28, 14);
    swatch.fill(colour);
    return swatch;
}

} // namespace

LightPage::LightPage(ViewState& state, LightMixer& mixer)
    : DetailPage(state), m_mixer(mixer), m_lamps(new QTableWidget),
      m_noLamps(
          new QLabel(tr("There are no lamps. Bake each one alone into a folder lamps/NAME beside the other bakes, "
                        "and the game can give it any colour."))) {
    addPart(makeSunAndFade(), 2);
    addPart(m_lamps, 3);
    addPart(m_noLamps, 3);
    m_noLamps->setWordWrap(true);
    m_noLamps->setAlignment(Qt::AlignCenter);
    m_noLamps->setEnabled(false);
    const QStringList headings{tr("Lamp"), tr("Colour"),       tr("Strength"),   tr("Reach"),
                               tr("Size"), tr("Video memory"), tr("Worst patch")};
    m_lamps->setObjectName("lamps");
    m_lamps->setToolTip(
        tr("Try the lamps as a game would switch and tint them. The file is the same whatever is chosen "
           "here. The worst patch is that of any bake with this lamp on."));
    m_lamps->setColumnCount(int(headings.size()));
    m_lamps->setHorizontalHeaderLabels(headings);
    m_lamps->setSelectionMode(QAbstractItemView::NoSelection);
    m_lamps->setEditTriggers(QAbstractItemView::NoEditTriggers);
    m_lamps->setTabKeyNavigation(false);
    m_lamps->verticalHeader()->hide();
    m_lamps->horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    m_lamps->horizontalHeader()->setSectionResizeMode(LampName, QHeaderView::Stretch);
    m_lamps->hide();
    connect(m_lamps, &QTableWidget::cellChanged, this, [this](int row, int column) {
        if (column == LampName && m_listed)
            applyLamp(row);
    });
    connect(&state, &ViewState::timeChanged, m_fades, [this] { m_fades->setChecked(false); });
}

QWidget* LightPage::makeSunAndFade() {
    auto* controls = new QWidget;
    auto* form = new QFormLayout(controls);
    const Setting sun = app::sunSetting();
    form->addRow(qt(sun.label), m_sun = new QComboBox);
    m_sun->setObjectName("sun-mode");
    m_sun->setToolTip(qt(sun.help));
    m_sun->setPlaceholderText(tr("In the bakes: there is no sun.csv"));
    for (const Setting::Choice& choice : sun.choices)
        m_sun->addItem(qt(choice.label));
    connect(m_sun, &QComboBox::activated, this, [this, sun](int choice) {
        if (m_state.original()->sequence.sun.isTraced != (choice == 1))
            emit inputSettingsEdited({{sun.name, sun.choices[size_t(choice)].name}});
    });

    auto* bakes = new QHBoxLayout;
    bakes->addWidget(m_from = new QComboBox, 1);
    bakes->addWidget(new QLabel(tr("to")));
    bakes->addWidget(m_to = new QComboBox, 1);
    form->addRow(m_fades = new QCheckBox(tr("Fade")), bakes);
    form->addRow(QString(), m_fraction = new QSlider(Qt::Horizontal));
    m_fades->setObjectName("fades");
    m_from->setObjectName("fade-from");
    m_to->setObjectName("fade-to");
    m_fraction->setObjectName("fade-fraction");
    m_fraction->setRange(0, fadeSteps);
    for (QWidget* control : std::initializer_list<QWidget*>{m_fades, m_from, m_to, m_fraction})
        control->setToolTip(tr("Show a blend of any two bakes, those off the clock too. Moving the clock ends it."));
    const auto start = [this] {
        m_state.setPlaying(false);
        m_fades->isChecked() ? applyFade() : m_fades->setChecked(true);
    };
    for (QComboBox* box : {m_from, m_to}) {
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        connect(box, &QComboBox::activated, this, start);
    }
    connect(m_fraction, &QSlider::valueChanged, this, start);
    connect(m_fades, &QCheckBox::toggled, this, &LightPage::applyFade);
    for (QWidget* control : std::initializer_list<QWidget*>{m_sun, m_fades, m_from, m_to, m_fraction})
        control->setProperty("forgotten", true);
    return controls;
}

void LightPage::refresh() {
    const auto& clip = m_state.original() ? m_state.document().originalClip()
                       : m_state.result() ? m_state.result()->clip
                                          : nullptr;
    setEnabled(clip != nullptr);
    if (clip && !m_listed)
        list(*clip);
    showCosts();
}

void LightPage::list(const lightmap::Clip& clip) {
    m_sun->setCurrentIndex(clip.sun.empty() ? -1 : clip.sun.isTraced);
    m_sun->setEnabled(!clip.sun.empty() && m_state.original());
    for (const std::string& name : lightmap::bakeNames(clip))
        for (QComboBox* box : {m_from, m_to})
            box->addItem(qt(name));
    m_from->setCurrentIndex(m_state.frame());
    m_to->setCurrentIndex(clip.parts.states ? clip.timeline.frames() : m_to->count() - 1);
    const std::vector<std::string> lamps = lightmap::lampNames(clip);
    m_colours.assign(lamps.size(), Qt::white);
    m_lamps->setRowCount(int(lamps.size()));
    for (size_t lamp = 0; lamp < lamps.size(); ++lamp)
        addLamp(int(lamp), lamps[lamp]);
    m_lamps->setVisible(!lamps.empty());
    m_noLamps->setVisible(lamps.empty());
    m_listed = true;
}

void LightPage::addLamp(int row, const std::string& name) {
    auto* item = new QTableWidgetItem(qt(name));
    item->setCheckState(m_mixer.isOn(name) ? Qt::Checked : Qt::Unchecked);
    m_lamps->setItem(row, LampName, item);
    auto* colour = new QToolButton;
    colour->setAutoRaise(true);
    colour->setIconSize({28, 14});
    colour->setIcon(lampSwatchOf(Qt::white));
    colour->setAccessibleName(tr("Colour"));
    connect(colour, &QToolButton::clicked, this, [this, row] { askForColour(row); });
    m_lamps->setCellWidget(row, LampColour, colour);
    auto* strength = new QSpinBox;
    strength->setRange(0, 1000);
    strength->setSingleStep(10);
    strength->setValue(100);
    strength->setSuffix("%");
    strength->setAccessibleName(tr("Strength"));
    connect(strength, &QSpinBox::valueChanged, this, [this, row, item] {
        item->checkState() == Qt::Checked ? applyLamp(row) : item->setCheckState(Qt::Checked);
    });
    m_lamps->setCellWidget(row, LampStrength, strength);
}

void LightPage::showCosts() {
    const auto result = m_state.result();
    for (int row = 0; row < m_lamps->rowCount(); ++row) {
        const auto show = [&](int column, const std::optional<double>& value, const std::string& unit) {
            auto* item = new QTableWidgetItem(value ? figureText(*value, unit) : QString("–"));
            item->setTextAlignment(Qt::AlignRight | Qt::AlignVCenter);
            m_lamps->setItem(row, column, item);
        };
        const app::LampCost* cost =
            result && size_t(row) < result->lampCosts.size() ? &result->lampCosts[size_t(row)] : nullptr;
        std::optional<double> worstPatch;
        for (const lightmap::PartQuality& part : result ? result->parts : std::vector<lightmap::PartQuality>())
            if (part.kind == lightmap::PartQuality::Kind::Lamp && qt(part.name) == m_lamps->item(row, LampName)->text())
                worstPatch = part.minLocalSnr;
        show(LampReach, cost ? std::optional(100 * cost->reach) : std::nullopt, "%");
        show(LampSize, cost ? std::optional(double(cost->fileBytes)) : std::nullopt, "B");
        show(LampVideoMemory, cost ? std::optional(double(cost->videoBytes)) : std::nullopt, "B");
        show(LampWorstPatch, worstPatch, "dB");
    }
}

void LightPage::applyFade() {
    if (!m_fades->isChecked() || !m_listed)
        return m_mixer.setFade(std::nullopt);
    m_state.setPlaying(false);
    m_mixer.setFade(LightMixer::Fade{size_t(m_from->currentIndex()), size_t(m_to->currentIndex()),
                                     double(m_fraction->value()) / fadeSteps});
}

void LightPage::applyLamp(int row) {
    const QTableWidgetItem& item = *m_lamps->item(row, LampName);
    const auto percent = float(static_cast<QSpinBox*>(m_lamps->cellWidget(row, LampStrength))->value());
    const auto linear = [&](float channel) {
        return item.checkState() == Qt::Checked ? io::srgbToLinear(channel) * percent / 100 : 0;
    };
    const QColor& colour = m_colours[size_t(row)];
    m_mixer.setLamp(item.text().toStdString(),
                    {linear(colour.redF()), linear(colour.greenF()), linear(colour.blueF())});
}

void LightPage::askForColour(int row) {
    const auto choose = [this, row](const QColor& colour) {
        m_colours[size_t(row)] = colour;
        static_cast<QToolButton*>(m_lamps->cellWidget(row, LampColour))->setIcon(lampSwatchOf(colour));
        m_lamps->item(row, LampName)->setCheckState(Qt::Checked);
        applyLamp(row);
    };
    auto* dialog = new QColorDialog(m_colours[size_t(row)], this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QColorDialog::currentColorChanged, this, choose);
    connect(dialog, &QDialog::rejected, this, [choose, before = m_colours[size_t(row)]] { choose(before); });
    dialog->open();
}

} // namespace lmc::studio
