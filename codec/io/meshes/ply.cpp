#include "codec/io/meshes/ply.h"

#include "codec/core/text.h"
#include "codec/io/meshes/ply_reader.h"
#include "codec/io/meshes/polygon.h"

#include <cmath>

namespace lmc::io {

using namespace meshcolors;

namespace {

template <class Item>
void readColours(const PlyColumn& column, size_t row, const Item& item, MeshColors& colors) {
    const size_t count = 3 * (MeshColors::startOf(item, item.depth) - item.start);
    if (column.length(row) != count)
        throw Error(Text::tr("row %1 of an element has %2 colour values, but its resolution needs %3")
                        .arg(row, column.length(row), count));
    std::copy_n(column.bytes.data() + column.starts[row], count,
                reinterpret_cast<uint8_t*>(colors.colours.data() + item.start));
}

template <class Item>
void writeColours(ByteWriter& file, const Item& item, const MeshColors& colors) {
    const size_t count = 3 * (MeshColors::startOf(item, item.depth) - item.start);
    file.put<uint32_t>(uint32_t(count));
    file.putBytes({reinterpret_cast<const uint8_t*>(colors.colours.data() + item.start), count});
}

std::vector<Point3> positionsOf(const PlyReader& ply) {
    const PlyColumn &x = ply.column("vertex", "x"), &y = ply.column("vertex", "y"), &z = ply.column("vertex", "z");
    std::vector<Point3> positions;
    for (size_t row = 0; row < x.rows(); ++row) {
        const std::array position{x.at(row), y.at(row), z.at(row)};
        requireIntact(std::ranges::all_of(position, [](double value) { return std::abs(value) < 1e38; }));
        positions.push_back({float(position[0]), float(position[1]), float(position[2])});
    }
    return positions;
}

/// The value that stands for full brightness. Floats run up to 1, unless they are plainly codes.
double whiteOf(const std::array<const PlyColumn*, 3>& channels) {
    double largest = 0;
    bool whole = true;
    for (const PlyColumn* channel : channels) {
        for (const double value : channel->values) {
            largest = std::max(largest, value);
            whole &= value == std::floor(value);
        }
    }
    const std::string& type = channels[0]->type;
    if (type.starts_with("float") || type == "double")
        return whole && largest > 1 ? 255 : 1;
    return type == "ushort" || type == "uint16" ? 65535 : 255;
}

/// As they are shown, that is in sRGB. None if the element has no colours.
std::vector<Rgb> plainColoursOf(const PlyReader& ply, std::string_view element, std::vector<std::string>& warnings) {
    const std::array channels{ply.find(element, {"red", "r", "diffuse_red"}),
                              ply.find(element, {"green", "g", "diffuse_green"}),
                              ply.find(element, {"blue", "b", "diffuse_blue"})};
    if (std::ranges::count(channels, nullptr))
        return {};
    const double scale = 255 / whiteOf(channels);
    std::vector<Rgb> colours(channels[0]->rows());
    bool clipped = false;
    for (size_t row = 0; row < colours.size(); ++row) {
        for (size_t channel = 0; channel < 3; ++channel) {
            const double code = std::round(scale * channels[channel]->at(row));
            clipped |= !(code >= 0 && code <= 255);
            colours[row][channel] = uint8_t(code > 0 ? std::min(code, 255.0) : 0);
        }
    }
    if (clipped)
        warnings.push_back(Text::tr("colours outside 0 to 1 are clipped"));
    return colours;
}

/// Colours on vertices or on faces are mesh colors of resolution 1.
MeshColors ordinaryColours(const PlyReader& ply, std::vector<std::string>& warnings) {
    const PlyColumn* faces = ply.find("face", {"vertex_indices", "vertex_index"});
    if (!faces || faces->rows() == 0)
        throw Error(Text::tr("the mesh has no faces"));
    const std::vector<Point3> positions = positionsOf(ply);
    std::vector<Rgb> colours = plainColoursOf(ply, "vertex", warnings);
    const std::vector<Rgb> ofFaces = colours.empty() ? plainColoursOf(ply, "face", warnings) : std::vector<Rgb>();
    if (colours.empty() && ofFaces.empty())
        throw Error(Text::tr(
            "this PLY file has no colours: export it with vertex colours, or with its texture as OBJ or glTF"));
    if (ply.namesTexture)
        warnings.push_back(Text::tr("its texture is not read: to take that, export it as OBJ or glTF"));

    Mesh mesh{ofFaces.empty() ? positions : std::vector<Point3>()};
    for (size_t row = 0; row < faces->rows(); ++row) {
        if (faces->length(row) < 3)
            throw Error(Text::tr("a face has fewer than three corners"));
        std::vector<uint32_t> corners;
        for (size_t corner = 0; corner < faces->length(row); ++corner) {
            corners.push_back(wholeUpTo(faces->at(row, corner), double(positions.size()) - 1));
            // A face keeps a colour of its own only with vertices of its own.
            if (!ofFaces.empty()) {
                mesh.positions.push_back(positions[std::exchange(corners.back(), uint32_t(mesh.positions.size()))]);
                colours.push_back(ofFaces[row]);
            }
        }
        addPolygon(mesh, std::move(corners));
    }
    const Bytes depths(mesh.triangleCount());
    MeshColors result(std::move(mesh), depths);
    std::ranges::copy(colours, result.colours.begin());
    return result;
}

} // namespace

MeshColors decodePly(ByteView bytes, std::vector<std::string>* warnings) {
    const PlyReader ply(bytes);
    if (std::vector<std::string> unheard; !ply.find("face", {"resolution", "colors"}))
        return ordinaryColours(ply, warnings ? *warnings : unheard);
    const PlyColumn &corners = ply.column("face", "vertex_indices"), &resolutions = ply.column("face", "resolution"),
                    &inside = ply.column("face", "colors");
    const auto vertexValue = [&](const char* name, size_t row) { return ply.column("vertex", name).at(row); };
    Mesh mesh{positionsOf(ply)};
    Bytes depths;
    for (size_t row = 0; row < corners.rows(); ++row) {
        const uint32_t resolution = wholeUpTo(resolutions.at(row), 1e9);
        if (corners.length(row) != 3 || !std::has_single_bit(resolution) || resolution > 1 << maxDepth)
            throw Error(Text::tr("face %1 must be a triangle whose resolution is a power of two up to %2")
                            .arg(row, 1 << maxDepth));
        depths.push_back(uint8_t(std::countr_zero(resolution)));
        for (size_t corner = 0; corner < 3; ++corner)
            mesh.corners.push_back(wholeUpTo(corners.at(row, corner), UINT32_MAX));
    }

    MeshColors colors(std::move(mesh), depths);
    for (size_t row = 0; row < colors.mesh.positions.size(); ++row)
        for (size_t channel = 0; channel < 3; ++channel)
            colors.colours[row][channel] =
                uint8_t(wholeUpTo(vertexValue(std::array{"red", "green", "blue"}[channel], row), 255));
    const PlyColumn &from = ply.column("edge", "vertex1"), &to = ply.column("edge", "vertex2"),
                    &along = ply.column("edge", "colors");
    for (size_t row = 0; row < colors.edges.size(); ++row) {
        const Edge& edge = colors.edges[row];
        if (from.starts.size() != colors.edges.size() + 1 || from.at(row) != edge.vertices[0] ||
            to.at(row) != edge.vertices[1])
            throw Error(
                Text::tr("edge %1 must run from vertex %2 to vertex %3: list each edge of the faces once, in order")
                    .arg(row, edge.vertices[0], edge.vertices[1]));
        readColours(along, row, edge, colors);
    }
    for (size_t row = 0; row < colors.faces.size(); ++row)
        readColours(inside, row, colors.faces[row], colors);
    return colors;
}

Bytes encodePly(const MeshColors& colors) {
    ByteWriter file;
    file.putBytes(
        asBytes("ply\nformat binary_little_endian 1.0\ncomment mesh colors, version 1\nelement vertex " +
                std::to_string(colors.mesh.positions.size()) +
                "\nproperty float x\nproperty float y\nproperty float z\nproperty uchar red\nproperty uchar "
                "green\nproperty uchar blue\nelement face " +
                std::to_string(colors.faces.size()) +
                "\nproperty list uchar uint vertex_indices\nproperty ushort resolution\nproperty list uint uchar "
                "colors\nelement edge " +
                std::to_string(colors.edges.size()) +
                "\nproperty uint vertex1\nproperty uint vertex2\nproperty list uint uchar colors\nend_header\n"));
    for (size_t vertex = 0; vertex < colors.mesh.positions.size(); ++vertex) {
        for (const float coordinate : colors.mesh.positions[vertex])
            file.put<float>(coordinate);
        file.putBytes(colors.colours[vertex]);
    }
    for (size_t face = 0; face < colors.faces.size(); ++face) {
        file.put<uint8_t>(3);
        for (size_t corner = 0; corner < 3; ++corner)
            file.put<uint32_t>(colors.mesh.corners[3 * face + corner]);
        file.put<uint16_t>(uint16_t(1 << colors.faces[face].depth));
        writeColours(file, colors.faces[face], colors);
    }
    for (const Edge& edge : colors.edges) {
        file.put<uint32_t>(edge.vertices[0]);
        file.put<uint32_t>(edge.vertices[1]);
        writeColours(file, edge, colors);
    }
    return file.take();
}

} // namespace lmc::io
