lmc_benchmark(lightmaps LIBRARIES lmc_lightmap lmc_bakes lmc_bake)
add_dependencies(bench-lightmaps lmc)
