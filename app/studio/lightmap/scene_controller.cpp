#include "app/studio/lightmap/scene_controller.h"

#include "app/level/level_views.h"
#include "app/report/pictures.h"
#include "app/studio/dialogs.h"
#include "app/studio/lightmap/importance_tools.h"
#include "app/studio/lightmap/inspection.h"
#include "app/studio/lightmap/leaf_words.h"
#include "app/studio/mesh_loader.h"
#include "app/studio/session.h"
#include "render/scene/uv_overlap.h"
#include "widgets/icons.h"
#include "widgets/theme.h"

#include <QComboBox>
#include <QEvent>
#include <QLineEdit>

namespace lmc::studio {

using namespace widgets;

SceneController::SceneController(ViewState& state, std::function<render::Comparison()> comparison, QObject* parent)
    : QObject(parent), m_state(state), m_comparison(std::move(comparison)),
      m_view(new LevelSceneView([this] { return light(); })), m_adapt(new QAction(tr("Auto Exposure"), this)),
      m_add(new QAction(tr("Add Viewpoint…"), this)), m_remove(new QAction(tr("Remove"), this)) {
    named(m_adapt, "adapt")->setIcon(icon("follow"));
    m_adapt->setShortcut(Qt::Key_A);
    m_adapt->setToolTip(tr("Expose for what is in view, as a player's eye would. Off, dark rooms stay dark."));
    m_adapt->setCheckable(true);
    m_adapt->setChecked(true);
    named(m_add, "add-viewpoint")->setPriority(QAction::LowPriority);
    m_add->setShortcut(Qt::Key_V);
    m_add->setToolTip(tr("Keep this camera and this time in the project. Reports show each viewpoint."));
    named(m_remove, "remove-viewpoint")->setPriority(QAction::LowPriority);
    m_remove->setToolTip(tr("Remove the chosen viewpoint."));
    m_view->installEventFilter(this);

    connect(m_adapt, &QAction::toggled, this, [this] { setLooks(m_fixedLook, m_correction); });
    connect(m_view, &SceneView::meshChanged, this, &SceneController::takeMesh);
    connect(m_view, &SceneView::modeChanged, this, &SceneController::colourLeaves);
    connect(m_view, &LevelSceneView::placeClicked, this, &SceneController::pick);
    connect(&state, &ViewState::timeChanged, this, &SceneController::wishForStills);
    connect(&state, &ViewState::dataChanged, this, &SceneController::colourLeaves);
    connect(&state.inspection(), &Inspection::changed, m_view, qOverload<>(&QWidget::update));
    connect(&state, &ViewState::objectsChanged, this, &SceneController::showNote);
    connect(&state, &ViewState::selectionChanged, this, &SceneController::showNote);
    connect(&state, &ViewState::selectionChanged, this, &SceneController::showSelection);
    connect(&state, &ViewState::revealed, this, &SceneController::flyToSelection);
}

void SceneController::attach(Session& session, QToolBar* bar, ImportanceTools& importance) {
    m_importance = &importance;
    m_session = &session;
    m_atlasName = session.name();
    if (LevelDocument* level = session.level()) {
        m_atlas = int(level->openAtlas().value_or(level->size()));
        m_stills = new LevelStills(*level, this);
        connect(m_stills, &LevelStills::changed, this, &SceneController::wishForStills);
        connect(m_stills, &LevelStills::changed, m_view, qOverload<>(&QWidget::update));
    }
    importance.setAtlas(m_atlas);
    bar->addSeparator();
    QAction* toneMapping = named(bar->addAction(tr("Tone Mapping")), "tone-mapping");
    toneMapping->setPriority(QAction::LowPriority);
    toneMapping->setToolTip(tr("Tone mapping rolls the highlights off as a game would. Off, they clip but stay true."));
    toneMapping->setCheckable(true);
    toneMapping->setChecked(true);
    connect(toneMapping, &QAction::toggled, m_view, &SceneView::setToneMapping);
    bar->addAction(m_adapt);
    bar->addSeparator();
    importance.addTo(bar);
    makeViewpointControls(bar);
    loadMesh(bar);
    bar->addSeparator();
}

void SceneController::loadMesh(QToolBar* bar) {
    std::function<Mesh()> beside;
    if (const auto source = m_state.document().source(); source && !source->found.mesh.empty())
        beside = [path = source->found.mesh, input = m_state.document().opened().input] {
            return io::readMesh(path, io::UvSet::Lightmap, input);
        };
    const LevelDocument* level = m_session->level();
    const auto systems = level ? app::systemNames(level->level()) : std::vector{m_session->name()};
    new MeshLoader(m_state.document(), m_view, bar, beside, io::UvSet::Lightmap, [systems, atlas = m_atlas](Mesh mesh) {
        return render::SurfaceMesh(scene::assignAtlases(std::move(mesh), systems, atlas));
    });
}

void SceneController::makeViewpointControls(QToolBar* bar) {
    bar->addSeparator();
    m_viewpoints = addChoice(bar, "viewpoints", tr("Fly to a saved viewpoint."), {});
    Workspace::forget(m_viewpoints);
    m_viewpoints->setPlaceholderText(tr("Viewpoints"));
    m_viewpoints->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_viewpoints->setMinimumContentsLength(10);
    bar->addActions({m_add, m_remove});
    connect(m_viewpoints, &QComboBox::currentIndexChanged, this,
            [this](int index) { m_remove->setEnabled(index >= 0); });
    connect(m_viewpoints, &QComboBox::activated, this, [this](int index) {
        const scene::Viewpoint& view = m_session->viewpoints()[size_t(index)];
        m_state.setPlaying(false);
        m_state.seek(view.hours);
        m_view->flyTo(view);
    });
    connect(m_add, &QAction::triggered, this, &SceneController::askToAddViewpoint);
    connect(m_remove, &QAction::triggered, this, [this] {
        std::vector<scene::Viewpoint> views = m_session->viewpoints();
        views.erase(views.begin() + m_viewpoints->currentIndex());
        m_session->setViewpoints(std::move(views));
    });
    connect(m_session, &Session::edited, this, &SceneController::listViewpoints);
    listViewpoints();
}

void SceneController::listViewpoints() {
    QStringList names;
    for (const scene::Viewpoint& view : m_session->viewpoints())
        names << qt(view.name);
    if (std::exchange(m_viewpointNames, names) != names) {
        m_viewpoints->clear();
        m_viewpoints->addItems(names);
    }
    m_viewpoints->setEnabled(m_viewpoints->count() > 0);
    m_add->setEnabled(m_view->mesh() && m_state.document().source());
    m_remove->setEnabled(m_viewpoints->currentIndex() >= 0);
}

void SceneController::askToAddViewpoint() {
    scene::Viewpoint view = m_view->viewpoint();
    view.hours = m_state.hours();
    if (const LevelDocument* level = m_session->level(); level && size_t(m_atlas) < level->size())
        view.atlas = level->task(size_t(m_atlas)).name;
    auto* name = new QLineEdit(tr("View %1").arg(m_session->viewpoints().size() + 1));
    name->setObjectName("viewpoint-name");
    name->setMinimumWidth(260);
    openDialog(m_view, tr("Add Viewpoint"), name, [this, name, view]() mutable {
        view.name = name->text().toStdString();
        std::vector<scene::Viewpoint> views = m_session->viewpoints();
        views.push_back(view);
        m_session->setViewpoints(std::move(views));
        m_viewpoints->setCurrentIndex(m_viewpoints->count() - 1);
    });
    name->setFocus();
    name->selectAll();
}

void SceneController::setLooks(const render::Look& fixed, const render::Look& correction) {
    m_fixedLook = fixed;
    m_correction = correction;
    m_view->setAdapting(m_adapt->isChecked());
    m_view->setLook(m_adapt->isChecked() ? correction : fixed);
}

void SceneController::setSunAndProbes(const lightmap::Sun& sun, render::ProbeComparison probes, bool isMixed) {
    m_sun = sun;
    m_probes = std::move(probes);
    if (std::exchange(m_isMixed, isMixed) != isMixed)
        showNote();
}

render::LevelLight SceneController::light() const {
    render::LevelLight light{m_atlas, m_comparison(), {}, m_view->showsMap()};
    light.sun = m_sun;
    light.probes = m_probes;
    if (m_stills)
        light.stills = m_stills->stills();
    if (leafMeasure())
        light.stills[m_atlas] = {.heat = m_leaves.picture};
    else if (const auto* flaws = light.showsHeat ? m_state.inspection().flaws() : nullptr)
        light.stills[m_atlas] =
            heatStill(flaws->visibility->front(), flaws->result->clip->tracks[0].shape, m_state.frame());
    if (const auto leaf = m_state.role() == LMC_PROBES ? std::nullopt : m_state.leaf())
        light.selected = m_state.flaw() ? m_state.flaw()->outline : m_state.decodedFootage().track().leaves[*leaf].rect;
    // A tint would falsify the light that is being judged, so it shows only while it is painted.
    if (m_importance && m_importance->tint() && m_importance->paintAction()->isChecked()) {
        light.tint = m_importance->tint();
        light.tintSpan = QPointF(double(m_state.bounds().width) / light.tint->width(),
                                 double(m_state.bounds().height) / light.tint->height()) /
                         lightmap::patchSide;
    }
    return light;
}

std::optional<scene::LeafMeasure> SceneController::leafMeasure() const {
    const int measure = int(m_view->mode()) - int(SceneView::Mode::Cost);
    return measure >= 0 ? std::optional(scene::LeafMeasure(measure)) : std::nullopt;
}

void SceneController::colourLeaves() {
    const auto measure = leafMeasure();
    const bool isReady = m_leaves.picture && m_leaves.colouring.measure == measure;
    m_view->setMapLegend(measure ? LeafWords::measures()[int(*measure)] : tr("Visibility"),
                         !measure  ? std::pair(QString("0"), QString("%1×").arg(app::hottestVisibility))
                         : isReady ? LeafWords::ends(*measure, m_leaves.colouring.scale)
                                   : std::pair<QString, QString>());
    wishForStills();
    const lightmap::Footage decoded = m_state.decodedFootage();
    if (!measure || !decoded || m_state.role() == LMC_PROBES || !m_view->isVisible() || m_leafJob.running() ||
        std::exchange(m_leafRequest, {decoded, measure}) == m_leafRequest)
        return;
    m_leafJob.start(
        {},
        [decoded, measure = *measure, result = m_state.result()](const Progress&) {
            constexpr int mostSide = 2048;
            const lightmap::Footage earlier = ViewState::footageIn(result ? result->clip : nullptr, decoded.layer);
            const std::vector<float> values =
                leafValues(decoded.track(), measure, earlier ? &earlier.track() : nullptr);
            const auto scale = scene::ValueScale::fitted(values, measure);
            return LeafPicture{{measure, scale},
                               std::make_shared<const Image>(leafPicture(decoded.track(), values, scale, mostSide))};
        },
        [this](const LeafPicture& leaves) {
            m_leaves = leaves;
            colourLeaves();
        });
}

bool SceneController::eventFilter(QObject*, QEvent* event) {
    if (event->type() == QEvent::Show || event->type() == QEvent::Hide)
        QTimer::singleShot(0, this, &SceneController::colourLeaves);
    return false;
}

void SceneController::wishForStills() {
    if (m_stills) {
        using enum SceneView::Mode;
        LevelStills::Wish wish{
            {}, m_view->atlasesInView(), m_state.hours(), m_view->mode() != Decoded && !m_view->showsMap()};
        // One scale for all, so that atlases can be compared.
        if (leafMeasure() && m_leaves.picture)
            wish.leaves = m_leaves.colouring;
        if (m_view->mesh() && m_view->isVisible())
            for (const render::SurfaceMesh::Run& run : m_view->mesh()->runs)
                if (run.atlas != m_atlas)
                    wish.atlases.push_back(run.atlas);
        m_stills->want(std::move(wish));
    }
    showNote();
}

void SceneController::showNote() {
    const auto& mesh = m_view->mesh();
    if (!mesh)
        return;
    QStringList notes;
    if (const QString selection = m_view->isVisible() ? LeafWords::selection(m_state) : ""; !selection.isEmpty())
        notes << selection;
    if (m_view->mode() == SceneView::Mode::Heat && !m_state.document().source())
        notes << tr("It takes the original to measure this.");
    if (m_view->mode() != SceneView::Mode::Original && !m_state.document().shown())
        notes << tr("Nothing is decoded yet: this is the original.");
    if (m_stills && m_view->mode() != SceneView::Mode::Original && m_stills->uncompressed() > 0)
        notes << tr("Atlases that are not compressed yet are hatched: %1").arg(m_stills->uncompressed());
    notes << m_meshWarnings;
    if (m_stills && m_isMixed)
        notes << tr("The fade and the lamps show on the open atlas only.");
    if (!mesh->runs.empty() && mesh->runs[0].atlas == scene::noAtlas)
        notes << tr("Triangles that name no open atlas are hatched: %1").arg(mesh->runs[0].count / 3);
    if (m_stills && !mesh->level->source().namesAtlases && m_session->level()->size() > 1)
        notes << tr("The mesh names no atlas, so the open one lights all of it.");
    if (m_stills && m_stills->outdated() > 0)
        notes << tr("Other atlases still to follow: %1").arg(m_stills->outdated());
    if (m_stills && m_stills->reduction() > 1)
        notes << tr("Other atlases are shown at 1/%1 of their resolution. Click one to open it.")
                     .arg(m_stills->reduction());
    m_view->setNote(notes.join('\n'));
}

void SceneController::takeMesh() {
    if (m_viewpoints)
        listViewpoints();
    const auto& mesh = m_view->mesh();
    m_objectJob.cancel();
    m_meshWarnings.clear();
    m_state.setObjects(nullptr);
    if (!mesh)
        return;
    m_objectJob.start(
        {},
        [level = mesh->level, atlas = m_atlas](const Progress&) {
            return std::pair(std::make_shared<const scene::AtlasObjects>(level->source(), atlas),
                             scene::overlapWarnings(level->source()));
        },
        [this](const auto& found) {
            for (const std::string& warning : found.second)
                m_meshWarnings << qt(warning);
            m_state.setObjects(found.first);
        });
    if (const ViewMemory earlier = std::exchange(m_pending, {});
        earlier.mesh && earlier.mesh->mesh.positions == mesh->mesh.positions)
        m_view->setViewpoint(earlier.camera);
    showSelection();
    if (std::exchange(m_fliesWhenLoaded, false))
        m_view->flyToSelection();
    wishForStills();
}

void SceneController::showSelection() {
    const Rect atlas = m_comparison().bounds();
    const auto texel = m_state.texel();
    if (!texel || atlas.empty() || m_state.role() == LMC_PROBES) {
        m_view->select(std::nullopt, 0);
        return;
    }
    const Point2 uv{(float(texel->x()) + 0.5f) / float(atlas.width), (float(texel->y()) + 0.5f) / float(atlas.height)};
    if (!m_view->select(scene::Place{m_atlas, uv}, 1.f / float(std::max(atlas.width, atlas.height))) &&
        m_view->mesh() && m_view->isVisible())
        emit described(tr("No surface of the mesh uses this texel."));
}

void SceneController::flyToSelection() {
    m_fliesWhenLoaded = !m_view->mesh();
    m_view->flyToSelection();
}

void SceneController::pick(int atlas, QPointF uv) {
    const auto texelIn = [uv](const Rect& bounds) {
        return QPoint(std::min(int(uv.x() * bounds.width), bounds.width - 1),
                      std::min(int(uv.y() * bounds.height), bounds.height - 1));
    };
    if (atlas == m_atlas) {
        if (m_state.role() == LMC_PROBES)
            m_state.setLayer(0);
        m_state.select(texelIn(m_comparison().bounds()));
    } else if (size_t(atlas) < m_session->level()->size()) {
        const auto& result = m_session->level()->result(size_t(atlas));
        m_session->openAtlas(
            size_t(atlas),
            Reveal{result && result->clip ? texelIn(result->clip->tracks[0].shape.bounds()) : QPoint(-1, -1)});
    }
}

void SceneController::remember(ViewMemory& memory) const {
    memory.atlas = m_atlasName;
    memory.texel = m_state.texel();
    memory.mesh = m_view->mesh() ? m_view->mesh() : m_pending.mesh;
    memory.camera = m_view->mesh() ? m_view->viewpoint() : m_pending.camera;
}

void SceneController::restore(const ViewMemory& memory) {
    m_pending = memory;
    if (memory.texel && memory.atlas == m_atlasName)
        m_state.select(*memory.texel);
}

} // namespace lmc::studio
