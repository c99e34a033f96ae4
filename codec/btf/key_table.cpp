#include "codec/btf/key_table.h"

#include <algorithm>
#include <atomic>
#include <cstring>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "codec/btf/key_table.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace lmc::btf::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
constexpr size_t rowEntries = KeyTable::rowEntries;

#if HWY_TARGET == HWY_SCALAR || HWY_HAVE_SCALABLE

template <size_t Queries>
void searchTile(const KeyTable& table, size_t firstRow, size_t endRow, const int16_t* query, Shortlist* list) {
    for (size_t i = 0; i < Queries; ++i, query += table.length(), ++list) {
        for (size_t entry = firstRow * rowEntries; entry < endRow * rowEntries; ++entry) {
            const int16_t* factors =
                &table.factors()[entry / rowEntries * rowEntries * table.length() + entry % rowEntries * 2];
            int32_t score = table.squares()[entry];
            for (size_t k = 0; k < table.length(); k += 2, factors += 2 * rowEntries)
                score += factors[0] * query[k] + factors[1] * query[k + 1];
            if (const size_t lane = entry % Shortlist::lanes; score < list->scores[lane]) {
                list->scores[lane] = score;
                list->entries[lane] = int32_t(entry);
            }
        }
    }
}

#else

/// The sums of a few queries with two vectors of entries stay in registers.
template <size_t Queries>
HWY_INLINE void searchTile(const KeyTable& table, size_t firstRow, size_t endRow, const int16_t* queries,
                           Shortlist* lists) {
    constexpr hn::CappedTag<int32_t, Shortlist::lanes> wide;
    constexpr hn::Repartition<int16_t, decltype(wide)> narrow;
    using Sum = hn::Vec<decltype(wide)>;
    const size_t length = table.length();
    for (size_t lane = 0; lane < Shortlist::lanes; lane += hn::Lanes(wide)) {
        for (size_t row = firstRow; row < endRow; ++row) {
            Sum sums[2 * Queries], others[2 * Queries];
            HWY_UNROLL(8)
            for (size_t i = 0; i < 2 * Queries; ++i)
                sums[i] = others[i] = hn::Zero(wide);
            const int16_t* factors = &table.factors()[row * rowEntries * length + 2 * lane];
            for (size_t k = 0; k < length; k += 2, factors += 2 * rowEntries) {
                HWY_UNROLL(8)
                for (size_t i = 0; i < 2 * Queries; ++i) {
                    int32_t pair;
                    std::memcpy(&pair, queries + i / 2 * length + k, sizeof pair);
                    sums[i] = hn::ReorderWidenMulAccumulate(wide, hn::BitCast(narrow, hn::Set(wide, pair)),
                                                            hn::LoadU(narrow, factors + i % 2 * rowEntries), sums[i],
                                                            others[i]);
                }
            }
            HWY_UNROLL(8)
            for (size_t i = 0; i < 2 * Queries; ++i) {
                const size_t first = row * rowEntries + i % 2 * Shortlist::lanes + lane;
                int32_t *scores = &lists[i / 2].scores[lane], *entries = &lists[i / 2].entries[lane];
                const Sum score =
                    hn::Add(hn::RearrangeToOddPlusEven(sums[i], others[i]), hn::LoadU(wide, &table.squares()[first]));
                if (const auto better = hn::Lt(score, hn::LoadU(wide, scores)); !hn::AllFalse(wide, better)) {
                    hn::StoreU(hn::IfThenElse(better, score, hn::LoadU(wide, scores)), wide, scores);
                    hn::StoreU(hn::IfThenElse(better, hn::Iota(wide, int32_t(first)), hn::LoadU(wide, entries)), wide,
                               entries);
                }
            }
        }
    }
}

#endif

void searchRows(const KeyTable& table, size_t firstRow, const int16_t* queries, Shortlist* lists, size_t count) {
    // So many rows of the longest keys stay in the first-level cache while all queries pass over them.
    constexpr size_t cachedRows = 16, tileQueries = 4;
    for (size_t row = firstRow; row < table.rows(); row += cachedRows) {
        const size_t endRow = HWY_MIN(row + cachedRows, table.rows());
        size_t query = 0;
        for (; query + tileQueries <= count; query += tileQueries)
            searchTile<tileQueries>(table, row, endRow, queries + query * table.length(), lists + query);
        for (; query < count; ++query)
            searchTile<1>(table, row, endRow, queries + query * table.length(), lists + query);
    }
}

} // namespace lmc::btf::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace lmc::btf {

HWY_EXPORT(searchRows);

KeyTable::KeyTable(size_t length) : m_length(length) {
    static std::atomic<size_t> made = 0;
    m_id = made++;
}

void KeyTable::add(std::span<const int16_t> key) {
    if (m_entries % rowEntries == 0) {
        m_factors.resize(m_factors.size() + rowEntries * m_length);
        m_squares.resize(m_squares.size() + rowEntries, Shortlist::none);
    }
    int16_t* factors = &m_factors[(rows() - 1) * rowEntries * m_length + m_entries % rowEntries * 2];
    int32_t square = 0;
    for (size_t k = 0; k < m_length; ++k) {
        factors[k / 2 * 2 * rowEntries + k % 2] = int16_t(-2 * key[k]);
        square += key[k] * key[k];
    }
    m_squares[m_entries++] = square;
}

void KeyTable::search(const int16_t* queries, std::span<Shortlist> shortlists, size_t firstEntry) const {
    HWY_DYNAMIC_DISPATCH(searchRows)(*this, firstEntry / rowEntries, queries, shortlists.data(), shortlists.size());
}

} // namespace lmc::btf
#endif
