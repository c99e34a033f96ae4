// Truevision TGA, read through stb_image.
#include "codec/core/text.h"
#include "codec/io/images/image_formats.h"

#include <memory>

#define STB_IMAGE_IMPLEMENTATION
#define STB_IMAGE_STATIC
#define STBI_NO_LINEAR
#define STBI_ONLY_TGA
#define STBI_NO_STDIO
#ifdef __GNUC__
#pragma GCC diagnostic ignored "-Wunused-function"
#endif
#include <stb_image.h>

namespace lmc::io {
namespace {

/// stb reads zeros past the end of a file and reports nothing. It has run out when a refill of its buffer, which is
/// where it reads to first, gets no byte, or when any other read comes short.
struct StbInput {
    ByteView rest;
    const char* buffer = nullptr;
    bool overran = false;

    static int read(void* user, char* out, int wanted) {
        auto& input = *static_cast<StbInput*>(user);
        if (!input.buffer)
            input.buffer = out;
        const size_t count = std::min(size_t(wanted), input.rest.size());
        input.overran |= out == input.buffer ? count == 0 : count < size_t(wanted);
        std::copy_n(input.rest.data(), count, out);
        input.rest = input.rest.subspan(count);
        return int(count);
    }
    static void skip(void* user, int count) {
        auto& input = *static_cast<StbInput*>(user);
        input.rest = input.rest.subspan(std::min(size_t(count), input.rest.size()));
    }
    static int atEnd(void* user) { return static_cast<StbInput*>(user)->rest.empty(); }
};

constexpr size_t tgaSizeOffset = 12, tgaDescriptorOffset = 17;

[[noreturn]] void refuseTga(const std::string& cause) {
    throw Error(Text::tr("the %1 image is cut off or damaged: %2").arg("TGA", cause));
}

} // namespace

Rect tgaBounds(ByteView bytes) {
    int width = 0, height = 0, channels = 0;
    if (!stbi_info_from_memory(bytes.data(), int(std::min<size_t>(bytes.size(), INT_MAX)), &width, &height, &channels))
        refuseTga(Text::tr("its header gives no size"));
    return checkedBounds(width, height);
}

Picture decodeTga(ByteView bytes) {
    const Rect bounds = tgaBounds(bytes);
    constexpr size_t longestPacket = 128;
    if (bounds.area() > longestPacket * bytes.size() || bytes.size() <= tgaDescriptorOffset)
        refuseTga(Text::tr("the file ends too early"));
    Image image(bounds.width, bounds.height, PixelFormat::Rgba8);
    StbInput input{bytes};
    const stbi_io_callbacks callbacks{StbInput::read, StbInput::skip, StbInput::atEnd};
    int width = 0, height = 0, channels = 0;
    const std::unique_ptr<void, void (*)(void*)> texels(
        stbi_load_from_callbacks(&callbacks, &input, &width, &height, &channels, 4), stbi_image_free);
    if (input.overran)
        refuseTga(Text::tr("the file ends too early"));
    requireIntact(texels && width == bounds.width && height == bounds.height);
    std::memcpy(image.at(0, 0), texels.get(), image.bytes().size());
    // stb ignores the descriptor's right-to-left bit.
    mirror(image, bytes[tgaDescriptorOffset] & 0x10, false);
    return {std::move(image), true};
}

Bytes encodeTga(const Image& source) {
    constexpr uint8_t trueColour = 2, bitsPerTexel = 32, alphaBits = 8;
    // From the bottom up, which every reader takes.
    Image image = source.converted(PixelFormat::Rgba8);
    mirror(image, false, true);
    for (size_t i = 0; i < image.bytes().size(); i += 4)
        std::swap(image.at(0, 0)[i], image.at(0, 0)[i + 2]);
    ByteWriter file;
    file.putBytes(std::array<uint8_t, tgaSizeOffset>{0, 0, trueColour});
    file.put<uint16_t>(uint16_t(image.width()));
    file.put<uint16_t>(uint16_t(image.height()));
    file.putBytes(std::array{bitsPerTexel, alphaBits});
    file.putBytes(image.bytes());
    return file.take();
}

} // namespace lmc::io
