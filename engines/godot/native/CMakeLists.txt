# The runtime as a GDExtension. It needs none of Godot's files.
if(EMSCRIPTEN)
    return()
endif()
add_library(lmc_godot MODULE EXCLUDE_FROM_ALL decoder.cpp extension.cpp variant.cpp
            $<TARGET_OBJECTS:lmc_runtime> $<TARGET_OBJECTS:lmc_runtime_core>)
target_include_directories(lmc_godot PRIVATE ${PROJECT_SOURCE_DIR}/codec/runtime)
target_compile_definitions(lmc_godot PRIVATE LMC_API=)
target_link_libraries(lmc_godot PRIVATE lmc_runtime_core)
if(MINGW)
    set_target_properties(lmc_godot PROPERTIES PREFIX "")
    target_link_options(lmc_godot PRIVATE -static)
elseif(CMAKE_SYSTEM_NAME STREQUAL Linux)
    # Godot brings a C++ library of its own.
    target_link_options(lmc_godot PRIVATE -static-libstdc++ -static-libgcc LINKER:--exclude-libs,ALL,--gc-sections)
endif()
