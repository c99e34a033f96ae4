add_subdirectory(runtime)
if(LMC_RUNTIME_ONLY)
    return()
endif()

find_package(Threads REQUIRED)
find_package(hwy REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(lz4 REQUIRED IMPORTED_TARGET GLOBAL liblz4)
pkg_check_modules(xxhash REQUIRED IMPORTED_TARGET GLOBAL libxxhash)

# Vector code is built for AVX2 and for a portable path; the choice is made at run time.
add_library(lmc_simd INTERFACE)
target_link_libraries(lmc_simd INTERFACE hwy::hwy)
target_compile_definitions(lmc_simd INTERFACE "HWY_DISABLED_TARGETS=(HWY_SSSE3|HWY_SSE4|HWY_AVX3|HWY_AVX3_DL)")

lmc_library(lmc_core FOLDERS core PUBLIC lmc_runtime_core Threads::Threads PRIVATE lmc_simd)
lmc_library(lmc_entropy FOLDERS entropy PUBLIC lmc_core)
lmc_library(lmc_container FOLDERS container PUBLIC lmc_core PRIVATE PkgConfig::xxhash)

find_package(TBB REQUIRED)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
lmc_library(lmc_compute FOLDERS compute PUBLIC lmc_core PRIVATE TBB::tbb Eigen3::Eigen lmc_simd)
# Only OpenCL's headers: the library is loaded at run time.
find_path(OPENCL_HEADERS CL/cl.h REQUIRED)
target_include_directories(lmc_compute SYSTEM PRIVATE ${OPENCL_HEADERS})
lmc_library(lmc_metrics FOLDERS metrics PUBLIC lmc_core PRIVATE lmc_simd)

add_subdirectory(lightmap)
lmc_library(lmc_cpca FOLDERS cpca PUBLIC lmc_container lmc_compute PRIVATE lmc_entropy)
lmc_library(lmc_lightfield FOLDERS lightfield PUBLIC lmc_cpca lmc_metrics PRIVATE lmc_entropy)
lmc_library(lmc_btf FOLDERS btf PUBLIC lmc_cpca lmc_metrics PRIVATE lmc_simd lmc_entropy)
lmc_library(lmc_etc1 FOLDERS etc1 PUBLIC lmc_container lmc_compute PRIVATE lmc_entropy)
lmc_library(lmc_meshcolors FOLDERS meshcolors PUBLIC lmc_container lmc_compute lmc_metrics PRIVATE lmc_entropy)
# Lets GCC clamp floats in vector code. It changes no result.
target_compile_options(lmc_meshcolors PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fno-trapping-math>)
target_compile_options(lmc_btf PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fno-trapping-math>)
target_compile_options(lmc_etc1 PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fno-trapping-math>)
add_subdirectory(io)
lmc_library(lmc_bakes FOLDERS bakes bakes/profiles PUBLIC lmc_io PRIVATE lmc_compute)
