// How a leaf's touch-ups are coded. Each function serves SymbolReader and the encoder's writer alike.
#pragma once

#include "contexts.h"
#include "strokes.h"

namespace lmc::paged {

/// `scaleContext` tells how long it is likely to be. Returns false for one that does not exist.
template <class Coder>
bool codeStroke(Coder& coder, int scaleContext, uint8_t& stroke) {
    const int scale = coder.natural(scaleContext, stroke / patchSide);
    if (scale >= strokeScales)
        return false;
    const int length = patchSide >> scale, start = int(coder.bits(scale, uint32_t(strokeStart(stroke) / length)));
    const int frequency = length > 1 ? coder.natural(contexts::stroke(2, scale), stroke % length) : 0;
    stroke = uint8_t(scale * patchSide + start * length + frequency);
    return frequency < length;
}

template <class Coder>
bool codeTouchUps(Coder& coder, Leaf& leaf, int channels) {
    const uint64_t keys = leaf.keys.size(), places = keys * uint64_t(leaf.patchColumns() * leaf.patchRows());
    uint64_t place = 0;
    int gap = 2, exponent = 0;
    for (TouchUp& each : leaf.touchUps) {
        gap = coder.natural(contexts::touchGap(0, std::min(gap, 2)), int32_t(each.patch * keys + each.key - place));
        place += uint64_t(gap);
        if (place >= places || !codeStroke(coder, contexts::stroke(0, 0), each.strokes[0]) ||
            !codeStroke(coder, contexts::stroke(1, each.strokes[0] / patchSide), each.strokes[1]))
            return false;
        each.patch = uint8_t(place / keys);
        each.key = uint32_t(place % keys);
        exponent += coder.integer(contexts::touchLevel(gap > 1), each.exponent - exponent);
        if (std::abs(exponent) > TouchUp::mostExponent)
            return false;
        each.exponent = int8_t(exponent);
        for (int c = 0; c < channels; ++c)
            each.levels[c] = coder.integer(contexts::touchLevel(2 + c + (c > 0 && c < 3 && !each.levels[0] ? 3 : 0)),
                                           each.levels[c]);
    }
    return true;
}

} // namespace lmc::paged
