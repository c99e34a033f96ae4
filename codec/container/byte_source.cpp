#include "codec/container/byte_source.h"

#include "codec/core/files.h"
#include "codec/core/platform.h"
#include "codec/core/text.h"

#include <algorithm>
#include <mutex>

namespace lmc {
namespace {

class MemorySource final : public ByteSource {
public:
    MemorySource(Bytes bytes, std::filesystem::path path) : m_bytes(std::move(bytes)), m_path(std::move(path)) {}

    uint64_t size() const override { return m_bytes.size(); }
    std::filesystem::path path() const override { return m_path; }
    void read(uint64_t offset, std::span<uint8_t> out) const override {
        std::copy_n(m_bytes.data() + offset, out.size(), out.data());
    }

private:
    Bytes m_bytes;
    std::filesystem::path m_path;
};

class FileSource final : public ByteSource {
public:
    explicit FileSource(const std::filesystem::path& path)
        : m_path(path), m_size(fileSize(path)), m_file(openForReading(path)) {}

    uint64_t size() const override { return m_size; }
    std::filesystem::path path() const override { return m_path; }
    void read(uint64_t offset, std::span<uint8_t> out) const override {
        if (out.empty())
            return;
        const std::lock_guard lock(m_mutex);
        if (!platform::seekFile(m_file.get(), offset) ||
            std::fread(out.data(), 1, out.size(), m_file.get()) != out.size())
            throw Error(m_path, Text::tr("the file changed or became unreadable while it was open"));
    }

private:
    std::filesystem::path m_path;
    uint64_t m_size;
    FileHandle m_file;
    mutable std::mutex m_mutex;
};

} // namespace

std::shared_ptr<const ByteSource> memorySource(Bytes bytes, const std::filesystem::path& path) {
    return std::make_shared<MemorySource>(std::move(bytes), path);
}

std::shared_ptr<const ByteSource> fileSource(const std::filesystem::path& path) {
    return std::make_shared<FileSource>(path);
}

} // namespace lmc
