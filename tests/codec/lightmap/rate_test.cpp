// Rate control against made-up pages whose noise follows their weights by a known law.
#include "codec/core/random.h"
#include "codec/lightmap/rate/frame_control.h"
#include "codec/lightmap/rate/patch_control.h"
#include "codec/lightmap/rate/size_search.h"
#include "tests/support/test.h"

#include <cmath>

using namespace lmc;
using namespace lmc::lightmap;
using namespace lmc::lightmap::rate;

namespace {

struct MadeUpLayer {
    /// By page and frame, the noise at a weight of 1. Each page's nominal noise is 1.
    std::vector<std::vector<double>> levels;
    double elasticity, jitter;
    Random random;

    MadeUpLayer(size_t pages, size_t frames, uint64_t seed, double power = 0.65, double scatter = 0.02)
        : levels(pages, std::vector<double>(frames)), elasticity(power), jitter(scatter), random(seed) {
        for (size_t frame = 0; frame < frames; ++frame) {
            // Frames differ tenfold, as on a day that flickers.
            const double own = std::pow(10, random.uniform() - 1);
            for (std::vector<double>& page : levels)
                page[frame] = own * (0.7 + 0.6 * random.uniform());
        }
    }

    FrameControl control(float leastShare = 0) const {
        const auto pages = double(levels.size());
        return {std::vector<FrameBudget>(levels[0].size(), {pages, 0, pages, 1}), 1, leastShare};
    }

    FrameNoise fit(size_t first, size_t end, const FrameControl& control) {
        FrameNoise total(levels[0].size());
        for (size_t page = first; page < end; ++page) {
            for (size_t frame = 0; frame < total.noise.size(); ++frame) {
                total.noise[frame] += levels[page][frame] * std::pow(control.weights()[frame], -elasticity) *
                                      (1 + jitter * (2 * random.uniform() - 1));
                total.nominal[frame] += 1;
            }
        }
        return total;
    }
};

} // namespace

class RateTest : public QObject {
    Q_OBJECT

private slots:
    void weightsConvergeWhateverTheLaw_data() {
        QTest::addColumn<double>("elasticity");
        for (const double elasticity : {0.4, 0.65, 0.9, 1.3})
            QTest::addRow("%g", elasticity) << elasticity;
    }
    void weightsConvergeWhateverTheLaw() {
        QFETCH(double, elasticity);
        MadeUpLayer layer(4, 2000, 1, elasticity);
        FrameControl control = layer.control();
        FrameNoise noise = layer.fit(0, 4, control);
        QVERIFY(!control.isNear(noise, 0));
        int rounds = 1;
        for (; !control.isNear(noise, 0) && rounds < 20; ++rounds) {
            control.steerByRest(noise, 4);
            noise = layer.fit(0, 4, control);
        }
        QVERIFY2(rounds <= 7, std::to_string(rounds).c_str());
        // Frames that cost little may still be off by then, and follow.
        for (; rounds < 9; ++rounds) {
            control.steerByRest(noise, 4);
            noise = layer.fit(0, 4, control);
        }
        QVERIFY(std::ranges::min(noise.noise) > 0.8 * 4 && std::ranges::max(noise.noise) < 1.2 * 4);
    }

    void batchesUseUpTheRoomThatIsLeft() {
        for (uint64_t seed = 0; seed < 10; ++seed) {
            MadeUpLayer layer(252, 24, seed);
            for (std::vector<double>& page : layer.levels)
                for (double& level : page)
                    level = 0.4 + level / 2;
            FrameControl control = layer.control();
            for (int round = 0; round < 4; ++round)
                control.steerBySample(layer.fit(0, 12, control), 12);
            control.beginBatches(layer.fit(0, 12, control), 0);
            for (size_t first = 12; first < 252; first += 20)
                control.steerByBatch(layer.fit(first, first + 20, control), 20);
            for (const Trace::Frame& frame : control.trace(layer.fit(0, 12, control)).frames)
                QVERIFY2(frame.errorRatio > 0.97 && frame.errorRatio < 1.005, std::to_string(frame.errorRatio).c_str());
        }
    }

    void theNoisiestPagesAreOpenedAgain() {
        MadeUpLayer layer(10, 2, 3, 0.65, 0);
        for (std::vector<double>& page : layer.levels)
            page = {0.1, 0.1};
        // The sun sets on one page, which the sample did not have.
        layer.levels[7][1] = 30;
        FrameControl control = layer.control();
        FrameNoise rest = layer.fit(0, 2, control);
        std::vector<FrameNoise> closed;
        for (size_t page = 2; page < 10; ++page)
            closed.push_back(layer.fit(page, page + 1, control));
        for (const FrameNoise& page : closed)
            control.steerByBatch(page, 1);
        QVERIFY(!control.isNear(rest, 0));
        const std::vector<size_t> places = control.reopen(closed, rest);
        QCOMPARE(places.at(0), 5);
        QVERIFY(rest.noise[1] >= closed[5].noise[1]);
    }

    void touchUpsTakeTheExcessFromTheNoisiestPage() {
        FrameControl control({{10, 0, 2, 1}, {10, 0, 2, 1}}, 1, 0);
        std::vector<FrameNoise> pages(2, FrameNoise(2));
        pages[0].noise = {3, 3};
        pages[1].noise = {6, 7.2};
        const auto amounts = control.shareExcess(pages);
        QCOMPARE(amounts.at(0), (std::vector<double>{0, 0}));
        QVERIFY(amounts[1][0] == 0 && amounts[1][1] >= 0.2 && amounts[1][1] < 0.201);
        pages[1].noise[1] -= amounts[1][1];
        QVERIFY(control.shareExcess(pages).empty());
    }

    void anSnrCountsTheDecodedEnergy() {
        FrameControl control({{10, 100, 1, 1}}, 1, 0);
        std::vector<FrameNoise> pages(1, FrameNoise(1));
        pages[0].noise = {9};
        pages[0].signal = {80};
        QVERIFY(std::abs(control.shareExcess(pages).at(0).at(0) - 1) < 0.001);
    }

    void noWeightFallsUnderTheLeast() {
        MadeUpLayer layer(4, 5, 2);
        FrameControl control = layer.control(8);
        control.steerByRest(layer.fit(0, 4, control), 4);
        QCOMPARE(std::ranges::max(control.weights()), 8.f);
        QCOMPARE(std::ranges::min(control.weights()), 8.f);
        QVERIFY(control.isNear(layer.fit(0, 4, control), 0));
    }

    void theTraceHasEveryRoundAndFrame() {
        MadeUpLayer layer(4, 3, 2);
        FrameControl control = layer.control();
        control.steerBySample(layer.fit(0, 2, control), 2);
        control.steerByRest(layer.fit(0, 4, control), 4);
        const std::string text = control.trace(layer.fit(0, 4, control)).text();
        QCOMPARE(std::ranges::count(text, '\n'), 1 + 2 + 1 + 3);
        QVERIFY(text.find("sample") < text.find("rest") && text.find("rest") != std::string::npos);
    }

    void aPatchPaysOnlyInTheFramesThatAreHard() {
        Matrix allowed(2, 8), errorRatios(2, 8);
        for (size_t patch = 0; patch < 2; ++patch)
            std::ranges::fill(allowed.row(patch), 256.f);
        PatchControl control(allowed, {256, 256}, 0.02f);
        const float first = control.weights()[0][0];
        for (int round = 0; round < 6; ++round) {
            for (size_t patch = 0; patch < 2; ++patch)
                for (size_t frame = 0; frame < 8; ++frame)
                    errorRatios[patch][frame] =
                        (patch == 0 && frame == 3 ? 3.f : 0.05f) *
                        std::pow(control.weights()[patch][frame] / first, -0.65f * float(frame == 3));
            control.steer(errorRatios);
        }
        QVERIFY(errorRatios[0][3] > 0.7f && errorRatios[0][3] < 1.2f);
        QVERIFY(control.weights()[0][3] > 10 * control.weights()[0][2]);
        QVERIFY(control.weights()[1][2] < first / 10);
    }

    void aSizeIsFoundInFewTries() {
        int allTries = 0;
        for (uint64_t seed = 0; seed < 200; ++seed) {
            Random random(seed);
            const double slope = 0.05 + 0.1 * random.uniform(), bias = 0.85 + 0.3 * random.uniform(),
                         size = 1e6 * std::exp(slope * (30 * random.uniform() - 15));
            const auto bytesAt = [&](double level) {
                return (2e4 + 1e6 * std::exp(slope * (level - 26))) * (0.997 + 0.006 * random.uniform());
            };
            SizeSearch search(size, 3, 66, 26);
            while (search.followEstimate(bias * bytesAt(search.level()))) {
            }
            double bytes = 0;
            int tries = 1;
            while (search.followFile(bytes = bytesAt(search.level())))
                ++tries;
            QVERIFY2(tries <= 4 && bytes <= size && bytes > 0.97 * size, std::to_string(seed).c_str());
            allTries += tries;
        }
        QVERIFY2(allTries < 2.5 * 200, std::to_string(allTries).c_str());
    }

    void aSizeOutOfReachEndsAtTheLastLevel() {
        for (const double size : {10.0, 1e12}) {
            SizeSearch search(size, 3, 66, 26);
            double tried = 0;
            while (search.followFile(1000 * std::exp(0.1 * (tried = search.level())))) {
            }
            QCOMPARE(tried, size > 10 ? 66 : 3);
        }
    }
};

LMC_TEST(RateTest)
#include "rate_test.moc"
