#include "codec/lightmap/fit/reduction.h"

#include "codec/compute/decompose.h"

namespace lmc::lightmap {

constexpr size_t blockRank = 16, mostRank = 384;

Reduction::Reduction(const Signal& signal, const Rect& rect, double variance, const Reduction* shallower,
                     const Progress& progress) {
    const LeafLayout layout = signal.layoutOf(rect);
    m_channels = signal.channels();
    m_rows = signal.frames() * m_channels;
    m_cells = layout.cells();
    m_litCells = size_t(std::ranges::count(layout.lit(), 1));
    if (m_litCells == 0)
        return;
    Matrix residual = signal.matrixOf(rect, layout.texels()), images(0, m_cells);
    if (shallower)
        m_blocks = shallower->m_blocks;
    for (const auto& block : m_blocks) {
        subtractProduct(residual, block->part.weights, block->part.basis);
        images.appendRows(block->part.basis);
    }
    while (!suffices(variance)) {
        progress.check();
        Block block{
            takeRankBlock(residual, images, std::min({blockRank, m_rows - images.rows(), m_litCells - images.rows()}))};
        block.weakest = eigenDecompose(transposeProduct(block.part.weights, block.part.weights)).values.back();
        for (size_t row = 0; row < m_rows; row += m_channels)
            block.leftOver.push_back(dot(residual[row], residual[row], m_channels * residual.stride()));
        images.appendRows(block.part.basis);
        m_blocks.push_back(std::make_shared<const Block>(std::move(block)));
    }
}

std::optional<size_t> Reduction::blocksFor(double variance) const {
    if (m_litCells == 0)
        return 0;
    for (size_t count = 1; count <= m_blocks.size(); ++count) {
        const Block& block = *m_blocks[count - 1];
        const double worstFrame = std::ranges::max(block.leftOver) / (variance * double(m_channels * m_litCells));
        // A component pays only if it removes about as much error as quantising its image and its curve adds.
        const bool spent = block.weakest < 0.5 * variance * double(m_litCells + m_rows);
        if (worstFrame < (spent ? 2 : 0.1) || count * blockRank >= std::min({m_rows, m_litCells, mostRank}))
            return count;
    }
    return std::nullopt;
}

ReducedLeaf Reduction::reduced(double variance) const {
    const size_t count = blocksFor(variance).value_or(m_blocks.size());
    ReducedLeaf leaf{
        {}, Matrix(0, m_cells), count ? m_blocks[count - 1]->leftOver : std::vector<float>(m_rows / m_channels)};
    for (size_t i = 0; i < count; ++i)
        leaf.images.appendRows(m_blocks[i]->part.basis);
    leaf.coordinates = Matrix(m_rows, leaf.images.rows());
    for (size_t i = 0; i < count; ++i)
        for (size_t row = 0; row < m_rows; ++row)
            std::ranges::copy(m_blocks[i]->part.weights.row(row), leaf.coordinates[row] + i * blockRank);
    return leaf;
}

} // namespace lmc::lightmap
