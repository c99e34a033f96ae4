#pragma once

#include "../base/fault.h"
#include "../base/memory.h"
#include "../base/system.h"

#include <span>

namespace lmc::rt {

/// A file's bytes: in the game's memory, or behind its read function. Safe from several threads.
class Source {
public:
    Source(const void* bytes, size_t size) : m_bytes(static_cast<const uint8_t*>(bytes)), m_size(size) {}
    Source(lmc_read_function read, void* user, uint64_t size) : m_read(read), m_user(user), m_size(size) {}
    /// A range within another, which must outlive it.
    Source(const Source* whole, uint64_t start, uint64_t size) : m_whole(whole), m_start(start), m_size(size) {}

    uint64_t size() const { return m_size; }
    bool isInMemory() const { return m_whole ? m_whole->isInMemory() : !m_read; }

    /// Gives a range within size(): where it lies if the file is in memory, and else read into `room`. Null if the
    /// read fails.
    const uint8_t* view(uint64_t offset, size_t count, uint8_t* room) const {
        if (m_whole)
            return m_whole->view(m_start + offset, count, room);
        if (isInMemory())
            return m_bytes + offset;
        const Lock lock(m_reading);
        return count == 0 || m_read(m_user, offset, room, count) == 0 ? room : nullptr;
    }

private:
    const uint8_t* m_bytes = nullptr;
    lmc_read_function m_read = nullptr;
    void* m_user = nullptr;
    const Source* m_whole = nullptr;
    uint64_t m_start = 0, m_size;
    mutable Monitor m_reading;
};

/// A range of a Source, copied only if that is not in memory.
struct Piece {
    std::span<const uint8_t> bytes;
    Array<uint8_t> copy;

    Fault load(const Source& source, uint64_t offset, uint64_t size) {
        if (!source.isInMemory() && !copy.resize(size))
            return Fault::NoMemory;
        const uint8_t* start = source.view(offset, size_t(size), copy.data());
        if (size && !start)
            return Fault::Unreadable;
        bytes = {start, size_t(size)};
        return {};
    }
};

} // namespace lmc::rt
