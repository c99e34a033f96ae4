lmc_tests(render WINDOW LIBRARIES lmc_gl lmc_volume)
