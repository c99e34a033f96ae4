lmc_tests(runtime LIBRARIES lmc_runtime PkgConfig::lz4 PkgConfig::xxhash)
