#include "codec/container/runtime_bridge.h"

namespace lmc {

void check(const rt::Fault& fault, const std::filesystem::path& file) {
    if (!fault)
        return;
    const std::string message = Text::tr(fault.pattern()).arg(fault.detail(0), fault.detail(1), fault.detail(2));
    throw file.empty() ? Error(message) : Error(file, message);
}

int readForRuntime(void* source, uint64_t offset, void* out, size_t size) {
    try {
        static_cast<const ByteSource*>(source)->read(offset, {static_cast<uint8_t*>(out), size});
        return 0;
    } catch (const std::exception&) {
        return 1;
    }
}

} // namespace lmc
