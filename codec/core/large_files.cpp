#include "codec/core/large_files.h"

#include "codec/core/platform.h"

#include <random>
#include <thread>

namespace lmc {

namespace fs = std::filesystem;

static std::string noRoom(uint64_t bytes) {
    return Text::tr(
               "the frames do not fit in the memory budget, and %1 MB cannot be written here: free some space, set "
               "TMPDIR to another folder, or raise --memory")
        .arg(bytes / 1000000 + 1);
}

TemporaryFile::TemporaryFile(uint64_t expectedBytes) : m_expectedBytes(expectedBytes) {
    std::error_code failure;
    const fs::path folder = platform::temporaryFolder(failure);
    if (failure)
        throw Error("TMPDIR", noRoom(expectedBytes));
    m_path = folder / ("lmc-frames-" + std::to_string(std::random_device()()) + ".tmp");
    if (const fs::space_info space = fs::space(folder, failure); failure || space.available >= expectedBytes)
        m_file.reset(platform::openScratchFile(m_path));
    if (!m_file)
        throw Error(folder, noRoom(expectedBytes));
    std::setvbuf(m_file.get(), nullptr, _IONBF, 0);
}

TemporaryFile::~TemporaryFile() {
    // Freeing its blocks takes a tenth of a second for each gigabyte, which a window must not wait for.
    try {
        std::thread([file = std::move(m_file)] {}).detach();
    } catch (const std::system_error&) {
        // It was closed here instead.
    }
}

void TemporaryFile::write(uint64_t offset, ByteView bytes) {
    const std::lock_guard lock(m_mutex);
    if (!platform::seekFile(m_file.get(), offset) ||
        std::fwrite(bytes.data(), 1, bytes.size(), m_file.get()) != bytes.size())
        throw Error(m_path.parent_path(), noRoom(std::max<uint64_t>(m_expectedBytes, offset + bytes.size())));
}

void TemporaryFile::read(uint64_t offset, std::span<uint8_t> bytes) const {
    const std::lock_guard lock(m_mutex);
    if (!platform::seekFile(m_file.get(), offset) ||
        std::fread(bytes.data(), 1, bytes.size(), m_file.get()) != bytes.size())
        throw Error(m_path, Text::tr("this temporary file cannot be read back"));
}

} // namespace lmc
