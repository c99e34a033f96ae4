#include "render/gl/orbit_camera.h"

#include <algorithm>
#include <cmath>

namespace lmc::render {

QVector3D directionAt(float yaw, float pitch) {
    return {std::sin(yaw) * std::cos(pitch), std::sin(pitch), std::cos(yaw) * std::cos(pitch)};
}

void OrbitCamera::frame(const Mesh& mesh) {
    QVector3D extent;
    for (size_t axis = 0; axis < 3; ++axis) {
        const auto [least, most] =
            std::ranges::minmax(mesh.positions, {}, [&](const Point3& point) { return point[axis]; });
        m_target[int(axis)] = (least[axis] + most[axis]) / 2;
        extent[int(axis)] = most[axis] - least[axis];
    }
    m_radius = 1e-6f;
    for (const Point3& point : mesh.positions)
        m_radius = std::max(m_radius, m_target.distanceToPoint({point[0], point[1], point[2]}));
    // Seen from above, something flat fills less of the view than its bounding sphere does.
    const bool flat = extent.y() < m_radius;
    m_distance = (flat ? 2.6f : 3.1f) * m_radius;
    m_target.setY(m_target.y() - (flat ? 0.15f * m_radius : 0));
    m_yaw = -0.45f;
    m_pitch = 0.55f;
}

void OrbitCamera::orbit(QPointF motion) {
    m_yaw -= 4 * float(motion.x());
    m_pitch = std::clamp(m_pitch + 4 * float(motion.y()), -1.55f, 1.55f);
}

void OrbitCamera::pan(QPointF motion) {
    const QVector3D right = directionAt(m_yaw + 1.5708f, 0), up = directionAt(m_yaw, m_pitch + 1.5708f);
    m_target += (up * float(motion.y()) - right * float(motion.x())) * 0.73f * m_distance;
}

void OrbitCamera::zoom(float factor) {
    m_distance = std::clamp(m_distance / factor, 0.01f * m_radius, 30 * m_radius);
}

QVector3D OrbitCamera::eye() const {
    return m_target + directionAt(m_yaw, m_pitch) * m_distance;
}

QMatrix4x4 OrbitCamera::viewProjection(float aspect) const {
    QMatrix4x4 matrix;
    // The 40° span the shorter side of the view.
    matrix.scale(std::min(1.f, aspect), std::min(1.f, aspect), 1);
    matrix.perspective(40, aspect, 0.02f * m_distance, m_distance + 10 * m_radius);
    matrix.lookAt(eye(), m_target, {0, 1, 0});
    return matrix;
}

} // namespace lmc::render
