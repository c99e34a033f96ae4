# All that a game links. It needs a C++ compiler and the system's threads, and nothing outside this folder.
option(LMC_STATIC "Build the runtime as a static library" OFF)
if(NOT EMSCRIPTEN AND NOT WIN32)
    find_package(Threads REQUIRED)
endif()

file(GLOB sources CONFIGURE_DEPENDS */*.cpp */*.h)
file(GLOB interface CONFIGURE_DEPENDS api/*)
list(REMOVE_ITEM sources ${interface})

# The programs link this part too, and use it as C++.
add_library(lmc_runtime_core STATIC ${sources})
target_link_libraries(lmc_runtime_core PUBLIC ${CMAKE_THREAD_LIBS_INIT})

if(LMC_STATIC OR EMSCRIPTEN)
    add_library(lmc_runtime STATIC ${interface} $<TARGET_OBJECTS:lmc_runtime_core>)
    target_compile_definitions(lmc_runtime PUBLIC LMC_STATIC)
else()
    add_library(lmc_runtime SHARED ${interface} $<TARGET_OBJECTS:lmc_runtime_core>)
endif()
target_link_libraries(lmc_runtime PRIVATE ${CMAKE_THREAD_LIBS_INIT} $<$<BOOL:${UNIX}>:m>)
if(MINGW)
    target_link_options(lmc_runtime PRIVATE -static)
endif()
target_include_directories(lmc_runtime PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}> $<INSTALL_INTERFACE:include>)
# No released function has changed, so programs that were linked against release 1 still load it.
set_target_properties(lmc_runtime PROPERTIES EXPORT_NAME runtime VERSION ${PROJECT_VERSION} SOVERSION 1)

if(NOT MSVC)
    foreach(target lmc_runtime_core lmc_runtime)
        target_compile_options(${target} PRIVATE -fno-exceptions $<$<BOOL:${EMSCRIPTEN}>:-msimd128>)
        # UBSan checks virtual calls against type information.
        if(NOT LMC_SANITIZE)
            target_compile_options(${target} PRIVATE -fno-rtti)
        endif()
    endforeach()
endif()
