// How much of the sun each texel of an atlas gets, at many times. Only the runs of light and shade are kept.
#pragma once

#include "codec/core/bytes.h"
#include "codec/core/progress.h"
#include "codec/lightmap/data/sun_track.h"
#include "render/bake/atlas_surface.h"

namespace lmc::bake {

/// A byte for each texel of an atlas, row after row.
struct AtlasMasks {
    Rect bounds;
    /// The texels that the baker lit, padding included.
    ByteView lit;
    /// Those that it found on the mesh. Empty if that is not known.
    ByteView covered;
};

class SunShadows {
public:
    /// A mesh that does not fit the atlas is an Error.
    SunShadows(const AtlasGeometry& geometry, const AtlasMasks& atlas, std::vector<lightmap::Sun> suns,
               const Progress& progress);

    const lightmap::Sun& sun(size_t time) const { return m_suns[time]; }

    struct Texel {
        /// Of the sun's colour, shadows and slant included.
        float share = 0;
        /// Of the angle between the sun and the normal.
        float cosine = 0;
    };
    /// Row after row. Any thread may call it.
    std::vector<Texel> read(size_t time, const Rect& rect) const;

    /// A texel's share is a level, in 255ths, of what it would get without shadows. A flat wall in the sun is then one
    /// run, and so is a round one.
    struct Facing {
        /// The mean normal, in 32767ths. Zero in a gap, and where the texel lies across a crease.
        int16_t normal[3] = {};
        bool isCreased = false;

        /// Without shadows, or 1 across a crease.
        float most(Vec3 sun) const;
    };
    struct Page {
        Rect rect;
        std::vector<Facing> facings;
        /// Pairs of a level and a count, and where each time's pairs start and the last one's end.
        Bytes runs;
        std::vector<size_t> starts;
    };

private:
    std::vector<lightmap::Sun> m_suns;
    int m_columns;
    std::vector<Page> m_pages;
};

} // namespace lmc::bake
