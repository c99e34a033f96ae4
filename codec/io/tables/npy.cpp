#include "codec/io/tables/npy.h"

#include "codec/core/limits.h"
#include "codec/core/pixel_format.h"
#include "codec/core/text.h"
#include "codec/io/tables/text_file.h"

#include <cfloat>
#include <cmath>

namespace lmc::io {

constexpr std::string_view npyMagic = "\x93NUMPY";

/// What follows a key's colon in the header, which is a Python dictionary.
static std::string_view valueAfter(std::string_view header, std::string_view key) {
    const size_t colon = header.find(':', header.find(key));
    requireIntact(colon != std::string_view::npos);
    return trimmed(header.substr(colon + 1));
}

static std::vector<size_t> parseShape(std::string_view text) {
    requireIntact(text.starts_with('(') && text.find(')') != std::string_view::npos);
    text = text.substr(1, text.find(')') - 1);
    std::vector<size_t> shape;
    while (!trimmed(text).empty()) {
        const size_t end = std::min(text.find(','), text.size());
        const double length = parseNumber(trimmed(text.substr(0, std::min(end, text.find('L'))))).value_or(-1);
        requireIntact(length >= 0 && length < 1e12 && shape.size() < 32);
        shape.push_back(size_t(length));
        text.remove_prefix(std::min(end + 1, text.size()));
    }
    return shape;
}

template <class Number>
static Number readOrdered(ByteReader& reader, bool bigEndian) {
    return bigEndian ? reader.getBigEndian<Number>() : reader.get<Number>();
}

static std::vector<float> fromFortranOrder(const FloatArray& array) {
    std::vector<float> values(array.values.size());
    for (size_t i = 0; i < values.size(); ++i) {
        size_t rest = i, target = 0;
        for (const size_t length : array.shape) {
            target = target * length + rest % length;
            rest /= length;
        }
        values[target] = array.values[i];
    }
    return values;
}

FloatArray decodeNpy(ByteView bytes) {
    if (!asText(bytes).starts_with(npyMagic))
        throw Error(Text::tr("this is not a NumPy .npy file"));
    ByteReader reader(bytes.subspan(npyMagic.size()));
    const uint8_t version = reader.getBytes(2)[0];
    const std::string_view header =
        asText(reader.getBytes(version == 1 ? reader.get<uint16_t>() : reader.get<uint32_t>()));
    const std::string_view type = valueAfter(header, "descr").substr(0, 5);
    if (type.size() < 5 || type[2] != 'f' || (type[3] != '2' && type[3] != '4' && type[3] != '8'))
        throw Error(Text::tr("its values are not floats: save the array as float32"));
    const auto width = size_t(type[3] - '0');
    const bool bigEndian = type[1] == '>';

    FloatArray array{parseShape(valueAfter(header, "shape"))};
    double count = 1;
    for (const size_t length : array.shape)
        count = std::min(count * double(length), 1e18);
    ByteReader data(reader.getBytes(uint64_t(count) * width));
    requireMemory(8 * count);
    array.values.resize(size_t(count));
    for (float& value : array.values) {
        if (width == 8) {
            const auto wide = readOrdered<double>(data, bigEndian);
            value = float(std::abs(wide) > FLT_MAX ? std::copysign(INFINITY, wide) : wide);
        } else {
            value =
                width == 4 ? readOrdered<float>(data, bigEndian) : halfToFloat(readOrdered<uint16_t>(data, bigEndian));
        }
    }
    if (valueAfter(header, "fortran_order").starts_with("True"))
        array.values = fromFortranOrder(array);
    return array;
}

std::string FloatArray::shapeText() const {
    std::string text;
    for (const size_t length : shape)
        text += (text.empty() ? "" : ", ") + std::to_string(length);
    return "(" + text + (shape.size() == 1 ? ",)" : ")");
}

Bytes encodeNpy(const FloatArray& array) {
    std::string header = "{'descr': '<f4', 'fortran_order': False, 'shape': " + array.shapeText() + ", }";
    header.append(63 - (header.size() + 10) % 64, ' ').append("\n");
    ByteWriter file;
    file.putBytes(asBytes(npyMagic));
    file.put<uint16_t>(1);
    file.put<uint16_t>(uint16_t(header.size()));
    file.putBytes(asBytes(header));
    file.putBytes({reinterpret_cast<const uint8_t*>(array.values.data()), 4 * array.values.size()});
    return file.take();
}

} // namespace lmc::io
