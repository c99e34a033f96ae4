// Shaders that read their data from plain arrays, through resources/shaders/arrays.glsl.
#pragma once

#include "render/gl/surface_renderer.h"

#include <map>

namespace lmc::render {

/// A shader's uniforms by name. It can be made on any thread.
struct SurfaceData {
    struct Array {
        std::shared_ptr<const void> values;
        size_t count = 0;
        Texture::Format format = Texture::floats;
    };

    /// Shares the values that `owner` holds.
    template <class Value>
    void share(const std::string& name, const std::shared_ptr<const void>& owner, const std::vector<Value>& values) {
        arrays[name] = {
            {owner, values.data()}, values.size(), std::is_integral_v<Value> ? Texture::integers : Texture::floats};
    }
    template <class Value>
    void keep(const std::string& name, std::vector<Value> values) {
        const auto owner = std::make_shared<const std::vector<Value>>(std::move(values));
        share(name, owner, *owner);
    }

    std::map<std::string, Array> arrays;
    std::map<std::string, int> constants;
};

/// Draws with those files, and with whatever `source` gives at each draw. With `drawAgain`, a large array called
/// `original` is uploaded over several draws, which it asks for. The uniform `awaitsOriginal` is true meanwhile.
std::unique_ptr<SurfaceShader> makeDataShader(QStringList files, std::function<SurfaceData()> source,
                                              std::function<void()> drawAgain = {});

} // namespace lmc::render
