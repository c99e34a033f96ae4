# The programs, the runtime with its CMake package, and a .deb of both.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/lmc)
install(TARGETS lmc_runtime EXPORT lmc)
install(EXPORT lmc NAMESPACE lmc:: FILE lmcConfig.cmake DESTINATION ${package_folder})
write_basic_package_version_file(${PROJECT_BINARY_DIR}/lmcConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${PROJECT_BINARY_DIR}/lmcConfigVersion.cmake DESTINATION ${package_folder})
install(FILES codec/runtime/lmc/lmc.h DESTINATION include/lmc)
install(FILES resources/shaders/lmc_playback.glsl resources/shaders/lmc_playback.hlsl
        DESTINATION ${CMAKE_INSTALL_DATADIR}/lmc-studio/shaders)
if(LMC_RUNTIME_ONLY)
    return()
endif()

install(TARGETS lmc)
# The man page and the shells' completion, which lmc wrote when it was built.
install(DIRECTORY ${PROJECT_BINARY_DIR}/share/ DESTINATION ${CMAKE_INSTALL_DATADIR} OPTIONAL)
install(DIRECTORY resources/blender/ DESTINATION ${CMAKE_INSTALL_DATADIR}/lmc-studio PATTERN __pycache__ EXCLUDE)
install(FILES README.md DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/lmc-studio)
install(DIRECTORY docs DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/lmc-studio)
if(NOT LMC_STUDIO)
    return()
endif()

install(TARGETS lmc-studio)
install(FILES resources/desktop/lmc-studio.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES resources/desktop/lmc-studio.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages)
install(FILES resources/icons/lmc-studio.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME lmc-studio)
set(CPACK_PACKAGE_CONTACT "LMC Studio maintainers")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION graphics)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
# Loaded at run time, so dpkg-shlibdeps cannot see them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, qt6-translations-l10n, libgl1-mesa-dri")
include(CPack)
