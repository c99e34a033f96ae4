# Needs only the runtime, so that check.sh can build it for other targets.
add_executable(portable-check main.cpp)
target_include_directories(portable-check PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(portable-check PRIVATE lmc_runtime)
if(EMSCRIPTEN)
    target_link_options(portable-check PRIVATE -sNODERAWFS -sALLOW_MEMORY_GROWTH -sEXIT_RUNTIME -sSINGLE_FILE)
elseif(MINGW)
    target_link_options(portable-check PRIVATE -static-libgcc -static-libstdc++ -static)
endif()
