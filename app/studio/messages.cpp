#include "app/studio/messages.h"

#include "app/project/project.h"
#include "widgets/theme.h"

#include <QCoreApplication>
#include <QRegularExpression>

namespace lmc::studio {

using widgets::qt;

namespace {

struct Messages {
    Q_DECLARE_TR_FUNCTIONS(lmc::studio::Messages)
};

/// A flag, and the word after it.
QRegularExpressionMatchIterator flagsIn(const QString& message) {
    static const QRegularExpression flag(R"((?<![\w/\\-])--([a-z][a-z-]*[a-z])(?: ([a-z0-9][a-z0-9-]*))?)");
    return flag.globalMatch(message);
}

std::optional<Setting> settingOfFlag(const QString& flag) {
    Declarations all{app::levelSizeSetting()};
    for (const app::Kind* kind : app::allKinds())
        std::ranges::copy(kind->encodeSettings(), std::back_inserter(all));
    const auto found = std::ranges::find_if(
        all, [&](const Setting& setting) { return qt(setting.name) == flag && !setting.label.empty(); });
    return found == all.end() ? std::nullopt : std::optional(*found);
}

} // namespace

QString withControlsForFlags(const QString& message) {
    QString text;
    qsizetype copied = 0;
    for (const QRegularExpressionMatch& match : flagsIn(message)) {
        const auto setting = settingOfFlag(match.captured(1));
        if (!setting)
            continue;
        const auto choice =
            std::ranges::find(setting->choices, match.captured(2).toStdString(), &Setting::Choice::name);
        const bool namesChoice = choice != setting->choices.end();
        text += message.mid(copied, match.capturedStart() - copied) +
                QLocale().quoteString(qt(setting->label) + (namesChoice ? ": " + qt(choice->label) : QString()));
        copied = match.capturedEnd(namesChoice ? 2 : 1);
    }
    return text + message.mid(copied);
}

bool namesInputOption(const QString& message) {
    for (const QRegularExpressionMatch& match : flagsIn(message))
        if (const auto setting = settingOfFlag(match.captured(1)); setting && setting->group == Setting::Group::Input)
            return true;
    return false;
}

QString nextSteps(const app::Kind& kind, const QString& done, const QString& fileName) {
    QString text = "<b>" + done.toHtmlEscaped() + "</b><table cellspacing=\"2\">";
    const auto addRow = [&](const QString& where, const char* page, const QString& step) {
        text += QString("<tr><td><a href=\"%1\">%2</a>&nbsp;&nbsp;</td><td>%3</td></tr>")
                    .arg(page, where.toHtmlEscaped(), step.arg(fileName).toHtmlEscaped());
    };
    if (&kind == app::allKinds().front()) {
        addRow(
            "Unity", "engines.md",
            Messages::tr("Add the package, copy the export into Assets, and give %1 to the component LMC Lightmaps."));
        addRow("three.js", "engines.md",
               Messages::tr("Install lmc-three, load %1 with LmcLoader, and apply it to the scene."));
        addRow(Messages::tr("Godot, Unreal and others"), "runtime.md",
               Messages::tr("Compile the C runtime into the game, open %1, and update its stream each frame."));
    } else {
        addRow(Messages::tr("In a game"), "format/README.md",
               Messages::tr("Read %1 as its format describes, or unpack it with lmc decode."));
    }
    return text + "</table>";
}

} // namespace lmc::studio
