#include "render/scene/leaf_values.h"

#include <cmath>

namespace lmc::scene {

using lightmap::Leaf;
using lightmap::Track;

/// The cells of a grid over `bounds` that the rectangle's texels fall into: at least one.
static Rect cellsOf(const Rect& rect, const Rect& bounds, int columns, int rows) {
    const auto scaled = [](int place, int cells, int length) { return int(int64_t(place) * cells / length); };
    const int left = scaled(rect.x, columns, bounds.width), top = scaled(rect.y, rows, bounds.height);
    return {left, top, std::max(1, scaled(rect.right(), columns, bounds.width) - left),
            std::max(1, scaled(rect.bottom(), rows, bounds.height) - top)};
}

static std::vector<float> costsLike(const Track& earlier, const Track& track) {
    constexpr int side = 256;
    const Rect bounds = track.shape.bounds();
    std::vector<float> keyCosts(size_t(side) * side), costs;
    const auto forCells = [&](const Leaf& leaf, const auto& visit) {
        const Rect cells = cellsOf(leaf.rect, bounds, side, side);
        for (int y = cells.y; y < cells.bottom(); ++y)
            for (int x = cells.x; x < cells.right(); ++x)
                visit(keyCosts[size_t(y) * side + size_t(x)], float(cells.area()));
    };
    for (const Leaf& leaf : earlier.leaves)
        forCells(leaf,
                 [&](float& cost, float) { cost = float(leaf.bytes) / float(leaf.rect.area() * leaf.keys.size()); });
    for (const Leaf& leaf : track.leaves) {
        float& cost = costs.emplace_back();
        forCells(leaf, [&](float keyCost, float cells) { cost += keyCost * float(leaf.keys.size()) / cells; });
    }
    return costs;
}

std::vector<float> leafValues(const Track& track, LeafMeasure measure, const Track* earlier) {
    const bool hasBytes = std::ranges::any_of(track.leaves, &Leaf::bytes);
    if (measure == LeafMeasure::Cost && !hasBytes && earlier && earlier->shape == track.shape)
        return costsLike(*earlier, track);
    std::vector<float> values;
    values.reserve(track.leaves.size());
    for (const Leaf& leaf : track.leaves)
        values.push_back(measure == LeafMeasure::Cost        ? float(leaf.bytes) / float(leaf.rect.area())
                         : measure == LeafMeasure::Keyframes ? float(leaf.keys.size())
                                                             : std::sqrt(float(leaf.rect.area())));
    return values;
}

ValueScale ValueScale::fitted(std::vector<float> values, bool logarithmic) {
    // One leaf in this many, at either end, may lie off the scale.
    constexpr size_t outlierOneIn = 20;
    std::erase_if(values, [&](float value) { return !std::isfinite(value) || (logarithmic && value <= 0); });
    if (values.empty())
        return {0, 0};
    std::ranges::sort(values);
    const size_t outliers = values.size() / outlierOneIn;
    return {values[outliers], values[values.size() - 1 - outliers], logarithmic};
}

ValueScale ValueScale::fitted(std::vector<float> values, LeafMeasure measure) {
    ValueScale scale = fitted(std::move(values), measure == LeafMeasure::Size);
    if (measure == LeafMeasure::Size)
        std::swap(scale.dark, scale.bright);
    return scale;
}

Colour ValueScale::colourOf(float value) const {
    const float share = dark == bright ? 0.5f
                        : logarithmic  ? std::log(value / dark) / std::log(bright / dark)
                                       : (value - dark) / (bright - dark);
    return heatColour(darkest + (1 - darkest) * (share > 0 ? share : 0));
}

Image leafPicture(const Track& track, const std::vector<float>& values, const ValueScale& scale, int mostSide) {
    constexpr int smallestWithBorder = 4;
    constexpr float borderShade = 0.55f;
    const Rect bounds = track.shape.bounds();
    Image picture(std::min(bounds.width, mostSide), std::min(bounds.height, mostSide), PixelFormat::Rgba8);
    for (size_t leaf = 0; leaf < values.size(); ++leaf) {
        const Rect cells = cellsOf(track.leaves[leaf].rect, bounds, picture.width(), picture.height());
        const Colour colour = scale.colourOf(values[leaf]);
        const bool hasBorder = std::min(cells.width, cells.height) >= smallestWithBorder;
        for (int y = cells.y; y < cells.bottom(); ++y) {
            for (int x = cells.x; x < cells.right(); ++x) {
                const float shade = hasBorder && (x == cells.x || y == cells.y) ? 255 * borderShade : 255;
                uint8_t* texel = picture.at(x, y);
                for (const float channel : colour)
                    *texel++ = uint8_t(channel * shade);
                *texel = 255;
            }
        }
    }
    return picture;
}

} // namespace lmc::scene
