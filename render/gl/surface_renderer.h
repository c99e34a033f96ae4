#pragma once

#include "codec/core/mesh.h"
#include "render/gl/gl.h"
#include "render/gl/look.h"
#include "render/scene/level_mesh.h"

#include <QOpenGLBuffer>

namespace lmc::render {

struct SurfaceShot;

/// The mesh, for a shader's own passes over it.
struct Occluder {
    QVector3D low, high;
    /// Both sides of every triangle, with the program that is bound. Positions are attribute 0.
    std::function<void()> draw;
};

/// What a kind of data puts on a mesh. It lives in one OpenGL context.
class SurfaceShader {
public:
    virtual ~SurfaceShader() = default;
    /// Files that define originalAt() and decodedAt() for surface.frag.
    virtual QStringList sources() const = 0;
    /// Uploads what has changed, and tells whether there is anything to draw. It may use other programs.
    virtual bool prepare() = 0;
    /// Just before and just after the mesh is drawn, each with programs of its own.
    virtual void drawBefore(const Occluder&) {}
    virtual void drawAfter(const Occluder&, const SurfaceShot&) {}
    virtual void bind(Program& program) = 0;
    /// For a level: before the triangles of each atlas.
    virtual void bindAtlas(Program&, int /*atlas*/) {}
};

/// A mesh as the GPU takes it. It can be made on any thread.
struct SurfaceMesh {
    explicit SurfaceMesh(Mesh source);
    explicit SurfaceMesh(scene::AtlasMesh source);

    struct Vertex {
        Point3 position, normal, tangent;
        Point2 uv;
    };
    /// The UVs at the nearest triangle along a ray that is seen from its front.
    std::optional<QPointF> pick(QVector3D origin, QVector3D direction) const;
    /// A point of the surface that has those UVs.
    std::optional<QVector3D> pointAt(QPointF uv) const;

    Mesh mesh;
    std::vector<Vertex> vertices;

    /// A level's vertices are in the order of its atlases.
    struct Run {
        int atlas, first, count;
    };
    std::vector<Run> runs;
    std::shared_ptr<const scene::LevelMesh> level;
};

struct SurfaceShot {
    QMatrix4x4 viewProjection;
    QVector3D eye, lightDirection;
    Look look;
    /// Left of this device pixel the original is drawn, and right of it the decoded data.
    float wipe = 0;
    bool showsError = false, toneMaps = true;
};

class SurfaceRenderer {
public:
    SurfaceRenderer(const SurfaceMesh& mesh, std::unique_ptr<SurfaceShader> shader);

    void draw(const SurfaceShot& shot);

private:
    std::unique_ptr<SurfaceShader> m_shader;
    Program m_program;
    QOpenGLVertexArrayObject m_layout;
    QOpenGLBuffer m_vertices;
    int m_count;
    Occluder m_occluder;
    std::vector<SurfaceMesh::Run> m_runs;
};

} // namespace lmc::render
