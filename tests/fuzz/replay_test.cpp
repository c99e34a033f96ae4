#include "codec/core/files.h"
#include "codec/core/random.h"
#include "tests/fuzz/targets/targets.h"
#include "tests/support/test.h"

using namespace lmc;

class ReplayTest : public QObject {
    Q_OBJECT

private slots:
    void findingsStayMended() {
        for (const QFileInfo& file : QDir(test::sourcePath("tests/fuzz/findings")).entryInfoList({"*-*"}, QDir::Files))
            QVERIFY_THROWS_NO_EXCEPTION(fuzz::targets()
                                            .at(file.fileName().section('-', 0, 0).toStdString())
                                            .run(readFile(file.filesystemFilePath())));
    }

    void cutSeedsGiveErrorsAtWorst() {
        for (const auto& entry : fuzz::targets())
            for (const Bytes& seed : entry.second.seeds())
                for (size_t size = 0; size < seed.size(); size += 1 + seed.size() / 200)
                    QVERIFY_THROWS_NO_EXCEPTION(entry.second.run(ByteView(seed).first(size)));
    }

    void alteredSeedsGiveErrorsAtWorst() {
        Random random(1);
        for (const auto& entry : fuzz::targets()) {
            const std::vector<Bytes> seeds = entry.second.seeds();
            QVERIFY(!seeds.empty());
            for (size_t round = 0; round < 300; ++round) {
                Bytes bytes = seeds[round % seeds.size()];
                for (int change = random.below(3); change >= 0; --change)
                    bytes[size_t(random.below(int(bytes.size())))] = uint8_t(random.next());
                QVERIFY_THROWS_NO_EXCEPTION(entry.second.run(bytes));
            }
        }
    }
};

LMC_TEST(ReplayTest)
#include "replay_test.moc"
