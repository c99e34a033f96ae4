#include "render/gl/data_shader.h"

namespace lmc::render {
namespace {

/// About 30 ms of copying.
constexpr size_t bytesPerDraw = 64 << 20;

class DataShader final : public SurfaceShader {
public:
    DataShader(QStringList files, std::function<SurfaceData()> source, std::function<void()> drawAgain)
        : m_files(std::move(files)), m_source(std::move(source)), m_drawAgain(std::move(drawAgain)) {}

    QStringList sources() const override { return QStringList{"arrays.glsl"} + m_files; }

    bool prepare() override {
        m_data = m_source();
        for (const auto& [name, array] : m_data.arrays) {
            Upload& upload = uploadOf(name, array);
            const bool waits = m_drawAgain && name == "original";
            const size_t count = std::min(array.count - upload.done,
                                          waits ? bytesPerDraw / array.format.arrayValueBytes() : array.count);
            if (count > 0)
                upload.texture.updateArray(array.values.get(), upload.done, count, array.format);
            upload.done += count;
            if (waits && (m_data.constants["awaitsOriginal"] = upload.done < array.count))
                m_drawAgain();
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
        size_t done = 0;
    };

    Upload& uploadOf(const std::string& name, const SurfaceData::Array& array) {
        // Two are kept, because a large original comes back after each preview.
        auto& [current, earlier] = m_uploads[name];
        if (!current || current->values != array.values)
            std::swap(current, earlier);
        if (!current || current->values != array.values) {
            current = std::make_unique<Upload>();
            current->texture.resetArray(array.count, array.format);
            current->values = array.values;
        }
        return *current;
    }

    QStringList m_files;
    std::function<SurfaceData()> m_source;
    std::function<void()> m_drawAgain;
    SurfaceData m_data;
    std::map<std::string, std::pair<std::unique_ptr<Upload>, std::unique_ptr<Upload>>> m_uploads;
};

} // namespace

std::unique_ptr<SurfaceShader> makeDataShader(QStringList files, std::function<SurfaceData()> source,
                                              std::function<void()> drawAgain) {
    return std::make_unique<DataShader>(std::move(files), std::move(source), std::move(drawAgain));
}

} // namespace lmc::render
