#include "codec/compute/parallel.h"
#include "codec/core/limits.h"
#include "codec/core/random.h"
#include "codec/lightmap/play/footage.h"
#include "codec/lightmap/store/clip_file.h"
#include "render/bake/lightmap_sample.h"
#include "tests/support/scenes.h"
#include "tests/support/test.h"

using namespace lmc;
using namespace lmc::lightmap;

static Encoding classicOfMovingLight() {
    return test::encodeWith(test::movingLight(), {{"method", "classic"}, {"tau-t", "0.15"}, {"tau-s", "0.01"}});
}

class PlayerTest : public QObject {
    Q_OBJECT

private slots:
    void fractionsFollowUnevenTimesAcrossMidnight() {
        const std::vector keys{0, 2};
        const Timeline day({3, 6, 21}, true), once({3, 6, 21}, false);
        QCOMPARE(day.blend(keys, 7.5).fraction, 0.25f);
        QCOMPARE(day.blend(keys, 0).from, 1);
        QCOMPARE(day.blend(keys, 0).fraction, 0.5f);
        QCOMPARE(day.blend(keys, -1.5 - 48).fraction, 0.25f);
        QCOMPARE(once.blend(keys, 23).from, 1);
        QCOMPARE(once.blend(keys, 1).fraction, 0.f);
        LMC_FAILS_WITH("not after", Timeline({3, 3}, true));
        QCOMPARE(parseTime("6:30 PM"), 18.5);
        QCOMPARE(parseTime("06h30"), 6.5);
        for (const char* bad : {"6.30", "25:00", "6:60", "-1:00", "noon", ""})
            QVERIFY2(!parseTime(bad), bad);
    }

    void aFrameDoesNotDependOnTheWayToIt() {
        for (const Encoding& encoding : {classicOfMovingLight(), test::encodeWith(test::movingLight(), {})}) {
            Player player(encoding.clip, 0, Player::Fetch::Ahead);
            Random random(1);
            double hours = 0;
            for (int i = 0; i < 150; ++i) {
                hours += i % 10 ? 0.4 : 30 * random.uniform() - 15;
                player.seek(hours);
                QVERIFY((player.frame() == Footage{encoding.clip}.frameAt(hours)));
            }
        }
    }

    void onlyLeavesThatPassAKeyAreUpdated() {
        const Encoding encoding = classicOfMovingLight();
        Player player(encoding.clip, 0, Player::Fetch::Ahead);
        player.seek(0.5);
        size_t updates = 0;
        for (int frame = 1; frame <= 24; ++frame) {
            player.finishFetching();
            player.seek(frame + 0.5);
            const auto passing = std::ranges::count_if(encoding.clip->tracks[0].leaves, [&](const Leaf& leaf) {
                return leaf.keys.size() > 2 && std::ranges::count(leaf.keys, frame % 24);
            });
            QCOMPARE(player.changed(0).size() + player.changed(1).size(), size_t(passing));
            updates += size_t(passing);
        }
        QVERIFY(updates > 20);
        QCOMPARE(player.keysFetchedAhead(), updates);
    }

    void aDamagedKeyIsFoundWhenItIsRead() {
        Bytes bytes = classicOfMovingLight().file.bytes();
        bytes[bytes.size() - 3] ^= 1;
        Player player(openClip(Container(memorySource(bytes, "level.lmc"))), 0, Player::Fetch::Ahead);
        LMC_FAILS_WITH("level.lmc: the file is damaged", for (int hour = 0; hour < 24; ++hour) player.seek(hour));
    }

    void hugeClaimsAreRefusedBeforeAllocating() {
        const auto claim = [](uint32_t side, uint32_t frames) {
            ByteWriter head;
            head.put<uint32_t>(frames);
            head.putBytes(Bytes{1, 1, 0, 0, 1});
            head.put<uint32_t>(side);
            head.put<uint32_t>(side);
            ContainerWriter file{std::string(kindTag), {}};
            file.add("HEAD", head.take());
            openClip(Container(memorySource(file.finish())));
        };
        capMemory(1 << 30);
        const auto lift = qScopeGuard([] { capMemory(0); });
        LMC_FAILS_WITH("MB of memory", claim(16384, 1));
        LMC_FAILS_WITH("each side must be", claim(1 << 20, 1));
        LMC_FAILS_WITH("frames, but", claim(16, 1u << 31));
    }

    /// v1-compact-decoded.lmc holds, without loss, what version 1 decoded v1-compact.lmc to.
    void filesOfVersion1StillDecodeTheSame() {
        const auto fixture = [](const std::string& name) {
            return openClip(Container::load(test::sourcePath("tests/codec/lightmap/fixtures/v1-" + name + ".lmc")));
        };
        const auto compact = fixture("compact"), expected = fixture("compact-decoded");
        const Original original(test::movingLight({24, 20, 8, PixelFormat::Rgba16F, 1, 4}), Progress());
        QVERIFY(measure(original, *fixture("classic"), Progress())[0].minSnr() > 60);
        QVERIFY(measure(original, *compact, Progress())[0].minSnr() > 25);
        QCOMPARE(compact->shapes(), original.sequence.shapes());
        for (size_t layer = 0; layer < 3; ++layer)
            for (int frame = 0; frame < 8; ++frame)
                QVERIFY((Footage{compact, layer}.frameAt(3 * frame) == Footage{expected, layer}.frameAt(3 * frame)));
    }

    /// v2-paged-decoded.lmc holds, without loss, what version 2 decoded v2-paged.lmc to.
    void filesOfVersion2StillDecodeTheSame() {
        const auto fixture = [](const std::string& name) {
            return openClip(Container::load(test::sourcePath("tests/codec/lightmap/fixtures/v2-" + name + ".lmc")));
        };
        const auto paged = fixture("paged"), expected = fixture("paged-decoded");
        QCOMPARE(paged->shapes(), expected->shapes());
        QVERIFY(paged->tracks.size() > 1 && paged->tracks[0].leaves.size() > 1);
        for (size_t layer = 0; layer < paged->tracks.size(); ++layer)
            for (int frame = 0; frame < paged->timeline.frames(); ++frame)
                QVERIFY((Footage{paged, layer}.frameAt(paged->timeline.hours(frame)) ==
                         Footage{expected, layer}.frameAt(paged->timeline.hours(frame))));
    }

    void theSampleIsTheSameEveryTimeAndLooksLikeADay() {
        const auto bake = [](int threads) {
            setThreadCount(threads);
            return bake::bakeLightmapSample(64, 8, Progress()).sequence;
        };
        const Sequence first = bake(1);
        const Original second(bake(0), Progress());
        QCOMPARE(first.layers.size(), 5);
        for (size_t layer = 0; layer < 5; ++layer)
            QVERIFY(first.layers[layer].frames == second.sequence.layers[layer].frames);
        const LayerSurvey& survey = second.surveys[0];
        QVERIFY(survey.litCount > 64 * 64 * 35 / 100 && survey.litCount < 64 * 64 * 65 / 100);
        QVERIFY(survey.frameRms[4] > 5 * survey.frameRms[0]);
        // One lamp goes out before midnight.
        QVERIFY(survey.frameRms[7] > survey.frameRms[0]);
    }
};

LMC_TEST(PlayerTest)
#include "player_test.moc"
