#include "prefetcher.h"

namespace lmc::rt {

/// Two keys are always resident, so a leaf with no more never waits for one.
static bool everWaits(const Leaf& leaf) {
    return leaf.keys.size() > 2;
}

bool Prefetcher::allocate() {
    if (!m_slots.resize(m_keys.leaves.size()))
        return false;
    size_t bytes = 0;
    for (size_t leaf = 0; leaf < m_slots.size(); ++leaf) {
        m_slots[leaf].offset = bytes;
        bytes += everWaits(m_keys.leaves[leaf]) ? m_keys.keyBytes(m_keys.leaves[leaf]) : 0;
    }
    return m_texels.resize(bytes) && m_scratch.resize(m_keys.scratchBytes);
}

bool Prefetcher::start() {
    return m_thread.start([](void* self) { static_cast<Prefetcher*>(self)->work(); }, this);
}

Prefetcher::~Prefetcher() {
    {
        const Lock lock(m_monitor);
        m_stopping = true;
    }
    wake();
    m_thread.join();
}

void Prefetcher::want(size_t leaf, size_t key) {
    if (!everWaits(m_keys.leaves[leaf]))
        return;
    const Lock lock(m_monitor);
    m_slots[leaf].wanted = key;
    m_pending = true;
}

uint8_t* Prefetcher::ready(size_t leaf, size_t key) {
    const Lock lock(m_monitor);
    const Slot& slot = m_slots[leaf];
    return slot.valid && slot.tried == key && slot.wanted == key ? m_texels.data() + slot.offset : nullptr;
}

void Prefetcher::finish() {
    wake();
    const Lock lock(m_monitor);
    while (m_pending || m_busy)
        m_monitor.wait();
}

void Prefetcher::work() {
    const Lock lock(m_monitor);
    while (!m_stopping) {
        if (!std::exchange(m_pending, false)) {
            m_monitor.wait();
            continue;
        }
        m_busy = true;
        for (size_t leaf = 0; leaf < m_slots.size() && !m_stopping; ++leaf) {
            Slot& slot = m_slots[leaf];
            if (slot.wanted == slot.tried)
                continue;
            const size_t key = slot.tried = slot.wanted;
            slot.valid = false;
            m_monitor.unlock();
            // The player meets the same fault when it needs this key, and can report it.
            const bool decoded = !m_keys.decode(leaf, key, m_texels.data() + slot.offset, m_scratch.data());
            m_monitor.lock();
            slot.valid = decoded;
        }
        m_busy = false;
        wake();
    }
}

} // namespace lmc::rt
