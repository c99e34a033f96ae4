// Radiosity with rays that are traced once. Every frame is then the same weighted sums of other light, so nothing
// can flicker.
#pragma once

#include "codec/core/matrix.h"
#include "codec/core/progress.h"
#include "render/bake/ray_scene.h"
#include "render/bake/town.h"

#include <bitset>

namespace lmc::bake {

class LightTransport {
public:
    /// The sun's path is sampled at this many places.
    static constexpr size_t sunSteps = 192;

    /// What a point sees.
    struct View {
        Vec3 position;
        /// Zero for a probe, which looks all round.
        Vec3 normal;
        struct Link {
            /// A patch of a surface, or of the sky.
            uint32_t source;
            float share;
            Vec3 direction;
        };
        std::vector<Link> links;
        std::bitset<sunSteps> sun;
        std::bitset<8> lamps;
    };

    /// What shines.
    struct Sources {
        /// The sun and the sky.
        bool daylight = true;
        /// By their place in the town: the lamps that follow the clock, and those that burn at any time.
        std::bitset<8> timed = 0xff, steady;
    };

    /// The light at some times. Rows are sources; columns are each time's red, green and blue.
    struct Moments {
        std::vector<double> hours;
        Matrix radiance;
        Sources sources;
    };

    LightTransport(const Town& town, const Progress& progress);

    /// `rays` rays, turned about the normal by `seed`.
    View look(Vec3 position, Vec3 normal, int rays, uint64_t seed) const;
    Moments solve(std::vector<double> hours, const Sources& sources) const;

    /// Calls `add` with the direction and the strength of the sun and of each lamp that the point sees.
    void directLight(const View& view, double hours, const Sources& sources,
                     const std::function<void(Vec3, Vec3)>& add) const;

private:
    struct PatchGrid {
        uint32_t first;
        int columns, rows;
    };
    uint32_t sourceHitBy(Vec3 origin, Vec3 direction) const;

    const Town& m_town;
    RayScene m_rays;
    std::vector<PatchGrid> m_grids;
    std::vector<View> m_patches;
    std::vector<Vec3> m_albedos, m_skyDirections;
};

} // namespace lmc::bake
