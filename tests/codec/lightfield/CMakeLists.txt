lmc_tests(lightfield)
