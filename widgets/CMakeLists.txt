lmc_library(lmc_widgets QT PUBLIC Qt6::OpenGLWidgets lmc_gl lmc_volume PRIVATE Qt6::Svg)
qt_add_resources(lmc_widgets tool_icons PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${PROJECT_SOURCE_DIR}/resources/icons/tools.svg)
lmc_precompile(lmc_widgets <QWidget> <QOpenGLWidget> <QPainter> <QMouseEvent> <QLabel> <QBoxLayout> <filesystem>)
