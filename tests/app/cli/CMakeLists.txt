lmc_tests(cli LIBRARIES lmc_app)
add_dependencies(test-cli lmc)
