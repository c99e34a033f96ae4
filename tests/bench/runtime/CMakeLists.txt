lmc_benchmark(runtime LIBRARIES lmc_runtime lmc_lightmap lmc_bakes)
