#include "codec/btf/searcher.h"

#include <map>

namespace lmc::btf {
namespace {

/// A work item takes one query over a span of rows, a row at a time. Neighbouring items read the same words of the
/// table. A word holds a pair of 16-bit numbers. The results lie as Shortlists, by span and then by query.
constexpr const char* searchSource = R"(
kernel void search(global const uint16* factors, global const int16* squares, global const short2* queries,
                   global int16* results, int pairs, int rows, int spanRows, int queryCount) {
    const int list = get_global_id(0), firstRow = list / queryCount * spanRows;
    if (firstRow >= rows)
        return;
    global const short2* query = queries + list % queryCount * pairs;
    int8 best = 1 << 30, bestEntries = 0;
    for (int row = firstRow; row < firstRow + spanRows && row < rows; ++row) {
        int16 scores = squares[row];
        for (int pair = 0; pair < pairs; ++pair) {
            const uint16 words = factors[row * pairs + pair];
            scores += (as_int16(words << 16) >> 16) * (int)query[pair].x + (as_int16(words) >> 16) * (int)query[pair].y;
        }
        const int8 entries = 16 * row + (int8)(0, 1, 2, 3, 4, 5, 6, 7);
        bestEntries = scores.lo < best ? entries : bestEntries;
        best = scores.lo < best ? scores.lo : best;
        bestEntries = scores.hi < best ? entries + 8 : bestEntries;
        best = scores.hi < best ? scores.hi : best;
    }
    results[list] = (int16)(best, bestEntries);
}
)";
static_assert(Shortlist::lanes == 8 && KeyTable::rowEntries == 16 && Shortlist::none == 1 << 30 &&
              sizeof(Shortlist) == 64);

/// A graphics card needs about so many work items to be busy, so a small batch is split along the table too.
constexpr size_t busyWorkItems = 1 << 15;
/// Shorter spans would spend their time on writing results.
constexpr size_t leastSpanRows = 16;
/// Queries times entries in one launch. A card that also drives a screen is reset if a launch takes seconds.
constexpr size_t pairsPerLaunch = size_t(1) << 28;

class OpenClSearch final : public SearchDevice {
public:
    explicit OpenClSearch(const opencl::Device& device) : m_device(device) {}

    std::string name() const override { return m_device.name; }

    void search(const KeyTable& table, const int16_t* queries, std::span<Shortlist> shortlists) override {
        if (!m_kernel)
            m_kernel = std::make_unique<opencl::Kernel>(m_device, searchSource, "search");
        const TableCopy& copy = updatedCopy(table);
        const size_t perLaunch = std::max<size_t>(1, pairsPerLaunch / table.entries());
        for (size_t first = 0; first < shortlists.size(); first += perLaunch)
            launch(table, copy, queries + first * table.length(),
                   shortlists.subspan(first, std::min(perLaunch, shortlists.size() - first)));
    }

private:
    struct Room {
        opencl::Buffer buffer;
        size_t bytes = 0;
    };
    struct TableCopy {
        Room factors, squares;
        size_t entries = 0;
    };

    /// Tells whether what it held is lost.
    bool grow(Room& room, size_t bytes) const {
        if (bytes <= room.bytes)
            return false;
        room = {};
        room = {m_kernel->allocate(2 * bytes), 2 * bytes};
        return true;
    }

    template <class Value>
    void upload(Room& room, const std::vector<Value>& values, size_t known) const {
        const size_t first = grow(room, values.size() * sizeof(Value)) ? 0 : known;
        m_kernel->write(room.buffer, first * sizeof(Value), &values[first], (values.size() - first) * sizeof(Value));
    }

    const TableCopy& updatedCopy(const KeyTable& table) {
        TableCopy& copy = m_copies[table.id()];
        if (copy.entries < table.entries()) {
            const size_t known = copy.entries / KeyTable::rowEntries * KeyTable::rowEntries;
            upload(copy.factors, table.factors(), known * table.length());
            upload(copy.squares, table.squares(), known);
            copy.entries = table.entries();
        }
        return copy;
    }

    void launch(const KeyTable& table, const TableCopy& copy, const int16_t* queries, std::span<Shortlist> shortlists) {
        const size_t count = shortlists.size(), queryBytes = count * table.length() * sizeof(int16_t),
                     spanRows = std::max(leastSpanRows, table.rows() * count / busyWorkItems),
                     spans = (table.rows() + spanRows - 1) / spanRows;
        std::vector<Shortlist> results(spans * count);
        grow(m_queries, queryBytes);
        grow(m_results, results.size() * sizeof(Shortlist));
        m_kernel->write(m_queries.buffer, 0, queries, queryBytes);
        m_kernel->run({copy.factors.buffer, copy.squares.buffer, m_queries.buffer, m_results.buffer},
                      {int32_t(table.length() / 2), int32_t(table.rows()), int32_t(spanRows), int32_t(count)},
                      results.size());
        m_kernel->read(m_results.buffer, results.data(), results.size() * sizeof(Shortlist));
        for (size_t i = 0; i < results.size(); ++i) {
            Shortlist& list = shortlists[i % count];
            for (size_t lane = 0; lane < Shortlist::lanes; ++lane) {
                if (results[i].scores[lane] < list.scores[lane]) {
                    list.scores[lane] = results[i].scores[lane];
                    list.entries[lane] = results[i].entries[lane];
                }
            }
        }
    }

    opencl::Device m_device;
    std::unique_ptr<opencl::Kernel> m_kernel;
    std::map<size_t, TableCopy> m_copies;
    Room m_queries, m_results;
};

} // namespace

std::unique_ptr<SearchDevice> openClSearch(const opencl::Device& device) {
    return std::make_unique<OpenClSearch>(device);
}

} // namespace lmc::btf
