// One reader, and perhaps a writer, for each image format. Malformed bytes are an Error.
#pragma once

#include "codec/io/images/image_file.h"

namespace lmc::io {

Picture decodeExr(ByteView bytes, std::string_view layer);
Picture decodePng(ByteView bytes);
Picture decodeJpeg(ByteView bytes);
Picture decodeRadiance(ByteView bytes);
Picture decodeTga(ByteView bytes);
Picture decodePfm(ByteView bytes);
Picture decodeKtx2(ByteView bytes);
Picture decodeDds(ByteView bytes);

/// Whether it is an OpenEXR image with anything in its header that encodeExr() does not write.
bool isExrOfAnotherProgram(ByteView bytes);
Bytes encodeExr(const Image& image);
Bytes encodePng(const Image& image);
Bytes encodeJpeg(const Image& image, int quality, bool halvesChroma = false);
Bytes encodeKtx2(const Image& image);
Bytes encodeDds(const Image& image);

/// For a header that scales its values. Programs disagree on whether to multiply, divide or do nothing.
std::string unappliedFactorWarning(std::string_view factor);

constexpr std::string_view ktx2Magic = "\xabKTX 20\xbb\r\n\x1a\n";

} // namespace lmc::io
