#include "codec/bakes/sequence_reader.h"
#include "codec/core/random.h"
#include "codec/lightmap/keys/change_keys.h"
#include "codec/lightmap/play/track_keys.h"
#include "codec/lightmap/split/edge_split.h"
#include "codec/lightmap/store/png_filter.h"
#include "codec/runtime/lightmap/png_rows.h"
#include "tests/support/scenes.h"
#include "tests/support/test.h"

#include <set>

using namespace lmc;
using namespace lmc::lightmap;

static KdTree treeOfColumns(int width, const std::function<float(int)>& lightAt, double tauS) {
    Image frame(width, 10, PixelFormat::Rgba16F);
    for (int i = 0; i < 10 * width; ++i)
        frame.setTexel(i % width, i / width, {lightAt(i % width), 0, 0, 0});
    const Original original({Timeline::even(1), {{LMC_IRRADIANCE, {frame}}}}, Progress());
    return withEmptyCells(
        splitAlongEdges(original.surveys[0], meanLightOf(original.sequence.layers[0], Progress()), tauS),
        original.surveys[0]);
}

static std::vector<int> keysOfLevels(const std::vector<float>& levels, double tauT, bool loops,
                                     Heuristic heuristic = Heuristic::NextFrame) {
    Layer layer;
    for (const float level : levels)
        layer.frames.emplace_back(1, 1, PixelFormat::Rgba16F).setTexel(0, 0, {level, level, level, 1});
    const Timeline timeline = Timeline::even(int(levels.size()), loops);
    const Rect rect{0, 0, 1, 1};
    return chooseKeysByChange(layer, timeline, rect, measureChanges(layer, timeline, rect, heuristic, Progress()),
                              heuristic, tauT, Progress());
}

class ClassicTest : public QObject {
    Q_OBJECT

private slots:
    void cutsFollowTheThesisRules() {
        const auto stepAt = [](int edge) { return [edge](int x) { return x < edge ? 1.f : 0.f; }; };
        const KdTree tree = treeOfColumns(30, stepAt(12), 0.5);
        QCOMPARE(tree.size(), 3);
        QCOMPARE(tree[0].offset, 12);
        QCOMPARE(tree[2].type, rt::Node::Type::Empty);
        QCOMPARE(treeOfColumns(19, stepAt(9), 0.5).size(), 1);
        QCOMPARE(treeOfColumns(30, stepAt(4), 0.5).size(), 1);
        QCOMPARE(treeOfColumns(30, stepAt(25), 0.5)[0].offset, 25);
        QCOMPARE(treeOfColumns(
                     30, [](int x) { return x < 8 || (x >= 11 && x < 24) ? 1.f : 0.f; }, 0.5)[0]
                     .offset,
                 11);
    }

    void keysStepBackAndWrapPastMidnight() {
        QCOMPARE(keysOfLevels({0, 0, 0, 1, 1, 1}, 0.5, false), (std::vector{0, 2, 3, 5}));
        QCOMPARE(keysOfLevels({0, 1, 2, 3, 4, 5, 6}, 2.5, false), (std::vector{0, 2, 4, 6}));
        // Frame 0 would be a fifth key: the search for a start finds that it is not needed.
        QCOMPARE(keysOfLevels({0, 0, 0, 1, 1, 1, 0, 0}, 0.5, true), (std::vector{2, 3, 5, 6}));
        QCOMPARE(keysOfLevels({2, 2, 2, 2}, 0, true), std::vector{0});
    }

    void otherHeuristicsJudgeARampDifferently() {
        const std::vector<float> ramp{0, 1, 2, 3, 4, 5, 6};
        QCOMPARE(keysOfLevels(ramp, 3.5, false), (std::vector{0, 3, 6}));
        QCOMPARE(keysOfLevels(ramp, 3.5, false, Heuristic::FromKey), (std::vector{0, 2, 4, 6}));
        QCOMPARE(keysOfLevels({0, 1, 0, 1, 0, 1, 0}, 1.9, false, Heuristic::FromKeyPerFrame), (std::vector{0, 6}));
        QCOMPARE(keysOfLevels(ramp, 0.1, false, Heuristic::SecondOrder), (std::vector{0, 6}));
    }

    void everyFilterIsUsedAndUndone() {
        std::set<int> used;
        Random random(1);
        for (uint64_t seed = 0; seed < 60; ++seed) {
            const PixelFormat format =
                std::array{PixelFormat::Rgba16F, PixelFormat::Rgba8, PixelFormat::Rgb32F}[seed % 3];
            const Image image = seed % 2 ? test::randomImage(1 + random.below(40), 9, format, seed)
                                         : test::movingLight({.frames = 1}).layers[0].frames[0].converted(format);
            const Bytes filtered = filterRows(image, image.bounds());
            Image back(image.width(), image.height(), format);
            QVERIFY(rt::unfilterRows(filtered.data(), surfaceOf(back)));
            QVERIFY(back == image);
            for (size_t row = 0; row < filtered.size(); row += image.rowBytes() + 1)
                used.insert(filtered[row]);
        }
        QCOMPARE(used.size(), 5);
    }

    void aTauTOfZeroLosesNothing() {
        Random random(3);
        for (uint64_t seed = 0; seed < 24; ++seed) {
            Sequence sequence =
                test::movingLight({1 + random.below(60), 1 + random.below(40), 1 + random.below(14),
                                   seed % 2 ? PixelFormat::Rgb9E5 : PixelFormat::Rgba16F, std::array{0, 1, 3}[seed % 3],
                                   std::array{0, 4, 9, 0}[seed % 4], seed});
            sequence.timeline = Timeline::even(sequence.timeline.frames(), seed % 5 != 0);
            const Encoding encoding =
                test::encodeWith(sequence, {{"method", "classic"}, {"tau-t", "0"}, {"tau-s", "0.05"}});
            QCOMPARE(encoding.clip->probePositions, sequence.probePositions);
            for (size_t layer = 0; layer < sequence.layers.size(); ++layer)
                for (int frame = 0; frame < sequence.timeline.frames(); ++frame)
                    QVERIFY(test::frameOf(encoding, layer, frame) == sequence.layers[layer].frames[size_t(frame)]);
        }
    }

    void thePreviewIsTheFinalPicture() {
        const Encoder encoder = test::encoderOf(test::movingLight());
        const Settings settings{{"method", "classic"}, {"tau-t", "0.2"}};
        const Encoding encoding = encoder.encode(settings, Progress());
        QVERIFY(encoding.clip->tracks[0].keyCount() < 20 * encoding.clip->tracks[0].leaves.size());
        QCOMPARE(measure(*encoder.original(), *encoder.preview(settings, Progress()), Progress())[0].medianSnr(),
                 encoding.quality[0].medianSnr());
    }

    void tauSSpansOneLeafToManyOnRealBakes_data() {
        QTest::addColumn<QString>("folder");
        QTest::addColumn<QString>("system");
        QTest::newRow("hall") << "hall"
                              << "";
        QTest::newRow("unity") << "unity-day-night"
                               << "Lightmap-0";
        QTest::newRow("unity, dark") << "unity-three-bakes"
                                     << "Lightmap-4";
    }
    void tauSSpansOneLeafToManyOnRealBakes() {
        QFETCH(QString, folder);
        QFETCH(QString, system);
        LMC_NEEDS_SHARED(folder.toStdString());
        const Original original(
            bakes::readSequence(test::sharedData(folder.toStdString()), {{"system", system.toStdString()}}, Progress())
                .sequence,
            Progress());
        QCOMPARE(
            splitAlongEdges(original.surveys[0], meanLightOf(original.sequence.layers[0], Progress()), strongestEdge)
                .size(),
            1);
        QVERIFY(
            splitAlongEdges(original.surveys[0], meanLightOf(original.sequence.layers[0], Progress()), 0.001).size() >
            100);
    }
};

LMC_TEST(ClassicTest)
#include "classic_test.moc"
