#include "render/gl/probe_spheres.h"

namespace lmc::render {

static void uploadFloats(Texture& texture, const float* values, size_t count) {
    texture.resetArray(count, Texture::floats);
    texture.updateArray(values, 0, count, Texture::floats);
}

void ProbeSpheres::Side::show(const lightmap::Footage& wanted, double time) {
    if (wanted == footage && time == hours)
        return;
    if (wanted != footage)
        player = std::make_unique<lightmap::Player>(wanted.clip, wanted.layer);
    footage = wanted;
    player->seek(hours = time);
    const Image frame = player->frame();
    uploadFloats(texture, frame.floats().data(), frame.floats().size());
}

void ProbeSpheres::place(const std::vector<Point3>& positions) {
    constexpr size_t sampled = 32;
    if (positions == m_placed)
        return;
    m_placed = positions;
    uploadFloats(m_positions, positions[0].data(), 3 * positions.size());
    std::vector<float> nearest;
    for (size_t probe = 0; probe < positions.size(); probe += positions.size() / sampled + 1) {
        float& least = nearest.emplace_back(INFINITY);
        for (const Point3& other : positions)
            if (const float distance = (Vec3::of(other) - Vec3::of(positions[probe])).length(); distance > 0)
                least = std::min(least, distance);
    }
    std::ranges::sort(nearest);
    m_spacing = nearest[nearest.size() / 2];
}

void ProbeSpheres::draw(const ProbeComparison& probes, const SurfaceShot& shot, float meshRadius) {
    constexpr float shareOfSpacing = 0.12f, shareOfMesh = 0.025f;
    const lightmap::Footage& first = probes.reference ? probes.reference : probes.decoded;
    if (!first || first.clip->probePositions.empty() || first.clip->probePositions.size() > mostProbesShown)
        return;
    place(first.clip->probePositions);
    m_reference.show(first, probes.hours);
    m_decoded.show(probes.decoded ? probes.decoded : first, probes.hours);
    const int spheres = probes.reference && probes.decoded && !shot.showsError ? 2 : 1;
    m_program.use();
    shot.look.applyTo(m_program);
    m_program.setUniformValue("viewProjection", shot.viewProjection);
    m_program.setUniformValue("eye", shot.eye);
    m_program.setUniformValue("radius", std::min(shareOfSpacing * m_spacing, shareOfMesh * meshRadius));
    m_program.setUniformValue("spheres", spheres);
    m_program.setUniformValue("coefficients", first.track().shape.width);
    m_program.setUniformValue("showsError", shot.showsError);
    m_program.setUniformValue("toneMaps", shot.toneMaps);
    m_program.setTexture("positions", m_positions);
    m_program.setTexture("original", m_reference.texture);
    m_program.setTexture("decoded", m_decoded.texture);
    const QOpenGLVertexArrayObject::Binder binder(&m_noVertices);
    gl().glDrawArraysInstanced(GL_TRIANGLE_STRIP, 0, 4, spheres * int(m_placed.size()));
}

} // namespace lmc::render
