#include "app/studio/lightmap/voxel_controller.h"

#include "widgets/look_controls.h"
#include "widgets/theme.h"

#include <QComboBox>
#include <QEvent>
#include <QLabel>
#include <QSlider>

namespace lmc::studio {

using namespace widgets;
using lightmap::Role;
using render::BoxColumns;

constexpr int clipSteps = 96;

VoxelController::VoxelController(ViewState& state, VoxelView* view, QToolBar* bar, std::function<Rect()> inView)
    : QObject(view), m_state(state), m_view(view),
      m_boxes(addChoice(bar, "boxes", tr("A box for each leaf and keyframe interval, and what its colour tells."),
                        {tr("Boxes by depth"), tr("Boxes by error"), tr("Boxes by bytes"), tr("No boxes")})),
      m_solid(
          addChoice(bar, "solid", tr("What else is drawn. Volumes are slow without a graphics card."),
                    {tr("No volume"), tr("Light volume"), tr("Error volume"), tr("Direction arrows"), tr("Probes")})),
      m_inView(std::move(inView)), m_from(new QSlider(Qt::Horizontal)), m_to(new QSlider(Qt::Horizontal)) {
    m_slice = bar->addAction(tr("Slice"));
    m_slice->setObjectName("slice");
    m_slice->setToolTip(tr("Cut the day off at the playhead, and show the frame there."));
    m_slice->setCheckable(true);
    m_limit = bar->addAction(tr("Region in View"));
    m_limit->setObjectName("voxel-region");
    m_limit->setToolTip(tr("Show only the part of the atlas that the Images tab is zoomed to, in more detail."));
    m_limit->setCheckable(true);
    connect(m_limit, &QAction::toggled, this, &VoxelController::prepareBoxes);
    connect(m_limit, &QAction::toggled, this, &VoxelController::prepareSolid);
    bar->addSeparator();
    bar->addWidget(new QLabel(tr("Clip") + " "));
    for (QSlider* slider : {m_from, m_to}) {
        slider->setObjectName(slider == m_from ? "clip-from" : "clip-to");
        slider->setToolTip(slider == m_from ? tr("The earliest time that is drawn.")
                                            : tr("The latest time that is drawn."));
        slider->setRange(slider == m_to, clipSteps - (slider == m_from));
        slider->setValue(slider == m_to ? clipSteps : 0);
        slider->setFixedWidth(110);
        bar->addWidget(slider);
        connect(slider, &QSlider::valueChanged, this, &VoxelController::present);
    }
    connect(m_boxes, &QComboBox::currentIndexChanged, this, &VoxelController::prepareBoxes);
    connect(m_solid, &QComboBox::currentIndexChanged, this, &VoxelController::prepareSolid);
    connect(m_slice, &QAction::toggled, this, &VoxelController::prepareSlice);
    connect(&state, &ViewState::dataChanged, this, &VoxelController::prepareBoxes);
    connect(&state, &ViewState::dataChanged, this, &VoxelController::prepareSolid);
    connect(&state, &ViewState::timeChanged, this, &VoxelController::prepareSlice);
    connect(&state, &ViewState::selectionChanged, this, &VoxelController::present);
    connect(view, &VoxelView::boxClicked, this, [this](size_t leaf, double hours) {
        m_state.setPlaying(false);
        m_state.seek(hours);
        m_state.selectLeaf(leaf);
    });
    view->installEventFilter(this);
}

void VoxelController::setExposure(float exposure) {
    if (std::exchange(m_content.exposure, exposure) != exposure)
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
    for (Job* job : {&m_boxJob, &m_solidJob, &m_sliceJob})
        job->cancel();
}

void VoxelController::prepareBoxes() {
    if (!m_view->isVisible())
        return;
    followRegion();
    m_boxJob.cancel();
    const lightmap::Footage decoded = m_state.decodedFootage();
    if (!decoded || m_boxes->currentIndex() == m_boxes->count() - 1) {
        m_content.columns.reset();
        return present();
    }
    m_boxJob.start(
        {},
        [decoded, region = m_content.region, keep = m_state.result(), quality = m_state.decodedQuality(),
         colouring = BoxColumns::Colouring(m_boxes->currentIndex())](const Progress& progress) {
            return std::make_shared<const BoxColumns>(
                render::makeBoxColumns(*decoded.clip, decoded.layer, region, quality, colouring, progress));
        },
        [this](const auto& columns) {
            m_content.columns = columns;
            present();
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
        isDirection(m_state.role()) ? either : ViewState::footageIn(either.clip, Role::Direction);
    if (!directions)
        directions = ViewState::footageIn(either.clip, Role::DirectionGreen);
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
        footage = ViewState::footageIn(footage.clip, Role::Probes);
    if (!footage || !(probes || m_slice->isChecked())) {
        m_content.slice = m_content.probes = nullptr;
        return present();
    }
    const double hours = m_state.hours();
    m_sliceJob.start(
        {},
        [footage, hours, probes, region = m_content.region, exposure = m_content.exposure](const Progress&) {
            const Image frame = footage.frameAt(hours);
            return std::make_shared<const Image>(
                probes ? frame
                       : render::slicePicture(frame, region, footage.track().shape.format != PixelFormat::Rgba8,
                                              exposure));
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
    content.toHours = std::max(content.fromHours + 0.01,
                               std::min(24.0 * m_to->value() / clipSteps, content.slice ? content.sliceHours : 24));
    if (const auto leaf = m_state.leaf()) {
        const lightmap::Timeline& timeline = decoded.clip->timeline;
        const lightmap::Leaf& chosen = decoded.track().leaves[*leaf];
        const lightmap::Blend blend = timeline.blend(chosen.keys, m_state.hours());
        const double from = timeline.hours(chosen.keys[blend.from]), to = timeline.hours(chosen.keys[blend.to]);
        content.selected = chosen.rect.intersected(content.region);
        content.selectedFrom = from <= m_state.hours() ? from : 0;
        content.selectedTo = to > m_state.hours() ? to : 24;
    }
    const BoxColumns* columns = content.probes ? nullptr : content.columns.get();
    const QStringList scales = {tr("depth %1"), tr("%1 of the frame's brightness"), tr("%1 bytes a texel")};
    QString caption = columns ? tr("Leaves: %1, boxes: %2").arg(columns->leafCount).arg(columns->boxCount) : QString();
    if (columns && columns->cellSide > 0)
        caption += '\n' + tr("Each column is the brightest leaf among %1 × %1 texels.").arg(columns->cellSide);
    m_view->setCaption(caption, content.grid ? numberText(content.grid->largest, 2)
                                : columns
                                    ? scales.value(m_boxes->currentIndex(), "%1").arg(numberText(columns->largest, 2))
                                    : QString());
    m_view->setContent(std::move(content));
}

} // namespace lmc::studio
