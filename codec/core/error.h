#pragma once

#include "codec/core/text.h"

#include <stdexcept>

namespace lmc {

/// Bad input, bad usage or a failed write. A caller's mistake is an assertion instead.
class Error : public std::runtime_error {
public:
    explicit Error(const std::string& cause) : std::runtime_error(cause) {}
    Error(const std::filesystem::path& file, const std::string& cause)
        : std::runtime_error(toUtf8(file) + ": " + cause), m_namesFile(true) {}

    bool namesFile() const { return m_namesFile; }

private:
    bool m_namesFile = false;
};

/// Thrown through a job whose Progress was cancelled.
class Cancelled : public std::exception {
public:
    const char* what() const noexcept override { return "cancelled"; }
};

/// Runs `action`, and puts the file's name before any Error that names none.
template <class Action>
decltype(auto) aboutFile(const std::filesystem::path& file, Action&& action) {
    try {
        return action();
    } catch (const Error& error) {
        if (error.namesFile() || file.empty())
            throw;
        throw Error(file, error.what());
    }
}

[[noreturn]] void throwDamaged();

/// For decoders: data that breaks its format's rules is an Error that says the file is damaged.
inline void requireIntact(bool condition) {
    if (!condition)
        throwDamaged();
}

} // namespace lmc
