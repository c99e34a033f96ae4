#include "codec/core/files.h"
#include "codec/core/text.h"
#include "codec/io/folders.h"
#include "codec/io/images/image_file.h"
#include "codec/io/meshes/mesh_file.h"
#include "codec/io/tables/text_file.h"

#include <tiny_obj_loader.h>

namespace lmc::io {

Mesh decodeObj(ByteView bytes) {
    tinyobj::ObjReaderConfig config;
    config.vertex_color = false;
    tinyobj::ObjReader reader;
    if (!reader.ParseFromString(decodeText(bytes), "", config))
        throw Error(Text::tr("the mesh is damaged: %1").arg(trimmed(reader.Error())));
    const tinyobj::attrib_t& values = reader.GetAttrib();
    Mesh mesh;
    for (size_t i = 0; i + 2 < values.vertices.size(); i += 3)
        mesh.positions.push_back(
            {float(values.vertices[i]), float(values.vertices[i + 1]), float(values.vertices[i + 2])});
    for (const tinyobj::shape_t& shape : reader.GetShapes()) {
        for (const tinyobj::index_t& corner : shape.mesh.indices) {
            mesh.corners.push_back(uint32_t(corner.vertex_index));
            if (const auto uv = size_t(corner.texcoord_index); uv < values.texcoords.size() / 2)
                mesh.uvs.push_back({float(values.texcoords[2 * uv]), float(1 - values.texcoords[2 * uv + 1])});
        }
    }
    return mesh;
}

/// The file that the first line with this keyword names, if it exists.
static std::filesystem::path namedIn(const std::filesystem::path& file, const std::string& keyword) {
    const std::string text = file.empty() ? "" : decodeText(readFile(file));
    const size_t found = text.find(keyword);
    if (found == std::string::npos)
        return {};
    const size_t start = found + keyword.size();
    std::string name(trimmed(std::string_view(text).substr(start, text.find('\n', start) - start)));
    std::ranges::replace(name, '\\', '/');
    const std::filesystem::path path = file.parent_path() / pathFromUtf8(name);
    return std::filesystem::is_regular_file(path) ? path : "";
}

std::filesystem::path objTexture(const std::filesystem::path& path) {
    if (std::filesystem::path named = namedIn(namedIn(path, "mtllib "), "map_Kd "); !named.empty())
        return named;
    std::vector<std::filesystem::path> images = listFolder(std::filesystem::absolute(path).parent_path());
    std::erase_if(images, [](const std::filesystem::path& file) { return !isImageFile(file); });
    return images.size() == 1 ? images[0] : "";
}

Bytes encodeObj(const Mesh& mesh) {
    std::string text;
    const auto number = [](float value) { return " " + formatNumber(value, 8); };
    for (const Point3& position : mesh.positions)
        text += "v" + number(position[0]) + number(position[1]) + number(position[2]) + "\n";
    for (const Point2& uv : mesh.uvs)
        text += "vt" + number(uv[0]) + number(1 - uv[1]) + "\n";
    for (size_t i = 0; i < mesh.corners.size(); ++i)
        text += (i % 3 ? " " : "f ") + std::to_string(mesh.corners[i] + 1) + "/" + std::to_string(i + 1) +
                (i % 3 == 2 ? "\n" : "");
    return {text.begin(), text.end()};
}

} // namespace lmc::io
