// How a paged layer's head is coded. Each function serves SymbolReader and the encoder's writer alike.
#pragma once

#include "../base/bit_cast.h"
#include "leaf.h"
#include "symbols.h"

#include <cstdlib>

namespace lmc::paged {

/// The head has a context for each usual size, in octaves from 2^−3, and a layer cannot correct those.
constexpr int headContext(uint32_t usualSize) {
    return contexts::head(0, std::min(int(std::bit_width(usualSize)) + 2, 15));
}

/// A frame's scale and floor are the top 20 bits of floats, so their logarithms change evenly with these codes.
constexpr int32_t scaleCode(float value) {
    return int32_t(bitCast<uint32_t>(value) >> 12);
}
constexpr float ofScaleCode(int32_t code) {
    return bitCast<float>(uint32_t(code) << 12);
}

/// `get(context)` gives a writer each law, and `set(context, law)` takes those that are not the usual ones.
template <class Coder, class Get, class Set>
bool codeLaws(Coder& coder, Get get, Set set) {
    int oddsShift = 0, tailShift = 0;
    for (int context = contexts::head.end();; ++context) {
        int next = context;
        while (Coder::writes && next < contexts::total && get(next) == Law::usualFor(next))
            ++next;
        context += coder.natural(headContext(1), next - context);
        if (context >= contexts::total)
            return context == contexts::total;
        const Law usual = Law::usualFor(context);
        Law law = Coder::writes ? get(context) : usual;
        oddsShift += coder.integer(headContext(2), law.odds - usual.odds - oddsShift);
        law.odds = usual.odds + oddsShift;
        if (coder.bits(1, law.tail != usual.tail || law.shape != usual.shape)) {
            tailShift += coder.integer(headContext(2), law.tail - usual.tail - tailShift);
            law.tail = usual.tail + tailShift;
            law.shape = coder.bits(1, law.shape != 1) ? 2 * int(coder.bits(1, uint32_t(law.shape / 2))) : 1;
        }
        if (law.odds < Law::leastOdds || law.odds > Law::mostOdds || law.tail < Law::leastTail ||
            law.tail > Law::mostTail)
            return false;
        set(context, law);
    }
}

/// As the changes of its slope.
template <class Coder>
bool codeSeries(Coder& coder, std::span<Frame> frames, float Frame::*member) {
    int32_t code = 0, slope = 0, surprise = 0;
    for (Frame& frame : frames) {
        surprise = coder.integer(headContext(uint32_t(std::abs(surprise))), scaleCode(frame.*member) - code - slope);
        slope += surprise;
        code += slope;
        if (code < 0 || code > scaleCode(0x1p60f))
            return false;
        frame.*member = ofScaleCode(code);
    }
    return true;
}

/// `starts` has each page's first byte, and then the end of the last. `keyFrames` says where any leaf has a key.
template <class Coder>
bool codeFramesAndPages(Coder& coder, bool isBent, std::span<Frame> frames, std::span<uint8_t> keyFrames,
                        std::span<uint64_t> starts) {
    if (!codeSeries(coder, frames, &Frame::scale) || (isBent && !codeSeries(coder, frames, &Frame::floor)))
        return false;
    for (const Frame& frame : frames)
        if (isBent && frame.floor < 0x1p-30f)
            return false;
    bool last = true;
    for (uint8_t& isKey : keyFrames)
        isKey = last = coder.bit(contexts::head(0, 0), bool(isKey) != last) != last;
    uint32_t size = 0;
    for (size_t page = 0; page + 1 < starts.size(); ++page) {
        size = uint32_t(coder.natural(headContext(size / 2 + 64), int32_t(starts[page + 1] - starts[page])));
        starts[page + 1] = starts[page] + size;
    }
    return true;
}

} // namespace lmc::paged
