# Embree's package takes no range of versions. Debian 12 has 3, and Debian 13 has 4.
find_package(embree REQUIRED)
lmc_library(lmc_bake FOLDERS bake PUBLIC lmc_lightmap_play lmc_lightfield lmc_btf PRIVATE lmc_compute embree)
set_source_files_properties(bake/ray_scene.cpp PROPERTIES COMPILE_DEFINITIONS LMC_EMBREE=${embree_VERSION_MAJOR})
lmc_library(lmc_scene FOLDERS scene PUBLIC lmc_bake)
if(NOT LMC_STUDIO)
    return()
endif()

lmc_library(lmc_gl QT FOLDERS gl PUBLIC Qt6::OpenGL lmc_scene lmc_lightmap_play lmc_lightfield lmc_btf lmc_meshcolors
            PRIVATE lmc_compute lmc_io)
file(GLOB shaders CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/shaders/*)
qt_add_resources(lmc_gl shaders PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${shaders})

set(vtk_modules CommonCore CommonDataModel FiltersCore FiltersSources InteractionStyle
                RenderingOpenGL2 RenderingUI RenderingVolumeOpenGL2)
find_package(VTK 9.1 QUIET REQUIRED COMPONENTS ${vtk_modules})
lmc_library(lmc_volume FOLDERS volume PUBLIC lmc_lightmap lmc_scene PRIVATE ${VTK_LIBRARIES})
lmc_compile_quickly(lmc_volume)
vtk_module_autoinit(TARGETS lmc_volume MODULES ${VTK_LIBRARIES})
