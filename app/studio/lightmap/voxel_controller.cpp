#include "app/studio/lightmap/voxel_controller.h"

#include "app/studio/lightmap/leaf_words.h"
#include "widgets/icons.h"
#include "widgets/look_controls.h"
#include "widgets/theme.h"

#include <QComboBox>
#include <QEvent>
#include <QSlider>

namespace lmc::studio {

using namespace widgets;
using render::BoxColumns;

constexpr int clipSteps = 96;
/// The threshold's slider is the square root of the share that is kept, since most of its use is at the low end.
constexpr int thresholdSteps = 100, usualThreshold = 25;

struct VoxelController::Playback {
    lightmap::Footage footage;
    std::optional<lightmap::Player> player;
};

VoxelController::VoxelController(ViewState& state, VoxelView* view, QToolBar* bar, std::function<Rect()> inView)
    : QObject(view), m_state(state), m_view(view), m_inView(std::move(inView)) {
    makeControls(bar);
    connect(m_limit, &QAction::toggled, this, &VoxelController::prepareBoxes);
    connect(m_limit, &QAction::toggled, this, &VoxelController::prepareSolid);
    connect(m_boxes, &QComboBox::currentIndexChanged, this, &VoxelController::prepareBoxes);
    connect(m_threshold, &QSlider::valueChanged, this, &VoxelController::prepareBoxes);
    connect(m_solid, &QComboBox::currentIndexChanged, this, &VoxelController::prepareSolid);
    connect(m_slice, &QAction::toggled, this, &VoxelController::prepareSlice);
    connect(&state, &ViewState::dataChanged, this, &VoxelController::prepareBoxes);
    connect(&state, &ViewState::dataChanged, this, &VoxelController::prepareSolid);
    connect(&state, &ViewState::timeChanged, this, &VoxelController::prepareSlice);
    connect(&state, &ViewState::selectionChanged, this, &VoxelController::present);
    connect(&state, &ViewState::objectsChanged, this, &VoxelController::present);
    connect(view, &VoxelView::voxelClicked, this, [this](QPoint texel, double hours) {
        if (texel.x() >= 0) {
            m_state.setPlaying(false);
            m_state.seek(hours);
        }
        m_state.select(texel);
    });
    view->installEventFilter(this);
}

void VoxelController::makeControls(QToolBar* bar) {
    const auto addSlider = [bar](const char* name, const QString& tip, int least, int most, int value, int width) {
        auto* slider = new QSlider(Qt::Horizontal);
        slider->setObjectName(name);
        slider->setToolTip(tip);
        slider->setAccessibleName(tip);
        slider->setRange(least, most);
        slider->setValue(value);
        slider->setFixedWidth(width);
        bar->addWidget(slider);
        return slider;
    };
    const auto addSwitch = [bar](const char* name, const QString& text, const QString& tip) {
        QAction* action = named(bar->addAction(text), name);
        action->setToolTip(tip);
        action->setCheckable(true);
        return action;
    };
    addLabel(bar, tr("Boxes"));
    m_boxes = addChoice(bar, "boxes", tr("A box for each leaf and keyframe interval, and what its colour tells."),
                        LeafWords::measures() << tr("Error") << tr("No boxes"));
    addLabel(bar, tr("Keep"));
    m_threshold =
        addSlider("box-threshold", tr("Left keeps only the leaves with the highest values, and right shows all."), 1,
                  thresholdSteps, usualThreshold, 100);
    bar->addSeparator();
    m_slice = addSwitch("slice", tr("Lightmap"), tr("Show the light and the tree on a plane at the current time."));
    m_slice->setChecked(true);
    m_limit = addSwitch("voxel-region", tr("Region in View"),
                        tr("Show only the part of the atlas that the Images tab is zoomed to, in more detail."));
    m_limit->setPriority(QAction::LowPriority);
    m_solid =
        addChoice(bar, "solid", tr("What else is drawn. Volumes are slow without a graphics card."),
                  {tr("No volume"), tr("Light volume"), tr("Error volume"), tr("Direction arrows"), tr("Probes")});
    addLabel(bar, tr("From"));
    m_from = addSlider("clip-from", tr("The earliest time that is drawn."), 0, clipSteps - 1, 0, 70);
    addLabel(bar, tr("To"));
    m_to = addSlider("clip-to", tr("The latest time that is drawn."), 1, clipSteps, clipSteps, 70);
    for (const QSlider* slider : {m_from, m_to})
        connect(slider, &QSlider::valueChanged, this, &VoxelController::present);
}

void VoxelController::setExposure(float exposure, float correction) {
    const bool changed = m_content.exposure != exposure || m_correction != correction;
    m_content.exposure = exposure;
    m_correction = correction;
    if (changed)
        prepareSlice();
}

bool VoxelController::eventFilter(QObject*, QEvent* event) {
    if (event->type() == QEvent::Show) {
        prepareBoxes();
        prepareSolid();
    }
    return false;
}

void VoxelController::followRegion() {
    const lightmap::Footage decoded = m_state.decodedFootage(), either = decoded ? decoded : m_state.originalFootage();
    if (!either)
        return;
    const Rect whole = either.track().shape.bounds(), seen = m_inView().intersected(whole);
    const Rect region = m_limit->isChecked() && !seen.empty() ? seen : whole;
    if (region == m_content.region)
        return;
    m_content = {.region = region, .exposure = m_content.exposure};
    m_playback.reset();
    for (Job* job : {&m_boxJob, &m_solidJob, &m_sliceJob})
        job->cancel();
}

void VoxelController::prepareBoxes() {
    if (!m_view->isVisible())
        return;
    followRegion();
    const lightmap::Footage decoded = m_state.decodedFootage();
    const int chosen = m_boxes->currentIndex();
    m_threshold->setEnabled(chosen < m_boxes->count() - 1);
    if (!decoded || !m_threshold->isEnabled()) {
        m_boxJob.cancel();
        m_boxRequest.reset();
        m_content.columns.reset();
        return present();
    }
    const render::BoxChoice choice{m_content.region,
                                   chosen < LeafWords::measures().size() ? std::optional(scene::LeafMeasure(chosen))
                                                                         : std::nullopt,
                                   std::pow(double(m_threshold->value()) / thresholdSteps, 2)};
    // Cancelling at each step of a drag would leave the boxes standing still.
    if (m_boxJob.running() || std::exchange(m_boxRequest, std::pair(decoded, choice)) == m_boxRequest)
        return;
    m_boxJob.start(
        {},
        [decoded, choice, result = m_state.result(), quality = m_state.decodedQuality()](const Progress& progress) {
            const lightmap::Footage earlier = ViewState::footageIn(result ? result->clip : nullptr, decoded.layer);
            return std::make_shared<const BoxColumns>(
                render::makeBoxColumns(decoded, choice, quality, earlier ? &earlier.track() : nullptr, progress));
        },
        [this, choice](const auto& columns) {
            m_content.columns = columns;
            m_measure = choice.measure;
            present();
            prepareBoxes();
        });
}

void VoxelController::prepareSolid() {
    if (!m_view->isVisible())
        return;
    m_solidJob.cancel();
    const int solid = m_solid->currentIndex();
    const lightmap::Footage original = m_state.originalFootage(), decoded = m_state.decodedFootage(),
                            either = original ? original : decoded;
    lightmap::Footage directions =
        lightmap::isDirection(m_state.role()) ? either : ViewState::footageIn(either.clip, LMC_DIRECTION);
    if (!directions)
        directions = ViewState::footageIn(either.clip, LMC_DIRECTION_GREEN);
    const bool hasProbes = either && !either.clip->probePositions.empty();
    m_view->setMessage(solid == Error && !original      ? tr("It takes the original to measure this.")
                       : solid == Arrows && !directions ? tr("This sequence has no direction layer.")
                       : solid == Probes && !hasProbes  ? tr("This sequence has no probes with positions.")
                                                        : QString());
    m_content.arrows.reset();
    if (solid != Light && solid != Error)
        m_content.grid.reset();
    if (either && (solid == Light || (solid == Error && original && decoded))) {
        m_solidJob.start(
            tr("Building the volume"),
            [either, region = m_content.region,
             other = solid == Error ? decoded : lightmap::Footage()](const Progress& progress) {
                return std::make_shared<const render::VoxelGrid>(
                    render::makeVoxelGrid(either, other, region, progress));
            },
            [this](const auto& grid) {
                m_content.grid = grid;
                present();
            });
    } else if (solid == Arrows && directions) {
        m_solidJob.start(
            {},
            [directions, region = m_content.region](const Progress& progress) {
                return std::make_shared<const std::vector<render::Arrow>>(
                    render::makeArrows(directions, region, progress));
            },
            [this](const auto& arrows) {
                m_content.arrows = arrows;
                present();
            });
    }
    prepareSlice();
}

/// Also the probes: both follow the playhead.
void VoxelController::prepareSlice() {
    m_sliceOutdated = m_sliceJob.running();
    if (!m_view->isVisible() || m_sliceOutdated)
        return;
    lightmap::Footage footage = m_state.decodedFootage() ? m_state.decodedFootage() : m_state.originalFootage();
    const bool probes = m_solid->currentIndex() == Probes && footage && !footage.clip->probePositions.empty();
    if (probes)
        footage = ViewState::footageIn(footage.clip, LMC_PROBES);
    if (!footage || !(probes || m_slice->isChecked())) {
        m_content.slice = m_content.probes = nullptr;
        return present();
    }
    const double hours = m_state.hours();
    if (!m_playback || m_playback->footage != footage)
        (m_playback = std::make_shared<Playback>())->footage = footage;
    m_sliceJob.start(
        {},
        [playback = m_playback, hours, probes, region = m_content.region, correction = m_correction](const Progress&) {
            const lightmap::Track& track = playback->footage.track();
            lightmap::Player& player = playback->player
                                           ? *playback->player
                                           : playback->player.emplace(playback->footage.clip, playback->footage.layer);
            player.seek(hours);
            const Image frame = player.frame();
            return std::make_shared<const Image>(probes ? frame
                                                        : render::slicePicture(frame, region,
                                                                               track.shape.format != PixelFormat::Rgba8,
                                                                               correction, track.leaves));
        },
        [this, footage, hours, probes](const std::shared_ptr<const Image>& picture) {
            m_content.probes = probes ? picture : nullptr;
            m_content.slice = probes ? nullptr : picture;
            m_content.probePositions = footage.clip->probePositions;
            m_content.sliceHours = hours;
            present();
            if (m_sliceOutdated)
                prepareSlice();
        });
}

void VoxelController::present() {
    const lightmap::Footage decoded = m_state.decodedFootage(), either = decoded ? decoded : m_state.originalFootage();
    if (!either || !m_view->isVisible())
        return;
    render::VoxelContent content = m_content;
    content.fromHours = 24.0 * m_from->value() / clipSteps;
    content.toHours = std::max(content.fromHours + 0.01, 24.0 * m_to->value() / clipSteps);
    m_view->setContent(std::move(content));
    showSelection();
    showCaption();
}

void VoxelController::showSelection() {
    const auto leaf = m_state.leaf();
    if (!leaf)
        return m_view->setSelection({});
    const lightmap::Footage decoded = m_state.decodedFootage();
    const lightmap::Leaf& chosen = decoded.track().leaves[*leaf];
    VoxelView::Selection selection{.texels = chosen.rect.intersected(m_content.region),
                                   .hours = m_state.hours(),
                                   .description = LeafWords::selection(m_state)};
    for (const int key : chosen.keys)
        selection.keyHours.push_back(decoded.clip->timeline.hours(key));
    const auto next = std::ranges::upper_bound(selection.keyHours, selection.hours);
    selection.fromHours = next == selection.keyHours.begin() ? 0 : *(next - 1);
    selection.toHours = next == selection.keyHours.end() ? 24 : *next;
    m_view->setSelection(std::move(selection));
}

void VoxelController::showCaption() {
    const auto percent = [](double share) { return numberText(100 * share, 2) + "%"; };
    const BoxColumns* columns = m_content.probes ? nullptr : m_content.columns.get();
    QString caption;
    std::pair<QString, QString> ends;
    if (columns) {
        caption = tr("Leaves: %1, boxes: %2").arg(columns->leafCount).arg(columns->boxCount);
        if (columns->leaves.size() < columns->leafCount)
            caption += '\n' + (columns->byteShare > 0
                                   ? tr("The %1 that are shown have %2 of the texels and %3 of the bytes.")
                                         .arg(QString::number(columns->leaves.size()), percent(columns->texelShare),
                                              percent(columns->byteShare))
                                   : tr("The %1 that are shown have %2 of the texels.")
                                         .arg(QString::number(columns->leaves.size()), percent(columns->texelShare)));
        ends = m_measure ? LeafWords::ends(*m_measure, columns->scale)
                         : std::pair(QString("0"),
                                     tr("%1 of the frame's brightness").arg(numberText(columns->scale.bright, 2)));
    }
    m_view->setCaption(caption,
                       m_content.grid ? std::pair(QString("0"), numberText(m_content.grid->largest, 2)) : ends);
}

} // namespace lmc::studio
