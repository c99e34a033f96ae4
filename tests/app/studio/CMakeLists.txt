lmc_tests(studio WINDOW LIBRARIES lmc_driver)
add_dependencies(test-studio lmc lmc-studio)
lmc_precompile(test-studio <QTest> <QMainWindow> <QMessageBox> <QComboBox> <QJsonObject> <filesystem>)
