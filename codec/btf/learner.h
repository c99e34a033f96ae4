// Egert's stages that fill the codebooks (section 3.6), in batches.
#pragma once

#include "codec/btf/matcher.h"
#include "codec/btf/searcher.h"

namespace lmc::btf {

/// Each slice may use what the one before it added, which would leave a device one query at a time. So a whole batch is
/// first searched, level by level, in the codebooks as they were before it. Then its slices are taken in order, and
/// need only look among the few entries that are new since.
class Learner {
public:
    struct Texel {
        /// As Resampler gives them.
        std::vector<float> slices;
        float threshold = 0;
    };

    /// `levelFactors` multiply the threshold, from level 4 down. The keys are fitted to `examples`.
    Learner(Codebooks& codebooks, const std::array<double, 4>& levelFactors, const std::vector<Texel>& examples,
            Searcher& searcher);

    /// Gives an entry to each of the texels that is like none, and to each such slice of those.
    void learn(const std::vector<Texel>& batch);

private:
    struct Item {
        Slice slice;
        float threshold;
        Matcher::Query query;
        /// If it had no match before the batch: where its parts start among the items of its children.
        size_t firstPart = 0;
    };
    /// One codebook's share of the batch.
    struct Work {
        std::vector<Item> items;
        std::vector<int16_t> keys;
        size_t searchedEntries = 0;
    };

    void searchAll(size_t book);
    Token findOrAdd(size_t book, size_t item);

    Codebooks& m_codebooks;
    std::array<double, 4> m_levelFactors;
    Searcher& m_searcher;
    std::vector<std::unique_ptr<Matcher>> m_matchers;
    std::vector<Work> m_work;
};

} // namespace lmc::btf
