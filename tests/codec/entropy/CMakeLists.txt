lmc_tests(entropy LIBRARIES lmc_entropy)
