lmc_tests(metrics)
