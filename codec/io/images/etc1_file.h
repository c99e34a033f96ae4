// PKM, as etc1tool writes it, and KTX version 1.
#pragma once

#include "codec/etc1/texture.h"

namespace lmc::io {

constexpr std::string_view pkmMagic = "PKM ", ktx1Magic = "\xabKTX 11\xbb\r\n\x1a\n";

/// Any other texture format is an Error that names it.
etc1::Texture decodeEtc1File(Bytes bytes);
etc1::Texture pkmOf(ByteView blocks, int width, int height);

} // namespace lmc::io
