#include "app/studio/decoded/decoded_workspace.h"

#include "app/studio/compression_panel.h"
#include "codec/lightmap/data/frame_clip.h"
#include "widgets/theme.h"

#include <QTimer>

namespace lmc::studio {

using namespace widgets;

DecodedWorkspace::DecodedWorkspace(Document& document) : m_document(document) {
    connect(&document, &Document::resultChanged, this, &DecodedWorkspace::followResult);
    connect(m_look, &LookControls::changed, this, &DecodedWorkspace::refresh);
}

void DecodedWorkspace::followResult() {
    if (m_shown == m_document.shown())
        return;
    m_shown = std::static_pointer_cast<const DecodedResult>(m_document.shown());
    nameViews(ImageView::tr("Original"), !m_shown->file);
    showResult();
    showPictures();
    for (const std::string& warning : m_shown->warnings)
        emit failed(qt(warning));
}

void DecodedWorkspace::refresh() {
    if (m_shown)
        showPictures();
}

render::Look DecodedWorkspace::lookFor(bool isLight, float brightness) const {
    render::Look look = m_look->look();
    look.isLight = isLight;
    look.brightness = std::max(brightness, 1e-9f);
    return look;
}

QToolBar* DecodedWorkspace::addSurface(const QString& title, const QStringList& shader) {
    return addScene(title, [this, shader] {
        const auto source = [this] {
            if (!m_shown)
                return render::SurfaceData();
            render::SurfaceData data = m_extraData;
            data.arrays.insert(m_shown->surface.arrays.begin(), m_shown->surface.arrays.end());
            data.constants.insert(m_shown->surface.constants.begin(), m_shown->surface.constants.end());
            return data;
        };
        // Through a timer, so that waiting input comes first.
        const auto drawAgain = [this] { QTimer::singleShot(1, m_scene, qOverload<>(&QWidget::update)); };
        return render::makeDataShader(shader, source, drawAgain);
    });
}

QAction* DecodedWorkspace::addSwitch(QToolBar* bar, const char* uniform, const QString& text, const QString& tip) {
    QAction* action = bar->addAction(text);
    action->setObjectName(uniform);
    action->setToolTip(tip);
    action->setCheckable(true);
    connect(action, &QAction::toggled, this, [this, uniform](bool on) {
        m_extraData.constants[uniform] = on;
        refresh();
    });
    return action;
}

ImageView* DecodedWorkspace::addPicture(const QString& name, const QString& title, const QString& caption) {
    auto* view = new ImageView;
    view->setObjectName(name);
    view->setNames({}, caption);
    addView(title, view);
    return view;
}

ImageView* DecodedWorkspace::addDetailImages(const QString& name, const QString& title) {
    auto* view = new ImageView;
    view->setObjectName(name);
    view->setMinimumHeight(100);
    connect(view, &ImageView::described, this, &Workspace::described);
    details()->addTab(view, title);
    return view;
}

lightmap::Footage stillOf(Image image) {
    return {image.empty() ? nullptr : lightmap::stillClip(std::move(image))};
}

float brightnessOf(const Image& original, const Image& decoded) {
    const Image picture = (original.empty() ? decoded : original).converted(PixelFormat::Rgb32F);
    double sum = 0;
    for (const float value : picture.floats())
        sum += double(value) * value;
    return float(std::sqrt(sum / double(picture.floats().size())));
}

void showTable(TableView* view, const app::Table& table) {
    QStringList headings;
    for (const app::Field& column : table.columns)
        headings << qt(column.label);
    view->setCells(headings, int(table.rows.size()), [table](int row, int column, int role) -> QVariant {
        const app::Value& value = table.rows[size_t(row)][size_t(column)];
        if (role == Qt::UserRole && std::holds_alternative<double>(value))
            return std::get<double>(value);
        return figureText(value, table.columns[size_t(column)].unit);
    });
}

} // namespace lmc::studio
