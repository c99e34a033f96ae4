#include "lz4_block.h"

#include "../base/reader.h"

namespace lmc::rt {

/// A fixed size compiles to one move, and most runs are shorter than this.
constexpr size_t copyStep = 16;

/// As if byte by byte, so that a match may overlap its own output. `room` bytes may be read and written.
static void copyRun(const uint8_t* from, uint8_t* to, size_t count, size_t distance, size_t room) {
    if (distance >= copyStep && count + copyStep <= room) {
        for (size_t i = 0; i < count; i += copyStep)
            std::memcpy(to + i, from + i, copyStep);
        return;
    }
    // What has been copied repeats the pattern, so each piece can be twice as long as the last.
    for (size_t piece = distance; count > 0; piece *= 2) {
        piece = piece < count ? piece : count;
        std::memcpy(to, from, piece);
        to += piece;
        count -= piece;
    }
}

bool unpackLz4Block(std::span<const uint8_t> block, std::span<uint8_t> out) {
    size_t read = 0, written = 0;
    // A length that runs off the block's end fails the check that follows it.
    const auto length = [&](uint64_t value) {
        for (bool more = value == 15; more;) {
            if (read == block.size())
                return uint64_t(UINT32_MAX);
            more = block[read] == 255;
            value += block[read++];
        }
        return value;
    };
    while (read < block.size()) {
        const uint8_t token = block[read++];
        const uint64_t literals = length(token >> 4);
        const size_t unread = block.size() - read, free = out.size() - written, room = unread < free ? unread : free;
        if (literals > room)
            return false;
        copyRun(block.data() + read, out.data() + written, size_t(literals), SIZE_MAX, room);
        read += size_t(literals);
        written += size_t(literals);
        if (block.size() - read < 2)
            return read == block.size() && written == out.size();

        const size_t distance = loadNumber<uint16_t>(block.data() + read);
        read += 2;
        const uint64_t match = length(token & 15) + 4;
        if (distance == 0 || distance > written || match > out.size() - written)
            return false;
        copyRun(out.data() + written - distance, out.data() + written, size_t(match), distance, out.size() - written);
        written += size_t(match);
    }
    return false;
}

} // namespace lmc::rt
