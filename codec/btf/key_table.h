// The inner loop of MLVQ's search. A slice's key is a few small integers, so every device finds the same distances, in
// whatever order it sums.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

namespace lmc::btf {

/// No key is longer, so twice a key fits in 16 bits and every score in 32.
constexpr float longestKey = 16000;

/// Entry i lies in lane i % lanes, and each lane names its nearest entry: of equals, the first. That gives several good
/// candidates without sorting.
struct Shortlist {
    static constexpr size_t lanes = 8;
    static constexpr int32_t none = 1 << 30;

    /// |key|² − 2 key · query: the squared distance, less the query's own square.
    std::array<int32_t, lanes> scores{none, none, none, none, none, none, none, none};
    std::array<int32_t, lanes> entries{};
};

/// The keys of one codebook. It only grows.
class KeyTable {
public:
    /// Entries are stored in whole rows, padded with ones that score `none`.
    static constexpr size_t rowEntries = 2 * Shortlist::lanes;

    /// `length` is even.
    explicit KeyTable(size_t length);
    KeyTable(const KeyTable&) = delete;

    void add(std::span<const int16_t> key);
    /// Improves a shortlist for each of `queries`, with the entries from the row of `firstEntry` on.
    void search(const int16_t* queries, std::span<Shortlist> shortlists, size_t firstEntry = 0) const;

    /// No other table has had it.
    size_t id() const { return m_id; }
    size_t length() const { return m_length; }
    size_t entries() const { return m_entries; }
    size_t rows() const { return m_squares.size() / rowEntries; }
    /// −2 × key, as [row][length / 2][entry in the row][2]: neighbouring lanes read neighbouring words.
    const std::vector<int16_t>& factors() const { return m_factors; }
    const std::vector<int32_t>& squares() const { return m_squares; }

private:
    size_t m_id, m_length, m_entries = 0;
    std::vector<int16_t> m_factors;
    std::vector<int32_t> m_squares;
};

} // namespace lmc::btf
