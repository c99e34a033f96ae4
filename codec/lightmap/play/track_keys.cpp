#include "codec/lightmap/play/track_keys.h"

#include "codec/container/runtime_bridge.h"

namespace lmc::lightmap {

TrackKeys::TrackKeys(const Timeline& timeline, const Track& track) : m_store(*track.store) {
    shape = track.shape;
    day = timeline.day();
    scratchBytes = m_store.scratchBytes();
    if (!leaves.resize(track.leaves.size()))
        throw std::bad_alloc();
    for (size_t i = 0; i < leaves.size(); ++i)
        leaves[i] = {track.leaves[i].rect, track.leaves[i].keys, track.leaves[i].bytes};
}

rt::Fault TrackKeys::decode(size_t leaf, size_t key, uint8_t* texels, uint8_t* scratch) const {
    try {
        m_store.decode(leaf, key, texels, scratch);
        return {};
    } catch (...) {
        const std::lock_guard lock(m_mutex);
        m_thrown = std::current_exception();
        return {rt::Fault::DamagedKey, key, leaf};
    }
}

void TrackKeys::check(const rt::Fault& fault) const {
    if (!fault)
        return;
    const std::lock_guard lock(m_mutex);
    if (m_thrown)
        std::rethrow_exception(m_thrown);
    lmc::check(fault, m_store.path());
}

} // namespace lmc::lightmap
