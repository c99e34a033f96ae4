#include "tests/support/command.h"

#include <QJsonDocument>
#include <QProcess>

namespace lmc::test {

QJsonObject Outcome::json() const {
    return QJsonDocument::fromJson(out.toUtf8()).object();
}

Outcome runProgram(const QString& program, const QStringList& arguments, const std::filesystem::path& folder) {
    QProcess process;
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.remove("DISPLAY");
    process.setProcessEnvironment(environment);
    process.setWorkingDirectory(QString::fromStdU16String(folder.u16string()));
    process.start(program, arguments);
    const bool finished = process.waitForFinished(-1) && process.exitStatus() == QProcess::NormalExit;
    return {finished ? process.exitCode() : -1, process.readAllStandardOutput(), process.readAllStandardError()};
}

QString lmcProgram() {
    return QCoreApplication::applicationDirPath() + "/lmc";
}

Outcome runLmc(const ScratchFolder& folder, const QString& words) {
    return runProgram(lmcProgram(), QProcess::splitCommand(words), folder.path());
}

} // namespace lmc::test
