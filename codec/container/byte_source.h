#pragma once

#include "codec/core/bytes.h"

#include <memory>

namespace lmc {

/// Where a file's bytes come from.
class ByteSource {
public:
    virtual ~ByteSource() = default;
    virtual uint64_t size() const = 0;
    /// Fills `out` or throws an Error. The range lies within size(). Safe from several threads; does not allocate.
    virtual void read(uint64_t offset, std::span<uint8_t> out) const = 0;
    /// For messages. Empty if the bytes are no file.
    virtual std::filesystem::path path() const { return {}; }
};

std::shared_ptr<const ByteSource> memorySource(Bytes bytes, const std::filesystem::path& path = {});
/// Keeps the file open, and reads only what is asked for.
std::shared_ptr<const ByteSource> fileSource(const std::filesystem::path& path);

} // namespace lmc
