// PKM, as etc1tool writes it, and KTX version 1.
#pragma once

#include "codec/etc1/texture.h"

namespace lmc::io {

constexpr std::string_view pkmMagic = "PKM ", ktx1Magic = "\xabKTX 11\xbb\r\n\x1a\n";

/// Any other texture format is an Error that names it.
etc1::Texture decodeEtc1File(Bytes bytes);
etc1::Texture pkmOf(ByteView blocks, int width, int height);

/// Turns an image of the first surface's texels or blocks as the file's orientation asks.
Image upright(Image stored, const etc1::Texture& texture);
Image pictureOf(const etc1::Texture& texture);

/// The same blocks in the container that an extension names: ".pkm" or ".ktx". Any other extension leaves the file as
/// it is, unless it names a container that cannot be written. What would lose a texel is an Error.
Bytes inContainer(const etc1::Texture& texture, std::string_view extension);

} // namespace lmc::io
