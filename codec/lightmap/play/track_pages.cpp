#include "codec/lightmap/play/track_pages.h"

#include "codec/runtime/lightmap/page_formats.h"

namespace lmc::lightmap {

TrackPages::TrackPages(const Timeline& timeline, const Track& track)
    : m_keys(timeline, track), m_source(track.store->pages() ? track.store->pages() : &m_cut) {
    if (m_source == &m_cut && !m_cut.open(m_keys))
        throw std::bad_alloc();
}

Bytes TrackPages::decode(double hours, rt::Format format) const {
    const rt::Shape& shape = m_source->shape;
    Bytes units(rt::imageBytes(format, shape.width, shape.height)), scratch(rt::pageScratchBytes(*m_source));
    const auto whole = rt::Surface::tight(units.data(), shape.width, shape.height, format);
    for (int page = 0; page < m_source->pages.count(); ++page) {
        const Rect box = m_source->pages.box(page);
        uint8_t* first = whole.at(int(rt::unitsAlong(format, box.x)), int(rt::unitsAlong(format, box.y)));
        check(rt::decodePage(*m_source, page, hours, {format}, first, size_t(whole.step), scratch.data()));
    }
    return units;
}

} // namespace lmc::lightmap
