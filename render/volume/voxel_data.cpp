#include "render/volume/voxel_data.h"

#include "codec/compute/parallel.h"
#include "codec/lightmap/data/harmonics.h"
#include "codec/lightmap/play/player.h"
#include "render/scene/light_meter.h"

#include <numeric>

namespace lmc::render {

using namespace lightmap;

/// For the box that starts at each key.
static std::vector<float> boxErrors(const Track& track, size_t number, const LayerQuality* quality) {
    const Leaf& leaf = track.leaves[number];
    const auto area = double(leaf.rect.area());
    std::vector<float> errors(leaf.keys.size());
    for (size_t frame = 0; quality && frame < quality->frames.size(); ++frame) {
        const size_t passed = size_t(std::ranges::upper_bound(leaf.keys, int(frame)) - leaf.keys.begin());
        const double meanSquare = quality->frames[frame].signal / double(std::max<size_t>(quality->usedCount, 1));
        float& error = errors[(passed + errors.size() - 1) % errors.size()];
        error = std::max(
            error, meanSquare > 0 ? float(std::sqrt(quality->leaves[number][frame].noise / area / meanSquare)) : 0);
    }
    return errors;
}

/// Fills in all but the stripes and the scale.
static BoxColumns chooseColumns(const Track& track, const BoxChoice& choice, const std::vector<float>& values) {
    // A tree of a few leaves is not cut down to one.
    constexpr size_t fewestColumns = 8;
    // Of the texels that are kept, and of all. A larger leaf would hide the plane.
    constexpr double solidShare = 0.4, largestSolid = 0.1;
    BoxColumns columns;
    std::vector<size_t> ranked;
    double texels = 0, bytes = 0;
    for (size_t leaf = 0; leaf < track.leaves.size(); ++leaf) {
        if (const Rect rect = track.leaves[leaf].rect.intersected(choice.region); !rect.empty()) {
            ranked.push_back(leaf);
            columns.boxCount += track.leaves[leaf].keys.size();
            texels += double(rect.area());
            bytes += double(track.leaves[leaf].bytes);
        }
    }
    columns.leafCount = ranked.size();
    const float sign = choice.measure == scene::LeafMeasure::Size ? 1 : -1;
    std::ranges::stable_sort(
        ranked, {}, [&](size_t leaf) { return std::pair(sign * values[leaf], track.leaves[leaf].rect.area()); });
    for (const size_t leaf : ranked) {
        const size_t count = columns.leaves.size();
        if (count == mostBoxColumns || (count >= fewestColumns && columns.texelShare >= choice.texelShare))
            break;
        columns.leaves.push_back(leaf);
        columns.rects.push_back(track.leaves[leaf].rect.intersected(choice.region));
        const double share = double(columns.rects.back().area()) / texels;
        columns.solidCount +=
            columns.solidCount == count && share <= largestSolid && columns.texelShare < solidShare * choice.texelShare;
        columns.texelShare += share;
        columns.byteShare += double(track.leaves[leaf].bytes) / std::max(bytes, 1.0);
    }
    return columns;
}

BoxColumns makeBoxColumns(const Footage& footage, const BoxChoice& choice, const LayerQuality* quality,
                          const Track* earlier, const Progress& progress) {
    constexpr float firstOpacity = 0.3f, lastOpacity = 0.03f;
    const Track& track = footage.track();
    const Timeline& timeline = footage.clip->timeline;
    std::vector<float> values =
        choice.measure ? leafValues(track, *choice.measure, earlier) : std::vector<float>(track.leaves.size());
    for (size_t leaf = 0; !choice.measure && leaf < values.size(); ++leaf)
        values[leaf] = std::ranges::max(boxErrors(track, leaf, quality));
    BoxColumns columns = chooseColumns(track, choice, values);

    const size_t count = columns.leaves.size();
    std::vector<float> shown(count);
    std::ranges::transform(columns.leaves, shown.begin(), [&](size_t leaf) { return values[leaf]; });
    columns.scale = choice.measure ? scene::ValueScale::fitted(shown, *choice.measure)
                                   : scene::ValueScale{0, scene::ValueScale::fitted(shown, false).bright};

    const int samples = std::clamp(4 * timeline.frames(), 192, 1536);
    columns.stripes = Image(samples, int(std::max<size_t>(count, 1)), PixelFormat::Rgba8);
    parallelFor(count, progress, [&](size_t column) {
        const std::vector<int>& keys = track.leaves[columns.leaves[column]].keys;
        const std::vector<float> boxes = choice.measure ? std::vector(keys.size(), shown[column])
                                                        : boxErrors(track, columns.leaves[column], quality);
        const float opacity = column < columns.solidCount
                                  ? 1
                                  : std::lerp(firstOpacity, lastOpacity,
                                              float(column - columns.solidCount) / float(count - columns.solidCount));
        size_t previous = timeline.blend(keys, -1e-6).from;
        for (int sample = 0; sample < samples; ++sample) {
            const size_t box = timeline.blend(keys, hoursPerDay * (sample + 0.5) / samples).from;
            const Colour colour = columns.scale.colourOf(boxes[box]);
            const float shade = std::exchange(previous, box) != box ? 0.45f : box % 2 ? 0.88f : 1;
            columns.stripes.setTexel(sample, int(column),
                                     {colour[0] * shade, colour[1] * shade, colour[2] * shade, opacity});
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

Image slicePicture(const Image& frame, const Rect& region, bool isLight, float correction,
                   std::span<const Leaf> leaves) {
    constexpr int mostSide = 512, meterStep = 8;
    // Black is lifted a little, so that the plane can be told from the background.
    constexpr float borderOpacity = 0.18f, borderGrey = 0.6f, black = 0.1f, white = 0.95f;
    Image picture(std::min(region.width, mostSide), std::min(region.height, mostSide), PixelFormat::Rgba8);
    const auto sample = [&](int x, int y) {
        return frame.texel(region.x + x * region.width / picture.width(),
                           region.y + y * region.height / picture.height());
    };
    scene::LightMeter meter;
    for (int y = 0; y < picture.height(); y += meterStep)
        for (int x = 0; x < picture.width(); x += meterStep)
            meter.add(sample(x, y));
    const float exposure = correction * scene::LightMeter::key / meter.level().value_or(1);

    std::vector<bool> isBorder(picture.bounds().area());
    const auto column = [&](int x) { return size_t((x - region.x) * picture.width() / region.width); };
    const auto row = [&](int y) {
        return size_t((y - region.y) * picture.height() / region.height) * size_t(picture.width());
    };
    for (const Leaf& leaf : leaves) {
        const Rect rect = leaf.rect.intersected(region);
        for (int x = rect.x; x < rect.right() && !rect.empty(); ++x)
            isBorder[row(rect.y) + column(x)] = true;
        for (int y = rect.y; y < rect.bottom() && !rect.empty(); ++y)
            isBorder[row(y) + column(rect.x)] = true;
    }
    for (int y = 0; y < picture.height(); ++y) {
        for (int x = 0; x < picture.width(); ++x) {
            Rgba texel = sample(x, y);
            const float border = isBorder[size_t(y) * size_t(picture.width()) + size_t(x)] ? borderOpacity : 0;
            for (float& value : texel) {
                // The highlights roll off, so that the boxes stay the brightest thing in view.
                const float exposed = std::abs(value) * exposure;
                value = std::lerp(isLight ? std::lerp(black, white, std::sqrt(exposed / (1 + exposed))) : value,
                                  borderGrey, border);
            }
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
