lmc_tests(btf)
