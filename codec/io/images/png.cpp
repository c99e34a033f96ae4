#include "codec/core/limits.h"
#include "codec/core/text.h"
#include "codec/io/images/image_formats.h"
#include "codec/io/images/png_colour.h"

#include <png.h>

namespace lmc::io {
namespace {

/// libpng reports errors by a long jump, so whatever needs a destructor lives here, outside the jumping frames.
struct PngSession {
    ByteView input;
    Bytes bytes;
    std::vector<png_bytep> rows;
    std::string message;
    png_structp png = nullptr;
    png_infop info = nullptr;
    bool writing = false;

    explicit PngSession(bool write) : writing(write) {
        const auto fail = [](png_structp png, const char* message) {
            static_cast<PngSession*>(png_get_error_ptr(png))->message = message;
            png_longjmp(png, 1);
        };
        const auto ignore = [](png_structp, const char*) {};
        png = (write ? png_create_write_struct : png_create_read_struct)(PNG_LIBPNG_VER_STRING, this, fail, ignore);
        if (!png || !(info = png_create_info_struct(png)))
            throw std::bad_alloc();
    }
    PngSession(const PngSession&) = delete;
    ~PngSession() { writing ? png_destroy_write_struct(&png, &info) : png_destroy_read_struct(&png, &info, nullptr); }

    bool read() {
        if (setjmp(png_jmpbuf(png)))
            return false;
        png_set_read_fn(png, &input, [](png_structp png, png_bytep out, size_t count) {
            ByteView& rest = *static_cast<ByteView*>(png_get_io_ptr(png));
            if (count > rest.size())
                png_error(png, "the file ends too early");
            std::memcpy(out, rest.data(), count);
            rest = rest.subspan(count);
        });
        png_read_info(png, info);
        const size_t height = png_get_image_height(png, info);
        requireStackSize(png_get_image_width(png, info), int64_t(height));
        png_set_expand(png);
        png_set_gray_to_rgb(png);
        png_set_add_alpha(png, 0xffff, PNG_FILLER_AFTER);
        png_set_interlace_handling(png);
        png_read_update_info(png, info);
        const size_t rowBytes = png_get_rowbytes(png, info);
        requireMemory(3.0 * double(rowBytes * height));
        bytes.resize(rowBytes * height);
        for (size_t y = 0; y < height; ++y)
            rows.push_back(&bytes[y * rowBytes]);
        png_read_image(png, rows.data());
        return true;
    }

    ByteView profile() const {
        png_charp name = nullptr;
        int compression = 0;
        png_bytep data = nullptr;
        png_uint_32 size = 0;
        png_get_iCCP(png, info, &name, &compression, &data, &size);
        return {data, size};
    }

    bool write(const Image& image, Encoding encoding) {
        if (setjmp(png_jmpbuf(png)))
            return false;
        const auto append = [](png_structp png, png_bytep data, size_t count) {
            Bytes& out = *static_cast<Bytes*>(png_get_io_ptr(png));
            out.insert(out.end(), data, data + count);
        };
        png_set_write_fn(png, &bytes, append, [](png_structp) {});
        png_set_IHDR(png, info, png_uint_32(image.width()), png_uint_32(image.height()), 8, PNG_COLOR_TYPE_RGBA,
                     PNG_INTERLACE_NONE, PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
        if (encoding == Encoding::Srgb)
            png_set_sRGB_gAMA_and_cHRM(png, info, PNG_sRGB_INTENT_PERCEPTUAL);
        else if (encoding == Encoding::Linear)
            png_set_gAMA_fixed(png, info, PNG_GAMMA_LINEAR);
        png_set_compression_level(png, 3);
        png_set_filter(png, 0, PNG_FILTER_SUB | PNG_FILTER_UP);
        png_write_info(png, info);
        for (int y = 0; y < image.height(); ++y)
            png_write_row(png, image.at(0, y));
        png_write_end(png, nullptr);
        return true;
    }
};

} // namespace

Rect pngBounds(ByteView bytes) {
    ByteReader reader(bytes);
    requireIntact(asText(reader.getBytes(16)).ends_with("IHDR"));
    const auto width = reader.getBigEndian<uint32_t>();
    return checkedBounds(width, reader.getBigEndian<uint32_t>());
}

Picture decodePng(ByteView bytes) {
    PngSession session(false);
    session.input = bytes;
    if (!session.read())
        throw Error(Text::tr("the %1 image is cut off or damaged: %2").arg("PNG", session.message));
    const bool wide = png_get_bit_depth(session.png, session.info) == 16;
    Image image(int(png_get_image_width(session.png, session.info)), int(session.rows.size()),
                wide ? PixelFormat::Rgba32F : PixelFormat::Rgba8);
    if (wide)
        for (size_t i = 0; i < image.floats().size(); ++i)
            image.floats()[i] = float(session.bytes[2 * i] << 8 | session.bytes[2 * i + 1]) / 65535;
    else
        std::ranges::copy(session.bytes, image.at(0, 0));
    Picture picture{std::move(image), true};
    readPngColourTags(bytes, session.profile(), picture);
    return picture;
}

Bytes encodePng(const Image& image, Encoding encoding) {
    PngSession session(true);
    if (!session.write(image.converted(PixelFormat::Rgba8), encoding))
        throw Error(session.message);
    return std::move(session.bytes);
}

} // namespace lmc::io
