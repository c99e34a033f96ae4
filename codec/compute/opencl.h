// The little of OpenCL 1.2 that the codecs need. The library is loaded on first use, so the programs start without it.
// Whatever fails is an Error that names the call and the cause.
#pragma once

#include "codec/core/bytes.h"

#include <memory>

namespace lmc::opencl {

struct Device {
    std::string name, platform;
    /// It is the processor that this program runs on.
    bool isCpu = false;
    uint64_t memory = 0;
    void* id = nullptr;
};

/// Graphics cards first. None if OpenCL or its drivers are not installed.
const std::vector<Device>& devices();

/// Memory on a device.
using Buffer = std::shared_ptr<void>;

/// One function, compiled for one device. For one thread at a time.
class Kernel {
public:
    Kernel(const Device& device, const std::string& source, const char* function);

    Buffer allocate(size_t bytes) const;
    /// Both wait until the bytes have arrived.
    void write(const Buffer& buffer, size_t offset, const void* values, size_t bytes) const;
    void read(const Buffer& buffer, void* values, size_t bytes) const;
    /// The function takes the buffers and then the numbers. Its work items are padded to whole groups.
    void run(std::initializer_list<Buffer> buffers, std::initializer_list<int32_t> numbers, size_t workItems) const;

private:
    std::shared_ptr<void> m_context, m_queue, m_program, m_kernel;
    size_t m_groupSize = 0;
};

} // namespace lmc::opencl
