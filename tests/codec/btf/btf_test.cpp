#include "codec/btf/btf_codec.h"
#include "codec/compute/parallel.h"
#include "codec/io/btf_files.h"
#include "tests/support/materials.h"
#include "tests/support/test.h"

using namespace lmc;
using namespace lmc::btf;

static double snrOf(const Btf& material, const Settings& settings) {
    return measureBtf(material, *openBtf(test::encodedBtf(material, settings)), Progress()).total.snr();
}

class BtfTest : public QObject {
    Q_OBJECT

private slots:
    void everySeparationAndColourSpaceComesBack() {
        for (const auto& [hdr, channels] : {std::pair(false, 3), {true, 3}, {false, 1}, {true, 5}}) {
            const Btf material = test::facetedMaterial(2, hdr, size_t(channels));
            for (const char* level : {"1", "2", "3", "4"})
                QVERIFY2(snrOf(material, {{"separation", level}, {"threshold", "0.004"}, {"stages", "100:1"}}) > 22,
                         level);
            QVERIFY(snrOf(material, {{"method", "cpca"}, {"precision", "45"}}) > 28);
        }
    }

    void aLowerThresholdIsTruer() {
        const Btf material = test::facetedMaterial(3);
        QVERIFY(snrOf(material, {{"threshold", "0.004"}, {"stages", "100:1"}}) >
                snrOf(material, {{"threshold", "0.3"}, {"stages", "100:1"}}) + 3);
        LMC_FAILS_WITH("stages is", snrOf(material, {{"stages", "many"}}));
    }

    void aBlackMaterialStaysBlack() {
        const Btf black(test::facetedMaterial(3).shape());
        QCOMPARE(openBtf(test::encodedBtf(black, {}))->image(7), black.image(7));
    }

    void aThinnedCopyHasEverySecondTexel() {
        const Btf material = test::facetedMaterial(5), thinned(material, {0, 0, 5, 5}, 2, Progress());
        QCOMPARE(thinned.shape().width, 3);
        QCOMPARE(thinned.image(9)[3 * (1 * 3 + 2) + 1], material.image(9)[3 * (2 * 5 + 4) + 1]);
    }

    void onionSamplesLieAtTheirOwnPlaces() {
        for (size_t sample = 0; sample < sliceSize(4); sample += 37) {
            const auto [view, light] = onionDirections(sample);
            // Straight above, the view has no azimuth.
            if (view.z > 0.999f)
                continue;
            for (size_t level = 1; level <= 4; ++level)
                QCOMPARE(size_t(std::lround(onionPlace(view, light)[level])) % onionSteps[level],
                         sample / sliceSize(level - 1) % onionSteps[level]);
        }
    }

    void aCancelledRunGoesOnToTheSameBytes() {
        const test::ScratchFolder folder;
        const Btf material = test::facetedMaterial(24);
        const Settings settings{{"stages", "30:1,30:2"}};
        setThreadCount(1);
        const Bytes whole = test::encodedBtf(material, settings).bytes();
        setThreadCount(3);
        const Progress impatient([&](double share) {
            if (share > 0.5)
                impatient.cancel();
        });
        const auto encode = [&](const Progress& progress) {
            Searcher searcher;
            return encodeBtf(material, BtfOptions::from(settings), folder / "state", searcher, progress);
        };
        QVERIFY_THROWS_EXCEPTION(Cancelled, encode(impatient));
        QVERIFY(std::filesystem::exists(folder / "state"));
        QVERIFY(encode(Progress()).bytes() == whole);
        QVERIFY(!std::filesystem::exists(folder / "state"));
    }

    void foldersComeBackAndAMissingPairIsNamed() {
        for (const bool hdr : {false, true}) {
            const test::ScratchFolder folder;
            const Btf material = test::facetedMaterial(3, hdr);
            io::writeBtf(
                material.shape(), [&](size_t index) { return material.image(index); }, folder.path(),
                hdr ? "exr" : "png", Progress());
            std::vector<std::string> warnings;
            for (const bool held : {true, false}) {
                const auto read = io::readBtf(folder.path(), true, warnings, Progress(), held ? UINT64_MAX : 0);
                QCOMPARE(dynamic_cast<const Btf*>(read.get()) != nullptr, held);
                QVERIFY(std::ranges::equal(Btf(*read, {0, 0, 3, 3}, 1, Progress()).bytes(), material.bytes()));
                for (const Settings& settings : {Settings(), Settings{{"method", "cpca"}}})
                    QVERIFY(test::encodedBtf(*read, settings).bytes() == test::encodedBtf(material, settings).bytes());
            }
            std::filesystem::remove(std::ranges::min(io::btfFiles(folder.path())));
            LMC_FAILS_WITH("tl000 pl000 tv000 pv000", io::readBtf(folder.path(), true, warnings, Progress()));
        }
    }

    void releasedFilesOpen() {
        for (const char* name : {"v1-mlvq.lmc", "v1-cpca.lmc"}) {
            const auto model = openBtf(Container::load(test::sourcePath("tests/codec/btf/fixtures") / name));
            QVERIFY(measureBtf(test::facetedMaterial(4), *model, Progress()).total.snr() > 20);
        }
    }
};

LMC_TEST(BtfTest)
#include "btf_test.moc"
