# Shared, so that its C interface is all that a game sees of it.
add_library(lmc_runtime SHARED lmc.cpp lmc/lmc.h)
target_link_libraries(lmc_runtime PRIVATE lmc_lightmap_play)
target_include_directories(lmc_runtime PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}> $<INSTALL_INTERFACE:include>)
set_target_properties(lmc_runtime PROPERTIES EXPORT_NAME runtime VERSION ${PROJECT_VERSION} SOVERSION 1)
