cmake_minimum_required(VERSION 3.25)
# VTK's package configuration needs C.
project(LmcStudio VERSION 1.1.0 DESCRIPTION "Compression of time-varying lightmaps" LANGUAGES C CXX)

option(LMC_RUNTIME_ONLY "Build only the library that a game links" OFF)
option(LMC_TESTS "Build the tests and benchmarks" ON)
option(LMC_WERROR "Treat compiler warnings as errors" OFF)
set(LMC_SANITIZE "" CACHE STRING "Sanitizers to build with, as -fsanitize takes them")

include(cmake/Toolchain.cmake)
include(cmake/Library.cmake)

add_subdirectory(codec)
if(NOT LMC_RUNTIME_ONLY)
    find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets OpenGLWidgets Charts LinguistTools)
    add_subdirectory(render)
    add_subdirectory(widgets)
    add_subdirectory(app)
endif()
include(cmake/Install.cmake)

if(LMC_TESTS AND NOT LMC_RUNTIME_ONLY)
    enable_testing()
    add_subdirectory(tests)
endif()
