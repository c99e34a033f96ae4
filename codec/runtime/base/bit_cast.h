#pragma once

namespace lmc {

/// The library of emscripten 3.1.6 has no std::bit_cast, but every compiler has this.
template <class To, class From>
constexpr To bitCast(const From& from) {
    return __builtin_bit_cast(To, from);
}

} // namespace lmc
