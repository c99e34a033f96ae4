// The colour chunks of a PNG, in the order of precedence that the third edition of its specification gives them.
#pragma once

#include "codec/io/images/image_file.h"

namespace lmc::io {

/// Sets the picture's transfer, or adds warnings. `profile` is the inflated iCCP chunk, if there is a valid one.
void readPngColourTags(ByteView file, ByteView profile, Picture& picture);

} // namespace lmc::io
