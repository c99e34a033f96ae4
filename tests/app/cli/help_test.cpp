#include "app/kinds/kind.h"
#include "codec/core/files.h"
#include "tests/support/command.h"

#include <QRegularExpression>
#include <QStandardPaths>

using namespace lmc;
using test::runLmc;

/// What bash offers for the last of these words.
static QStringList bashOffers(const test::ScratchFolder& folder, const QString& words) {
    const QString script = "source <(\"$0\" completion bash); COMP_WORDS=(" + words +
                           "); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _lmc; echo \"${COMPREPLY[@]}\"";
    return test::runProgram("bash", {"-c", script, test::lmcProgram()}, folder.path())
        .out.simplified()
        .split(' ', Qt::SkipEmptyParts);
}

class HelpTest : public QObject {
    Q_OBJECT

private slots:
    void theShortHelpIsAboutLightmapsAndFitsATerminal() {
        const test::Outcome help = runLmc(test::ScratchFolder(), "encode --help");
        QCOMPARE(help.status, 0);
        QCOMPARE(help.out.count("  lmc encode day"), 3);
        QVERIFY(help.out.count(QRegularExpression("\n  -")) <= 14);
        QVERIFY(help.out.contains("--preset") && help.out.contains("--help-all") && !help.out.contains("--checkpoint"));
        for (const QString& line : runLmc(test::ScratchFolder(), "--help-all").out.split('\n'))
            QVERIFY2(line.size() <= 80, qPrintable(line));
    }

    void everySettingIsInEveryListing() {
        for (const char* words :
             {"encode --help-all", "manual", "completion bash", "completion zsh", "completion fish"}) {
            const QString text = runLmc(test::ScratchFolder(), words).out.replace("\\-", "-").replace(" -l ", " --");
            for (const app::Kind* kind : app::allKinds())
                for (const Setting& setting : kind->encodeSettings())
                    QVERIFY2(text.contains(QString::fromStdString("--" + setting.name)), setting.name.c_str());
        }
    }

    void bashCompletesCommandsFlagsAndChoices() {
        if (QStandardPaths::findExecutable("bash").isEmpty())
            QSKIP("This test needs bash");
        const test::ScratchFolder folder;
        QCOMPARE(bashOffers(folder, "lmc enc"), QStringList{"encode"});
        QCOMPARE(bashOffers(folder, "lmc encode day --tau"), (QStringList{"--tau-s", "--tau-t"}));
        QCOMPARE(bashOffers(folder, "lmc encode day --preset = b"), QStringList{"balanced"});
        QCOMPARE(bashOffers(folder, "lmc encode day --method m"), (QStringList{"mlvq", "mcc-mip", "mcc"}));
        QCOMPARE(bashOffers(folder, "lmc sample b"), QStringList{"btf"});
        QCOMPARE(bashOffers(folder, "lmc encode day -o d"), QStringList());
    }

    void badUsageShowsTheRightOne() {
        const test::Outcome outcome = runLmc(test::ScratchFolder(), "decode a.lmc");
        QCOMPARE(outcome.status, 2);
        QVERIFY2(outcome.err.contains("Usage: lmc decode FILE -o PATH"), qPrintable(outcome.err));
    }

    void encodeEndsWithThreeLines() {
        const test::ScratchFolder folder;
        QCOMPARE(runLmc(folder, "sample -o day --size 32 --frames 2").status, 0);
        const QStringList lines = runLmc(folder, "encode day -o a.lmc").out.trimmed().split('\n');
        QCOMPARE(lines.size(), 3);
        QVERIFY(lines[0].contains(QString::number(fileSize(folder / "a.lmc")) + " B"));
        QVERIFY(lines[1].contains("worst frame") && lines[2].contains("a.lmc"));
        QVERIFY(runLmc(folder, "encode day -o a.lmc --json").json().contains("keyframes"));
    }
};

LMC_TEST(HelpTest)
#include "help_test.moc"
