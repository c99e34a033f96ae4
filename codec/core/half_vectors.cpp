#include "codec/core/half_vectors.h"

#include "codec/core/pixel_format.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "codec/core/half_vectors.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace lmc::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

// Highway's emulated conversion truncates and mishandles Inf, so only the processor's own is used.
constexpr bool nativeHalves = HWY_TARGET == HWY_AVX2;
constexpr hn::ScalableTag<float> floatLanes;
constexpr hn::Rebind<hwy::float16_t, hn::ScalableTag<float>> halfLanes;

HWY_INLINE auto loadHalves(const uint16_t* halves) {
    return hn::PromoteTo(floatLanes, hn::LoadU(halfLanes, reinterpret_cast<const hwy::float16_t*>(halves)));
}

HWY_INLINE void storeHalves(hn::Vec<hn::ScalableTag<float>> values, uint16_t* halves) {
    hn::StoreU(hn::DemoteTo(halfLanes, values), halfLanes, reinterpret_cast<hwy::float16_t*>(halves));
}

void widen(const uint16_t* halves, size_t count, float* floats) {
    size_t i = 0;
    for (; nativeHalves && i + hn::Lanes(floatLanes) <= count; i += hn::Lanes(floatLanes))
        hn::StoreU(loadHalves(halves + i), floatLanes, floats + i);
    for (; i < count; ++i)
        floats[i] = halfToFloat(halves[i]);
}

void narrow(const float* floats, size_t count, uint16_t* halves) {
    size_t i = 0;
    for (; nativeHalves && i + hn::Lanes(floatLanes) <= count; i += hn::Lanes(floatLanes))
        storeHalves(hn::LoadU(floatLanes, floats + i), halves + i);
    for (; i < count; ++i)
        halves[i] = floatToHalf(floats[i]);
}

void mix(const uint16_t* first, const uint16_t* second, float fraction, size_t count, uint16_t* out) {
    const size_t lanes = hn::Lanes(floatLanes);
    if (!nativeHalves || count < lanes) {
        for (size_t i = 0; i < count; ++i)
            out[i] = floatToHalf(halfToFloat(first[i]) * (1 - fraction) + halfToFloat(second[i]) * fraction);
        return;
    }
    const auto firstShare = hn::Set(floatLanes, 1 - fraction), secondShare = hn::Set(floatLanes, fraction);
    // The last vector overlaps the one before it.
    for (size_t next = 0; next < count; next += lanes) {
        const size_t i = HWY_MIN(next, count - lanes);
        storeHalves(hn::Add(hn::Mul(loadHalves(first + i), firstShare), hn::Mul(loadHalves(second + i), secondShare)),
                    out + i);
    }
}

} // namespace lmc::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace lmc {

HWY_EXPORT(widen);
HWY_EXPORT(narrow);
HWY_EXPORT(mix);

void halvesToFloats(const uint16_t* halves, size_t count, float* floats) {
    HWY_DYNAMIC_DISPATCH(widen)(halves, count, floats);
}

void floatsToHalves(const float* floats, size_t count, uint16_t* halves) {
    HWY_DYNAMIC_DISPATCH(narrow)(floats, count, halves);
}

void mixHalves(const uint16_t* first, const uint16_t* second, float fraction, size_t count, uint16_t* out) {
    HWY_DYNAMIC_DISPATCH(mix)(first, second, fraction, count, out);
}

} // namespace lmc
#endif
