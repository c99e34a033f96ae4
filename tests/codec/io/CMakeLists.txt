find_package(OpenEXR 3 REQUIRED)
find_package(PNG REQUIRED)
lmc_tests(io LIBRARIES OpenEXR::OpenEXR PNG::PNG)
