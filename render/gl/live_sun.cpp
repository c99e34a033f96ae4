#include "render/gl/live_sun.h"

#include <QOpenGLContext>

namespace lmc::render {

/// About as fine as a level's lightmap, and still quick with a software driver.
constexpr int shadowMapSide = 2048;

LiveSun::~LiveSun() {
    if (m_framebuffer && QOpenGLContext::currentContext())
        gl().glDeleteFramebuffers(1, &m_framebuffer);
}

void LiveSun::resize(int side) {
    m_depths.reset(side, side, {GL_DEPTH_COMPONENT24, GL_DEPTH_COMPONENT, GL_UNSIGNED_INT}, nullptr);
    m_depths.setFilters(GL_LINEAR, GL_LINEAR);
    gl().glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
}

void LiveSun::place(const lightmap::Sun& sun, const Occluder& mesh) {
    m_sun = sun;
    // The shader needs a texture even while it does not read it.
    if (!m_depths.id())
        resize(1);
    const QVector3D direction(sun.direction[0], sun.direction[1], sun.direction[2]);
    if (!sun.shines() || std::exchange(m_direction, direction) == direction)
        return;
    QMatrix4x4 view;
    view.lookAt({}, -direction, std::abs(direction.y()) < 0.99f ? QVector3D(0, 1, 0) : QVector3D(0, 0, 1));
    QVector3D low(INFINITY, INFINITY, INFINITY), high = -low;
    for (int corner = 0; corner < 8; ++corner) {
        const QVector3D seen =
            view.map(QVector3D((corner & 1 ? mesh.high : mesh.low).x(), (corner & 2 ? mesh.high : mesh.low).y(),
                               (corner & 4 ? mesh.high : mesh.low).z()));
        for (int axis = 0; axis < 3; ++axis) {
            low[axis] = std::min(low[axis], seen[axis]);
            high[axis] = std::max(high[axis], seen[axis]);
        }
    }
    const float margin = 0.01f * (high - low).length() + 1e-20f;
    m_projection.setToIdentity();
    m_projection.ortho(low.x() - margin, high.x() + margin, low.y() - margin, high.y() + margin, -high.z() - margin,
                       -low.z() + margin);
    m_projection *= view;
    m_texelSize = (std::max(high.x() - low.x(), high.y() - low.y()) + 2 * margin) / shadowMapSide;
    drawShadows(mesh);
}

void LiveSun::drawShadows(const Occluder& mesh) {
    auto& functions = gl();
    GLint framebuffer = 0, viewport[4];
    functions.glGetIntegerv(GL_DRAW_FRAMEBUFFER_BINDING, &framebuffer);
    functions.glGetIntegerv(GL_VIEWPORT, viewport);
    if (!m_program) {
        resize(shadowMapSide);
        m_program.emplace("shadow.vert", QStringList{"shadow.frag"});
        functions.glGenFramebuffers(1, &m_framebuffer);
    }
    functions.glBindFramebuffer(GL_FRAMEBUFFER, m_framebuffer);
    functions.glFramebufferTexture2D(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_TEXTURE_2D, m_depths.id(), 0);
    functions.glDrawBuffer(GL_NONE);
    functions.glReadBuffer(GL_NONE);
    functions.glViewport(0, 0, shadowMapSide, shadowMapSide);
    functions.glClear(GL_DEPTH_BUFFER_BIT);
    functions.glEnable(GL_DEPTH_TEST);
    m_program->use();
    m_program->setUniformValue("sunProjection", m_projection);
    mesh.draw();
    functions.glDisable(GL_DEPTH_TEST);
    functions.glBindFramebuffer(GL_FRAMEBUFFER, GLuint(framebuffer));
    functions.glViewport(viewport[0], viewport[1], viewport[2], viewport[3]);
}

void LiveSun::bind(Program& program) const {
    program.setUniformValue("sunShines", m_sun.shines());
    program.setUniformValue("sunColour", m_sun.colour[0], m_sun.colour[1], m_sun.colour[2]);
    program.setUniformValue("sunDirection", m_direction);
    program.setUniformValue("sunProjection", m_projection);
    program.setUniformValue("shadowTexel", m_texelSize);
    program.setTexture("shadowMap", m_depths);
}

} // namespace lmc::render
