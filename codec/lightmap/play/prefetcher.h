#pragma once

#include "codec/lightmap/data/clip.h"

#include <condition_variable>
#include <mutex>
#include <thread>

namespace lmc::lightmap {

/// Decodes one coming key for each leaf on a thread of its own. It allocates only when it is made.
class Prefetcher {
public:
    /// `track` must outlive it.
    explicit Prefetcher(const Track& track);
    ~Prefetcher();

    /// Asks for a key. It is fetched after the next wake().
    void want(size_t leaf, size_t key);
    void wake();
    /// The key's texels if they are ready, or null. They stay valid until the next want() for that leaf.
    const uint8_t* ready(size_t leaf, size_t key);
    /// Blocks until all that was asked for has been tried.
    void finish();

private:
    static constexpr size_t none = SIZE_MAX;
    struct Slot {
        size_t offset = 0, wanted = none, tried = none;
        bool valid = false;
    };
    void work();

    const Track& m_track;
    std::vector<Slot> m_slots;
    Bytes m_texels, m_scratch;
    std::mutex m_mutex;
    std::condition_variable m_changed;
    bool m_pending = false, m_busy = false, m_stopping = false;
    std::thread m_thread;
};

} // namespace lmc::lightmap
