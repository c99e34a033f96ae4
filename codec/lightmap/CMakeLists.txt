lmc_library(lmc_lightmap_play FOLDERS data play store PUBLIC lmc_container PRIVATE lmc_entropy lmc_simd PkgConfig::lz4)
if(NOT LMC_RUNTIME_ONLY)
    lmc_library(lmc_lightmap FOLDERS quality split keys fit tune PUBLIC lmc_lightmap_play lmc_metrics lmc_compute PRIVATE lmc_entropy)
endif()
