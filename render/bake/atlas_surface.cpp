#include "render/bake/atlas_surface.h"

namespace lmc::bake {

constexpr int binSide = 64;

/// In sixteenths of a texel: one in each row, in each column and in each of 4 × 4 cells, from the centre outwards.
constexpr int samplePlaces[samplesPerTexel][2] = {{9, 9},   {5, 10}, {10, 5}, {6, 6},  {8, 13}, {13, 8},
                                                  {2, 7},   {7, 2},  {1, 11}, {11, 1}, {4, 14}, {14, 4},
                                                  {12, 12}, {3, 3},  {0, 15}, {15, 0}};

AtlasSurface::AtlasSurface(const AtlasGeometry& geometry, const Rect& bounds)
    : m_mesh(geometry.mesh), m_bounds(bounds), m_normals(geometry.normals),
      m_binColumns((bounds.width - 1) / binSide + 1),
      m_bins(size_t(m_binColumns) * size_t((bounds.height - 1) / binSide + 1)) {
    for (const uint32_t triangle : geometry.triangles) {
        const auto [a, b, c] = texelCorners(triangle);
        const float x = (a[0] + b[0] + c[0]) / 3, y = (a[1] + b[1] + c[1]) / 3;
        if (!(x >= 0 && y >= 0 && x <= float(bounds.width) && y <= float(bounds.height)))
            m_shareOutside += 1 / double(geometry.triangles.size());
        const Rect reach = texelBounds(triangle);
        for (int row = reach.y / binSide; !reach.empty() && row * binSide < reach.bottom(); ++row)
            for (int column = reach.x / binSide; column * binSide < reach.right(); ++column)
                m_bins[size_t(row * m_binColumns + column)].push_back(triangle);
    }
}

std::array<Point2, 3> AtlasSurface::texelCorners(uint32_t triangle) const {
    std::array<Point2, 3> corners;
    for (size_t corner = 0; corner < 3; ++corner) {
        const Point2& uv = m_mesh.uvs[3 * size_t(triangle) + corner];
        corners[corner] = {uv[0] * float(m_bounds.width), uv[1] * float(m_bounds.height)};
    }
    return corners;
}

Rect AtlasSurface::texelBounds(uint32_t triangle) const {
    const auto [a, b, c] = texelCorners(triangle);
    const auto texelAt = [](float place, int length) {
        return int(std::floor(std::clamp(place, -1.f, float(length))));
    };
    const int left = texelAt(std::min({a[0], b[0], c[0]}), m_bounds.width),
              top = texelAt(std::min({a[1], b[1], c[1]}), m_bounds.height);
    return m_bounds.intersected({left, top, texelAt(std::max({a[0], b[0], c[0]}), m_bounds.width) + 1 - left,
                                 texelAt(std::max({a[1], b[1], c[1]}), m_bounds.height) + 1 - top});
}

SurfaceSample AtlasSurface::pointOf(uint32_t triangle, const Point3& weights) const {
    // About a hundred times the rounding error of the triangle's coordinates.
    constexpr float clearance = 1e-5f;
    Vec3 corners[3];
    SurfaceSample sample;
    for (size_t corner = 0; corner < 3; ++corner) {
        corners[corner] = Vec3::of(m_mesh.positions[m_mesh.corners[3 * size_t(triangle) + corner]]);
        sample.position = sample.position + corners[corner] * weights[corner];
        sample.normal = sample.normal + m_normals[3 * size_t(triangle) + corner] * weights[corner];
    }
    const Vec3 face = cross(corners[1] - corners[0], corners[2] - corners[0]).normalized();
    const float size = std::max({corners[0].length(), corners[1].length(), corners[2].length()});
    return {sample.position + face * (dot(face, sample.normal) < 0 ? -clearance * size : clearance * size),
            sample.normal.normalized()};
}

void AtlasSurface::rasterise(uint32_t triangle, const Rect& rect, Samples& samples) const {
    constexpr double wellWithin = 0.01;
    const auto [a, b, c] = texelCorners(triangle);
    const double area = double(b[0] - a[0]) * (c[1] - a[1]) - double(c[0] - a[0]) * (b[1] - a[1]);
    const Rect reach = texelBounds(triangle).intersected(rect);
    for (int y = reach.y; area != 0 && y < reach.bottom(); ++y) {
        for (int x = reach.x; x < reach.right(); ++x) {
            SurfaceSample* texel = &samples.all[samplesPerTexel * size_t((y - rect.y) * rect.width + x - rect.x)];
            for (size_t place = 0; place < samplesPerTexel; ++place) {
                const double dx = x + (samplePlaces[place][0] + 0.5) / 16 - a[0],
                             dy = y + (samplePlaces[place][1] + 0.5) / 16 - a[1];
                const double second = (dx * (c[1] - a[1]) - dy * (c[0] - a[0])) / area,
                             third = (dy * (b[0] - a[0]) - dx * (b[1] - a[1])) / area, first = 1 - second - third;
                const double least = std::min({first, second, third});
                if (!(least >= 0))
                    continue;
                samples.overlaps += least > wellWithin && texel[place].isOnMesh();
                texel[place] = pointOf(triangle, {float(first), float(second), float(third)});
            }
        }
    }
}

AtlasSurface::Samples AtlasSurface::sample(const Rect& rect) const {
    std::vector<uint32_t> triangles;
    for (int row = rect.y / binSide; row * binSide < rect.bottom(); ++row)
        for (int column = rect.x / binSide; column * binSide < rect.right(); ++column)
            for (const uint32_t triangle : m_bins[size_t(row * m_binColumns + column)])
                if (!texelBounds(triangle).intersected(rect).empty())
                    triangles.push_back(triangle);
    std::ranges::sort(triangles);
    triangles.erase(std::unique(triangles.begin(), triangles.end()), triangles.end());

    Samples samples{std::vector<SurfaceSample>(rect.area() * samplesPerTexel)};
    for (const uint32_t triangle : triangles)
        rasterise(triangle, rect, samples);
    // A chart that slips between the samples still gets one.
    for (const uint32_t triangle : triangles) {
        const auto [a, b, c] = texelCorners(triangle);
        const float x = (a[0] + b[0] + c[0]) / 3 - float(rect.x), y = (a[1] + b[1] + c[1]) / 3 - float(rect.y);
        if (!(x >= 0 && y >= 0 && x < float(rect.width) && y < float(rect.height)))
            continue;
        const size_t texel = size_t(y) * size_t(rect.width) + size_t(x);
        if (std::ranges::none_of(samples.of(texel), &SurfaceSample::isOnMesh))
            samples.all[texel * samplesPerTexel] = pointOf(triangle, {1.f / 3, 1.f / 3, 1.f / 3});
    }
    return samples;
}

} // namespace lmc::bake
