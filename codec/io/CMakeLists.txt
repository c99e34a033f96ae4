find_package(OpenEXR 3 REQUIRED)
find_package(PNG REQUIRED)
find_package(JPEG REQUIRED)
find_package(ZLIB REQUIRED)
find_package(tinyobjloader REQUIRED)
find_package(assimp REQUIRED)
find_package(astcenc REQUIRED)
find_package(nlohmann_json REQUIRED)
find_library(TINYGLTF_LIBRARY tinygltf REQUIRED)
find_path(STB_INCLUDE_DIR stb_image.h PATH_SUFFIXES stb REQUIRED)
pkg_check_modules(zstd REQUIRED IMPORTED_TARGET libzstd)
pkg_check_modules(webp REQUIRED IMPORTED_TARGET libwebp)
pkg_check_modules(zip REQUIRED IMPORTED_TARGET libzip)
pkg_check_modules(lcms REQUIRED IMPORTED_TARGET lcms2)

lmc_library(lmc_io FOLDERS . images meshes tables
            PUBLIC lmc_lightmap_play lmc_lightfield lmc_btf lmc_etc1 lmc_meshcolors
            PRIVATE lmc_compute OpenEXR::OpenEXR PNG::PNG JPEG::JPEG PkgConfig::zstd tinyobjloader::tinyobjloader
                    ${TINYGLTF_LIBRARY} PkgConfig::zip PkgConfig::lcms ZLIB::ZLIB Eigen3::Eigen
                    PkgConfig::webp assimp::assimp astcenc::astcenc nlohmann_json::nlohmann_json)
target_include_directories(lmc_io SYSTEM PRIVATE ${STB_INCLUDE_DIR})
