// Small wrappers over OpenGL 3.3. All of them need the context that made them to be current, also when they die.
#pragma once

#include "codec/core/image.h"

#include <QOpenGLFunctions_3_3_Core>
#include <QOpenGLShaderProgram>
#include <QOpenGLVertexArrayObject>
#include <QSurfaceFormat>

namespace lmc::render {

/// To be made the default before the application is.
QSurfaceFormat surfaceFormat();
/// Tries to make a context of that format.
bool hasOpenGl();
QOpenGLFunctions_3_3_Core& gl();
/// Throws an Error if the graphics card has run out of memory since the last call.
void requireVideoMemory();

class Texture {
public:
    struct Format {
        GLenum internal, layout, type;

        static Format of(PixelFormat format);
        size_t arrayValueBytes() const { return layout == GL_RGBA_INTEGER ? 16 : 4; }
    };
    static constexpr Format floats{GL_R32F, GL_RED, GL_FLOAT}, integers{GL_R32UI, GL_RED_INTEGER, GL_UNSIGNED_INT},
        fourIntegers{GL_RGBA32UI, GL_RGBA_INTEGER, GL_UNSIGNED_INT};

    Texture() = default;
    Texture(const Texture&) = delete;
    ~Texture();

    /// `texels` may be null. A size that the graphics card cannot hold is an Error.
    void reset(int width, int height, Format format, const void* texels);
    void reset(const Image& image) { reset(image.width(), image.height(), Format::of(image.format()), image.at(0, 0)); }
    /// The same within sides that are powers of two, for shaders that fetch single texels. Mesa's software driver
    /// compiles a shader anew for each side that changes from or to such a length, which a zoom would wait for.
    void resetWithRoom(int width, int height, Format format, const void* texels);
    /// Room for values of one of the three formats above, in the rows that resources/shaders/arrays.glsl expects.
    void resetArray(size_t count, Format format);
    /// Copies `count` of the values, from `first` on, which starts a row.
    void updateArray(const void* values, size_t first, size_t count, Format format);
    void update(const Image& image, const Rect& rect);
    void setFilters(GLenum smaller, GLenum larger);

    int width() const { return m_width; }
    int height() const { return m_height; }
    GLuint id() const { return m_id; }

    /// Runs a program over every texel, and leaves the framebuffer and the viewport as they were.
    void fillWith(class Program& program);
    /// As Rgba32F.
    Image read() const;

private:
    GLuint m_id = 0, m_framebuffer = 0;
    int m_width = 0, m_height = 0;
};

class Program : public QOpenGLShaderProgram {
public:
    /// The names of files in resources/shaders; the fragment sources are joined. A failure is an Error.
    Program(const QString& vertex, const QStringList& fragments);

    /// Binds the program, and starts handing out texture units anew.
    void use();
    void setTexture(const char* name, const Texture& texture);
    /// With fill.vert: covers the viewport.
    void fill();

private:
    QOpenGLVertexArrayObject m_noVertices;
    int m_nextUnit = 0;
};

} // namespace lmc::render
