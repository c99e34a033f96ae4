#pragma once

#include "codec/core/bytes.h"

namespace lmc::app {

std::string base64(ByteView bytes);

} // namespace lmc::app
