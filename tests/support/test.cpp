#include "tests/support/test.h"

#include <QApplication>
#include <QStandardPaths>

#include <iostream>
#include <map>

namespace lmc::test {

static std::map<std::string, Factory>& registry() {
    static std::map<std::string, Factory> tests;
    return tests;
}

bool registerTest(const char* sourceFile, Factory factory) {
    return registry().emplace(std::filesystem::path(sourceFile).stem().string(), factory).second;
}

// CTest starts every test in the checkout's root.
std::filesystem::path sourcePath(const std::filesystem::path& relative) {
    static const auto root = std::filesystem::current_path();
    return root / relative;
}

std::filesystem::path sharedData(const std::filesystem::path& relative) {
    return (sourcePath("../shared/data") / relative).lexically_normal();
}

QString errorOf(const std::function<void()>& action) {
    try {
        action();
    } catch (const Error& error) {
        return QString::fromUtf8(error.what());
    }
    return {};
}

} // namespace lmc::test

#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
/// A suppression cannot name a graphics driver that has been unloaded, and what its globals point to looks leaked.
extern "C" [[gnu::visibility("default")]] int dlclose(void*) noexcept {
    return 0;
}
#endif

/// test-NAME FILE_STEM [--window] [Qt Test's arguments]
int main(int argc, char** argv) {
    const auto& tests = lmc::test::registry();
    const auto chosen = argc > 1 ? tests.find(argv[1]) : tests.end();
    if (chosen == tests.end()) {
        std::cerr << "Name one of these tests:\n";
        for (const auto& entry : tests)
            std::cerr << "  " << entry.first << '\n';
        return 2;
    }
    const bool window = argc > 2 && std::string_view(argv[2]) == "--window";
    QStandardPaths::setTestModeEnabled(true);
    QCoreApplication::setAttribute(Qt::AA_ShareOpenGLContexts);
    const std::unique_ptr<QCoreApplication> application =
        window ? std::make_unique<QApplication>(argc, argv) : std::make_unique<QCoreApplication>(argc, argv);
    QStringList arguments = QCoreApplication::arguments();
    arguments.remove(1, window ? 2 : 1);
    return QTest::qExec(chosen->second().get(), arguments);
}
