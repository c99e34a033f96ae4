#include "lamp_tiles.h"

#include "../texture/texels.h"

namespace lmc::rt {
namespace {

/// One page at a time, in the layer's own format.
class PageBench {
public:
    PageBench(const PageSource& source, const Output& output) : m_source(source), m_output(output) {}

    /// It decodes nothing if that page was the last.
    Fault load(int page) {
        if (m_memory.empty() && !m_memory.resize(pageScratchBytes(m_source)))
            return Fault::NoMemory;
        if (std::exchange(m_page, page) == page)
            return {};
        Scratch room(m_memory.data());
        m_texels = m_output.roomForPage(m_source, page, room.take(m_source.largestPageBytes()));
        return m_source.decode(page, 0, m_texels, room.take(m_source.scratchBytes));
    }

    /// What the page has of the tile at that texel of the layer.
    Surface tileAt(int x, int y) const {
        const Box page = m_source.pages.box(m_page), tile = overlapOf({x, y, lampTileSide, lampTileSide}, page);
        return m_texels.part(x - page.x, y - page.y, tile.width, tile.height);
    }

private:
    const PageSource& m_source;
    Output m_output;
    Array<uint8_t> m_memory;
    int m_page = -1;
    Surface m_texels;
};

bool hasLight(const Surface& tile) {
    float row[lampTileSide][4];
    for (int y = 0; y < tile.height; ++y) {
        convertTexels(tile.format, tile.at(0, y), size_t(tile.width), Format::Rgba32F, reinterpret_cast<uint8_t*>(row));
        for (int x = 0; x < tile.width; ++x)
            if (row[x][0] > 0 || row[x][1] > 0 || row[x][2] > 0)
                return true;
    }
    return false;
}

} // namespace

Fault LampTiles::find(const PageSource& irradiance) {
    PageBench bench(irradiance, {irradiance.shape.format});
    for (int page = 0; page < irradiance.pages.count(); ++page) {
        if (const Fault fault = bench.load(page))
            return fault;
        const Box box = irradiance.pages.box(page);
        for (int y = box.y; y < box.y + box.height; y += lampTileSide)
            for (int x = box.x; x < box.x + box.width; x += lampTileSide)
                if (hasLight(bench.tileAt(x, y)) && !(m_places.push(int16_t(x)) && m_places.push(int16_t(y))))
                    return Fault::NoMemory;
    }
    while (size_t(m_columns) * size_t(m_columns) < count())
        ++m_columns;
    return {};
}

Fault LampTiles::pack(const PageSource& layer, const Output& output) {
    if (!m_texels.resize(imageBytes(output.format, width(), height())))
        return Fault::NoMemory;
    const Surface packed = Surface::tight(m_texels.data(), width(), height(), output.format);
    const auto units = int(unitsAlong(output.format, lampTileSide));
    PageBench bench(layer, output);
    for (size_t index = 0; index < count(); ++index) {
        const int x = m_places[2 * index], y = m_places[2 * index + 1];
        if (const Fault fault = bench.load(y / layer.pages.side * layer.pages.columns() + x / layer.pages.side))
            return fault;
        // A tile at the right or at the bottom may overhang the layer, and is black there.
        uint8_t room[lampTileSide * lampTileSide * maxTexelBytes] = {};
        const Surface texels = bench.tileAt(x, y);
        Surface tile = Surface::tight(room, lampTileSide, lampTileSide, texels.format);
        tile.marksGaps = texels.marksGaps;
        convertSurface(texels, tile.part(0, 0, texels.width, texels.height));
        output.convert(tile, packed.at(int(index) % m_columns * units, int(index) / m_columns * units),
                       size_t(packed.step));
        m_places[2 * index + 1] = int16_t(output.oriented({x, y, lampTileSide, lampTileSide}, layer.shape.height).y);
    }
    return {};
}

} // namespace lmc::rt
