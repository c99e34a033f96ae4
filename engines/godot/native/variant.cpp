#include "variant.h"

#include <algorithm>

namespace lmc::godot {

Text::Text(Type type, const char* text) : _type(type) {
    if (type == Type::String)
        engine.stringNew(&_handle, text);
    else
        engine.stringNameNew(&_handle, text, false);
}

Variant::Variant(int64_t number) {
    engine.variantFromType(Type::Int)(this, &number);
}

Variant::Variant(double number) {
    engine.variantFromType(Type::Float)(this, &number);
}

Variant::Variant(const char* utf8) {
    engine.variantFromType(Type::String)(this, Text(Type::String, utf8).get());
}

Variant::Variant(Type type) {
    CallError error;
    engine.variantConstruct(type, this, nullptr, 0, &error);
}

Variant::Variant(std::span<const uint8_t> bytes) : Variant(Type::PackedByteArray) {
    if (!bytes.empty() && call("resize", int64_t(bytes.size())).toInt() == 0)
        std::ranges::copy(bytes, engine.byteAt(engine.variantContents(Type::PackedByteArray)(this), 0));
}

Variant Variant::array(std::initializer_list<Variant> items) {
    Variant list(Type::Array);
    for (const Variant& item : items)
        list.call("append", item);
    return list;
}

Variant Variant::callWith(const char* method, std::initializer_list<const void*> arguments) const {
    Variant result;
    CallError error;
    engine.variantCall(this, Text(Type::StringName, method).get(), arguments.begin(), int64_t(arguments.size()),
                       &result, &error);
    return result;
}

int32_t Variant::toInt() const {
    int64_t number = 0;
    engine.variantToType(Type::Int)(&number, this);
    return int32_t(number);
}

double Variant::toDouble() const {
    double number = 0;
    engine.variantToType(Type::Float)(&number, this);
    return number;
}

std::string Variant::toString() const {
    void* string = nullptr;
    engine.variantToType(Type::String)(&string, this);
    std::string utf8(size_t(engine.stringToUtf8(&string, nullptr, 0)), '\0');
    engine.stringToUtf8(&string, utf8.data(), int64_t(utf8.size()));
    engine.destructor(Type::String)(&string);
    return utf8;
}

std::span<const uint8_t> Variant::bytes() const {
    const int32_t size = engine.variantGetType(this) == Type::PackedByteArray ? call("size").toInt() : 0;
    if (size <= 0)
        return {};
    return {engine.constByteAt(engine.variantContents(Type::PackedByteArray)(this), 0), size_t(size)};
}

} // namespace lmc::godot
