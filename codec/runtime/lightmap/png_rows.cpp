#include "png_rows.h"

#include "../simd/shuffles.h"

namespace lmc::rt {

/// Each texel depends on the one before it, so the vector runs across `Bytes` of a texel's bytes.
template <int W, size_t Bytes>
LMC_INLINE static void unfilterRow(RowFilter filter, const uint8_t* in, const uint8_t* above, size_t length,
                                   size_t step, uint8_t* row) {
    const auto load = [](const uint8_t* bytes) LMC_INLINE_LAMBDA {
        uint64_t word = 0;
        std::memcpy(&word, bytes, Bytes);
        return simd::widenBytes<W>(word);
    };
    for (size_t first = 0; first < step; first += Bytes) {
        simd::Ints<W> left = 0, corner = 0;
        for (size_t i = first; i < length; i += step) {
            const simd::Ints<W> up = above ? load(above + i) : 0;
            left = (load(in + i) + predictBytes(filter, left, up, corner)) & 255;
            corner = up;
            const uint64_t word = lowBytes(left);
            std::memcpy(row + i, &word, Bytes);
        }
    }
}

bool unfilterRows(const uint8_t* filtered, const Surface& texels) {
    return simd::run([=]<int W>() {
        const size_t step = unitBytes(texels.format), length = rowBytes(texels.format, texels.width);
        for (int y = 0; y < texels.height; ++y) {
            const uint8_t *in = filtered + size_t(y) * (length + 1), *above = y ? texels.at(0, y - 1) : nullptr;
            const auto filter = RowFilter(*in++);
            if (filter >= RowFilter::Count)
                return false;
            if (step == 8)
                unfilterRow<W, 8>(filter, in, above, length, step, texels.at(0, y));
            else
                unfilterRow<W, 4>(filter, in, above, length, step, texels.at(0, y));
        }
        return true;
    });
}

} // namespace lmc::rt
