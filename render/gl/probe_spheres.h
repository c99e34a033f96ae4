#pragma once

#include "codec/lightmap/play/footage.h"
#include "render/gl/surface_renderer.h"

namespace lmc::render {

/// More would take too long to decode between two pictures.
constexpr size_t mostProbesShown = 32768;

/// A layer of probes, before and after. Either may be absent.
struct ProbeComparison {
    lightmap::Footage reference, decoded;
    double hours = 0;
};

/// Draws each probe as a white sphere in its light: the original's, and beside it the decoded one's.
class ProbeSpheres {
public:
    /// Nothing is drawn without positions, or for too many probes.
    void draw(const ProbeComparison& probes, const SurfaceShot& shot, float meshRadius);

private:
    struct Side {
        lightmap::Footage footage;
        std::unique_ptr<lightmap::Player> player;
        double hours = 0;
        Texture texture;

        void show(const lightmap::Footage& wanted, double time);
    };
    void place(const std::vector<Point3>& positions);

    Program m_program{"probe.vert", {"look.glsl", "arrays.glsl", "lmc_playback.glsl", "probe.frag"}};
    QOpenGLVertexArrayObject m_noVertices;
    Side m_reference, m_decoded;
    std::vector<Point3> m_placed;
    Texture m_positions;
    /// Typically, from a probe to the nearest other.
    float m_spacing = 0;
};

} // namespace lmc::render
