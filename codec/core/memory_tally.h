#pragma once

#include "codec/core/limits.h"

namespace lmc {

/// For a decoder that learns its sizes piece by piece: refuses before the pieces add up to more than there is.
class MemoryTally {
public:
    void add(double bytes) {
        m_used += bytes;
        if (m_used <= m_granted)
            return;
        const double ahead = m_used / 8;
        requireMemory(bytes + ahead);
        m_granted = m_used + ahead;
    }

private:
    double m_used = 0, m_granted = 0;
};

} // namespace lmc
