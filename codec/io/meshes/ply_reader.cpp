#include "codec/io/meshes/ply_reader.h"

#include "codec/core/limits.h"
#include "codec/io/meshes/mesh_text.h"
#include "codec/io/tables/text_file.h"

#include <cmath>
#include <map>

namespace lmc::io {

uint32_t wholeUpTo(double value, double most) {
    requireIntact(value >= 0 && value <= most && value == std::floor(value));
    return uint32_t(value);
}

PlyReader::PlyReader(ByteView bytes) {
    requireMemory(10.0 * double(bytes.size()));
    // Editors put a mark before a PLY, or save a text one as UTF-16.
    constexpr std::string_view utf8Mark = "\xef\xbb\xbf";
    std::string_view text = asText(bytes);
    text.remove_prefix(text.starts_with(utf8Mark) ? utf8Mark.size() : 0);
    const std::string decoded = text.starts_with("ply") ? "" : decodeText(bytes);
    text = decoded.empty() ? text : decoded;
    size_t marker = text.find("end_header");
    // A comment may hold the word too.
    while (marker != std::string_view::npos &&
           !trimmed(text.substr(0, marker).substr(text.find_last_of("\r\n", marker) + 1)).empty())
        marker = text.find("end_header", marker + 1);
    if (std::string_view start = text; lowerCase(takeWord(start)) != "ply" || marker == std::string_view::npos)
        throw Error(Text::tr("this is not a PLY file"));
    readHeader(text.substr(0, marker));

    const size_t lineEnd = std::min(text.find_first_of("\r\n", marker), text.size());
    const bool windows = text.substr(lineEnd).starts_with("\r\n") && text.substr(0, marker).ends_with("\r\n");
    m_words = text.substr(std::min(lineEnd + 1 + windows, text.size()));
    m_data = ByteReader(asBytes(m_words));
    for (PlyElement& element : m_elements)
        for (size_t row = 0; row < element.rows && !element.columns.empty(); ++row)
            for (PlyColumn& column : element.columns)
                readRow(column);
}

const PlyColumn* PlyReader::find(std::string_view element, std::initializer_list<std::string_view> names) const {
    const auto owner = std::ranges::find(m_elements, element, &PlyElement::name);
    if (owner == m_elements.end())
        return nullptr;
    for (const std::string_view name : names)
        if (const auto found = std::ranges::find(owner->columns, name, &PlyColumn::name); found != owner->columns.end())
            return &*found;
    return nullptr;
}

const PlyColumn& PlyReader::column(std::string_view element, std::string_view name) const {
    if (const PlyColumn* found = find(element, {name}))
        return *found;
    throw Error(Text::tr("its element %1 lacks the property %2").arg(element, name));
}

void PlyReader::readHeader(std::string_view header) {
    forEachStatement(asBytes(header), [&](const std::string& keyword, std::string_view words) {
        const auto next = [&] { return lowerCase(takeWord(words)); };
        const std::string first = next();
        if (keyword == "format") {
            m_format = first;
        } else if (keyword == "comment") {
            namesTexture |= first == "texturefile";
        } else if (keyword == "element") {
            requireIntact(!std::ranges::count(m_elements, first, &PlyElement::name));
            m_elements.push_back({first, wholeUpTo(parseNumber(next()).value_or(-1), UINT32_MAX)});
        } else if (keyword == "property") {
            requireIntact(!m_elements.empty());
            PlyColumn& column = m_elements.back().columns.emplace_back(PlyColumn{.type = first});
            if (first == "list") {
                column.countType = next();
                column.type = next();
            }
            column.name = next();
        }
    });
    requireIntact(m_format == "ascii" || m_format == "binary_little_endian" || m_format == "binary_big_endian");
}

template <class Number>
double PlyReader::readBinary() {
    return double(m_format == "binary_big_endian" ? m_data.getBigEndian<Number>() : m_data.get<Number>());
}

double PlyReader::readValue(const std::string& type) {
    if (m_format == "ascii") {
        const std::string_view word = takeWord(m_words);
        // Scanners write these for normals, which are not read.
        if (word == "nan" || word == "-nan")
            return NAN;
        if (const auto value = parseMeshNumber(word))
            return *value;
        throw Error(Text::tr("the file ends early, or has \"%1\" where a number should be").arg(word.substr(0, 20)));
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

void PlyReader::readRow(PlyColumn& column) {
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

} // namespace lmc::io
