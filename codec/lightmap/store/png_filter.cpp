#include "codec/lightmap/store/png_filter.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "codec/lightmap/store/png_filter.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace lmc::lightmap::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
enum Filter : uint8_t { None, Sub, Up, Average, Paeth, FilterCount };

template <class Tag>
HWY_INLINE auto loadWide(Tag tag, const uint8_t* bytes) {
    return hn::PromoteTo(tag, hn::LoadU(hn::Rebind<uint8_t, Tag>(), bytes));
}

template <class Tag>
HWY_INLINE void storeLow(hn::Vec<Tag> values, Tag tag, uint8_t* bytes) {
    const hn::Rebind<uint8_t, Tag> narrow;
    hn::StoreU(hn::DemoteTo(narrow, hn::And(values, hn::Set(tag, 255))), narrow, bytes);
}

template <class Tag, class Vector>
HWY_INLINE Vector predict(Tag tag, int filter, Vector left, Vector above, Vector corner) {
    if (filter < Average)
        return filter == None ? hn::Zero(tag) : filter == Sub ? left : above;
    if (filter == Average)
        return hn::ShiftRight<1>(hn::Add(left, above));
    const Vector down = hn::Sub(above, corner), across = hn::Sub(left, corner);
    const Vector toLeft = hn::Abs(down), toAbove = hn::Abs(across), toCorner = hn::Abs(hn::Add(down, across));
    return hn::IfThenElse(hn::Gt(toLeft, hn::Min(toAbove, toCorner)),
                          hn::IfThenElse(hn::Gt(toAbove, toCorner), corner, above), left);
}

/// The rows have `step` zeros before them, and they and `out` may be overrun by a vector.
uint32_t filterRow(int filter, const uint8_t* row, const uint8_t* above, size_t length, size_t step, uint8_t* out) {
    constexpr hn::CappedTag<int16_t, 16> tag;
    for (size_t i = 0; i < length; i += hn::Lanes(tag)) {
        const auto predicted = predict(tag, filter, loadWide(tag, row + i - step), loadWide(tag, above + i),
                                       loadWide(tag, above + i - step));
        storeLow(hn::Sub(loadWide(tag, row + i), predicted), tag, out + i);
    }
    uint32_t cost = 0;
    for (size_t i = 0; i < length; ++i)
        cost += uint32_t(std::abs(int(uint8_t(out[i] ^ 128)) - 128));
    return cost;
}

/// Each texel depends on the one before it, so the vector runs across a texel's bytes.
template <size_t Lanes>
HWY_INLINE void unfilterLanes(int filter, const uint8_t* in, const uint8_t* above, size_t length, size_t step,
                              uint8_t* row) {
    constexpr hn::CappedTag<int16_t, Lanes> tag;
    for (size_t first = 0; first < step; first += hn::Lanes(tag)) {
        auto left = hn::Zero(tag), corner = left;
        for (size_t i = first; i < length; i += step) {
            const auto up = above ? loadWide(tag, above + i) : hn::Zero(tag);
            left = hn::And(hn::Add(loadWide(tag, in + i), predict(tag, filter, left, up, corner)), hn::Set(tag, 255));
            corner = up;
            storeLow(left, tag, row + i);
        }
    }
}

void unfilterRow(int filter, const uint8_t* in, const uint8_t* above, size_t length, size_t step, uint8_t* row) {
    requireIntact(filter < FilterCount);
    if (step == 8)
        unfilterLanes<8>(filter, in, above, length, step, row);
    else
        unfilterLanes<4>(filter, in, above, length, step, row);
}

} // namespace lmc::lightmap::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace lmc::lightmap {

HWY_EXPORT(filterRow);
HWY_EXPORT(unfilterRow);

Bytes filterRows(const Image& image, const Rect& rect) {
    constexpr size_t overrun = 16;
    const size_t step = bytesPerTexel(image.format()), length = size_t(rect.width) * step;
    Bytes row(step + length + overrun), above = row, trial = row, best = row, filtered;
    filtered.reserve(filteredBytes(rect, image.format()));
    for (int y = rect.y; y < rect.bottom(); ++y, std::swap(row, above)) {
        std::memcpy(row.data() + step, image.at(rect.x, y), length);
        uint32_t leastCost = UINT32_MAX;
        for (uint8_t filter = 0; filter < 5; ++filter) {
            trial[0] = filter;
            const uint32_t cost = HWY_DYNAMIC_DISPATCH(filterRow)(filter, row.data() + step, above.data() + step,
                                                                  length, step, trial.data() + 1);
            if (cost < leastCost) {
                leastCost = cost;
                std::swap(trial, best);
            }
        }
        filtered.insert(filtered.end(), best.data(), best.data() + 1 + length);
    }
    return filtered;
}

void unfilterRows(const uint8_t* filtered, const Rect& rect, PixelFormat format, uint8_t* texels) {
    const size_t step = bytesPerTexel(format), length = size_t(rect.width) * step;
    for (int y = 0; y < rect.height; ++y, filtered += length + 1, texels += length)
        HWY_DYNAMIC_DISPATCH(unfilterRow)
    (filtered[0], filtered + 1, y ? texels - length : nullptr, length, step, texels);
}

} // namespace lmc::lightmap
#endif
