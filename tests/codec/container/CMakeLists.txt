lmc_tests(container)
