find_package(nlohmann_json 3 REQUIRED)
find_package(CLI11 REQUIRED)
find_package(ZLIB REQUIRED)
find_package(LibLZMA REQUIRED)

# What the window and the command line share. No Qt.
lmc_library(lmc_app FOLDERS kinds level project report web PUBLIC lmc_scene lmc_lightmap lmc_bakes PRIVATE lmc_bake nlohmann_json::nlohmann_json ZLIB::ZLIB LibLZMA::LibLZMA)
target_compile_definitions(lmc_app PUBLIC LMC_VERSION="${PROJECT_VERSION}")
lmc_compile_quickly(lmc_app)

file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.cpp cli/*.h)
lmc_program(lmc ${cli_sources})
target_link_libraries(lmc PRIVATE lmc_app CLI11::CLI11)

if(NOT LMC_STUDIO)
    return()
endif()

file(GLOB studio_folders CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} studio/*/*_document.h)
list(TRANSFORM studio_folders REPLACE "/[^/]*$" "")
lmc_library(lmc_studio QT FOLDERS studio ${studio_folders} PUBLIC lmc_app lmc_widgets)
lmc_precompile(lmc_studio <QWidget> <QOpenGLWidget> <QOpenGLShaderProgram> <QOpenGLFunctions_3_3_Core> <QAction> <QToolBar>
               <QComboBox> <QLabel> <QGridLayout> <QTimer> <QUndoStack> <QDialog> <QCoreApplication> <filesystem> <variant>)
qt_add_resources(lmc_studio icons PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${PROJECT_SOURCE_DIR}/resources/icons/lmc-studio.png)

file(GLOB translations CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/translations/*.ts)
qt_add_lrelease(lmc_studio TS_FILES ${translations} QM_FILES_OUTPUT_VARIABLE compiled_translations OPTIONS -silent)
qt_add_resources(lmc_studio translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled_translations})

lmc_program(lmc-studio WIN32 studio/start/main.cpp)
target_link_libraries(lmc-studio PRIVATE lmc_studio)
