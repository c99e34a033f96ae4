lmc_tests(cli LIBRARIES lmc_app lmc_runtime)
add_dependencies(test-cli lmc)
