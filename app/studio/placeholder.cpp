#include "app/studio/placeholder.h"

#include "app/studio/dialogs.h"
#include "app/studio/level/atlas_result.h"

namespace lmc::studio {

Placeholder::Placeholder() {
    setAlignment(Qt::AlignCenter);
    setTextFormat(Qt::PlainText);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
}

void Placeholder::follow(const OpenRequest* opening) {
    if (!opening) {
        m_input.reset();
        m_reading.cancel();
        return clear();
    }
    if (std::exchange(m_input, opening->input) == opening->input)
        return;
    const std::filesystem::path name = (opening->mainPath() / "").parent_path().filename();
    setText(name.empty() ? tr("Baking the sample. It is kept for the next time.")
                         : tr("Opening %1…").arg(fromPath(name)));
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
