#include "codec/lightmap/play/prefetcher.h"

namespace lmc::lightmap {

Prefetcher::Prefetcher(const Track& track) : m_track(track), m_scratch(track.store->scratchBytes()) {
    size_t bytes = 0;
    for (const Leaf& leaf : track.leaves) {
        m_slots.push_back({bytes});
        // Two keys are always resident, so such a leaf never waits for one.
        if (leaf.keys.size() > 2)
            bytes += leaf.rect.area() * bytesPerTexel(track.shape.format);
    }
    m_texels.resize(bytes);
    m_thread = std::thread([this] { work(); });
}

Prefetcher::~Prefetcher() {
    {
        const std::lock_guard lock(m_mutex);
        m_stopping = true;
    }
    m_changed.notify_all();
    m_thread.join();
}

void Prefetcher::want(size_t leaf, size_t key) {
    if (m_track.leaves[leaf].keys.size() <= 2)
        return;
    const std::lock_guard lock(m_mutex);
    m_slots[leaf].wanted = key;
    m_pending = true;
}

void Prefetcher::wake() {
    m_changed.notify_all();
}

const uint8_t* Prefetcher::ready(size_t leaf, size_t key) {
    const std::lock_guard lock(m_mutex);
    const Slot& slot = m_slots[leaf];
    return slot.valid && slot.tried == key && slot.wanted == key ? m_texels.data() + slot.offset : nullptr;
}

void Prefetcher::finish() {
    std::unique_lock lock(m_mutex);
    m_changed.wait(lock, [&] { return !m_pending && !m_busy; });
}

void Prefetcher::work() {
    std::unique_lock lock(m_mutex);
    while (!m_stopping) {
        m_changed.wait(lock, [&] { return m_pending || m_stopping; });
        m_pending = false;
        m_busy = true;
        for (size_t leaf = 0; leaf < m_slots.size() && !m_stopping; ++leaf) {
            Slot& slot = m_slots[leaf];
            if (slot.wanted == slot.tried)
                continue;
            const size_t key = slot.tried = slot.wanted;
            slot.valid = false;
            lock.unlock();
            bool decoded = true;
            try {
                m_track.store->decode(leaf, key, m_texels.data() + slot.offset, m_scratch.data());
            } catch (const std::exception&) {
                // The player meets the same error when it needs this key, and can report it.
                decoded = false;
            }
            lock.lock();
            slot.valid = decoded;
        }
        m_busy = false;
        m_changed.notify_all();
    }
}

} // namespace lmc::lightmap
