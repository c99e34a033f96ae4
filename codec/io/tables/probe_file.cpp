#include "codec/io/tables/probe_file.h"

#include "codec/core/limits.h"
#include "codec/core/text.h"
#include "codec/io/tables/csv.h"
#include "codec/io/tables/npy.h"
#include "codec/lightmap/data/sequence.h"

#include <cfloat>
#include <cmath>
#include <map>

namespace lmc::io {

/// The columns of coefficient 0's red, green and blue, then of coefficient 1's, and so on.
static std::vector<size_t> coefficientColumns(const CsvTable& table) {
    std::vector<size_t> columns;
    for (int coefficient = 0; coefficient < 9; ++coefficient) {
        for (const char colour : {'r', 'g', 'b'}) {
            const char digit = char('0' + coefficient);
            for (const std::string& name : {std::string{colour, digit}, std::string{'s', 'h', digit, '_', colour}})
                if (const auto column = table.column(name); column && columns.size() / 3 == size_t(coefficient))
                    columns.push_back(*column);
        }
    }
    if (columns.size() != 12 && columns.size() != 27)
        throw Error(Text::tr("probes need the columns r0, g0, b0 to r3, g3, b3 (L1) or to r8, g8, b8 (L2)"));
    return columns;
}

static double finiteCell(const CsvTable& table, const CsvTable::Row& row, size_t column) {
    const double value = table.number(row, column);
    if (!(std::abs(value) <= FLT_MAX))
        throw Error(Text::tr("line %1 has \"%2\" in the column %3, which is not a number")
                        .arg(row.line, row.cells[column], table.header()[column]));
    return value;
}

static std::optional<Point3> positionIn(const CsvTable& table, const CsvTable::Row& row) {
    const auto x = table.column("x"), y = table.column("y"), z = table.column("z");
    if (!x || !y || !z)
        return std::nullopt;
    return Point3{float(finiteCell(table, row, *x)), float(finiteCell(table, row, *y)),
                  float(finiteCell(table, row, *z))};
}

static void requireProbeCount(size_t probes) {
    if (probes < 1 || probes > size_t(lightmap::maxProbes))
        throw Error(Text::tr("there are %1 probes, but there must be from 1 to %2").arg(probes, lightmap::maxProbes));
}

/// Whether flat rows have all the reds first, as Unity keeps them. No light has a term much larger than its constant
/// one, so the right order is the one in which the constant terms are larger.
static bool hasRedsFirst(const std::vector<float>& values, size_t coefficients) {
    double lead = 0;
    for (size_t i = 0; i < values.size(); i += 3 * coefficients) {
        const float* probe = &values[i];
        const double own = double(probe[coefficients]) + probe[2 * coefficients] - probe[1] - probe[2];
        lead += std::isfinite(own) ? own : 0;
    }
    return lead > 0;
}

ProbeFrames decodeProbeCsv(ByteView bytes) {
    const CsvTable table(bytes, {"r0", "sh0_r"});
    const std::vector<size_t> columns = coefficientColumns(table);
    const auto frameColumn = table.column("frame"), probeColumn = table.column("probe");
    std::map<double, std::map<double, const CsvTable::Row*>> byFrame;
    for (const CsvTable::Row& row : table.rows()) {
        auto& probes = byFrame[frameColumn ? finiteCell(table, row, *frameColumn) : 0];
        if (!probes.emplace(probeColumn ? finiteCell(table, row, *probeColumn) : double(probes.size()), &row).second)
            throw Error(Text::tr("line %1 repeats a probe of its frame").arg(row.line));
    }
    requireFrameCount(int64_t(byFrame.size()));

    ProbeFrames result;
    const auto& first = byFrame.begin()->second;
    for (const auto& [frame, probes] : byFrame) {
        if (!std::ranges::equal(probes, first, [](const auto& a, const auto& b) { return a.first == b.first; }))
            throw Error(Text::tr("frame %1 does not have the same probes as the first frame").arg(frame));
        requireProbeCount(probes.size());
        Image image(int(columns.size() / 3), int(probes.size()), PixelFormat::Rgb32F);
        float* value = image.floats().data();
        for (const auto& [probe, row] : probes) {
            for (const size_t column : columns) {
                const double number = table.number(*row, column);
                *value++ = float(std::abs(number) > FLT_MAX ? std::copysign(INFINITY, number) : number);
            }
            if (const auto position = positionIn(table, *row); position && result.frames.empty())
                result.positions.push_back(*position);
        }
        result.frames.push_back(std::move(image));
    }
    return result;
}

ProbeFrames decodeProbeNpy(ByteView bytes) {
    const FloatArray array = decodeNpy(bytes);
    std::vector<size_t> shape = array.shape;
    ProbeFrames result;
    if (!shape.empty() && (shape.back() == 12 || shape.back() == 27)) {
        const size_t terms = shape.back() / 3;
        const bool redsFirst = hasRedsFirst(array.values, terms);
        result.warnings.push_back(
            (redsFirst
                 ? Text::tr("a row of %1 numbers can be in two orders, and these look like all reds, then greens, "
                            "then blues. To be sure, save them in the shape (frames, probes, %2, 3)")
                 : Text::tr("a row of %1 numbers can be in two orders, and these look like a colour for each "
                            "coefficient. To be sure, save them in the shape (frames, probes, %2, 3)"))
                .arg(3 * terms, terms));
        shape.back() = redsFirst ? 3 : terms;
        shape.push_back(redsFirst ? terms : 3);
    }
    if (shape.size() == 3)
        shape.insert(shape.begin(), 1);
    const bool coloursFirst = shape.size() == 4 && shape[2] == 3;
    const size_t coefficients = shape.size() == 4 ? shape[2 + coloursFirst] : 0;
    if ((coefficients != 4 && coefficients != 9) || shape[3 - coloursFirst] != 3)
        throw Error(Text::tr("its shape is %1, but probes need (frames, probes, 4 or 9, 3)").arg(array.shapeText()));
    requireFrameCount(int64_t(shape[0]));
    requireProbeCount(shape[1]);

    const float* probe = array.values.data();
    while (result.frames.size() < shape[0]) {
        Image image(int(coefficients), int(shape[1]), PixelFormat::Rgb32F);
        for (size_t i = 0; i < image.floats().size(); i += 3 * coefficients, probe += 3 * coefficients)
            for (size_t j = 0; j < 3 * coefficients; ++j)
                image.floats()[i + j] = probe[coloursFirst ? j % 3 * coefficients + j / 3 : j];
        result.frames.push_back(std::move(image));
    }
    return result;
}

std::vector<Point3> decodeProbePositions(ByteView bytes) {
    const CsvTable table(bytes, {"x"});
    std::vector<Point3> positions;
    for (const CsvTable::Row& row : table.rows()) {
        const auto position = positionIn(table, row);
        if (!position)
            throw Error(Text::tr("probe positions need the columns x, y and z"));
        positions.push_back(*position);
    }
    return positions;
}

Bytes encodeProbeNpy(const std::vector<Image>& frames) {
    FloatArray array{{frames.size(), size_t(frames[0].height()), size_t(frames[0].width()), 3}};
    for (const Image& frame : frames)
        array.values.insert(array.values.end(), frame.floats().begin(), frame.floats().end());
    return encodeNpy(array);
}

Bytes encodeProbePositions(const std::vector<Point3>& positions) {
    std::string text = "x,y,z\n";
    for (const Point3& p : positions)
        text += formatNumber(p[0], 9) + "," + formatNumber(p[1], 9) + "," + formatNumber(p[2], 9) + "\n";
    return {text.begin(), text.end()};
}

} // namespace lmc::io
