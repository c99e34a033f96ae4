#pragma once

#include "tests/support/test.h"

namespace lmc::test {

/// Holds field.npy, btf/, waves.png, waves.pkm, and square.obj, whose texture is waves.png.
struct InputsFolder : ScratchFolder {
    InputsFolder();
};

} // namespace lmc::test
