#pragma once

#include "tests/support/test.h"

#include <QJsonObject>

namespace lmc::test {

struct Outcome {
    int status = -1;
    QString out, err;

    QJsonObject json() const;
};

Outcome runProgram(const QString& program, const QStringList& arguments, const std::filesystem::path& folder);
/// Runs lmc in a folder, without a display. `words` are parted by spaces.
Outcome runLmc(const ScratchFolder& folder, const QString& words);
QString lmcProgram();

} // namespace lmc::test
