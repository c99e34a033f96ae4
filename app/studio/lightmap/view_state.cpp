#include "app/studio/lightmap/view_state.h"

#include "app/studio/lightmap/inspection.h"

#include <cmath>

namespace lmc::studio {

using namespace lightmap;

constexpr double secondsPerDay = 16, startingHours = 9;

ViewState::ViewState(LightmapDocument& document, QObject* parent)
    : QObject(parent), m_document(document), m_inspection(new Inspection(document, this)) {
    m_hours = original() ? timeline().hours(timeline().nearestFrame(startingHours)) : startingHours;
    m_timer.setInterval(16);
    m_timer.setTimerType(Qt::PreciseTimer);
    connect(&m_timer, &QTimer::timeout, this, &ViewState::advance);
    connect(&document, &Document::resultChanged, this, &ViewState::dataChanged);
    connect(&document, &Document::textureFormatChanged, this, &ViewState::dataChanged);
    connect(&document, &LightmapDocument::pinnedChanged, this, &ViewState::dataChanged);
}

const Original* ViewState::original() const {
    return m_document.source() ? &m_document.source()->original() : nullptr;
}

const Timeline& ViewState::timeline() const {
    static const Timeline none = Timeline::even(1);
    return original() ? original()->sequence.timeline : result() ? result()->clip->timeline : none;
}

std::vector<LayerShape> ViewState::layers() const {
    return original() ? original()->sequence.shapes() : result() ? result()->clip->shapes() : std::vector<LayerShape>();
}

Rect ViewState::bounds() const {
    return original() ? m_document.originalClip()->tracks[0].shape.bounds()
           : result() ? result()->clip->tracks[0].shape.bounds()
                      : Rect();
}

QPoint ViewState::texelAt(const Point2& uv) const {
    const auto along = [](float share, int side) {
        return int(std::fmax(std::fmin(share * float(side), float(side - 1)), 0.f));
    };
    const Rect atlas = bounds();
    return {along(uv[0], atlas.width), along(uv[1], atlas.height)};
}

void ViewState::setLayer(size_t layer) {
    const Role role = layer == 0 ? LMC_IRRADIANCE : layers()[layer].role;
    m_layer = layer;
    if ((std::exchange(m_role, role) == LMC_PROBES) != (role == LMC_PROBES))
        m_texel.reset();
    m_document.setPreviewLayer(originalFootage().layer);
    emit dataChanged();
}

lightmap::Footage ViewState::footageIn(const std::shared_ptr<const Clip>& clip, size_t layer) {
    return clip && layer < clip->tracks.size() && clip->tracks[layer].store ? Footage{clip, layer} : Footage();
}

lightmap::Footage ViewState::footageIn(const std::shared_ptr<const Clip>& clip, Role role) {
    for (size_t layer = 0; clip && layer < clip->tracks.size(); ++layer)
        if (clip->tracks[layer].shape.role == role && clip->tracks[layer].store)
            return {clip, layer};
    return {};
}

lightmap::Footage ViewState::decodedFootage() const {
    const auto shown = std::static_pointer_cast<const LightmapResult>(m_document.shown());
    return footageIn(shown ? shown->clip : nullptr, m_layer);
}

lightmap::Footage ViewState::sampledFootage() const {
    const auto shown = std::static_pointer_cast<const LightmapResult>(m_document.shown());
    return shown && shown->sampled ? footageIn(shown->sampled, m_layer) : decodedFootage();
}

std::shared_ptr<const LightmapResult> ViewState::result() const {
    return std::static_pointer_cast<const LightmapResult>(m_document.result());
}

const LayerQuality* ViewState::qualityIn(const std::shared_ptr<const LightmapResult>& result) const {
    const lightmap::Footage footage = footageIn(result ? result->clip : nullptr, m_layer);
    return footage && !result->quality.empty() ? &result->quality[footage.layer] : nullptr;
}

const LayerQuality* ViewState::decodedQuality() const {
    return m_document.shown() == m_document.result() ? qualityIn(result()) : nullptr;
}

void ViewState::seek(double hours) {
    m_hours = std::clamp(hours, 0.0, hoursPerDay);
    emit timeChanged();
}

void ViewState::step(int frames) {
    setPlaying(false);
    const int count = timeline().frames();
    seek(timeline().hours(((frame() + frames) % count + count) % count));
}

void ViewState::setPlaying(bool playing) {
    if (playing == isPlaying())
        return;
    if (playing && m_hours >= hoursPerDay)
        seek(0);
    playing ? m_timer.start() : m_timer.stop();
    m_clock.start();
    emit playingChanged(playing);
}

void ViewState::advance() {
    const double hours = m_hours + double(m_clock.restart()) / 1000 * hoursPerDay / secondsPerDay;
    seek(m_looping ? std::fmod(hours, hoursPerDay) : hours);
    if (m_hours >= hoursPerDay)
        setPlaying(false);
}

std::optional<size_t> ViewState::leaf() const {
    const lightmap::Footage decoded = decodedFootage();
    return m_texel && decoded ? decoded.track().leafAt(m_texel->x(), m_texel->y()) : std::nullopt;
}

void ViewState::select(QPoint texel) {
    const lightmap::Footage footage = originalFootage() ? originalFootage() : decodedFootage();
    m_texel =
        footage && footage.track().shape.bounds().contains(texel.x(), texel.y()) ? std::optional(texel) : std::nullopt;
    emit selectionChanged();
}

void ViewState::selectLeaf(size_t leaf) {
    if (const lightmap::Footage decoded = decodedFootage(); decoded && leaf < decoded.track().leaves.size()) {
        const Rect& rect = decoded.track().leaves[leaf].rect;
        select({rect.x + rect.width / 2, rect.y + rect.height / 2});
    }
}

void ViewState::revealFlaw(Flaw flaw) {
    if (flaw.track >= layers().size() || flaw.frame >= timeline().frames())
        return;
    m_flaw = flaw;
    if (flaw.track != m_layer)
        setLayer(flaw.track);
    reveal({flaw.x, flaw.y}, timeline().hours(flaw.frame));
}

const Flaw* ViewState::flaw() const {
    constexpr int nearby = 48;
    return m_flaw && m_texel && m_flaw->track == m_layer && m_flaw->frame == frame() && !isPlaying() &&
                   (*m_texel - QPoint(m_flaw->x, m_flaw->y)).manhattanLength() < nearby
               ? &*m_flaw
               : nullptr;
}

void ViewState::reveal(QPoint texel, double hours) {
    setPlaying(false);
    seek(hours);
    select(texel);
    emit revealed(texel);
}

void ViewState::setObjects(std::shared_ptr<const scene::AtlasObjects> objects) {
    if (std::exchange(m_objects, std::move(objects)) != m_objects)
        emit objectsChanged();
}

QString ViewState::nameOf(const scene::AtlasObjects::Object& object) {
    return object.name.empty() ? tr("Unnamed") : QString::fromStdString(object.name);
}

QString ViewState::objectAt(QPoint texel) const {
    const auto object =
        m_objects && m_role != LMC_PROBES ? m_objects->objectAt(texel.x(), texel.y(), bounds()) : std::nullopt;
    return object ? nameOf(m_objects->objects()[*object]) : QString();
}

std::optional<size_t> ViewState::object() const {
    return m_objects && m_texel && m_role != LMC_PROBES ? m_objects->objectAt(m_texel->x(), m_texel->y(), bounds())
                                                        : std::nullopt;
}

void ViewState::revealObject(size_t object) {
    if (m_objects && object < m_objects->objects().size())
        reveal(texelAt(m_objects->objects()[object].centre), m_hours);
}

} // namespace lmc::studio
