#include "codec/lightmap/store/png_filter.h"

#include "codec/runtime/lightmap/png_rows.h"
#include "codec/runtime/simd/shuffles.h"

namespace lmc::lightmap {

/// The rows have `step` zeros before them, and they and `out` may be overrun by a vector.
template <int W>
LMC_INLINE static uint32_t filterRow(rt::RowFilter filter, const uint8_t* row, const uint8_t* above, size_t length,
                                     size_t step, uint8_t* out) {
    using Ints = simd::Ints<W>;
    for (size_t i = 0; i < length; i += simd::lanes) {
        const Ints predicted =
            rt::predictBytes(filter, Ints::load(row + i - step), Ints::load(above + i), Ints::load(above + i - step));
        const uint64_t word = lowBytes((Ints::load(row + i) - predicted) & 255);
        std::memcpy(out + i, &word, sizeof word);
    }
    uint32_t cost = 0;
    for (size_t i = 0; i < length; ++i)
        cost += uint32_t(std::abs(int(uint8_t(out[i] ^ 128)) - 128));
    return cost;
}

size_t filteredBytes(const Rect& rect, PixelFormat format) {
    return size_t(rt::filteredBytes(rect.width, rect.height, rt::Format(format)));
}

Bytes filterRows(const Image& image, const Rect& rect) {
    const size_t step = bytesPerTexel(image.format()), length = size_t(rect.width) * step;
    Bytes row(step + length + simd::lanes), above = row, trial = row, best = row, filtered;
    filtered.reserve(filteredBytes(rect, image.format()));
    for (int y = rect.y; y < rect.bottom(); ++y, std::swap(row, above)) {
        std::memcpy(row.data() + step, image.at(rect.x, y), length);
        uint32_t leastCost = UINT32_MAX;
        for (uint8_t filter = 0; filter < uint8_t(rt::RowFilter::Count); ++filter) {
            trial[0] = filter;
            const uint32_t cost = simd::run([&]<int W>() {
                return filterRow<W>(rt::RowFilter(filter), row.data() + step, above.data() + step, length, step,
                                    trial.data() + 1);
            });
            if (cost < leastCost) {
                leastCost = cost;
                std::swap(trial, best);
            }
        }
        filtered.insert(filtered.end(), best.data(), best.data() + 1 + length);
    }
    return filtered;
}

} // namespace lmc::lightmap
