#include "codec/lightmap/signal/outer_ring.h"

namespace lmc::lightmap {
namespace {

/// A cubic B-spline's weights at a texel's corner, which is where a sample on a chart reaches farthest out of it.
constexpr float splineAtCorner[] = {1.f / 48, 23.f / 48, 23.f / 48, 1.f / 48};
constexpr int ringReach = 2;

/// A corner of a covered texel at which the filter reads a texel of the ring. Both are places in the leaf's
/// surroundings: the corner's is that of the texel to its top left.
struct Reader {
    uint32_t row, texel, corner;
    float weight;
};

} // namespace

OuterRing::OuterRing(const LeafLight& light) {
    const Signal& signal = light.signal;
    const Bytes& covered = signal.original.surveys[0].covered;
    if (covered.empty() || !signal.common.isPicture)
        return;
    const Rect around = light.rect.grown(ringReach).intersected({0, 0, signal.survey.width, signal.survey.height});
    // With a margin that stays black and uncovered.
    const Rect grid = light.rect.grown(ringReach);
    const auto placeOf = [&](int x, int y) { return uint32_t((y - grid.y) * grid.width + x - grid.x); };
    const auto stride = uint32_t(grid.width);
    Bytes isCovered(grid.area());
    for (int y = around.y; y < around.bottom(); ++y)
        std::copy_n(&covered[signal.survey.at(around.x, y)], around.width, &isCovered[placeOf(around.x, y)]);

    std::vector<Reader> readers;
    for (uint32_t column = 0; column < light.cells.size(); ++column) {
        const Cell cell = light.cells[column];
        if (light.counts[column] > 0 || light.columnOf(cell) != column)
            continue;
        const uint32_t texel = placeOf(light.rect.x + cell.x, light.rect.y + cell.y);
        for (uint32_t i = 0; i < 16; ++i) {
            const uint32_t corner = texel + i / 4 * stride + i % 4 - ringReach * (stride + 1);
            if (isCovered[corner] | isCovered[corner + 1] | isCovered[corner + stride] | isCovered[corner + stride + 1])
                readers.push_back(
                    {uint32_t(columns.size()), texel, corner, splineAtCorner[i / 4] * splineAtCorner[i % 4]});
        }
        if (!readers.empty() && readers.back().texel == texel)
            columns.push_back(column);
    }

    allowed = Matrix(columns.size(), signal.frames());
    for (size_t row = 0; row < columns.size(); ++row)
        std::ranges::fill(allowed.row(row), INFINITY);
    const size_t size = bytesPerTexel(signal.layer.format());
    Bytes texels(around.area() * size);
    std::vector<float> lengths(grid.area()), row(size_t(around.width) + lanes);
    for (size_t frame = 0; frame < signal.frames() && !readers.empty(); ++frame) {
        signal.layer.read(int(frame), around, texels.data());
        for (int y = 0; y < around.height; ++y) {
            lengthsOfRow(signal.layer.format(), &texels[size * size_t(y * around.width)], size_t(around.width),
                         row.data());
            std::copy_n(row.data(), around.width, &lengths[placeOf(around.x, around.y + y)]);
        }
        for (const Reader& reader : readers) {
            const float* nearby = &lengths[reader.corner];
            // No more than the filter gives, since the other texels are left out.
            const float sample =
                splineAtCorner[1] * splineAtCorner[1] * (nearby[0] + nearby[1] + nearby[stride] + nearby[stride + 1]) +
                reader.weight * lengths[reader.texel];
            // It may add the goal's whole error to that sample, since only a chart's edge reads it and the filter
            // smooths away much of the chart's own. On a real level, 0.7 times that took 1.5% more bytes for no gain.
            const float gain = 1 / reader.weight;
            float& least = allowed[reader.row][frame];
            least = std::min(least, gain * gain * signal.nominalNoise(frame, sample * sample));
        }
    }
}

const float* OuterRing::allowedAt(uint32_t column) const {
    const auto found = std::ranges::lower_bound(columns, column);
    return found != columns.end() && *found == column ? allowed[size_t(found - columns.begin())] : nullptr;
}

} // namespace lmc::lightmap
