lmc_tests(lightmap LIBRARIES lmc_bake)
