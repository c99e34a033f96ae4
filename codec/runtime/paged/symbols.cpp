#include "symbols.h"

#include "octaves.h"

namespace lmc::paged {

Law Law::usualFor(int context) {
    const Contexts* group = contexts::all;
    while (context >= group->end())
        ++group;
    const int size = group->least + group->slope * ((context - group->first) % group->rowLength);
    return {std::min(size, mostOdds), size};
}

Distribution Distribution::of(const Law& law) {
    const float odds = eighthOctaves(4 * law.odds), tail = eighthOctaves(4 * law.tail);
    const int nonzero = std::clamp(int(slotCount * (odds / (1 + odds))), 2 * symbolCount, slotCount - symbolCount);
    Distribution result{};
    for (int symbol = 1; symbol < symbolCount; ++symbol) {
        const float x = float(symbolBase[symbol] - 1) / tail;
        float share = 1 / (1 + (law.shape == 0 ? x / 2 : (law.shape == 1 ? x : x * (0.625f + 0.3125f * x)) / 8));
        for (int squarings = law.shape ? 3 : 1; squarings > 0; --squarings)
            share = share > 0x1p-20f ? share * share : 0;
        // Every symbol keeps a slot of its own.
        result.start[symbol] =
            uint16_t(slotCount - (symbolCount - symbol) - int(float(nonzero - escapeSymbol) * share));
    }
    result.start[symbolCount] = slotCount;
    return result;
}

} // namespace lmc::paged
