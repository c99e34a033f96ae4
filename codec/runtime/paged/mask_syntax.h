// How a leaf's marks and exact alpha are coded. Each function serves SymbolReader and the encoder's writer alike.
#pragma once

#include "contexts.h"
#include "shapes.h"

namespace lmc::paged {

template <class Coder>
LMC_INLINE void codeCore(Coder& coder, const Padded& grid, uint8_t* marks) {
    const int stride = grid.stride(), first = grid.at(0, 0);
    const auto rowEquals = [&](int y, auto expected) {
        bool same = Coder::writes;
        for (int x = 0, at = grid.at(0, y); same && x < grid.width; ++x, ++at)
            same = (marks[at] & Core) == (expected(at) & Core);
        return same;
    };
    bool uniform = Coder::writes;
    for (int y = 0; uniform && y < grid.height; ++y)
        uniform = rowEquals(y, [&](int) { return marks[first]; });
    uniform = coder.bit(contexts::flag(contexts::CoreUniform), uniform);
    const auto everywhere = uint8_t(uniform ? coder.bits(1, marks[first] & Core) : 0);
    for (int y = 0; y < grid.height; ++y) {
        uint8_t* row = marks + grid.at(0, y);
        const uint8_t *above = row - stride, *twoAbove = above - stride;
        if (uniform || coder.bit(contexts::flag(contexts::CoreRepeats),
                                 rowEquals(y, [&](int at) { return marks[at - stride]; }))) {
            for (int x = 0; x < grid.width; ++x)
                row[x] |= everywhere | (above[x] & Core);
            continue;
        }
        for (int x = 0, left = 0, twoLeft = 0; x < grid.width; ++x) {
            const int around = (above[x] & Core) << 1 | (above[x - 1] & Core) << 2 | (above[x + 1] & Core) << 3 |
                               (above[x + 2] & Core) << 4 | (twoAbove[x] & Core) << 5 | (twoAbove[x + 1] & Core) << 6 |
                               twoLeft << 7;
            twoLeft = left;
            left = coder.bit(contexts::core() + (around | left), row[x] & Core);
            row[x] |= uint8_t(left);
        }
    }
}

/// Padding follows the outline of the core, so a texel's distance from that says most about it.
template <class Coder>
LMC_INLINE void codeMarks(Coder& coder, const Padded& grid, uint8_t* marks, ShapeScratch& scratch) {
    codeCore(coder, grid, marks);
    bool litIsCore = Coder::writes;
    for (size_t at = 0; litIsCore && at < grid.size(); ++at)
        litIsCore = marks[at] == 0 || marks[at] == (Core | Lit | Coded);
    if (coder.bit(contexts::flag(contexts::LitIsCore), litIsCore)) {
        for (size_t at = 0; at < grid.size(); ++at)
            marks[at] = marks[at] ? Core | Lit | Coded : 0;
        return;
    }
    const uint8_t* distances = distancesToCore(grid, marks, scratch);
    const int stride = grid.stride();
    for (int y = 0; y < grid.height; ++y) {
        uint8_t* row = marks + grid.at(0, y);
        const uint8_t *above = row - stride, *distance = distances + grid.at(0, y);
        bool nothingFar = Coder::writes;
        for (int x = 0; nothingFar && x < grid.width; ++x)
            nothingFar = distance[x] < farFromCore || !(row[x] & Lit);
        nothingFar = coder.bit(contexts::flag(contexts::NothingFar), nothingFar);
        for (int x = 0; x < grid.width; ++x) {
            if (nothingFar && distance[x] == farFromCore)
                continue;
            const int atEdge = x == 0 || y == 0 || x + 1 == grid.width || y + 1 == grid.height;
            const int around = (row[x - 1] & Lit) >> 1 | (above[x] & Lit) | (above[x - 1] & Lit) << 1 |
                               (above[x + 1] & Lit) << 2 | atEdge << 4;
            if (!coder.bit(contexts::lit(8 * distance[x], around), row[x] & Lit))
                continue;
            const auto codedPadding = [](uint8_t mark) { return int((mark & (Core | Coded)) == Coded); };
            const bool coded =
                row[x] & Core || coder.bit(contexts::coded(2 * atEdge + (distance[x] > 2),
                                                           codedPadding(row[x - 1]) + 2 * codedPadding(above[x])),
                                           row[x] & Coded);
            row[x] |= coded ? Lit | Coded : Lit;
        }
    }
}

/// `opaque` is an alpha of 1 in the layer's format. `earlier` is the plane before this one, or null.
template <class Coder>
LMC_INLINE void codeAlpha(Coder& coder, const Padded& grid, const uint8_t* marks, uint16_t opaque, uint16_t* plane,
                          const uint16_t* earlier) {
    const auto eachTexel = [&](auto visit) LMC_INLINE_LAMBDA {
        for (int y = 0; y < grid.height; ++y)
            for (int x = 0, at = grid.at(0, y); x < grid.width; ++x, ++at)
                visit(at, marks[at] & Core);
    };
    uint16_t usual[] = {0, opaque};
    bool follows = Coder::writes;
    if constexpr (Coder::writes) {
        eachTexel([&](int at, int core) { usual[core] = plane[at]; });
        eachTexel([&](int at, int core) { follows = follows && usual[core] == plane[at]; });
    }
    follows = coder.bit(contexts::flag(contexts::AlphaFollowsCore), follows);
    if (!coder.bit(contexts::flag(contexts::AlphaUsual), usual[0] == 0 && usual[1] == opaque))
        for (uint16_t& value : usual)
            value = uint16_t(coder.bits(16, value));
    if (follows)
        return eachTexel([&, off = usual[0], on = usual[1]](int at, int core)
                             LMC_INLINE_LAMBDA { plane[at] = core ? on : off; });
    const int stride = grid.stride();
    eachTexel([&](int at, int core) LMC_INLINE_LAMBDA {
        const bool continues = (marks[at - 1] & Core) == core;
        const uint16_t above = plane[at - stride], expected = earlier     ? earlier[at]
                                                              : continues ? plane[at - 1]
                                                                          : usual[core];
        const int context = (above == expected) | continues << 1 | (expected == usual[core]) << 2;
        if (coder.bit(contexts::alpha(context), plane[at] == expected))
            plane[at] = expected;
        else if (coder.bit(contexts::flag(contexts::AlphaAbove), plane[at] == above))
            plane[at] = above;
        else
            plane[at] = uint16_t(expected +
                                 coder.integer(contexts::count(contexts::AlphaChange), int16_t(plane[at] - expected)));
    });
}

} // namespace lmc::paged
