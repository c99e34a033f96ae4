#include "codec/core/platform.h"

#include "codec/core/error.h"

#include <algorithm>
#include <atomic>
#include <csignal>
#include <cstdlib>
#include <fstream>
#include <string>

#ifndef _WIN32
#include <dlfcn.h>
#include <fcntl.h>
#include <pthread.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>
#endif

#ifdef __APPLE__
#include <mach-o/dyld.h>
#endif
#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace lmc::platform {

static std::atomic<int> pendingWrites = 0, interruption = 0;

static void endPendingWrite() {
    if (--pendingWrites == 0 && interruption)
        std::raise(interruption);
}

void finishWritesOnInterruption() {
    const auto defer = [](int signal) {
        ++pendingWrites;
        std::signal(signal, SIG_DFL);
        interruption = signal;
        endPendingWrite();
    };
    // A shell makes its background jobs ignore Ctrl+C.
    for (const int signal : {SIGINT, SIGTERM})
        if (std::signal(signal, defer) == SIG_IGN)
            std::signal(signal, SIG_IGN);
}

PendingWrite::PendingWrite() {
    ++pendingWrites;
    if (!interruption)
        return;
    endPendingWrite();
    throw Cancelled();
}

PendingWrite::~PendingWrite() {
    endPendingWrite();
}

#ifndef _WIN32

std::FILE* openFile(const std::filesystem::path& path, const char* mode) {
    return std::fopen(path.c_str(), mode);
}

std::FILE* openScratchFile(const std::filesystem::path& path) {
    const int descriptor = open(path.c_str(), O_RDWR | O_CREAT | O_EXCL | O_CLOEXEC, S_IRUSR | S_IWUSR);
    if (descriptor < 0)
        return nullptr;
    unlink(path.c_str());
    return fdopen(descriptor, "w+b");
}

std::error_code replaceFile(const std::filesystem::path& from, const std::filesystem::path& to) {
    std::error_code failure;
    std::filesystem::rename(from, to, failure);
    return failure;
}

std::optional<int64_t> changeTime(const std::filesystem::path& file) {
    struct stat status {};
    if (stat(file.empty() ? "." : file.c_str(), &status) != 0)
        return std::nullopt;
#ifdef __APPLE__
    const timespec time = status.st_ctimespec;
#else
    const timespec time = status.st_ctim;
#endif
    return int64_t(time.tv_sec) * 1'000'000'000 + time.tv_nsec;
}

bool mayWrite(const std::filesystem::path& file) {
    return access(file.c_str(), W_OK) == 0;
}

void* libraryFunction(const char* library, const char* name) {
    void* module = dlopen(library, RTLD_NOW | RTLD_LOCAL);
    return module ? dlsym(module, name) : nullptr;
}

bool seekFile(std::FILE* file, uint64_t offset) {
    return fseeko(file, off_t(offset), SEEK_SET) == 0;
}

bool syncFile(std::FILE* file) {
    return std::fflush(file) == 0 && fsync(fileno(file)) == 0;
}

void failWritesInsteadOfSignalling() {
    std::signal(SIGXFSZ, SIG_IGN);
}

std::vector<std::string> utf8Arguments(int argc, char** argv) {
    return {argv + std::min(argc, 1), argv + argc};
}

void prepareConsole() {}

bool stderrIsTerminal() {
    return isatty(STDERR_FILENO) != 0;
}

void lowerThreadPriority() {
#if defined(__APPLE__)
    pthread_set_qos_class_self_np(QOS_CLASS_UTILITY, 0);
#elif defined(__linux__)
    // A fifth of a core where another thread wants all of it. Less would stall the sliders beside a running baker.
    constexpr int lowerBy = 6;
    setpriority(PRIO_PROCESS, id_t(gettid()), getpriority(PRIO_PROCESS, id_t(getpid())) + lowerBy);
#endif
}

/// A "Name: 123 kB" line of a Linux status file, in bytes.
static uint64_t statusBytes(const char* file, const std::string& name, uint64_t fallback) {
    std::ifstream lines(file);
    for (std::string line; std::getline(lines, line);)
        if (line.starts_with(name))
            return std::strtoull(line.c_str() + name.size(), nullptr, 10) * 1024;
    return fallback;
}

uint64_t availableMemory() {
    const uint64_t physical = uint64_t(sysconf(_SC_PHYS_PAGES)) * uint64_t(sysconf(_SC_PAGESIZE));
    uint64_t available = statusBytes("/proc/meminfo", "MemAvailable:", physical);
    const auto limitTo = [&](uint64_t limit, const char* usedName) {
        available = std::min(available, limit - std::min(limit, statusBytes("/proc/self/status", usedName, 0)));
    };
    if (rlimit limit{}; getrlimit(RLIMIT_AS, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY)
        limitTo(limit.rlim_cur, "VmSize:");
    if (rlimit limit{}; getrlimit(RLIMIT_DATA, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY)
        limitTo(limit.rlim_cur, "VmData:");
    for (const char* file : {"/sys/fs/cgroup/memory.max", "/sys/fs/cgroup/memory/memory.limit_in_bytes"})
        if (uint64_t containerLimit = 0; std::ifstream(file) >> containerLimit)
            limitTo(containerLimit, "VmRSS:");
    return available;
}

std::filesystem::path cacheFolder() {
    if (const char* cache = std::getenv("XDG_CACHE_HOME"); cache && *cache)
        return std::filesystem::path(cache) / "lmc-studio";
    const char* home = std::getenv("HOME");
    if (!home || !*home)
        return std::filesystem::temp_directory_path() / "lmc-studio";
#ifdef __APPLE__
    return std::filesystem::path(home) / "Library/Caches/lmc-studio";
#else
    return std::filesystem::path(home) / ".cache/lmc-studio";
#endif
}

std::filesystem::path programFile() {
    std::error_code ignored;
#ifdef __APPLE__
    char path[4096] = "";
    uint32_t room = sizeof path;
    _NSGetExecutablePath(path, &room);
    return std::filesystem::canonical(path, ignored);
#else
    return std::filesystem::read_symlink("/proc/self/exe", ignored);
#endif
}

#endif

std::filesystem::path temporaryFolder(std::error_code& failure) {
    const char* chosen = std::getenv("TMPDIR");
    if (!chosen || !*chosen)
        return std::filesystem::temp_directory_path(failure);
    if (!std::filesystem::is_directory(chosen, failure) && !failure)
        failure = std::make_error_code(std::errc::not_a_directory);
    return chosen;
}

std::filesystem::path installedData(const std::filesystem::path& name) {
    const std::filesystem::path programs = programFile().parent_path(), above = programs.parent_path();
    std::error_code ignored;
    // The Windows download, an installation or a build folder, a macOS bundle, and Visual Studio's build folder.
    for (const std::filesystem::path& folder :
         {programs / "share", above / "share", above / "Resources", above.parent_path() / "share"})
        if (std::filesystem::exists(folder / name, ignored))
            return folder / name;
    return above / "share" / name;
}

void reuseFreedMemory() {
#ifdef __GLIBC__
    mallopt(M_MMAP_THRESHOLD, 16 << 20);
    mallopt(M_TRIM_THRESHOLD, 64 << 20);
    mallopt(M_TOP_PAD, 16 << 20);
#endif
}

void expectToFill([[maybe_unused]] void* memory, [[maybe_unused]] size_t bytes) {
#ifdef MADV_HUGEPAGE
    constexpr size_t largePage = 2 << 20;
    const size_t before = (0 - reinterpret_cast<uintptr_t>(memory)) % largePage;
    if (bytes >= before + largePage)
        madvise(static_cast<char*>(memory) + before, (bytes - before) / largePage * largePage, MADV_HUGEPAGE);
#endif
}

} // namespace lmc::platform
