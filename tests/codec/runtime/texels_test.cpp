#include "codec/core/random.h"
#include "codec/lightmap/play/track_keys.h"
#include "codec/runtime/simd/halves.h"
#include "codec/runtime/texture/texels.h"
#include "tests/support/scenes.h"
#include "tests/support/test.h"

using namespace lmc;
using lightmap::surfaceOf;

/// Over the whole range of halves and past it, with both signs.
static Image wideFloats(int width, int height) {
    Random random(1);
    Image image(width, height, PixelFormat::Rgba32F);
    for (float& value : image.floats())
        value = std::ldexp(random.uniform() - 0.1f, random.below(46) - 28);
    return image;
}

class TexelsTest : public QObject {
    Q_OBJECT

private slots:
    /// Processors with F16C never take this path otherwise.
    void halvesWithoutHardwareAreTheSame() {
        using namespace simd;
        for (int half = 0; half < 0x10000; ++half) {
            const float value = halfToFloat(uint16_t(half)), middle = (value + halfToFloat(uint16_t(half + 1))) / 2;
            QCOMPARE(bitsOf(fromHalves(Ints<baseWidth>(half)))[half % lanes], std::bit_cast<int32_t>(value));
            for (const float close : {value, middle, std::nextafter(middle, 0.f), 2 * value})
                QCOMPARE(toHalves(Floats<baseWidth>(close))[half % lanes], floatToHalf(close));
        }
    }

    void vectorsPackAsSingleTexelsDo() {
        using enum rt::Format;
        for (const PixelFormat format : {Rgba16F, Rgb9E5, Rgba8, Rgb32F}) {
            for (const int width : {1, 7, 8, 9, 2000}) {
                Image floats = wideFloats(width, 5), packed(width, 5, format), back = floats;
                floats.setTexel(0, 0, {0.9999f, 0, 0, 1});
                rt::convertSurface(surfaceOf(floats), surfaceOf(packed));
                QVERIFY(packed == floats.converted(format));
                rt::convertSurface(surfaceOf(packed), surfaceOf(back));
                QVERIFY(back == packed.converted(Rgba32F));
            }
        }
    }

    void smallFloatsAreTheNearest() {
        const Image floats = wideFloats(3000, 1);
        std::vector<uint32_t> packed(3000);
        rt::convertTexels(rt::Format::Rgba32F, floats.at(0, 0), 3000, rt::Format::R11G11B10F,
                          reinterpret_cast<uint8_t*>(packed.data()));
        for (int i = 0; i < 3 * 3000; ++i) {
            // They are halves without a sign and their last bits.
            const int dropped = i % 3 == 2 ? 5 : 4, code = int(packed[size_t(i / 3)] >> 11 * (i % 3) & 2047),
                      last = 0x7bff >> dropped;
            const auto errorOf = [&](int other) {
                return std::abs(double(halfToFloat(uint16_t(std::clamp(other, 0, last) << dropped))) -
                                floats.texel(i / 3, 0)[size_t(i % 3)]);
            };
            QVERIFY(code <= last && errorOf(code) <= errorOf(code - 1) && errorOf(code) <= errorOf(code + 1));
        }
    }

    void mixingFollowsTheFormatsRule() {
        using enum rt::Format;
        for (const PixelFormat format : {Rgba16F, Rgb9E5, Rgb32F}) {
            for (const int width : {1, 2, 3, 13, 64}) {
                const Image a = test::randomImage(width, 1, format, 1), b = test::randomImage(width, 1, format, 2);
                Image mixed = a, expected = a;
                rt::mixTexels(rt::Format(format), a.at(0, 0), b.at(0, 0), 0.375f, size_t(width), mixed.at(0, 0));
                for (int x = 0; x < width; ++x) {
                    Rgba value = a.texel(x, 0);
                    for (size_t c = 0; c < 4; ++c)
                        value[c] = value[c] * 0.625f + b.texel(x, 0)[c] * 0.375f;
                    expected.setTexel(x, 0, value);
                }
                QVERIFY(mixed == expected);
            }
        }
    }
};

LMC_TEST(TexelsTest)
#include "texels_test.moc"
