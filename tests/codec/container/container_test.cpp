#include "codec/container/container.h"
#include "tests/support/test.h"

using namespace lmc;

static Bytes smallFile(bool extraIsOptional = true) {
    ContainerWriter writer("TEST", {{"name", "value"}});
    writer.add("DATA", {1, 2, 3});
    writer.add("DATA", {4});
    writer.add("XTRA", {5, 6}, extraIsOptional);
    return writer.finish();
}

static void openAndVerify(const Bytes& bytes) {
    Container(memorySource(bytes, "level.lmc")).verify();
}

class ContainerTest : public QObject {
    Q_OBJECT

private slots:
    void sectionsAndSettingsComeBack() {
        const Container file(memorySource(smallFile()));
        QCOMPARE(file.settings().text("name"), "value");
        QCOMPARE(file.read("DATA", 1), Bytes{4});
        LMC_FAILS_WITH("DATA is missing", file.read("DATA", 2));
    }

    void onlyOptionalSectionsMayBeUnknown() {
        QCOMPARE(test::errorOf([] { Container(memorySource(smallFile())).require("TEST", {"DATA"}); }), "");
        LMC_FAILS_WITH("XTRA is unknown", Container(memorySource(smallFile(false))).require("TEST", {"DATA"}));
    }

    void everyFlippedBitAndEveryCutIsDetected() {
        const Bytes whole = smallFile();
        for (size_t bit = 0; bit < 8 * whole.size(); ++bit) {
            Bytes altered = whole;
            altered[bit / 8] ^= uint8_t(1 << bit % 8);
            LMC_FAILS_WITH("level.lmc: ", openAndVerify(altered));
        }
        for (auto end = whole.begin() + 1; end != whole.end(); ++end)
            LMC_FAILS_WITH("cut off", openAndVerify({whole.begin(), end}));
    }

    void aNewerVersionIsNamed() {
        Bytes bytes = smallFile();
        bytes[8] = formatVersion + 1;
        LMC_FAILS_WITH("newer", openAndVerify(bytes));
    }
};

LMC_TEST(ContainerTest)
#include "container_test.moc"
