#include "render/gl/gl.h"

#include "codec/core/text.h"

#include <QFile>
#include <QOffscreenSurface>
#include <QOpenGLContext>
#include <QOpenGLVersionFunctionsFactory>

#include <bit>

namespace lmc::render {

QSurfaceFormat surfaceFormat() {
    QSurfaceFormat format;
    format.setRenderableType(QSurfaceFormat::OpenGL);
    format.setVersion(3, 3);
    format.setProfile(QSurfaceFormat::CoreProfile);
    format.setDepthBufferSize(24);
    format.setStencilBufferSize(8);
    return format;
}

bool hasOpenGl() {
    QOpenGLContext context;
    context.setFormat(surfaceFormat());
    if (!context.create() || context.format().version() < qMakePair(3, 3))
        return false;
    QOffscreenSurface surface;
    surface.setFormat(context.format());
    surface.create();
    return context.makeCurrent(&surface) && QOpenGLVersionFunctionsFactory::get<QOpenGLFunctions_3_3_Core>(&context);
}

QOpenGLFunctions_3_3_Core& gl() {
    return *QOpenGLVersionFunctionsFactory::get<QOpenGLFunctions_3_3_Core>();
}

void requireVideoMemory() {
    // Errors queue up, one of each sort. A lost context would repeat its own for ever.
    constexpr int sortsOfError = 8;
    for (int asked = 0; asked < sortsOfError; ++asked) {
        const GLenum error = gl().glGetError();
        if (error == GL_OUT_OF_MEMORY)
            throw Error(Text::tr("There is not enough video memory to show this. Tuning and exporting still work."));
        if (error == GL_NO_ERROR)
            return;
    }
}

Texture::Format Texture::Format::of(PixelFormat format) {
    const auto& numbers = rt::factsOf(format).gl;
    return {numbers.internal, numbers.layout, numbers.type};
}

Texture::~Texture() {
    if (!m_id || !QOpenGLContext::currentContext())
        return;
    gl().glDeleteFramebuffers(1, &m_framebuffer);
    gl().glDeleteTextures(1, &m_id);
}

void Texture::reset(int width, int height, Format format, const void* texels) {
    GLint largest = 0;
    gl().glGetIntegerv(GL_MAX_TEXTURE_SIZE, &largest);
    if (std::max(width, height) > largest)
        throw Error(
            Text::tr("This graphics card cannot show more than %1 texels a side. Exporting still works.").arg(largest));
    if (!m_id)
        gl().glGenTextures(1, &m_id);
    m_width = m_height = 0;
    setFilters(GL_NEAREST, GL_NEAREST);
    gl().glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    gl().glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
    gl().glTexImage2D(GL_TEXTURE_2D, 0, GLint(format.internal), width, height, 0, format.layout, format.type, texels);
    requireVideoMemory();
    m_width = width;
    m_height = height;
}

void Texture::resetWithRoom(int width, int height, Format format, const void* texels) {
    reset(int(std::bit_ceil(unsigned(width))), int(std::bit_ceil(unsigned(height))), format, nullptr);
    m_width = width;
    m_height = height;
    if (texels)
        gl().glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, width, height, format.layout, format.type, texels);
}

constexpr size_t arrayRowLength = 8192;

void Texture::resetArray(size_t count, Format format) {
    reset(arrayRowLength, int(count / arrayRowLength) + 1, format, nullptr);
    if (gl().glGetError() == GL_OUT_OF_MEMORY)
        throw Error(Text::tr("The graphics card lacks the %1 MB that this view needs.")
                        .arg(count * format.arrayValueBytes() / 1'000'000));
}

void Texture::updateArray(const void* values, size_t first, size_t count, Format format) {
    const auto top = int(first / arrayRowLength), rows = int(count / arrayRowLength),
               rest = int(count % arrayRowLength);
    const auto at = [&](size_t index) {
        return static_cast<const uint8_t*>(values) + index * format.arrayValueBytes();
    };
    gl().glBindTexture(GL_TEXTURE_2D, m_id);
    gl().glTexSubImage2D(GL_TEXTURE_2D, 0, 0, top, arrayRowLength, rows, format.layout, format.type, at(first));
    gl().glTexSubImage2D(GL_TEXTURE_2D, 0, 0, top + rows, rest, 1, format.layout, format.type,
                         at(first + count - size_t(rest)));
}

void Texture::update(const Image& image, const Rect& rect) {
    auto& functions = gl();
    const Format format = Format::of(image.format());
    functions.glBindTexture(GL_TEXTURE_2D, m_id);
    functions.glPixelStorei(GL_UNPACK_ROW_LENGTH, image.width());
    functions.glTexSubImage2D(GL_TEXTURE_2D, 0, rect.x, rect.y, rect.width, rect.height, format.layout, format.type,
                              image.at(rect.x, rect.y));
    functions.glPixelStorei(GL_UNPACK_ROW_LENGTH, 0);
}

void Texture::setFilters(GLenum smaller, GLenum larger) {
    gl().glBindTexture(GL_TEXTURE_2D, m_id);
    gl().glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GLint(smaller));
    gl().glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GLint(larger));
}

void Texture::fillWith(Program& program) {
    GLint framebuffer = 0, viewport[4];
    gl().glGetIntegerv(GL_DRAW_FRAMEBUFFER_BINDING, &framebuffer);
    gl().glGetIntegerv(GL_VIEWPORT, viewport);
    if (!m_framebuffer)
        gl().glGenFramebuffers(1, &m_framebuffer);
    gl().glBindFramebuffer(GL_FRAMEBUFFER, m_framebuffer);
    gl().glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, m_id, 0);
    gl().glViewport(0, 0, m_width, m_height);
    program.fill();
    gl().glBindFramebuffer(GL_FRAMEBUFFER, GLuint(framebuffer));
    gl().glViewport(viewport[0], viewport[1], viewport[2], viewport[3]);
}

Image Texture::read() const {
    Image image(m_width, m_height, PixelFormat::Rgba32F);
    gl().glBindTexture(GL_TEXTURE_2D, m_id);
    gl().glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_FLOAT, image.at(0, 0));
    return image;
}

static QByteArray shaderSource(const QStringList& names) {
    QByteArray source = "#version 330 core\n";
    for (const QString& name : names) {
        QFile file(":/shaders/" + name);
        if (file.open(QIODevice::ReadOnly))
            source += file.readAll();
    }
    return source;
}

Program::Program(const QString& vertex, const QStringList& fragments) {
    if (!addShaderFromSourceCode(QOpenGLShader::Vertex, shaderSource({vertex})) ||
        !addShaderFromSourceCode(QOpenGLShader::Fragment, shaderSource(fragments)) || !link())
        throw Error(Text::tr("The graphics driver refused a shader: %1").arg(log().toStdString()));
    m_noVertices.create();
}

void Program::use() {
    bind();
    m_nextUnit = 1;
}

void Program::setTexture(const char* name, const Texture& texture) {
    // Unit 0 is left to uploads, which would otherwise unbind a texture that is in use.
    gl().glActiveTexture(GLenum(GL_TEXTURE0 + m_nextUnit));
    gl().glBindTexture(GL_TEXTURE_2D, texture.id());
    gl().glActiveTexture(GL_TEXTURE0);
    setUniformValue(name, m_nextUnit++);
}

void Program::fill() {
    const QOpenGLVertexArrayObject::Binder binder(&m_noVertices);
    gl().glDrawArrays(GL_TRIANGLES, 0, 3);
}

} // namespace lmc::render
