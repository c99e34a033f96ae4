#include "codec/btf/btf_codec.h"
#include "codec/compute/parallel.h"
#include "codec/io/btf_files.h"
#include "tests/support/materials.h"
#include "tests/support/test.h"

using namespace lmc;
using namespace lmc::btf;

static double snrOf(const Btf& material, const Settings& settings) {
    return measureBtf(material, *openBtf(encodeBtf(material, settings, {}, Progress())), Progress()).total.snr();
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
        const Bytes whole = encodeBtf(material, settings, {}, Progress()).bytes();
        setThreadCount(3);
        const Progress impatient([&](double share) {
            if (share > 0.3)
                impatient.cancel();
        });
        QVERIFY_THROWS_EXCEPTION(Cancelled, encodeBtf(material, settings, folder / "state", impatient));
        QVERIFY(std::filesystem::exists(folder / "state"));
        QVERIFY(encodeBtf(material, settings, folder / "state", Progress()).bytes() == whole);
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
            QVERIFY(
                std::ranges::equal(io::readBtf(folder.path(), true, warnings, Progress()).bytes(), material.bytes()));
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
