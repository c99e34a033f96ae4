#pragma once

#include "codec/runtime/base/box.h"

namespace lmc {

using Rect = rt::Box;

} // namespace lmc
