lmc_benchmark(window LIBRARIES lmc_driver)
lmc_compile_quickly(bench-window)
