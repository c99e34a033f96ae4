#include "codec/core/text.h"
#include "codec/io/images/image_formats.h"

#include <csetjmp>
#include <cstdio>
#include <cstdlib>

#include <jpeglib.h>

namespace lmc::io {
namespace {

/// libjpeg reports errors by a long jump, so whatever needs a destructor lives here, outside the jumping frames.
struct JpegSession {
    jpeg_error_mgr errors{};
    jpeg_decompress_struct reader{};
    jpeg_compress_struct writer{};
    std::jmp_buf jump{};
    char message[JMSG_LENGTH_MAX] = {};
    Image image;
    unsigned char* output = nullptr;
    unsigned long outputSize = 0;

    JpegSession() {
        reader.err = writer.err = jpeg_std_error(&errors);
        reader.client_data = writer.client_data = this;
        errors.error_exit = [](j_common_ptr info) {
            auto* session = static_cast<JpegSession*>(info->client_data);
            info->err->format_message(info, session->message);
            std::longjmp(session->jump, 1);
        };
        // After a warning libjpeg goes on with made-up pixels.
        errors.emit_message = [](j_common_ptr info, int level) {
            if (level < 0)
                info->err->error_exit(info);
        };
    }
    JpegSession(const JpegSession&) = delete;
    ~JpegSession() {
        jpeg_destroy_decompress(&reader);
        jpeg_destroy_compress(&writer);
        std::free(output);
    }

    bool readHeader(ByteView bytes) {
        if (setjmp(jump))
            return false;
        jpeg_create_decompress(&reader);
        jpeg_mem_src(&reader, bytes.data(), static_cast<unsigned long>(bytes.size()));
        jpeg_read_header(&reader, TRUE);
        return true;
    }

    bool readTexels() {
        if (setjmp(jump))
            return false;
        if (reader.num_components == 4)
            throw Error(Text::tr("this JPEG is in CMYK: save it as RGB"));
        image = Image(int(reader.image_width), int(reader.image_height), PixelFormat::Rgba8);
        reader.out_color_space = JCS_EXT_RGBA;
        jpeg_start_decompress(&reader);
        while (reader.output_scanline < reader.output_height) {
            JSAMPROW row = image.at(0, int(reader.output_scanline));
            jpeg_read_scanlines(&reader, &row, 1);
        }
        return true;
    }

    [[noreturn]] void refuse() const {
        throw Error(Text::tr("the %1 image is cut off or damaged: %2").arg("JPEG", message));
    }

    bool write(int quality, bool halvesChroma) {
        if (setjmp(jump))
            return false;
        jpeg_create_compress(&writer);
        jpeg_mem_dest(&writer, &output, &outputSize);
        writer.image_width = JDIMENSION(image.width());
        writer.image_height = JDIMENSION(image.height());
        writer.input_components = 4;
        writer.in_color_space = JCS_EXT_RGBA;
        jpeg_set_defaults(&writer);
        jpeg_set_quality(&writer, quality, TRUE);
        writer.optimize_coding = TRUE;
        writer.comp_info[0].h_samp_factor = writer.comp_info[0].v_samp_factor = halvesChroma ? 2 : 1;
        jpeg_start_compress(&writer, TRUE);
        while (writer.next_scanline < writer.image_height) {
            JSAMPROW row = image.at(0, int(writer.next_scanline));
            jpeg_write_scanlines(&writer, &row, 1);
        }
        jpeg_finish_compress(&writer);
        return true;
    }
};

} // namespace

Rect jpegBounds(ByteView bytes) {
    JpegSession session;
    if (!session.readHeader(bytes))
        session.refuse();
    return checkedBounds(session.reader.image_width, session.reader.image_height);
}

Picture decodeJpeg(ByteView bytes) {
    JpegSession session;
    if (!session.readHeader(bytes) || !session.readTexels())
        session.refuse();
    return {std::move(session.image), true};
}

Bytes encodeJpeg(const Image& image, int quality, bool halvesChroma) {
    JpegSession session;
    session.image = image.converted(PixelFormat::Rgba8);
    if (!session.write(quality, halvesChroma))
        throw Error(session.message);
    return {session.output, session.output + session.outputSize};
}

} // namespace lmc::io
