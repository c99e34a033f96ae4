#include "codec/core/text.h"
#include "codec/io/images/image_formats.h"

#include <webp/decode.h>
#include <webp/encode.h>

namespace lmc::io {

[[noreturn]] static void throwDamagedWebp(const char* part) {
    throw Error(Text::tr("the %1 image is cut off or damaged: %2").arg("WebP", part));
}

Rect webpBounds(ByteView bytes) {
    WebPBitstreamFeatures features{};
    if (WebPGetFeatures(bytes.data(), bytes.size(), &features) != VP8_STATUS_OK)
        throwDamagedWebp("RIFF");
    if (features.has_animation)
        throw Error(Text::tr("this is an animation: save each frame as an image of its own"));
    return checkedBounds(features.width, features.height);
}

Picture decodeWebp(ByteView bytes) {
    const Rect bounds = webpBounds(bytes);
    Picture picture{Image(bounds.width, bounds.height, PixelFormat::Rgba8), true};
    Image& image = picture.image;
    if (!WebPDecodeRGBAInto(bytes.data(), bytes.size(), image.at(0, 0), image.bytes().size(), int(image.rowBytes())))
        throwDamagedWebp("VP8");
    return picture;
}

Bytes encodeWebp(const Image& image) {
    const Image codes = image.converted(PixelFormat::Rgba8);
    WebPConfig config{};
    WebPPicture picture{};
    WebPMemoryWriter writer{};
    WebPMemoryWriterInit(&writer);
    bool done = WebPConfigInit(&config) && WebPPictureInit(&picture);
    config.lossless = config.exact = picture.use_argb = 1;
    picture.width = codes.width();
    picture.height = codes.height();
    picture.writer = WebPMemoryWrite;
    picture.custom_ptr = &writer;
    done =
        done && WebPPictureImportRGBA(&picture, codes.at(0, 0), int(codes.rowBytes())) && WebPEncode(&config, &picture);
    Bytes bytes(writer.mem, writer.mem + writer.size);
    WebPPictureFree(&picture);
    WebPMemoryWriterClear(&writer);
    if (!done)
        throw Error(Text::tr("the size is %1×%2, but each side must be from 1 to %3")
                        .arg(codes.width(), codes.height(), WEBP_MAX_DIMENSION));
    return bytes;
}

} // namespace lmc::io
