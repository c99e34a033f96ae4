lmc_benchmark(textures LIBRARIES lmc_lightmap lmc_bakes lmc::astc)
