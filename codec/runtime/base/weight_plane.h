#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>

namespace lmc::rt {

/// How much each texel counts in a mip level, in memory that it does not own. With no memory, nobody is asking.
struct WeightPlane {
    /// Padding counts only where no chart is near.
    static constexpr uint8_t gap = 0, padding = 1, chart = 255;

    uint8_t* first = nullptr;
    ptrdiff_t step = 0;

    explicit operator bool() const { return first != nullptr; }
    uint8_t* at(int x, int y) const { return first + y * step + x; }
    WeightPlane from(int x, int y) const { return {first ? at(x, y) : nullptr, step}; }
    void clear(int width, int height) const {
        for (int y = 0; first && y < height; ++y)
            std::memset(at(0, y), gap, size_t(width));
    }
};

} // namespace lmc::rt
