#include "render/scene/atlas_objects.h"

#include <cmath>
#include <map>

namespace lmc::scene {

static float signedUvArea(const Point2& a, const Point2& b, const Point2& c) {
    return (b[0] - a[0]) * (c[1] - a[1]) - (c[0] - a[0]) * (b[1] - a[1]);
}

static int rescaled(int place, int from, int to) {
    return int(int64_t(place) * to / from);
}

AtlasObjects::AtlasObjects(const AtlasMesh& source, int atlas) : m_cells(size_t(side) * side, none) {
    const Mesh& mesh = source.mesh;
    const bool byMaterial =
        std::ranges::all_of(mesh.parts, [&](const MeshPart& part) { return part.object == mesh.parts[0].object; }) &&
        std::ranges::any_of(mesh.parts, [&](const MeshPart& part) { return part.material != mesh.parts[0].material; });
    std::map<std::string, size_t> numbers;
    std::vector<float> largest;
    for (size_t part = 0; part < std::max<size_t>(mesh.parts.size(), 1); ++part) {
        const MeshPart named = mesh.parts.empty() ? MeshPart() : mesh.parts[part];
        const std::string& name = byMaterial ? named.material : named.object;
        for (size_t triangle = named.firstTriangle; triangle < mesh.partEnd(part); ++triangle) {
            const Point2* uv = &mesh.uvs[3 * triangle];
            const float area = std::abs(signedUvArea(uv[0], uv[1], uv[2]));
            if (source.atlasOf[triangle] != atlas || !(area > 0 && std::isfinite(area)))
                continue;
            const size_t object = numbers.try_emplace(name, numbers.size()).first->second;
            m_objects.resize(numbers.size(), {name});
            largest.resize(numbers.size());
            if (area > largest[object]) {
                largest[object] = area;
                m_objects[object].centre = {(uv[0][0] + uv[1][0] + uv[2][0]) / 3, (uv[0][1] + uv[1][1] + uv[2][1]) / 3};
            }
            fill(uv, int(object));
        }
    }
}

void AtlasObjects::fill(const Point2* uv, int object) {
    const auto cellOf = [](float place) { return int(std::clamp(place * side, 0.f, side - 1.f)); };
    const auto [left, right] = std::minmax({uv[0][0], uv[1][0], uv[2][0]});
    const auto [top, bottom] = std::minmax({uv[0][1], uv[1][1], uv[2][1]});
    const float sign = signedUvArea(uv[0], uv[1], uv[2]) > 0 ? 1 : -1;
    for (int y = cellOf(top); y <= cellOf(bottom); ++y) {
        for (int x = cellOf(left); x <= cellOf(right); ++x) {
            const Point2 middle{(float(x) + 0.5f) / side, (float(y) + 0.5f) / side};
            if (sign * signedUvArea(middle, uv[1], uv[2]) >= 0 && sign * signedUvArea(uv[0], middle, uv[2]) >= 0 &&
                sign * signedUvArea(uv[0], uv[1], middle) >= 0)
                cell(x, y) = object;
        }
    }
    // A sliver may hold no cell's middle.
    if (int& own = cell(cellOf((uv[0][0] + uv[1][0] + uv[2][0]) / 3), cellOf((uv[0][1] + uv[1][1] + uv[2][1]) / 3));
        own == none)
        own = object;
}

std::optional<size_t> AtlasObjects::objectAt(int x, int y, const Rect& bounds) const {
    constexpr int paddingTexels = 8;
    if (!bounds.contains(x, y))
        return std::nullopt;
    const int column = rescaled(2 * x + 1, 2 * bounds.width, side), row = rescaled(2 * y + 1, 2 * bounds.height, side);
    if (cell(column, row) != none)
        return size_t(cell(column, row));
    const int reach = std::max(1, rescaled(paddingTexels, bounds.width, side));
    const Rect around = Rect{column - reach, row - reach, 2 * reach + 1, 2 * reach + 1}.intersected({0, 0, side, side});
    std::optional<size_t> found;
    int nearest = reach * reach + 1;
    for (int v = around.y; v < around.bottom(); ++v) {
        for (int u = around.x; u < around.right(); ++u) {
            if (const int distance = (u - column) * (u - column) + (v - row) * (v - row);
                distance < nearest && cell(u, v) != none) {
                nearest = distance;
                found = size_t(cell(u, v));
            }
        }
    }
    return found;
}

std::vector<Rect> AtlasObjects::texelsOf(size_t object, const Rect& bounds) const {
    std::vector<Rect> runs;
    for (int y = 0; y < side; ++y) {
        for (int x = 0; x < side; ++x) {
            const int first = x;
            while (x < side && cell(x, y) == int(object))
                ++x;
            if (x == first)
                continue;
            const int left = rescaled(first, side, bounds.width), top = rescaled(y, side, bounds.height);
            runs.push_back({left, top, std::max(1, rescaled(x, side, bounds.width) - left),
                            std::max(1, rescaled(y + 1, side, bounds.height) - top)});
        }
    }
    return runs;
}

std::vector<AtlasObjects::Cost> AtlasObjects::costsIn(const lightmap::Track& track) const {
    const Rect bounds = track.shape.bounds();
    const double texelsInCell = double(bounds.area()) / side / side;
    std::vector<Cost> costs(m_objects.size());
    for (const lightmap::Leaf& leaf : track.leaves) {
        const int left = rescaled(leaf.rect.x, bounds.width, side), top = rescaled(leaf.rect.y, bounds.height, side),
                  right = std::max(left + 1, rescaled(leaf.rect.right(), bounds.width, side)),
                  bottom = std::max(top + 1, rescaled(leaf.rect.bottom(), bounds.height, side));
        std::map<int, double> cells;
        double used = 0;
        for (int y = top; y < bottom; ++y) {
            for (int x = left; x < right; ++x) {
                if (cell(x, y) != none) {
                    ++cells[cell(x, y)];
                    ++used;
                }
            }
        }
        const double texelsInLeafCell = std::min(texelsInCell, double(leaf.rect.area()));
        for (const auto& [object, count] : cells) {
            Cost& cost = costs[size_t(object)];
            cost.texels += count * texelsInLeafCell;
            cost.bytes += double(leaf.bytes) * count / used;
            cost.keyframes += count * texelsInLeafCell * double(leaf.keys.size());
            ++cost.leaves;
        }
    }
    for (Cost& cost : costs)
        cost.keyframes = cost.texels > 0 ? cost.keyframes / cost.texels : 0;
    return costs;
}

} // namespace lmc::scene
