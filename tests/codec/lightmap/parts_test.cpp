// States and lamps through the encoder.
#include "codec/lightmap/data/frame_clip.h"
#include "codec/lightmap/parts/bakes.h"
#include "codec/lightmap/parts/lamp_mix.h"
#include "codec/lightmap/play/footage.h"
#include "codec/lightmap/store/clip_file.h"
#include "tests/support/lights.h"
#include "tests/support/test.h"

using namespace lmc;
using namespace lmc::lightmap;

static Image plus(const Image& light, const Image& more) {
    Image sum = light.converted(PixelFormat::Rgba32F);
    const Image added = more.converted(PixelFormat::Rgba32F);
    for (size_t i = 0; i < sum.floats().size(); ++i)
        sum.floats()[i] += i % 4 < 3 ? added.floats()[i] : 0;
    return sum.converted(light.format());
}

static std::shared_ptr<const Clip> lit(const std::shared_ptr<const Clip>& clip, std::vector<Point3> colours) {
    return withLamps(clip, std::make_shared<const LampMix>(clip, std::move(colours)));
}

static Tuned balancedWithParts(const Sequence& sequence) {
    return tune(test::encoderOf(sequence), {}, Progress());
}

class PartsTest : public QObject {
    Q_OBJECT

private slots:
    void theReleasedFileGivesItsStatesAndLamps() {
        const Original original(test::wholeLight(), Progress());
        const auto clip = openClip(Container::load(test::sourcePath("tests/codec/lightmap/fixtures/v2-parts.lmc")));
        const std::vector<PartQuality> parts = measureParts(original, clip, Progress());
        QCOMPARE(parts.size(), 5);
        for (const PartQuality& part : parts)
            QVERIFY2(part.minSnr >= 40 && part.maxErrorPercent <= 20, part.name.c_str());
    }

    void thePromisesHoldOnEverySum_data() {
        QTest::addColumn<float>("dayLight");
        QTest::addColumn<int>("directions");
        QTest::newRow("a day") << 1.f << 0;
        QTest::newRow("a day with directions") << 1.f << 1;
        QTest::newRow("a very dim day") << 0.01f << 0;
        QTest::newRow("lamps alone") << 0.f << 0;
    }
    /// The sums are made here, so that the encoder's own way of measuring them is not trusted.
    void thePromisesHoldOnEverySum() {
        QFETCH(float, dayLight);
        QFETCH(int, directions);
        Sequence day = test::wholeLight({.width = 76, .height = 44, .frames = 4, .directions = directions});
        for (Image& frame : day.layers[0].frames) {
            for (int i = 0; i < frame.width() * frame.height(); ++i) {
                const Rgba c = frame.texel(i % frame.width(), i / frame.width());
                frame.setTexel(i % frame.width(), i / frame.width(),
                               {c[0] * dayLight, c[1] * dayLight, c[2] * dayLight, c[3]});
            }
        }
        const Encoding encoding = balancedWithParts(day).encoding;
        QCOMPARE(encoding.file.settings().text("method"), "compact");
        for (const PartQuality& part : encoding.parts)
            QVERIFY2(part.minLocalSnr >= 26 && part.minSnr >= 40 && part.maxErrorPercent <= 20,
                     qPrintable(QString("%1 %2 %3 %4")
                                    .arg(part.name.c_str())
                                    .arg(part.minLocalSnr)
                                    .arg(part.minSnr)
                                    .arg(part.maxErrorPercent)));
        for (const std::vector<size_t>& lamps : {std::vector<size_t>{0}, {1}, {0, 1}}) {
            Sequence before{day.timeline, {day.layers[0]}}, after = before;
            for (size_t frame = 0; frame < 4; ++frame) {
                Image &original = before.layers[0].frames[frame], &decoded = after.layers[0].frames[frame];
                decoded = test::frameOf(encoding, 0, int(frame));
                for (const size_t lamp : lamps) {
                    original = plus(original, day.parts.lamps[lamp]->layers[0].frames[0]);
                    decoded = plus(decoded, Footage{encoding.clip->parts.lamps[lamp]}.frameAt(0));
                }
            }
            const LayerQuality sum =
                measure(Original(before, Progress()), *clipOf(std::make_shared<const Sequence>(after)), Progress())[0];
            QVERIFY(sum.minLocalSnr() >= 26 && sum.minSnr() >= 40 && sum.maxErrorPercent() <= 20);
        }
    }

    void aTraceOfLightIsLeftOutUnlessItCanBeSeen() {
        Sequence day = test::wholeLight();
        const auto farCorner = [&] {
            return Footage{balancedWithParts(day).encoding.clip->parts.lamps[1]}.frameAt(0).texel(2, 2)[2];
        };
        QCOMPARE(farCorner(), 0.f);
        auto lamp = std::make_shared<Sequence>(*day.parts.lamps[1]);
        for (int i = 0; i < 64; ++i)
            lamp->layers[0].frames[0].setTexel(i % 8, i / 8, {0.002f, 0.002f, 0.002f, 1});
        day.parts.lamps[1] = lamp;
        QVERIFY(std::abs(farCorner() - 0.002f) < 0.0005f);
    }

    void aFaultInAPartIsFound() {
        const Original original(test::wholeLight(), Progress());
        Sequence wrong = original.sequence;
        wrong.parts.lamps[1] =
            std::make_shared<const Sequence>(test::lampOf(wrong, "Door", {0.9f, 0.8f}, 0.2f, {0.2f, 0.4f, 2}));
        const auto parts = measureParts(original, clipOf(std::make_shared<const Sequence>(wrong)), Progress());
        QVERIFY(std::isinf(parts[0].minLocalSnr) && std::isinf(parts[2].minLocalSnr));
        QVERIFY(parts[3].minLocalSnr < 20 && parts[4].minLocalSnr < 20);
        wrong.parts.lamps.pop_back();
        LMC_FAILS_WITH("Door", measureParts(original, clipOf(std::make_shared<const Sequence>(wrong)), Progress()));
    }

    void addedDirectionsShadeAsTheTwoLightsDo() {
        const auto flat = [](const Rgba& light, const Rgba& direction) {
            Sequence sequence{Timeline::offClock({"Lamp"}),
                              {{LMC_IRRADIANCE, {Image(1, 1, PixelFormat::Rgba16F)}},
                               {LMC_DIRECTION, {Image(1, 1, PixelFormat::Rgba8)}}}};
            sequence.layers[0].frames[0].setTexel(0, 0, light);
            sequence.layers[1].frames[0].setTexel(0, 0, direction);
            return sequence;
        };
        Sequence day = flat({1, 1, 1, 1}, {0.5f, 1, 0.5f, 1});
        day.parts.lamps = {std::make_shared<const Sequence>(flat({4, 4, 4, 1}, {0.9f, 0.6f, 0.3f, 0.6f}))};
        const auto clip = clipOf(std::make_shared<const Sequence>(day));
        for (size_t axis = 0; axis < 3; ++axis) {
            const auto shaded = [&](const std::shared_ptr<const Clip>& light) {
                const Rgba direction = Footage{light, 1}.frameAt(0).texel(0, 0);
                return Footage{light, 0}.frameAt(0).texel(0, 0)[0] * direction[axis] / direction[3];
            };
            const float apart = shaded(clip) + 0.5f * shaded(clip->parts.lamps[0]);
            QVERIFY(std::abs(shaded(lit(clip, {{0.5f, 0.5f, 0.5f}})) / apart - 1) < 0.01f);
        }
    }

    void probesFollowTheFadeAndTheLamps() {
        const auto day = std::make_shared<const Sequence>(test::wholeLight());
        const auto fade = fadeBetween(clipOf(day), 3, 7);
        const auto first = [](const Sequence& part, size_t frame) { return part.layers[1].frames[frame].floats()[1]; };
        const float expected =
            0.75f * first(*day, 3) + 0.25f * first(*day->parts.states, 1) + 2 * first(*day->parts.lamps[1], 0);
        QVERIFY(std::abs(Footage{lit(fade, {{}, {1, 2, 3}}), 1}.frameAt(6).floats()[1] - expected) < 1e-5f);
    }

    void manyProbesStandInASectionOfTheirOwn() {
        constexpr int count = 33000;
        Sequence day = test::movingLight({.frames = 1});
        Image probes(4, count, PixelFormat::Rgb32F);
        probes.floats().back() = 3;
        day.layers.push_back({LMC_PROBES, {probes}});
        day.probePositions.assign(count, {1, 2, 3});
        for (const char* method : {"compact", "classic"}) {
            const Encoding encoding = test::encodeWith(day, {{"method", method}});
            QVERIFY(encoding.file.section("PROB").optional);
            QCOMPARE(encoding.clip->probePositions, day.probePositions);
            QVERIFY(std::abs(test::frameOf(encoding, 1, 0).floats().back() - 3) < 0.15f);
        }
    }

    void aPartThatDoesNotFitIsNamed() {
        Sequence day = test::wholeLight();
        day.parts.lamps[0] =
            std::make_shared<const Sequence>(test::lampOf(test::movingLight(), "Desk", {}, 1, {1, 1, 1}));
        LMC_FAILS_WITH("Desk has the size 48×40, but the other bakes have 76×44", Original(day, Progress()));
    }
};

LMC_TEST(PartsTest)
#include "parts_test.moc"
