// A lamp's texels, packed into a small texture that has only the tiles in which it shines.
#pragma once

#include "page_formats.h"

namespace lmc::rt {

/// One block. A lamp reaches many small charts, whose outlines waste more of a larger tile than the places cost.
constexpr int lampTileSide = LMC_TILE_SIDE;

class LampTiles {
public:
    /// Finds the tiles in which the lamp's irradiance is not black.
    Fault find(const PageSource& irradiance);
    /// Then this packs the texels that any of the lamp's layers has there.
    Fault pack(const PageSource& layer, const Output& output);

    size_t count() const { return m_places.size() / 2; }
    /// Of the texture, which is nearly square.
    int width() const { return m_columns * lampTileSide; }
    int height() const { return std::max(1, (int(count()) + m_columns - 1) / m_columns) * lampTileSide; }
    const Array<int16_t>& places() const { return m_places; }
    const Array<uint8_t>& texels() const { return m_texels; }

private:
    Array<int16_t> m_places;
    int m_columns = 1;
    Array<uint8_t> m_texels;
};

} // namespace lmc::rt
