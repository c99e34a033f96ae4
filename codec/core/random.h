#pragma once

#include <cstdint>

namespace lmc {

/// SplitMix64. The standard library's distributions differ between compilers, which would change files.
class Random {
public:
    explicit Random(uint64_t seed) : m_state(seed) {}

    uint64_t next() {
        uint64_t z = m_state += 0x9e3779b97f4a7c15;
        z = (z ^ z >> 30) * 0xbf58476d1ce4e5b9;
        z = (z ^ z >> 27) * 0x94d049bb133111eb;
        return z ^ z >> 31;
    }
    /// From 0 up to, but without, 1.
    float uniform() { return float(next() >> 40) / float(1 << 24); }
    /// From 0 up to, but without, `count`.
    int below(int count) { return int((next() >> 32) * uint64_t(count) >> 32); }

private:
    uint64_t m_state;
};

} // namespace lmc
