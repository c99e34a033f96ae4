#pragma once

#include "codec/core/bytes.h"

namespace lmc::io {

/// UTF-8 from UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. Other bytes are passed on as they are.
std::string decodeText(ByteView bytes);

/// Only ASCII letters change.
std::string lowerCase(std::string_view text);
/// Without white space, no-break spaces included, at either end.
std::string_view trimmed(std::string_view text);
/// "a, b, c", cut short if there are many.
std::string listed(const std::vector<std::string>& names);
/// Numbers in names compare by value: "frame2" comes before "frame10".
bool naturalLess(std::string_view a, std::string_view b);

} // namespace lmc::io
