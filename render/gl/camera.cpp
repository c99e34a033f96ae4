#include "render/gl/camera.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace lmc::render {

constexpr float quarterTurn = std::numbers::pi_v<float> / 2;
/// Short of straight up and down, where right and left would be lost.
constexpr float steepestPitch = 1.55f;

QVector3D directionAt(float yaw, float pitch) {
    return {std::sin(yaw) * std::cos(pitch), std::sin(pitch), std::cos(yaw) * std::cos(pitch)};
}

float Camera::halfHeight() const {
    return std::tan(m_degrees / 180 * quarterTurn);
}

void Camera::frame(const Mesh& mesh) {
    QVector3D extent;
    for (size_t axis = 0; axis < 3; ++axis) {
        const auto [least, most] =
            std::ranges::minmax(mesh.positions, {}, [&](const Point3& point) { return point[axis]; });
        m_centre[int(axis)] = (least[axis] + most[axis]) / 2;
        extent[int(axis)] = most[axis] - least[axis];
    }
    m_radius = 1e-6f;
    for (const Point3& point : mesh.positions)
        m_radius = std::max(m_radius, m_centre.distanceToPoint({point[0], point[1], point[2]}));
    // Seen from above, something flat fills less of the view than its bounding sphere does.
    const bool flat = extent.y() < m_radius;
    m_distance = (flat ? 0.89f : 1.06f) * m_radius * std::hypot(1.f, 1 / halfHeight());
    m_target = m_centre - QVector3D(0, flat ? 0.15f * m_radius : 0, 0);
    m_yaw = -0.45f;
    m_pitch = 0.55f;
}

void Camera::setPose(QVector3D eye, QVector3D target) {
    const QVector3D back = eye - target;
    m_distance = std::max(back.length(), 1e-4f * m_radius);
    m_yaw = std::atan2(back.x(), back.z());
    m_pitch = std::clamp(std::atan2(back.y(), std::hypot(back.x(), back.z())), -steepestPitch, steepestPitch);
    m_target = eye - directionAt(m_yaw, m_pitch) * m_distance;
}

void Camera::turn(QPointF angles) {
    m_yaw -= float(angles.x());
    m_pitch = std::clamp(m_pitch + float(angles.y()), -steepestPitch, steepestPitch);
}

void Camera::orbit(QPointF motion) {
    turn(4 * motion);
}

void Camera::look(QPointF motion) {
    const QVector3D spot = eye();
    turn(2 * motion);
    m_target += spot - eye();
}

void Camera::pan(QPointF motion) {
    const QVector3D right = directionAt(m_yaw + quarterTurn, 0), up = directionAt(m_yaw, m_pitch + quarterTurn);
    m_target += (up * float(motion.y()) - right * float(motion.x())) * 2 * halfHeight() * m_distance;
}

void Camera::fly(QVector3D step) {
    m_target += directionAt(m_yaw + quarterTurn, 0) * step.x() + QVector3D(0, step.y(), 0) -
                directionAt(m_yaw, m_pitch) * step.z();
}

void Camera::zoom(float factor) {
    m_distance = std::clamp(m_distance / factor, 0.01f * m_radius, 30 * m_radius);
}

QVector3D Camera::eye() const {
    return m_target + directionAt(m_yaw, m_pitch) * m_distance;
}

QMatrix4x4 Camera::viewProjection(float aspect) const {
    // Inside a level of 200 m this clips at 10 cm, and a depth of 24 bits still parts its farthest walls.
    constexpr float nearestShare = 1e-3f;
    const float toCentre = eye().distanceToPoint(m_centre);
    QMatrix4x4 matrix;
    matrix.scale(std::min(1.f, aspect), std::min(1.f, aspect), 1);
    matrix.perspective(m_degrees, aspect, std::max(nearestShare * m_radius, (toCentre - m_radius) / 2),
                       toCentre + 1.1f * m_radius);
    // Qt takes an eye that is very near its target for a mistake.
    matrix.lookAt({}, -directionAt(m_yaw, m_pitch), {0, 1, 0});
    matrix.translate(-eye());
    return matrix;
}

} // namespace lmc::render
