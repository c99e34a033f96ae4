#include "codec/compute/parallel.h"
#include "codec/core/files.h"
#include "codec/core/random.h"
#include "codec/etc1/block_search.h"
#include "codec/etc1/packer.h"
#include "codec/io/images/etc1_file.h"
#include "codec/io/images/image_file.h"
#include "tests/support/command.h"
#include "tests/support/materials.h"

#include <QStandardPaths>

using namespace lmc;
using namespace lmc::etc1;

/// That share of the blocks is random, and so is the last byte of the rest, now and then.
static Texture spoiltTexture(int width, int height, float share, Random& random) {
    Texture texture = test::wavyTexture(width, height);
    for (size_t start = texture.surfaces[0].offset; start < texture.bytes.size(); start += blockBytes)
        for (size_t i = random.uniform() < share ? 0 : blockBytes - size_t(random.below(2)); i < blockBytes; ++i)
            texture.bytes[start + i] = uint8_t(random.next());
    return texture;
}

static Bytes ktxOf(uint32_t format) {
    ByteWriter file;
    file.putBytes(asBytes(io::ktx1Magic));
    for (const uint32_t word : {0x04030201u, 0u, 1u, 0u, format, 0x1907u, 20u, 12u, 0u, 0u, 1u, 5u, 0u})
        file.put<uint32_t>(word);
    for (int level = 0; level < 5; ++level) {
        const Texture mip = test::wavyTexture(20 >> level, std::max(12 >> level, 1));
        file.put<uint32_t>(uint32_t(mip.surfaces[0].size()));
        file.putBytes(mip.blocksOf(mip.surfaces[0]));
    }
    return file.take();
}

class Etc1Test : public QObject {
    Q_OBJECT

private slots:
    void anyContentAndSizeComesBack() {
        Random random(5);
        for (int round = 0; round < 60; ++round) {
            const Texture texture =
                spoiltTexture(1 + random.below(90), 1 + random.below(90), float(round % 3 * (round % 3)) / 4, random);
            const Container file =
                packTexture(texture, PackOptions::from({{"method", round % 2 ? "etc1" : "etc1-paper"}}), Progress());
            QVERIFY(unpackTexture(file, Progress()).bytes == texture.bytes);
            QVERIFY(file.size() < texture.bytes.size() + 200);
        }
    }

    void aLargeTextureIsTheSameOnAnyThreads() {
        const Texture texture = test::wavyTexture(402, 370);
        setThreadCount(1);
        const Container file = packTexture(texture, {}, Progress());
        setThreadCount(4);
        QVERIFY(packTexture(texture, {}, Progress()).bytes() == file.bytes());
        BitUse use;
        QVERIFY(unpackTexture(file, Progress(), &use).bytes == texture.bytes);
        QCOMPARE(use.blocks.size(), size_t(101 * 93));
        QVERIFY(std::abs(std::accumulate(use.fields.begin(), use.fields.end(), 0.0) / 8 - double(file.size())) < 250);
        QVERIFY(file.size() < packTexture(texture, PackOptions::from({{"method", "etc1-paper"}}), Progress()).size());
    }

    void repeatedBlocksCostNearlyNothing() {
        const Texture plain = io::pkmOf(Bytes(blockBytes * 64 * 64, 0x42), 256, 256);
        const Container file = packTexture(plain, {}, Progress());
        QVERIFY(file.size() < 600);
        QVERIFY(unpackTexture(file, Progress()).bytes == plain.bytes);
    }

    void ktxKeepsItsLevelsAndOtherFormatsAreNamed() {
        const Texture texture = io::decodeEtc1File(ktxOf(0x8d64));
        QCOMPARE(texture.surfaces.size(), size_t(5));
        QVERIFY(unpackTexture(packTexture(texture, {}, Progress()), Progress()).bytes == ktxOf(0x8d64));
        LMC_FAILS_WITH("ETC2", io::decodeEtc1File(ktxOf(0x9274)));
        QVERIFY(!test::errorOf([&] {
                     io::decodeEtc1File({texture.bytes.begin(), texture.bytes.end() - 3});
                 }).isEmpty());
    }

    void theThoroughSearchIsTruer() {
        const Image picture = test::wavyPicture(32, 32);
        const auto errorWith = [&](Search search) {
            const Image decoded = decodeBlocks(encodeBlocks(picture, search, Progress()), 32, 32);
            return std::inner_product(picture.bytes().begin(), picture.bytes().end(), decoded.bytes().begin(), 0,
                                      std::plus(), [](int a, int b) { return (a - b) * (a - b); });
        };
        QVERIFY(errorWith(Search::Thorough) < errorWith(Search::Fast));
        QVERIFY(errorWith(Search::Fast) < 32 * 32 * 3 * 100);
    }

    void theDecoderAgreesWithEtc1tool() {
        if (QStandardPaths::findExecutable("etc1tool").isEmpty())
            QSKIP("This test needs etc1tool, which is absent");
        const test::ScratchFolder folder;
        Random random(8);
        const Texture texture = spoiltTexture(126, 61, 0.8f, random);
        writeFile(folder / "in.pkm", texture.bytes);
        QCOMPARE(test::runProgram("etc1tool", {"in.pkm", "--decode", "-o", "out.png"}, folder.path()).status, 0);
        QVERIFY(io::readImage(folder / "out.png").image.converted(PixelFormat::Rgba8) == texture.picture());
    }

    void releasedFilesOpen() {
        for (const char* name : {"v1-mixed.lmc", "v1-paper.lmc"})
            QVERIFY(unpackTexture(Container::load(test::sourcePath("tests/codec/etc1/fixtures") / name), Progress())
                        .bytes == readFile(test::sourcePath("tests/codec/etc1/fixtures/waves.pkm")));
    }
};

LMC_TEST(Etc1Test)
#include "etc1_test.moc"
