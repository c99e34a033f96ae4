// Each function serves RangeEncoder and RangeDecoder.
#pragma once

#include "codec/cpca/point_set.h"
#include "codec/entropy/coefficient_model.h"

#include <cmath>

namespace lmc::cpca {

/// A positive float to 11 bits.
inline float coarseFloat(float value) {
    return std::bit_cast<float>(std::bit_cast<uint32_t>(value) & ~0xfffu);
}

template <class Coder>
float codeCoarseFloat(Coder& coder, float value) {
    value = std::bit_cast<float>(codeBits(coder, std::bit_cast<uint32_t>(value) >> 12, 19) << 12);
    requireIntact(std::isfinite(value));
    return value;
}

/// Small magnitudes are rounded down more readily, because they cost the most for what they give.
inline int32_t deadZone(float steps) {
    // The limit keeps a level within the format's 28 bits.
    constexpr float rounding = 0.38f, mostSteps = 2e8f;
    return int32_t(std::copysign(std::min(std::abs(steps), mostSteps) + rounding, steps));
}

template <class Coder>
std::vector<uint32_t> codeLabels(Coder& coder, std::vector<uint32_t> labels) {
    BitModel same;
    const auto other = std::make_unique<SymbolModel<10>>();
    uint32_t previous = 0;
    for (uint32_t& label : labels)
        previous = label = coder.code(same, label == previous) ? previous : uint32_t(other->code(coder, int(label)));
    return labels;
}

/// A grid of integers, as they are or as differences from the one to the left or above.
class GridModel {
public:
    template <class Coder>
    void code(Coder& coder, std::vector<int32_t>& values, size_t columns) {
        const size_t back = std::array<size_t, 4>{
            0, 1, columns, 0}[size_t(m_predictors.code(coder, Coder::writes ? bestPredictor(values, columns) : 0))];
        std::vector<uint32_t> magnitudes(values.size());
        const auto before = [&](size_t i, size_t distance) { return i >= distance ? magnitudes[i - distance] : 0; };
        for (size_t i = 0; i < values.size(); ++i) {
            const int32_t predicted = back && i >= back ? values[i - back] : 0;
            const uint32_t nearby = 3 * before(i, 1) + before(i, 2) + before(i, 3) + 2 * before(i, columns) +
                                    before(i, std::max<size_t>(columns - 1, 1));
            const int32_t difference = m_differences.code(coder, values[i] - predicted, nearby, back > 0);
            values[i] = predicted + difference;
            requireIntact(std::abs(values[i]) < 1 << 28);
            magnitudes[i] = cappedMagnitude(difference);
        }
    }

private:
    static int bestPredictor(const std::vector<int32_t>& values, size_t columns) {
        std::array<size_t, 3> bits{};
        for (size_t predictor = 0; predictor < 3; ++predictor)
            for (size_t i = 0, back = predictor == 2 ? columns : predictor; i < values.size(); ++i)
                bits[predictor] +=
                    std::bit_width(uint32_t(std::abs(values[i] - (back && i >= back ? values[i - back] : 0))));
        return int(std::ranges::min_element(bits) - bits.begin());
    }

    SymbolModel<2> m_predictors;
    CoefficientModel m_differences;
};

} // namespace lmc::cpca
