#include "app/studio/verdict.h"

#include "app/kinds/builds.h"
#include "app/level/level_report.h"
#include "app/studio/dialogs.h"
#include "app/studio/session.h"
#include "widgets/theme.h"

#include <QCheckBox>
#include <QDoubleSpinBox>
#include <QFormLayout>

namespace lmc::studio {

namespace {

/// The figures that the gates and the size go by, over all that is open.
class Totals {
public:
    explicit Totals(const app::Gates& gates) : m_gates(gates) {}

    void add(const std::vector<app::Figure>& figures, std::span<const lightmap::PatchTally> tallies,
             const std::filesystem::path& earlier) {
        if (m_gates.minLocalSnr)
            m_missedPercent = std::max(m_missedPercent, mostPercentUnder(tallies, *m_gates.minLocalSnr));
        const app::Report atlas{.figures = figures};
        m_bytes += atlas.number("bytes").value_or(0);
        for (const char* key : {"min_snr", "min_local_snr"})
            if (const std::optional<double> snr = atlas.number(key))
                m_least[key] = std::min(m_least.try_emplace(key, *snr).first->second, *snr);
        std::error_code missing;
        if (const uint64_t size = std::filesystem::file_size(earlier, missing); !missing)
            m_earlierBytes += double(size);
    }

    app::Report judged() const {
        app::Gates gates = m_gates;
        app::Report report;
        report.add({"missed_patches_percent"}, m_missedPercent);
        for (const auto& [key, snr] : m_least)
            report.add({key}, snr);
        if (!m_least.contains("min_local_snr"))
            gates = {gates.minSnr};
        if (gates != app::Gates())
            report.judge(gates);
        if (m_earlierBytes > 0) {
            report.add({"earlier_bytes"}, m_earlierBytes);
            report.add({"bytes_change"}, m_bytes - m_earlierBytes);
            summariseChanges(report);
        }
        return report;
    }

private:
    app::Gates m_gates;
    std::map<std::string, double> m_least;
    double m_missedPercent = 0, m_bytes = 0, m_earlierBytes = 0;
};

std::filesystem::path earlierFileOf(const Session& session, const std::vector<std::filesystem::path>& inputs,
                                    const app::Task* task) {
    if (inputs.size() == 1 && app::startsWith(inputs[0], "\x89LMC"))
        return inputs[0];
    return task && !session.earlierBuild().empty() ? app::fileIn(session.earlierBuild(), *task)
                                                   : session.earlierBuild();
}

/// Nothing until every result is current.
std::optional<Totals> totalsOf(const Session& session, const app::Gates& gates) {
    Totals totals(gates);
    if (const LevelDocument* level = session.level()) {
        for (size_t atlas = 0; atlas < level->size(); ++atlas) {
            if (!level->isCurrent(atlas) || !level->result(atlas))
                return std::nullopt;
            totals.add(level->result(atlas)->figures, level->result(atlas)->tallies,
                       earlierFileOf(session, level->task(atlas).files, &level->task(atlas)));
        }
        return totals;
    }
    const Document* document = session.document();
    if (!document || !document->isCurrent() || !document->result() || !document->opened().source)
        return std::nullopt;
    totals.add(document->result()->figures, document->result()->tallies,
               earlierFileOf(session, document->opened().source->files, nullptr));
    return totals;
}

} // namespace

VerdictLabel::VerdictLabel(Session& session) : m_session(session) {
    setObjectName("verdict");
    setTextFormat(Qt::PlainText);
    for (const auto signal : {&Session::documentReplaced, &Session::levelReplaced, &Session::atlasesChanged,
                              &Session::edited, &Session::earlierBuildChanged})
        connect(&session, signal, this, &VerdictLabel::follow);
    follow();
}

void VerdictLabel::follow() {
    if (m_session.document())
        connect(m_session.document(), &Document::resultChanged, this, &VerdictLabel::showVerdict, Qt::UniqueConnection);
    if (m_session.level())
        connect(m_session.level(), &LevelDocument::changed, this, &VerdictLabel::showVerdict, Qt::UniqueConnection);
    showVerdict();
}

void VerdictLabel::showVerdict() {
    const app::Gates gates = m_session.history() ? m_session.history()->project().gates : app::Gates();
    const std::optional<Totals> totals = totalsOf(m_session, gates);
    const app::Report report = totals ? totals->judged() : app::Report();
    QStringList parts;
    if (gates != app::Gates())
        parts << (!report.passed   ? tr("The gates wait for a result.")
                  : *report.passed ? tr("Gates passed.")
                                   : tr("Gates failed."));
    for (const std::string& finding : report.findings)
        parts << widgets::qt(finding);
    setText(parts.join(' '));
    setToolTip(widgets::qt(report.verdict));
    setStyleSheet(QString("padding: 1px 8px; border-radius: 3px; background: %1")
                      .arg(!report.passed   ? "#383838"
                           : *report.passed ? "#1f4d2c"
                                            : "#7a2424"));
    setVisible(!parts.isEmpty());
}

void askForGates(QWidget* parent, Session& session) {
    auto* content = new QWidget;
    auto* form = new QFormLayout(content);
    form->addRow(new QLabel(VerdictLabel::tr("The project keeps these. Reports and lmc compare go by them.")));
    const auto addGate = [form](const QString& name, const QString& label, std::optional<double> gate, double usual) {
        auto* isOn = new QCheckBox(label);
        auto* least = new QDoubleSpinBox;
        isOn->setObjectName(name + "-on");
        isOn->setChecked(gate.has_value());
        least->setObjectName(name);
        least->setRange(-100, 200);
        least->setSuffix(" dB");
        least->setValue(gate.value_or(usual));
        least->setEnabled(gate.has_value());
        QObject::connect(isOn, &QCheckBox::toggled, least, &QWidget::setEnabled);
        form->addRow(isOn, least);
        return [isOn, least] { return isOn->isChecked() ? std::optional(least->value()) : std::nullopt; };
    };
    const app::Gates gates = session.history()->project().gates;
    const auto frame = addGate("gate-snr", VerdictLabel::tr("Every frame at least"), gates.minSnr, 40),
               patch = addGate("gate-local-snr", VerdictLabel::tr("Every patch at least"), gates.minLocalSnr, 26);
    const auto allow = addGate("gate-allow", VerdictLabel::tr("Except for this share of them"), gates.allow, 1);
    auto* share = content->findChild<QDoubleSpinBox*>("gate-allow");
    share->setRange(0, 100);
    share->setSuffix(" %");
    auto* allows = content->findChild<QCheckBox*>("gate-allow-on");
    allows->setEnabled(gates.minLocalSnr.has_value());
    QObject::connect(content->findChild<QCheckBox*>("gate-local-snr-on"), &QCheckBox::toggled, allows,
                     [allows](bool on) {
                         allows->setEnabled(on);
                         allows->setChecked(on && allows->isChecked());
                     });
    openDialog(parent, VerdictLabel::tr("Quality Gates"), content, [&session, frame, patch, allow] {
        if (const app::Gates chosen{frame(), patch(), allow()};
            session.history() && session.history()->project().gates != chosen)
            session.history()->edit([&](app::Project& project) { project.gates = chosen; });
    });
}

} // namespace lmc::studio
