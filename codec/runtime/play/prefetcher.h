#pragma once

#include "../base/system.h"
#include "../lightmap/sources.h"

namespace lmc::rt {

/// Decodes one coming key for each leaf on a thread of its own.
class Prefetcher {
public:
    /// `keys` must outlive it.
    explicit Prefetcher(const KeySource& keys) : m_keys(keys) {}
    ~Prefetcher();

    /// False if memory runs out.
    bool allocate();
    /// False if there is no thread to be had.
    bool start();

    /// Asks for a key. It is fetched after the next wake().
    void want(size_t leaf, size_t key);
    void wake() { m_monitor.wakeAll(); }
    /// The key's texels if they are ready, or null. They stay valid until the next want() for that leaf.
    uint8_t* ready(size_t leaf, size_t key);
    /// Blocks until all that was asked for has been tried.
    void finish();

private:
    static constexpr size_t none = SIZE_MAX;
    struct Slot {
        size_t offset = 0, wanted = none, tried = none;
        bool valid = false;
    };
    void work();

    const KeySource& m_keys;
    Array<Slot> m_slots;
    Array<uint8_t> m_texels, m_scratch;
    Monitor m_monitor;
    bool m_pending = false, m_busy = false, m_stopping = false;
    Thread m_thread;
};

} // namespace lmc::rt
