lmc_tests(etc1)
