#include "render/bake/lightmap_sample.h"

#include "codec/compute/parallel.h"
#include "codec/core/limits.h"
#include "codec/lightmap/data/harmonics.h"
#include "render/bake/light_transport.h"

#include <numbers>

namespace lmc::bake {

using namespace lightmap;

namespace {

constexpr size_t framesAtOnce = 32;
constexpr int bandRows = 24;

/// Rows of one chart, with the views of their texels and of the rows around them that the filter reaches.
struct Band {
    const Quad* quad;
    Rect rect, reach;
    std::vector<LightTransport::View> views;

    size_t indexOf(int x, int y) const { return size_t((y - reach.y) * reach.width + x - reach.x); }
};

void lookFromTexels(Band& band, const LightTransport& transport) {
    const Rect& chart = band.quad->chart;
    const auto share = [](int texel, int count) { return count > 1 ? float(texel) / float(count - 1) : 0.5f; };
    for (int y = band.reach.y; y < band.reach.bottom(); ++y)
        for (int x = chart.x; x < chart.right(); ++x)
            band.views.push_back(transport.look(
                band.quad->pointAt(share(x - chart.x, chart.width), 1 - share(y - chart.y, chart.height)),
                band.quad->normal(), 128, uint64_t(y) << 32 | uint64_t(x)));
}

/// A row for each texel: the light, then the light times x, y and z of its direction, each for all times and colours.
Matrix gather(const Band& band, const LightTransport& transport, const LightTransport::Moments& moments,
              const LightTransport::Sources& direct) {
    const size_t width = moments.radiance.stride();
    Matrix sums(band.views.size(), 4 * width);
    for (size_t texel = 0; texel < band.views.size(); ++texel) {
        const LightTransport::View& view = band.views[texel];
        Matrix weights(4, view.links.size()), sources(view.links.size(), width);
        for (size_t i = 0; i < view.links.size(); ++i) {
            const auto& link = view.links[i];
            std::copy_n(moments.radiance[link.source], width, sources[i]);
            for (size_t part = 0; part < 4; ++part)
                weights[part][i] = link.share * (part ? link.direction[part - 1] : 1);
        }
        std::copy_n(product(weights, sources)[0], 4 * width, sums[texel]);
        for (size_t time = 0; time < moments.hours.size(); ++time)
            transport.directLight(view, moments.hours[time], direct, [&](Vec3 direction, Vec3 strength) {
                const Vec3 light = strength * std::max(0.f, dot(direction, view.normal));
                for (size_t part = 0; part < 4; ++part)
                    for (size_t colour = 0; colour < 3; ++colour)
                        sums[texel][part * width + 3 * time + colour] +=
                            light[colour] * (part ? direction[part - 1] : 1);
            });
    }
    return sums;
}

/// Smooths the rays' noise within the chart, and spreads light a little way under walls. False deeper under them.
bool filterAt(const Band& band, const Matrix& sums, int x, int y, std::vector<float>& filtered) {
    constexpr float taps[] = {1, 4, 6, 4, 1};
    const Rect around = Rect{x - 2, y - 2, 5, 5}.intersected(band.reach);
    filtered.assign(sums.columns(), 0);
    float total = 0;
    for (int ny = around.y; ny < around.bottom(); ++ny) {
        for (int nx = around.x; nx < around.right(); ++nx) {
            const float weight =
                band.views[band.indexOf(nx, ny)].links.empty() ? 0 : taps[nx - x + 2] * taps[ny - y + 2];
            addScaled(filtered.data(), weight, sums[band.indexOf(nx, ny)], filtered.size());
            total += weight;
        }
    }
    for (float& value : filtered)
        value /= std::max(total, 1.f);
    return total > 0;
}

void shadeBand(const Band& band, const Matrix& sums, size_t firstFrame, size_t frames, Sequence& sequence) {
    const size_t width = sums.columns() / 4;
    std::vector<float> filtered;
    for (int y = band.rect.y; y < band.rect.bottom(); ++y) {
        for (int x = band.rect.x; x < band.rect.right(); ++x) {
            if (!filterAt(band, sums, x, y, filtered))
                continue;
            for (size_t time = 0; time < frames; ++time) {
                const float* light = &filtered[3 * time];
                sequence.layers[0].frames[firstFrame + time].setTexel(x, y, {light[0], light[1], light[2], 1});
                for (size_t colour = 0; colour < 3; ++colour) {
                    const Vec3 sum{light[width + colour], light[2 * width + colour], light[3 * width + colour]};
                    const Vec3 stored = sum.normalized() * 0.5f + Vec3{0.5f, 0.5f, 0.5f};
                    sequence.layers[1 + colour].frames[firstFrame + time].setTexel(x, y,
                                                                                   {stored.x, stored.y, stored.z, 1});
                }
            }
        }
    }
}

void shadeProbe(const LightTransport::View& view, const LightTransport& transport,
                const LightTransport::Moments& moments, const LightTransport::Sources& direct, size_t time,
                float* coefficients) {
    const auto add = [&](Vec3 direction, Vec3 light) {
        const auto basis = harmonics(direction);
        for (size_t i = 0; i < 27; ++i)
            coefficients[i] += std::numbers::pi_v<float> * basis[i / 3] * light[i % 3];
    };
    for (const auto& link : view.links) {
        const float* radiance = moments.radiance[link.source] + 3 * time;
        add(link.direction, Vec3{radiance[0], radiance[1], radiance[2]} * (4 * link.share));
    }
    transport.directLight(view, moments.hours[time], direct, add);
}

Sequence bakeFrames(const Town& town, const LightTransport& transport, const std::vector<Band>& bands,
                    Timeline timeline, const LightTransport::Sources& sources, bool withDirectSun,
                    const Progress& progress) {
    const int size = town.atlasSize, frames = timeline.frames();
    LightTransport::Sources direct = sources;
    direct.daylight = direct.daylight && withDirectSun;
    Sequence sequence{std::move(timeline)};
    const auto count = size_t(frames);
    for (const Role role : {LMC_IRRADIANCE, LMC_DIRECTION_RED, LMC_DIRECTION_GREEN, LMC_DIRECTION_BLUE})
        sequence.layers.push_back(
            {role, {count, Image(size, size, isDirection(role) ? PixelFormat::Rgba8 : PixelFormat::Rgba16F)}});
    sequence.layers.push_back({LMC_PROBES, {count, Image(9, int(town.probes.size()), PixelFormat::Rgb32F)}});
    std::vector<LightTransport::View> probes;
    for (const Vec3 position : town.probes) {
        probes.push_back(transport.look(position, {}, 1024, 0));
        sequence.probePositions.push_back(position.point());
    }

    for (size_t first = 0; first < count; first += framesAtOnce) {
        std::vector<double> hours;
        for (size_t frame = first; frame < std::min(count, first + framesAtOnce); ++frame)
            hours.push_back(sequence.timeline.hours(int(frame)));
        const LightTransport::Moments moments = transport.solve(hours, sources);
        const Progress step = progress.part(double(first) / frames, double(first + hours.size()) / frames);
        parallelFor(bands.size(), step, [&](size_t band) {
            shadeBand(bands[band], gather(bands[band], transport, moments, direct), first, hours.size(), sequence);
        });
        parallelFor(hours.size(), [&](size_t time) {
            for (size_t probe = 0; probe < probes.size(); ++probe)
                shadeProbe(probes[probe], transport, moments, direct, time,
                           &sequence.layers.back().frames[first + time].floats()[27 * probe]);
        });
    }
    return sequence;
}

SunTrack sunTrackOfTown() {
    constexpr int rows = 96;
    constexpr float hazyDegrees = 2;
    SunTrack track;
    for (int row = 0; row < rows; ++row) {
        const double hours = track.hours.emplace_back(hoursPerDay * row / rows);
        const Vec3 towards = sunDirection(hours).normalized(),
                   colour = hours > 6 && hours < 18 ? sunLight(hours) : Vec3();
        track.rows.push_back({{towards.x, towards.y, towards.z}, {colour.x, colour.y, colour.z}, hazyDegrees});
    }
    return track;
}

} // namespace

LightmapSample bakeLightmapSample(int size, int frames, const Progress& progress, SampleLight light) {
    constexpr double texelBytes = 20, viewBytes = 1200;
    requireMemory(double(size) * size * (texelBytes * frames + viewBytes));
    const Town town(size);
    const LightTransport transport(town, progress.part(0, 0.05));

    std::vector<Band> bands;
    for (const Quad& quad : town.quads)
        for (int y = quad.chart.y; y < quad.chart.bottom(); y += bandRows)
            bands.push_back({&quad, quad.chart.intersected({0, y, size, bandRows}),
                             quad.chart.intersected({0, y - 2, size, bandRows + 4})});
    parallelFor(bands.size(), progress.part(0.05, 0.4), [&](size_t band) { lookFromTexels(bands[band], transport); });

    if (light == SampleLight::Baked)
        return {bakeFrames(town, transport, bands, Timeline::even(frames), {}, true, progress.part(0.4, 1)),
                town.mesh()};
    const auto lantern = std::bitset<8>().set(town.lamps.size() - 1);
    Sequence sequence = bakeFrames(town, transport, bands, Timeline::even(frames), {.timed = ~lantern}, false,
                                   progress.part(0.4, 0.95));
    sequence.sun = sunTrackOfTown();
    Sequence lamp = bakeFrames(town, transport, bands, Timeline::offClock({"Blue lantern"}), {false, {}, lantern},
                               false, progress.part(0.95, 1));
    lamp.probePositions.clear();
    sequence.parts.lamps.push_back(std::make_shared<const Sequence>(std::move(lamp)));
    return {std::move(sequence), town.mesh()};
}

} // namespace lmc::bake
