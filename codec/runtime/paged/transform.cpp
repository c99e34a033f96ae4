#include "transform.h"

#include "cosine.h"

namespace lmc::paged {
namespace {

constexpr int quarterStart(int length) {
    return length * (length - 1) / 2;
}

/// For each length n, cos(π i / 2n) for i below n.
constexpr auto quarterWaves = [] {
    std::array<float, quarterStart(maxTileSide + 1)> values{};
    for (int length = 1; length <= maxTileSide; ++length)
        for (int i = 0; i < length; ++i)
            values[size_t(quarterStart(length) + i)] = float(quarterCosine(i, length));
    return values;
}();

constexpr auto tableStarts = [] {
    std::array<uint32_t, maxTileSide + 1> starts{};
    for (int length = 1; length <= maxTileSide; ++length)
        starts[size_t(length)] = starts[size_t(length - 1)] + uint32_t(length * Waves::strideOf(length));
    return starts;
}();

} // namespace

void Waves::make(int length) {
    static_assert(tableStarts.back() <= sizeof m_values / sizeof(float));
    const float* quarter = &quarterWaves[size_t(quarterStart(length))];
    const float gain = std::sqrt(2 / float(length));
    float whole[4 * maxTileSide + 1];
    for (int i = 0; i <= length; ++i) {
        const float value = i < length ? gain * quarter[i] : 0;
        whole[2 * length - i] = whole[2 * length + i] = -value;
        whole[i] = whole[4 * length - i] = value;
    }
    const int stride = strideOf(length), period = 4 * length;
    float* table = m_values + (m_starts[length - 1] = tableStarts[size_t(length - 1)]);
    std::fill_n(table, stride, std::sqrt(1 / float(length)));
    for (int k = 1; k < length; ++k) {
        for (int x = 0, angle = k; x < stride; ++x) {
            table[k * stride + x] = whole[angle];
            angle += 2 * k - (angle + 2 * k >= period ? period : 0);
        }
    }
    m_made |= uint64_t(1) << (length - 1);
}

} // namespace lmc::paged
