// Registers LmcNative with Godot.
#include "decoder.h"

#ifdef _WIN32
#define LMC_GODOT_EXPORT __declspec(dllexport)
#else
#define LMC_GODOT_EXPORT __attribute__((visibility("default")))
#endif

namespace lmc::godot {
namespace {

constexpr const char *className = "LmcNative", *parentName = "RefCounted";
constexpr int32_t sceneLevel = 2;
/// Godot calls such a method with Variants only, whatever it knows of their types.
constexpr uint32_t variadicMethod = 1 | 16;
constexpr uint32_t anyTypeUsage = 6 | 1 << 17;

void* createDecoder(void*, uint8_t) {
    void* object = engine.constructObject(Text(Type::StringName, parentName).get());
    engine.setInstance(object, Text(Type::StringName, className).get(), new Decoder);
    return object;
}

void callMethod(void* user, void* instance, const void* const* arguments, int64_t count, void* result,
                CallError* error) {
    const auto& method = *static_cast<const Decoder::Method*>(user);
    if (count != method.argumentCount) {
        *error = {count < method.argumentCount ? CallError::TooFewArguments : CallError::TooManyArguments, 0,
                  method.argumentCount};
        return;
    }
    const Variant value =
        (static_cast<Decoder*>(instance)->*method.function)(reinterpret_cast<Decoder::Arguments>(arguments));
    engine.variantNewCopy(result, &value);
}

void registerDecoder(void* library, int32_t level) {
    if (level != sceneLevel)
        return;
    const Text name(Type::StringName, className), noName(Type::StringName, ""), noText(Type::String, "");
    const ClassInfo info{.isExposed = true, .create = createDecoder, .free = [](void*, void* instance) {
                             delete static_cast<Decoder*>(instance);
                         }};
    engine.registerClass(library, name.get(), Text(Type::StringName, parentName).get(), &info);
    const PropertyInfo result{0, noName.get(), noName.get(), 0, noText.get(), anyTypeUsage};
    for (const Decoder::Method& method : Decoder::methods()) {
        const Text methodName(Type::StringName, method.name);
        const MethodInfo methodInfo{.name = methodName.get(),
                                    .user = const_cast<Decoder::Method*>(&method),
                                    .call = callMethod,
                                    .flags = variadicMethod,
                                    .hasResult = true,
                                    .result = &result};
        engine.registerMethod(library, name.get(), &methodInfo);
    }
}

void unregisterDecoder(void* library, int32_t level) {
    if (level == sceneLevel)
        engine.unregisterClass(library, Text(Type::StringName, className).get());
}

bool loadInterface(GetFunction getFunction) {
    const auto load = [&]<class Function>(Function& function, const char* name) {
        function = reinterpret_cast<Function>(getFunction(name));
        return function != nullptr;
    };
    return load(engine.variantNewCopy, "variant_new_copy") && load(engine.variantDestroy, "variant_destroy") &&
           load(engine.variantConstruct, "variant_construct") && load(engine.variantCall, "variant_call") &&
           load(engine.variantGetType, "variant_get_type") &&
           load(engine.variantFromType, "get_variant_from_type_constructor") &&
           load(engine.variantToType, "get_variant_to_type_constructor") &&
           load(engine.variantContents, "variant_get_ptr_internal_getter") &&
           load(engine.destructor, "variant_get_ptr_destructor") &&
           load(engine.stringNew, "string_new_with_utf8_chars") && load(engine.stringToUtf8, "string_to_utf8_chars") &&
           load(engine.stringNameNew, "string_name_new_with_latin1_chars") &&
           load(engine.byteAt, "packed_byte_array_operator_index") &&
           load(engine.constByteAt, "packed_byte_array_operator_index_const") &&
           load(engine.constructObject, "classdb_construct_object2") &&
           load(engine.setInstance, "object_set_instance") &&
           load(engine.registerClass, "classdb_register_extension_class5") &&
           load(engine.registerMethod, "classdb_register_extension_class_method") &&
           load(engine.unregisterClass, "classdb_unregister_extension_class");
}

} // namespace

extern "C" LMC_GODOT_EXPORT uint8_t lmc_godot_start(GetFunction getFunction, void* library,
                                                    Initialization* initialization) {
    *initialization = {sceneLevel, library, registerDecoder, unregisterDecoder};
    return loadInterface(getFunction);
}

} // namespace lmc::godot
