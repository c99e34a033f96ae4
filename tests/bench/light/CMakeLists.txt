lmc_benchmark(light LIBRARIES lmc_app lmc_bake)
