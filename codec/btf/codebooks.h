// The hierarchy of Egert's figure 3.1: an entry is a row of tokens that name entries of the level below.
#pragma once

#include "codec/btf/onion.h"

namespace lmc::btf {

/// Scales are counted in these parts of an octave, and a leaf's values in these parts of 1.
constexpr int scaleSteps = 48, leafSteps = 96, maxScale = 24 * scaleSteps;

/// For up to twice maxScale either way.
float scaleFactor(int scale);

struct Token {
    uint32_t index = 0;
    int32_t scale = 0;
};

struct Codebook {
    size_t level = 4;
    size_t firstChannel = 0, channels = 0;
    /// The codebook of each of an entry's tokens. None in a leaf, whose entries are values.
    std::vector<size_t> children;
    std::vector<Token> tokens;
    std::vector<int32_t> values;

    /// Chroma is matched as it is, and anything with luminance up to scale.
    bool scales() const { return firstChannel == 0; }
    /// Its entries part luminance from chroma, instead of cutting the slice into those of the level below.
    bool separates() const { return children.size() == 2; }
    size_t size() const { return channels * sliceSize(level); }
    size_t entries() const { return children.empty() ? values.size() / size() : tokens.size() / children.size(); }
};

struct Codebooks {
    /// Empty, with luminance and chroma parted at that level. The root comes first, and children after their parents.
    Codebooks(size_t channels, size_t separation);

    /// An entry's samples, channel after channel, with `stride` between the channels.
    void expand(size_t book, uint32_t entry, float factor, float* out, size_t stride) const;

    size_t separation;
    std::vector<Codebook> books;
    /// Each texel's entry of the root.
    std::vector<Token> texels;

private:
    size_t add(size_t level, size_t firstChannel, size_t channels);
};

Bytes writeCodebooks(Codebooks codebooks);
/// Malformed bytes are an Error.
Codebooks readCodebooks(ByteView bytes, const BtfShape& shape);

} // namespace lmc::btf
