// The package plays light alone. With these in their place, the linker leaves the encoders of other layers out of the
// WebAssembly, which saves a fifth of it.
#include "codec/runtime/texture/format_table.h"

#include <cstdlib>

namespace lmc::rt {

void encodeBc6HSigned(const Surface&, const Surface&) {
    std::abort();
}

void encodeBc7(const Surface&, const Surface&) {
    std::abort();
}

void encodeAstcLdr(const Surface&, const Surface&) {
    std::abort();
}

} // namespace lmc::rt
