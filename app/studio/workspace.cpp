#include "app/studio/workspace.h"

#include "app/studio/dialogs.h"
#include "codec/core/files.h"
#include "widgets/icons.h"

#include <QBuffer>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QSlider>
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

    m_fit = addCommand(Section::Camera, makeAction("fit", tr("&Fit"), Qt::Key_F, [this] { currentView()->fit(); }));
    m_fit->setPriority(QAction::LowPriority);
    m_fit->setToolTip(tr("Show all of it (F). In 3D, the selection comes first."));
    addCommand(Section::Exposure,
               makeAction("brighter", tr("&Brighter"), Qt::Key_E, [this] { m_look->stepExposure(1); }));
    addCommand(Section::Exposure,
               makeAction("darker", tr("&Darker"), Qt::SHIFT | Qt::Key_E, [this] { m_look->stepExposure(-1); }));
    addCommand(Section::Pictures, makeAction("save-view", tr("Save &View as PNG…"), {}, [this] { saveView(); }));
    connect(m_views, &QTabWidget::currentChanged, this, &Workspace::offerCommands);
}

Workspace::~Workspace() {
    m_views->disconnect(this);
}

QAction* Workspace::makeAction(const QString& name, const QString& text, const QKeySequence& key,
                               const std::function<void()>& slot) {
    QAction* action = named(new QAction(text, this), name);
    action->setShortcut(key);
    connect(action, &QAction::triggered, this, slot);
    return action;
}

QAction* Workspace::addCommand(Section section, QAction* action, const QList<const GlView*>& views) {
    m_commands.push_back({section, action, views});
    offerCommands();
    return action;
}

QList<QAction*> Workspace::commands(Section section) const {
    QList<QAction*> actions;
    for (const Command& command : m_commands)
        if (command.section == section)
            actions << command.action;
    return actions;
}

void Workspace::setInFront(bool inFront) {
    m_inFront = inFront;
    setVisible(inFront);
    details()->setVisible(inFront);
    offerCommands();
}

void Workspace::offerCommands() {
    for (const auto& [section, action, views] : m_commands)
        action->setVisible(section == Section::Tabs || section == Section::Bakes ||
                           (m_inFront && (views.isEmpty() || views.contains(currentView()))));
}

QList<QObject*> Workspace::rememberedControls() const {
    QList<QObject*> controls = findChildren<QObject*>();
    controls.removeIf([](const QObject* control) {
        return control->objectName().isEmpty() || control->objectName().startsWith("qt_") ||
               control->property("forgotten").toBool();
    });
    return controls;
}

/// The property that holds a control's state, or null.
static const char* statePropertyOf(const QObject* control) {
    if (const auto* action = qobject_cast<const QAction*>(control))
        return action->isCheckable() ? "checked" : nullptr;
    if (qobject_cast<const QSlider*>(control) || qobject_cast<const QDoubleSpinBox*>(control))
        return "value";
    return qobject_cast<const QComboBox*>(control) ? "currentIndex" : nullptr;
}

ViewMemory Workspace::remember() const {
    ViewMemory memory{m_views->currentIndex(), details()->currentIndex()};
    for (const QObject* control : rememberedControls())
        if (const char* state = statePropertyOf(control))
            memory.controls[control->objectName()] = control->property(state);
    if (m_images)
        memory.framing = m_images->framing();
    return memory;
}

void Workspace::restore(const ViewMemory& memory) {
    for (QObject* control : rememberedControls()) {
        const QVariant value = memory.controls.value(control->objectName());
        const auto* choices = qobject_cast<QComboBox*>(control);
        const bool isPossible = choices
                                    ? value.toInt() >= 0 && value.toInt() < choices->count()
                                    : control->property("enabled").toBool() || !control->property("visible").toBool();
        if (const char* state = statePropertyOf(control); state && value.isValid() && isPossible)
            control->setProperty(state, value);
    }
    m_views->setCurrentIndex(memory.tab);
    details()->setCurrentIndex(memory.detailsTab);
    if (m_images && memory.framing)
        m_images->setFraming(*memory.framing);
}

GlView* Workspace::currentView() const {
    return m_views->currentWidget() ? m_views->currentWidget()->findChild<GlView*>() : nullptr;
}

QToolBar* Workspace::addView(const QString& title, GlView* view) {
    auto* page = new QWidget;
    auto* bar = new QToolBar;
    auto* layout = new QVBoxLayout(page);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(0);
    layout->addWidget(bar);
    layout->addWidget(view, 1);
    styleToolBar(bar);
    bar->addAction(m_fit);
    const int index = m_views->addTab(page, icon("show-" + view->objectName()), title);
    addCommand(Section::Tabs, makeAction("show-" + view->objectName(), title, Qt::Key(Qt::Key_1 + index),
                                         [this, index] { m_views->setCurrentIndex(index); }));
    return bar;
}

QToolBar* Workspace::addImages(const QString& title) {
    m_images = new ImageView;
    connect(m_images, &ImageView::described, this, &Workspace::described);
    QToolBar* bar = addView(title, m_images);
    QAction* actualSize =
        makeAction("actual-size", tr("&Actual Size"), Qt::CTRL | Qt::Key_0, [this] { m_images->showActualSize(); });
    actualSize->setPriority(QAction::LowPriority);
    bar->addAction(addCommand(Section::Camera, actualSize, {m_images}));
    addLabel(bar, tr("Show"));
    QComboBox* layouts = addChoice(bar, "layout", tr("How the pictures are arranged."),
                                   {tr("All three"), tr("Side by side"), tr("Wipe"), tr("Flip (T)"), tr("Difference")});
    connect(layouts, &QComboBox::currentIndexChanged, this,
            [this](int index) { m_images->setPaneLayout(ImageView::Layout(index)); });
    addCommand(Section::Comparing,
               makeAction("flip", tr("Flip Be&tween Original and Decoded"), Qt::Key_T,
                          [this, layouts] {
                              layouts->setCurrentIndex(int(ImageView::Layout::Flip));
                              m_images->flip();
                          }),
               {m_images});
    return bar;
}

QToolBar* Workspace::addScene(const QString& title, SceneView::ShaderFactory factory) {
    return addScene(title, new SceneView(std::move(factory)));
}

QToolBar* Workspace::addScene(const QString& title, SceneView* view) {
    m_scene = view;
    QToolBar* bar = addView(title, m_scene);
    addLabel(bar, tr("Show"));
    QComboBox* modes = addChoice(bar, "scene-mode",
                                 tr("What the mesh shows. Drag to orbit. Hold the right button to look around, and fly "
                                    "with W, A, S, D, Q and E."),
                                 {tr("Decoded"), tr("Original"), tr("Wipe"), tr("Difference")});
    connect(modes, &QComboBox::currentIndexChanged, this,
            [this](int index) { m_scene->setMode(SceneView::Mode(index)); });
    addCommand(Section::Comparing,
               makeAction("flip-scene", tr("Flip Be&tween Original and Decoded"), Qt::Key_T,
                          [this, modes] {
                              using enum SceneView::Mode;
                              modes->setCurrentIndex(int(m_scene->mode() == Decoded ? Original : Decoded));
                          }),
               {m_scene});
    return bar;
}

void Workspace::addBelowViews(QWidget* widget) {
    layout()->addWidget(widget);
}

void Workspace::nameViews(const QString& reference, bool isEstimate, const QString& format) {
    const QString name = format.isEmpty() ? tr("Decoded") : tr("Decoded as %1").arg(format);
    const QString decoded = isEstimate ? tr("%1 (estimate)").arg(name) : name;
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
