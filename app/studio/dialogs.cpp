#include "app/studio/dialogs.h"

#include "widgets/settings_form.h"

#include <QAction>
#include <QCoreApplication>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QGridLayout>
#include <QLabel>
#include <QSettings>

namespace lmc::studio {

struct Dialogs {
    Q_DECLARE_TR_FUNCTIONS(lmc::studio::Dialogs)
};

void askForPath(QWidget* parent, PathUse use, const QString& title, const QString& filter, const QString& suggestion,
                std::function<void(const std::filesystem::path&)> chosen) {
    auto* dialog = new QFileDialog(parent, title, QSettings().value("folder", QDir::homePath()).toString(), filter);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(use == PathUse::Folder ? QFileDialog::Directory
                        : use == PathUse::Open ? QFileDialog::ExistingFile
                                               : QFileDialog::AnyFile);
    if (use == PathUse::Save) {
        dialog->setAcceptMode(QFileDialog::AcceptSave);
        dialog->setDefaultSuffix(QFileInfo(suggestion).suffix());
        dialog->selectFile(suggestion);
    }
    QObject::connect(dialog, &QFileDialog::fileSelected, parent, [chosen = std::move(chosen)](const QString& path) {
        QSettings().setValue("folder", QFileInfo(path).path());
        chosen(toPath(path));
    });
    dialog->open();
}

QDialog* openDialog(QWidget* parent, const QString& title, QWidget* content, std::function<void()> accepted) {
    auto* dialog = new QDialog(parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(title);
    auto* buttons =
        new QDialogButtonBox(accepted ? QDialogButtonBox::Ok | QDialogButtonBox::Cancel : QDialogButtonBox::Close);
    auto* layout = new QVBoxLayout(dialog);
    layout->setSpacing(14);
    layout->addWidget(content);
    layout->addWidget(buttons);
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    if (accepted)
        QObject::connect(dialog, &QDialog::accepted, parent, std::move(accepted));
    dialog->open();
    return dialog;
}

void askForInputSettings(QWidget* parent, const Declarations& declarations, const Settings& settings,
                         std::function<void(const Settings&)> chosen) {
    auto* form = new widgets::SettingsForm(declarations, Setting::Group::Input);
    const auto edited = std::make_shared<Settings>(settings);
    form->setSettings(settings);
    form->setMinimumWidth(380);
    QObject::connect(form, &widgets::SettingsForm::edited, form,
                     [form, edited](const QString& name, const QString& value) {
                         edited->set(name.toStdString(), value.toStdString());
                         form->setSettings(*edited);
                     });
    openDialog(parent, Dialogs::tr("Input Options"), form, [edited, chosen = std::move(chosen)] { chosen(*edited); });
}

void showKeys(QWidget* window) {
    QList<QAction*> actions = window->findChildren<QAction*>();
    // Several views have a command of the same key.
    QSet<QKeySequence> listed{QKeySequence()};
    actions.removeIf([&](const QAction* action) {
        const bool isListed = listed.contains(action->shortcut());
        listed << action->shortcut();
        return isListed;
    });
    auto* content = new QWidget;
    auto* grid = new QGridLayout(content);
    grid->setHorizontalSpacing(18);
    const auto rows = int(actions.size() + 1) / 2;
    for (int i = 0; i < actions.size(); ++i) {
        const QString key = actions[i]->shortcut().toString(QKeySequence::NativeText).toHtmlEscaped();
        grid->addWidget(new QLabel("<b>" + key + "</b>"), i % rows, i / rows * 2, Qt::AlignRight);
        grid->addWidget(new QLabel(actions[i]->text().remove('&').remove(u'…')), i % rows, i / rows * 2 + 1);
    }
    auto* mouse =
        new QLabel(Dialogs::tr("Scroll to zoom and click to select. Drag to pan a picture or to orbit in 3D, where the "
                               "middle button pans. On a mesh, hold the right button to look around, and fly with W, "
                               "A, S, D, Q and E: Shift hurries, and the wheel sets the speed."));
    mouse->setWordWrap(true);
    grid->addWidget(mouse, rows, 0, 1, 4);
    openDialog(window, Dialogs::tr("Keys"), content);
}

void showAbout(QWidget* parent) {
    auto* text =
        new QLabel("<h3>LMC Studio " LMC_VERSION "</h3>" +
                   Dialogs::tr("Compresses a day of baked lightmaps into one file that a game plays back on the GPU."));
    text->setWordWrap(true);
    openDialog(parent, Dialogs::tr("About LMC Studio"), text);
}

} // namespace lmc::studio
