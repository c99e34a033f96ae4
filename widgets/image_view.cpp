#include "widgets/image_view.h"

#include "render/scene/light_meter.h"
#include "widgets/theme.h"

#include <QLocale>
#include <QMouseEvent>
#include <QPainter>

#include <cmath>

namespace lmc::widgets {

constexpr double zoomForNumbers = 64, largestZoom = 256;
constexpr int wipeGrip = 12, paneGap = 4;

std::pair<QString, QString> legendEnds(const render::Look& look) {
    using enum render::Look::Difference;
    const QString end = look.difference == Relative ? numberText(100 * look.differenceRange(), 2) + "%"
                                                    : numberText(look.differenceRange(), 2);
    return look.difference == Signed ? std::pair("−" + end, "+" + end) : std::pair(QString("0"), end);
}

ImageView::ImageView(QWidget* parent) : GlView(parent), m_referenceName(tr("Original")), m_decodedName(tr("Decoded")) {
    setObjectName("images");
}

ImageView::~ImageView() {
    releaseNow();
}

void ImageView::setComparison(render::Comparison comparison) {
    const bool resized = comparison.bounds() != m_comparison.bounds();
    m_drawn = m_drawn && !resized && bool(comparison.reference) == has(Content::Reference) &&
              bool(comparison.decoded) == has(Content::Decoded);
    m_comparison = std::move(comparison);
    if (resized)
        fit();
    update();
}

void ImageView::setContentBounds(const Rect& bounds) {
    if (std::exchange(m_content, bounds) != bounds && !m_zoom)
        fit();
}

Rect ImageView::fitted() const {
    const Rect content = m_content.intersected(m_comparison.bounds());
    return content.empty() ? m_comparison.bounds() : content;
}

void ImageView::setNames(const QString& reference, const QString& decoded) {
    m_referenceName = reference;
    m_decodedName = decoded;
    update();
}

void ImageView::setAdapting(bool adapting) {
    m_adapting = adapting;
    update();
}

void ImageView::setHeatLegend(std::optional<std::pair<QString, QString>> ends) {
    m_heatLegend = std::move(ends);
    update();
}

bool ImageView::showsHeat(const Pane& pane) const {
    return m_heatLegend && pane.content != Content::Reference && pane.content == panes().back().content;
}

void ImageView::setPaneLayout(Layout layout) {
    m_layout = layout;
    update();
}

void ImageView::flip() {
    m_flipped = !m_flipped;
    update();
}

void ImageView::setSelection(std::optional<QPoint> texel, const Rect& leaf) {
    m_selectedTexel = texel;
    m_selectedLeaf = leaf;
    update();
}

void ImageView::setRegions(std::vector<Region> regions) {
    m_regions = std::move(regions);
    update();
}

void ImageView::setMarking(bool marking) {
    m_marking = marking;
    setCursor(marking ? Qt::CrossCursor : Qt::ArrowCursor);
    update();
}

void ImageView::fit() {
    m_zoom.reset();
    m_centre = QRectF(fitted().x, fitted().y, fitted().width, fitted().height).center();
    update();
}

void ImageView::setFraming(const Framing& framing) {
    if (!framing.zoom || framing.bounds != m_comparison.bounds())
        return;
    m_zoom = framing.zoom;
    m_centre = framing.centre;
    update();
}

void ImageView::showActualSize() {
    m_zoom = 1 / devicePixelRatioF();
    update();
}

void ImageView::showTexel(QPoint texel) {
    m_zoom = std::max(zoom(), 8.0);
    m_centre = texel + QPointF(0.5, 0.5);
    update();
}

bool ImageView::has(Content content) const {
    return (content == Content::Decoded || m_comparison.reference) &&
           (content == Content::Reference || m_comparison.decoded);
}

bool ImageView::wipes() const {
    return m_layout == Layout::Wipe && has(Content::Difference);
}

std::vector<ImageView::Pane> ImageView::panes() const {
    using enum render::CompareRenderer::Content;
    if (wipes())
        return {{Reference, rect(), QRect(0, 0, wipeX(), height())},
                {Decoded, rect(), rect().adjusted(wipeX(), 0, 0, 0)}};
    const std::vector<Content> contents = !has(Difference)          ? std::vector{has(Reference) ? Reference : Decoded}
                                          : m_layout == Layout::All ? std::vector{Reference, Decoded, Difference}
                                          : m_layout == Layout::SideBySide ? std::vector{Reference, Decoded}
                                          : m_layout == Layout::Flip ? std::vector{m_flipped ? Reference : Decoded}
                                                                     : std::vector{Difference};
    // Of a row, a column and a square, the grid that shows the atlas largest.
    const auto count = int(contents.size());
    const Rect atlas = fitted();
    const auto cellOf = [&](int columns) {
        return QSize((width() + paneGap) / columns, (height() + paneGap) / ((count + columns - 1) / columns));
    };
    int columns = count;
    for (int fewer = count - 1; fewer > 0; --fewer) {
        const auto widthAt = [&](int across) {
            return QSizeF(atlas.width, atlas.height).scaled(cellOf(across), Qt::KeepAspectRatio).width();
        };
        columns = widthAt(fewer) > 1.15 * widthAt(columns) ? fewer : columns;
    }
    const QSize cell = cellOf(columns);
    std::vector<Pane> result;
    for (int i = 0; i < count; ++i) {
        const QRect frame(QPoint(i % columns * cell.width(), i / columns * cell.height()),
                          cell - QSize(paneGap, paneGap));
        result.push_back({contents[size_t(i)], frame, frame});
    }
    return result;
}

double ImageView::zoom() const {
    const QRect frame = panes()[0].frame;
    const Rect atlas = fitted();
    return m_zoom.value_or(
        atlas.empty() ? 1
                      : std::min(double(frame.width() - 8) / atlas.width, double(frame.height() - 8) / atlas.height));
}

QRectF ImageView::rectIn(const Pane& pane, const Rect& texels) const {
    const double scale = zoom();
    return {QRectF(pane.frame).center() + (QPointF(texels.x, texels.y) - m_centre) * scale,
            QSizeF(texels.width, texels.height) * scale};
}

QRectF ImageView::atlasIn(const Pane& pane) const {
    return rectIn(pane, m_comparison.bounds());
}

QPointF ImageView::positionOf(QPoint texel, Content content) const {
    const std::vector<Pane> all = panes();
    const auto found = std::ranges::find(all, content, &Pane::content);
    return rectIn(found == all.end() ? all[0] : *found, {texel.x(), texel.y(), 1, 1}).center();
}

QPointF ImageView::placeAt(QPointF position) const {
    const std::vector<Pane> all = panes();
    const auto found =
        std::ranges::find_if(all, [&](const Pane& pane) { return pane.frame.contains(position.toPoint()); });
    return (position - atlasIn(found == all.end() ? all[0] : *found).topLeft()) / zoom();
}

std::optional<QPoint> ImageView::texelAt(QPointF position) const {
    const QPointF place = placeAt(position);
    const QPoint texel(int(std::floor(place.x())), int(std::floor(place.y())));
    return m_comparison.bounds().contains(texel.x(), texel.y()) ? std::optional(texel) : std::nullopt;
}

Rect ImageView::visibleTexels() const {
    const Pane pane = panes()[0];
    const QRect seen =
        QRectF((pane.frame.topLeft() - atlasIn(pane).topLeft()) / zoom(), QSizeF(pane.frame.size()) / zoom())
            .toAlignedRect();
    return Rect{seen.x(), seen.y(), seen.width(), seen.height()}.intersected(m_comparison.bounds());
}

render::Look ImageView::adaptedLook() const {
    constexpr int samples = 48;
    const Rect seen = visibleTexels();
    scene::LightMeter meter;
    for (int y = 0; y < samples && !seen.empty(); ++y)
        for (int x = 0; x < samples; ++x)
            meter.add(m_renderer->texel(has(Content::Reference) ? Content::Reference : Content::Decoded,
                                        seen.x + (2 * x + 1) * seen.width / (2 * samples),
                                        seen.y + (2 * y + 1) * seen.height / (2 * samples)));
    render::Look look = m_comparison.look;
    look.brightness = meter.level().value_or(look.brightness);
    look.exposure *= scene::LightMeter::key / look.brightness;
    return look;
}

void ImageView::draw() {
    m_drawn = false;
    if (m_comparison.bounds().empty())
        return;
    if (!m_renderer)
        m_renderer = std::make_unique<render::CompareRenderer>(repainter());
    const QTransform toDevice = QTransform::fromScale(devicePixelRatioF(), devicePixelRatioF());
    std::vector<render::CompareRenderer::Pane> targets;
    for (const Pane& pane : panes())
        targets.push_back({pane.content, toDevice.mapRect(pane.clip), toDevice.mapRect(atlasIn(pane)),
                           m_heatLegend ? showsHeat(pane) : pane.content != Content::Difference});
    m_renderer->load(m_comparison, visibleTexels(), 1 / (zoom() * devicePixelRatioF()));
    if (m_renderer->isBehind())
        awaitBackground();
    render::Comparison shown = m_comparison;
    m_drawnLook = shown.look = m_adapting ? adaptedLook() : shown.look;
    m_renderer->draw(shown, targets, deviceSize());
    m_drawn = true;
}

void ImageView::drawNumbers(QPainter& painter, const Pane& pane) const {
    const QRectF visible((pane.clip.topLeft() - atlasIn(pane).topLeft()) / zoom(), QSizeF(pane.clip.size()) / zoom());
    const QRect cells =
        visible.toAlignedRect() & QRect(0, 0, m_comparison.bounds().width, m_comparison.bounds().height);
    const int channel = m_comparison.look.channel;
    for (int y = cells.top(); y <= cells.bottom(); ++y) {
        for (int x = cells.left(); x <= cells.right(); ++x) {
            const Rgba value = m_renderer->texel(pane.content, x, y);
            QStringList lines;
            for (int shown = std::max(channel, 0); shown <= (channel < 0 ? 2 : channel); ++shown)
                lines << locale().toString(value[size_t(shown)], 'f', 4);
            const QRectF cell = rectIn(pane, {x, y, 1, 1});
            painter.setPen(Qt::black);
            painter.drawText(cell.translated(1, 1), Qt::AlignCenter, lines.join('\n'));
            painter.setPen(Qt::white);
            painter.drawText(cell, Qt::AlignCenter, lines.join('\n'));
        }
    }
}

void ImageView::drawOver(QPainter& painter) {
    if (!m_drawn)
        return;
    for (const Pane& pane : panes()) {
        painter.setClipRect(pane.clip);
        const auto outline = [&](const Rect& texels, const QColor& colour, double margin) {
            const QRect box = rectIn(pane, texels).adjusted(-margin, -margin, margin, margin).toRect();
            for (const QRect side :
                 {QRect(box.x(), box.y(), box.width(), 2), QRect(box.x(), box.bottom() - 1, box.width(), 2),
                  QRect(box.x(), box.y(), 2, box.height()), QRect(box.right() - 1, box.y(), 2, box.height())})
                painter.fillRect(texels.empty() ? QRect() : side, colour);
        };
        if (zoom() >= zoomForNumbers)
            drawNumbers(painter, pane);
        if (m_marking ||
            (pane.content == Content::Reference && (m_layout == Layout::All || m_layout == Layout::SideBySide)))
            for (const Region& region : m_regions)
                painter.fillRect(rectIn(pane, region.texels), region.colour);
        outline(m_marked, colours::text, 0);
        outline(m_selectedLeaf, colours::accent, 0);
        if (m_selectedTexel)
            outline({m_selectedTexel->x(), m_selectedTexel->y(), 1, 1}, Qt::white, 3);

        const QString name = showsHeat(pane)                      ? tr("Visibility")
                             : pane.content == Content::Reference ? m_referenceName
                             : pane.content == Content::Decoded   ? m_decodedName
                                                                  : tr("Difference");
        // Labels sit just outside the atlas where there is room.
        const QRect around = (atlasIn(pane).toRect().adjusted(-5, -30, 5, 30) |
                              QRect(pane.frame.center() - QPoint(120, 0), QSize(240, 1))) &
                             pane.frame;
        drawLabel(painter, around,
                  Qt::AlignTop | (wipes() && pane.content == Content::Decoded ? Qt::AlignRight : Qt::AlignLeft), name);
        if (showsHeat(pane)) {
            drawLegend(painter, around, false, m_heatLegend->first, m_heatLegend->second);
        } else if (pane.content == Content::Difference) {
            const auto [low, high] = legendEnds(m_drawnLook);
            drawLegend(painter, around, m_comparison.look.difference == render::Look::Difference::Signed, low, high);
        }
    }
    painter.setClipping(false);
    if (wipes())
        drawWipe(painter, rect(), wipeX());
}

void ImageView::dragStarted(const QMouseEvent& event, QPointF start) {
    const bool left = event.buttons() & Qt::LeftButton;
    m_drag = left && wipes() && std::abs(start.x() - wipeX()) < wipeGrip ? Drag::Wipe
             : left && m_marking                                         ? Drag::Mark
                                                                         : Drag::Pan;
    m_markStart = placeAt(start);
    m_marked = {};
}

void ImageView::dragged(const QMouseEvent& event, QPointF motion) {
    const Rect atlas = m_comparison.bounds();
    if (m_drag == Drag::Wipe) {
        m_wipe = std::clamp(event.position().x() / width(), 0.0, 1.0);
    } else if (m_drag == Drag::Mark) {
        const QRect box = QRectF(m_markStart, placeAt(event.position())).normalized().toAlignedRect();
        m_marked = Rect{box.x(), box.y(), box.width(), box.height()}.intersected(atlas);
    } else {
        m_centre -= motion / zoom();
        m_centre = {std::clamp<double>(m_centre.x(), 0, atlas.width),
                    std::clamp<double>(m_centre.y(), 0, atlas.height)};
    }
}

void ImageView::dragEnded() {
    if (const Rect marked = std::exchange(m_marked, {}); !marked.empty())
        emit regionMarked(marked);
}

void ImageView::clicked(QPointF position) {
    emit texelClicked(texelAt(position).value_or(QPoint(-1, -1)));
}

void ImageView::hovered(QPointF position) {
    setCursor(wipes() && std::abs(position.x() - wipeX()) < wipeGrip ? Qt::SplitHCursor
              : m_marking                                            ? Qt::CrossCursor
                                                                     : Qt::ArrowCursor);
    const auto texel = texelAt(position);
    if (!texel || !m_drawn || !m_renderer)
        return emit described({});
    QString text = QString("(%1, %2)").arg(texel->x()).arg(texel->y());
    for (const Content content : {Content::Reference, Content::Decoded}) {
        if (!has(content))
            continue;
        text += "     " + (content == Content::Reference ? m_referenceName : m_decodedName) + ":";
        for (const float value : m_renderer->texel(content, texel->x(), texel->y()))
            text += "  " + numberText(value, 4);
    }
    emit described(text);
}

void ImageView::zoomed(double factor, QPointF centre) {
    const QPointF place = placeAt(centre);
    m_zoom = std::clamp(zoom() * factor, 1.0 / 128, std::max(largestZoom, zoom()));
    m_centre += place - placeAt(centre);
}

} // namespace lmc::widgets
