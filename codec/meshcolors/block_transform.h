// Taskin, "Compression of Surface Data on Dynamic Topologies", sections 2.4 to 2.8: blocks, their DCT and quantisation.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace lmc::meshcolors {

/// Eight samples to a row.
using BlockValues = std::array<float, 64>;

/// The samples (x, y) of an 8×8 block with x + y below `reach`; or, for an edge, the first `reach` of one row.
class BlockShape {
public:
    static const BlockShape& of(int reach, bool isEdge);

    BlockShape(int reach, bool isEdge);

    int rows() const { return m_rows; }
    int rowLength(int y) const { return m_reach - y < 8 ? m_reach - y : 8; }
    /// The places of its coefficients in zig-zag order, the mean first.
    const std::vector<uint8_t>& scan() const { return m_scan; }

    /// Equation 2.5 along rows, then along columns. Coefficient 0 is the mean.
    void forward(BlockValues& values) const;
    void inverse(BlockValues& values) const;

private:
    int m_reach, m_rows;
    bool m_isEdge;
    std::vector<uint8_t> m_scan;
};

/// JPEG's table for a component times the factor, by place; for an edge, a tenth of its first eight in zig-zag order.
/// With `even`, the steps are scaled so that each errs as much as it would in JPEG's orthonormal transform.
BlockValues quantiserSteps(size_t component, bool isEdge, float factor, bool even);

} // namespace lmc::meshcolors
