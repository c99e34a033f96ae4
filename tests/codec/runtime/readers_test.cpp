#include "codec/core/bytes.h"
#include "codec/core/random.h"
#include "codec/runtime/container/lz4_block.h"
#include "codec/runtime/container/xxh3.h"
#include "tests/support/test.h"

#include <lz4.h>
#include <lz4hc.h>
#include <xxhash.h>

using namespace lmc;

/// Noise, runs, and repeats at short and long distances.
static Bytes repetitiveBytes(Random& random, size_t size) {
    Bytes bytes;
    while (bytes.size() < size) {
        const auto distance = size_t(1 + random.below(1 << random.below(12)));
        const bool repeats = distance <= bytes.size() && random.below(3);
        for (int count = random.below(1 << random.below(11)); count >= 0; --count)
            bytes.push_back(repeats ? uint8_t(bytes[bytes.size() - distance]) : uint8_t(random.next()));
    }
    bytes.resize(size);
    return bytes;
}

static Bytes packedByLz4(const Bytes& bytes, bool thorough) {
    Bytes packed(size_t(LZ4_compressBound(int(bytes.size()))));
    char* out = reinterpret_cast<char*>(packed.data());
    const int size = int(bytes.size()), room = int(packed.size());
    packed.resize(size_t(thorough ? LZ4_compress_HC(asText(bytes).data(), out, size, room, 3)
                                  : LZ4_compress_default(asText(bytes).data(), out, size, room)));
    return packed;
}

class ReadersTest : public QObject {
    Q_OBJECT

private slots:
    void hashesAreThoseOfXxHash() {
        Random random(1);
        Bytes bytes(70000);
        std::ranges::generate(bytes, [&] { return uint8_t(random.next()); });
        for (size_t size = 0; size < 69000; size += size < 3200 ? 1 : 997)
            QCOMPARE(rt::xxh3(ByteView(bytes).subspan(size % 7, size)), XXH3_64bits(&bytes[size % 7], size));
    }

    void blocksOfLz4ComeBack() {
        Random random(2);
        for (int round = 0; round < 400; ++round) {
            const Bytes bytes = repetitiveBytes(random, size_t(1 + random.below(1 << random.below(17))));
            const Bytes packed = packedByLz4(bytes, round % 2);
            Bytes back(bytes.size()), shorter(bytes.size() - 1), longer(bytes.size() + 1);
            QVERIFY(rt::unpackLz4Block(packed, back));
            QVERIFY(back == bytes);
            QVERIFY(!rt::unpackLz4Block(packed, shorter) && !rt::unpackLz4Block(packed, longer));
            QVERIFY(!rt::unpackLz4Block(ByteView(packed).first(packed.size() - 1), back));
        }
    }

    void alteredBlocksThatBothAcceptGiveTheSameBytes() {
        Random random(3);
        int accepted = 0, refused = 0;
        for (int round = 0; round < 3000; ++round) {
            Bytes ours = repetitiveBytes(random, 600), theirs = ours, packed = packedByLz4(ours, false);
            packed[size_t(random.below(int(packed.size())))] = uint8_t(random.next());
            const int size = LZ4_decompress_safe(asText(packed).data(), reinterpret_cast<char*>(theirs.data()),
                                                 int(packed.size()), 600);
            if (!rt::unpackLz4Block(packed, ours))
                ++refused;
            else if (size == 600 && ++accepted)
                QVERIFY(ours == theirs);
        }
        QVERIFY(accepted > 100 && refused > 100);
    }
};

LMC_TEST(ReadersTest)
#include "readers_test.moc"
