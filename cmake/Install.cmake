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
if(UNIX AND NOT CMAKE_CROSSCOMPILING)
    install(CODE "set(share \"\$ENV{DESTDIR}\${CMAKE_INSTALL_PREFIX}/${CMAKE_INSTALL_DATADIR}\")")
    install(CODE [[
        foreach(job "manual;man/man1/lmc.1" "completion;bash;bash-completion/completions/lmc"
                    "completion;zsh;zsh/vendor-completions/_lmc" "completion;fish;fish/vendor_completions.d/lmc.fish")
            list(POP_BACK job file)
            execute_process(COMMAND "$<TARGET_FILE:lmc>" ${job} -o "${share}/${file}" COMMAND_ERROR_IS_FATAL ANY)
        endforeach()]])
endif()
# The page that export-web copies, if ./run web has built it.
install(DIRECTORY ${PROJECT_BINARY_DIR}/share/lmc-studio DESTINATION ${CMAKE_INSTALL_DATADIR} OPTIONAL)
install(DIRECTORY resources/blender/ DESTINATION ${CMAKE_INSTALL_DATADIR}/lmc-studio PATTERN __pycache__ EXCLUDE)
install(FILES README.md DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/lmc-studio)
install(DIRECTORY docs DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/lmc-studio)
if(NOT LMC_STUDIO)
    return()
endif()

install(TARGETS lmc-studio)
if(WIN32 OR APPLE)
    return()
endif()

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
