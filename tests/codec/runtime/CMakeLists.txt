lmc_tests(runtime LIBRARIES lmc_runtime lmc::lz4 lmc::xxhash)
