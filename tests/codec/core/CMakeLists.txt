lmc_tests(core)
