#include "codec/btf/codebooks.h"

#include "codec/core/memory_tally.h"
#include "codec/entropy/integer_model.h"

namespace lmc::btf {

float scaleFactor(int scale) {
    static const std::vector<float> factors = [] {
        std::vector<float> all;
        for (int step = -2 * maxScale; step <= 2 * maxScale; ++step)
            all.push_back(float(std::exp2(double(step) / scaleSteps)));
        return all;
    }();
    return factors[size_t(scale + 2 * maxScale)];
}

Codebooks::Codebooks(size_t channels, size_t separationLevel) : separation(separationLevel) {
    add(4, 0, channels);
}

size_t Codebooks::add(size_t level, size_t firstChannel, size_t channels) {
    const size_t index = books.size();
    books.push_back({level, firstChannel, channels});
    std::vector<size_t> children;
    if (firstChannel == 0 && channels > 1 && level == separation)
        children = {add(level, 0, 1), add(level, 1, channels - 1)};
    else if (level > 1)
        children.assign(onionSteps[level], add(level - 1, firstChannel, channels));
    books[index].children = std::move(children);
    return index;
}

void Codebooks::expand(size_t index, uint32_t entry, float factor, float* out, size_t stride) const {
    const Codebook& book = books[index];
    for (size_t channel = 0; book.children.empty() && channel < book.channels; ++channel) {
        const int32_t* values = &book.values[(entry * book.channels + channel) * sliceSize(1)];
        for (size_t i = 0; i < sliceSize(1); ++i)
            out[channel * stride + i] = float(values[i]) * (factor / leafSteps);
    }
    for (size_t part = 0; part < book.children.size(); ++part) {
        const Token& token = book.tokens[entry * book.children.size() + part];
        expand(book.children[part], token.index, token.scale ? factor * scaleFactor(token.scale) : factor,
               out + part * (book.separates() ? stride : sliceSize(book.level - 1)), stride);
    }
}

namespace {

/// Entries are mostly first named in the order in which they were made. Any other index takes as many bits as its
/// codebook needs, the top ones modelled.
class TokenModel {
public:
    explicit TokenModel(size_t entries)
        : m_entries(entries), m_bits(int(std::bit_width(std::max<size_t>(entries, 1) - 1))) {}

    /// `like` is a token nearby that it may resemble.
    template <class Coder>
    void code(Coder& coder, Token& token, const Token& like, bool startsRow) {
        const int rawBits = std::max(0, m_bits - 10);
        if ((m_wasNew = coder.code(m_isNew[startsRow][m_wasNew], token.index == m_nextNew))) {
            token.index = m_nextNew++;
        } else if (coder.code(m_isSame[startsRow], token.index == like.index)) {
            token.index = like.index;
        } else {
            const auto top = uint32_t(m_top.code(coder, int(token.index >> rawBits)));
            token.index = top << rawBits | codeBits(coder, token.index, rawBits);
        }
        token.scale = like.scale + m_scales[startsRow].codeSigned(coder, token.scale - like.scale);
        requireIntact(token.index < m_entries && std::abs(token.scale) <= 2 * maxScale);
    }

private:
    size_t m_entries;
    int m_bits;
    uint32_t m_nextNew = 0;
    bool m_wasNew = false;
    BitModel m_isNew[2][2], m_isSame[2];
    SymbolModel<10> m_top;
    IntegerModel m_scales[2];
};

template <class Coder>
void codeValues(Coder& coder, std::vector<int32_t>& values) {
    std::vector<IntegerModel> models(12);
    int change = 0;
    for (size_t i = 0; i < values.size(); ++i) {
        const int32_t before = i % sliceSize(1) ? values[i - 1] : 0;
        change = models[i % sliceSize(1) ? size_t(magnitudeLevel(uint32_t(std::abs(change)), 11)) : 11].codeSigned(
            coder, values[i] - before);
        values[i] = before + change;
        requireIntact(std::abs(values[i]) < 1 << 24);
    }
}

template <class Coder>
void codeCodebooks(Coder& coder, Codebooks& all, size_t texels) {
    MemoryTally memory;
    for (auto book = all.books.rbegin(); book != all.books.rend(); ++book) {
        const size_t entries = codeBits(coder, uint32_t(book->entries()), 26), parts = book->children.size();
        memory.add(24.0 * double(entries * (parts ? parts : book->size())));
        book->values.resize(parts ? 0 : entries * book->size());
        book->tokens.resize(entries * parts);
        codeValues(coder, book->values);
        std::vector<TokenModel> models;
        for (size_t part = 0; part < std::min(parts, book->separates() ? parts : 1); ++part)
            models.emplace_back(all.books[book->children[part]].entries());
        for (size_t i = 0; i < book->tokens.size(); ++i) {
            const bool startsRow = book->separates() || i % parts == 0;
            const size_t back = startsRow ? parts : 1;
            models[i % models.size()].code(coder, book->tokens[i], i >= back ? book->tokens[i - back] : Token(),
                                           startsRow);
        }
    }
    const auto model = std::make_unique<TokenModel>(std::max<size_t>(all.books[0].entries(), 1));
    for (size_t texel = 0; texel < texels; ++texel) {
        // Grown as it is read, so that a false claim of size costs no time.
        if (!Coder::writes)
            all.texels.emplace_back();
        model->code(coder, all.texels[texel], texel ? all.texels[texel - 1] : Token(), false);
    }
}

} // namespace

Bytes writeCodebooks(Codebooks codebooks) {
    RangeEncoder coder;
    codeBits(coder, uint32_t(codebooks.separation - 1), 2);
    codeCodebooks(coder, codebooks, codebooks.texels.size());
    return coder.finish();
}

Codebooks readCodebooks(ByteView bytes, const BtfShape& shape) {
    RangeDecoder coder(bytes);
    Codebooks codebooks(shape.channels, 1 + codeBits(coder, 0, 2));
    requireMemory(24.0 * double(shape.texels()));
    codebooks.texels.reserve(shape.texels());
    codeCodebooks(coder, codebooks, shape.texels());
    requireIntact(codebooks.books[0].entries() > 0);
    return codebooks;
}

} // namespace lmc::btf
