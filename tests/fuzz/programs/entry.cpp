#include "tests/fuzz/targets/targets.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
    static const char* const name = std::getenv("LMC_FUZZ_TARGET");
    static const lmc::fuzz::Target& target = lmc::fuzz::targets().at(name ? name : "lightmaps");
    target.run({data, size});
    return 0;
}
