#pragma once

#include <map>
#include <memory>
#include <mutex>

namespace lmc {

/// Remembers immutable results by key. Any thread may ask; two that ask for a new key at once both compute it.
template <class Key, class Value>
class Memo {
public:
    using Pointer = std::shared_ptr<const Value>;

    template <class Compute>
    Pointer get(const Key& key, Compute&& compute) {
        if (Pointer known = find(key))
            return known;
        return put(key, compute());
    }

    Pointer find(const Key& key) const {
        const std::lock_guard lock(m_mutex);
        const auto found = m_values.find(key);
        return found == m_values.end() ? nullptr : found->second;
    }

    Pointer put(const Key& key, Value value) {
        auto shared = std::make_shared<const Value>(std::move(value));
        const std::lock_guard lock(m_mutex);
        return m_values[key] = std::move(shared);
    }

private:
    mutable std::mutex m_mutex;
    std::map<Key, Pointer> m_values;
};

} // namespace lmc
