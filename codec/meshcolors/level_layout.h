#pragma once

#include "codec/meshcolors/block_transform.h"

namespace lmc::meshcolors {

/// How one mip level of an edge or a face falls into blocks. All of one resolution share it.
struct LevelLayout {
    struct Block {
        const BlockShape* shape;
        /// The block whose mean predicts this one's, or −1.
        int neighbour;
        /// Each sample's place in the block, and its number in the level.
        std::vector<std::pair<uint32_t, uint32_t>> samples;
    };

    /// Safe from several threads.
    static const LevelLayout& of(int depth, bool isEdge);

    bool isEdge = false;
    std::vector<Block> blocks;
    /// Each sample lies halfway between these two points of the coarser level, or on one. An edge's points include its
    /// vertices, and a face's are those of its Grid.
    std::vector<std::array<uint32_t, 2>> parents;
};

} // namespace lmc::meshcolors
