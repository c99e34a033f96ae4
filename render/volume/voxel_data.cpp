#include "render/volume/voxel_data.h"

#include "codec/compute/parallel.h"
#include "codec/lightmap/data/harmonics.h"
#include "codec/lightmap/play/player.h"
#include "codec/metrics/false_colour.h"

#include <map>

namespace lmc::render {

using namespace lightmap;

/// A value for the box that starts at each key.
static std::vector<double> boxValues(const Track& track, size_t number, const LayerQuality* quality,
                                     BoxColumns::Colouring colouring) {
    const Leaf& leaf = track.leaves[number];
    const auto area = double(leaf.rect.area());
    std::vector<double> values(leaf.keys.size(),
                               colouring == BoxColumns::Colouring::Depth ? leaf.depth : double(leaf.bytes) / area);
    if (colouring != BoxColumns::Colouring::Error)
        return values;
    std::ranges::fill(values, 0);
    for (size_t frame = 0; quality && frame < quality->frames.size(); ++frame) {
        const size_t passed = size_t(std::ranges::upper_bound(leaf.keys, int(frame)) - leaf.keys.begin());
        const double meanSquare = quality->frames[frame].signal / double(std::max<size_t>(quality->usedCount, 1));
        double& value = values[(passed + values.size() - 1) % values.size()];
        value =
            std::max(value, meanSquare > 0 ? std::sqrt(quality->leaves[number][frame].noise / area / meanSquare) : 0);
    }
    return values;
}

/// Replaces the columns by cells of the smallest size of which there are few enough.
static void thinColumns(BoxColumns& columns, const Rect& region, const std::vector<double>& largestOfLeaf) {
    int side = 1;
    const auto cellsAlong = [&](int length) { return size_t((length + side - 1) / side); };
    while (cellsAlong(region.width) * cellsAlong(region.height) > mostBoxColumns)
        side *= 2;
    std::map<std::pair<int, int>, size_t> leafOfCell;
    for (size_t column = 0; column < columns.rects.size(); ++column) {
        const Rect& rect = columns.rects[column];
        const size_t leaf = columns.leaves[column];
        for (int y = (rect.y - region.y) / side; y <= (rect.bottom() - 1 - region.y) / side; ++y) {
            for (int x = (rect.x - region.x) / side; x <= (rect.right() - 1 - region.x) / side; ++x) {
                size_t& shown = leafOfCell.try_emplace({y, x}, leaf).first->second;
                shown = largestOfLeaf[leaf] > largestOfLeaf[shown] ? leaf : shown;
            }
        }
    }
    columns.cellSide = side;
    columns.rects.clear();
    columns.leaves.clear();
    for (const auto& [cell, leaf] : leafOfCell) {
        columns.rects.push_back(
            Rect{region.x + cell.second * side, region.y + cell.first * side, side, side}.intersected(region));
        columns.leaves.push_back(leaf);
    }
}

BoxColumns makeBoxColumns(const Clip& clip, size_t layer, const Rect& region, const LayerQuality* quality,
                          BoxColumns::Colouring colouring, const Progress& progress) {
    constexpr int mostSide = 4096;
    const Track& track = clip.tracks[layer];
    BoxColumns columns;
    std::vector<double> largestOfLeaf(track.leaves.size());
    for (size_t leaf = 0; leaf < track.leaves.size(); ++leaf) {
        const Rect rect = track.leaves[leaf].rect.intersected(region);
        if (rect.empty())
            continue;
        columns.rects.push_back(rect);
        columns.leaves.push_back(leaf);
        columns.boxCount += track.leaves[leaf].keys.size();
        largestOfLeaf[leaf] = std::ranges::max(boxValues(track, leaf, quality, colouring));
        columns.largest = std::max(columns.largest, largestOfLeaf[leaf]);
    }
    columns.leafCount = columns.leaves.size();
    if (columns.leafCount > mostBoxColumns)
        thinColumns(columns, region, largestOfLeaf);

    const auto count = int(columns.leaves.size());
    columns.perRow = count / mostSide + 1;
    columns.samples = std::min(std::clamp(4 * clip.timeline.frames(), 256, 1536), mostSide / columns.perRow);
    columns.stripes = Image(columns.samples * columns.perRow, count / columns.perRow + 1, PixelFormat::Rgba8);
    parallelFor(size_t(count), progress, [&](size_t column) {
        const std::vector<int>& keys = track.leaves[columns.leaves[column]].keys;
        const std::vector<double> values = boxValues(track, columns.leaves[column], quality, colouring);
        size_t previous = clip.timeline.blend(keys, -1e-6).from;
        for (int sample = 0; sample < columns.samples; ++sample) {
            const size_t box = clip.timeline.blend(keys, hoursPerDay * (sample + 0.5) / columns.samples).from;
            const Colour colour =
                heatColour(0.15f + 0.85f * float(columns.largest > 0 ? values[box] / columns.largest : 0));
            const float shade = std::exchange(previous, box) != box ? 0.35f : box % 2 ? 0.85f : 1;
            columns.stripes.setTexel(int(column) % columns.perRow * columns.samples + sample,
                                     int(column) / columns.perRow,
                                     {colour[0] * shade, colour[1] * shade, colour[2] * shade, 1});
        }
    });
    return columns;
}

VoxelGrid makeVoxelGrid(const Footage& footage, const Footage& other, const Rect& region, const Progress& progress) {
    VoxelGrid grid{std::clamp(region.width, 2, 128), std::clamp(region.height, 2, 128),
                   std::clamp(footage.clip->timeline.frames(), 24, 192)};
    const size_t slice = size_t(grid.width) * size_t(grid.height);
    std::vector<float> values(slice * size_t(grid.depth));
    constexpr int run = 12;
    parallelFor(size_t((grid.depth + run - 1) / run), progress, [&](size_t job) {
        Player first(footage.clip, footage.layer),
            second((other ? other : footage).clip, (other ? other : footage).layer);
        const auto frameOf = [](Player& player, double hours) { return player.seek(hours), player.frame(); };
        std::vector<float> row(4 * size_t(region.width)), otherRow(row.size());
        for (int z = int(job) * run; z < std::min(grid.depth, int(job + 1) * run); ++z) {
            progress.check();
            const double hours = hoursPerDay * z / grid.depth;
            const Image a = frameOf(first, hours), b = other ? frameOf(second, hours) : Image();
            for (int y = 0; y < region.height; ++y) {
                a.unpack({region.x, region.y + y, region.width, 1}, row.data());
                if (other)
                    b.unpack({region.x, region.y + y, region.width, 1}, otherRow.data());
                const float *p = row.data(), *q = otherRow.data();
                for (int x = 0; x < region.width; ++x, p += 4, q += 4) {
                    float& value = values[size_t(z) * slice + size_t(y * grid.height / region.height * grid.width +
                                                                     x * grid.width / region.width)];
                    value = std::max({value, std::abs(p[0] - q[0]), std::abs(p[1] - q[1]), std::abs(p[2] - q[2])});
                }
            }
        }
    });
    // A few fireflies must not make everything else invisible.
    std::vector<float> sorted = values;
    const auto percentile = sorted.end() - 1 - std::ptrdiff_t(sorted.size() / 2000);
    std::ranges::nth_element(sorted, percentile);
    grid.largest = *percentile > 0 ? *percentile : std::ranges::max(values);
    for (const float value : values)
        grid.values.push_back(value > 0 ? uint8_t(255 * std::min(1.0, value / grid.largest)) : 0);
    return grid;
}

std::vector<Arrow> makeArrows(const Footage& directions, const Rect& region, const Progress& progress) {
    constexpr int across = 20, times = 8;
    Player player(directions.clip, directions.layer);
    std::vector<Arrow> arrows;
    for (int time = 0; time < times; ++time) {
        progress.check();
        const double hours = hoursPerDay * (time + 0.5) / times;
        player.seek(hours);
        const Image frame = player.frame();
        for (int cell = 0; cell < across * across; ++cell) {
            const int x = region.x + (2 * (cell % across) + 1) * region.width / (2 * across),
                      y = region.y + (2 * (cell / across) + 1) * region.height / (2 * across);
            const Rgba texel = frame.texel(x, y);
            const Vec3 direction{2 * texel[0] - 1, 2 * texel[1] - 1, 2 * texel[2] - 1};
            if (texel[0] + texel[1] + texel[2] > 0 && direction.length() > 0.05f)
                arrows.push_back({x, y, hours, direction.normalized().point()});
        }
    }
    return arrows;
}

Image slicePicture(const Image& frame, const Rect& region, bool isLight, float exposure) {
    Image picture(std::min(region.width, 256), std::min(region.height, 256), PixelFormat::Rgba8);
    for (int y = 0; y < picture.height(); ++y) {
        for (int x = 0; x < picture.width(); ++x) {
            Rgba texel = frame.texel(region.x + x * region.width / picture.width(),
                                     region.y + y * region.height / picture.height());
            for (float& value : texel)
                value = isLight ? std::sqrt(std::abs(value) * exposure) : value;
            texel[3] = 1;
            picture.setTexel(x, y, texel);
        }
    }
    return picture;
}

// Ramamoorthi and Hanrahan, "An Efficient Representation for Irradiance Environment Maps".
Point3 probeLight(const Image& probes, int probe, const Point3& normal) {
    const auto basis = harmonics(Vec3::of(normal));
    Vec3 light;
    for (int i = 0; i < probes.width(); ++i) {
        const Rgba coefficient = probes.texel(i, probe);
        light = light + Vec3{coefficient[0], coefficient[1], coefficient[2]} * (basis[size_t(i)] * (i == 0  ? 1
                                                                                                    : i < 4 ? 2 / 3.f
                                                                                                            : 0.25f));
    }
    return light.point();
}

} // namespace lmc::render
