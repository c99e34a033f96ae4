// Every call into the operating system that the standard library does not cover.
#pragma once

#include <cstdint>
#include <cstdio>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

namespace lmc::platform {

/// std::fopen for any Unicode path. A file that is open for reading can still be replaced.
std::FILE* openFile(const std::filesystem::path& path, const char* mode);
/// Makes a new file for reading and writing, which goes when it is closed, or the program is killed. Null on failure.
std::FILE* openScratchFile(const std::filesystem::path& path);
/// Renames a file, in one step, over whatever has the name.
std::error_code replaceFile(const std::filesystem::path& from, const std::filesystem::path& to);
bool mayWrite(const std::filesystem::path& file);
/// When a file or folder last changed, in nanoseconds. Unlike the time of the last write, no tool can set it back.
/// Nothing where the system keeps no such time.
std::optional<int64_t> changeTime(const std::filesystem::path& file);
/// Seeks to a 64-bit offset from the start.
bool seekFile(std::FILE* file, uint64_t offset);
/// Waits until what was written is on the disk.
bool syncFile(std::FILE* file);

/// Makes a write past the file size limit an ordinary failure, which can be cleaned up after.
void failWritesInsteadOfSignalling();

/// Lets the allocator keep some freed memory. Encoding takes and frees the same few megabytes for every page, and
/// getting them from the system each time took a quarter of its time.
void reuseFreedMemory();

/// Asks for large pages in memory that is about to be filled. Faults on small ones took a quarter of a long day's time.
void expectToFill(void* memory, size_t bytes);

/// Lets other threads, such as the window's, go before the calling one. It cannot be undone.
void lowerThreadPriority();

/// From now on, Ctrl+C and a request to end wait for every PendingWrite. A second one does not.
void finishWritesOnInterruption();
/// Lives as long as a temporary file does. After an interruption, none can be made: that throws Cancelled.
struct PendingWrite {
    PendingWrite();
    PendingWrite(const PendingWrite&) = delete;
    ~PendingWrite();
};

/// A function of a shared library, which stays loaded. Null if either is missing.
void* libraryFunction(const char* library, const char* name);

/// The arguments after the program's name.
std::vector<std::string> utf8Arguments(int argc, char** argv);
/// Has the standard streams take UTF-8, escape codes and plain line feeds, on Windows as elsewhere.
void prepareConsole();
/// Whether it takes escape codes, too.
bool stderrIsTerminal();
/// The bytes that this process can still allocate, under the machine's and the process's own limits.
uint64_t availableMemory();
/// The user's folder for this product's disposable files. It may not exist yet.
std::filesystem::path cacheFolder();
/// What TMPDIR names, or else the system's own.
std::filesystem::path temporaryFolder(std::error_code& failure);
/// The running program, with links resolved. Empty if the system does not tell.
std::filesystem::path programFile();
/// A file or folder that is installed with the program, such as "lmc-studio/web". It may be absent.
std::filesystem::path installedData(const std::filesystem::path& name);

} // namespace lmc::platform
