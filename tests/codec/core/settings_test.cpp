#include "codec/compute/parallel.h"
#include "codec/core/files.h"
#include "codec/lightmap/tune/codec_settings.h"
#include "tests/support/test.h"

using namespace lmc;

class SettingsTest : public QObject {
    Q_OBJECT

private slots:
    void valuesAreCheckedAsTyped_data() {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("typed");
        QTest::addColumn<QString>("expected");
        QTest::newRow("exponent") << "tau-t"
                                  << "1e-2"
                                  << "0.01";
        QTest::newRow("unit") << "max-error"
                              << "20 %"
                              << "20";
        QTest::newRow("kilobytes") << "size"
                                   << "250k"
                                   << "250000";
        QTest::newRow("mebibytes") << "size"
                                   << "2 MiB"
                                   << "2097152";
        QTest::newRow("capitals") << "preset"
                                  << "High"
                                  << "high";
    }
    void valuesAreCheckedAsTyped() {
        QFETCH(QString, name);
        QFETCH(QString, typed);
        const Settings settings =
            Settings{{name.toStdString(), typed.toStdString()}}.withDefaults(lightmap::codecSettings());
        QTEST(QString::fromStdString(settings.text(name.toStdString())), "expected");
    }

    void badValuesSayWhatIsAllowed() {
        const auto check = [](const Settings& settings) { settings.withDefaults(lightmap::codecSettings()); };
        LMC_FAILS_WITH("decimal point", check({{"tau-t", "0,01"}}));
        LMC_FAILS_WITH("must be from", check({{"tau-t", "-1"}}));
        LMC_FAILS_WITH("must be a number", check({{"snr", "nan"}}));
        LMC_FAILS_WITH("compact, classic", check({{"method", "best"}}));
        LMC_FAILS_WITH("belongs to the method compact", check({{"method", "classic"}, {"precision", "40"}}));
        LMC_FAILS_WITH("x,y,width,height", lightmap::knobsOf({{"important", "1,2,3"}}));
    }

    void argumentsAreFilledInOnePass() { QCOMPARE(Text::tr("%1 and %2, 5%").arg("100%2", 3), "100%2 and 3, 5%"); }

    void aFailedWriteLeavesNothingBehind() {
        const test::ScratchFolder folder;
        writeFile(folder / "taken/old.lmc", asBytes("old"));
        LMC_FAILS_WITH("taken: cannot be written", writeFile(folder / "taken", asBytes("new")));
        QCOMPARE(asText(readFile(folder / "taken/old.lmc")), "old");
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden), QStringList());
    }

    void parallelWorkReportsItsFirstErrorAndCanBeCancelled() {
        LMC_FAILS_WITH("number 7", parallelFor(500, [](size_t i) {
                           if (i >= 7)
                               throw Error("number " + std::to_string(i));
                       }));
        const Progress progress;
        QVERIFY_THROWS_EXCEPTION(Cancelled, parallelFor(500, progress, [&](size_t) { progress.cancel(); }));
    }
};

LMC_TEST(SettingsTest)
#include "settings_test.moc"
