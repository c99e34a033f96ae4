// The part of Godot's C interface that this extension uses. `godot --dump-gdextension-interface` writes all of it.
#pragma once

#include <cstdint>

namespace lmc::godot {

enum class Type : int32_t {
    Int = 2,
    Float = 3,
    String = 4,
    StringName = 21,
    Dictionary = 27,
    Array = 28,
    PackedByteArray = 29
};

struct CallError {
    enum Kind : int32_t { None = 0, TooManyArguments = 3, TooFewArguments = 4 } kind = None;
    int32_t argument = 0, expected = 0;
};

/// GDExtensionClassCreationInfo5.
struct ClassInfo {
    uint8_t isVirtual, isAbstract, isExposed, isRuntime;
    const void* icon;
    void* propertyCallbacks[11];
    void* (*create)(void* user, uint8_t notify);
    void (*free)(void* user, void* instance);
    void* virtualCallbacks[4];
    void* user;
};

struct PropertyInfo {
    int32_t type;
    const void *name, *className;
    uint32_t hint;
    const void* hintText;
    uint32_t usage;
};

struct MethodInfo {
    const void* name;
    void* user;
    void (*call)(void* user, void* instance, const void* const* arguments, int64_t count, void* result, CallError*);
    void* pointerCall;
    uint32_t flags;
    uint8_t hasResult;
    const PropertyInfo* result;
    int32_t resultMetadata;
    uint32_t argumentCount;
    void *arguments, *argumentMetadata;
    uint32_t defaultCount;
    void* defaults;
};

struct Initialization {
    int32_t firstLevel;
    void* user;
    void (*initialize)(void* user, int32_t level);
    void (*deinitialize)(void* user, int32_t level);
};

using GetFunction = void (*(*)(const char* name))();

struct Interface {
    using Convert = void (*)(void* to, const void* from);
    using Destroy = void (*)(void* value);
    using Contents = void* (*)(const void* variant);

    void (*variantNewCopy)(void* to, const void* from);
    void (*variantDestroy)(void* variant);
    void (*variantConstruct)(Type, void* to, const void* const* arguments, int32_t count, CallError*);
    void (*variantCall)(const void* variant, const void* method, const void* const* arguments, int64_t count,
                        void* result, CallError*);
    Type (*variantGetType)(const void* variant);
    Convert (*variantFromType)(Type);
    Convert (*variantToType)(Type);
    Contents (*variantContents)(Type);
    Destroy (*destructor)(Type);
    void (*stringNew)(void* to, const char* utf8);
    int64_t (*stringToUtf8)(const void* string, char* to, int64_t room);
    void (*stringNameNew)(void* to, const char* latin1, uint8_t isStatic);
    uint8_t* (*byteAt)(void* array, int64_t index);
    const uint8_t* (*constByteAt)(const void* array, int64_t index);
    void* (*constructObject)(const void* className);
    void (*setInstance)(void* object, const void* className, void* instance);
    void (*registerClass)(void* library, const void* name, const void* parent, const ClassInfo*);
    void (*registerMethod)(void* library, const void* className, const MethodInfo*);
    void (*unregisterClass)(void* library, const void* name);
};

inline Interface engine;

} // namespace lmc::godot
