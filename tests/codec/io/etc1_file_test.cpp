#include "codec/core/random.h"
#include "codec/io/images/etc1_file.h"
#include "codec/io/images/image_formats.h"
#include "tests/support/test.h"

using namespace lmc;

/// Blocks of all four layouts, whose halves can change places.
static etc1::Texture turnableTexture(int width, int height) {
    Random random(4);
    Bytes blocks(etc1::Texture::Surface{0, width, height}.size());
    for (size_t i = 0; i < blocks.size(); ++i)
        blocks[i] = uint8_t(i % 8 < 3 ? (4 + random.below(24)) << 3 | (5 + random.below(7)) % 8 : random.below(256));
    return io::pkmOf(blocks, width, height);
}

static etc1::Texture ktxOriented(const etc1::Texture& pkm, std::string_view orientation) {
    Bytes bytes = io::inContainer(pkm, ".ktx");
    std::ranges::copy(orientation, &bytes[asText(bytes).find("S=r,T=d")]);
    return io::decodeEtc1File(bytes);
}

class Etc1FileTest : public QObject {
    Q_OBJECT

private slots:
    void theExtensionNamesTheContainer() {
        const etc1::Texture pkm = turnableTexture(13, 6), ktx = io::decodeEtc1File(io::inContainer(pkm, ".ktx"));
        QVERIFY(asText(ktx.bytes).starts_with(io::ktx1Magic));
        QVERIFY(io::pictureOf(ktx) == pkm.picture());
        QCOMPARE(io::inContainer(ktx, ".pkm"), pkm.bytes);
        QCOMPARE(io::inContainer(ktx, ".ktx"), ktx.bytes);
        QCOMPARE(io::inContainer(pkm, ".bin"), pkm.bytes);
        LMC_FAILS_WITH(".pkm or .ktx", io::inContainer(pkm, ".pvr"));
    }

    void orientationIsObeyedInPicturesAndInPkm() {
        const etc1::Texture pkm = turnableTexture(32, 24);
        for (const std::string_view orientation : {"S=r,T=u", "S=l,T=d", "S=l,T=u"}) {
            const etc1::Texture ktx = ktxOriented(pkm, orientation);
            Image expected = pkm.picture();
            io::mirror(expected, orientation[2] == 'l', orientation[6] == 'u');
            QVERIFY(expected != pkm.picture() && io::pictureOf(ktx) == expected);
            QVERIFY(io::decodeEtc1File(io::inContainer(ktx, ".pkm")).picture() == expected);
        }
    }

    void whatAPkmCannotHoldIsRefused() {
        LMC_FAILS_WITH("cannot be turned", io::inContainer(ktxOriented(turnableTexture(8, 6), "S=r,T=u"), ".pkm"));
        Bytes mipped = io::inContainer(turnableTexture(4, 4), ".ktx");
        mipped[56] = 2;
        mipped.resize(mipped.size() + 12);
        LMC_FAILS_WITH("has 2 mip levels", io::inContainer(io::decodeEtc1File(mipped), ".pkm"));
    }
};

LMC_TEST(Etc1FileTest)
#include "etc1_file_test.moc"
