lmc_library(lmc_widgets QT PUBLIC Qt6::OpenGLWidgets lmc_gl lmc_volume PRIVATE Qt6::Charts)
lmc_precompile(lmc_widgets <QWidget> <QOpenGLWidget> <QPainter> <QMouseEvent> <QLabel> <QBoxLayout> <filesystem>)
