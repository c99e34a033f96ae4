# lmc_library(NAME [QT] [FOLDERS dir...] [PUBLIC target...] [PRIVATE target...])
#
# A static library of the sources in the given folders (default: the current one). It can use only the
# targets that it names, which keeps dependencies running app -> widgets -> render -> codec.
function(lmc_library name)
    cmake_parse_arguments(ARG "QT" "" "FOLDERS;PUBLIC;PRIVATE" ${ARGN})
    if(NOT ARG_FOLDERS)
        set(ARG_FOLDERS .)
    endif()
    add_library(${name} STATIC)
    foreach(folder IN LISTS ARG_FOLDERS)
        cmake_path(ABSOLUTE_PATH folder NORMALIZE)
        file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
        target_sources(${name} PRIVATE ${sources})
    endforeach()
    target_include_directories(${name} PUBLIC ${PROJECT_SOURCE_DIR})
    target_link_libraries(${name} PUBLIC ${ARG_PUBLIC} PRIVATE ${ARG_PRIVATE})
    if(ARG_QT)
        set_target_properties(${name} PROPERTIES AUTOMOC ON AUTORCC ON)
        lmc_compile_quickly(${name})
    endif()
endfunction()

# Window and test code spends its time in libraries, so a higher level would only lengthen the build.
function(lmc_compile_quickly target)
    if(NOT MSVC)
        target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-O1>)
    endif()
endfunction()

# Qt's headers take longer to parse than most sources here take to compile.
function(lmc_precompile target)
    target_precompile_headers(${target} PRIVATE ${ARGN})
endfunction()
