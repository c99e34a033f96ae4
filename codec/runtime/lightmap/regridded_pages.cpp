#include "regridded_pages.h"

#include "../texture/texels.h"

namespace lmc::rt {

RegriddedPages::RegriddedPages(const PageSource& source, const Grid& grid) : m_source(source) {
    shape = source.shape;
    day = source.day;
    pages = grid;
    scratchBytes = isSameGrid() ? source.scratchBytes
                                : Scratch::room(source.largestPageBytes()) +
                                      Scratch::room(areaOf(source.pages.box(0))) + Scratch::room(source.scratchBytes);
}

Grid RegriddedPages::partsOf(int page) const {
    return {pages.box(page).width, pages.box(page).height, m_source.pages.side};
}

int RegriddedPages::sourcePageOf(int page, int part) const {
    const Box box = pages.box(page), inner = partsOf(page).box(part);
    const Grid& grid = m_source.pages;
    return (box.y + inner.y) / grid.side * grid.columns() + (box.x + inner.x) / grid.side;
}

int RegriddedPages::partCount(int page) const {
    return isSameGrid() ? m_source.partCount(page) : partsOf(page).count();
}

bool RegriddedPages::isBlank(int page) const {
    for (int part = 0; part < partsOf(page).count(); ++part)
        if (!m_source.isBlank(sourcePageOf(page, part)))
            return false;
    return true;
}

size_t RegriddedPages::effort(int page, int part) const {
    return isSameGrid() ? m_source.effort(page, part) : areaOf(m_source.pages.box(sourcePageOf(page, part)));
}

Fault RegriddedPages::decodePart(int page, int part, double hours, const PageRoom& into) const {
    if (isSameGrid())
        return m_source.decodePart(page, part, hours, into);
    const Surface& texels = into.texels;
    const int sourcePage = sourcePageOf(page, part);
    const Box from = m_source.pages.box(sourcePage), to = pages.box(page), shared = overlapOf(from, to);
    Scratch room(into.scratch);
    Surface whole = Surface::tight(room.take(m_source.largestPageBytes()), from.width, from.height, shape.format);
    whole.marksGaps = texels.marksGaps;
    const WeightPlane weights{into.weights ? room.take(areaOf(from)) : nullptr, from.width};
    if (const Fault fault = m_source.decode(sourcePage, hours, whole, room.take(m_source.scratchBytes), weights))
        return fault;
    convertSurface(whole.part(shared.x - from.x, shared.y - from.y, shared.width, shared.height),
                   texels.part(shared.x - to.x, shared.y - to.y, shared.width, shared.height));
    for (int y = shared.y; weights && y < shared.y + shared.height; ++y)
        std::memcpy(into.weights.at(shared.x - to.x, y - to.y), weights.at(shared.x - from.x, y - from.y),
                    size_t(shared.width));
    return {};
}

} // namespace lmc::rt
