#pragma once

#include "sources.h"

namespace lmc::rt {

/// A layer's texels in the pages of another layer of the same size, so that one texture can show both.
class RegriddedPages final : public PageSource {
public:
    /// `source` must outlive it.
    RegriddedPages(const PageSource& source, const Grid& grid);

    Fault decodePart(int page, int part, double hours, const PageRoom& into) const override;
    bool isBlank(int page) const override;
    int partCount(int page) const override;
    bool isKeyFrame(int frame) const override { return m_source.isKeyFrame(frame); }
    size_t effort(int page, int part) const override;

private:
    bool isSameGrid() const { return pages.side == m_source.pages.side; }
    /// Otherwise each of the source's pages that a page meets is one part of it.
    Grid partsOf(int page) const;
    int sourcePageOf(int page, int part) const;

    const PageSource& m_source;
};

} // namespace lmc::rt
