// The runtime's encoders, against decoders that share no code with them: astcenc, and those that ./run formats checks.
#include "codec/core/files.h"
#include "codec/core/random.h"
#include "codec/io/images/astc.h"
#include "codec/io/images/image_formats.h"
#include "codec/runtime/texture/texels.h"
#include "tests/support/test.h"

#include <set>

using namespace lmc;
using enum rt::Format;

namespace {

using Paint = std::function<Rgba(int x, int y, Random& block)>;

/// `block` starts anew, and alike, for each texel of a block.
Image painted(int width, int height, PixelFormat format, const Paint& paint) {
    Image image(width, height, format);
    for (int y = 0; y < height; ++y) {
        for (int x = 0; x < width; ++x) {
            Random block(uint64_t(y / 4 * 1000 + x / 4));
            image.setTexel(x, y, paint(x, y, block));
        }
    }
    return image;
}

float relativeMiss(const Rgba& exact, const Rgba& other) {
    return std::hypot(exact[0] - other[0], exact[1] - other[1], exact[2] - other[2]) /
           std::hypot(exact[0], exact[1], exact[2]);
}

/// In each block a straight edge may part two gradients. Their brightness, contrast and hue differ by every amount.
Rgba twoCharts(int x, int y, Random& block) {
    const auto either = [&] { return 2 * block.uniform() - 1; };
    const float level = 4 * either(), contrast = std::ldexp(1.f, 2 - block.below(9)),
                tint = std::ldexp(1.f, 1 - block.below(5));
    const int across = block.below(2) ? x % 4 : y % 4;
    const bool beyond = across < 2 * block.below(2);
    const float along = float(block.below(2) ? x % 4 : y % 4) / 3, shade = contrast * either(),
                fade = std::min(contrast, 0.4f) * either();
    const float hueStep = block.below(2) ? contrast / 4 : 0;
    // A few blocks instead have one steep change of hue.
    if (block.below(100) == 0)
        return {std::exp2(level), std::exp2(level), std::exp2(level - 3 * along), 1};
    Rgba value{0, 0, 0, 1};
    for (size_t c = 0; c < 3; ++c) {
        const float own = tint * either(), step = hueStep * either();
        value[c] = std::exp2(level + own + (beyond ? step + shade : 0) + fade * along);
    }
    return value;
}

} // namespace

class BlockEncodersTest : public QObject {
    Q_OBJECT

private slots:
    void everyKindOfBlockComesBackClose() {
        const Image image = painted(398, 301, Rgba16F, twoCharts);
        for (const auto& [format, mostRms] : {std::pair{Bc6H, 0.016}, {Bc6HSigned, 0.03}, {AstcHdr, 0.025}}) {
            const Image back = io::throughFormat(image, format);
            double squares = 0;
            for (int i = 0; i < 398 * 301; ++i) {
                const float miss = relativeMiss(image.texel(i % 398, i / 398), back.texel(i % 398, i / 398));
                QVERIFY2(miss < 0.3f,
                         qPrintable(QString("%1 is %2 off at %3").arg(formatName(format)).arg(miss).arg(i)));
                squares += miss * miss / (398 * 301);
            }
            QVERIFY2(std::sqrt(squares) < mostRms,
                     qPrintable(QString("%1: %2").arg(formatName(format)).arg(std::sqrt(squares))));
        }
        // The light above reaches every submode of a line of ASTC, each with its own places for its bits.
        std::set<int> submodes;
        const Bytes blocks = io::encodeBlockImage(image, AstcHdr).blocks;
        for (size_t at = 0; at < blocks.size(); at += 16)
            if (blocks[at] == 0x51)
                submodes.insert((blocks[at + 4] & 1) | (blocks[at + 5] & 1) << 1 | (blocks[at + 6] & 1) << 2);
        QCOMPARE(submodes.size(), 8);
    }

    void flatLightIsExactOverTheWholeRange() {
        for (const rt::Format format : {Bc6H, Bc6HSigned, AstcHdr}) {
            const Image image = painted(4 * 42, 4, Rgba16F, [&](int x, int, Random&) {
                const float level = x < 4 ? 0 : std::min(std::ldexp(1.37f, x / 4 - 25), maxHalf);
                return Rgba{level, level / (format == Bc6HSigned && level > 1e-6f ? -3.f : 3.f), x / 4 % 2 ? 0 : level,
                            1};
            });
            QVERIFY2(io::throughFormat(image, format) == image, formatName(format));
        }
    }

    void anyBitsGiveValidBlocksOfFiniteLight() {
        Random random(5);
        Image image(70, 67, Rgba16F);
        std::generate_n(image.at(0, 0), image.bytes().size(),
                        [&] { return uint8_t(random.below(3) ? random.below(256) : 0); });
        for (const rt::Format format : {Bc6H, Bc6HSigned, AstcHdr, Bc7, AstcLdr}) {
            Image back = io::throughFormat(image, format).converted(Rgba32F);
            QVERIFY2(std::ranges::all_of(back.floats(), [](float value) { return std::isfinite(value); }),
                     formatName(format));
        }
    }

    void aTileGetsTheSameBlocksAloneAndFromOtherTexels() {
        const Image image = painted(150, 70, Rgb9E5, twoCharts);
        Image tile(64, 64, Rgba16F);
        for (int i = 0; i < 64 * 64; ++i)
            tile.setTexel(i % 64, i / 64, image.texel(64 + i % 64, i / 64));
        for (const rt::Format format : {Bc6H, Bc6HSigned, AstcHdr}) {
            const Image whole = io::throughFormat(image, format), alone = io::throughFormat(tile, format);
            for (int i = 0; i < 64 * 64; ++i)
                QCOMPARE(alone.texel(i % 64, i / 64), whole.texel(64 + i % 64, i / 64));
        }
    }

    void twoTexelsAroundAChartKeepTheirLight() {
        // A dim chart ends in column 6, and its rings share a block with those of a bright one. A black chart ends in
        // column 22, and its rings share a block with bright padding.
        const Image image = painted(32, 16, Rgba16F, [](int x, int y, Random&) {
            const float light = (x < 9 ? 0.02f : x < 16 || x > 24 ? 5.f : 0.f) * (1 + 0.05f * float(y));
            return Rgba{light, light, light, float(x == 6 || x == 11 || x == 22 || x == 27)};
        });
        for (const rt::Format format : {Bc6H, AstcHdr}) {
            const Image back = io::throughFormat(image, format);
            for (int y = 4; y < 12; ++y) {
                QVERIFY(relativeMiss(image.texel(8, y), back.texel(8, y)) < 0.5f);
                QVERIFY(back.texel(24, y)[0] < 0.01f);
            }
        }
    }

    void signedLightKeepsItsSigns() {
        const Image image = painted(120, 90, Rgba16F, [](int x, int y, Random&) {
            return Rgba{std::sin(0.1f * float(x)), std::cos(0.07f * float(x + y)),
                        0.5f * std::sin(0.13f * float(y)) - 0.3f, 1};
        });
        const Image back = io::throughFormat(image, Bc6HSigned);
        double squares = 0;
        for (int i = 0; i < 120 * 90; ++i)
            squares +=
                std::pow(relativeMiss(image.texel(i % 120, i / 120), back.texel(i % 120, i / 120)), 2) / (120 * 90);
        QVERIFY2(std::sqrt(squares) < 0.08, qPrintable(QString::number(std::sqrt(squares))));
    }

    void astcKeepsDirectionsAndMasks() {
        const auto directions = [](bool isOpaque) {
            return painted(62, 41, Rgba8, [=](int x, int y, Random& block) {
                Rgba value;
                for (float& channel : value) {
                    const float start = 0.15f + 0.7f * block.uniform();
                    channel = start + (block.uniform() - 0.5f) * 0.03f * float(x % 4 + y % 4);
                }
                value[3] = isOpaque ? 1 : value[3];
                return value;
            });
        };
        const Image masks = painted(62, 41, Rgba8, [](int x, int y, Random&) {
            Rgba value;
            value.fill(x % 5 < 2 ? 0.f : 1.f);
            value[size_t(x / 16)] = y % 3 ? 0.f : 1.f;
            return value;
        });
        const Image flat = painted(62, 41, Rgba8, [](int, int, Random& block) {
            return Rgba{block.uniform(), block.uniform(), block.uniform(), block.uniform()};
        });
        for (const auto& [image, most] :
             {std::pair{directions(true), 2}, {directions(false), 4}, {masks, 0}, {flat, 0}}) {
            const Image back = io::throughFormat(image, AstcLdr);
            QCOMPARE(back.format(), Rgba8);
            for (size_t i = 0; i < image.bytes().size(); ++i)
                QVERIFY2(std::abs(image.bytes()[i] - back.bytes()[i]) <= most,
                         qPrintable(QString("%1 at %2").arg(most).arg(i)));
        }
    }

    void everyFormatComesBackFromTheFilesThatHoldIt() {
        const test::ScratchFolder folder;
        const Image image = painted(13, 6, Rgba16F, twoCharts);
        for (const rt::FormatFacts& row : rt::formatTable) {
            const io::BlockImage blocks = io::encodeBlockImage(image, row.format);
            for (const std::string extension : {".dds", ".ktx2", ".astc"}) {
                const auto path = folder / ("a" + extension);
                if (!io::canHold(extension, row.format)) {
                    LMC_FAILS_WITH(row.name, io::writeBlockImage(path, blocks));
                    continue;
                }
                io::writeBlockImage(path, blocks);
                const io::Picture picture = io::readImage(path);
                QVERIFY2(picture.image == io::decodeBlockImage(blocks), row.name);
                QCOMPARE(picture.integer, rt::holds(row.format, rt::DataContent));
                std::filesystem::resize_file(path, fileSize(path) - 1);
                LMC_FAILS_WITH(extension.c_str(), io::readImage(path));
            }
        }
    }

    void astcFilesHaveAnyFlatFootprint() {
        const Image grey = painted(4, 4, Rgba8, [](int, int, Random&) { return Rgba{0.2f, 0.4f, 0.6f, 1}; });
        const Bytes one = io::encodeAstc(io::encodeBlockImage(grey, AstcLdr));
        const auto altered = [&](std::initializer_list<std::pair<size_t, uint8_t>> changes) {
            Bytes bytes = one;
            for (const auto& [place, value] : changes)
                bytes[place] = value;
            return io::decodeImage(bytes, "").image;
        };
        for (const auto& [width, height] : io::astcFootprints)
            QCOMPARE(altered({{4, width}, {5, height}, {7, width}, {10, height}}).texel(width - 1, height - 1),
                     grey.texel(0, 0));
        LMC_FAILS_WITH("damaged", altered({{4, 7}}));
        LMC_FAILS_WITH("volume", altered({{6, 4}}));
        LMC_FAILS_WITH("ASTC block at x 0, y 0", altered({{16, 0}, {17, 0}}));
    }
};

LMC_TEST(BlockEncodersTest)
#include "block_encoders_test.moc"
