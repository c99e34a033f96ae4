// Blocks of one colour, for the formats that have no fitted encoder yet.
#include "block_lines.h"

namespace lmc::rt {

template <class Write>
static void writeFlatBlocks(const Surface& texels, const Surface& out, Write write) {
    for (int y = 0; y < texels.height; y += blockSide) {
        for (int x = 0; x < texels.width; x += blockSide) {
            Floats<1> rgba[4];
            loadTexels(texels.format, texels.at(x, y), 1, rgba);
            BlockWriter writer;
            write(rgba, writer);
            writer.store(out.at(x / blockSide, y / blockSide));
        }
    }
}

void encodeBc6HSigned(const Surface& texels, const Surface& out) {
    writeFlatBlocks(texels, out, [](const Floats<1>(&rgba)[4], BlockWriter& writer) {
        writer.put(3, 5);
        for (int i = 0; i < 6; ++i)
            writer.put(uint32_t(simd::toHalves(abs(rgba[i % 3]))[0] / 62 * (rgba[i % 3][0] < 0 ? -1 : 1)), 10);
        writer.put(0, 63);
    });
}

void encodeAstcHdr(const Surface& texels, const Surface& out) {
    writeFlatBlocks(texels, out, [](const Floats<1>(&rgba)[4], BlockWriter& writer) {
        writer.put(0xfffffffc, 32);
        writer.put(0xffffffff, 32);
        for (int c = 0; c < 4; ++c)
            writer.put(c < 3 ? uint32_t(simd::toHalves(clamp(rgba[c], 0.f, 65504.f))[0]) : 0x3c00, 16);
    });
}

void encodeAstcLdr(const Surface& texels, const Surface& out) {
    writeFlatBlocks(texels, out, [](const Floats<1>(&rgba)[4], BlockWriter& writer) {
        writer.put(0xfffffdfc, 32);
        writer.put(0xffffffff, 32);
        for (const Floats<1>& channel : rgba)
            writer.put(uint32_t(rounded(channel * 65535.f)[0]), 16);
    });
}

} // namespace lmc::rt
