#include "codec/compute/parallel.h"
#include "codec/core/random.h"
#include "codec/lightfield/field_codec.h"
#include "tests/support/materials.h"
#include "tests/support/test.h"

using namespace lmc;
using namespace lmc::lightfield;

class FieldTest : public QObject {
    Q_OBJECT

private slots:
    void anyShapeMeetsItsTarget() {
        Random random(3);
        for (int round = 0; round < 12; ++round) {
            const LightField field =
                test::glossyField({1 + random.below(9), 1 + random.below(9), 1 + random.below(9), 1 + random.below(9)});
            const FieldEncoding encoding = encodeField(
                field, FieldOptions::from({{"method", round % 2 ? "cpca" : "ceob"}, {"snr", "38"}}), Progress());
            QCOMPARE(encoding.shortfall, "");
            const LightField decoded = CompressedField(encoding.file).decoded(Progress());
            const float signal = dot(field.rgb.data(), field.rgb.data(), field.rgb.size());
            QVERIFY(10 * std::log10(signal / squaredDistance(field.rgb.data(), decoded.rgb.data(), field.rgb.size())) >
                    37.8f);
        }
    }

    void aLimitOnCoefficientsHoldsAndAMissedTargetIsTold() {
        for (const char* method : {"cpca", "ceob"}) {
            const FieldEncoding encoding = encodeField(
                test::glossyField(),
                FieldOptions::from({{"method", method}, {"snr", "60"}, {"clusters", "1"}, {"coefficients", "2"}}),
                Progress());
            QVERIFY(CompressedField(encoding.file).model->meanCoefficients < 2.001);
            QVERIFY(encoding.shortfall.ends_with("not 60 dB"));
        }
    }

    void singleValuesAgreeWithWholeHemispheres() {
        for (const char* method : {"cpca", "ceob"}) {
            const auto model =
                CompressedField(
                    encodeField(test::glossyField(), FieldOptions::from({{"method", method}}), Progress()).file)
                    .model;
            std::vector<float> whole(model->shape.samples());
            model->decode(17, 1, whole.data());
            for (size_t sample = 0; sample < whole.size(); ++sample)
                QVERIFY(std::abs(model->value(17, 1, sample) - whole[sample]) < 1e-5f);
        }
    }

    void aBlackFieldStaysBlack() {
        const LightField black{{3, 2, 4, 4}, std::vector<float>(288)};
        for (const char* method : {"cpca", "ceob"})
            QCOMPARE(CompressedField(encodeField(black, FieldOptions::from({{"method", method}}), Progress()).file)
                         .decoded(Progress())
                         .rgb,
                     black.rgb);
    }

    void threadsDoNotChangeTheBytes() {
        for (const char* method : {"cpca", "ceob"}) {
            const auto bytesWith = [&](int threads) {
                setThreadCount(threads);
                return encodeField(test::glossyField({20, 20, 8, 4}), FieldOptions::from({{"method", method}}),
                                   Progress())
                    .file.bytes();
            };
            QVERIFY(bytesWith(1) == bytesWith(5));
        }
    }

    void releasedFilesOpen() {
        for (const char* name : {"v1-cpca.lmc", "v1-ceob.lmc"}) {
            const CompressedField field(Container::load(test::sourcePath("tests/codec/lightfield/fixtures") / name));
            QVERIFY(measureField(test::glossyField(), field, Progress()).total.snr() > 35);
            LMC_FAILS_WITH("differ in size", measureField(test::glossyField({2, 2, 2, 2}), field, Progress()));
        }
    }
};

LMC_TEST(FieldTest)
#include "field_test.moc"
