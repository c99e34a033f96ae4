lmc_library(lmc_fuzz_targets FOLDERS targets PUBLIC lmc_app PRIVATE lmc_runtime)
lmc_compile_quickly(lmc_fuzz_targets)
lmc_tests(fuzz LIBRARIES lmc_fuzz_targets)

add_executable(fuzz-seeds programs/write_seeds.cpp)
target_link_libraries(fuzz-seeds PRIVATE lmc_fuzz_targets)

add_library(lmc_fuzz_entry OBJECT programs/entry.cpp)
target_link_libraries(lmc_fuzz_entry PUBLIC lmc_fuzz_targets)
if(LMC_SANITIZE MATCHES fuzzer)
    add_executable(fuzz)
    target_link_libraries(fuzz PRIVATE lmc_fuzz_entry)
    target_link_options(fuzz PRIVATE -fsanitize=fuzzer)
endif()
