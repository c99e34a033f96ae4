#pragma once

#include "codec/core/mesh.h"

#include <QMatrix4x4>

namespace lmc::render {

/// Circles a target, or turns and flies as in an engine's viewport, with y up. Motions are in heights of the view.
class Camera {
public:
    /// Over the shorter side of the view.
    explicit Camera(float degrees = 40) : m_degrees(degrees) {}

    /// Looks at all of the mesh from the front, a little from above.
    void frame(const Mesh& mesh);
    void setPose(QVector3D eye, QVector3D target);

    void orbit(QPointF motion);
    void pan(QPointF motion);
    void zoom(float factor);
    /// Turns on the spot.
    void look(QPointF motion);
    /// x is to the right, y straight up and z where it looks.
    void fly(QVector3D step);
    void move(QVector3D offset) { m_target += offset; }

    QVector3D eye() const;
    QVector3D target() const { return m_target; }
    /// Of the mesh that was framed.
    float radius() const { return m_radius; }
    QMatrix4x4 viewProjection(float aspect) const;

private:
    void turn(QPointF angles);
    float halfHeight() const;

    QVector3D m_target, m_centre;
    float m_degrees, m_radius = 1, m_distance = 3, m_yaw = 0, m_pitch = 0;
};

/// The unit vector at those angles, in radians.
QVector3D directionAt(float yaw, float pitch);

} // namespace lmc::render
