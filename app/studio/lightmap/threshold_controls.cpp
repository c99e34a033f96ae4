#include "app/studio/lightmap/threshold_controls.h"

#include "app/studio/lightmap/slider_guide.h"
#include "app/studio/setting_controls.h"
#include "codec/lightmap/tune/codec_settings.h"
#include "codec/lightmap/tune/goals.h"
#include "codec/lightmap/tune/steering.h"
#include "widgets/fold.h"
#include "widgets/setting_slider.h"
#include "widgets/settings_form.h"
#include "widgets/theme.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QCoreApplication>

namespace lmc::studio {
namespace {

using namespace lightmap;
using namespace widgets;

constexpr const char* limitNames[] = {"precision", "local-snr", "max-error", "direction-error"};

/// Those of a method, in this order.
Declarations declarationsOf(std::span<const char* const> names, const char* method) {
    const Declarations all = codecSettings();
    Declarations chosen;
    for (const char* name : names)
        chosen.emplace_back(*findSetting(all, name, method)).group = Setting::Group::Main;
    return chosen;
}
Declarations declarationsOf(std::initializer_list<const char*> names, const char* method) {
    return declarationsOf(std::span(names.begin(), names.size()), method);
}

class ThresholdControls : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(lmc::studio::ThresholdControls)

public:
    explicit ThresholdControls(LightmapDocument& document) : m_document(document), m_guide(document) {
        Declarations pair = declarationsOf({"space-error", "time-error"}, "compact"),
                     choice = declarationsOf({"preset", "size"}, ""),
                     expert = declarationsOf({"method", "tau-s", "tau-t"}, "compact");
        // They are always on.
        for (Setting& setting : pair)
            setting.fallback = formatNumber(setting.suggestion);
        std::ranges::copy(declarationsOf({"tau-s", "tau-t"}, "classic"), std::back_inserter(pair));
        std::ranges::copy(declarationsOf({"heuristic"}, "classic"), std::back_inserter(expert));
        choice[1].label = Text::tr("Keep under");
        m_pair = addForm(pair, SettingsForm::Sliders::WithNotes);
        m_choices = addForm(choice, SettingsForm::Sliders::None);
        m_choices->findChild<QComboBox*>("preset")->setPlaceholderText(tr("Your own"));
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins(0, 0, 0, 0);
        layout->addWidget(m_pair);
        layout->addWidget(m_choices);
        m_limits =
            new Fold("limits", {}, tr("Promises that hold wherever the sliders stand, at the cost of a larger file."),
                     addForm(declarationsOf(limitNames, "compact")));
        folds = columnOf({m_limits, new Fold("more", tr("Expert settings"),
                                             tr("Settings that most work does not need."), addForm(expert))});
        connect(&document, &Document::settingsChanged, this, [this] { follow(); });
        connect(&m_guide, &SliderGuide::changed, this, [this] { follow(); });
        follow();
    }

    QWidget* folds;

private:
    SettingsForm* addForm(const Declarations& declarations,
                          SettingsForm::Sliders sliders = SettingsForm::Sliders::Plain) {
        auto* form = m_forms.emplace_back(new SettingsForm(declarations, Setting::Group::Main, nullptr, sliders));
        connect(form, &SettingsForm::edited, this, [this](const QString& name, const QString& value, bool continued) {
            m_document.steer(name.toStdString(), value.toStdString(), continued);
        });
        return form;
    }

    void follow() {
        const Settings chosen = m_document.usableSettings();
        const Settings shown = shownOf(chosen, m_document.foundKnobs());
        for (SettingsForm* form : m_forms)
            form->setSettings(shown);
        if (const auto& result = m_document.result())
            m_choices->suggest("size", QString::number(double(result->file->size()), 'g', 2).toDouble());
        const bool classic = shown.text("method") == "classic";
        const auto limits = std::ranges::count_if(limitNames, [&](const char* name) { return shown.has(name); });
        m_limits->setHidden(classic);
        const bool allFollow = shown.has("size") && !chosen.has("space-error") && !chosen.has("time-error");
        m_limits->setTitle(limits      ? tr("Limits (%1 on)").arg(limits)
                           : allFollow ? tr("Limits (follow the size)")
                                       : tr("Limits (all off)"));
        const Knobs knobs = typedKnobs(shown);
        const char* names[] = {classic ? "tau-s" : "space-error", classic ? "tau-t" : "time-error"};
        for (size_t i = 0; i < 2; ++i) {
            // A preset's limits go with the preset as soon as a slider moves, so they take over nowhere.
            const Threshold threshold = classic || shown.has("preset") ? Threshold()
                                        : i                            ? timeOf(knobs)
                                                                       : spaceOf(knobs);
            const std::optional<Travel>& travel = m_guide.travel(classic, i);
            SettingSlider& slider = m_pair->slider(names[i]);
            slider.setTravel(travel.value_or(classic ? Travel()
                                             : i     ? Travel{0.4, 10, 40, 95}
                                                     : Travel{finestSpace, coarsestSpace}));
            slider.setOverruledFrom(100 * threshold.limitFrom);
            const bool follows = shown.has("size") && !chosen.has(names[i]) && (i || !classic);
            QStringList notes{savingText(i, travel && travel->empty())};
            if (threshold.limit != Decider::None)
                notes << takeoverText(threshold);
            else if (follows)
                notes << tr("follows the size");
            notes.removeAll(QString());
            m_pair->setNote(names[i], notes.join(" · "));
        }
    }

    QString savingText(size_t threshold, bool hasNoEffect) const {
        if (hasNoEffect)
            return tr("No effect on these bakes");
        const std::optional<Savings>& savings = m_guide.savings();
        if (!savings)
            return {};
        // Estimates of one file differ by less than this share.
        constexpr double leastShare = 0.015;
        const double bytes = threshold ? savings->time : savings->space;
        return bytes < leastShare * double(m_document.result()->file->size())
                   ? tr("Saves next to nothing")
                   : tr("Saves about %1")
                         .arg(bytes < 1e6 ? numberText(bytes / 1e3, 2) + " kB" : numberText(bytes / 1e6, 2) + " MB");
    }

    static QString takeoverText(const Threshold& threshold) {
        const QString text = threshold.limit == Decider::LocalSnr    ? tr("Local SNR takes over at %1%")
                             : threshold.limit == Decider::Precision ? tr("Frame SNR takes over at %1%")
                                                                     : tr("Texel limit takes over at %1%");
        return text.arg(numberText(100 * threshold.limitFrom, 2));
    }

    LightmapDocument& m_document;
    SliderGuide m_guide;
    std::vector<SettingsForm*> m_forms;
    SettingsForm *m_pair, *m_choices;
    Fold* m_limits;
};

} // namespace

Controls makeThresholdControls(LightmapDocument& document) {
    auto* controls = new ThresholdControls(document);
    const auto& original = document.originalClip();
    const bool shades = original && std::ranges::any_of(original->shapes(), isDirection, &LayerShape::role);
    // The remark takes up to three lines.
    return {controls, controls->folds, shades ? 11 : 9};
}

} // namespace lmc::studio
