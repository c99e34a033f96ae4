lmc_tests(bakes)
