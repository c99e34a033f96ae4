#include "app/kinds/field_kind.h"
#include "app/studio/decoded/decoded_workspace.h"
#include "app/studio/mesh_loader.h"
#include "codec/io/meshes/mesh_file.h"
#include "render/bake/shapes.h"
#include "render/gl/surface_data.h"

#include <QCoreApplication>

namespace lmc::studio {
namespace {

using namespace widgets;

struct FieldResult : DecodedResult {
    explicit FieldResult(const Container& packed) : field(packed) {}

    lightfield::CompressedField field;
    lightmap::Footage clusters;
    float brightness = 0;
};

Image clusterMap(const lightfield::CompressedField& field) {
    Image map(field.shape.width, field.shape.height, PixelFormat::Rgba8);
    for (size_t point = 0; point < field.model->clusterOf.size(); ++point) {
        // The golden angle keeps the hues of neighbouring numbers far apart.
        const auto cluster = int(field.model->clusterOf[point]);
        const QColor colour = QColor::fromHsv(cluster * 137 % 360, 150, 240 - 55 * (cluster % 3));
        map.setTexel(int(point) % map.width(), int(point) / map.width(),
                     {colour.redF(), colour.greenF(), colour.blueF(), 1});
    }
    return map;
}

std::shared_ptr<DecodedResult> decodeField(const Container& file, const std::shared_ptr<const app::Source>& source,
                                           const Progress&) {
    const auto result = std::make_shared<FieldResult>(file);
    const lightfield::CompressedField& field = result->field;
    const auto* original = source ? &static_cast<const app::FieldSource&>(*source).field : nullptr;
    result->surface = render::fieldData({source, original}, field);
    result->clusters = stillOf(clusterMap(field));
    const size_t points = field.shape.points().points, step = points / 509 + 1;
    for (size_t point = 0; point < points; point += step)
        result->brightness += brightnessOf({}, app::hemispherePicture(field.shape, field.hemisphere(point).data())) *
                              float(step) / float(points);
    app::Report report;
    app::describeField(field, file.size(), report);
    result->figures = report.figures;
    return result;
}

class FieldWorkspace final : public DecodedWorkspace {
    Q_DECLARE_TR_FUNCTIONS(lmc::studio::FieldWorkspace)

public:
    explicit FieldWorkspace(Document& document) : DecodedWorkspace(document) {
        QToolBar* bar = addSurface(tr("Object"), render::fieldShader);
        addSwitch(bar, "interpolates", tr("Interpolate"),
                  tr("Blend between points and between directions. It takes sixteen times the work."));
        const Opened& opened = document.opened();
        std::filesystem::path beside = opened.source ? opened.source->files[0] : opened.file->path();
        new MeshLoader(document, m_scene, bar, [beside = beside.replace_extension(".obj")] {
            return std::filesystem::exists(beside) ? io::readMesh(beside, io::UvSet::Lightmap) : bake::floorMesh();
        });
        m_clusters = addPicture("clusters", tr("Clusters"), tr("Points of one colour share a basis"));
        m_hemisphere = addDetailImages("hemisphere", tr("Hemisphere"));
        m_hemisphere->setToolTip(tr("Click the object or the cluster map to choose the point."));
        connect(m_scene, &SceneView::surfaceClicked, this, &FieldWorkspace::choose);
        connect(m_clusters, &ImageView::texelClicked, this, [this](QPoint texel) {
            const lightfield::FieldShape& shape = shown<FieldResult>().field.shape;
            choose({(texel.x() + 0.5) / shape.width, (texel.y() + 0.5) / shape.height});
        });
    }

private:
    void choose(QPointF uv) {
        m_uv = uv;
        m_scene->setMarker(uv);
        refresh();
    }

    void showResult() override {
        m_clusters->setComparison({{}, shown<FieldResult>().clusters, 0, {.isLight = false}});
    }

    void showPictures() override {
        const auto& result = shown<FieldResult>();
        const lightfield::FieldShape& shape = result.field.shape;
        const auto exposed = [&](float brightness) {
            render::Look look = lookFor(true, brightness);
            look.exposure *= 0.35f / look.brightness;
            return look;
        };
        m_scene->setLook(exposed(result.brightness));

        const QPoint at(std::clamp(int(m_uv.x() * shape.width), 0, shape.width - 1),
                        std::clamp(int(m_uv.y() * shape.height), 0, shape.height - 1));
        const size_t point = size_t(at.y()) * size_t(shape.width) + size_t(at.x());
        const auto* source = static_cast<const app::FieldSource*>(result.original.get());
        const Image original = source ? app::hemispherePicture(shape, source->field.hemisphere(point)) : Image(),
                    decoded = app::hemispherePicture(shape, result.field.hemisphere(point).data());
        m_hemisphere->setComparison({stillOf(original), stillOf(decoded), 0, exposed(brightnessOf(original, decoded))});
        m_clusters->setSelection(at, {});
        details()->setTabText(0, tr("Hemisphere of point (%1, %2)").arg(at.x()).arg(at.y()));
    }

    ImageView *m_clusters, *m_hemisphere;
    QPointF m_uv{0.5, 0.2};
};

} // namespace

DecodedViews fieldViews() {
    return {decodeField, {"bytes", "ratio", "min_snr", "psnr", "coefficients"}, DecodedWorkspace::make<FieldWorkspace>};
}

} // namespace lmc::studio
