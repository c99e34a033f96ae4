#include "render/gl/data_shader.h"

namespace lmc::render {
namespace {

class DataShader final : public SurfaceShader {
public:
    DataShader(QStringList files, std::function<SurfaceData()> source)
        : m_files(std::move(files)), m_source(std::move(source)) {}

    QStringList sources() const override { return QStringList{"arrays.glsl"} + m_files; }

    bool prepare() override {
        m_data = m_source();
        for (const auto& [name, array] : m_data.arrays) {
            // Two are kept, because a large original comes back after each preview.
            auto& [current, earlier] = m_uploads[name];
            if (current && current->values == array.values)
                continue;
            std::swap(current, earlier);
            if (current && current->values == array.values)
                continue;
            current = std::make_unique<Upload>();
            current->texture.resetArray(array.values.get(), array.count,
                                        array.integers ? Texture::integers : Texture::floats);
            current->values = array.values;
        }
        return !m_data.arrays.empty();
    }

    void bind(Program& program) override {
        for (const auto& [name, uploads] : m_uploads)
            program.setTexture(name.c_str(), uploads.first->texture);
        for (const auto& [name, value] : m_data.constants)
            program.setUniformValue(name.c_str(), value);
    }

private:
    struct Upload {
        std::shared_ptr<const void> values;
        Texture texture;
    };

    QStringList m_files;
    std::function<SurfaceData()> m_source;
    SurfaceData m_data;
    std::map<std::string, std::pair<std::unique_ptr<Upload>, std::unique_ptr<Upload>>> m_uploads;
};

} // namespace

std::unique_ptr<SurfaceShader> makeDataShader(QStringList files, std::function<SurfaceData()> source) {
    return std::make_unique<DataShader>(std::move(files), std::move(source));
}

} // namespace lmc::render
