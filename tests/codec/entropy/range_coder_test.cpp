#include "codec/core/random.h"
#include "codec/entropy/integer_model.h"
#include "tests/support/test.h"

using namespace lmc;

class RangeCoderTest : public QObject {
    Q_OBJECT

private slots:
    void anyNumbersComeBack() {
        for (uint64_t seed = 0; seed < 200; ++seed) {
            Random random(seed);
            std::vector<int> values(size_t(random.below(300)));
            for (int& value : values)
                value = random.below(1 << random.below(int(seed % 30) + 1)) * (random.below(2) ? 1 : -1);
            RangeEncoder encoder;
            IntegerModel writing, reading;
            for (const int value : values)
                writing.codeSigned(encoder, value);
            const Bytes bytes = encoder.finish();
            RangeDecoder decoder(bytes);
            for (const int value : values)
                QCOMPARE(reading.codeSigned(decoder, 0), value);
        }
    }

    void skewedBitsTakeAboutTheirEntropy() {
        Random random(1);
        RangeEncoder encoder;
        BitModel model;
        for (int i = 0; i < 100000; ++i)
            encoder.code(model, random.uniform() < 0.1f);
        QVERIFY(std::abs(8.0 * double(encoder.finish().size()) / 100000 - 0.469) < 0.012);
    }

    void aFewBytesCannotAskForEndlessWork() {
        const Bytes bytes(4);
        RangeDecoder decoder(bytes);
        BitModel model;
        LMC_FAILS_WITH("damaged", for (int i = 0; i < 100000; ++i) decoder.code(model));
    }
};

LMC_TEST(RangeCoderTest)
#include "range_coder_test.moc"
