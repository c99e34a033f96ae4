#include "codec/entropy/mixer.h"

namespace lmc {

LogisticTables::LogisticTables() {
    // e^(−1/256). The library's exp may round differently from one machine to the next.
    constexpr double decay = 0.99610136947011751;
    double odds = 1;
    for (size_t step = 0; step <= reach; ++step, odds *= decay) {
        squash[reach + step] = uint16_t(std::min(int(65536 / (1 + odds)), mostChance));
        squash[reach - step] = uint16_t(65536 - squash[reach + step]);
    }
    for (size_t top = 0; top < stretch.size(); ++top) {
        const auto step =
            std::ranges::lower_bound(squash, std::clamp(int(16 * top + 8), leastChance, mostChance)) - squash.begin();
        stretch[top] = float(step - reach) / stepsPerUnit;
    }
}

const LogisticTables& LogisticTables::get() {
    static const LogisticTables tables;
    return tables;
}

} // namespace lmc
