// A leaf that has been read, in a third of the memory. Unpacking it takes a fifteenth of the time that its symbols do.
// The bytes never leave the process, so they are no file format and are not checked.
#pragma once

#include "leaf.h"

namespace lmc::paged {

/// Where leaves are kept from one time of day to the next. `leaf` counts from 0 in each page. Safe from several
/// threads.
class LeafStore {
public:
    /// What load() may write beyond the leaf's end.
    static constexpr size_t mostOverrun = 256;

    /// False if it does not have that leaf.
    virtual bool load(int page, int leaf, uint8_t* packed) const = 0;
    virtual bool wantsMore() const = 0;
    virtual void store(int page, int leaf, std::span<const uint8_t> packed) const = 0;

protected:
    ~LeafStore() = default;
};

/// The leaf must still have its curves' levels. Returns the part of `room` that it took, or nothing if it does not fit.
std::span<const uint8_t> packLeaf(const Leaf& leaf, int channels, std::span<uint8_t> room);
/// `leaf` must have its grid and its inset, and the arena be as large as the one that it was read into.
void unpackLeaf(const uint8_t* packed, int channels, Arena& arena, Leaf& leaf);

} // namespace lmc::paged
