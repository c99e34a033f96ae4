// Ward, "Real Pixels", and "Radiance File Formats". Each scan line chooses its own coding.
#include "codec/io/images/image_formats.h"
#include "codec/io/tables/text_file.h"

#include <cmath>
#include <sstream>

namespace lmc::io {
namespace {

/// Three mantissas and their exponent.
using Rgbe = std::array<uint8_t, 4>;
constexpr int exponentBias = 128 + 8;
constexpr size_t longestRun = 127, longestLiteral = 128;

constexpr bool allowsChannelRuns(size_t length) {
    return length >= 8 && length < 0x8000;
}

[[noreturn]] void refuseRadiance(const std::string& cause) {
    throw Error(Text::tr("the %1 image is cut off or damaged: %2").arg("Radiance", cause));
}

struct RadianceHeader {
    Rect bounds;
    bool xyz = false, columns = false, leftwards = false, upwards = false;
    std::vector<std::string> warnings;
    ByteView lines;

    explicit RadianceHeader(ByteView bytes) {
        std::string_view rest = asText(bytes);
        const auto nextLine = [&] {
            const size_t end = rest.find('\n');
            if (end == std::string_view::npos)
                refuseRadiance(Text::tr("its header has no end"));
            const std::string_view line = trimmed(rest.substr(0, end));
            rest.remove_prefix(end + 1);
            return line;
        };
        for (std::string_view line = nextLine(); !line.empty(); line = nextLine())
            if (const size_t equals = line.find('='); equals != std::string_view::npos)
                readVariable(line.substr(0, equals), trimmed(line.substr(equals + 1)));
        readResolution(std::string(nextLine()));
        lines = bytes.last(rest.size());
    }

private:
    void readVariable(std::string_view name, std::string_view value) {
        std::vector<double> numbers;
        std::istringstream words{std::string(value)};
        for (std::string word; words >> word;)
            numbers.push_back(parseNumber(word).value_or(0));
        if (name == "FORMAT") {
            xyz = value == "32-bit_rle_xyze";
            if (!xyz && value != "32-bit_rle_rgbe")
                throw Error(Text::tr("its %1 is %2, which cannot be read: save it as %3")
                                .arg("FORMAT", value.substr(0, 40), "RGBE"));
        } else if (name == "EXPOSURE" || name == "COLORCORR") {
            if (std::ranges::any_of(numbers, [](double factor) { return factor != 1; }))
                warnings.push_back(unappliedFactorWarning(value));
        } else if (name == "PRIMARIES" && numbers.size() >= 6) {
            // Photoshop writes zeros.
            const Primaries primaries{numbers[0], numbers[1], numbers[2], numbers[3], numbers[4], numbers[5]};
            if (std::ranges::any_of(primaries, [](auto value) { return value != 0; }) && !areRec709(primaries))
                warnings.push_back(otherPrimariesWarning());
        }
    }

    /// "-Y 2 +X 8" is two rows from the top, each from the left.
    void readResolution(const std::string& line) {
        std::istringstream words(line);
        std::string outer, inner;
        int64_t lineCount = 0, length = 0;
        words >> outer >> lineCount >> inner >> length;
        columns = outer.ends_with('X');
        const std::string &x = columns ? outer : inner, &y = columns ? inner : outer;
        if (!words || (x != "+X" && x != "-X") || (y != "+Y" && y != "-Y"))
            refuseRadiance(Text::tr("its header gives no size"));
        leftwards = x == "-X";
        upwards = y == "+Y";
        bounds = columns ? checkedBounds(lineCount, length) : checkedBounds(length, lineCount);
    }
};

class ScanLineReader {
public:
    explicit ScanLineReader(ByteView lines) : m_rest(lines) {}

    void read(std::span<Rgbe> line) {
        const Rgbe mark{2, 2, uint8_t(line.size() >> 8), uint8_t(line.size())};
        if (allowsChannelRuns(line.size()) && m_rest.size() >= 4 && std::ranges::equal(m_rest.first(4), mark)) {
            take(4);
            for (size_t channel = 0; channel < 4; ++channel)
                readChannel(line, channel);
        } else {
            readWholeTexels(line);
        }
    }

private:
    ByteView take(size_t count) {
        if (count > m_rest.size())
            refuseRadiance(Text::tr("the file ends too early"));
        return std::exchange(m_rest, m_rest.subspan(count)).first(count);
    }

    static void requireRoom(uint64_t count, size_t room) {
        if (count > room)
            refuseRadiance(Text::tr("a run is longer than its row"));
    }

    void readChannel(std::span<Rgbe> line, size_t channel) {
        for (size_t x = 0; x < line.size();) {
            const size_t code = take(1)[0];
            const bool run = code > longestLiteral;
            const size_t count = run ? code - longestLiteral : code;
            requireRoom(count, line.size() - x);
            const ByteView values = take(run ? 1 : count);
            for (size_t i = 0; i < count; ++i)
                line[x++][channel] = values[run ? 0 : i];
        }
    }

    /// Flat, or in the older coding: mantissas of 1 repeat the last texel, and each further such mark is a higher byte
    /// of the count.
    void readWholeTexels(std::span<Rgbe> line) {
        int shift = 0;
        for (size_t x = 0; x < line.size();) {
            Rgbe texel;
            std::ranges::copy(take(4), texel.begin());
            const bool repeats = x > 0 && texel[0] == 1 && texel[1] == 1 && texel[2] == 1;
            const uint64_t count = repeats ? uint64_t(texel[3]) << shift : 1;
            requireRoom(count, line.size() - x);
            std::fill_n(&line[x], count, repeats ? line[x - 1] : texel);
            x += count;
            shift = repeats ? std::min(shift + 8, 32) : 0;
        }
    }

    ByteView m_rest;
};

/// To Radiance's own primaries, whose white has equal energy, so that a picture comes back from ra_xyze as it was.
Rgba rgbOfXyz(const Rgba& xyz) {
    constexpr float rows[3][3] = {
        {2.565313f, -1.166850f, -0.398463f}, {-1.022108f, 1.978287f, 0.043821f}, {0.074724f, -0.251940f, 1.177215f}};
    Rgba rgb{0, 0, 0, 1};
    for (size_t i = 0; i < 9; ++i)
        rgb[i / 3] += rows[i / 3][i % 3] * xyz[i % 3];
    return rgb;
}

Rgbe rgbeOf(Rgba texel) {
    constexpr float least = 1e-32f, most = 1e38f;
    for (float& value : texel)
        value = value > 0 ? std::min(value, most) : 0;
    const float largest = std::max({texel[0], texel[1], texel[2]});
    if (largest < least)
        return {};
    int exponent = 0;
    if (std::frexp(largest, &exponent) * 256 >= 255.5f)
        ++exponent;
    const auto mantissa = [&](float value) { return uint8_t(std::lround(std::ldexp(value, 8 - exponent))); };
    return {mantissa(texel[0]), mantissa(texel[1]), mantissa(texel[2]), uint8_t(exponent + 128)};
}

void writeChannel(ByteWriter& file, std::span<const Rgbe> line, size_t channel) {
    // A shorter run saves nothing over its bytes within a literal.
    constexpr size_t shortestRun = 3;
    const auto runAt = [&](size_t x) {
        size_t count = 1;
        while (x + count < line.size() && count < longestRun && line[x + count][channel] == line[x][channel])
            ++count;
        return count;
    };
    for (size_t x = 0; x < line.size();) {
        size_t count = runAt(x);
        const bool run = count >= shortestRun;
        while (!run && x + count < line.size() && count < longestLiteral && runAt(x + count) < shortestRun)
            ++count;
        file.put<uint8_t>(uint8_t(run ? longestLiteral + count : count));
        for (size_t i = 0; i < (run ? 1 : count); ++i)
            file.put<uint8_t>(line[x + i][channel]);
        x += count;
    }
}

} // namespace

Rect radianceBounds(ByteView bytes) {
    return RadianceHeader(bytes).bounds;
}

Picture decodeRadiance(ByteView bytes) {
    const RadianceHeader header(bytes);
    const int width = header.bounds.width, height = header.bounds.height;
    const int lineCount = header.columns ? width : height;
    if (header.lines.size() < sizeof(Rgbe) * size_t(lineCount))
        refuseRadiance(Text::tr("the file ends too early"));
    std::array<float, 256> steps{};
    for (size_t exponent = 1; exponent < steps.size(); ++exponent)
        steps[exponent] = std::ldexp(1.f, int(exponent) - exponentBias);

    Image image(width, height, PixelFormat::Rgba32F);
    ScanLineReader reader(header.lines);
    std::vector<Rgbe> line(size_t(header.columns ? height : width));
    for (int outer = 0; outer < lineCount; ++outer) {
        reader.read(line);
        for (int inner = 0; inner < int(line.size()); ++inner) {
            const Rgbe& stored = line[size_t(inner)];
            const float step = steps[stored[3]];
            Rgba texel{float(stored[0]) * step, float(stored[1]) * step, float(stored[2]) * step, 1};
            texel = header.xyz ? rgbOfXyz(texel) : texel;
            std::memcpy(header.columns ? image.at(outer, inner) : image.at(inner, outer), texel.data(), sizeof texel);
        }
    }
    mirror(image, header.leftwards, header.upwards);
    return {std::move(image), false, header.warnings};
}

Bytes encodeRadiance(const Image& image) {
    ByteWriter file;
    file.putBytes(asBytes("#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y " + std::to_string(image.height()) + " +X " +
                          std::to_string(image.width()) + "\n"));
    std::vector<Rgbe> line(size_t(image.width()));
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x)
            line[size_t(x)] = rgbeOf(image.texel(x, y));
        if (!allowsChannelRuns(line.size())) {
            file.putBytes({reinterpret_cast<const uint8_t*>(line.data()), sizeof(Rgbe) * line.size()});
            continue;
        }
        file.putBytes(Rgbe{2, 2, uint8_t(line.size() >> 8), uint8_t(line.size())});
        for (size_t channel = 0; channel < 4; ++channel)
            writeChannel(file, line, channel);
    }
    return file.take();
}

} // namespace lmc::io
