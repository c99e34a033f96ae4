#include "codec/lightmap/play/mix.h"

#include "codec/core/half_vectors.h"

#include <algorithm>
#include <cstring>

namespace lmc::lightmap {

static void mixBytes(const uint8_t* first, const uint8_t* second, float fraction, size_t count, uint8_t* out) {
    const auto share = uint32_t(fraction * 65536);
    for (size_t i = 0; i < count; ++i)
        out[i] = uint8_t((first[i] * (65536 - share) + second[i] * share + 32768) >> 16);
}

void mixTexels(PixelFormat format, const uint8_t* first, const uint8_t* second, float fraction, size_t count,
               uint8_t* out) {
    const size_t size = bytesPerTexel(format);
    if (fraction == 0 || fraction == 1) {
        std::memcpy(out, fraction == 0 ? first : second, count * size);
    } else if (format == PixelFormat::Rgba16F) {
        mixHalves(reinterpret_cast<const uint16_t*>(first), reinterpret_cast<const uint16_t*>(second), fraction,
                  4 * count, reinterpret_cast<uint16_t*>(out));
    } else if (format == PixelFormat::Rgba8) {
        mixBytes(first, second, fraction, 4 * count, out);
    } else {
        constexpr size_t run = 64;
        float a[4 * run], b[4 * run];
        for (size_t start = 0; start < count; start += run) {
            const size_t length = std::min(run, count - start);
            unpackTexels(format, first + start * size, length, a);
            unpackTexels(format, second + start * size, length, b);
            for (size_t i = 0; i < 4 * length; ++i)
                a[i] = a[i] == b[i] ? a[i] : a[i] * (1 - fraction) + b[i] * fraction;
            packTexels(format, a, length, out + start * size);
        }
    }
}

} // namespace lmc::lightmap
