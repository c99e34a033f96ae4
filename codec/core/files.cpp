#include "codec/core/files.h"

#include "codec/core/large_files.h"
#include "codec/core/limits.h"
#include "codec/core/platform.h"
#include "codec/core/text.h"

#include <cerrno>
#include <random>
#include <utility>

namespace lmc {

namespace fs = std::filesystem;

static std::error_code lastSystemError() {
    return {errno ? errno : EIO, std::generic_category()};
}

static Error readError(const fs::path& path, std::error_code cause) {
    return {path, Text::tr("cannot be read: %1").arg(cause.message())};
}

FileHandle openForReading(const fs::path& path) {
    FileHandle file(platform::openFile(path, "rb"));
    if (!file)
        throw readError(path, lastSystemError());
    return file;
}

uint64_t fileSize(const fs::path& path) {
    std::error_code error;
    const uint64_t size = fs::file_size(path, error);
    if (error)
        throw readError(path, error);
    return size;
}

Bytes readFile(const fs::path& path) {
    const uint64_t size = fileSize(path);
    aboutFile(path, [&] { requireMemory(double(size)); });
    const FileHandle file = openForReading(path);
    Bytes bytes(size);
    if (size && std::fread(bytes.data(), 1, size, file.get()) != size)
        throw readError(path, lastSystemError());
    return bytes;
}

/// Random, because the machines and containers of a build farm share folders and repeat each other's process numbers.
static std::string temporaryName() {
    std::random_device random;
    return ".lmc-" + std::to_string(uint64_t(random()) << 32 | random()) + ".tmp";
}

static std::error_code writeNewFile(const fs::path& path, const std::function<ByteView()>& next) {
    errno = 0;
    const FileHandle file(platform::openFile(path, "wb"));
    bool written = file != nullptr;
    for (ByteView piece; written && !(piece = next()).empty();)
        written = std::fwrite(piece.data(), 1, piece.size(), file.get()) == piece.size();
    return written && platform::syncFile(file.get()) ? std::error_code() : lastSystemError();
}

void requireReplaceable(const fs::path& path) {
    std::error_code ignored;
    const fs::file_status status = fs::status(path, ignored);
    if (fs::is_other(status))
        throw Error(path, Text::tr("cannot be written: it is not an ordinary file"));
    // A rename asks only for the folder's permission. Version control marks the files that are not checked out.
    constexpr fs::perms anyWrite = fs::perms::owner_write | fs::perms::group_write | fs::perms::others_write;
    if (fs::is_regular_file(status) &&
        ((status.permissions() & anyWrite) == fs::perms::none || !platform::mayWrite(path)))
        throw Error(path, Text::tr("cannot be written: it is read-only"));
}

void writeFile(const fs::path& path, ByteView bytes) {
    writeFileInPieces(path, [&] { return std::exchange(bytes, {}); });
}

void writeFileInPieces(const fs::path& path, const std::function<ByteView()>& next) {
    requireReplaceable(path);
    std::error_code error, ignored;
    // A rename would replace a link instead of writing through it.
    const fs::path target = fs::is_symlink(path, ignored) ? fs::weakly_canonical(path, ignored) : path;
    const platform::PendingWrite pending;
    const fs::path temporary = target.parent_path() / temporaryName();

    if (target.has_parent_path())
        fs::create_directories(target.parent_path(), error);
    try {
        if (!error)
            error = writeNewFile(temporary, next);
    } catch (...) {
        fs::remove(temporary, ignored);
        throw;
    }
    if (const fs::file_status earlier = fs::status(target, ignored); !error && fs::is_regular_file(earlier))
        fs::permissions(temporary, earlier.permissions(), ignored);
    if (!error)
        error = platform::replaceFile(temporary, target);
    if (error) {
        fs::remove(temporary, ignored);
        throw Error(path, Text::tr("cannot be written: %1").arg(error.message()));
    }
}

} // namespace lmc
