#pragma once

#include "codec/core/mesh.h"

#include <QMatrix4x4>

namespace lmc::render {

/// Circles a point, with y up. Motions are in heights of the view.
class OrbitCamera {
public:
    /// Looks at all of the mesh from the front, a little from above.
    void frame(const Mesh& mesh);
    void orbit(QPointF motion);
    void pan(QPointF motion);
    void zoom(float factor);

    QVector3D eye() const;
    QMatrix4x4 viewProjection(float aspect) const;

private:
    QVector3D m_target;
    float m_radius = 1, m_distance = 3, m_yaw = 0, m_pitch = 0;
};

/// The unit vector at those angles, in radians.
QVector3D directionAt(float yaw, float pitch);

} // namespace lmc::render
