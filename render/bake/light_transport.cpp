#include "render/bake/light_transport.h"

#include "codec/compute/parallel.h"
#include "codec/core/random.h"

#include <numbers>

namespace lmc::bake {

constexpr float fullTurn = 2 * std::numbers::pi_v<float>, patchMetres = 1.25f;
constexpr int skyRings = 4, skySectors = 12, bounces = 4;

static double hoursOfSunStep(size_t step) {
    return 6 + 12 * (double(step) + 0.5) / LightTransport::sunSteps;
}

LightTransport::LightTransport(const Town& town, const Progress& progress) : m_town(town), m_rays(town.mesh()) {
    for (const Quad& quad : town.quads) {
        const PatchGrid grid{uint32_t(m_patches.size()), int(std::ceil(quad.across.length() / patchMetres)),
                             int(std::ceil(quad.up.length() / patchMetres))};
        m_grids.push_back(grid);
        for (int row = 0; row < grid.rows; ++row)
            for (int column = 0; column < grid.columns; ++column)
                m_patches.push_back(
                    {quad.pointAt((float(column) + 0.5f) / float(grid.columns), (float(row) + 0.5f) / float(grid.rows)),
                     quad.normal()});
        m_albedos.resize(m_patches.size(), quad.albedo);
    }
    for (int ring = 0; ring < skyRings; ++ring) {
        for (int sector = 0; sector < skySectors; ++sector) {
            const float height = (float(ring) - 0.5f) / (skyRings - 1),
                        angle = fullTurn * ((float(sector) + 0.5f) / skySectors - 0.5f);
            const float radius = std::sqrt(1 - height * height);
            m_skyDirections.push_back({radius * std::cos(angle), height, radius * std::sin(angle)});
        }
    }
    parallelFor(m_patches.size(), progress,
                [&](size_t i) { m_patches[i] = look(m_patches[i].position, m_patches[i].normal, 256, i); });
}

uint32_t LightTransport::sourceHitBy(Vec3 origin, Vec3 direction) const {
    const auto cell = [](float share, int count) {
        return uint32_t(std::clamp(int(share * float(count)), 0, count - 1));
    };
    const auto hit = m_rays.trace(origin, direction);
    if (!hit) {
        const uint32_t ring = direction.y < 0 ? 0 : 1 + cell(direction.y, skyRings - 1);
        return uint32_t(m_patches.size()) + ring * skySectors +
               cell(std::atan2(direction.z, direction.x) / fullTurn + 0.5f, skySectors);
    }
    const PatchGrid& grid = m_grids[hit->triangle / 2];
    const bool second = hit->triangle % 2;
    return grid.first + cell(second ? 1 - hit->v : hit->v, grid.rows) * uint32_t(grid.columns) +
           cell(second ? 1 - hit->u : hit->u, grid.columns);
}

LightTransport::View LightTransport::look(Vec3 position, Vec3 normal, int rays, uint64_t seed) const {
    View view{position, normal};
    if (m_town.isSolidAt(position))
        return view;
    const bool probe = normal.length() == 0;
    const Vec3 axis = probe ? Vec3{0, 1, 0} : normal;
    const Vec3 tangent = cross(axis, std::abs(axis.y) > 0.9f ? Vec3{1, 0, 0} : Vec3{0, 1, 0}).normalized(),
               bitangent = cross(axis, tangent);
    const float start = Random(seed).uniform();
    std::vector<uint16_t> linkOf(m_patches.size() + m_skyDirections.size());
    for (int ray = 0; ray < rays; ++ray) {
        // A Fibonacci spiral: even over the sphere, or weighted by the cosine over the hemisphere.
        const float share = (float(ray) + 0.5f) / float(rays), height = probe ? 1 - 2 * share : std::sqrt(1 - share);
        const float angle = fullTurn * (start + 0.618034f * float(ray)), radius = std::sqrt(1 - height * height);
        const Vec3 direction =
            axis * height + tangent * (radius * std::cos(angle)) + bitangent * (radius * std::sin(angle));
        const uint32_t source = sourceHitBy(position, direction);
        if (!linkOf[source]) {
            view.links.push_back({source, 0, {}});
            linkOf[source] = uint16_t(view.links.size());
        }
        View::Link& link = view.links[linkOf[source] - 1u];
        link.share += 1 / float(rays);
        link.direction = link.direction + direction;
    }
    for (View::Link& link : view.links)
        link.direction = link.direction.normalized();
    for (size_t step = 0; step < sunSteps; ++step) {
        const Vec3 sun = sunDirection(hoursOfSunStep(step));
        view.sun[step] = dot(sun, normal) >= 0 && !m_rays.blocked(position, sun);
    }
    for (size_t lamp = 0; lamp < m_town.lamps.size(); ++lamp)
        view.lamps[lamp] = !m_rays.blocked(position, m_town.lamps[lamp].position - position, 1);
    return view;
}

void LightTransport::directLight(const View& view, double hours, const Sources& sources,
                                 const std::function<void(Vec3, Vec3)>& add) const {
    if (sources.daylight && hours > 6 && hours < 18) {
        // A hazy sun: a weighted run of its steps, so that shadows glide.
        constexpr float reach = 8;
        const auto centre = float((hours - 6) / 12 * sunSteps - 0.5);
        float seen = 0;
        for (int step = std::max(0, int(centre - reach)); step < std::min(int(sunSteps), int(centre + reach + 1));
             ++step)
            seen += view.sun[size_t(step)] ? std::max(0.f, reach - std::abs(float(step) - centre)) : 0;
        if (seen > 0)
            add(sunDirection(hours), sunLight(hours) * (seen / (reach * reach)));
    }
    for (size_t number = 0; number < m_town.lamps.size(); ++number) {
        const Lamp& lamp = m_town.lamps[number];
        const Vec3 offset = lamp.position - view.position;
        if (view.lamps[number] && (sources.steady[number] || (sources.timed[number] && lamp.burnsAt(hours))))
            add(offset.normalized(), lamp.colour * (1 / (dot(offset, offset) + 1)));
    }
}

LightTransport::Moments LightTransport::solve(std::vector<double> hours, const Sources& sources) const {
    Matrix direct(m_patches.size() + m_skyDirections.size(), 3 * hours.size());
    for (size_t source = 0; source < direct.rows(); ++source) {
        for (size_t time = 0; time < hours.size(); ++time) {
            Vec3 light;
            if (source < m_patches.size())
                directLight(m_patches[source], hours[time], sources, [&](Vec3 direction, Vec3 strength) {
                    light = light + strength * std::max(0.f, dot(direction, m_patches[source].normal));
                });
            else if (sources.daylight)
                light = skyLight(m_skyDirections[source - m_patches.size()], hours[time]);
            std::ranges::copy(light.point(), direct[source] + 3 * time);
        }
    }
    Matrix radiance(direct.rows(), direct.columns());
    for (int bounce = 0; bounce < bounces; ++bounce) {
        Matrix next = direct;
        parallelFor(m_patches.size(), [&](size_t patch) {
            for (const View::Link& link : m_patches[patch].links)
                addScaled(next[patch], link.share, radiance[link.source], next.stride());
            for (size_t column = 0; column < next.columns(); ++column)
                next[patch][column] *= m_albedos[patch][column % 3];
        });
        radiance = std::move(next);
    }
    return {std::move(hours), std::move(radiance), sources};
}

} // namespace lmc::bake
