lmc_tests(meshcolors)
