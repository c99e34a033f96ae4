#include "widgets/level_scene_view.h"

#include "render/scene/leaf_values.h"
#include "render/scene/light_meter.h"

#include <QGuiApplication>
#include <QMouseEvent>
#include <QPainter>

namespace lmc::widgets {

static Vec3 fromQt(QVector3D point) {
    return {point.x(), point.y(), point.z()};
}

static QVector3D toQt(Vec3 point) {
    return {point.x, point.y, point.z};
}

LevelSceneView::LevelSceneView(const std::function<render::LevelLight()>& light, QWidget* parent)
    : SceneView(
          [this, light] {
              auto shader = std::make_unique<render::LightmapShader>(light, repainter());
              m_shader = shader.get();
              return shader;
          },
          parent) {
    m_camera = render::Camera(scene::fieldOfViewDegrees);
}

void LevelSceneView::setAdapting(bool adapting) {
    m_adapting = adapting;
    update();
}

void LevelSceneView::setMapLegend(const QString& title, const std::pair<QString, QString>& ends) {
    m_mapTitle = title;
    m_mapEnds = ends;
    update();
}

void LevelSceneView::setBrush(const std::optional<QColor>& colour) {
    if (std::exchange(m_brush, colour) == colour)
        return;
    setCursor(colour ? Qt::CrossCursor : Qt::ArrowCursor);
    update();
}

void LevelSceneView::setNote(const QString& note) {
    if (std::exchange(m_note, note) != note)
        update();
}

bool LevelSceneView::select(const std::optional<scene::Place>& place, float texel) {
    // A patch's worst texel may lie in the padding beside its chart. A few patches of its surroundings should show.
    constexpr float reachInTexels = 12, distanceInTexels = 40;
    const auto point = place && m_mesh ? m_mesh->level->locate(*place, reachInTexels * texel) : std::nullopt;
    m_marker.reset();
    m_selectionView.reset();
    if (point) {
        m_marker = toQt(point->position);
        m_selectionView =
            m_mesh->level->viewOf(*point, std::min(distanceInTexels * texel * point->scale, m_camera.radius()));
    }
    update();
    return point.has_value();
}

void LevelSceneView::flyToSelection() {
    if (m_selectionView)
        flyTo(*m_selectionView);
}

void LevelSceneView::fit() {
    m_flight.reset();
    if (m_selectionView && m_camera.eye().distanceToPoint(toQt(m_selectionView->position)) > 1e-3f * m_camera.radius())
        flyToSelection();
    else
        SceneView::fit();
}

scene::Viewpoint LevelSceneView::viewpoint() const {
    return m_flight ? m_flight->to
                    : scene::Viewpoint{.position = fromQt(m_camera.eye()), .target = fromQt(m_camera.target())};
}

void LevelSceneView::setViewpoint(const scene::Viewpoint& view) {
    m_flight.reset();
    m_camera.setPose(toQt(view.position), toQt(view.target));
    update();
}

void LevelSceneView::flyTo(const scene::Viewpoint& view) {
    if (!isVisible())
        return setViewpoint(view);
    m_flight.reset();
    m_flight = {viewpoint(), view};
    m_flight->clock.start();
    continueSettingUp();
}

void LevelSceneView::advanceFlight() {
    constexpr float flightSeconds = 0.5f;
    if (!m_flight)
        return;
    const float done = std::min(1.f, float(m_flight->clock.elapsed()) / 1000 / flightSeconds),
                eased = done * done * (3 - 2 * done);
    const auto between = [&](Vec3 from, Vec3 to) { return toQt(from * (1 - eased) + to * eased); };
    m_camera.setPose(between(m_flight->from.position, m_flight->to.position),
                     between(m_flight->from.target, m_flight->to.target));
    done < 1 ? continueSettingUp() : m_flight.reset();
}

void LevelSceneView::meter() {
    constexpr int columns = 32, rows = 20;
    constexpr float secondsToAdapt = 0.15f, settledStops = 0.05f;
    scene::LightMeter meter;
    m_atlasesInView.clear();
    const scene::Viewpoint view{.position = fromQt(m_camera.eye()), .target = fromQt(m_camera.target())};
    for (const scene::Place& place :
         m_mesh->level->placesSeen(view, columns, rows, float(width()) / float(height()), m_shader->towardsSun())) {
        meter.add(m_shader->lightAt(place));
        if (!std::ranges::count(m_atlasesInView, place.atlas))
            m_atlasesInView.push_back(place.atlas);
    }
    const auto wanted = meter.level();
    if (!wanted)
        return;
    // After a rest, the time since the last draw says nothing of how long the new view has been seen.
    const float seconds = m_sinceMetering.isValid() ? float(m_sinceMetering.elapsed()) / 1000 : 0;
    const float stops = std::log2(m_adapted.value_or(*wanted) / *wanted) * std::exp(-seconds / secondsToAdapt);
    const bool settled = std::abs(stops) < settledStops || !m_adapting;
    m_adapted = *wanted * (settled ? 1 : std::exp2(stops));
    settled ? m_sinceMetering.invalidate() : (m_sinceMetering.start(), continueSettingUp());
}

render::Look LevelSceneView::lookToDraw() {
    render::Look look = m_look;
    if (m_shader->prepare())
        meter();
    if (showsMap())
        return {.isLight = false};
    if (m_adapting && m_adapted) {
        look.exposure *= scene::LightMeter::key / *m_adapted;
        look.brightness = *m_adapted;
    }
    return look;
}

void LevelSceneView::draw() {
    advanceFlight();
    SceneView::draw();
    if (m_mesh && m_shader->isBehind())
        awaitBackground();
}

void LevelSceneView::drawOver(QPainter& painter) {
    SceneView::drawOver(painter);
    if (m_mesh && showsMap() && !m_mapEnds.second.isEmpty())
        drawLegend(painter, rect(), false, m_mapEnds.first, m_mapEnds.second,
                   m_mode == Mode::Heat ? 0 : scene::ValueScale::darkest);
    if (m_mesh && m_brush && m_pointer) {
        painter.setPen(QPen(*m_brush, 2));
        painter.drawEllipse(*m_pointer, m_brushRadius, m_brushRadius);
    }
    if (m_mesh && !m_note.isEmpty())
        drawLabel(painter, rect().adjusted(0, 0, -width() / 3, 0), Qt::AlignBottom | Qt::AlignLeft, m_note);
}

bool LevelSceneView::markerIsHidden() const {
    const Vec3 towards = fromQt(m_marker.value_or(QVector3D()) - m_camera.eye());
    const auto hit = m_mesh->level->trace(fromQt(m_camera.eye()), towards.normalized());
    return hit && hit->distance < 0.98f * towards.length();
}

std::optional<scene::LevelMesh::Hit> LevelSceneView::hitAt(QPointF position) const {
    return m_mesh ? m_mesh->level->trace(fromQt(m_camera.eye()), fromQt(rayThrough(position))) : std::nullopt;
}

void LevelSceneView::dab(QPointF centre) {
    constexpr int raysInRadius = 10;
    std::vector<scene::Place> places;
    for (int y = -raysInRadius; y <= raysInRadius; ++y)
        for (int x = -raysInRadius; x <= raysInRadius; ++x)
            if (x * x + y * y <= raysInRadius * raysInRadius)
                if (const auto hit = hitAt(centre + QPointF(x, y) * m_brushRadius / raysInRadius))
                    places.push_back(hit->place);
    emit brushed(places);
}

void LevelSceneView::dragStarted(const QMouseEvent& event, QPointF start) {
    m_paints =
        m_brush && event.buttons() == Qt::LeftButton && !(event.modifiers() & (Qt::ShiftModifier | Qt::AltModifier));
    if (m_paints)
        return dab(start);
    SceneView::dragStarted(event, start);
    m_flight.reset();
    // Orbiting and panning go by the surface ahead, wherever flying has left the target.
    const QPointF middle = QRectF(rect()).center();
    if (const auto hit = hitAt(middle))
        m_camera.setPose(m_camera.eye(), m_camera.eye() + rayThrough(middle) * hit->distance);
}

void LevelSceneView::dragged(const QMouseEvent& event, QPointF motion) {
    m_pointer = event.position();
    if (!m_paints)
        return SceneView::dragged(event, motion);
    // A quick stroke leaves no gaps.
    const auto dabs = int(std::ceil(motion.manhattanLength() / m_brushRadius));
    for (int step = 0; step < dabs; ++step)
        dab(event.position() - motion * step / dabs);
}

void LevelSceneView::dragEnded() {
    if (std::exchange(m_paints, false))
        emit strokeEnded();
}

void LevelSceneView::hovered(QPointF position) {
    m_pointer = position;
    if (m_brush)
        update();
}

void LevelSceneView::leaveEvent(QEvent*) {
    m_pointer.reset();
    if (m_brush)
        update();
}

void LevelSceneView::clicked(QPointF position) {
    if (m_brush) {
        dab(position);
        emit strokeEnded();
    } else if (const auto hit = hitAt(position); hit && hit->place.atlas != scene::noAtlas)
        emit placeClicked(hit->place.atlas, {hit->place.uv[0], hit->place.uv[1]});
}

void LevelSceneView::zoomed(double factor, QPointF centre) {
    if (m_brush && QGuiApplication::keyboardModifiers() & Qt::ControlModifier) {
        m_brushRadius = std::clamp(m_brushRadius * factor, 4.0, 160.0);
        return;
    }
    // Slower near a surface, but never so slow that it cannot be passed.
    const float least = 0.02f * m_camera.radius();
    const auto hit = hitAt(centre);
    const float distance = hit ? hit->distance : m_camera.eye().distanceToPoint(m_camera.target());
    m_flight.reset();
    m_camera.move(rayThrough(centre) * std::max(distance, least) * float(1 - 1 / factor));
}

} // namespace lmc::widgets
