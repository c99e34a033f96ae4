#include "system.h"

#include <atomic>
#include <utility>

#ifdef _WIN32
#include <windows.h>
// They would reach the other sources of a unity build.
#undef near
#undef far
#undef min
#undef max
#else
#include <ctime>
#include <unistd.h>
#endif

namespace lmc::rt {

#ifdef _WIN32

double secondsNow() {
    LARGE_INTEGER ticks, perSecond;
    QueryPerformanceCounter(&ticks);
    QueryPerformanceFrequency(&perSecond);
    return double(ticks.QuadPart) / double(perSecond.QuadPart);
}

static uint64_t askForPhysicalMemory() {
    MEMORYSTATUSEX status{};
    status.dwLength = sizeof status;
    return GlobalMemoryStatusEx(&status) ? status.ullTotalPhys : UINT64_MAX;
}

Monitor::~Monitor() = default;

void Monitor::lock() {
    AcquireSRWLockExclusive(reinterpret_cast<SRWLOCK*>(&m_lock));
}

void Monitor::unlock() {
    ReleaseSRWLockExclusive(reinterpret_cast<SRWLOCK*>(&m_lock));
}

void Monitor::wait() {
    SleepConditionVariableSRW(reinterpret_cast<CONDITION_VARIABLE*>(&m_condition), reinterpret_cast<SRWLOCK*>(&m_lock),
                              INFINITE, 0);
}

void Monitor::wakeAll() {
    WakeAllConditionVariable(reinterpret_cast<CONDITION_VARIABLE*>(&m_condition));
}

bool Thread::start(void (*function)(void*), void* argument) {
    struct Entry {
        static DWORD WINAPI run(void* self) {
            static_cast<Thread*>(self)->m_function(static_cast<Thread*>(self)->m_argument);
            return 0;
        }
    };
    m_function = function;
    m_argument = argument;
    m_handle = CreateThread(nullptr, 0, Entry::run, this, 0, nullptr);
    return m_started = m_handle != nullptr;
}

void Thread::join() {
    if (!std::exchange(m_started, false))
        return;
    WaitForSingleObject(m_handle, INFINITE);
    CloseHandle(m_handle);
}

#else

double secondsNow() {
    timespec now{};
    clock_gettime(CLOCK_MONOTONIC, &now);
    return double(now.tv_sec) + 1e-9 * double(now.tv_nsec);
}

static uint64_t askForPhysicalMemory() {
#if defined(_SC_PHYS_PAGES) && !defined(__EMSCRIPTEN__)
    if (const long pages = sysconf(_SC_PHYS_PAGES); pages > 0)
        return uint64_t(pages) * uint64_t(sysconf(_SC_PAGESIZE));
#endif
    return UINT64_MAX;
}

Monitor::~Monitor() {
    pthread_cond_destroy(&m_condition);
    pthread_mutex_destroy(&m_lock);
}

void Monitor::lock() {
    pthread_mutex_lock(&m_lock);
}

void Monitor::unlock() {
    pthread_mutex_unlock(&m_lock);
}

void Monitor::wait() {
    pthread_cond_wait(&m_condition, &m_lock);
}

void Monitor::wakeAll() {
    pthread_cond_broadcast(&m_condition);
}

bool Thread::start(void (*function)(void*), void* argument) {
    m_function = function;
    m_argument = argument;
#if !defined(__EMSCRIPTEN__) || defined(__EMSCRIPTEN_PTHREADS__)
    const auto run = [](void* self) -> void* {
        static_cast<Thread*>(self)->m_function(static_cast<Thread*>(self)->m_argument);
        return nullptr;
    };
    m_started = pthread_create(&m_handle, nullptr, run, this) == 0;
#endif
    return m_started;
}

void Thread::join() {
    if (std::exchange(m_started, false))
        pthread_join(m_handle, nullptr);
}

#endif

uint64_t physicalMemory() {
    static std::atomic<uint64_t> known = 0;
    if (known == 0)
        known = askForPhysicalMemory();
    return known;
}

} // namespace lmc::rt
