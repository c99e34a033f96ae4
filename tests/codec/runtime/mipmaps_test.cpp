// Mip levels, and the uploads that carry them, from levels and from streams.
#include "codec/io/images/block_image.h"
#include "codec/lightmap/play/track_keys.h"
#include "codec/runtime/texture/texels.h"
#include "tests/codec/runtime/game.h"
#include "tests/support/scenes.h"
#include "tests/support/test.h"

using namespace lmc;

namespace {

constexpr std::pair<int, int> awkwardSizes[] = {{256, 128}, {250, 8}, {193, 140}, {130, 130},
                                                {136, 72},  {65, 3},  {2, 264}};

Bytes stillLight(int width, int height, const std::function<Rgba(int, int)>& texelAt, const Settings& settings,
                 PixelFormat format = PixelFormat::Rgba16F) {
    Image image(width, height, format);
    for (int y = 0; y < height; ++y)
        for (int x = 0; x < width; ++x)
            image.setTexel(x, y, texelAt(x, y));
    lightmap::Sequence sequence{lightmap::Timeline::even(2), {lightmap::Layer()}};
    sequence.layers[0].frames = {image, image};
    return test::encodeWith(sequence, settings).file.bytes();
}

/// Red is 1 + u, and green 1 + v.
Bytes rampsOf(int width, int height) {
    return stillLight(
        width, height,
        [&](int x, int y) {
            return Rgba{1 + (float(x) + 0.5f) / float(width), 1 + (float(y) + 0.5f) / float(height), 1, 1};
        },
        {{"method", "classic"}, {"tau-t", "0"}});
}

std::vector<Image> mipLevelsOf(const lmc_file* file, lmc_format format = LMC_RGBA16F, uint32_t flags = 0) {
    game::Level level;
    level.add(file, 0, format, flags | LMC_MIPMAPS);
    level.update(0);
    const game::Level::Texture& texture = level.textures.at(0);
    std::vector<Image> images(texture.levels.size());
    for (size_t i = 0; i < images.size(); ++i) {
        images[i] = Image(game::sideAt(texture.info.width, int(i)), game::sideAt(texture.info.height, int(i)),
                          PixelFormat::Rgba16F);
        std::ranges::copy(texture.levels[i], images[i].at(0, 0));
    }
    return images;
}

float bilinearRed(const Image& image, float u, float v) {
    const float x = u * float(image.width()) - 0.5f, y = v * float(image.height()) - 0.5f;
    const auto at = [&](int dx, int dy) {
        return image.texel(std::clamp(int(std::floor(x)) + dx, 0, image.width() - 1),
                           std::clamp(int(std::floor(y)) + dy, 0, image.height() - 1))[0];
    };
    const float across = x - std::floor(x);
    return std::lerp(std::lerp(at(0, 0), at(1, 0), across), std::lerp(at(0, 1), at(1, 1), across), y - std::floor(y));
}

/// WebGL takes whole blocks or a whole level, Vulkan whole blocks or the level's edge, and Direct3D only whole blocks.
bool suitsEveryApi(const lmc_upload& upload, const lmc_texture& texture) {
    const lmc_rect &rect = upload.rect, &whole = upload.whole_rect;
    const int width = game::sideAt(texture.width, upload.level), height = game::sideAt(texture.height, upload.level);
    const bool isInside = rect.x >= 0 && rect.y >= 0 && rect.x + rect.width <= width && rect.y + rect.height <= height;
    const bool isBlocks = (rect.width | rect.height) % 4 == 0, isLevel = rect.width == width && rect.height == height;
    return (texture.width | texture.height | rect.x | rect.y) % 4 == 0 && isInside && (isBlocks || isLevel) &&
           whole.x == rect.x && whole.y == rect.y && whole.width == (rect.width + 3) / 4 * 4 &&
           whole.height == (rect.height + 3) / 4 * 4 && upload.bytes == size_t(whole.width) * size_t(whole.height);
}

} // namespace

class MipmapsTest : public QObject {
    Q_OBJECT

private slots:
    void thePictureStaysInPlaceAtAnySize() {
        for (const auto& [width, height] : awkwardSizes) {
            const Bytes bytes = rampsOf(width, height);
            const std::vector<Image> levels = mipLevelsOf(game::open(bytes).get());
            QCOMPARE(levels.back().width() * levels.back().height(), 1);
            for (const Image& level : levels) {
                for (int y = 0; y < level.height(); ++y) {
                    for (int x = 0; x < level.width(); ++x) {
                        // Where a side is odd, a texel takes a part of another as if that were flat.
                        const float across = 0.003f + 0.04f / float(level.width()),
                                    down = 0.003f + 0.04f / float(level.height());
                        QVERIFY(std::abs(level.texel(x, y)[0] - 1 - (float(x) + 0.5f) / float(level.width())) < across);
                        QVERIFY(std::abs(level.texel(x, y)[1] - 1 - (float(y) + 0.5f) / float(level.height())) < down);
                    }
                }
            }
        }
    }

    void aChartKeepsItsLightInEveryLevel_data() {
        QTest::addColumn<QString>("method");
        QTest::addColumn<bool>("hasAlpha");
        QTest::addColumn<int>("side");
        for (const char* method : {"compact", "classic"})
            for (const bool hasAlpha : {true, false})
                for (const int side : {128, 150, 141})
                    QTest::addRow("%s, alpha %d, %d", method, hasAlpha, side) << method << hasAlpha << side;
    }
    void aChartKeepsItsLightInEveryLevel() {
        QFETCH(QString, method);
        QFETCH(bool, hasAlpha);
        QFETCH(int, side);
        // Its padding ends where the page does, and the next pages are empty.
        const auto within = [](int x, int y, int margin) {
            return x >= 21 - margin && x < 62 + margin && y >= 39 - margin && y < 62 + margin;
        };
        const auto texelAt = [&](int x, int y) {
            const float light = within(x, y, 2);
            return Rgba{light, light, light, float(within(x, y, 0))};
        };
        const Bytes bytes = stillLight(side, side, texelAt, {{"method", method.toStdString()}},
                                       hasAlpha ? PixelFormat::Rgba16F : PixelFormat::Rgb9E5);
        for (const Image& level : mipLevelsOf(game::open(bytes).get()))
            for (int y = 0; y < side; ++y)
                for (int x = 0; x < side; ++x)
                    if (within(x, y, 0))
                        QVERIFY(std::abs(bilinearRed(level, (float(x) + 0.5f) / float(side),
                                                     (float(y) + 0.5f) / float(side)) -
                                         1) < 0.05f);
    }

    void pagesAndTilesMakeTheBlocksOfTheWholeLevel() {
        for (const auto& [width, height] : awkwardSizes) {
            // All is covered, since BC6H treats the gaps at a page's border with more care than others.
            lightmap::Sequence sequence = test::movingLight({width, height, 2});
            for (Image& frame : sequence.layers[0].frames)
                frame = frame.converted(PixelFormat::Rgb32F).converted(PixelFormat::Rgba16F);
            const Bytes bytes = test::encodeWith(sequence, {{"preset", "small"}}).file.bytes();
            const game::File file = game::open(bytes);
            std::vector<Image> levels = mipLevelsOf(file.get());
            for (const lmc_format format : {LMC_RGB9E5, LMC_BC6H}) {
                for (const uint32_t flags : {0u, uint32_t(LMC_BOTTOM_UP)}) {
                    if (!lmc_can_decode(file.get(), 0, format, flags))
                        continue;
                    game::Lightmaps maps(file.get(), 0, format, flags | LMC_MIPMAPS);
                    while (maps.update(0, INFINITY, 3000).state != LMC_STREAM_EXACT)
                        QVERIFY(!maps.uploads.empty());
                    QCOMPARE(size_t(lmc_stream_levels(maps.stream)), levels.size());
                    for (size_t i = 0; i < levels.size(); ++i) {
                        const rt::Surface texels = lightmap::surfaceOf(levels[i]);
                        Bytes expected(lmc_texture_bytes(format, texels.width, texels.height));
                        rt::convertSurface(
                            flags ? texels.upsideDown() : texels,
                            rt::Surface::tight(expected.data(), texels.width, texels.height, rt::Format(format)));
                        QVERIFY(maps.textures[maps.view.first][i] == expected);
                    }
                }
            }
        }
    }

    void wholeBlocksSuitEveryApiAtAnySize() {
        for (const auto& [width, height] : awkwardSizes) {
            const Bytes bytes = rampsOf(width, height);
            const game::File file = game::open(bytes);
            for (const uint32_t way : {0u, uint32_t(LMC_BOTTOM_UP)}) {
                const uint32_t flags = way | LMC_MIPMAPS | LMC_WHOLE_BLOCKS;
                game::Lightmaps maps(file.get(), 0, LMC_BC6H, flags);
                game::Level level, whole;
                QCOMPARE(level.add(file.get(), 0, LMC_BC6H, flags), 0);
                size_t given = 0;
                for (bool done = false; !done;) {
                    done = maps.update(0, INFINITY, 900).state == LMC_STREAM_EXACT;
                    done = level.update(0, INFINITY, 900) == LMC_STREAM_EXACT && done;
                    for (const lmc_upload& upload : maps.uploads)
                        QVERIFY(suitsEveryApi(upload, maps.info));
                    for (const lmc_upload& upload : level.uploads) {
                        QVERIFY(suitsEveryApi(upload, maps.info));
                        given += upload.bytes;
                    }
                }
                QCOMPARE(given, maps.info.bytes);
                QVERIFY(level.textures[0].levels == maps.textures[maps.view.first]);
                whole.add(file.get(), 0, LMC_BC6H, flags | LMC_WHOLE_TEXTURES);
                whole.update(0);
                QCOMPARE(whole.uploads.size(), 1);
                QVERIFY(whole.textures[0].levels == level.textures[0].levels);
            }
        }
    }

    void theUvsOfAGrownTextureFindTheSameLight() {
        const Bytes bytes = rampsOf(130, 69);
        const game::File file = game::open(bytes);
        for (const uint32_t way : {0u, uint32_t(LMC_BOTTOM_UP)}) {
            game::Level level;
            level.add(file.get(), 0, LMC_BC6H, way | LMC_WHOLE_BLOCKS);
            level.update(0);
            const lmc_texture& info = level.textures[0].info;
            QCOMPARE(QSize(info.width, info.height), QSize(132, 72));
            const Image image = io::decodeBlockImage({rt::Format::Bc6H, info.width, info.height, level[0]});
            for (const float u : {0.002f, 0.5f, 0.998f}) {
                const Rgba texel = image.texel(int((u * info.uv_scale[0] + info.uv_offset[0]) * 132),
                                               int((u * info.uv_scale[1] + info.uv_offset[1]) * 72));
                QVERIFY(std::abs(texel[0] - 1 - u) < 0.02f);
                QVERIFY(std::abs(texel[1] - 1 - (way ? 1 - u : u)) < 0.02f);
            }
        }
    }
};

LMC_TEST(MipmapsTest)
#include "mipmaps_test.moc"
