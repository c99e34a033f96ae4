#include "codec/compute/parallel.h"
#include "tests/fuzz/targets/targets.h"

/// With one thread, an input always takes the same path.
extern "C" int LLVMFuzzerInitialize(int*, char***) {
    lmc::setThreadCount(1);
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
    static const char* const name = std::getenv("LMC_FUZZ_TARGET");
    static const lmc::fuzz::Target& target = lmc::fuzz::targets().at(name ? name : "lightmaps");
    target.run({data, size});
    return 0;
}
