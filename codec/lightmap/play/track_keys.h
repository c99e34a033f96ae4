// A track as a source of keys for the runtime, so that it can play previews and originals as it does files.
#pragma once

#include "codec/lightmap/data/clip.h"
#include "codec/runtime/lightmap/sources.h"

#include <exception>
#include <mutex>

namespace lmc::lightmap {

inline rt::Surface surfaceOf(Image& image) {
    return rt::Surface::tight(image.at(0, 0), image.width(), image.height(), rt::Format(image.format()));
}

/// It has no tree.
class TrackKeys final : public rt::KeySource {
public:
    /// Both must outlive it.
    TrackKeys(const Timeline& timeline, const Track& track);

    rt::Fault decode(size_t leaf, size_t key, uint8_t* texels, uint8_t* scratch) const override;
    /// Throws a fault: for one that came from decode(), what the track's store threw.
    void check(const rt::Fault& fault) const;

private:
    const KeyStore& m_store;
    mutable std::mutex m_mutex;
    mutable std::exception_ptr m_thrown;
};

} // namespace lmc::lightmap
