#pragma once

#include <QList>
#include <QString>

namespace lmc::studio {

struct Language {
    QString code, nativeName;
};
QList<Language> languages();

/// The code that the user chose, or an empty one for the locale's.
QString chosenLanguage();
void chooseLanguage(const QString& code);
/// Translates what is made from now on, the codec's messages too.
void installLanguage();

} // namespace lmc::studio
