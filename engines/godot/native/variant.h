// Godot's values, as far as they cross into this extension.
#pragma once

#include "interface.h"

#include <initializer_list>
#include <span>
#include <string>

namespace lmc::godot {

/// A String or a StringName.
class Text {
public:
    Text(Type type, const char* text);
    Text(const Text&) = delete;
    ~Text() { engine.destructor(_type)(&_handle); }

    const void* get() const { return &_handle; }

private:
    void* _handle = nullptr;
    Type _type;
};

/// Godot's own Variant can be read through a pointer to this.
class Variant {
public:
    Variant() = default;
    Variant(int64_t number);
    Variant(int32_t number) : Variant(int64_t(number)) {}
    Variant(double number);
    Variant(const char* utf8);
    explicit Variant(std::span<const uint8_t> bytes);
    /// An empty one.
    explicit Variant(Type type);
    Variant(const Variant& other) { engine.variantNewCopy(this, &other); }
    Variant& operator=(const Variant&) = delete;
    ~Variant() { engine.variantDestroy(this); }

    static Variant array(std::initializer_list<Variant> items);

    template <class... Arguments>
    Variant call(const char* method, const Arguments&... arguments) const {
        return callWith(method, {Variant(arguments).address()...});
    }

    int32_t toInt() const;
    double toDouble() const;
    std::string toString() const;
    /// Empty unless it is a PackedByteArray.
    std::span<const uint8_t> bytes() const;

private:
    const void* address() const { return this; }
    Variant callWith(const char* method, std::initializer_list<const void*> arguments) const;

    /// Enough for a Godot of double precision. Zeros are null.
    [[maybe_unused]] uint64_t _storage[5]{};
};

} // namespace lmc::godot
