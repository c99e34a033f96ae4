#include "app/studio/setting_controls.h"

#include "app/studio/compression_panel.h"
#include "widgets/fold.h"
#include "widgets/number_box.h"
#include "widgets/settings_form.h"
#include "widgets/theme.h"

#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>

namespace lmc::studio {

using namespace widgets;

static QWidget* makeTuning(Document& document) {
    auto* box = new QWidget;
    auto* targets = new QComboBox;
    targets->setObjectName("target");
    targets->setToolTip(CompressionPanel::tr("What automatic tuning aims at."));
    targets->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    auto* button = new QPushButton(CompressionPanel::tr("Tune"));
    button->setObjectName("tune");
    button->setToolTip(CompressionPanel::tr(
        "Search for the best settings for this target, and move the sliders there. It takes several "
        "times as long as a slider does."));
    auto* grid = new QGridLayout(box);
    grid->setContentsMargins(0, 6, 0, 0);
    grid->addWidget(new QLabel("<b>" + CompressionPanel::tr("Automatic tuning") + "</b>"), 0, 0, 1, 3);
    grid->addWidget(targets, 1, 0);
    grid->addWidget(button, 1, 2);
    grid->setColumnStretch(0, 1);

    for (const Setting& setting : document.kind().codecSettings()) {
        if (setting.group != Setting::Group::Target || !setting.method.empty())
            continue;
        for (const Setting::Choice& choice : setting.choices) {
            targets->addItem(qt(choice.label), QStringList{qt(setting.name), qt(choice.name)});
            if (targets->count() - 1 == int(setting.suggestion))
                targets->setCurrentIndex(targets->count() - 1);
        }
        if (setting.type == Setting::Type::Choice)
            continue;
        auto* number = new NumberBox(setting);
        number->setObjectName("target-" + qt(setting.name));
        number->setValue(setting.suggestion);
        grid->addWidget(number, 1, 1);
        const int index = targets->count();
        targets->addItem(qt(setting.label), QStringList{qt(setting.name)});
        number->setVisible(targets->currentIndex() == index);
        QObject::connect(targets, &QComboBox::currentIndexChanged, number,
                         [number, index](int current) { number->setVisible(current == index); });
    }
    QObject::connect(button, &QPushButton::clicked, box, [=, &document] {
        const QStringList target = targets->currentData().toStringList();
        const auto* number = box->findChild<NumberBox*>("target-" + target[0]);
        document.setTarget(target[0].toStdString(), number ? formatNumber(number->value()) : target[1].toStdString());
    });
    if (targets->count() == 0)
        box->hide();
    return box;
}

QWidget* columnOf(std::initializer_list<QWidget*> parts) {
    auto* box = new QWidget;
    auto* layout = new QVBoxLayout(box);
    layout->setContentsMargins(0, 0, 0, 0);
    for (QWidget* part : parts)
        layout->addWidget(part);
    return box;
}

Controls makeSettingControls(Document& document) {
    constexpr int usualFigures = 5;
    auto* main = new SettingsForm(document.kind().codecSettings(), Setting::Group::Main);
    auto* advanced = new SettingsForm(document.kind().codecSettings(), Setting::Group::Advanced);
    auto* more = new Fold("more", CompressionPanel::tr("More settings"),
                          CompressionPanel::tr("Settings that most work does not need."), advanced);
    const Controls controls{columnOf({main, makeTuning(document)}), columnOf({more}), usualFigures};
    const auto follow = [=, &document] {
        main->setSettings(document.shownSettings());
        advanced->setSettings(document.shownSettings());
        more->setHidden(!advanced->hasControls());
    };
    for (const SettingsForm* form : {main, advanced})
        QObject::connect(form, &SettingsForm::edited, &document,
                         [&document](const QString& name, const QString& value, bool continued) {
                             document.change(name.toStdString(), value.toStdString(), continued);
                         });
    QObject::connect(&document, &Document::settingsChanged, main, follow);
    follow();
    return controls;
}

} // namespace lmc::studio
