// The other side of paged::SymbolReader. Symbols are noted first, because the coder takes them in reverse, and because
// their distributions are chosen from them.
#pragma once

#include "codec/core/bytes.h"
#include "codec/runtime/paged/symbols.h"

namespace lmc::lightmap {

/// A symbol, if it has a context, and then some plain bits.
struct Token {
    static constexpr uint16_t plain = 0xffff;
    /// The symbols of a decision.
    static constexpr uint8_t no = paged::symbolCount, yes = no + 1;
    uint16_t context;
    uint8_t symbol, bitCount;
    uint16_t bits;
};
using Tokens = std::vector<Token>;

class SymbolWriter {
public:
    static constexpr bool writes = true;

    uint32_t bits(int count, uint32_t value) {
        tokens.push_back({Token::plain, 0, uint8_t(count), uint16_t(value)});
        return value;
    }
    bool bit(int context, bool value) {
        tokens.push_back({uint16_t(context), value ? Token::yes : Token::no, 0, 0});
        return value;
    }
    int32_t natural(int context, int32_t value) { return put(context, value, false); }
    int32_t integer(int context, int32_t value) { return put(context, value, true); }

    Tokens tokens;

private:
    int32_t put(int context, int32_t value, bool isSigned);
};

/// The parameters of each context's distribution, and the tables that follow from them.
struct SymbolModel {
    /// The usual ones.
    SymbolModel();

    /// Counts the symbols of each context.
    class Tally {
    public:
        void add(const Tokens& tokens);
        /// The usual distributions, corrected wherever that saves more than the correction costs.
        SymbolModel bestModel() const;

    private:
        std::vector<std::array<uint32_t, Token::yes + 1>> m_counts{size_t(paged::contexts::total)};
    };

    std::vector<paged::Law> parameters;
    std::vector<paged::Distribution> distributions;

    Bytes encode(const Tokens& tokens) const;
};

} // namespace lmc::lightmap
