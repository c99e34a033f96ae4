#include "render/volume/voxel_data.h"
#include "tests/support/test.h"

using namespace lmc;
using namespace lmc::render;

constexpr int across = 128, side = 8;

/// Each has two keys, and a byte more than the one before.
static lightmap::Footage gridOfLeaves() {
    lightmap::Clip clip{lightmap::Timeline::even(4), {{.shape = {{.width = across * side, .height = across * side}}}}};
    for (int leaf = 0; leaf < across * across; ++leaf)
        clip.tracks[0].leaves.push_back(
            {{leaf % across * side, leaf / across * side, side, side}, 0, {0, 2}, uint64_t(leaf + 1)});
    return {std::make_shared<const lightmap::Clip>(std::move(clip))};
}

class VoxelDataTest : public QObject {
    Q_OBJECT

private slots:
    void theThresholdKeepsTheCostliestAndTheScaleFitsThem() {
        const lightmap::Footage grid = gridOfLeaves();
        const Rect whole = grid.track().shape.bounds();
        const auto columnsOf = [&](const Rect& region, double share) {
            return makeBoxColumns(grid, {region, scene::LeafMeasure::Cost, share}, nullptr, nullptr, Progress());
        };

        const BoxColumns few = columnsOf(whole, 1.0 / 64);
        QCOMPARE(few.leafCount, size_t(across * across));
        QCOMPARE(few.leaves.size(), size_t(256));
        QVERIFY(few.leaves.front() == few.leafCount - 1 && few.leaves.back() == few.leafCount - 256);
        QVERIFY(std::abs(few.byteShare - 2.0 / 64) < 1e-3);
        QVERIFY(few.scale.dark > 252 && few.scale.bright < 256 && few.scale.dark < few.scale.bright);
        QVERIFY(few.stripes.texel(9, 0)[3] == 1 && few.stripes.texel(9, 255)[3] < 0.05f);
        QCOMPARE(columnsOf(whole, 1).leaves.size(), mostBoxColumns);

        const BoxColumns part = columnsOf({4, 8, 16, 16}, 1);
        QCOMPARE(part.leaves, (std::vector<size_t>{258, 257, 256, 130, 129, 128}));
        QVERIFY(part.rects.back() == (Rect{4, 8, 4, 8}));
    }

    void aPreviewCostsWhatItsKeyframesDidBefore() {
        const lightmap::Footage grid = gridOfLeaves();
        const lightmap::Track preview{.shape = grid.track().shape, .leaves = {{{0, 0, 2 * side, side}, 0, {0}}}};
        QCOMPARE(leafValues(preview, scene::LeafMeasure::Cost, &grid.track()), std::vector{1.5f / 2 / side / side});
    }
};

LMC_TEST(VoxelDataTest)
#include "voxel_data_test.moc"
