#include "widgets/look_controls.h"

#include "widgets/number_box.h"

#include <QComboBox>
#include <QLabel>

#include <cmath>

namespace lmc::widgets {

QAction* addLabel(QToolBar* bar, const QString& text) {
    auto* label = new QLabel(text);
    label->setForegroundRole(QPalette::PlaceholderText);
    label->setContentsMargins(6, 0, 3, 0);
    return bar->addWidget(label);
}

QComboBox* addChoice(QToolBar* bar, const QString& name, const QString& tip, const QStringList& items) {
    auto* box = new QComboBox;
    box->setObjectName(name);
    box->setToolTip(tip);
    box->setAccessibleName(tip);
    box->addItems(items);
    box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    box->setFocusPolicy(Qt::TabFocus);
    bar->addWidget(box);
    return box;
}

LookControls::LookControls(QWidget* parent) : QToolBar(parent), m_exposure(new QDoubleSpinBox) {
    m_exposure->setObjectName("exposure");
    m_exposure->setRange(-24, 24);
    m_exposure->setDecimals(1);
    m_exposure->setSingleStep(0.5);
    m_exposure->setSuffix(" EV");
    m_exposure->setKeyboardTracking(false);
    m_exposure->setToolTip(tr("Exposure (E and Shift+E). Higher shows dark corners and burns out the bright ones. The "
                              "file does not change."));
    addLabel(this, tr("Exposure"));
    addWidget(m_exposure);
    m_channel =
        addChoice(this, "channel", tr("Show all colours, or one channel in grey."), {"RGB", "R", "G", "B", "A"});
    addLabel(this, tr("Difference"));
    m_difference = addChoice(this, "difference",
                             tr("The difference as its size, with its sign, or as a share of each texel's own value."),
                             {tr("Absolute"), tr("Signed"), tr("Relative")});
    m_gain = new NumberBox(
        {.label = tr("Difference gain").toStdString(),
         .help = tr("Difference gain. Higher shows smaller errors, and large ones all look alike.").toStdString(),
         .least = 0.1,
         .most = 1e5,
         .unit = "×",
         .logarithmic = true});
    m_gain->setObjectName("gain");
    m_gain->setValue(10);
    m_gain->setFixedWidth(m_exposure->sizeHint().width());
    addWidget(m_gain);
    for (QDoubleSpinBox* box : {m_exposure, m_gain})
        connect(box, &QDoubleSpinBox::valueChanged, this, &LookControls::changed);
    for (QComboBox* box : {m_channel, m_difference})
        connect(box, &QComboBox::currentIndexChanged, this, &LookControls::changed);
}

render::Look LookControls::look() const {
    return {.exposure = float(std::exp2(m_exposure->value())),
            .channel = m_channel->currentIndex() - 1,
            .difference = render::Look::Difference(m_difference->currentIndex()),
            .gain = float(m_gain->value())};
}

void LookControls::stepExposure(int halfStops) {
    m_exposure->setValue(m_exposure->value() + 0.5 * halfStops);
}

} // namespace lmc::widgets
