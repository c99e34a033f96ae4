lmc_benchmark(kinds LIBRARIES lmc_app lmc_bake)
add_dependencies(bench-kinds lmc)
