#include "app/studio/manual.h"

#include "codec/core/platform.h"

#include <QDesktopServices>
#include <QDialog>
#include <QDir>
#include <QTextBrowser>
#include <QToolBar>
#include <QVBoxLayout>

namespace lmc::studio {
namespace {

constexpr int manualWidth = 900;

/// Installed beside the program, or else in the source tree that the build folder lies in.
QDir manualFolder() {
    const QDir installed(platform::installedData("doc/lmc-studio/docs"));
    return installed.exists() ? installed : QDir(QCoreApplication::applicationDirPath() + "/../../docs");
}

class ManualBrowser : public QTextBrowser {
    Q_DECLARE_TR_FUNCTIONS(lmc::studio::ManualBrowser)

public:
    ManualBrowser() {
        setObjectName("manual-page");
        setOpenLinks(false);
        document()->setDocumentMargin(24);
        connect(this, &QTextBrowser::anchorClicked, this,
                [this](const QUrl& link) { showPage(source().resolved(link)); });
    }

    void showPage(const QUrl& page) {
        if (!page.isLocalFile() || !page.path().endsWith(".md"))
            QDesktopServices::openUrl(page);
        else if (QFileInfo::exists(page.toLocalFile()))
            setSource(page, QTextDocument::MarkdownResource);
        else
            setPlainText(tr("This page of the manual is not installed: %1").arg(QDir::cleanPath(page.toLocalFile())));
    }

    QDialog* makeWindow(QWidget* parent) {
        auto* dialog = new QDialog(parent);
        dialog->setWindowTitle(tr("Manual"));
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        dialog->resize(manualWidth, parent->height());
        auto* bar = new QToolBar;
        QAction* back = bar->addAction(tr("Back"), QKeySequence::Back, this, &QTextBrowser::backward);
        back->setEnabled(false);
        connect(this, &QTextBrowser::backwardAvailable, back, &QAction::setEnabled);
        bar->addAction(tr("Contents"), this,
                       [this] { showPage(QUrl::fromLocalFile(manualFolder().absoluteFilePath("../README.md"))); });
        auto* layout = new QVBoxLayout(dialog);
        layout->setContentsMargins(0, 0, 0, 0);
        layout->setSpacing(0);
        layout->addWidget(bar);
        layout->addWidget(this);
        return dialog;
    }

private:
    QVariant loadResource(int type, const QUrl& name) override {
        constexpr int widest = manualWidth - 80;
        QVariant resource = QTextBrowser::loadResource(type, name);
        if (type != QTextDocument::ImageResource)
            return resource;
        const QImage picture = QImage::fromData(resource.toByteArray());
        return picture.width() > widest ? picture.scaledToWidth(widest, Qt::SmoothTransformation) : picture;
    }
};

} // namespace

void showManual(QWidget* parent, const QString& page) {
    auto* browser = static_cast<ManualBrowser*>(parent->findChild<QTextBrowser*>("manual-page"));
    if (!browser) {
        browser = new ManualBrowser;
        browser->makeWindow(parent);
    }
    browser->showPage(QUrl::fromLocalFile(QDir::cleanPath(manualFolder().absoluteFilePath(page))));
    browser->window()->show();
    browser->window()->raise();
}

} // namespace lmc::studio
