// The keys and values that both versions of KTX carry.
#pragma once

#include "codec/core/bytes.h"

namespace lmc::io {

/// A key's text, which need not end in a zero. Keys match in either case, as old tools wrote KTXOrientation.
std::string_view ktxValue(ByteView keyValues, std::string_view key, std::string_view fallback, bool bigEndian = false);
/// One entry, padded.
Bytes ktxEntry(std::string_view key, std::string_view value);

} // namespace lmc::io
