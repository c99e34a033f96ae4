#include "codec/io/meshes/uv_transforms.h"

#include "codec/core/text.h"
#include "codec/io/tables/text_file.h"

#include <nlohmann/json.hpp>

#include <cmath>
#include <map>

namespace lmc::io {
namespace {

/// With v running down, as in a Mesh.
struct AtlasRectangle {
    int atlas = 0;
    Point2 scale{}, offset{};

    bool holds(const Point2& uv) const {
        constexpr float rounding = 1e-4f;
        return std::ranges::all_of(std::array<size_t, 2>{0, 1}, [&](size_t axis) {
            return std::abs(uv[axis] - offset[axis] - scale[axis] / 2) <= std::abs(scale[axis]) / 2 + rounding;
        });
    }
};

/// Exporters put underscores for the spaces and dots in a name, and people mistype its case.
std::string looseName(const std::string& exact) {
    std::string name = lowerCase(trimmed(exact));
    std::ranges::replace_if(
        name, [](char letter) { return letter == ' ' || letter == '.'; }, '_');
    return name;
}

std::map<std::string, AtlasRectangle> decodeRectangles(ByteView bytes) {
    const auto list = nlohmann::json::parse(decodeText(bytes), nullptr, false, true);
    const auto isNumber = [](const nlohmann::json& value) {
        return value.is_number() && std::abs(value.get<double>()) < 1e6;
    };
    const auto isPair = [&](const nlohmann::json& entry, const char* key) {
        return entry.contains(key) && entry[key].is_array() && entry[key].size() == 2 && isNumber(entry[key][0]) &&
               isNumber(entry[key][1]);
    };
    const auto isEntry = [&](const nlohmann::json& entry) {
        return entry.contains("object") && entry["object"].is_string() && isPair(entry, "scale") &&
               isPair(entry, "offset") && (!entry.contains("atlas") || isNumber(entry["atlas"]));
    };
    if (!list.is_array() || !std::all_of(list.begin(), list.end(), isEntry))
        throw Error(Text::tr("it must be a list of entries such as %1")
                        .arg(R"({"object": "Floor", "atlas": 0, "scale": [0.5, 0.5], "offset": [0.5, 0]})"));
    std::map<std::string, AtlasRectangle> rectangles;
    for (const nlohmann::json& entry : list) {
        const auto scale = entry["scale"].get<Point2>(), offset = entry["offset"].get<Point2>();
        const auto name = entry["object"].get<std::string>();
        rectangles[name] = {entry.value("atlas", 0), scale, {offset[0], 1 - scale[1] - offset[1]}};
        rectangles.emplace(looseName(name), rectangles[name]);
    }
    return rectangles;
}

} // namespace

void applyUvTransforms(Mesh& mesh, ByteView json) {
    const std::map<std::string, AtlasRectangle> rectangles = decodeRectangles(json);
    const bool severalAtlases = std::ranges::any_of(rectangles, [](const auto& each) { return each.second.atlas > 0; });
    Mesh moved{.uvs = mesh.uvs, .parts = mesh.parts};
    bool areInPlace = true;
    for (size_t part = 0; part < mesh.parts.size(); ++part) {
        const std::string& name = mesh.parts[part].object;
        const auto found = rectangles.find(rectangles.contains(name) ? name : looseName(name));
        if (found == rectangles.end())
            continue;
        const AtlasRectangle& rectangle = found->second;
        for (size_t corner = 3 * mesh.parts[part].firstTriangle; corner < 3 * mesh.partEnd(part); ++corner) {
            Point2& uv = moved.uvs[corner];
            areInPlace = areInPlace && rectangle.holds(uv);
            uv = {uv[0] * rectangle.scale[0] + rectangle.offset[0], uv[1] * rectangle.scale[1] + rectangle.offset[1]};
        }
        if (severalAtlases)
            moved.parts[part].material = "Lightmap-" + std::to_string(rectangle.atlas);
    }
    mesh.parts = std::move(moved.parts);
    if (!areInPlace)
        mesh.uvs = std::move(moved.uvs);
}

} // namespace lmc::io
