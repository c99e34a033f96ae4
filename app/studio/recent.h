#pragma once

#include <algorithm>
#include <cstdint>
#include <deque>

namespace lmc::studio {

/// The values that were put last, as far as they fit a count and a number of bytes.
template <class Key, class Value>
class Recent {
public:
    Recent(size_t mostValues, uint64_t mostBytes) : m_mostValues(mostValues), m_mostBytes(mostBytes) {}

    void put(Key key, Value value, uint64_t bytes) {
        take(key);
        m_entries.push_front({std::move(key), std::move(value), bytes});
        m_bytes += bytes;
        while (m_entries.size() > m_mostValues || m_bytes > m_mostBytes) {
            m_bytes -= m_entries.back().bytes;
            m_entries.pop_back();
        }
    }

    /// Removes it. An empty value if there is none.
    Value take(const Key& key) {
        const auto found = std::ranges::find(m_entries, key, &Entry::key);
        if (found == m_entries.end())
            return {};
        Value value = std::move(found->value);
        m_bytes -= found->bytes;
        m_entries.erase(found);
        return value;
    }

    void clear() {
        m_entries.clear();
        m_bytes = 0;
    }

private:
    struct Entry {
        Key key;
        Value value;
        uint64_t bytes = 0;
    };
    std::deque<Entry> m_entries;
    size_t m_mostValues;
    uint64_t m_mostBytes, m_bytes = 0;
};

} // namespace lmc::studio
