#pragma once

#include "codec/core/bytes.h"

namespace lmc::fuzz {

/// Pages, a stream and a player, through the C interface. A broken promise is a std::logic_error.
void playAsAGame(const Bytes& file);

} // namespace lmc::fuzz
