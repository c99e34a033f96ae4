#pragma once

#include "codec/core/error.h"

#include <QTemporaryDir>
#include <QTest>

#include <filesystem>
#include <functional>
#include <memory>

namespace lmc::test {

using Factory = std::unique_ptr<QObject> (*)();
bool registerTest(const char* sourceFile, Factory factory);

/// A file of the checkout, such as "tests/codec/lightmap/fixtures/x.lmc".
std::filesystem::path sourcePath(const std::filesystem::path& relative);
/// A file or folder of ../shared/data. It may be absent: see LMC_NEEDS_SHARED.
std::filesystem::path sharedData(const std::filesystem::path& relative);

/// The message of the Error that `action` throws, or an empty string.
QString errorOf(const std::function<void()>& action);

/// An empty folder that is removed with this object.
class ScratchFolder {
public:
    std::filesystem::path path() const { return m_folder.path().toStdU16String(); }
    std::filesystem::path operator/(const std::filesystem::path& name) const { return path() / name; }

private:
    QTemporaryDir m_folder;
};

} // namespace lmc::test

/// Stands at the end of each *_test.cpp, outside any namespace and before its .moc include.
#define LMC_TEST(Class)                                                                                                \
    [[maybe_unused]] static const bool registered##Class =                                                             \
        lmc::test::registerTest(__FILE__, []() -> std::unique_ptr<QObject> { return std::make_unique<Class>(); });

/// The action throws an Error whose message has that text.
#define LMC_FAILS_WITH(text, ...)                                                                                      \
    do {                                                                                                               \
        const QString errorMessage = lmc::test::errorOf([&] { __VA_ARGS__; });                                         \
        QVERIFY2(errorMessage.contains(text), qPrintable("the error was: " + errorMessage));                           \
    } while (false)

#define LMC_NEEDS_SHARED(relative)                                                                                     \
    if (!std::filesystem::exists(lmc::test::sharedData(relative)))                                                     \
    QSKIP("This test needs ../shared/data, which is absent")
