// What platform.cpp does through POSIX.
#ifdef _WIN32

#include "codec/core/platform.h"

#include <cerrno>
#include <cstdlib>
#include <cstring>
#include <memory>

#include <fcntl.h>
#include <io.h>
#include <windows.h>

#include <shellapi.h>

namespace lmc::platform {

constexpr DWORD sharedWithAll = FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE;

using Handle = std::unique_ptr<void, decltype(&CloseHandle)>;

static Handle openHandle(const std::filesystem::path& path, DWORD access, DWORD creation, DWORD flags) {
    const HANDLE handle = CreateFileW(path.c_str(), access, sharedWithAll, nullptr, creation, flags, nullptr);
    return {handle == INVALID_HANDLE_VALUE ? nullptr : handle, CloseHandle};
}

static std::FILE* streamOf(Handle handle, int access, const char* mode) {
    if (!handle) {
        const DWORD cause = GetLastError();
        errno = cause == ERROR_FILE_NOT_FOUND || cause == ERROR_PATH_NOT_FOUND ? ENOENT
                : cause == ERROR_SHARING_VIOLATION                             ? EBUSY
                : cause == ERROR_INVALID_NAME                                  ? EINVAL
                                                                               : EACCES;
        return nullptr;
    }
    const int descriptor = _open_osfhandle(reinterpret_cast<intptr_t>(handle.release()), access);
    return descriptor < 0 ? nullptr : _fdopen(descriptor, mode);
}

std::FILE* openFile(const std::filesystem::path& path, const char* mode) {
    if (std::strcmp(mode, "rb") == 0)
        return streamOf(openHandle(path, GENERIC_READ, OPEN_EXISTING, FILE_ATTRIBUTE_NORMAL), _O_RDONLY, mode);
    return _wfopen(path.c_str(), std::wstring(mode, mode + std::strlen(mode)).c_str());
}

std::FILE* openScratchFile(const std::filesystem::path& path) {
    return streamOf(openHandle(path, GENERIC_READ | GENERIC_WRITE, CREATE_NEW, FILE_FLAG_DELETE_ON_CLOSE), _O_RDWR,
                    "w+b");
}

std::error_code replaceFile(const std::filesystem::path& from, const std::filesystem::path& to) {
    if (MoveFileExW(from.c_str(), to.c_str(), MOVEFILE_REPLACE_EXISTING))
        return {};
    const std::error_code refusal(int(GetLastError()), std::system_category());
    // An open file cannot be replaced, but it can be moved aside, and deleted for when its last reader is done.
    std::error_code ignored;
    const std::wstring aside = from.native() + L".old";
    if (!std::filesystem::is_regular_file(to, ignored) || !MoveFileExW(to.c_str(), aside.c_str(), 0))
        return refusal;
    if (!MoveFileExW(from.c_str(), to.c_str(), 0)) {
        MoveFileExW(aside.c_str(), to.c_str(), 0);
        return refusal;
    }
    DeleteFileW(aside.c_str());
    return {};
}

std::optional<int64_t> changeTime(const std::filesystem::path& file) {
    // Windows counts in steps of 100 ns from the year 1601. FAT keeps no such time, and gives 0.
    constexpr int64_t stepsUntil1970 = 116'444'736'000'000'000;
    const Handle handle =
        openHandle(file.empty() ? "." : file, FILE_READ_ATTRIBUTES, OPEN_EXISTING, FILE_FLAG_BACKUP_SEMANTICS);
    FILE_BASIC_INFO times{};
    if (!handle || !GetFileInformationByHandleEx(handle.get(), FileBasicInfo, &times, sizeof times) ||
        times.ChangeTime.QuadPart < stepsUntil1970)
        return std::nullopt;
    return (times.ChangeTime.QuadPart - stepsUntil1970) * 100;
}

bool mayWrite(const std::filesystem::path& file) {
    constexpr int writing = 2;
    return _waccess(file.c_str(), writing) == 0;
}

void* libraryFunction(const char* library, const char* name) {
    const HMODULE module = LoadLibraryA(library);
    return module ? reinterpret_cast<void*>(GetProcAddress(module, name)) : nullptr;
}

bool seekFile(std::FILE* file, uint64_t offset) {
    return _fseeki64(file, int64_t(offset), SEEK_SET) == 0;
}

bool syncFile(std::FILE* file) {
    return std::fflush(file) == 0 && _commit(_fileno(file)) == 0;
}

void failWritesInsteadOfSignalling() {}

std::vector<std::string> utf8Arguments(int, char**) {
    int count = 0;
    wchar_t** wide = CommandLineToArgvW(GetCommandLineW(), &count);
    std::vector<std::string> arguments;
    for (int i = 1; i < count; ++i) {
        const std::u8string text = std::filesystem::path(wide[i]).u8string();
        arguments.emplace_back(text.begin(), text.end());
    }
    LocalFree(wide);
    return arguments;
}

void prepareConsole() {
    // A program with a window has no console of its own, and borrows that of the shell which started it.
    if (!GetStdHandle(STD_OUTPUT_HANDLE) && AttachConsole(ATTACH_PARENT_PROCESS))
        for (std::FILE* stream : {stdout, stderr})
            std::freopen("CONOUT$", "w", stream);
    for (std::FILE* stream : {stdout, stderr})
        if (const int descriptor = _fileno(stream); descriptor >= 0 && !_isatty(descriptor))
            _setmode(descriptor, _O_BINARY);
    if (DWORD mode = 0; GetConsoleMode(GetStdHandle(STD_ERROR_HANDLE), &mode))
        SetConsoleMode(GetStdHandle(STD_ERROR_HANDLE), mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING);
    // The code page belongs to the console, which outlives the program.
    static const UINT codePage = GetConsoleOutputCP();
    if (codePage && SetConsoleOutputCP(CP_UTF8))
        std::atexit([] {
            std::fflush(nullptr);
            SetConsoleOutputCP(codePage);
        });
}

bool stderrIsTerminal() {
    DWORD mode = 0;
    return GetConsoleMode(GetStdHandle(STD_ERROR_HANDLE), &mode) && mode & ENABLE_VIRTUAL_TERMINAL_PROCESSING;
}

void lowerThreadPriority() {
    SetThreadPriority(GetCurrentThread(), THREAD_PRIORITY_BELOW_NORMAL);
}

uint64_t availableMemory() {
    MEMORYSTATUSEX status{sizeof status};
    return GlobalMemoryStatusEx(&status) ? status.ullAvailPageFile : UINT64_MAX;
}

std::filesystem::path cacheFolder() {
    const wchar_t* local = _wgetenv(L"LOCALAPPDATA");
    return (local ? std::filesystem::path(local) : std::filesystem::temp_directory_path()) / "lmc-studio";
}

std::filesystem::path programFile() {
    constexpr DWORD longestPath = 32768;
    std::wstring path(longestPath, 0);
    path.resize(GetModuleFileNameW(nullptr, path.data(), longestPath));
    return path;
}

} // namespace lmc::platform

#endif
