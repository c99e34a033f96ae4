#include "app/kinds/colors_kind.h"
#include "app/studio/decoded/decoded_workspace.h"
#include "codec/compute/memo.h"
#include "render/gl/surface_data.h"
#include "widgets/plot_view.h"
#include "widgets/theme.h"

#include <QCoreApplication>
#include <QHBoxLayout>

namespace lmc::studio {
namespace {

using namespace widgets;

struct ColorsResult : DecodedResult {
    std::shared_ptr<const render::SurfaceMesh> mesh;
};

/// What no setting changes, and so all results of one document share.
struct FixedColors {
    render::SurfaceMesh mesh;
    std::optional<render::SurfaceData::Array> original;
};

std::shared_ptr<DecodedResult> decodeMeshColors(const Container& file, const app::ColorsSource* source,
                                                Memo<int, FixedColors>& memo, const Progress& progress) {
    const auto result = std::make_shared<ColorsResult>();
    const meshcolors::MeshColors decoded = meshcolors::decodeColors(file, progress);
    app::Report report{.figures = source ? source->figuresOf(decoded) : std::vector<app::Figure>()};
    app::describeColors(decoded, file.size(), report);
    result->figures = report.figures;
    const auto fixed = memo.get(0, [&] {
        return FixedColors{render::SurfaceMesh(decoded.mesh),
                           source ? std::optional(render::colorsGrids(source->colors)) : std::nullopt};
    });
    result->surface = render::colorsData(fixed->original, decoded);
    result->mesh = {fixed, &fixed->mesh};
    return result;
}

class ColorsWorkspace final : public DecodedWorkspace {
    Q_DECLARE_TR_FUNCTIONS(lmc::studio::ColorsWorkspace)

public:
    explicit ColorsWorkspace(Document& document) : DecodedWorkspace(document) {
        addSwitch(addSurface(tr("Mesh"), render::colorsShader), "shades", tr("Shading"),
                  tr("Darken what faces away, to show the shape. Off, the colours are as they are stored."))
            ->setChecked(true);
        auto* page = new QWidget;
        auto* row = new QHBoxLayout(page);
        row->setContentsMargins(0, 0, 0, 0);
        for (size_t component = 0; component < 3; ++component)
            row->addWidget(m_plots[component] = new PlotView(keys[component]), 1);
        details()->addTab(page, tr("PSNR (dB) by ratio"));
        // The user's own settings come first.
        connect(&document, &Document::settingsChanged, &m_job, &Job::cancel);
    }

private:
    using Curves = std::array<std::vector<app::ColorsSource::RatePoint>, 2>;
    static constexpr const char* keys[] = {"psnr_y", "psnr_cb", "psnr_cr"};

    void showResult() override {
        if (!std::exchange(m_hasMesh, true))
            m_scene->setMesh(shown<ColorsResult>().mesh);
        Settings settings = m_shown->file->settings();
        settings.remove("quantization");
        if (const auto source = std::static_pointer_cast<const app::ColorsSource>(m_shown->original);
            source && settings != m_curveSettings) {
            m_curves = {};
            m_curveSettings = {};
            m_job.start(
                tr("Plotting size against quality"),
                [source, settings](const Progress& progress) {
                    return Curves{source->rateCurve(settings, progress),
                                  source->jpegCurve(settings.enabled("chroma-subsampling"))};
                },
                [this, settings](const Curves& curves) {
                    m_curves = curves;
                    m_curveSettings = settings;
                    plot();
                });
        }
        plot();
    }

    void showPictures() override { m_scene->setLook(lookFor(false, 0.25f)); }

    void plot() {
        const app::Report current{.figures = m_shown->figures};
        for (size_t component = 0; component < 3; ++component) {
            PlotSpec spec{std::array{"Y", "Cb", "Cr"}[component],
                          PlotSpec::Axis::Doubling,
                          {{tr("Mesh colors"), colours::accent}, {"JPEG", colours::original, {}, Curve::Style::Dashed}},
                          tr("It takes the original to measure this.")};
            for (size_t curve = 0; curve < 2; ++curve)
                for (const app::ColorsSource::RatePoint& point : m_curves[curve])
                    spec.curves[curve].points << QPointF(point.ratio, point.quality.psnr[component]);
            if (m_curves[1].empty())
                spec.curves.pop_back();
            if (const app::Figure* psnr = current.find(keys[component]))
                spec.curves.push_back(
                    {{},
                     colours::pinned,
                     {{std::get<double>(current.find("ratio")->value), std::get<double>(psnr->value)}}});
            m_plots[component]->setPlot(std::move(spec));
        }
    }

    PlotView* m_plots[3];
    Curves m_curves;
    Settings m_curveSettings;
    bool m_hasMesh = false;
    Job m_job;
};

} // namespace

DecodedViews colorsViews() {
    const auto decode = [memo = std::make_shared<Memo<int, FixedColors>>()](
                            const Container& file, const std::shared_ptr<const app::Source>& source,
                            const Progress& progress) {
        return decodeMeshColors(file, static_cast<const app::ColorsSource*>(source.get()), *memo, progress);
    };
    return {decode,
            {"bytes", "ratio", "psnr_y", "psnr_cb", "psnr_cr", "samples"},
            DecodedWorkspace::make<ColorsWorkspace>,
            {},
            packWith<app::ColorsSource>};
}

} // namespace lmc::studio
