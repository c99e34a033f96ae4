#include "memory.h"

#include "system.h"

#include <atomic>
#include <cstdlib>

namespace lmc::rt {
namespace {

/// Stands just before the memory that allocate() returns.
struct BlockHead {
    void (*release)(void* user, void* memory, size_t size);
    void *user, *start;
    size_t size;
};

std::atomic<size_t> bytesFromMalloc = 0;

void releaseToSystem(void*, void* memory, size_t size) {
    bytesFromMalloc -= size;
    std::free(memory);
}

/// Linux grants more than it has, and ends the program that uses it.
void* allocateFromSystem(void*, size_t size) {
    void* memory = (bytesFromMalloc += size) <= physicalMemory() ? std::malloc(size) : nullptr;
    if (!memory)
        bytesFromMalloc -= size;
    return memory;
}

constexpr lmc_allocator systemAllocator{allocateFromSystem, releaseToSystem, nullptr};
lmc_allocator sharedAllocator = systemAllocator;
thread_local const lmc_allocator* scopedAllocator = nullptr;

} // namespace

void setAllocator(const lmc_allocator* allocator) {
    sharedAllocator = allocator ? *allocator : systemAllocator;
}

void* allocate(size_t bytes) {
    const lmc_allocator& allocator = scopedAllocator ? *scopedAllocator : sharedAllocator;
    const size_t size = sizeof(BlockHead) + Scratch::room(bytes);
    void* start = size > bytes ? allocator.allocate(allocator.user, size) : nullptr;
    if (!start)
        return nullptr;
    uint8_t* memory = Scratch(static_cast<uint8_t*>(start) + sizeof(BlockHead)).take(bytes);
    new (memory - sizeof(BlockHead)) BlockHead{allocator.release, allocator.user, start, size};
    return memory;
}

void release(void* memory) {
    if (!memory)
        return;
    const BlockHead head = static_cast<const BlockHead*>(memory)[-1];
    head.release(head.user, head.start, head.size);
}

AllocatorScope::AllocatorScope(const lmc_allocator& allocator) : m_outer(std::exchange(scopedAllocator, &allocator)) {}

AllocatorScope::~AllocatorScope() {
    scopedAllocator = m_outer;
}

} // namespace lmc::rt
