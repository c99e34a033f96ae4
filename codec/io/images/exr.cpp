#include "codec/core/text.h"
#include "codec/io/images/image_formats.h"
#include "codec/io/tables/text_file.h"

#include <Iex.h>
#include <ImfChannelList.h>
#include <ImfFrameBuffer.h>
#include <ImfHeader.h>
#include <ImfIO.h>
#include <ImfInputPart.h>
#include <ImfMultiPartInputFile.h>
#include <ImfOutputFile.h>
#include <ImfPartType.h>
#include <ImfRgbaFile.h>
#include <ImfStandardAttributes.h>
#include <ImfStdIO.h>
#include <ImfXdr.h>

#include <map>

namespace lmc::io {
namespace {

class ExrStream final : public Imf::IStream {
public:
    explicit ExrStream(ByteView bytes) : Imf::IStream("image"), m_bytes(bytes) {}

    bool read(char* out, int count) override {
        if (count < 0 || m_position > m_bytes.size() || size_t(count) > m_bytes.size() - m_position)
            throw Iex::InputExc("The file ends too early.");
        std::copy_n(m_bytes.data() + m_position, count, out);
        m_position += size_t(count);
        return m_position < m_bytes.size();
    }
    uint64_t tellg() override { return m_position; }
    void seekg(uint64_t position) override { m_position = position; }

private:
    ByteView m_bytes;
    uint64_t m_position = 0;
};

/// The channels of one part that share a prefix.
struct ExrLayer {
    int part = 0;
    std::string name, prefix;
    /// Full names by their last piece in lower case.
    std::map<std::string, std::string> channels;

    bool has(const char* channel) const { return channels.contains(channel); }
    bool isRgb() const { return has("r") && has("g") && has("b"); }
    bool isLight() const { return isRgb() || (has("y") && !has("x")); }
    /// The channel that is read as grey, or empty: Y, or the only one beside alpha unless it is depth.
    std::string grey() const {
        if (isLight())
            return isRgb() ? "" : "y";
        if (channels.size() > 1u + has("a") || has("z") || has("depth"))
            return "";
        const auto other = std::ranges::find_if(channels, [](const auto& channel) { return channel.first != "a"; });
        return other == channels.end() ? "a" : other->first;
    }
};

std::vector<ExrLayer> layersOf(const Imf::MultiPartInputFile& file) {
    static const std::map<std::string, std::string> spelledOut = {
        {"red", "r"}, {"green", "g"}, {"blue", "b"}, {"alpha", "a"}};
    std::vector<ExrLayer> layers;
    for (int part = 0; part < file.parts(); ++part) {
        const Imf::Header& header = file.header(part);
        std::map<std::string, ExrLayer> byPrefix;
        for (auto channel = header.channels().begin(); channel != header.channels().end(); ++channel) {
            const std::string name = channel.name();
            const size_t dot = name.rfind('.');
            const std::string prefix = dot == std::string::npos ? "" : name.substr(0, dot),
                              last = lowerCase(name.substr(dot + 1));
            ExrLayer& layer = byPrefix[prefix];
            layer.part = part;
            layer.prefix = prefix;
            layer.name = prefix.empty() && file.parts() > 1 && header.hasName() ? header.name() : prefix;
            layer.channels[spelledOut.contains(last) ? spelledOut.at(last) : last] = name;
        }
        for (auto& entry : byPrefix)
            layers.push_back(std::move(entry.second));
    }
    return layers;
}

ExrLayer chooseLayer(const std::vector<ExrLayer>& all, std::string_view wanted) {
    std::vector<ExrLayer> pictures, chosen;
    std::vector<std::string> channelNames, layerNames;
    const bool anyLight = std::ranges::any_of(all, &ExrLayer::isLight);
    for (const ExrLayer& layer : all) {
        for (const auto& channel : layer.channels)
            channelNames.push_back(channel.second);
        // Beside a picture, single channels are masks and the like, and are read only on request.
        if (!layer.isLight() && (layer.grey().empty() || (anyLight && (wanted.empty() || layer.name != wanted))))
            continue;
        pictures.push_back(layer);
        layerNames.push_back(layer.name);
        const std::string last = lowerCase(layer.name.substr(layer.name.rfind('.') + 1));
        const bool isMain = last.empty() || last == "combined" || last == "rgba" || last == "rgb" || last == "beauty" ||
                            last == "irradiance";
        if (wanted.empty() ? isMain : layer.name == wanted || last == lowerCase(wanted))
            chosen.push_back(layer);
    }
    if (pictures.empty())
        throw Error(
            Text::tr("this is no picture of light: it has the channels %1, but needs R, G and B, or a single one")
                .arg(listed(channelNames)));
    if (chosen.size() == 1 || (!chosen.empty() && chosen[0].name.empty()))
        return chosen[0];
    // The layer that was asked for is about irradiance; a plain direction map beside it has none.
    if (pictures.size() == 1 && (wanted.empty() || pictures[0].name.empty()))
        return pictures[0];
    throw Error(Text::tr("choose one of its layers with --layer: %1").arg(listed(layerNames)));
}

Rect boundsOf(const Imath::Box2i& window) {
    return checkedBounds(int64_t(window.max.x) - window.min.x + 1, int64_t(window.max.y) - window.min.y + 1);
}

Image imageOver(const Imath::Box2i& window, PixelFormat format) {
    const Rect bounds = boundsOf(window);
    return {bounds.width, bounds.height, format};
}

Imf::Slice sliceOf(const Image& image, const Imath::Box2i& window, size_t channel) {
    const size_t step = bytesPerTexel(image.format());
    return Imf::Slice::Make(image.format() == PixelFormat::Rgba16F ? Imf::HALF : Imf::FLOAT,
                            image.at(0, 0) + channel * step / 4, window, step, image.rowBytes(), 1, 1,
                            channel == 3 ? 1 : 0);
}

/// `window` is some whole rows of the data window.
Image readChannels(Imf::MultiPartInputFile& file, const ExrLayer& layer, const Imath::Box2i& window) {
    const Imf::Header& header = file.header(layer.part);
    const std::string grey = layer.grey();
    // No channel's last piece is a dot.
    const auto names =
        layer.isRgb() ? std::array{"r", "g", "b", "a"} : std::array{grey.c_str(), ".", ".", grey == "a" ? "." : "a"};
    const bool halves = std::ranges::all_of(names, [&](const char* name) {
        return !layer.has(name) || header.channels()[layer.channels.at(name)].type == Imf::HALF;
    });
    Image image = imageOver(window, halves ? PixelFormat::Rgba16F : PixelFormat::Rgba32F);
    Imf::FrameBuffer buffer;
    for (size_t channel = 0; channel < 4; ++channel) {
        // OpenEXR fills a channel that the file lacks.
        const std::string absent = "absent " + std::to_string(channel);
        buffer.insert(layer.has(names[channel]) ? layer.channels.at(names[channel]) : absent,
                      sliceOf(image, window, channel));
    }
    Imf::InputPart part(file, layer.part);
    part.setFrameBuffer(buffer);
    part.readPixels(window.min.y, window.max.y);
    const size_t size = bytesPerTexel(image.format()) / 4;
    for (uint8_t* texel = image.at(0, 0); !layer.isRgb() && texel != image.at(0, image.height()); texel += 4 * size) {
        std::memcpy(texel + size, texel, size);
        std::memcpy(texel + 2 * size, texel, size);
    }
    return image;
}

Image readLuminanceAndChroma(ByteView bytes, const ExrLayer& layer) {
    if (layer.part != 0)
        throw Error(Text::tr("luminance and chroma can be read only from the first part: save the layer as RGB"));
    ExrStream stream(bytes);
    Imf::RgbaInputFile file(stream, layer.prefix, 0);
    const Imath::Box2i window = file.dataWindow();
    Image image = imageOver(window, PixelFormat::Rgba16F);
    file.setFrameBuffer(Imf::ComputeBasePointer(reinterpret_cast<Imf::Rgba*>(image.at(0, 0)), window), 1,
                        size_t(image.width()));
    file.readPixels(window.min.y, window.max.y);
    return image;
}

/// The display window is the picture. Where it has no data it is empty.
Picture framed(Image data, const Imf::Header& header) {
    const Imath::Box2i &stored = header.dataWindow(), &shown = header.displayWindow();
    if (stored == shown)
        return {std::move(data)};
    if (!stored.intersects(shown))
        throw Error(Text::tr("this is no picture of light: all its data lies outside its display window"));
    Picture picture{imageOver(shown, data.format())};
    const Rect placed{stored.min.x - shown.min.x, stored.min.y - shown.min.y, data.width(), data.height()};
    const Rect visible = placed.intersected(picture.image.bounds());
    for (int y = visible.y; y < visible.bottom(); ++y)
        std::memcpy(picture.image.at(visible.x, y), data.at(visible.x - placed.x, y - placed.y),
                    size_t(visible.width) * bytesPerTexel(data.format()));
    if (visible != placed)
        picture.warnings.push_back(Text::tr("data outside the display window is left out"));
    return picture;
}

bool hasRec709Primaries(const Imf::Header& header) {
    const Imf::Chromaticities usual, own = Imf::hasChromaticities(header) ? Imf::chromaticities(header) : usual;
    constexpr float rounding = 0.005f;
    return own.red.equalWithAbsError(usual.red, rounding) && own.green.equalWithAbsError(usual.green, rounding) &&
           own.blue.equalWithAbsError(usual.blue, rounding) && own.white.equalWithAbsError(usual.white, rounding);
}

} // namespace

Rect exrBounds(ByteView bytes) {
    try {
        ExrStream stream(bytes);
        int version = 0;
        stream.seekg(4);
        Imf::Xdr::read<Imf::StreamIO>(stream, version);
        // All parts have the same display window.
        Imf::Header header;
        header.readFrom(stream, version);
        return boundsOf(header.displayWindow());
    } catch (const Iex::BaseExc& error) {
        throw Error(Text::tr("the %1 image is cut off or damaged: %2").arg("OpenEXR", error.what()));
    }
}

Picture decodeExr(ByteView bytes, std::string_view wanted, const Slice& slice) {
    try {
        ExrStream stream(bytes);
        Imf::MultiPartInputFile file(stream, 0);
        const ExrLayer layer = chooseLayer(layersOf(file), wanted);
        const Imf::Header& header = file.header(layer.part);
        if (header.hasType() && Imf::isDeepData(header.type()))
            throw Error(Text::tr("this is a deep image: flatten it first"));
        const bool chroma = !layer.isRgb() && (layer.has("ry") || layer.has("by"));
        Imath::Box2i window = header.dataWindow();
        const bool byRows = slice.count() > 1 && slice.columns == 1 && !chroma && window == header.displayWindow();
        if (byRows) {
            const Rect rows = slice.in(boundsOf(window));
            window.min.y += rows.y;
            window.max.y = window.min.y + (rows.height - 1);
        }
        Picture picture =
            framed(chroma ? readLuminanceAndChroma(bytes, layer) : readChannels(file, layer, window), header);
        if (slice.count() > 1 && !byRows)
            picture.image = slice.of(std::move(picture.image));
        if (!hasRec709Primaries(header))
            picture.warnings.push_back(otherPrimariesWarning());
        // Programs give a grey picture's channel any of these letters.
        if (const std::string grey = layer.grey(); grey.size() > 1 || grey.find_first_not_of("rgbyvl") == 0)
            picture.warnings.push_back(
                Text::tr("its only channel, %1, is taken for grey light").arg(layer.channels.at(grey)));
        return picture;
    } catch (const Iex::BaseExc& error) {
        throw Error(Text::tr("the %1 image is cut off or damaged: %2").arg("OpenEXR", error.what()));
    }
}

bool isExrOfAnotherProgram(ByteView bytes) {
    try {
        ExrStream stream(bytes);
        const Imf::MultiPartInputFile file(stream, 0);
        const Imf::Header &header = file.header(0), plain;
        for (auto attribute = header.begin(); attribute != header.end(); ++attribute)
            if (plain.find(attribute.name()) == plain.end() && attribute.name() != std::string_view("type"))
                return true;
        return header.compression() != plain.compression();
    } catch (const Iex::BaseExc&) {
        return false;
    }
}

Bytes encodeExr(const Image& source) {
    const bool floats = source.format() == PixelFormat::Rgba32F || source.format() == PixelFormat::Rgb32F;
    const Image image = source.converted(floats ? PixelFormat::Rgba32F : PixelFormat::Rgba16F);
    Imf::Header header(image.width(), image.height());
    Imf::FrameBuffer buffer;
    for (size_t channel = 0; channel < (hasAlpha(source.format()) ? 4 : 3); ++channel) {
        const std::string name(1, "RGBA"[channel]);
        header.channels().insert(name, Imf::Channel(floats ? Imf::FLOAT : Imf::HALF));
        buffer.insert(name, sliceOf(image, header.dataWindow(), channel));
    }
    Imf::StdOSStream stream;
    {
        Imf::OutputFile file(stream, header, 0);
        file.setFrameBuffer(buffer);
        file.writePixels(image.height());
    }
    const std::string text = stream.str();
    return {text.begin(), text.end()};
}

} // namespace lmc::io
