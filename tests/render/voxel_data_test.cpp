#include "render/volume/voxel_data.h"
#include "tests/support/test.h"

using namespace lmc;
using namespace lmc::render;

class VoxelDataTest : public QObject {
    Q_OBJECT

private slots:
    void manyLeavesAreThinnedToTheCostliestAndARegionShowsThemAll() {
        constexpr int across = 128, side = 8;
        constexpr size_t costly = 37 * across + 91;
        lightmap::Clip clip{lightmap::Timeline::even(4),
                            {{.shape = {.width = across * side, .height = across * side}}}};
        for (int leaf = 0; leaf < across * across; ++leaf)
            clip.tracks[0].leaves.push_back({{leaf % across * side, leaf / across * side, side, side}, 0, {0, 2}, 10});
        clip.tracks[0].leaves[costly].bytes = 640;
        const auto columnsOf = [&](const Rect& region) {
            return makeBoxColumns(clip, 0, region, nullptr, BoxColumns::Colouring::Bytes, Progress());
        };

        const BoxColumns whole = columnsOf(clip.tracks[0].shape.bounds());
        QCOMPARE(whole.leafCount, size_t(across * across));
        QCOMPARE(whole.rects.size(), mostBoxColumns);
        QCOMPARE(whole.cellSide, 2 * side);
        QCOMPARE(std::ranges::count(whole.leaves, costly), 1);
        QCOMPARE(whole.largest, 10.0);

        const BoxColumns part = columnsOf({4, 8, 16, 16});
        QCOMPARE(part.cellSide, 0);
        QCOMPARE(part.leaves, (std::vector<size_t>{128, 129, 130, 256, 257, 258}));
        QVERIFY(part.rects[0] == (Rect{4, 8, 4, 8}));
    }
};

LMC_TEST(VoxelDataTest)
#include "voxel_data_test.moc"
