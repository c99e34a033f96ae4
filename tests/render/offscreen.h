#pragma once

#include "codec/core/error.h"
#include "render/gl/gl.h"

#include <QOffscreenSurface>
#include <QOpenGLContext>

namespace lmc::test {

/// An OpenGL context that is current while it lives.
class Offscreen {
public:
    Offscreen() {
        m_context.setFormat(render::surfaceFormat());
        m_surface.setFormat(render::surfaceFormat());
        m_surface.create();
        if (!m_context.create() || !m_context.makeCurrent(&m_surface))
            throw Error("there is no OpenGL context");
    }

private:
    QOffscreenSurface m_surface;
    QOpenGLContext m_context;
};

} // namespace lmc::test
