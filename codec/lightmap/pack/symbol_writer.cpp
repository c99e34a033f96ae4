#include "codec/lightmap/pack/symbol_writer.h"

#include <cassert>
#include <cmath>
#include <numeric>

namespace lmc::lightmap {

using paged::Distribution;
using paged::Law;

int32_t SymbolWriter::put(int context, int32_t value, bool isSigned) {
    const auto size = uint32_t(std::abs(value));
    assert(size <= uint32_t(paged::maxMagnitude) && (isSigned || value >= 0));
    const int symbol =
        size < 4 ? int(size) : int(std::ranges::upper_bound(paged::symbolBase, size) - paged::symbolBase) - 1;
    const uint32_t rest = size - paged::symbolBase[symbol], within = symbol == paged::escapeSymbol ? 0 : rest;
    const bool hasSign = isSigned && value != 0;
    tokens.push_back({uint16_t(context), uint8_t(symbol), uint8_t(paged::symbolBits[symbol] + hasSign),
                      uint16_t(hasSign ? within << 1 | (value < 0) : within)});
    if (symbol == paged::escapeSymbol) {
        const int width = int(std::bit_width(rest + 1)) - 1, low = std::min(width, 16);
        const uint32_t below = rest + 1 - (1u << width);
        bits(5, uint32_t(width));
        bits(low, below & 0xffff);
        bits(width - low, below >> 16);
    }
    return value;
}

SymbolModel::SymbolModel() {
    for (int context = 0; context < paged::contexts::total; ++context)
        distributions.push_back(Distribution::of(parameters.emplace_back(Law::usualFor(context))));
}

Bytes SymbolModel::encode(const Tokens& tokens) const {
    std::vector<uint32_t> words;
    uint64_t state = 0;
    const auto makeRoom = [&](uint64_t limit) {
        if (state >= limit) {
            words.push_back(uint32_t(state));
            state >>= 32;
        }
    };
    for (auto token = tokens.rbegin(); token != tokens.rend(); ++token) {
        makeRoom(uint64_t(1) << (63 - token->bitCount));
        state = state << token->bitCount | token->bits;
        if (token->context == Token::plain)
            continue;
        const uint16_t* starts = distributions[token->context].start;
        const uint32_t start = starts[token->symbol % Token::no];
        const uint64_t slots =
            (token->symbol == Token::yes ? paged::slotCount : starts[token->symbol % Token::no + 1]) - start;
        makeRoom(slots << (63 - paged::slotBits));
        state = (state / slots << paged::slotBits) + state % slots + start;
    }
    ByteWriter bytes;
    for (; state > 0 || (!words.empty() && bytes.size() < 5); state >>= 8)
        bytes.put<uint8_t>(uint8_t(state));
    for (auto word = words.rbegin(); word != words.rend(); ++word)
        bytes.put<uint32_t>(*word);
    return bytes.take();
}

void SymbolModel::Tally::add(const Tokens& tokens) {
    for (const Token& token : tokens)
        if (token.context != Token::plain)
            ++m_counts[token.context][token.symbol];
}

/// The bits of each symbol above 0, once it is known not to be 0.
static std::array<float, paged::symbolCount> tailBits(const Law& fitted) {
    const Distribution distribution = Distribution::of(fitted);
    std::array<float, paged::symbolCount> bits{};
    for (size_t symbol = 1; symbol < bits.size(); ++symbol)
        bits[symbol] = std::log2(float(paged::slotCount - distribution.start[1]) /
                                 float(distribution.start[symbol + 1] - distribution.start[symbol]));
    return bits;
}

SymbolModel SymbolModel::Tally::bestModel() const {
    // About what the head takes for a correction, and for one of the tail as well.
    constexpr double oddsBits = 7, moreForTail = 6;
    static const auto tails = [] {
        std::vector<std::pair<Law, std::array<float, paged::symbolCount>>> all;
        for (int shape = 0; shape < Law::shapes; ++shape)
            for (int tail = Law::leastTail; tail <= Law::mostTail; ++tail)
                all.emplace_back(Law{0, tail, shape}, tailBits({0, tail, shape}));
        return all;
    }();
    SymbolModel result;
    for (auto context = size_t(paged::contexts::head.end()); context < m_counts.size(); ++context) {
        const auto& counts = m_counts[context];
        const double zeros = counts[0] + counts[Token::no],
                     others = std::accumulate(counts.begin(), counts.end(), 0.0) - zeros;
        if (zeros + others == 0)
            continue;
        const auto oddsCost = [&](int odds) {
            const double zero = Distribution::of({odds}).start[1] / double(paged::slotCount);
            return -zeros * std::log2(zero) - others * std::log2(1 - zero);
        };
        const auto tailCost = [&](const auto& tail) {
            return std::inner_product(tail.second.begin(), tail.second.end(), counts.begin(), 0.0);
        };
        const Law usual = result.parameters[context];
        Law fitted = std::ranges::min(tails, {}, tailCost).first;
        const double tailSaves =
            tailCost(std::pair(0, tailBits({0, usual.tail}))) - tailCost(std::pair(0, tailBits(fitted))) - moreForTail;
        fitted = tailSaves > 0 ? fitted : usual;
        fitted.odds =
            std::clamp(int(std::lround(2 * std::log2((others + 0.4) / (zeros + 0.4)))), Law::leastOdds, Law::mostOdds);
        if (oddsCost(usual.odds) - oddsCost(fitted.odds) + std::max(tailSaves, 0.0) > oddsBits)
            result.distributions[context] = Distribution::of(result.parameters[context] = fitted);
    }
    return result;
}

} // namespace lmc::lightmap
