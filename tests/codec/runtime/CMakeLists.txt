lmc_tests(runtime LIBRARIES lmc_runtime)
