lmc_library(lmc_driver QT PUBLIC lmc_studio Qt6::Test)
