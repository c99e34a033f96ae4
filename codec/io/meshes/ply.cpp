#include "codec/io/meshes/ply.h"

#include "codec/core/limits.h"
#include "codec/core/text.h"
#include "codec/io/tables/text_file.h"

#include <cmath>
#include <map>
#include <sstream>

namespace lmc::io {

using namespace meshcolors;

namespace {

uint32_t wholeUpTo(double value, double most) {
    requireIntact(value >= 0 && value <= most && value == std::floor(value));
    return uint32_t(value);
}

/// All values of one property, with where each row's start.
struct PlyColumn {
    std::string name, type, countType;
    std::vector<double> values;
    /// Colours are most of a file, so they are kept as bytes.
    Bytes bytes;
    std::vector<size_t> starts{0};

    size_t length(size_t row) const { return starts[row + 1] - starts[row]; }
    double at(size_t row, size_t index = 0) const {
        requireIntact(index < length(row));
        return values[starts[row] + index];
    }
};

struct PlyElement {
    std::string name;
    size_t rows = 0;
    std::vector<PlyColumn> columns;
};

class PlyReader {
public:
    explicit PlyReader(ByteView bytes) : m_data(bytes) {
        const std::string_view text = asText(bytes);
        const size_t marker = text.find("end_header");
        if (!text.starts_with("ply") || marker == std::string_view::npos)
            throw Error(Text::tr("this is not a PLY file"));
        const size_t lineEnd = std::min(text.find_first_of("\r\n", marker), text.size());
        readHeader(std::string(asText(m_data.getBytes(
            lineEnd + 1 + (text.substr(lineEnd).starts_with("\r\n") && text.substr(3).starts_with("\r\n"))))));
        m_words = asText(bytes.last(m_data.remaining()));
        for (PlyElement& element : m_elements)
            for (size_t row = 0; row < element.rows && !element.columns.empty(); ++row)
                for (PlyColumn& column : element.columns)
                    readRow(column);
    }

    const PlyColumn& column(const std::string& element, const std::string& name) const {
        for (const PlyElement& candidate : m_elements)
            if (const auto found = std::ranges::find(candidate.columns, name, &PlyColumn::name);
                candidate.name == element && found != candidate.columns.end())
                return *found;
        throw Error(Text::tr("this PLY file holds no mesh colors: its element %1 lacks %2. Make one with lmc convert")
                        .arg(element, name));
    }

private:
    void readHeader(const std::string& header) {
        std::istringstream lines(header);
        for (std::string line; std::getline(lines, line);) {
            std::istringstream words(line);
            std::string keyword, first;
            words >> keyword >> first;
            if (keyword == "format") {
                m_format = first;
            } else if (keyword == "element") {
                requireIntact(!std::ranges::count(m_elements, first, &PlyElement::name));
                words >> m_elements.emplace_back(PlyElement{first}).rows;
            } else if (keyword == "property") {
                requireIntact(!m_elements.empty());
                PlyColumn& column = m_elements.back().columns.emplace_back(PlyColumn{.type = first});
                if (first == "list")
                    words >> column.countType >> column.type;
                words >> column.name;
            }
        }
        requireIntact(m_format == "ascii" || m_format == "binary_little_endian" || m_format == "binary_big_endian");
    }

    template <class Number>
    double readBinary() {
        return double(m_format == "binary_big_endian" ? m_data.getBigEndian<Number>() : m_data.get<Number>());
    }

    double readValue(const std::string& type) {
        if (m_format == "ascii") {
            m_words.remove_prefix(std::min(m_words.find_first_not_of(" \t\r\n"), m_words.size()));
            const std::string_view word = m_words.substr(0, m_words.find_first_of(" \t\r\n"));
            m_words.remove_prefix(word.size());
            if (const auto value = parseNumber(word))
                return *value;
            throw Error(
                Text::tr("the file ends early, or has \"%1\" where a number should be").arg(word.substr(0, 20)));
        }
        static const std::map<std::string, double (PlyReader::*)()> readers = {
            {"char", &PlyReader::readBinary<int8_t>},     {"int8", &PlyReader::readBinary<int8_t>},
            {"uchar", &PlyReader::readBinary<uint8_t>},   {"uint8", &PlyReader::readBinary<uint8_t>},
            {"short", &PlyReader::readBinary<int16_t>},   {"int16", &PlyReader::readBinary<int16_t>},
            {"ushort", &PlyReader::readBinary<uint16_t>}, {"uint16", &PlyReader::readBinary<uint16_t>},
            {"int", &PlyReader::readBinary<int32_t>},     {"int32", &PlyReader::readBinary<int32_t>},
            {"uint", &PlyReader::readBinary<uint32_t>},   {"uint32", &PlyReader::readBinary<uint32_t>},
            {"float", &PlyReader::readBinary<float>},     {"float32", &PlyReader::readBinary<float>},
            {"double", &PlyReader::readBinary<double>},   {"float64", &PlyReader::readBinary<double>}};
        requireIntact(readers.contains(type));
        return (this->*readers.at(type))();
    }

    void readRow(PlyColumn& column) {
        const double count = column.countType.empty() ? 1 : readValue(column.countType);
        requireIntact(count >= 0 && count < 1e9);
        if (column.name != "colors") {
            for (size_t i = 0; i < size_t(count); ++i)
                column.values.push_back(readValue(column.type));
        } else if (m_format != "ascii" && (column.type == "uchar" || column.type == "uint8")) {
            std::ranges::copy(m_data.getBytes(uint64_t(count)), std::back_inserter(column.bytes));
        } else {
            for (size_t i = 0; i < size_t(count); ++i)
                column.bytes.push_back(uint8_t(wholeUpTo(readValue(column.type), 255)));
        }
        column.starts.push_back(column.starts.back() + size_t(count));
    }

    ByteReader m_data;
    std::string_view m_words;
    std::string m_format;
    std::vector<PlyElement> m_elements;
};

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

} // namespace

MeshColors decodePly(ByteView bytes) {
    requireMemory(10.0 * double(bytes.size()));
    // Editors put a mark before a text PLY, or save it as UTF-16.
    const std::string text = asText(bytes).starts_with("ply") ? "" : decodeText(bytes);
    const PlyReader ply(text.empty() ? bytes : asBytes(text));
    const PlyColumn &corners = ply.column("face", "vertex_indices"), &resolutions = ply.column("face", "resolution"),
                    &inside = ply.column("face", "colors");
    const auto vertexValue = [&](const char* name, size_t row) { return ply.column("vertex", name).at(row); };
    Mesh mesh;
    for (size_t row = 0; row + 1 < ply.column("vertex", "x").starts.size(); ++row) {
        const std::array position{vertexValue("x", row), vertexValue("y", row), vertexValue("z", row)};
        requireIntact(std::ranges::all_of(position, [](double value) { return std::abs(value) < 1e38; }));
        mesh.positions.push_back({float(position[0]), float(position[1]), float(position[2])});
    }
    Bytes depths;
    for (size_t row = 0; row + 1 < corners.starts.size(); ++row) {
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
