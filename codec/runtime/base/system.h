// Every call that the runtime makes into the operating system. The standard library's threads would throw, and
// allocate behind the game's back.
#pragma once

#include <cstdint>

#ifndef _WIN32
#include <pthread.h>
#endif

namespace lmc::rt {

/// From a clock that never steps back.
double secondsNow();
/// In bytes. UINT64_MAX where the system does not tell.
uint64_t physicalMemory();

/// A lock, and one condition to wait for under it.
class Monitor {
public:
    Monitor() = default;
    Monitor(const Monitor&) = delete;
    ~Monitor();

    void lock();
    void unlock();
    /// With the lock held. It may return without cause.
    void wait();
    void wakeAll();

private:
#ifdef _WIN32
    void *m_lock = nullptr, *m_condition = nullptr;
#else
    pthread_mutex_t m_lock = PTHREAD_MUTEX_INITIALIZER;
    pthread_cond_t m_condition = PTHREAD_COND_INITIALIZER;
#endif
};

class Lock {
public:
    explicit Lock(Monitor& monitor) : m_monitor(monitor) { monitor.lock(); }
    Lock(const Lock&) = delete;
    ~Lock() { m_monitor.unlock(); }

private:
    Monitor& m_monitor;
};

class Thread {
public:
    /// False if there is no thread to be had, as in WebAssembly. The object must stay in place until join().
    bool start(void (*function)(void*), void* argument);
    /// Does nothing if none was started.
    void join();

private:
    void (*m_function)(void*) = nullptr;
    void* m_argument = nullptr;
    bool m_started = false;
#ifdef _WIN32
    void* m_handle = nullptr;
#else
    pthread_t m_handle{};
#endif
};

} // namespace lmc::rt
