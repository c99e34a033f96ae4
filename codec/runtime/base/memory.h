// All of the runtime's memory comes through here. Running out is a result, never an exception.
#pragma once

#include "../lmc/lmc.h"

#include <cstddef>
#include <cstdint>
#include <memory>
#include <new>
#include <utility>

namespace lmc::rt {

/// A cache line, and enough for any vector.
constexpr size_t memoryAlignment = 64;

/// Null restores malloc. A block is always released by the allocator that gave it.
void setAllocator(const lmc_allocator* allocator);
/// Null if there is not enough.
void* allocate(size_t bytes);
void release(void* memory);

/// Overrules the allocator on this thread while it lives.
class AllocatorScope {
public:
    explicit AllocatorScope(const lmc_allocator& allocator);
    AllocatorScope(const AllocatorScope&) = delete;
    ~AllocatorScope();

private:
    const lmc_allocator* m_outer;
};

template <class T, class... Arguments>
T* create(Arguments&&... arguments) {
    void* memory = allocate(sizeof(T));
    return memory ? new (memory) T(std::forward<Arguments>(arguments)...) : nullptr;
}

template <class T>
void destroy(T* object) {
    if (object)
        object->~T();
    release(object);
}

struct Destroyer {
    template <class T>
    void operator()(T* object) const {
        destroy(object);
    }
};
template <class T>
using Owned = std::unique_ptr<T, Destroyer>;

/// Bytes that are not cleared, so that the system backs only those that come to be used.
class Memory {
public:
    /// Drops what it held, unless it returns false.
    [[nodiscard]] bool allocate(uint64_t bytes) {
        auto* memory = static_cast<uint8_t*>(bytes > 0 && bytes < PTRDIFF_MAX ? rt::allocate(size_t(bytes)) : nullptr);
        if (bytes > 0 && !memory)
            return false;
        m_bytes.reset(memory);
        m_size = size_t(bytes);
        return true;
    }
    uint8_t* data() const { return m_bytes.get(); }
    size_t size() const { return m_bytes ? m_size : 0; }

private:
    Owned<uint8_t> m_bytes;
    size_t m_size = 0;
};

/// Hands out aligned parts of a caller's scratch memory.
class Scratch {
public:
    explicit Scratch(void* memory) : m_next(static_cast<uint8_t*>(memory)) {}

    /// What a part of that size may use up.
    static constexpr size_t room(size_t bytes) { return bytes + memoryAlignment; }
    uint8_t* take(size_t bytes) {
        uint8_t* part = m_next + (0 - reinterpret_cast<uintptr_t>(m_next)) % memoryAlignment;
        m_next = part + bytes;
        return part;
    }

private:
    uint8_t* m_next;
};

/// A growing array. What can allocate returns false if that failed, and then leaves the array valid.
template <class T>
class Array {
public:
    Array() = default;
    Array(Array&& other) noexcept { swap(other); }
    Array& operator=(Array&& other) noexcept {
        swap(other);
        return *this;
    }
    ~Array() {
        clear();
        release(m_values);
    }

    /// New elements are zero. The count has 64 bits so that a claimed size cannot wrap in a 32-bit program.
    [[nodiscard]] bool resize(uint64_t count) {
        if (!reserve(count))
            return false;
        shrink(size_t(count));
        for (T *value = end(), *last = m_values + count; value != last; ++value)
            new (value) T();
        m_size = size_t(count);
        return true;
    }
    /// All elements are zero.
    [[nodiscard]] bool reset(uint64_t count) {
        clear();
        return resize(count);
    }
    [[nodiscard]] bool reserve(uint64_t count) {
        if (count <= m_capacity)
            return true;
        auto* values = static_cast<T*>(count < PTRDIFF_MAX / sizeof(T) ? allocate(size_t(count) * sizeof(T)) : nullptr);
        if (!values)
            return false;
        for (size_t i = 0; i < m_size; ++i) {
            new (values + i) T(std::move(m_values[i]));
            m_values[i].~T();
        }
        release(std::exchange(m_values, values));
        m_capacity = size_t(count);
        return true;
    }
    [[nodiscard]] bool push(T value) {
        if (m_size == m_capacity && !reserve(uint64_t(m_size) + m_size / 2 + 8))
            return false;
        new (m_values + m_size++) T(std::move(value));
        return true;
    }
    /// Drops the elements from `count` on, and keeps their memory.
    void shrink(size_t count) {
        while (m_size > count)
            m_values[--m_size].~T();
    }
    void clear() { shrink(0); }
    void swap(Array& other) noexcept {
        std::swap(m_values, other.m_values);
        std::swap(m_size, other.m_size);
        std::swap(m_capacity, other.m_capacity);
    }

    size_t size() const { return m_size; }
    bool empty() const { return m_size == 0; }
    T* data() { return m_values; }
    const T* data() const { return m_values; }
    T* begin() { return m_values; }
    const T* begin() const { return m_values; }
    T* end() { return m_values + m_size; }
    const T* end() const { return m_values + m_size; }
    T& operator[](size_t index) { return m_values[index]; }
    const T& operator[](size_t index) const { return m_values[index]; }
    T& back() { return m_values[m_size - 1]; }
    const T& back() const { return m_values[m_size - 1]; }

private:
    T* m_values = nullptr;
    size_t m_size = 0, m_capacity = 0;
};

} // namespace lmc::rt
