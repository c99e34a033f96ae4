#include "render/gl/look.h"

#include <QOpenGLShaderProgram>

namespace lmc::render {

void Look::applyTo(QOpenGLShaderProgram& program) const {
    program.setUniformValue("isLight", isLight);
    program.setUniformValue("exposure", exposure);
    program.setUniformValue("channel", channel);
    program.setUniformValue("differenceType", int(difference));
    program.setUniformValue("differenceRange", differenceRange());
    program.setUniformValue("errorFloor", 0.1f * brightness);
}

} // namespace lmc::render
