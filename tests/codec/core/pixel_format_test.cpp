#include "codec/core/matrix.h"
#include "codec/core/pixel_format.h"
#include "codec/core/random.h"
#include "codec/runtime/texture/texels.h"
#include "tests/support/test.h"

#include <QFloat16>

#include <numeric>

using namespace lmc;

class PixelFormatTest : public QObject {
    Q_OBJECT

private slots:
    void everyFiniteHalfComesBack() {
        std::vector<uint16_t> halves(0x7c00), back(halves.size());
        std::iota(halves.begin(), halves.end(), uint16_t(0));
        std::vector<float> floats(halves.size());
        rt::halvesToFloats(halves.data(), halves.size(), floats.data());
        rt::floatsToHalves(floats.data(), floats.size(), back.data());
        QVERIFY(back == halves);
        for (const uint16_t half : halves) {
            QCOMPARE(halfToFloat(half), float(std::bit_cast<qfloat16>(half)));
            QCOMPARE(floatToHalf(floats[half]), half);
        }
    }

    void halvesRoundToNearestEven() {
        for (uint16_t half = 0; half < 0x7bff; ++half) {
            const float middle = (halfToFloat(half) + halfToFloat(uint16_t(half + 1))) / 2;
            QCOMPARE(int(floatToHalf(middle)), half + (half & 1));
            QCOMPARE(int(floatToHalf(std::nextafter(middle, 1e9f))), half + 1);
        }
        QCOMPARE(floatToHalf(1e6f), 0x7c00);
    }

    void sharedExponentFollowsItsSpecification() {
        const auto packed = [](float r, float g, float b) { return packRgb9E5(std::array{r, g, b}.data()); };
        QCOMPARE(packed(1, 0.5f, 0), 16u << 27 | 128u << 9 | 256u);
        QCOMPARE(packed(1e9f, NAN, -1), 31u << 27 | 511u);
        // The mantissa would round to 512, so the exponent rises.
        QCOMPARE(packed(0.9999f, 0, 0), 16u << 27 | 256u);
        QCOMPARE(packed(0, 0, 0), 0u);
        Random random(1);
        for (int i = 0; i < 10000; ++i) {
            float rgb[3], again[3];
            unpackRgb9E5(uint32_t(random.next()), rgb);
            unpackRgb9E5(packRgb9E5(rgb), again);
            QVERIFY(std::equal(rgb, rgb + 3, again));
        }
    }

    void productsHoldForAnyShape() {
        Random random(2);
        for (int round = 0; round < 40; ++round) {
            Matrix a(size_t(1 + random.below(64)), size_t(1 + random.below(64)));
            for (size_t row = 0; row < a.rows(); ++row)
                for (float& value : a.row(row))
                    value = random.uniform() - 0.5f;
            const Matrix gram = transposeProduct(a, a), other = product(a.transposed(), a);
            double expected = 0;
            for (size_t row = 0; row < a.rows(); ++row)
                expected += a[row][0] * a[row][a.columns() - 1];
            QVERIFY(std::abs(gram[0][a.columns() - 1] - expected) < 1e-4);
            QCOMPARE(squaredDistance(gram[0], other[0], gram.rows() * gram.stride()), 0.f);
        }
    }
};

LMC_TEST(PixelFormatTest)
#include "pixel_format_test.moc"
