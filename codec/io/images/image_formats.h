// A reader, a reader of the size alone and a writer for each image format. Malformed bytes are an Error.
#pragma once

#include "codec/io/images/header_warnings.h"
#include "codec/io/images/image_file.h"

namespace lmc::io {

/// It unpacks only the rows of the slice, where it can.
Picture decodeExr(ByteView bytes, std::string_view layer, const Slice& slice = {});
Picture decodePng(ByteView bytes);
Picture decodeJpeg(ByteView bytes);
Picture decodeWebp(ByteView bytes);
Picture decodeRadiance(ByteView bytes);
Picture decodeTga(ByteView bytes);
Picture decodePfm(ByteView bytes);
Picture decodeKtx2(ByteView bytes);
Picture decodeDds(ByteView bytes);
Picture decodeAstc(ByteView bytes);

Rect exrBounds(ByteView bytes);
Rect pngBounds(ByteView bytes);
Rect jpegBounds(ByteView bytes);
Rect webpBounds(ByteView bytes);
Rect radianceBounds(ByteView bytes);
Rect tgaBounds(ByteView bytes);
Rect pfmBounds(ByteView bytes);
Rect ktx2Bounds(ByteView bytes);
Rect ddsBounds(ByteView bytes);
Rect astcBounds(ByteView bytes);

/// Whether it is an OpenEXR image with anything in its header that encodeExr() does not write.
bool isExrOfAnotherProgram(ByteView bytes);

/// The writers apply no curve. `encoding` only sets the tag of 8-bit codes.
Bytes encodeExr(const Image& image);
Bytes encodePng(const Image& image, Encoding encoding = Encoding::Srgb);
Bytes encodeJpeg(const Image& image, int quality, bool halvesChroma = false);
/// Lossless, and it keeps the colours under an alpha of 0.
Bytes encodeWebp(const Image& image);
Bytes encodeRadiance(const Image& image);
Bytes encodeTga(const Image& image);
Bytes encodePfm(const Image& image);
Bytes encodeKtx2(const Image& image, Encoding encoding = Encoding::Data);
Bytes encodeDds(const Image& image, Encoding encoding = Encoding::Data);

/// A size past the limits is an Error.
Rect checkedBounds(int64_t width, int64_t height);
void mirror(Image& image, bool leftToRight, bool topToBottom);

constexpr std::string_view ktx2Magic = "\xabKTX 20\xbb\r\n\x1a\n", astcMagic = "\x13\xab\xa1\x5c";

} // namespace lmc::io
