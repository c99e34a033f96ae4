lmc_library(lmc_lightmap_play FOLDERS data play store PUBLIC lmc_container PRIVATE lmc_entropy lmc::lz4)
lmc_library(lmc_lightmap FOLDERS quality parts signal transform keys split pack fit rate compact tune
            PUBLIC lmc_lightmap_play lmc_metrics lmc_compute)
