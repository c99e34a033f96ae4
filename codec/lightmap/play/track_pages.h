#pragma once

#include "codec/lightmap/play/track_keys.h"
#include "codec/runtime/lightmap/key_pages.h"

namespace lmc::lightmap {

/// The pages that a game would get: the file's own, or for a track without a file, some that are cut from its keys.
class TrackPages {
public:
    /// Both must outlive it.
    TrackPages(const Timeline& timeline, const Track& track);

    const rt::PageSource& source() const { return *m_source; }
    /// Throws a fault that came from the source.
    void check(const rt::Fault& fault) const { m_keys.check(fault); }
    /// The whole layer, top row first.
    Bytes decode(double hours, rt::Format format) const;

private:
    TrackKeys m_keys;
    rt::KeyPages m_cut;
    const rt::PageSource* m_source;
};

} // namespace lmc::lightmap
