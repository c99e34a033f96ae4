#pragma once

#include "codec/btf/codebooks.h"

#include <optional>

namespace lmc::btf {

/// Finds the entry of one codebook that is most like a slice by SSIM, up to scale. It holds Egert's cache of
/// reconstructed entries (section 6.3.6.2).
class Matcher {
public:
    /// Egert's comparison order cache (section 6.3.6.1): what matched lately is tried first, which sets a tight bound
    /// for ending the other comparisons early.
    using Recent = std::vector<uint32_t>;

    /// A slice divided by its mean luminance.
    struct Query {
        std::vector<float> values;
        int scale = 0;
        float variance = 0;
    };

    explicit Matcher(const Codebook& book);

    Query queryOf(std::vector<float> slice) const;
    /// The best entry whose 1 − SSIM is below `limit`.
    std::optional<uint32_t> find(const Query& query, float limit, Recent& recent) const;
    /// Caches the entries that the codebook has gained.
    void update(const Codebooks& codebooks, size_t book);

private:
    float varianceOf(const std::vector<float>& values) const;
    float distanceUpTo(const Query& query, size_t entry, float bound) const;

    size_t m_size, m_samples;
    bool m_scales;
    /// A spread of places. Their errors foretell the whole's, for all entries at once.
    std::vector<size_t> m_probes;
    std::vector<std::vector<float>> m_entries;
    std::vector<float> m_variances, m_probeEnergies;
    /// A column for each entry.
    std::vector<Matrix> m_probeBlocks;
};

} // namespace lmc::btf
