#pragma once

#include "codec/btf/codebooks.h"
#include "codec/btf/key_maker.h"

#include <optional>

namespace lmc::btf {

/// Where a slice starts among a texel's resampled values. Its channels lie sliceSize(4) apart.
using Slice = const float*;

/// A slice of the codebook that is the `part`th child of `book`.
Slice partOf(Slice slice, const Codebook& book, size_t part);

/// Finds the entry of one codebook that is most like a slice by SSIM, up to scale. Keys give a shortlist, and only its
/// entries are rebuilt and compared in full.
class Matcher {
public:
    struct Query {
        Slice slice = nullptr;
        /// Of its mean luminance.
        int scale = 0;
        float variance = 0;
        /// The best entry so far, and its 1 − SSIM; or without one, the limit.
        std::optional<uint32_t> match;
        float unlikeness = 0;
    };

    /// The keys are fitted to `examples`.
    Matcher(const Codebooks& codebooks, size_t book, const std::vector<Slice>& examples);

    const KeyTable& keys() const { return m_keys; }
    /// Only entries whose 1 − SSIM is below `limit` will match it.
    Query queryOf(Slice slice, float limit, int16_t* key) const;
    void compare(Query& query, const int16_t* key, const Shortlist& shortlist) const;
    /// Takes in the entries that the codebook has gained.
    void update();

private:
    const Codebook& book() const { return m_codebooks.books[m_book]; }
    KeyMaker keyMakerFor(const std::vector<Slice>& examples) const;
    int scaleOf(Slice slice) const;
    /// Channel after channel, in room that this thread's next call reuses.
    const float* gathered(Slice slice) const;
    const float* rebuilt(size_t entry, int scale) const;
    float varianceOf(const float* values) const;

    const Codebooks& m_codebooks;
    size_t m_book, m_samples;
    KeyMaker m_keyMaker;
    KeyTable m_keys;
    std::vector<float> m_variances;
};

} // namespace lmc::btf
