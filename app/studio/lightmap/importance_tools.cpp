#include "app/studio/lightmap/importance_tools.h"

#include "widgets/icons.h"
#include "widgets/theme.h"

#include <QActionGroup>
#include <QMenu>
#include <QToolBar>
#include <QToolButton>

namespace lmc::studio {

using namespace widgets;
using lightmap::Importance;
using lightmap::patchSide;

static QColor colourOfLevel(int level) {
    QColor colour = level > 0 ? colours::important : colours::unimportant;
    colour.setAlpha(50 + 45 * std::abs(level));
    return colour;
}

static QIcon swatchOf(int level) {
    QPixmap swatch(16, 16);
    swatch.fill(level == 0 ? QColor(Qt::transparent) : colourOfLevel(2 * level));
    return swatch;
}

Importance importanceIn(const Settings& settings) {
    try {
        return Importance(settings);
    } catch (const Error&) {
        return {};
    }
}

/// From the most important down.
static QStringList levelTexts() {
    return {ImportanceTools::tr("Vital: a quarter of the error"), ImportanceTools::tr("Important: half the error"),
            ImportanceTools::tr("Normal"), ImportanceTools::tr("Minor: twice the error"),
            ImportanceTools::tr("Unseen: four times the error")};
}

QString ImportanceTools::nameOf(int level) {
    return levelTexts()[Importance::mostLevel - level].section(':', 0, 0);
}

ImportanceTools::ImportanceTools(ViewState& state, ImageView& images, LevelSceneView& scene, QObject* parent)
    : QObject(parent), m_state(state), m_images(images), m_scene(scene),
      m_paint(named(new QAction(tr("Paint &Importance"), this), "mark")),
      m_clear(named(new QAction(tr("Clear All Importance"), this), "clear-regions")), m_levels(new QActionGroup(this)),
      m_levelMenu(new QMenu(tr("Importance to Paint"), &images)),
      m_objectMenu(new QMenu(tr("Importance of the Selected Object"), &images)) {
    m_paint->setCheckable(true);
    m_paint->setShortcut(Qt::Key_I);
    m_paint->setIconText(tr("Importance"));
    m_paint->setToolTip(
        tr("Drag over the images or the scene to give a place less error, which makes the file larger, "
           "or more error, which makes it smaller (I). The arrow chooses which. Ctrl and the wheel size the brush."));
    m_clear->setPriority(QAction::LowPriority);
    for (int value = Importance::mostLevel; const QString& name : levelTexts()) {
        QAction* choice = m_levels->addAction(m_levelMenu->addAction(swatchOf(value), name));
        choice->setObjectName("paint-" + QString::number(value));
        choice->setData(value);
        choice->setCheckable(true);
        choice->setChecked(value == Importance::mostLevel);
        m_objectActions << m_objectMenu->addAction(swatchOf(value), name, this, [this, value] { markObject(value); });
        m_objectActions.last()->setObjectName("object-" + QString::number(value--));
    }

    connect(m_levels, &QActionGroup::triggered, this, [this] {
        m_paint->setChecked(m_paint->isEnabled());
        follow();
    });
    connect(m_paint, &QAction::toggled, this, &ImportanceTools::follow);
    connect(m_clear, &QAction::triggered, this, [this] {
        m_importance = {};
        commit();
    });
    connect(&images, &ImageView::regionMarked, this, [this](const Rect& region) {
        m_importance.set(region, level());
        commit();
    });
    connect(&scene, &LevelSceneView::brushed, this, &ImportanceTools::brush);
    connect(&scene, &LevelSceneView::strokeEnded, this, &ImportanceTools::commit);
    connect(&state.document(), &Document::settingsChanged, this, &ImportanceTools::follow);
    for (const auto signal : {&ViewState::dataChanged, &ViewState::selectionChanged, &ViewState::objectsChanged})
        connect(&state, signal, this, &ImportanceTools::follow);
    follow();
}

QList<QAction*> ImportanceTools::commands() const {
    return {m_levelMenu->menuAction(), m_objectMenu->menuAction(), m_clear};
}

void ImportanceTools::addTo(QToolBar* bar) {
    bar->addActions({m_paint, m_clear});
    auto* button = static_cast<QToolButton*>(bar->widgetForAction(m_paint));
    button->setMenu(m_levelMenu);
    button->setPopupMode(QToolButton::MenuButtonPopup);
}

int ImportanceTools::level() const {
    return m_levels->checkedAction() ? m_levels->checkedAction()->data().toInt() : 0;
}

void ImportanceTools::follow() {
    const Document& document = m_state.document();
    const bool isEditable = !document.showsFile() && m_state.role() != LMC_PROBES;
    const bool paints = isEditable && m_paint->isChecked();
    m_paint->setEnabled(isEditable);
    m_levelMenu->menuAction()->setEnabled(isEditable);
    for (QAction* action : m_objectActions)
        action->setEnabled(isEditable && m_state.object());
    const QColor ink = level() > 0 ? colours::important : level() < 0 ? colours::unimportant : colours::text;
    m_images.setMarking(paints);
    m_scene.setBrush(paints ? std::optional(ink) : std::nullopt);

    Settings marks;
    for (const char* name : {"important", "importance"})
        marks.set(name, m_state.role() == LMC_PROBES ? "" : document.settings().text(name));
    m_clear->setEnabled(isEditable && marks != Settings());
    if (m_state.bounds().empty() || std::exchange(m_followed, marks) == marks)
        return;
    m_importance = importanceIn(marks);
    show();
}

void ImportanceTools::show() {
    const Rect bounds = m_state.bounds();
    std::vector<ImageView::Region> regions;
    Image tint((bounds.width + patchSide - 1) / patchSide, (bounds.height + patchSide - 1) / patchSide,
               PixelFormat::Rgba8);
    for (const Importance::Region& region : m_importance.regions()) {
        const Rect texels = region.texels.intersected(bounds);
        const QColor colour = colourOfLevel(region.level);
        if (!texels.empty())
            regions.push_back({texels, colour});
        for (int y = texels.y; y < texels.bottom(); y += patchSide)
            for (int x = texels.x; x < texels.right(); x += patchSide)
                tint.setTexel(x / patchSide, y / patchSide,
                              {colour.redF(), colour.greenF(), colour.blueF(), colour.alphaF()});
    }
    m_tint = regions.empty() ? nullptr : std::make_shared<const Image>(std::move(tint));
    m_images.setRegions(std::move(regions));
    m_scene.update();
}

void ImportanceTools::brush(const std::vector<scene::Place>& places) {
    for (const scene::Place& place : places) {
        if (const QPoint texel = m_state.texelAt(place.uv); place.atlas == m_atlas)
            m_importance.set({texel.x(), texel.y(), 1, 1}, level());
        else if (place.atlas != scene::noAtlas)
            emit described(tr("That surface is in another atlas. Stop painting, and click it to open that one."));
    }
    show();
}

void ImportanceTools::markObject(int level) {
    const auto object = m_state.object();
    if (!object)
        return;
    for (const Rect& run : m_state.objects()->texelsOf(*object, m_state.bounds()))
        m_importance.set(run, level);
    commit();
}

void ImportanceTools::commit() {
    // The one setting now holds what the older one said.
    Settings settings = m_state.document().settings();
    settings.remove("important");
    settings.set("importance", m_importance.text());
    m_state.document().replaceCodecSettings(settings);
}

} // namespace lmc::studio
