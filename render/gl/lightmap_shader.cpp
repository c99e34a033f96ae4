#include "render/gl/compare_renderer.h"
#include "render/gl/surface_renderer.h"

namespace lmc::render {
namespace {

class LightmapShader final : public SurfaceShader {
public:
    explicit LightmapShader(std::function<Comparison()> source) : m_source(std::move(source)) {}

    QStringList sources() const override { return {"lightmap_surface.glsl"}; }

    bool prepare() override {
        const Comparison comparison = m_source();
        if (!comparison.reference && !comparison.decoded)
            return false;
        m_reference.show(comparison.reference ? comparison.reference : comparison.decoded, comparison.hours);
        m_decoded.show(comparison.decoded ? comparison.decoded : comparison.reference, comparison.hours);
        return true;
    }

    void bind(Program& program) override {
        program.setTexture("original", m_reference.light());
        program.setTexture("decoded", m_decoded.light());
    }

private:
    std::function<Comparison()> m_source;
    ClipTexture m_reference, m_decoded;
};

} // namespace

std::unique_ptr<SurfaceShader> makeLightmapShader(std::function<Comparison()> source) {
    return std::make_unique<LightmapShader>(std::move(source));
}

} // namespace lmc::render
