#include "codec/btf/key_maker.h"

#include "codec/compute/low_rank.h"
#include "codec/core/bounded.h"

#include <algorithm>
#include <cmath>

namespace lmc::btf {

/// On the 64×64 sample, 16 make the file 0.4% larger at a lower quality, and 64 gain nothing.
constexpr size_t mostCoordinates = 32;

KeyMaker::KeyMaker(Matrix examples, float unit)
    : m_size(examples.columns()), m_coordinates(std::min(m_size, mostCoordinates)), m_unit(unit) {
    if (m_size > m_coordinates)
        m_basis = takeRankBlock(examples, Matrix(), m_coordinates).basis;
}

void KeyMaker::make(const float* values, float factor, int16_t* key) const {
    float coordinates[mostCoordinates] = {};
    for (size_t k = 0; k < m_coordinates; ++k)
        coordinates[k] = (m_basis.rows() ? dot(m_basis[k], values, m_size) : values[k]) * factor * m_unit;
    // Drawing a key in to the longest brings it no further from any other.
    const float shrink = std::min(1.f, longestKey / std::max(std::sqrt(dot(coordinates, coordinates, length())), 1.f));
    for (size_t k = 0; k < length(); ++k)
        key[k] =
            int16_t(bounded(coordinates[k] * shrink, -longestKey, longestKey) + std::copysign(0.5f, coordinates[k]));
}

} // namespace lmc::btf
