// The blocks here are decoded by the graphics driver, which shares no code with their encoders.
#include "codec/core/random.h"
#include "codec/lightmap/data/frame_clip.h"
#include "codec/lightmap/play/game_formats.h"
#include "codec/lightmap/play/track_keys.h"
#include "codec/runtime/texture/texels.h"
#include "render/gl/clip_texture.h"
#include "tests/render/offscreen.h"
#include "tests/support/scenes.h"
#include "tests/support/test.h"

#include <set>

using namespace lmc;

namespace {

/// Draws until the stream asks for no more.
Image streamed(render::ClipTexture& texture, const lightmap::Footage& footage, double hours,
               const lightmap::GameFormat& format) {
    for (bool again = true; std::exchange(again, false); QTest::qSleep(1))
        texture.show(footage, hours, {&format, [&] { again = true; }});
    return texture.light().read();
}

Image asBlocks(const Image& image) {
    render::ClipTexture texture;
    return streamed(texture, {lightmap::stillClip(image)}, 0, lightmap::blockFormat);
}

float relativeError(const Rgba& exact, const Rgba& other) {
    return std::hypot(exact[0] - other[0], exact[1] - other[1], exact[2] - other[2]) /
           std::max(std::hypot(exact[0], exact[1], exact[2]), 1e-4f);
}

/// In each block a straight edge parts two gradients. Their brightness, contrast and hue differ by every amount.
Image edgesAndGradients(int width, int height) {
    Image image(width, height, PixelFormat::Rgba16F);
    for (int i = 0; i < width * height; ++i) {
        const int x = i % width, y = i / width;
        Random block(uint64_t(y / 4 * 1000 + x / 4));
        const auto signedUniform = [&] { return 2 * block.uniform() - 1; };
        const float level = 6 * signedUniform(), contrast = std::ldexp(1.f, 3 - block.below(9));
        const bool beyond = (block.below(2) ? x % 4 : y % 4) < 2 * block.below(2);
        const float along = float(block.below(2) ? x % 4 : y % 4) / 3, shade = block.below(4) ? 0 : contrast;
        Rgba value{0, 0, 0, 1};
        for (size_t c = 0; c < 3; ++c) {
            const float step = contrast * signedUniform(), slopes[] = {signedUniform(), signedUniform()};
            value[c] =
                std::exp2(level + (beyond ? step / 4 - shade : 0) + std::min(contrast, 0.3f) * slopes[beyond] * along);
        }
        image.setTexel(x, y, value);
    }
    return image;
}

} // namespace

class StreamTextureTest : public QObject {
    Q_OBJECT

private slots:
    void everyModeOfBc6hComesBackClose() {
        const test::Offscreen context;
        Image image = edgesAndGradients(254, 199);
        Bytes blocks(rt::imageBytes(rt::Format::Bc6H, 254, 199));
        rt::convertSurface(lightmap::surfaceOf(image), rt::Surface::tight(blocks.data(), 254, 199, rt::Format::Bc6H));
        const Image back = asBlocks(image);
        std::map<int, std::vector<float>> errorsOfMode;
        for (int i = 0; i < 254 * 199; ++i) {
            const int x = i % 254, y = i / 254, first = blocks[size_t(y / 4 * 64 + x / 4) * 16];
            errorsOfMode[first & (first & 2 ? 31 : 3)].push_back(relativeError(image.texel(x, y), back.texel(x, y)));
        }
        QCOMPARE(errorsOfMode.size(), 14);
        for (const auto& [mode, errors] : errorsOfMode) {
            // Modes 1 and 30 have ends of 7 and 6 bits, and mode 3 is what is left for the hardest blocks.
            const float worst = std::ranges::max(errors), most = mode == 1 || mode == 3 || mode == 30 ? 0.2f : 0.1f;
            QVERIFY2(worst < most, qPrintable(QString("mode %1 is %2 off").arg(mode).arg(worst)));
        }
    }

    void gapsCostTheLightNothingButTheRingAroundAChartKeepsItsBlack() {
        const test::Offscreen context;
        Image image(16, 12, PixelFormat::Rgba16F);
        // A lit chart with its ring in column 5, and a dark one from column 12 whose ring shares a block with padding.
        for (int y = 0; y < 12; ++y) {
            const float light = 1 + 0.1f * float(y);
            for (const int x : {4, 5, 8})
                image.setTexel(x, y, {light, light, light, float(x == 4)});
            image.setTexel(12, y, {0, 0, 0, 1});
        }
        const Image back = asBlocks(image);
        for (int y = 4; y < 8; ++y) {
            QVERIFY(relativeError(image.texel(5, y), back.texel(5, y)) < 0.01f);
            QVERIFY(back.texel(6, y)[0] > 1);
            QCOMPARE(back.texel(11, y)[0], 0.f);
        }
    }

    void flatLightIsExactOverTheWholeRange() {
        const test::Offscreen context;
        Image image(4 * 42, 4, PixelFormat::Rgba16F);
        for (int i = 0; i < image.width() * 4; ++i) {
            const int block = i / 16;
            const float level = block == 0 ? 0 : std::min(std::ldexp(1.37f, block - 25), maxHalf);
            image.setTexel(i / 4, i % 4, {level, level / 3, block % 2 ? 0 : level, 1});
        }
        QVERIFY(asBlocks(image) == image.converted(PixelFormat::Rgba32F));
    }

    void bc7KeepsDirectionsAndMasks() {
        const test::Offscreen context;
        const Image directions = test::movingLight({64, 40, 1, PixelFormat::Rgba16F, 3}).layers[2].frames[0];
        Image masks(62, 41, PixelFormat::Rgba8);
        for (int i = 0; i < 62 * 41; ++i) {
            Rgba value;
            value.fill(i % 62 % 5 < 2 ? 0.f : 1.f);
            value[size_t(i % 62 / 16)] = i / 62 % 3 ? 0.f : 1.f;
            masks.setTexel(i % 62, i / 62, value);
        }
        for (const auto& [image, most] : {std::pair{directions, 2.5f}, {masks, 0.01f}}) {
            lightmap::Sequence sequence{lightmap::Timeline::even(1), {{LMC_DIRECTION}}};
            sequence.layers[0].frames.push_back(image);
            render::ClipTexture texture;
            const Image exact = image.converted(PixelFormat::Rgba32F);
            const Image back = streamed(texture, {lightmap::clipOf(std::make_shared<lightmap::Sequence>(sequence))}, 0,
                                        lightmap::blockFormat);
            double squares = 0;
            for (size_t i = 0; i < exact.floats().size(); ++i)
                squares += std::pow(255 * (exact.floats()[i] - back.floats()[i]), 2);
            const double rms = std::sqrt(squares / double(exact.floats().size()));
            QVERIFY2(rms < most, qPrintable(QString::number(rms)));
        }
    }

    void theStreamDrawsTheDayInEveryFormat() {
        const test::Offscreen context;
        const lightmap::Footage footage{test::encodeWith(test::movingLight({100, 70, 12}), {}).clip};
        render::ClipTexture texture;
        std::set<float> meanErrors;
        for (const lightmap::GameFormat& format : lightmap::gameFormats) {
            for (const double hours : {12.0, 17.3, 23.1}) {
                const Image gpu = streamed(texture, footage, hours, format), exact = footage.frameAt(hours);
                float mean = 0;
                for (int i = 0; i < 100 * 70; ++i) {
                    QVERIFY(relativeError(gpu.texel(i % 100, i / 100), texture.texel(i % 100, i / 100)) < 2e-3f);
                    // Gaps have an alpha of 0.
                    mean += exact.texel(i % 100, i / 100)[3] *
                            relativeError(exact.texel(i % 100, i / 100), gpu.texel(i % 100, i / 100)) / (100 * 70);
                }
                QVERIFY2(mean < (rt::hasBlocks(format.light) ? 0.015f : 0.006f),
                         qPrintable(QString("%1: %2").arg(format.label).arg(mean)));
                meanErrors.insert(mean);
            }
        }
        QCOMPARE(meanErrors.size(), 15);
        texture.show(footage, 23.1);
        QVERIFY(relativeError(footage.frameAt(23.1).texel(20, 20), texture.light().read().texel(20, 20)) < 1e-3f);
    }
};

LMC_TEST(StreamTextureTest)
#include "stream_texture_test.moc"
