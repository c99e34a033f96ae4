#include "codec/io/tables/sun_table.h"

#include "codec/core/pixel_format.h"
#include "codec/core/vec3.h"
#include "codec/io/tables/csv.h"
#include "codec/lightmap/data/timeline.h"

#include <map>

namespace lmc::io {

using lightmap::Sun;
using lightmap::SunTrack;

/// That of the real sun, for a table that gives none.
constexpr float usualSunDegrees = 0.53f;

static double sunHoursOf(const CsvTable& table, const CsvTable::Row& row) {
    const size_t column = table.column("hours").value_or(table.column("time").value_or(0));
    const auto clock = lightmap::parseTime(row.cells[column]);
    if (!clock && table.header()[column] == "time")
        throw Error(
            Text::tr("line %1 has the time \"%2\": write it as 06:30, or name the column hours for decimal hours")
                .arg(row.line, row.cells[column]));
    const double hours = clock ? *clock : table.number(row, column);
    if (!(hours >= 0 && hours <= lightmap::hoursPerDay))
        throw Error(Text::tr("the time in line %1 is not from 00:00 to 24:00").arg(row.line));
    return hours;
}

static Sun sunOf(const CsvTable& table, const CsvTable::Row& row) {
    const auto number = [&](const char* name, double least, double most) {
        const auto column = table.column(name);
        if (!column)
            throw Error(Text::tr("the column %1 is missing: the sun needs time, x, y, z, r, g and b").arg(name));
        const double value = table.number(row, *column);
        if (!(value >= least && value <= most))
            throw Error(Text::tr("line %1 has %2 in the column %3, which must be from %4 to %5")
                            .arg(row.line, row.cells[*column], name, least, most));
        return float(value);
    };
    constexpr double farthest = 1e15, mostDegrees = 90;
    const Vec3 towards =
        Vec3{number("x", -farthest, farthest), number("y", -farthest, farthest), number("z", -farthest, farthest)}
            .normalized();
    Sun sun{{towards.x, towards.y, towards.z},
            {number("r", 0, maxHalf), number("g", 0, maxHalf), number("b", 0, maxHalf)},
            table.column("degrees") ? number("degrees", 0, mostDegrees) : usualSunDegrees};
    if (!(towards.length() > 0.99f && towards.length() < 1.001f)) {
        if (sun.shines())
            throw Error(Text::tr("in line %1 the sun shines, but has no direction").arg(row.line));
        sun = {{0, -1, 0}, {}, sun.degrees};
    }
    return sun;
}

static void requireSunAbove(const SunTrack& track) {
    // A setting sun lights mountain tops from a little below the horizon.
    constexpr float lowestHeight = -0.1f;
    constexpr double mostShareBelow = 0.1;
    double all = 0, below = 0;
    size_t lowest = 0;
    for (size_t row = 0; row < track.rows.size(); ++row) {
        const Sun& sun = track.rows[row];
        const double light = std::ranges::max(sun.colour);
        all += light;
        below += sun.direction[1] < lowestHeight ? light : 0;
        if (light > 0 && (!track.rows[lowest].shines() || sun.direction[1] < track.rows[lowest].direction[1]))
            lowest = row;
    }
    if (below > mostShareBelow * all)
        throw Error(Text::tr("the sun shines from below, as at %1: x, y and z must point towards it, with y up as in "
                             "the mesh, and its colour must be 0 at night")
                        .arg(lightmap::formatTime(track.hours[lowest])));
}

SunTrack decodeSunTable(ByteView bytes) {
    const CsvTable table(bytes, {"time", "hours"});
    std::map<double, Sun> rows;
    for (const CsvTable::Row& row : table.rows())
        if (const double hours = sunHoursOf(table, row); !rows.emplace(hours, sunOf(table, row)).second)
            throw Error(Text::tr("line %1 gives the time %2 a second time").arg(row.line, lightmap::formatTime(hours)));
    if (rows.empty())
        throw Error(Text::tr("the table has no rows"));
    SunTrack track;
    for (const auto& [hours, sun] : rows) {
        track.hours.push_back(hours);
        track.rows.push_back(sun);
    }
    requireSunAbove(track);
    return track;
}

Bytes encodeSunTable(const SunTrack& track) {
    constexpr int digits = 7;
    std::string text = "time,x,y,z,r,g,b,degrees\n";
    const bool inMinutes = std::ranges::all_of(
        track.hours, [](double hours) { return std::abs(hours * 60 - std::round(hours * 60)) < 1e-6; });
    if (!inMinutes)
        text.replace(0, 4, "hours");
    for (size_t row = 0; row < track.rows.size(); ++row) {
        const Sun& sun = track.rows[row];
        text += inMinutes ? lightmap::formatTime(track.hours[row]) : formatNumber(track.hours[row]);
        for (const float value : {sun.direction[0], sun.direction[1], sun.direction[2], sun.colour[0], sun.colour[1],
                                  sun.colour[2], sun.degrees})
            text.append(",").append(formatNumber(value, digits));
        text += "\n";
    }
    return {text.begin(), text.end()};
}

} // namespace lmc::io
