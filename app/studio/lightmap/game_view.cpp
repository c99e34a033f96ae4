#include "app/studio/lightmap/game_view.h"

#include "codec/lightmap/play/game_formats.h"

#include <QPointer>

namespace lmc::studio {

using lightmap::gameFormats;

GameFormatBox::GameFormatBox() {
    setObjectName("game-format");
    setToolTip(
        tr("The texture format of the game. Every picture, figure and worst spot is taken from the texels that the "
           "runtime gives in it. BC6H and ASTC take the least video memory, and add an error of their own."));
    setFocusPolicy(Qt::TabFocus);
    addItem(tr("Exact"));
    for (const lightmap::GameFormat& format : gameFormats)
        addItem(format.label);
    // Long enough for the stream's thread to have decoded some pages.
    constexpr int redrawMilliseconds = 30;
    m_redraw.setSingleShot(true);
    m_redraw.setInterval(redrawMilliseconds);
    connect(&m_redraw, &QTimer::timeout, this, &GameFormatBox::redrawWanted);
    connect(this, &QComboBox::currentIndexChanged, this, [this] { emit chosen(format()); });
}

const lightmap::GameFormat* GameFormatBox::format() const {
    return currentIndex() > 0 ? &gameFormats[size_t(currentIndex() - 1)] : nullptr;
}

void GameFormatBox::showFormat(const lightmap::GameFormat* format) {
    const QSignalBlocker quiet(this);
    setCurrentIndex(format ? int(format - gameFormats.data()) + 1 : 0);
}

render::Streaming GameFormatBox::streaming() {
    return {format(), [timer = QPointer<QTimer>(&m_redraw)] {
                if (timer && !timer->isActive())
                    timer->start();
            }};
}

} // namespace lmc::studio
