find_package(OpenEXR 3 REQUIRED)
find_package(PNG REQUIRED)
find_package(JPEG REQUIRED)
find_package(ZLIB REQUIRED)
find_package(tinyobjloader REQUIRED)
find_package(assimp REQUIRED)
find_package(nlohmann_json REQUIRED)
find_path(STB_INCLUDE_DIR stb_image.h PATH_SUFFIXES stb REQUIRED)
lmc_find(astc PACKAGE astcenc TARGETS astcenc::astcenc HEADER astcenc.h LIBRARY astcenc)
lmc_find(gltf PACKAGE TinyGLTF TARGETS tinygltf::tinygltf TinyGLTF::TinyGLTF HEADER tiny_gltf.h LIBRARY tinygltf)
lmc_find(zstd PACKAGE zstd TARGETS zstd::libzstd zstd::libzstd_shared zstd::libzstd_static HEADER zstd.h LIBRARY zstd)
lmc_find(webp PACKAGE WebP TARGETS WebP::webp HEADER webp/encode.h LIBRARY webp)
# Debian's package of libzip stops CMake unless libzip's programs are installed too.
if(NOT LINUX)
    set(zip_package PACKAGE libzip TARGETS libzip::zip)
endif()
lmc_find(zip ${zip_package} HEADER zip.h LIBRARY zip)
lmc_find(lcms PACKAGE lcms2 TARGETS lcms2::lcms2 HEADER lcms2.h LIBRARY lcms2)

lmc_library(lmc_io FOLDERS . images meshes tables
            PUBLIC lmc_lightmap_play lmc_lightfield lmc_btf lmc_etc1 lmc_meshcolors
            PRIVATE lmc_compute OpenEXR::OpenEXR PNG::PNG JPEG::JPEG lmc::zstd tinyobjloader::tinyobjloader
                    lmc::gltf lmc::zip lmc::lcms ZLIB::ZLIB Eigen3::Eigen
                    lmc::webp assimp::assimp lmc::astc nlohmann_json::nlohmann_json)
target_include_directories(lmc_io SYSTEM PRIVATE ${STB_INCLUDE_DIR})
