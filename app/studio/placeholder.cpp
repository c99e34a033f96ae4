#include "app/studio/placeholder.h"

#include "app/studio/level/atlas_result.h"

namespace lmc::studio {

Placeholder::Placeholder() {
    setAlignment(Qt::AlignCenter);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
}

void Placeholder::follow(const OpenRequest* opening) {
    if (!opening) {
        m_input.reset();
        m_reading.cancel();
        return setText(tr("Drop a folder of lightmaps, one of its frames, an .lmc file or a project here."));
    }
    if (std::exchange(m_input, opening->input) == opening->input)
        return;
    setText(tr("Loading…"));
    m_reading.cancel();
    if (opening->input.empty())
        return;
    constexpr int usualSide = 720;
    m_reading.start(
        {},
        [task = app::Task{.kind = app::allKinds().front(), .input = opening->input, .settings = opening->settings}](
            const Progress&) { return readThumbnail(task, usualSide); },
        [this](const std::shared_ptr<const Image>& bake) {
            if (bake)
                setPixmap(
                    QPixmap::fromImage(QImage(bake->at(0, 0), bake->width(), bake->height(), QImage::Format_RGBA8888)
                                           .scaled(size(), Qt::KeepAspectRatio)));
        });
}

} // namespace lmc::studio
