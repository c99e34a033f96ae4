#include "codec/lightmap/store/sun_section.h"

#include "codec/runtime/lightmap/day_notes.h"

namespace lmc::lightmap {

/// A tenth of the real sun's diameter in radians, and a share of the colour that no eye notices.
constexpr float directionTolerance = 0.001f, colourTolerance = 0.003f;
/// It bounds the work for a table with very many rows.
constexpr size_t mostRowsSkipped = 256;

static bool blendsInto(const SunTrack& track, size_t first, size_t last) {
    for (size_t row = first + 1; row < last; ++row) {
        const Sun& wanted = track.rows[row];
        const Sun got = Sun::between(track.rows[first], track.rows[last],
                                     rt::Day::fractionBetween(track.hours[first], track.hours[last], track.hours[row]));
        const float brightest = std::ranges::max(wanted.colour);
        for (size_t axis = 0; axis < 3; ++axis)
            if (std::abs(got.direction[axis] - wanted.direction[axis]) > directionTolerance / 2 ||
                std::abs(got.colour[axis] - wanted.colour[axis]) > colourTolerance * brightest)
                return false;
        if (std::abs(got.degrees - wanted.degrees) > colourTolerance * wanted.degrees)
            return false;
    }
    return true;
}

Bytes writeSunTrack(const SunTrack& track) {
    ByteWriter section;
    section.put<uint8_t>((track.loops ? rt::sunLoopsFlag : 0) | (track.isTraced ? rt::sunTracedFlag : 0));
    for (size_t row = 0; row < track.rows.size();) {
        const Sun& sun = track.rows[row];
        section.put<double>(track.hours[row]);
        for (const float coordinate : sun.direction)
            section.put<float>(coordinate);
        for (const float channel : sun.colour)
            section.put<float>(channel);
        section.put<float>(sun.degrees);
        const size_t first = row++;
        while (row + 1 < track.rows.size() && row - first < mostRowsSkipped && blendsInto(track, first, row + 1))
            ++row;
    }
    return section.take();
}

} // namespace lmc::lightmap
