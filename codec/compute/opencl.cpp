#include "codec/compute/opencl.h"

#include "codec/core/platform.h"
#include "codec/core/text.h"

#ifdef LMC_OPENCL

#define CL_TARGET_OPENCL_VERSION 120
#if __has_include(<CL/cl.h>)
#include <CL/cl.h>
#else
#include <OpenCL/cl.h>
#endif

namespace lmc::opencl {
namespace {

/// A whole number of any graphics card's waves, which are 32 or 64 wide.
constexpr size_t usualGroupSize = 64;

void* openClFunction(const char* name) {
    for (const char* library : {"libOpenCL.so.1", "OpenCL.dll", "/System/Library/Frameworks/OpenCL.framework/OpenCL"})
        if (void* function = platform::libraryFunction(library, name))
            return function;
    return nullptr;
}

template <class Function>
Function* requiredFunction(const char* name) {
    if (void* function = openClFunction(name))
        return reinterpret_cast<Function*>(function);
    throw Error(Text::tr("the OpenCL library lacks %1").arg(name));
}

void requireSuccess(cl_int status, const char* call) {
    if (status == CL_MEM_OBJECT_ALLOCATION_FAILURE || status == CL_OUT_OF_RESOURCES ||
        status == CL_OUT_OF_HOST_MEMORY || status == CL_INVALID_BUFFER_SIZE)
        throw Error(Text::tr("it lacks memory (%1 gave error %2)").arg(call, status));
    if (status != CL_SUCCESS)
        throw Error(Text::tr("%1 gave error %2").arg(call, status));
}

#define LMC_CL(name)                                                                                                   \
    [] {                                                                                                               \
        static const auto function = requiredFunction<decltype(name)>(#name);                                          \
        return function;                                                                                               \
    }()
#define LMC_CL_CHECKED(name, ...) requireSuccess(LMC_CL(name)(__VA_ARGS__), #name)
#define LMC_CL_OWNED(create, release, ...) owned(#create, LMC_CL(create), LMC_CL(release), __VA_ARGS__)

template <class Create, class Release, class... Arguments>
std::shared_ptr<void> owned(const char* name, Create create, Release release, Arguments... arguments) {
    cl_int status = CL_SUCCESS;
    const auto object = create(arguments..., &status);
    requireSuccess(status, name);
    return {object, release};
}

/// `ask` takes the room, where to write, and where to put the size.
template <class Ask>
std::string askedText(Ask ask) {
    size_t size = 0;
    ask(0, nullptr, &size);
    std::string text(size, '\0');
    ask(size, text.data(), nullptr);
    return text.substr(0, text.find('\0'));
}

void addDevices(cl_platform_id platform, std::vector<Device>& found) {
    cl_uint count = 0;
    // A driver whose card is absent answers with an error.
    if (LMC_CL(clGetDeviceIDs)(platform, CL_DEVICE_TYPE_ALL, 0, nullptr, &count) != CL_SUCCESS || count == 0)
        return;
    std::vector<cl_device_id> ids(count);
    LMC_CL_CHECKED(clGetDeviceIDs, platform, CL_DEVICE_TYPE_ALL, count, ids.data(), nullptr);
    const auto askDevice = LMC_CL(clGetDeviceInfo);
    const auto askPlatform = LMC_CL(clGetPlatformInfo);
    for (const cl_device_id id : ids) {
        cl_device_type type = 0;
        cl_ulong memory = 0;
        askDevice(id, CL_DEVICE_TYPE, sizeof type, &type, nullptr);
        askDevice(id, CL_DEVICE_GLOBAL_MEM_SIZE, sizeof memory, &memory, nullptr);
        found.push_back({askedText([&](auto... rest) { askDevice(id, CL_DEVICE_NAME, rest...); }),
                         askedText([&](auto... rest) { askPlatform(platform, CL_PLATFORM_NAME, rest...); }),
                         (type & CL_DEVICE_TYPE_CPU) != 0, memory, id});
    }
}

std::vector<Device> findDevices() {
    cl_uint count = 0;
    if (!openClFunction("clGetPlatformIDs") || LMC_CL(clGetPlatformIDs)(0, nullptr, &count) != CL_SUCCESS || count == 0)
        return {};
    std::vector<cl_platform_id> platforms(count);
    LMC_CL_CHECKED(clGetPlatformIDs, count, platforms.data(), nullptr);
    std::vector<Device> found;
    for (const cl_platform_id platform : platforms)
        addDevices(platform, found);
    std::ranges::stable_sort(found, {}, &Device::isCpu);
    return found;
}

} // namespace

const std::vector<Device>& devices() {
    static const std::vector<Device> found = findDevices();
    return found;
}

Kernel::Kernel(const Device& device, const std::string& source, const char* function) {
    const auto id = cl_device_id(device.id);
    m_context = LMC_CL_OWNED(clCreateContext, clReleaseContext, nullptr, 1, &id, nullptr, nullptr);
    const auto context = cl_context(m_context.get());
    m_queue = LMC_CL_OWNED(clCreateCommandQueue, clReleaseCommandQueue, context, id, 0);
    const char* text = source.c_str();
    m_program = LMC_CL_OWNED(clCreateProgramWithSource, clReleaseProgram, context, 1, &text, nullptr);
    const auto program = cl_program(m_program.get());
    if (LMC_CL(clBuildProgram)(program, 1, &id, "", nullptr, nullptr) != CL_SUCCESS) {
        const auto askBuild = LMC_CL(clGetProgramBuildInfo);
        const std::string log = askedText([&](auto... rest) { askBuild(program, id, CL_PROGRAM_BUILD_LOG, rest...); });
        throw Error(Text::tr("its driver cannot compile the search: %1").arg(log.substr(0, log.find('\n'))));
    }
    m_kernel = LMC_CL_OWNED(clCreateKernel, clReleaseKernel, program, function);
    LMC_CL_CHECKED(clGetKernelWorkGroupInfo, cl_kernel(m_kernel.get()), id, CL_KERNEL_WORK_GROUP_SIZE,
                   sizeof m_groupSize, &m_groupSize, nullptr);
    m_groupSize = std::clamp<size_t>(m_groupSize, 1, usualGroupSize);
}

Buffer Kernel::allocate(size_t bytes) const {
    return LMC_CL_OWNED(clCreateBuffer, clReleaseMemObject, cl_context(m_context.get()), CL_MEM_READ_WRITE, bytes,
                        nullptr);
}

void Kernel::write(const Buffer& buffer, size_t offset, const void* values, size_t bytes) const {
    LMC_CL_CHECKED(clEnqueueWriteBuffer, cl_command_queue(m_queue.get()), cl_mem(buffer.get()), CL_TRUE, offset, bytes,
                   values, 0, nullptr, nullptr);
}

void Kernel::read(const Buffer& buffer, void* values, size_t bytes) const {
    LMC_CL_CHECKED(clEnqueueReadBuffer, cl_command_queue(m_queue.get()), cl_mem(buffer.get()), CL_TRUE, 0, bytes,
                   values, 0, nullptr, nullptr);
}

void Kernel::run(std::initializer_list<Buffer> buffers, std::initializer_list<int32_t> numbers,
                 size_t workItems) const {
    const auto kernel = cl_kernel(m_kernel.get());
    cl_uint argument = 0;
    for (const Buffer& buffer : buffers) {
        const void* handle = buffer.get();
        LMC_CL_CHECKED(clSetKernelArg, kernel, argument++, sizeof handle, &handle);
    }
    for (const int32_t number : numbers)
        LMC_CL_CHECKED(clSetKernelArg, kernel, argument++, sizeof number, &number);
    const size_t padded = (workItems + m_groupSize - 1) / m_groupSize * m_groupSize;
    LMC_CL_CHECKED(clEnqueueNDRangeKernel, cl_command_queue(m_queue.get()), kernel, 1, nullptr, &padded, &m_groupSize,
                   0, nullptr, nullptr);
}

} // namespace lmc::opencl

#else

// Built without OpenCL's headers, the programs find no device, and so never have a kernel.
namespace lmc::opencl {

const std::vector<Device>& devices() {
    static const std::vector<Device> none;
    return none;
}

Kernel::Kernel(const Device&, const std::string&, const char*) {
    throw std::logic_error("this build has no OpenCL");
}

Buffer Kernel::allocate(size_t) const {
    return {};
}

void Kernel::write(const Buffer&, size_t, const void*, size_t) const {}
void Kernel::read(const Buffer&, void*, size_t) const {}
void Kernel::run(std::initializer_list<Buffer>, std::initializer_list<int32_t>, size_t) const {}

} // namespace lmc::opencl

#endif
