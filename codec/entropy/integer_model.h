// The runtime's models, with the programs' coders.
#pragma once

#include "codec/entropy/range_coder.h"
#include "codec/runtime/entropy/integer_model.h"
