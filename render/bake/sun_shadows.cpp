#include "render/bake/sun_shadows.h"

#include "codec/compute/parallel.h"
#include "codec/runtime/paged/shapes.h"
#include "render/bake/ray_scene.h"

#include <numbers>

namespace lmc::bake {
namespace {

using lightmap::Sun;

constexpr int shadowPageSide = 64;
/// A page traces this far past its edges, so that its padding finds the charts of the next page.
constexpr int shadowPageMargin = 2;
constexpr float normalUnit = 32767;

size_t placeIn(const Rect& rect, int x, int y) {
    return size_t(y - rect.y) * size_t(rect.width) + size_t(x - rect.x);
}

/// A texel in a penumbra traces each of its samples this many times. The noise of fewer rays costs bytes: on a real
/// level, one pass gives a file about 5% larger.
constexpr size_t penumbraPasses = 4;

Vec3 towardsOf(const Sun& sun) {
    return {sun.direction[0], sun.direction[1], sun.direction[2]};
}

/// Directions spread evenly over the sun's disc, and along `motion`. Each run of as many as a texel has samples is even
/// by itself, in an order that is unrelated to that of the samples.
std::vector<Vec3> pointsOnDisc(const Sun& sun, Vec3 motion) {
    constexpr float goldenAngle = 2.3999632f, rootOfTwo = std::numbers::sqrt2_v<float>;
    const Vec3 towards = towardsOf(sun);
    const Vec3 side = cross(towards, std::abs(towards.y) < 0.999f ? Vec3{0, 1, 0} : Vec3{1, 0, 0}).normalized();
    const float radius = std::tan(sun.degrees * std::numbers::pi_v<float> / 360);
    std::vector<Vec3> points(penumbraPasses * samplesPerTexel);
    for (size_t i = 0; i < points.size(); ++i) {
        const size_t pass = i / samplesPerTexel;
        const auto turn = float((i * 7 + pass * 5) % samplesPerTexel * penumbraPasses + pass);
        const Vec3 offset = side * std::cos(turn * goldenAngle) + cross(towards, side) * std::sin(turn * goldenAngle);
        points[i] = towards + offset * (radius * std::sqrt((turn + 0.5f) / float(points.size()))) +
                    motion * (std::fmod((turn + 0.5f) * rootOfTwo, 1.f) - 0.5f);
    }
    return points;
}

/// One ray from each texel finds the shadows, and only the texels along their edges get a ray for every sample.
class PageTracer {
public:
    PageTracer(const RayScene& rays, const AtlasSurface& surface, const AtlasMasks& atlas, const Rect& page)
        : m_rays(rays), m_page(page),
          m_reach(atlas.bounds.intersected({page.x - shadowPageMargin, page.y - shadowPageMargin,
                                            page.width + 2 * shadowPageMargin, page.height + 2 * shadowPageMargin})),
          m_samples(surface.sample(m_reach)), m_facings(m_reach.area()), m_shares(m_reach.area()),
          m_states(m_reach.area()) {
        std::vector<Vec3> normals(m_reach.area());
        std::vector<int> waves(m_reach.area(), unlit);
        for (int y = m_reach.y; y < m_reach.bottom(); ++y) {
            for (int x = m_reach.x; x < m_reach.right(); ++x) {
                const size_t texel = placeIn(m_reach, x, y), at = placeIn(atlas.bounds, x, y);
                const bool isOnMesh = (atlas.covered.empty() || atlas.covered[at]) && addTexel(texel, normals[texel]);
                waves[texel] = isOnMesh ? 0 : atlas.lit[at] ? waiting : unlit;
            }
        }
        findPadding(waves, normals);
        for (size_t texel = 0; texel < normals.size(); ++texel) {
            // Within about 6° of the mean.
            constexpr float leastFlatness = 0.995f;
            const Vec3 normal = normals[texel] * normalUnit;
            if (normals[texel].length() >= leastFlatness)
                m_facings[texel] = {{int16_t(normal.x), int16_t(normal.y), int16_t(normal.z)}};
            else
                m_facings[texel].isCreased = waves[texel] < waiting;
        }
    }

    SunShadows::Page run(std::span<const Sun> suns, const Progress& progress) {
        SunShadows::Page page{m_page, {}, {}, {0}};
        for (int y = m_page.y; y < m_page.bottom(); ++y)
            std::copy_n(&m_facings[placeIn(m_reach, m_page.x, y)], m_page.width, std::back_inserter(page.facings));
        for (size_t time = 0; time < suns.size(); ++time) {
            const Sun& sun = suns[time];
            progress.check();
            if (sun.shines() && !m_texels.empty()) {
                m_towards = towardsOf(sun);
                // Each frame has the light of its whole step, so a shadow glides however small the sun is.
                const Sun &before = suns[time - (time > 0)], &after = suns[time + (time + 1 < suns.size())];
                m_disc = pointsOnDisc(
                    sun, before.shines() && after.shines() ? (towardsOf(after) - towardsOf(before)) * 0.5f : Vec3());
                traceCentres();
                traceEdges();
                fillPadding();
                addRuns(page.runs);
            }
            page.starts.push_back(page.runs.size());
        }
        page.runs.shrink_to_fit();
        return page;
    }

private:
    static constexpr int waiting = INT32_MAX - 1, unlit = INT32_MAX;
    enum State : uint8_t { TurnedAway, Shaded, Sunlit, OnEdge };
    struct Padding {
        size_t texel;
        std::vector<std::pair<size_t, float>> sources;
    };

    bool addTexel(size_t texel, Vec3& meanNormal) {
        float count = 0;
        for (const SurfaceSample& sample : m_samples.of(texel)) {
            meanNormal = meanNormal + sample.normal;
            count += sample.isOnMesh();
        }
        if (count == 0)
            return false;
        meanNormal = meanNormal * (1 / count);
        m_texels.push_back(texel);
        return true;
    }

    /// `visit` gets each neighbour, and whether it touches side to side.
    template <class Visit>
    void forNeighbours(size_t texel, Visit visit) const {
        const int x = int(texel) % m_reach.width + m_reach.x, y = int(texel) / m_reach.width + m_reach.y;
        for (int side = 0; side < 8; ++side)
            if (const auto [dx, dy] = paged::fillOffsets[side]; m_reach.contains(x + dx, y + dy))
                visit(placeIn(m_reach, x + dx, y + dy), side < 4);
    }

    /// Ring after ring, with the weights of the paged store's own filling, so that the padding still costs no bytes.
    void findPadding(std::vector<int>& waves, std::vector<Vec3>& normals) {
        std::vector<size_t> queue = m_texels;
        for (size_t next = 0; next < queue.size(); ++next) {
            const size_t texel = queue[next];
            Padding padding{texel};
            float total = 0;
            forNeighbours(texel, [&](size_t other, bool isSide) {
                if (waves[other] < waves[texel])
                    total += padding.sources.emplace_back(other, isSide ? 2.f : 1.f).second;
                if (isSide && waves[other] == waiting) {
                    waves[other] = waves[texel] + 1;
                    queue.push_back(other);
                }
            });
            for (auto& [source, weight] : padding.sources)
                normals[texel] = normals[texel] + normals[source] * (weight /= total);
            if (!padding.sources.empty())
                m_padding.push_back(std::move(padding));
        }
    }

    /// The mean cosine over the texel's samples, counting only those that `sees` lets through.
    template <class Sees>
    float meanCosine(size_t texel, Sees sees) const {
        float sum = 0, count = 0;
        for (size_t i = 0; i < samplesPerTexel; ++i) {
            const SurfaceSample& sample = m_samples.of(texel)[i];
            const float cosine = dot(sample.normal, m_towards);
            sum += cosine > 0 && sees(sample, i) ? cosine : 0;
            count += sample.isOnMesh();
        }
        return sum / count;
    }

    float unshaded(size_t texel) const {
        return m_facings[texel].isCreased ? meanCosine(texel, [](const SurfaceSample&, size_t) { return true; })
                                          : m_facings[texel].most(m_towards);
    }

    void traceCentres() {
        for (const size_t texel : m_texels) {
            const float share = unshaded(texel);
            const auto samples = m_samples.of(texel);
            const auto first = share == 0 ? samples.end() : std::ranges::find_if(samples, [&](const auto& sample) {
                return dot(sample.normal, m_towards) > 0;
            });
            m_states[texel] = first == samples.end()                       ? TurnedAway
                              : m_rays.blocked(first->position, m_towards) ? Shaded
                                                                           : Sunlit;
            m_shares[texel] = m_states[texel] == Sunlit ? share : 0;
        }
    }

    void traceEdges() {
        // With fewer neighbours that face the sun, an edge could cross a texel unseen.
        constexpr int fewestWitnesses = 2;
        std::vector<size_t> edges;
        for (const size_t texel : m_texels) {
            if (m_states[texel] == TurnedAway)
                continue;
            int alike = 0, unlike = 0;
            forNeighbours(texel, [&](size_t other, bool) {
                (m_states[other] == m_states[texel] ? alike : unlike) += m_states[other] != TurnedAway;
            });
            if (unlike > 0 || alike < fewestWitnesses)
                edges.push_back(texel);
        }
        for (const size_t texel : edges)
            m_states[texel] = OnEdge;
        // A wide penumbra is followed outwards from its middle.
        while (!edges.empty()) {
            const size_t texel = edges.back();
            edges.pop_back();
            int seen = 0, hidden = 0;
            float sum = 0;
            size_t pass = 0;
            do {
                sum += meanCosine(texel, [&](const SurfaceSample& sample, size_t i) {
                    const bool isHidden = m_rays.blocked(sample.position, m_disc[pass * samplesPerTexel + i]);
                    ++(isHidden ? hidden : seen);
                    return !isHidden;
                });
            } while (++pass < penumbraPasses && seen > 0 && hidden > 0);
            m_shares[texel] = sum / float(pass);
            if (seen > 0 && hidden > 0)
                forNeighbours(texel, [&](size_t other, bool isSide) {
                    if (isSide && (m_states[other] == Shaded || m_states[other] == Sunlit)) {
                        m_states[other] = OnEdge;
                        edges.push_back(other);
                    }
                });
        }
    }

    void fillPadding() {
        for (const Padding& padding : m_padding) {
            float share = 0;
            for (const auto& [source, weight] : padding.sources)
                share += m_shares[source] * weight;
            m_shares[padding.texel] = share;
        }
    }

    void addRuns(Bytes& runs) const {
        const size_t start = runs.size();
        uint8_t level = 0;
        bool anyLight = false;
        for (int y = m_page.y; y < m_page.bottom(); ++y) {
            for (size_t texel = placeIn(m_reach, m_page.x, y), end = texel + size_t(m_page.width); texel < end;
                 ++texel) {
                // Where any level gives no light, the run goes on.
                if (const float most = m_facings[texel].most(m_towards); most > 0)
                    level = uint8_t(std::lround(255 * std::min(m_shares[texel] / most, 1.f)));
                anyLight |= level > 0;
                if (runs.size() == start || runs[runs.size() - 2] != level || runs.back() == 255)
                    runs.insert(runs.end(), {level, 0});
                ++runs.back();
            }
        }
        if (!anyLight)
            runs.resize(start);
    }

    const RayScene& m_rays;
    Rect m_page, m_reach;
    AtlasSurface::Samples m_samples;
    /// Those on the mesh.
    std::vector<size_t> m_texels;
    std::vector<Padding> m_padding;
    std::vector<SunShadows::Facing> m_facings;

    Vec3 m_towards;
    std::vector<Vec3> m_disc;
    std::vector<float> m_shares;
    std::vector<State> m_states;
};

struct FitCounts {
    /// Texels that lie mostly on the mesh, and those of them that the baker left out.
    size_t onMesh = 0, unbaked = 0;
    /// Covered texels, and those of them that meet no triangle.
    size_t covered = 0, offMesh = 0;
    size_t samples = 0, overlaps = 0;
};

FitCounts countFit(const AtlasSurface& surface, const AtlasMasks& atlas, const Rect& page) {
    const AtlasSurface::Samples samples = surface.sample(page);
    FitCounts counts{.overlaps = samples.overlaps};
    for (int y = page.y; y < page.bottom(); ++y) {
        for (int x = page.x; x < page.right(); ++x) {
            const size_t at = placeIn(atlas.bounds, x, y);
            const auto hits = size_t(std::ranges::count_if(samples.of(placeIn(page, x, y)), &SurfaceSample::isOnMesh));
            const bool isCovered = !atlas.covered.empty() && atlas.covered[at],
                       isOnMesh = hits > samplesPerTexel * 3 / 4;
            counts.samples += hits;
            counts.onMesh += isOnMesh;
            counts.unbaked += isOnMesh && !(atlas.covered.empty() ? atlas.lit[at] : isCovered);
            counts.covered += isCovered;
            counts.offMesh += isCovered && hits == 0;
        }
    }
    return counts;
}

void requireFit(const AtlasSurface& surface, const AtlasMasks& atlas, std::span<const SunShadows::Page> pages,
                const Progress& progress) {
    std::vector<FitCounts> counts(pages.size());
    parallelFor(pages.size(), progress,
                [&](size_t page) { counts[page] = countFit(surface, atlas, pages[page].rect); });
    const auto total = [&](size_t FitCounts::*count) {
        double sum = 0;
        for (const FitCounts& page : counts)
            sum += double(page.*count);
        return sum;
    };
    const auto percent = [&](size_t FitCounts::*part, size_t FitCounts::*whole) {
        return int(100 * total(part) / std::max(total(whole), 1.0));
    };
    // Bakers differ along the charts' edges. Without coverage, faces buried in walls look as if they were not baked.
    constexpr int mostPercent = 10, mostPercentBlack = 50;
    std::string cause;
    if (const auto outside = int(100 * surface.shareOutside()); outside > mostPercent)
        cause = Text::tr("%1% of its triangles have UVs outside the atlas").arg(outside);
    else if (total(&FitCounts::samples) == 0)
        cause = Text::tr("none of its triangles lies in the atlas");
    else if (const int twice = percent(&FitCounts::overlaps, &FitCounts::samples); twice > mostPercent)
        cause = Text::tr("its UVs overlap");
    else if (const int missed = percent(&FitCounts::offMesh, &FitCounts::covered); missed > mostPercent)
        cause = Text::tr("%1% of the baked texels lie on none of its triangles").arg(missed);
    else if (const int unbaked = percent(&FitCounts::unbaked, &FitCounts::onMesh);
             unbaked > (atlas.covered.empty() ? mostPercentBlack : mostPercent))
        cause = Text::tr("%1% of its surface lies on texels that were not baked").arg(unbaked);
    if (!cause.empty())
        throw Error(Text::tr("the mesh does not fit the atlas: %1. Export it with the UVs that were baked").arg(cause));
}

} // namespace

float SunShadows::Facing::most(Vec3 sun) const {
    return isCreased ? 1 : std::max(0.f, dot({float(normal[0]), float(normal[1]), float(normal[2])}, sun) / normalUnit);
}

SunShadows::SunShadows(const AtlasGeometry& geometry, const AtlasMasks& atlas, std::vector<Sun> suns,
                       const Progress& progress)
    : m_suns(std::move(suns)), m_columns((atlas.bounds.width - 1) / shadowPageSide + 1) {
    // The ray tracer takes no rays from farther off.
    constexpr float farthest = 1e15f;
    if (std::ranges::any_of(geometry.mesh.positions,
                            [](const Point3& point) { return !(Vec3::of(point).length() < farthest); }))
        throw Error(Text::tr("the mesh is too large to trace"));
    for (int y = 0; y < atlas.bounds.height; y += shadowPageSide)
        for (int x = 0; x < atlas.bounds.width; x += shadowPageSide)
            m_pages.push_back({atlas.bounds.intersected({x, y, shadowPageSide, shadowPageSide})});
    const AtlasSurface surface(geometry, atlas.bounds);
    requireFit(surface, atlas, m_pages, progress.part(0, 0.02));
    const RayScene rays(geometry.mesh);
    parallelFor(m_pages.size(), progress.part(0.02, 1), [&](size_t page) {
        m_pages[page] = PageTracer(rays, surface, atlas, m_pages[page].rect).run(m_suns, progress);
    });
}

std::vector<SunShadows::Texel> SunShadows::read(size_t time, const Rect& rect) const {
    const Vec3 towards{m_suns[time].direction[0], m_suns[time].direction[1], m_suns[time].direction[2]};
    std::vector<Texel> texels(rect.area());
    for (int row = rect.y / shadowPageSide; row * shadowPageSide < rect.bottom(); ++row) {
        for (int column = rect.x / shadowPageSide; column * shadowPageSide < rect.right(); ++column) {
            const Page& page = m_pages[size_t(row * m_columns + column)];
            if (page.starts[time] == page.starts[time + 1])
                continue;
            uint8_t levels[shadowPageSide * shadowPageSide], *end = levels;
            for (size_t run = page.starts[time]; run < page.starts[time + 1]; run += 2)
                end = std::fill_n(end, page.runs[run + 1], page.runs[run]);
            const Rect part = page.rect.intersected(rect);
            for (int y = part.y; y < part.bottom(); ++y) {
                for (int x = part.x; x < part.right(); ++x) {
                    const size_t at = placeIn(page.rect, x, y);
                    if (levels[at] == 0)
                        continue;
                    const float most = page.facings[at].most(towards), share = most * float(levels[at]) / 255;
                    texels[placeIn(rect, x, y)] = {share, page.facings[at].isCreased ? share : most};
                }
            }
        }
    }
    return texels;
}

} // namespace lmc::bake
