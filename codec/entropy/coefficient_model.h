// The runtime's models, with the programs' coders.
#pragma once

#include "codec/entropy/range_coder.h"
#include "codec/runtime/entropy/coefficient_model.h"
