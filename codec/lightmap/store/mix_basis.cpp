#include "codec/lightmap/store/mix_basis.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "codec/lightmap/store/mix_basis.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace lmc::lightmap::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

/// Two vectors of texels, so that the additions of one hide the latency of the other's.
template <size_t Channels>
HWY_INLINE void mixPair(const BasisMix& mix, size_t rank, const float* images, const float* alpha, float* rgba) {
    constexpr hn::CappedTag<float, 8> tag;
    constexpr size_t lanes = hn::MaxLanes(tag);
    hn::Vec<decltype(tag)> sums[2][4];
    HWY_UNROLL(8)
    for (size_t i = 0; i < 8; ++i)
        sums[i / 4][i % 4] = i % 4 < 3 ? hn::Set(tag, mix.background[i % 4]) : hn::LoadU(tag, alpha + i / 4 * lanes);
    for (size_t k = 0; k < rank; ++k, images += 16) {
        HWY_UNROLL(8)
        for (size_t i = 0; i < 2 * Channels; ++i)
            sums[i % 2][i / 2] = hn::Add(sums[i % 2][i / 2], hn::Mul(hn::Set(tag, mix.weights[4 * k + i / 2]),
                                                                     hn::LoadU(tag, images + i % 2 * lanes)));
    }
    HWY_UNROLL(8)
    for (size_t i = 0; i < 6; ++i)
        sums[i % 2][i / 2] = hn::Min(hn::Max(sums[i % 2][i / 2], hn::Set(tag, mix.least)), hn::Set(tag, mix.most));
    hn::StoreInterleaved4(sums[0][0], sums[0][1], sums[0][2], sums[0][3], tag, rgba);
    hn::StoreInterleaved4(sums[1][0], sums[1][1], sums[1][2], sums[1][3], tag, rgba + 4 * lanes);
}

const float* mixBlocks(const BasisMix& given, const float* images, const uint8_t* blockIsLit, const float* alpha,
                       size_t blocks, float* rgba) {
    const BasisMix mix = given;
    for (size_t block = 0; block < blocks; ++block, alpha += 16, rgba += 64) {
        const size_t rank = blockIsLit[block] ? mix.rank : 0;
        for (size_t i = 0; i < 16; i += 2 * hn::MaxLanes(hn::CappedTag<float, 8>()))
            mix.codesAlpha ? mixPair<4>(mix, rank, images + i, alpha + i, rgba + 4 * i)
                           : mixPair<3>(mix, rank, images + i, alpha + i, rgba + 4 * i);
        images += 16 * rank;
    }
    return images;
}

} // namespace lmc::lightmap::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace lmc::lightmap {

HWY_EXPORT(mixBlocks);

const float* mixBasis(const BasisMix& mix, const float* images, const uint8_t* blockIsLit, const float* alpha,
                      size_t blocks, float* rgba) {
    return HWY_DYNAMIC_DISPATCH(mixBlocks)(mix, images, blockIsLit, alpha, blocks, rgba);
}

} // namespace lmc::lightmap
#endif
