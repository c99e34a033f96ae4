// What the game has asked a level to show.
#pragma once

#include "../base/memory.h"

#include <cstring>

namespace lmc::rt {

/// The names of bakes and lamps, which mean the same in every atlas. Each is known by its number.
class Names {
public:
    /// For the day at the clock's time, and for a name that memory had no room for.
    static constexpr int none = -1;
    struct Entry {
        Array<char> text;
        /// Of the lamp that has this name.
        float colour[3] = {};
    };

    int intern(const char* name) {
        for (size_t number = 0; number < m_entries.size(); ++number)
            if (std::strcmp(m_entries[number].text.data(), name) == 0)
                return int(number);
        Entry entry;
        if (!entry.text.resize(std::strlen(name) + 1))
            return none;
        std::memcpy(entry.text.data(), name, entry.text.size());
        return m_entries.push(std::move(entry)) ? int(m_entries.size()) - 1 : none;
    }
    Entry& operator[](int number) { return m_entries[size_t(number)]; }
    const Entry& operator[](int number) const { return m_entries[size_t(number)]; }

private:
    Array<Entry> m_entries;
};

/// All but the lamps.
struct Moment {
    double hours = 0;
    /// Among the Names. Both are the same unless the fraction lies between 0 and 1.
    int from = Names::none, to = Names::none;
    float fraction = 0;

    void setFade(int first, int second, float share) {
        from = share == 1 ? second : first;
        to = share == 0 ? first : second;
        fraction = from == to ? 0 : share;
    }
    bool operator==(const Moment&) const = default;
};

} // namespace lmc::rt
