#include "app/studio/lightmap/lightmap_workspace.h"

#include "app/report/gaps_report.h"
#include "app/report/pictures.h"
#include "app/studio/dialogs.h"
#include "app/studio/lightmap/bakes_dialog.h"
#include "app/studio/lightmap/game_cost_page.h"
#include "app/studio/lightmap/game_view.h"
#include "app/studio/lightmap/importance_tools.h"
#include "app/studio/lightmap/inspection.h"
#include "app/studio/lightmap/leaf_words.h"
#include "app/studio/lightmap/light_page.h"
#include "app/studio/lightmap/overlays.h"
#include "app/studio/lightmap/pages.h"
#include "app/studio/lightmap/scene_controller.h"
#include "app/studio/lightmap/times_dialog.h"
#include "app/studio/lightmap/voxel_controller.h"
#include "app/studio/session.h"
#include "codec/compute/parallel.h"
#include "codec/io/images/image_file.h"
#include "codec/io/own_files.h"
#include "codec/lightmap/parts/bakes.h"
#include "widgets/theme.h"
#include "widgets/timeline_bar.h"

#include <QComboBox>
#include <QFormLayout>
#include <QPointer>
#include <QSpinBox>

namespace lmc::studio {

using namespace widgets;

LightmapWorkspace::LightmapWorkspace(LightmapDocument& document)
    : m_document(document), m_state(new ViewState(document, this)), m_mixer(new LightMixer(this)),
      m_layers(new QComboBox) {
    m_layers->setObjectName("layers");
    m_layers->setToolTip(tr("The layer that the images, the voxels and the details show."));
    m_layers->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_layers->setFocusPolicy(Qt::TabFocus);
    forget(m_layers);
    const QList<QAction*> later = m_look->actions();
    m_layerControls = {addLabel(m_look, tr("Layer")), m_look->addWidget(m_layers)};
    const QList<QAction*> formatControls{addLabel(m_look, tr("Format")),
                                         m_look->addWidget(m_gameFormat = new GameFormatBox)};
    m_look->insertActions(later.first(), m_layerControls + formatControls);
    forget(m_gameFormat);
    connect(m_gameFormat, &GameFormatBox::chosen, &document, &Document::setTextureFormat);
    connect(m_gameFormat, &GameFormatBox::redrawWanted, this, &LightmapWorkspace::showPictures);
    connect(m_layers, &QComboBox::activated, this, [this](int layer) { m_state->setLayer(size_t(layer)); });

    if (const lightmap::Original* original = m_state->original())
        m_litBounds = litBounds(original->surveys[0]);
    makeImageTab();
    document.setView(
        [images = QPointer(m_images)] { return images && images->isVisible() ? images->visibleTexels() : Rect(); });
    makeSceneTab();
    makeComparing();
    auto* voxels = new VoxelView;
    m_voxels = new VoxelController(*m_state, voxels, addView(tr("Voxels"), voxels),
                                   [this] { return m_images->visibleTexels(); });
    makeTimeline();
    details()->addTab(makeQualityPage(*m_state), tr("Quality"));
    details()->addTab(makeTradeOffPage(*m_state), tr("Size and quality"));
    details()->addTab(makeWorstSpotsPage(*m_state), tr("Worst spots"));
    details()->addTab(makeObjectsPage(*m_state, m_importance->objectActions()), tr("Objects"));
    makeLight();
    details()->addTab(makeTexelPage(*m_state), tr("Texel"));
    details()->addTab(makeLeavesPage(*m_state), tr("Leaves"));
    details()->addTab(makeHistogramPage(*m_state), tr("Histogram"));
    details()->addTab(makeAnalysisPage(*m_state), tr("Analysis"));
    details()->addTab(m_costs = new GameCostPage(*m_state), tr("Game cost"));

    addCommand(Section::Camera, makeAction("go-to", tr("&Go to Texel…"), Qt::Key_G, [this] { askForTexel(); }));
    addCommand(Section::Pictures, makeAction("save-animation", tr("Save &Difference Animation…"), {},
                                             [this] { saveDifferenceAnimation(); }))
        ->setEnabled(document.source() != nullptr);
    connect(m_look, &LookControls::changed, this, &LightmapWorkspace::showPictures);
    connect(m_state, &ViewState::timeChanged, this, &LightmapWorkspace::showPictures);
    connect(m_state, &ViewState::dataChanged, this, &LightmapWorkspace::showData);
    connect(m_state, &ViewState::selectionChanged, this, &LightmapWorkspace::showData);
    connect(&m_state->inspection(), &Inspection::changed, this, &LightmapWorkspace::showPictures);
    connect(&m_state->inspection(), &Inspection::changed, this, &LightmapWorkspace::showGaps);
    connect(m_state, &ViewState::revealed, m_images, &ImageView::showTexel);
    showData();
    // Playing a large atlas would take the processor from its first compression.
    m_state->setPlaying(m_state->timeline().frames() > 3 && !document.showsFile() && !comparisonFor(0).isLarge());
}

QAction* LightmapWorkspace::makeToggle(const QString& name, const QString& text, const QKeySequence& key,
                                       const QString& tip) {
    QAction* action = makeAction(name, text, key, [this] { showData(); });
    action->setCheckable(true);
    action->setToolTip(tip);
    return action;
}

void LightmapWorkspace::makeImageTab() {
    m_imageBar = addImages(tr("Images"));
    m_tree = makeToggle("tree", tr("Tree"), Qt::Key_K, tr("Draw the borders of the leaves over the images."));
    m_follow = makeToggle("follow", tr("Auto Exposure"), Qt::Key_A,
                          tr("Expose for what is in view, as a player's eye would. Night and dark rooms can then be "
                             "judged, but the day's course is hidden."));
    m_flags = makeToggle("flags", tr("Mark NaN, Inf and Negative Values"), Qt::Key_N,
                         tr("NaN is magenta, Inf cyan and a negative value green."));
    m_mask = makeToggle("mask", tr("Ever-Lit Mask"), Qt::Key_M, tr("White where a texel has light at any time."));
    m_heat = makeToggle(
        "heat", tr("Heat Map"), Qt::Key_H,
        tr("Colour each patch by its most visible flaw in this frame: black where there is none, and brightest at %1× "
           "what a player just notices.")
            .arg(app::hottestVisibility));
    m_hatch = makeToggle("hatch", tr("Hatch Padding"), {},
                         tr("Hide the difference in the padding between charts, which a game does not show."));
    m_hatch->setChecked(true);
    addCommand(Section::Exposure, m_follow, {m_images});
    for (QAction* overlay : {m_tree, m_heat, m_mask, m_flags, m_hatch})
        addCommand(Section::Overlays, overlay, {m_images});
    m_imageBar->addSeparator();
    m_imageBar->addActions({m_tree, m_heat, m_follow});
    for (QAction* action : {m_mask, m_heat})
        action->setEnabled(m_document.source() != nullptr);
    connect(m_images, &ImageView::texelClicked, m_state, &ViewState::select);
}

void LightmapWorkspace::makeSceneTab() {
    m_sceneController = new SceneController(
        *m_state, [this] { return comparisonFor(0); }, this);
    m_sceneBar = addScene(tr("Scene"), m_sceneController->view());
    auto* modes = m_sceneBar->findChild<QComboBox*>("scene-mode");
    modes->addItems(QStringList{tr("Heat map")} + LeafWords::measures());
    // The keys of the images' overlays switch to the like view here, and back.
    for (const auto& [overlay, mode] : {std::pair(m_tree, SceneView::Mode::LeafSize), {m_heat, SceneView::Mode::Heat}})
        addCommand(Section::Overlays,
                   makeAction("scene-" + overlay->objectName(), overlay->text(), overlay->shortcut(),
                              [modes, index = int(mode)] {
                                  modes->setCurrentIndex(modes->currentIndex() == index ? 0 : index);
                              }),
                   {m_scene});
    addCommand(Section::Exposure, m_sceneController->adaptAction(), {m_scene});
    addCommand(Section::Camera, m_sceneController->viewpointAction(), {m_scene});
    connect(m_sceneController, &SceneController::described, this, &Workspace::described);

    m_importance = new ImportanceTools(*m_state, *m_images, *m_sceneController->view(), this);
    addCommand(Section::Editing, m_importance->paintAction(), {m_images, m_scene});
    for (QAction* action : m_importance->commands())
        addCommand(Section::Editing, action);
    m_imageBar->addSeparator();
    m_importance->addTo(m_imageBar);
    connect(m_importance, &ImportanceTools::described, this, &Workspace::described);
}

void LightmapWorkspace::makeComparing() {
    m_pin = makeToggle("pin", tr("Pin as A"), Qt::Key_P,
                       tr("Keep this result, tune on, and compare the two in the images and the plots."));
    m_againstPin =
        makeToggle("against-pin", tr("A against B"), Qt::Key_B, tr("Show the pinned result in place of the original."));
    m_plain = makeToggle("plain", tr("Original in the Same Format"), Qt::Key_U,
                         tr("Show the original as the game would sample it if it shipped the bakes uncompressed."));
    addCommand(Section::Comparing, m_plain, {m_images, m_scene});
    forget(m_pin);
    m_pin->setEnabled(m_document.source() != nullptr);
    m_pin->setChecked(m_document.pinned() != nullptr);
    connect(m_pin, &QAction::triggered, &m_document, &LightmapDocument::setPinned);
    addCommand(Section::Comparing, m_pin);
    addCommand(Section::Comparing, m_againstPin, {m_images, m_scene});
    m_imageBar->addSeparator();
    m_imageBar->addActions({m_pin, m_againstPin});
}

void LightmapWorkspace::makeLight() {
    // More spheres would hide the level, so they wait to be asked for.
    constexpr size_t mostProbesAtFirst = 200;
    auto* page = new LightPage(*m_state, *m_mixer);
    details()->addTab(page, tr("Light"));
    connect(page, &LightPage::inputSettingsEdited, this, &Workspace::inputSettingsEdited);
    m_probes =
        makeToggle("probes", tr("Probes"), Qt::Key_O,
                   tr("Draw each probe as two spheres: the original on the left, and the decoded one on the right."));
    // What a file alone holds is not known until it has been read.
    const auto& clip = m_document.originalClip();
    if (!clip || !clip->probePositions.empty())
        addCommand(Section::Overlays, m_probes, {m_scene});
    else
        m_probes->setVisible(false);
    m_probes->setChecked(!clip || clip->probePositions.size() <= mostProbesAtFirst);
    // Lamps that were baked without a day would leave every picture black.
    if (clip && m_peak == 0)
        for (const std::string& lamp : lightmap::lampNames(*clip))
            m_mixer->setLamp(lamp, {1, 1, 1});
    connect(m_mixer, &LightMixer::changed, this, &LightmapWorkspace::showPictures);
}

void LightmapWorkspace::attach(Session& session) {
    m_sceneController->attach(session, m_sceneBar, *m_importance);
    m_sceneBar->addActions({m_probes, m_pin, m_againstPin});
    if (session.level()) {
        m_state->setPlaying(false);
        m_costs->setLevel(*session.level());
    }
}

ViewMemory LightmapWorkspace::remember() const {
    ViewMemory memory = Workspace::remember();
    memory.hours = m_state->hours();
    memory.playing = m_state->isPlaying();
    memory.layer = m_state->layer();
    m_sceneController->remember(memory);
    return memory;
}

void LightmapWorkspace::restore(const ViewMemory& memory) {
    m_state->setLayer(memory.layer < m_state->layers().size() ? memory.layer : 0);
    Workspace::restore(memory);
    m_state->seek(memory.hours);
    m_state->setPlaying(memory.playing);
    m_sceneController->restore(memory);
    showData();
}

void LightmapWorkspace::reveal(const Reveal& reveal) {
    if (reveal.flaw)
        return m_state->revealFlaw(*reveal.flaw);
    m_state->setLayer(reveal.layer < m_state->layers().size() ? reveal.layer : 0);
    reveal.hours ? m_state->reveal(reveal.texel, *reveal.hours) : m_state->select(reveal.texel);
}

void LightmapWorkspace::makeTimeline() {
    QAction* play =
        makeAction("play", tr("&Play"), Qt::Key_Space, [this] { m_state->setPlaying(!m_state->isPlaying()); });
    QAction* loop = makeAction("loop-day", tr("&Loop"), Qt::Key_L, [] {});
    play->setToolTip(tr("Play or pause the day (Space)."));
    loop->setToolTip(tr("Go on past midnight."));
    for (QAction* action : {play, loop})
        action->setCheckable(true);
    loop->setChecked(true);
    connect(loop, &QAction::toggled, m_state, &ViewState::setLooping);
    connect(m_state, &ViewState::playingChanged, play, &QAction::setChecked);
    QAction* times = makeAction("frame-times", tr("Frame &Times…"), {}, [this] {
        auto* dialog = new TimesDialog(m_document.source()->found, m_document.source()->found.timeline, this);
        connect(dialog, &TimesDialog::chosen, this, &Workspace::inputSettingsEdited);
        dialog->open();
    });
    QAction* bakes = makeAction("bakes", tr("&Bakes…"), {}, [this] { showBakes(m_document, this); });
    for (QAction* action : {times, bakes})
        action->setEnabled(m_document.source() && !m_document.source()->build);
    if (const auto source = m_document.source())
        showBakesIfAssumed(m_document, source->found, this);
    forget(play);
    for (QAction* action :
         {play, loop, makeAction("previous", tr("P&revious Frame"), Qt::Key_Left, [this] { m_state->step(-1); }),
          makeAction("next", tr("&Next Frame"), Qt::Key_Right, [this] { m_state->step(1); })})
        addCommand(Section::Playing, action);
    for (QAction* action : {bakes, times})
        addCommand(Section::Bakes, action);

    m_timeline = new TimelineBar(play, loop);
    addBelowViews(m_timeline);
    connect(m_timeline->strip(), &DayStrip::scrubbed, this, [this](double hours) {
        m_state->setPlaying(false);
        m_state->seek(hours);
    });
    if (const lightmap::Original* original = m_state->original()) {
        const std::vector<float>& levels = original->surveys[0].frameRms;
        m_peak = std::ranges::max(levels);
        QList<QPointF> brightness;
        for (size_t frame = 0; m_peak > 0 && frame < levels.size(); ++frame)
            brightness << QPointF(m_state->timeline().hours(int(frame)), std::sqrt(levels[frame] / m_peak));
        m_timeline->strip()->setBrightness(brightness);
    }
}

render::Look LightmapWorkspace::lookFor(size_t layer) const {
    constexpr float middleGrey = 0.45f;
    render::Look look = m_look->look();
    look.isLight = layer == 0 || !m_state->showsData();
    if (const lightmap::Footage original = ViewState::footageIn(m_document.originalClip(), layer)) {
        const std::vector<float>& levels = m_state->original()->surveys[original.layer].frameRms;
        const lightmap::Blend blend = m_state->timeline().blend(m_state->hours());
        look.brightness = std::max(std::lerp(levels[blend.from], levels[blend.to], blend.fraction), 1e-9f);
    }
    if (const lightmap::Flaw* flaw = m_state->flaw(); flaw && look.isLight) {
        look.brightness = flaw->light;
        look.exposure *= app::spotExposure(flaw->light);
    } else if (const float level = m_follow->isChecked() ? look.brightness : m_peak; look.isLight && level > 0)
        look.exposure *= middleGrey / level;
    return look;
}

render::Comparison LightmapWorkspace::comparisonFor(size_t layer) const {
    const auto shown = std::static_pointer_cast<const LightmapResult>(m_document.shown());
    const bool againstPin = m_againstPin->isChecked() && m_document.pinned();
    const auto& reference = againstPin ? m_document.pinned()->clip : m_document.originalClip();
    const auto lender = m_state->result() ? m_state->result()->clip : m_document.originalClip();
    render::Comparison comparison{ViewState::footageIn(m_mixer->mixed(reference), layer),
                                  ViewState::footageIn(m_mixer->mixed(shown ? shown->clip : nullptr, lender), layer),
                                  m_mixer->hoursFor(m_state->hours()),
                                  lookFor(layer),
                                  m_overlay,
                                  m_tree->isChecked(),
                                  m_flags->isChecked(),
                                  m_gameFormat->streaming()};
    comparison.streamsReference = againstPin || m_plain->isChecked();
    return comparison;
}

void LightmapWorkspace::showData() {
    if (m_layers->count() == 0)
        for (const lightmap::LayerShape& layer : m_state->layers())
            m_layers->addItem(qt(layerLabel(layer)));
    m_layers->setCurrentIndex(int(m_state->layer()));
    for (QAction* control : m_layerControls)
        control->setVisible(m_layers->count() > 1);
    const lightmap::GameFormat* format = m_document.textureFormat();
    m_gameFormat->showFormat(format);
    m_plain->setEnabled(format && m_document.source());
    m_againstPin->setEnabled(m_document.pinned() != nullptr);
    m_pin->setChecked(m_pin->isChecked() || m_document.pinned());
    m_images->setContentBounds(m_state->role() == LMC_PROBES ? Rect() : m_litBounds);
    // Classic's preview is already its final picture.
    const bool estimate =
        m_document.shown() != m_document.result() && m_document.shownSettings().text("method") != "classic";
    const QString reference = m_againstPin->isChecked() && m_document.pinned()    ? tr("A (pinned)")
                              : m_document.source() && m_document.source()->build ? tr("Earlier build")
                              : format && m_plain->isChecked() ? tr("Original as %1").arg(format->label)
                                                               : tr("Original");
    nameViews(m_state->flaw() ? tr("%1, exposed for the spot").arg(reference) : reference, estimate,
              format ? format->label : "");
    m_overlay = m_mask->isChecked() && m_state->original()
                    ? std::make_shared<const Image>(
                          litMaskOverlay(m_state->original()->surveys[m_state->originalFootage().layer]))
                    : nullptr;
    showPictures();
    showSelection();
}

void LightmapWorkspace::showPictures() {
    render::Comparison comparison = comparisonFor(m_state->layer());
    if (const auto source = m_document.source(); source && m_flags->isChecked() && m_state->role() == LMC_IRRADIANCE)
        if (const auto& repaired = source->repaired[size_t(m_state->frame())]; !repaired.empty())
            comparison.overlay = std::make_shared<const Image>(repairedOverlay(comparison.bounds(), repaired));
    if (const auto& bakes = m_state->inspection().bakes(); m_hatch->isChecked() && m_state->role() != LMC_PROBES)
        comparison.padding = m_document.textureFormat() ? bakes.unmeasured : bakes.padding;
    if (const auto* flaws = m_heat->isChecked() && m_state->decodedQuality() ? m_state->inspection().flaws() : nullptr;
        flaws && m_state->role() != LMC_PROBES && !m_mixer->fade()) {
        comparison.overlay = std::make_shared<const Image>(
            app::visibilityPicture((*flaws->visibility)[m_state->layer()], m_state->frame()));
        comparison.overlayScale = lightmap::patchSide;
        m_images->setHeatLegend(std::pair(QString("0"), QString("%1×").arg(app::hottestVisibility)));
    } else {
        m_images->setHeatLegend(std::nullopt);
    }
    m_voxels->setExposure(comparison.look.exposure, m_look->look().exposure);
    const bool adapts = m_follow->isChecked() && !m_state->flaw() && comparison.look.isLight;
    comparison.look.exposure = adapts ? m_look->look().exposure : comparison.look.exposure;
    m_images->setAdapting(adapts);
    m_images->setComparison(std::move(comparison));
    showSunAndProbes();
    m_timeline->setTime(m_state->hours(), m_state->frame(), m_state->timeline().frames());
}

void LightmapWorkspace::showSunAndProbes() {
    // About the share of a level's texels that the sun reaches, times its slant.
    constexpr float sunlitShare = 0.4f;
    const auto decoded = m_state->result() ? m_state->result()->clip : nullptr;
    const auto whole = m_document.originalClip() ? m_document.originalClip() : decoded;
    const size_t probes = whole ? whole->probePositions.size() : 0;
    // The action is also disabled while Scene is out of sight.
    const bool canShow = probes > 0 && probes <= render::mostProbesShown;
    m_probes->setEnabled(canShow);
    render::ProbeComparison spheres;
    if (canShow && m_probes->isChecked())
        spheres = {ViewState::footageIn(m_mixer->mixed(m_document.originalClip()), LMC_PROBES),
                   ViewState::footageIn(m_mixer->mixed(decoded), LMC_PROBES), m_mixer->hoursFor(m_state->hours())};
    m_sceneController->setSunAndProbes(whole ? m_mixer->liveSun(*whole, m_state->hours()) : lightmap::Sun(),
                                       std::move(spheres), !m_mixer->showsTheClockAlone());
    render::Look look = lookFor(0);
    if (whole && whole->sun.isLive() && m_peak > 0) {
        const auto green = [](const lightmap::Sun& sun) { return sun.colour[1]; };
        look.exposure *= m_peak / (m_peak + sunlitShare * green(std::ranges::max(whole->sun.rows, {}, green)));
    }
    m_sceneController->setLooks(look, m_look->look());
}

void LightmapWorkspace::showSelection() {
    const lightmap::Footage decoded = m_state->decodedFootage();
    const auto leaf = m_state->leaf();
    const auto texel = m_state->texel();
    m_images->setSelection(texel, m_state->flaw() ? m_state->flaw()->outline
                                  : leaf          ? decoded.track().leaves[*leaf].rect
                                                  : Rect());
    QList<double> keys;
    for (const int frame : leaf ? decoded.track().leaves[*leaf].keys : std::vector<int>())
        keys << decoded.clip->timeline.hours(frame);
    m_timeline->strip()->setKeys(keys);
}

void LightmapWorkspace::showGaps() {
    const std::vector<lightmap::Gap>& gaps = m_state->inspection().bakes().gaps;
    const std::vector<lightmap::Gap> worth = gapsWorthBaking(gaps);
    QList<DayStrip::Gap> marks;
    for (const lightmap::Gap& gap : worth) {
        // At 10 dB the blend is a third off, and could hardly be worse.
        const double snr = gap.sums.snr(), severity = (lightmap::usualGapSnr - snr) / (lightmap::usualGapSnr - 10);
        marks << DayStrip::Gap{gap.from, gap.to, std::min(severity, 1.0),
                               tr("Between the bakes at %1 and %2, the blend has about %3 dB. A bake at %4 would help.")
                                   .arg(qt(lightmap::formatTime(gap.from)), qt(lightmap::formatTime(gap.to)),
                                        QString::number(qRound(std::max(snr, -99.0))), qt(app::timeToBake(gap)))};
    }
    m_timeline->strip()->setGaps(marks);
}

void LightmapWorkspace::askForTexel() {
    const Rect bounds = comparisonFor(m_state->layer()).bounds();
    auto* content = new QWidget;
    auto* form = new QFormLayout(content);
    auto *x = new QSpinBox, *y = new QSpinBox;
    x->setMaximum(bounds.width - 1);
    y->setMaximum(bounds.height - 1);
    form->addRow("x", x);
    form->addRow("y", y);
    openDialog(this, tr("Go to Texel"), content, [=, this] {
        m_state->reveal({x->value(), y->value()}, m_state->hours());
    });
    x->setFocus();
    x->selectAll();
}

void LightmapWorkspace::saveDifferenceAnimation() {
    askForPath(
        this, PathUse::Folder, tr("Choose a Folder for the Numbered Images"), {}, {},
        [this](const std::filesystem::path& folder) {
            const auto source = m_document.source();
            if (std::error_code ignored;
                std::filesystem::equivalent(folder, source->files.back().parent_path(), ignored))
                return emit failed(tr("Choose another folder than that of the frames."));
            m_document.whenCurrent([this, self = QPointer<QWidget>(this), folder, source] {
                if (!self || !m_state->decodedFootage())
                    return;
                emit writeRequested(folder, [folder, source, layer = m_state->originalFootage().layer,
                                             decoded = m_state->sampledFootage(),
                                             gain = m_look->look().gain](const Progress& progress) {
                    const lightmap::Original& original = source->original();
                    const lightmap::Layer& frames = original.sequence.layers[layer];
                    io::FolderOutput output{folder, {}, io::Purpose::Export};
                    for (int frame = 0; frame < frames.frameCount(); ++frame)
                        output.files.push_back(toPath(QString("difference.%1.png").arg(frame, 4, 10, QChar('0'))));
                    const auto write = [&](size_t frame) {
                        io::writeImage(folder / output.files[frame],
                                       app::differencePicture(frames.frame(int(frame)),
                                                              decoded.frameAt(decoded.clip->timeline.hours(int(frame))),
                                                              original.surveys[layer].frameRms[frame] / gain));
                    };
                    io::writeIntoFolder(output, [&] { parallelFor(output.files.size(), progress, write); });
                });
            });
        });
}

} // namespace lmc::studio
