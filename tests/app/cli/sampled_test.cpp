// `lmc compare --as` and `--allow`.
#include "app/kinds/measurement.h"
#include "app/project/project.h"
#include "codec/bakes/sequence_writer.h"
#include "codec/core/files.h"
#include "codec/io/images/block_image.h"
#include "codec/lightmap/data/frame_clip.h"
#include "codec/lightmap/quality/measure.h"
#include "codec/lightmap/quality/region_player.h"
#include "tests/codec/runtime/game.h"
#include "tests/support/command.h"
#include "tests/support/levels.h"
#include "tests/support/lights.h"

#include <QJsonArray>

using namespace lmc;
using namespace lmc::lightmap;
using test::runLmc;

namespace {

/// Eight patches of even light. In one of them, every block has three hues, which no line of colours holds.
struct MottledFolder : test::ScratchFolder {
    MottledFolder() {
        Sequence day{Timeline::even(2), {Layer()}};
        for (const float light : {1.f, 2.f}) {
            Image& frame = day.layers[0].frames.emplace_back(64, 32, PixelFormat::Rgba16F);
            for (int i = 0; i < 64 * 32; ++i) {
                Rgba texel{light, light, light, 1};
                if (Rect(16, 16, 16, 16).contains(i % 64, i / 64))
                    texel[size_t((i % 64 + i / 64) % 3)] *= 8;
                frame.setTexel(i % 64, i / 64, texel);
            }
        }
        bakes::writeSequence(day, *this / "in", Progress());
        runLmc(*this, "encode in -o a.lmc");
    }
};

} // namespace

class SampledTest : public QObject {
    Q_OBJECT

private slots:
    void figuresAreThoseOfTheRuntimesTexels_data() {
        QTest::addColumn<int>("choice");
        for (int choice = 0; choice < int(gameFormats.size()); ++choice)
            QTest::newRow(gameFormats[size_t(choice)].name) << choice;
    }
    void figuresAreThoseOfTheRuntimesTexels() {
        QFETCH(int, choice);
        const GameFormat& format = gameFormats[size_t(choice)];
        const Sequence day = test::movingLight({.width = 78, .height = 70, .frames = 6, .directions = 1});
        const Encoding encoding = test::encodeWith(day, {});
        const Bytes bytes = encoding.file.bytes();
        const game::File file = game::open(bytes);
        Sequence played = day;
        for (size_t layer = 0; layer < day.layers.size(); ++layer) {
            const rt::Format own = format.of(day.layers[layer].shape());
            for (int frame = 0; frame < day.timeline.frames(); ++frame)
                played.layers[layer].frames[size_t(frame)] = io::decodeBlockImage(
                    {own, 78, 70,
                     game::decodePages(file.get(), int(layer), day.timeline.hours(frame), lmc_format(own))});
        }
        // The smaller budget sends the blocks through a temporary file.
        for (const uint64_t budget : {usualMemoryBudget, uint64_t(1000)}) {
            const Original original(day, Progress(), budget);
            const Quality expected = measure(original, *clipOf(std::make_shared<const Sequence>(played)), Progress());
            const app::Measurement found =
                app::measureAs(original, encoding.clip, &format, app::Measured::Day, Progress());
            for (size_t layer = 0; layer < day.layers.size(); ++layer) {
                QVERIFY(std::abs(found.quality[layer].minLocalSnr() - expected[layer].minLocalSnr()) < 1e-3);
                QVERIFY(std::abs(found.quality[layer].minSnr() - expected[layer].minSnr()) < 1e-3);
                QCOMPARE(found.quality[layer].leaves.size(), encoding.clip->tracks[layer].leaves.size());
                QVERIFY(RegionPlayer(day.timeline, found.sampled->tracks[layer], {0, 0, 78, 70})
                            .at(day.timeline.hours(3)) == played.layers[layer].frames[3]);
            }
        }
    }

    void theFormatsOwnErrorShowsBesideTheOriginals() {
        const MottledFolder folder;
        const QJsonObject exact = runLmc(folder, "compare in a.lmc --json").json();
        QVERIFY(exact["min_local_snr"].toDouble() >= 26 && !exact.contains("original_min_local_snr"));
        const test::Outcome outcome = runLmc(folder, "compare in a.lmc --as bc6h --json --report a.html --csv a.csv");
        const QJsonObject blocks = outcome.json(), worst = blocks["worst_spots"][0].toObject();
        QCOMPARE(blocks["texture_format"].toString(), "BC6H");
        QVERIFY(blocks["min_local_snr"].toDouble() < 15);
        QVERIFY(std::abs(blocks["original_min_local_snr"].toDouble() - blocks["min_local_snr"].toDouble()) < 2);
        QCOMPARE(blocks["original_bytes"].toInt(), 2 * 64 * 32);
        QVERIFY(Rect(16, 16, 16, 16).contains(worst["x"].toInt(), worst["y"].toInt()));
        QVERIFY(worst["original_local_snr"].toDouble(99) < 15 && outcome.err.contains("larger format"));
        QVERIFY(asText(readFile(folder / "a.html")).find("Original as BC6H") != std::string_view::npos);
        QVERIFY(asText(readFile(folder / "a.csv")).find(",original_local_snr\n") != std::string_view::npos);
        QVERIFY(runLmc(folder, "compare in a.lmc --as RGB9E5 --json").json()["min_local_snr"].toDouble() > 25);
    }

    void aShareOfThePatchesMayMissTheGate() {
        const MottledFolder folder;
        const QString gate = "compare in a.lmc --as bc6h --min-local-snr 20 ";
        QCOMPARE(runLmc(folder, gate + "--json").json()["missed_patches_percent"].toDouble(), 12.5);
        for (const auto& [allow, status] : {std::pair("", 1),
                                            {"--allow 0", 1},
                                            {"--allow 12.4", 1},
                                            {"--allow 12.5%", 0},
                                            {"--allow 12.5 --min-snr 90", 1},
                                            {"--allow 101", 2},
                                            {"--allow -1", 2}})
            QVERIFY2(runLmc(folder, (gate + allow).trimmed()).status == status, allow);
        QVERIFY(runLmc(folder, "compare in a.lmc --allow 5").err.contains("min-local-snr"));
        QVERIFY(runLmc(folder, "compare in a.lmc --as bc1").err.contains("astc"));
    }

    void aProjectKeepsItsFormatAndItsAllowance() {
        const MottledFolder folder;
        app::writeProject(folder / "a.lmcproj", {.entries = {{folder / "in", folder / "a.lmc"}},
                                                 .gates = {.minLocalSnr = 20, .allow = 10},
                                                 .textureFormat = &blockFormat});
        QCOMPARE(runLmc(folder, "compare a.lmcproj").status, 1);
        QCOMPARE(runLmc(folder, "compare a.lmcproj --allow 15").status, 0);
        QCOMPARE(runLmc(folder, "compare a.lmcproj a.lmc --as exact").status, 0);
        LMC_FAILS_WITH("dxt", app::decodeProject(asBytes(R"({"version": 3, "texture-format": "dxt"})"), {}));
    }

    void aLevelHasTheFiguresOfItsWorstAtlas() {
        const test::ScratchFolder folder;
        test::writeLevel(folder / "bakes");
        QCOMPARE(runLmc(folder, "batch bakes -o out/").status, 0);
        const QString flags = " --as bc6h --min-local-snr 36 --allow 100 --json";
        const QJsonObject level = runLmc(folder, "compare bakes out/" + flags).json();
        double missed = 0, plain = INFINITY;
        for (const auto& row : level["systems"].toArray()) {
            const QJsonObject atlas =
                runLmc(folder, "compare bakes out/" + row.toObject()["name"].toString() + ".lmc" + flags).json();
            missed = std::max(missed, atlas["missed_patches_percent"].toDouble());
            plain = std::min(plain, atlas["original_min_local_snr"].toDouble(INFINITY));
        }
        QVERIFY(missed > 0 && level["passed"].toBool());
        QCOMPARE(level["missed_patches_percent"].toDouble(), missed);
        QCOMPARE(level["original_min_local_snr"].toDouble(), plain);
    }

    void statesAndLampsAreMeasuredInTheFormatToo() {
        const Sequence day = test::wholeLight();
        const Original original(day, Progress());
        const auto exact = clipOf(std::make_shared<const Sequence>(day));
        const auto parts = app::measureAs(original, exact, &blockFormat, app::Measured::DayAndParts, Progress()).parts;
        QVERIFY(parts.size() > 2);
        for (const PartQuality& part : parts)
            QVERIFY(part.minLocalSnr < 70 && !part.tallies.empty());
    }

    void aTallyCountsPatchesWithTexelsInUse() {
        // 10, 20 and 30 dB to within rounding, one exact, and one unused.
        const float errors[] = {0.0999f, 0.00999f, 0.000999f, 0, -1};
        const PatchTally tally(errors);
        QCOMPARE(tally.percentUnder(10), 0.0);
        QCOMPARE(tally.percentUnder(20), 25.0);
        QCOMPARE(tally.percentUnder(20.01), 50.0);
        QCOMPARE(tally.snrAt(25), 20.0);
        QCOMPARE(tally.snrAt(75), double(INFINITY));
    }
};

LMC_TEST(SampledTest)
#include "sampled_test.moc"
