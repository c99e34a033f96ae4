#include "render/gl/surface_renderer.h"

#include "codec/core/vec3.h"

#include <numeric>

namespace lmc::render {

SurfaceMesh::SurfaceMesh(Mesh source) : mesh(std::move(source)) {
    const auto at = [&](size_t corner) { return Vec3::of(mesh.positions[mesh.corners[corner]]); };
    const auto faceNormal = [&](size_t first) { return cross(at(first + 1) - at(first), at(first + 2) - at(first)); };
    std::vector<Vec3> smooth(mesh.positions.size());
    for (size_t corner = 0; corner < mesh.corners.size(); ++corner)
        smooth[mesh.corners[corner]] = smooth[mesh.corners[corner]] + faceNormal(corner / 3 * 3);
    for (size_t corner = 0; corner < mesh.corners.size(); ++corner) {
        const size_t first = corner / 3 * 3;
        const Vec3 flat = faceNormal(first).normalized(), round = smooth[mesh.corners[corner]].normalized();
        Vec3 tangent = at(first + 1) - at(first);
        if (!mesh.uvs.empty()) {
            const Point2 &a = mesh.uvs[first], &b = mesh.uvs[first + 1], &c = mesh.uvs[first + 2];
            const float area = (b[0] - a[0]) * (c[1] - a[1]) - (c[0] - a[0]) * (b[1] - a[1]);
            if (area != 0)
                tangent = (tangent * (c[1] - a[1]) - (at(first + 2) - at(first)) * (b[1] - a[1])) * (area > 0 ? 1 : -1);
        }
        // Sharp edges keep the face's own normal.
        vertices.push_back({at(corner).point(), (dot(flat, round) > 0.85f ? round : flat).point(),
                            tangent.normalized().point(), mesh.uvs.empty() ? Point2() : mesh.uvs[corner]});
    }
}

SurfaceMesh::SurfaceMesh(scene::AtlasMesh source) : SurfaceMesh(source.mesh) {
    std::vector<size_t> order(source.atlasOf.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](size_t triangle) { return source.atlasOf[triangle]; });
    std::vector<Vertex> sorted;
    for (const size_t triangle : order) {
        if (runs.empty() || runs.back().atlas != source.atlasOf[triangle])
            runs.push_back({source.atlasOf[triangle], int(sorted.size()), 0});
        runs.back().count += 3;
        sorted.insert(sorted.end(), &vertices[3 * triangle], &vertices[3 * triangle] + 3);
    }
    vertices = std::move(sorted);
    level = std::make_shared<const scene::LevelMesh>(std::move(source));
}

// Möller and Trumbore, "Fast, Minimum Storage Ray-Triangle Intersection".
std::optional<QPointF> SurfaceMesh::pick(QVector3D from, QVector3D along) const {
    const Vec3 origin{from.x(), from.y(), from.z()}, direction{along.x(), along.y(), along.z()};
    std::optional<QPointF> hit;
    float nearest = INFINITY;
    for (size_t first = 0; first < vertices.size(); first += 3) {
        const Vertex *a = &vertices[first], *b = a + 1, *c = a + 2;
        const Vec3 corner = Vec3::of(a->position), ab = Vec3::of(b->position) - corner,
                   ac = Vec3::of(c->position) - corner;
        const Vec3 p = cross(direction, ac), q = cross(origin - corner, ab);
        const float determinant = dot(ab, p);
        if (determinant <= 0)
            continue;
        const float u = dot(origin - corner, p) / determinant, v = dot(direction, q) / determinant,
                    distance = dot(ac, q) / determinant;
        if (u < 0 || v < 0 || u + v > 1 || distance <= 0 || distance >= nearest)
            continue;
        nearest = distance;
        const auto uv = [&](size_t axis) { return a->uv[axis] * (1 - u - v) + b->uv[axis] * u + c->uv[axis] * v; };
        hit = QPointF(uv(0), uv(1));
    }
    return hit;
}

std::optional<QVector3D> SurfaceMesh::pointAt(QPointF uv) const {
    for (size_t first = 0; first < vertices.size(); first += 3) {
        float weights[3], total = 0;
        for (size_t corner = 0; corner < 3; ++corner) {
            const Point2 &p = vertices[first + (corner + 1) % 3].uv, &q = vertices[first + (corner + 2) % 3].uv;
            total += weights[corner] = float((p[0] - uv.x()) * (q[1] - uv.y()) - (q[0] - uv.x()) * (p[1] - uv.y()));
        }
        if (total == 0 || std::ranges::any_of(weights, [&](float weight) { return weight / total < -1e-3f; }))
            continue;
        Vec3 point;
        for (size_t corner = 0; corner < 3; ++corner)
            point = point + Vec3::of(vertices[first + corner].position) * (weights[corner] / total);
        return QVector3D(point.x, point.y, point.z);
    }
    return std::nullopt;
}

SurfaceRenderer::SurfaceRenderer(const SurfaceMesh& mesh, std::unique_ptr<SurfaceShader> shader)
    : m_shader(std::move(shader)),
      m_program("surface.vert", QStringList{"look.glsl", "surface.frag"} + m_shader->sources()),
      m_count(int(mesh.vertices.size())), m_runs(mesh.runs) {
    const QOpenGLVertexArrayObject::Binder binder(&m_layout);
    m_vertices.create();
    m_vertices.bind();
    m_vertices.allocate(mesh.vertices.data(), m_count * int(sizeof(SurfaceMesh::Vertex)));
    requireVideoMemory();
    const QVector3D farthest(INFINITY, INFINITY, INFINITY);
    m_occluder = {farthest, -farthest, [this] {
                      const QOpenGLVertexArrayObject::Binder layout(&m_layout);
                      gl().glDrawArrays(GL_TRIANGLES, 0, m_count);
                  }};
    for (const Point3& position : mesh.mesh.positions) {
        for (int axis = 0; axis < 3; ++axis) {
            m_occluder.low[axis] = std::min(m_occluder.low[axis], position[size_t(axis)]);
            m_occluder.high[axis] = std::max(m_occluder.high[axis], position[size_t(axis)]);
        }
    }
    for (int attribute = 0; attribute < 4; ++attribute) {
        m_program.enableAttributeArray(attribute);
        m_program.setAttributeBuffer(attribute, GL_FLOAT, attribute * int(sizeof(Point3)), attribute < 3 ? 3 : 2,
                                     sizeof(SurfaceMesh::Vertex));
    }
}

void SurfaceRenderer::draw(const SurfaceShot& shot) {
    if (!m_shader->prepare())
        return;
    m_shader->drawBefore(m_occluder);
    m_program.use();
    m_shader->bind(m_program);
    shot.look.applyTo(m_program);
    m_program.setUniformValue("viewProjection", shot.viewProjection);
    m_program.setUniformValue("eye", shot.eye);
    m_program.setUniformValue("lightDirection", shot.lightDirection);
    m_program.setUniformValue("wipe", shot.wipe);
    m_program.setUniformValue("showsError", shot.showsError);
    m_program.setUniformValue("toneMaps", shot.toneMaps);
    const QOpenGLVertexArrayObject::Binder binder(&m_layout);
    gl().glEnable(GL_DEPTH_TEST);
    gl().glEnable(GL_CULL_FACE);
    if (m_runs.empty())
        gl().glDrawArrays(GL_TRIANGLES, 0, m_count);
    for (const SurfaceMesh::Run& run : m_runs) {
        m_program.use();
        m_shader->bindAtlas(m_program, run.atlas);
        gl().glDrawArrays(GL_TRIANGLES, run.first, run.count);
    }
    gl().glDisable(GL_CULL_FACE);
    m_shader->drawAfter(m_occluder, shot);
    gl().glDisable(GL_DEPTH_TEST);
}

} // namespace lmc::render
