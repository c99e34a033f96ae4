#include "app/studio/language.h"

#include "codec/core/text.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QPointer>
#include <QSettings>
#include <QTranslator>

namespace lmc::studio {

QList<Language> languages() {
    return {{"en", "English"}, {"de", "Deutsch"}, {"sv", "Svenska"}};
}

QString chosenLanguage() {
    return QSettings().value("language").toString();
}

void chooseLanguage(const QString& code) {
    QSettings().setValue("language", code);
}

void installLanguage() {
    static QPointer<QObject> translators;
    delete translators;
    translators = new QObject(QCoreApplication::instance());
    QLocale::setDefault(chosenLanguage().isEmpty() ? QLocale::system() : QLocale(chosenLanguage()));
    for (const QString& wanted : QLocale().uiLanguages()) {
        const QString code = wanted.section('-', 0, 0);
        if (!std::ranges::count(languages(), code, &Language::code))
            continue;
        for (const QString& file :
             {QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase_" + code, ":/translations/lmc_" + code})
            if (auto* translator = new QTranslator(translators); translator->load(file))
                QCoreApplication::installTranslator(translator);
        break;
    }
    Text::setTranslator([](const char* source) {
        // lupdate does not always see which namespace Text is in.
        const QString text = QCoreApplication::translate("lmc::Text", source);
        return (text != QString::fromUtf8(source) ? text : QCoreApplication::translate("Text", source)).toStdString();
    });
}

} // namespace lmc::studio
