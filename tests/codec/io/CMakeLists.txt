find_package(OpenEXR 3 REQUIRED)
find_package(PNG REQUIRED)
find_package(ZLIB REQUIRED)
lmc_tests(io LIBRARIES OpenEXR::OpenEXR PNG::PNG ZLIB::ZLIB lmc::lcms)
