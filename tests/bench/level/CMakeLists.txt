lmc_benchmark(level LIBRARIES lmc_driver)
lmc_compile_quickly(bench-level)
