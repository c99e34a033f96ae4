// Wavefront OBJ. tinyobjloader cuts the polygons, but it reads what is no number as 0 and forgets the names of
// materials that it cannot load. So it gets only checked geometry, with a numbered group for each part.
#include "codec/core/files.h"
#include "codec/core/text.h"
#include "codec/io/meshes/mesh_file.h"
#include "codec/io/meshes/mesh_text.h"
#include "codec/io/meshes/mtl.h"
#include "codec/io/tables/text_file.h"

#include <tiny_obj_loader.h>

#include <charconv>
#include <set>

namespace lmc::io {
namespace {

struct ObjStatements {
    std::string geometry;
    std::vector<MeshPart> parts;
    std::vector<std::string> libraries;
    /// For each vertex up to the last that has one.
    std::vector<Point3> colours;
    bool hasSmoothingGroups = false;

    explicit ObjStatements(ByteView bytes) {
        forEachStatement(bytes, [this](const std::string& keyword, std::string_view words) {
            if (keyword == "v")
                addVertex(words);
            else if (keyword == "vt")
                addUv(words);
            else if (keyword == "vn")
                addNormal(words);
            else if (keyword == "s")
                startSmoothingGroup(words);
            else if (keyword == "f")
                addFace(words);
            else if (keyword == "mtllib")
                libraries.emplace_back(words);
            else if (keyword == "o" || keyword == "g" || keyword == "usemtl")
                (keyword == "o" ? m_object : keyword == "g" ? m_group : m_material) = words;
        });
        if (m_highestVertex > m_vertices || (m_highestUv > m_uvs && m_uvs > 0))
            throw Error(Text::tr("\"%1\" is no index of a vertex or a UV")
                            .arg(m_highestVertex > m_vertices ? m_highestVertex : m_highestUv));
        geometry += m_faces;
    }

private:
    static std::vector<double> numbersOf(std::string_view words, size_t least) {
        std::string_view rest = words.substr(0, words.find('#'));
        std::vector<double> numbers = takeNumbers(rest, SIZE_MAX);
        if (numbers.size() < least || !takeWord(rest).empty())
            throw Error(Text::tr("\"%1\" stands where %2 numbers should").arg(words.substr(0, 60), least));
        return numbers;
    }

    void addVertex(std::string_view words) {
        const std::vector<double> numbers = numbersOf(words, 3);
        geometry +=
            "v " + formatNumber(numbers[0]) + " " + formatNumber(numbers[1]) + " " + formatNumber(numbers[2]) + "\n";
        if (numbers.size() >= 6) {
            colours.resize(size_t(m_vertices), {1, 1, 1});
            colours.push_back({float(numbers[3]), float(numbers[4]), float(numbers[5])});
        }
        ++m_vertices;
    }

    void addUv(std::string_view words) {
        std::vector<double> numbers = numbersOf(words, 1);
        numbers.resize(2);
        geometry += "vt " + formatNumber(numbers[0]) + " " + formatNumber(numbers[1]) + "\n";
        ++m_uvs;
    }

    /// Only the traced sun needs normals, so one that cannot be read counts as missing.
    void addNormal(std::string_view words) {
        std::vector<double> numbers = takeNumbers(words, 3);
        if (numbers.size() < 3)
            numbers.assign(3, 0);
        geometry +=
            "vn " + formatNumber(numbers[0]) + " " + formatNumber(numbers[1]) + " " + formatNumber(numbers[2]) + "\n";
        ++m_normals;
    }

    /// Empty if it names no normal that has been read.
    std::string normalIndex(std::string_view word) const {
        int index = 0;
        std::from_chars(word.data(), word.data() + word.size(), index);
        return index == 0 || index < -m_normals || index > m_normals
                   ? ""
                   : std::to_string(index < 0 ? m_normals + 1 + index : index);
    }

    void startSmoothingGroup(std::string_view words) {
        const std::string name = lowerCase(takeWord(words));
        const size_t group =
            name == "off" || name == "0" ? 0 : m_groups.try_emplace(name, m_groups.size() + 1).first->second;
        m_faces += "s " + std::to_string(group) + "\n";
        hasSmoothingGroups = true;
    }

    /// Negative indices count back from the latest.
    static std::string absoluteIndex(std::string_view word, int count, int& highest) {
        int index = 0;
        const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), index);
        if (error != std::errc() || end != word.data() + word.size() || index == 0 || index < -count)
            throw Error(Text::tr("\"%1\" is no index of a vertex or a UV").arg(word.substr(0, 20)));
        highest = std::max(highest, index);
        return std::to_string(index < 0 ? count + 1 + index : index);
    }

    void addFace(std::string_view words) {
        words = words.substr(0, words.find('#'));
        std::string face = "f";
        size_t corners = 0;
        bool hasUvs = true;
        for (std::string_view word = takeWord(words); !word.empty(); word = takeWord(words), ++corners) {
            const size_t slash = word.find('/');
            std::string_view uv = slash == std::string_view::npos ? "" : word.substr(slash + 1);
            const size_t second = uv.find('/');
            const std::string normal = second == std::string_view::npos ? "" : normalIndex(uv.substr(second + 1));
            uv = uv.substr(0, second);
            face.append(" ").append(absoluteIndex(word.substr(0, slash), m_vertices, m_highestVertex));
            if (!uv.empty())
                face.append("/").append(absoluteIndex(uv, m_uvs, m_highestUv));
            if (!normal.empty())
                face.append(uv.empty() ? "//" : "/").append(normal);
            hasUvs &= !uv.empty();
        }
        if (corners < 3)
            throw Error(Text::tr("a face has fewer than three corners"));
        const std::string& object = m_object.empty() ? m_group : m_object;
        if (parts.empty() || parts.back().object != object || parts.back().material != m_material ||
            hasUvs != m_hadUvs) {
            m_faces += "g " + std::to_string(parts.size()) + "\n";
            parts.push_back({object, m_material});
        }
        m_hadUvs = hasUvs;
        m_faces += face + "\n";
    }

    std::string m_faces, m_object, m_group, m_material;
    std::map<std::string, size_t> m_groups;
    int m_vertices = 0, m_uvs = 0, m_normals = 0, m_highestVertex = 0, m_highestUv = 0;
    bool m_hadUvs = false;
};

/// One statement may name several libraries, or one whose name has spaces.
std::vector<std::filesystem::path> librariesNamed(std::string_view names, const std::filesystem::path& folder) {
    std::error_code error;
    const std::filesystem::path whole = locateFile(folder, names);
    if (std::filesystem::exists(whole, error) || lowerCase(names).find(".mtl ") == std::string::npos)
        return {whole};
    std::vector<std::filesystem::path> paths;
    for (std::string_view name = takeWord(names); !name.empty(); name = takeWord(names))
        paths.push_back(locateFile(folder, name));
    return paths;
}

std::map<std::string, MtlMaterial> readLibraries(const std::vector<std::string>& statements,
                                                 const std::filesystem::path& folder, Model& model) {
    std::map<std::string, MtlMaterial> materials;
    for (const std::string& names : std::set(statements.begin(), statements.end())) {
        for (const std::filesystem::path& path : librariesNamed(names, folder)) {
            if (std::error_code error; !std::filesystem::is_regular_file(path, error)) {
                model.warnings.push_back(Text::tr("its material library %1 is missing").arg(path));
                continue;
            }
            model.otherFiles.push_back(path);
            materials.merge(aboutFile(path, [&] { return decodeMtl(readFile(path), path.parent_path()); }));
        }
    }
    for (const auto& [name, entry] : materials)
        if (!entry.ignoredOptions.empty())
            model.warnings.push_back(Text::tr("the texture of the material %1 has options that are not applied: %2")
                                         .arg(name, listed(entry.ignoredOptions)));
    return materials;
}

void addShape(const tinyobj::shape_t& shape, const tinyobj::attrib_t& values, const MtlMaterial& entry, Model& model) {
    Model::Surface& surface = model.surfaces.emplace_back(Model::Surface{entry.material});
    for (const tinyobj::index_t& corner : shape.mesh.indices) {
        model.mesh.corners.push_back(uint32_t(corner.vertex_index));
        Point3& normal = model.cornerNormals.emplace_back();
        for (size_t axis = 0; axis < 3 && size_t(corner.normal_index) < values.normals.size() / 3; ++axis)
            normal[axis] = float(values.normals[3 * size_t(corner.normal_index) + axis]);
        const auto uv = size_t(corner.texcoord_index);
        const auto coordinate = [&](size_t axis) {
            return values.texcoords[2 * uv + axis] * entry.scale[axis] + entry.offset[axis];
        };
        surface.hasUvs &= uv < values.texcoords.size() / 2;
        model.mesh.uvs.push_back(surface.hasUvs ? Point2{float(coordinate(0)), float(1 - coordinate(1))} : Point2());
    }
}

/// They are sRGB, and give the colour of faces without a texture.
void addVertexColours(const std::vector<Point3>& colours, Model& model) {
    // Some scanners write codes up to 255.
    const bool codes = std::ranges::any_of(colours, [](const Point3& colour) { return std::ranges::max(colour) >= 2; });
    for (const uint32_t vertex : model.mesh.corners) {
        Point3& linear = model.cornerColours.emplace_back(Point3{1, 1, 1});
        for (size_t channel = 0; vertex < colours.size() && channel < 3; ++channel)
            linear[channel] = srgbToLinear(colours[vertex][channel] / (codes ? 255 : 1));
    }
    for (Model::Surface& surface : model.surfaces)
        if (!surface.material.hasTexture())
            surface.material = {.tinted = true};
}

} // namespace

Model decodeObj(ByteView bytes, const std::filesystem::path& path, UvSet set) {
    const ObjStatements statements(bytes);
    tinyobj::ObjReaderConfig config;
    config.vertex_color = false;
    tinyobj::ObjReader reader;
    if (!reader.ParseFromString(statements.geometry, "", config))
        throw Error(Text::tr("the mesh is damaged: %1").arg(trimmed(reader.Error())));
    const tinyobj::attrib_t& values = reader.GetAttrib();
    Model model;
    for (size_t i = 0; i + 2 < values.vertices.size(); i += 3)
        model.mesh.positions.push_back(
            {float(values.vertices[i]), float(values.vertices[i + 1]), float(values.vertices[i + 2])});
    std::map<std::string, MtlMaterial> materials;
    if (set == UvSet::Texture)
        materials = readLibraries(statements.libraries, path.parent_path(), model);
    // Some files have one material and never name it.
    if (materials.size() == 1)
        materials[""] = materials.begin()->second;
    for (const tinyobj::shape_t& shape : reader.GetShapes()) {
        MeshPart& part = model.mesh.parts.emplace_back(statements.parts.at(std::stoul(shape.name)));
        part.firstTriangle = model.mesh.triangleCount();
        addShape(shape, values, materials[part.material], model);
        if (statements.hasSmoothingGroups) {
            std::ranges::copy(shape.mesh.smoothing_group_ids, std::back_inserter(model.smoothingGroups));
            model.smoothingGroups.resize(model.mesh.triangleCount());
        }
    }
    if (!statements.colours.empty())
        addVertexColours(statements.colours, model);
    return model;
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
