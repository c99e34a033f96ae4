#include "app/studio/workspace.h"

#include "app/studio/dialogs.h"
#include "codec/core/files.h"

#include <QBuffer>
#include <QComboBox>
#include <QVBoxLayout>

namespace lmc::studio {

using namespace widgets;

Workspace::Workspace() : m_views(new QTabWidget), m_look(new LookControls), m_details(std::make_unique<QTabWidget>()) {
    m_views->setObjectName("views");
    m_views->setDocumentMode(true);
    m_views->setCornerWidget(m_look);
    m_details->setObjectName("details");
    m_details->setDocumentMode(true);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(0);
    layout->addWidget(m_views, 1);

    addAction(makeAction("fit", tr("&Fit"), Qt::Key_F, [this] { currentView()->fit(); }));
    addAction(makeAction("brighter", tr("&Brighter"), Qt::Key_E, [this] { m_look->stepExposure(1); }));
    addAction(makeAction("darker", tr("&Darker"), Qt::SHIFT | Qt::Key_E, [this] { m_look->stepExposure(-1); }));
    m_fileActions << makeAction("save-view", tr("Save &View as PNG…"), {}, [this] { saveView(); });
}

Workspace::~Workspace() = default;

QAction* Workspace::makeAction(const QString& name, const QString& text, const QKeySequence& key,
                               const std::function<void()>& slot) {
    auto* action = new QAction(text, this);
    action->setObjectName(name);
    action->setShortcut(key);
    connect(action, &QAction::triggered, this, slot);
    return action;
}

GlView* Workspace::currentView() const {
    return m_views->currentWidget()->findChild<GlView*>();
}

QToolBar* Workspace::addView(const QString& title, GlView* view) {
    auto* page = new QWidget;
    auto* bar = new QToolBar;
    auto* layout = new QVBoxLayout(page);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(0);
    layout->addWidget(bar);
    layout->addWidget(view, 1);
    bar->addAction(actions().first());
    const int index = m_views->addTab(page, title);
    addAction(makeAction("show-" + view->objectName(), title, Qt::Key(Qt::Key_1 + index),
                         [this, index] { m_views->setCurrentIndex(index); }));
    return bar;
}

QToolBar* Workspace::addImages(const QString& title) {
    m_images = new ImageView;
    connect(m_images, &ImageView::described, this, &Workspace::described);
    QToolBar* bar = addView(title, m_images);
    QAction* actualSize =
        makeAction("actual-size", tr("&Actual Size"), Qt::CTRL | Qt::Key_0, [this] { m_images->showActualSize(); });
    actualSize->setIconText("1:1");
    bar->addAction(actualSize);
    QComboBox* layouts = addChoice(bar, "layout", tr("How the pictures are arranged."),
                                   {tr("All three"), tr("Side by side"), tr("Wipe"), tr("Flip (T)"), tr("Difference")});
    connect(layouts, &QComboBox::currentIndexChanged, this,
            [this](int index) { m_images->setPaneLayout(ImageView::Layout(index)); });
    addActions({actualSize, makeAction("flip", tr("Flip Be&tween Original and Decoded"), Qt::Key_T, [this, layouts] {
                    layouts->setCurrentIndex(int(ImageView::Layout::Flip));
                    m_images->flip();
                })});
    return bar;
}

QToolBar* Workspace::addScene(const QString& title, SceneView::ShaderFactory factory) {
    return addScene(title, new SceneView(std::move(factory)));
}

QToolBar* Workspace::addScene(const QString& title, SceneView* view) {
    m_scene = view;
    QToolBar* bar = addView(title, m_scene);
    QComboBox* modes = addChoice(bar, "scene-mode",
                                 tr("What the mesh shows. Drag to orbit. Hold the right button to look around, and fly "
                                    "with W, A, S, D, Q and E."),
                                 {tr("Decoded"), tr("Original"), tr("Wipe"), tr("Difference")});
    connect(modes, &QComboBox::currentIndexChanged, this,
            [this](int index) { m_scene->setMode(SceneView::Mode(index)); });
    return bar;
}

void Workspace::addBelowViews(QWidget* widget) {
    layout()->addWidget(widget);
}

void Workspace::nameViews(const QString& reference, bool isEstimate) {
    const QString decoded = isEstimate ? tr("Decoded (estimate)") : tr("Decoded");
    if (m_images)
        m_images->setNames(reference, decoded);
    if (m_scene)
        m_scene->setNames(reference, decoded);
}

void Workspace::saveView() {
    const QImage picture = currentView()->grabFramebuffer().convertToFormat(QImage::Format_RGB32);
    askForPath(this, PathUse::Save, tr("Save View"), tr("PNG images (*.png)"), "view.png",
               [this, picture](const std::filesystem::path& path) {
                   emit writeRequested(path, [picture, path](const Progress&) {
                       QBuffer buffer;
                       picture.save(&buffer, "PNG");
                       writeFile(path, asBytes({buffer.data().constData(), size_t(buffer.size())}));
                   });
               });
}

} // namespace lmc::studio
