#include "codec/meshcolors/level_layout.h"

#include "codec/meshcolors/mesh_colors.h"

#include <mutex>
#include <utility>

namespace lmc::meshcolors {

static LevelLayout layOut(int depth, bool isEdge) {
    const int side = (1 << depth) - (isEdge ? 1 : 2), rows = isEdge ? 1 : side;
    LevelLayout layout{isEdge};
    for (int top = 0, rowStart = -1; top < rows; top += 8) {
        for (int left = 0; left + top < side; left += 8) {
            const auto number = int(layout.blocks.size());
            LevelLayout::Block block{&BlockShape::of(isEdge ? std::min(side - left, 8) : side - left - top, isEdge),
                                     left ? number - 1 : std::exchange(rowStart, number)};
            for (int y = 0; y < block.shape->rows(); ++y)
                for (int x = 0, row = top + y; x < block.shape->rowLength(y); ++x)
                    block.samples.emplace_back(8 * y + x, row * (2 * side + 1 - row) / 2 + left + x);
            layout.blocks.push_back(std::move(block));
        }
    }
    const Grid coarser{1 << (depth - 1)};
    for (int row = 0; row < rows; ++row)
        for (int i = 1, j = isEdge ? 0 : row + 1; i + row <= side; ++i)
            layout.parents.push_back(
                {uint32_t(coarser.indexOf(i / 2, (j + 1) / 2)), uint32_t(coarser.indexOf((i + 1) / 2, j / 2))});
    return layout;
}

const LevelLayout& LevelLayout::of(int depth, bool isEdge) {
    static std::pair<std::once_flag, LevelLayout> known[2][maxDepth + 1];
    auto& entry = known[isEdge][depth];
    std::call_once(entry.first, [&] { entry.second = layOut(depth, isEdge); });
    return entry.second;
}

} // namespace lmc::meshcolors
