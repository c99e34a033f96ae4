#pragma once

#include "render/gl/stream_texture.h"

#include <QComboBox>
#include <QTimer>

namespace lmc::studio {

/// Chooses between the exact decode and a texture format.
class GameFormatBox : public QComboBox {
    Q_OBJECT

public:
    GameFormatBox();

    /// Null for the exact decode.
    const lightmap::GameFormat* format() const;
    /// Emits nothing.
    void showFormat(const lightmap::GameFormat* format);
    render::Streaming streaming();

signals:
    void chosen(const lmc::lightmap::GameFormat* format);
    /// The stream has more to show.
    void redrawWanted();

private:
    QTimer m_redraw;
};

} // namespace lmc::studio
