find_package(Qt6 REQUIRED COMPONENTS Test)
# A precompiled header serves only code with the same flags. Qt would define each test's folder, and CMake would give
# programs -fPIE.
set_target_properties(Qt6::Test PROPERTIES INTERFACE_COMPILE_DEFINITIONS QT_TESTLIB_LIB)
set(CMAKE_CXX_COMPILE_OPTIONS_PIE ${CMAKE_CXX_COMPILE_OPTIONS_PIC})

lmc_library(lmc_test_support QT FOLDERS support PUBLIC Qt6::Test Qt6::Widgets lmc_lightmap lmc_bakes)
# In Debian 13 a library that only some tests link defines this, and they could not use the precompiled header.
target_compile_definitions(lmc_test_support PUBLIC _REENTRANT)
lmc_precompile(lmc_test_support <QTest> <QTemporaryDir> <filesystem>)
add_custom_target(benchmarks)
add_custom_target(windowless-tests)

# GCC takes a source that a unity build includes for a header, in which no class may hold a file-local type.
add_compile_options($<$<COMPILE_LANG_AND_ID:CXX,GNU>:-Wno-subobject-linkage>)

# lmc_tests(NAME [WINDOW] LIBRARIES target...)
#
# One program, test-NAME, of the sources in the current folder, and a CTest entry for each *_test.cpp.
# WINDOW gives the tests a QApplication, and runs them one at a time because they share the keyboard focus.
function(lmc_tests name)
    cmake_parse_arguments(ARG "WINDOW" "" "LIBRARIES" ${ARGN})
    file(GLOB sources CONFIGURE_DEPENDS *.cpp *.h)
    lmc_program(test-${name} ${sources})
    set_target_properties(test-${name} PROPERTIES AUTOMOC ON)
    target_link_libraries(test-${name} PRIVATE lmc_test_support ${ARG_LIBRARIES})
    # Not a generator expression: newer CMake passes an empty one on as an argument.
    set(window_flag --window)
    if(NOT ARG_WINDOW)
        set(window_flag "")
        add_dependencies(windowless-tests test-${name})
        if(NOT CMAKE_UNITY_BUILD)
            target_precompile_headers(test-${name} REUSE_FROM lmc_test_support)
        endif()
    endif()
    list(FILTER sources INCLUDE REGEX "_test\\.cpp$")
    foreach(source IN LISTS sources)
        cmake_path(GET source STEM stem)
        add_test(NAME ${name}/${stem} COMMAND test-${name} ${stem} ${window_flag}
                 WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
        set_tests_properties(${name}/${stem} PROPERTIES TIMEOUT 600)
        if(ARG_WINDOW)
            set_tests_properties(${name}/${stem} PROPERTIES RESOURCE_LOCK display)
        else()
            set_tests_properties(${name}/${stem} PROPERTIES LABELS windowless)
        endif()
    endforeach()
endfunction()

# lmc_benchmark(NAME LIBRARIES target...): bench-NAME of the sources in the current folder, for ./run bench.
function(lmc_benchmark name)
    cmake_parse_arguments(ARG "" "" "LIBRARIES" ${ARGN})
    file(GLOB sources CONFIGURE_DEPENDS *.cpp *.h)
    add_executable(bench-${name} ${sources})
    target_link_libraries(bench-${name} PRIVATE ${ARG_LIBRARIES})
    add_dependencies(benchmarks bench-${name})
endfunction()

file(GLOB_RECURSE lists CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */CMakeLists.txt)
list(REMOVE_ITEM lists CMakeLists.txt)
foreach(list IN LISTS lists)
    cmake_path(GET list PARENT_PATH folder)
    add_subdirectory(${folder})
endforeach()
