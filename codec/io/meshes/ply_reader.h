// Turk, "The PLY Polygon File Format": a table of numbers for each element.
#pragma once

#include "codec/core/bytes.h"

namespace lmc::io {

/// Anything but a whole number from 0 to `most` is an Error.
uint32_t wholeUpTo(double value, double most);

/// All values of one property, with where each row's start.
struct PlyColumn {
    std::string name, type, countType;
    std::vector<double> values;
    /// Colours are most of a file, so they are kept as bytes.
    Bytes bytes;
    std::vector<size_t> starts{0};

    size_t rows() const { return starts.size() - 1; }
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

/// ASCII and both binary forms, with or without a byte-order mark.
class PlyReader {
public:
    explicit PlyReader(ByteView bytes);

    /// The first of these properties that the element has, or null.
    const PlyColumn* find(std::string_view element, std::initializer_list<std::string_view> names) const;
    /// An absent one is an Error.
    const PlyColumn& column(std::string_view element, std::string_view name) const;

    /// From the comment that MeshLab introduced.
    bool namesTexture = false;

private:
    void readHeader(std::string_view header);
    template <class Number>
    double readBinary();
    double readValue(const std::string& type);
    void readRow(PlyColumn& column);

    ByteReader m_data{{}};
    std::string_view m_words;
    std::string m_format;
    std::vector<PlyElement> m_elements;
};

} // namespace lmc::io
