#include "app/kinds/btf_kind.h"
#include "app/studio/decoded/decoded_workspace.h"
#include "app/studio/dialogs.h"
#include "app/studio/mesh_loader.h"
#include "codec/core/platform.h"
#include "codec/io/images/image_file.h"
#include "render/bake/shapes.h"
#include "render/gl/environment.h"
#include "render/gl/surface_data.h"
#include "widgets/plot_view.h"
#include "widgets/theme.h"

#include <QComboBox>
#include <QCoreApplication>
#include <QHBoxLayout>

namespace lmc::studio {
namespace {

using namespace widgets;

struct BtfResult : DecodedResult {
    std::shared_ptr<const btf::BtfModel> model;
    /// The original, or null.
    std::shared_ptr<const btf::BtfImages> material;
    int shownStep = 1;
};

std::shared_ptr<DecodedResult> decodeBtf(const Container& file, const std::shared_ptr<const app::Source>& source,
                                         const Progress& progress) {
    const auto result = std::make_shared<BtfResult>();
    result->model = btf::openBtf(file);
    std::shared_ptr<const btf::Btf> shown;
    if (const auto* original = static_cast<const app::BtfSource*>(source.get())) {
        result->shownStep = render::shownBtfStep(result->model->shape);
        shown = original->held(result->shownStep, progress);
        result->material = original->material();
    }
    result->surface = render::btfData(shown, result->shownStep, result->model);
    app::Report report;
    app::describeBtf(*result->model, file.size(), report);
    result->figures = report.figures;
    return result;
}

/// A tile of light directions for each view: the azimuth runs across, and the angle from the normal down.
Image slicesPicture(btf::BtfShape shape, const std::function<void(size_t sample, float* values)>& read) {
    using btf::onionSteps, btf::sliceSize;
    shape.width = int(onionSteps[4] * onionSteps[1]);
    shape.height = int(onionSteps[3] * onionSteps[2]);
    btf::BtfImage image(shape.texels() * shape.channels);
    for (size_t sample = 0; sample < sliceSize(4); ++sample) {
        const size_t x = sample / sliceSize(3) * onionSteps[1] + sample % onionSteps[1],
                     y = sample % sliceSize(3) / onionSteps[1];
        read(sample, &image[(y * size_t(shape.width) + x) * shape.channels]);
    }
    return btf::pictureOf(shape, image);
}

std::pair<Image, Image> slicesOf(const BtfResult& result, QPoint at, const Progress& progress) {
    const btf::BtfShape& shape = result.model->shape;
    const size_t texel = size_t(at.y()) * size_t(shape.width) + size_t(at.x());
    Image decoded = slicesPicture(shape, [&](size_t sample, float* values) {
        const auto [view, light] = btf::onionDirections(sample);
        result.model->evaluate(texel, view, light, values);
    });
    if (!result.material)
        return {Image(), std::move(decoded)};
    std::vector<float> planes(shape.channels * shape.images());
    btf::Btf(*result.material, {at.x(), at.y(), 1, 1}, 1, progress).readTexel(0, planes.data());
    const std::vector<float> slices = btf::Resampler(shape).resample(planes);
    Image original = slicesPicture(shape, [&](size_t sample, float* values) {
        for (size_t channel = 0; channel < shape.channels; ++channel)
            values[channel] = slices[channel * btf::sliceSize(4) + sample];
        shape.fromWorking(values);
    });
    return {std::move(original), std::move(decoded)};
}

class BtfWorkspace final : public DecodedWorkspace {
    Q_DECLARE_TR_FUNCTIONS(lmc::studio::BtfWorkspace)

public:
    explicit BtfWorkspace(Document& document) : DecodedWorkspace(document) {
        makeMaterialTab();
        addDeviceChoice();
        QToolBar* bar = addImages(tr("Images"));
        addLabel(bar, tr("Light"));
        m_light = addChoice(bar, "light", tr("The light's angle from the normal, and around it."), {});
        addLabel(bar, tr("View"));
        m_view = addChoice(bar, "view", tr("The view's angle from the normal, and around it."), {});
        for (QComboBox* choice : {m_light, m_view}) {
            choice->setSizeAdjustPolicy(QComboBox::AdjustToContents);
            connect(choice, &QComboBox::activated, this, &BtfWorkspace::refresh);
        }
        connect(m_images, &ImageView::texelClicked, this, &BtfWorkspace::choose);

        auto* likeness = new QWidget;
        auto* row = new QHBoxLayout(likeness);
        row->setContentsMargins(0, 0, 0, 0);
        row->addWidget(m_plot, 1);
        row->addWidget(m_table, 1);
        details()->addTab(likeness, tr("MSSIM"));
        connect(m_table, &TableView::rowChosen, this, [this](int image) {
            m_light->setCurrentIndex(image % m_light->count());
            m_view->setCurrentIndex(image / m_light->count());
            m_views->setCurrentIndex(1);
            refresh();
        });
        m_slices = addDetailImages("slices", tr("Slices"));
        m_slices->setToolTip(
            tr("A tile of light directions for each view. Click the material or an image to choose the texel."));
    }

private:
    /// A small material repeats on the mesh, and a large one covers it once.
    int texelsAcross() const {
        constexpr int least = 256;
        return m_shown
                   ? std::max({least, shown<BtfResult>().model->shape.width, shown<BtfResult>().model->shape.height})
                   : least;
    }

    void makeMaterialTab() {
        QToolBar* bar = addSurface(tr("Material"), render::btfShader);
        m_scene->setToneMapping(false);
        addLabel(bar, tr("Lighting"));
        QComboBox* lighting = addChoice(bar, "lighting", tr("Hold Ctrl and drag to move the one light."),
                                        {tr("One light (Ctrl+drag)"), tr("Evening sky"), tr("Environment map…")});
        forget(lighting);
        connect(lighting, &QComboBox::activated, this, [this](int index) {
            if (index < 2)
                return setLights(index ? render::environmentLights(render::eveningSky()) : std::vector<float>());
            askForPath(this, PathUse::Open, tr("Choose a Latitude-Longitude Map"), {}, {},
                       [this](const std::filesystem::path& path) {
                           m_loading.start(
                               tr("Reading the environment map"),
                               [path](const Progress&) { return render::environmentLights(io::readImage(path).image); },
                               [this](const std::vector<float>& lights) { setLights(lights); });
                       });
        });
        for (const Job* job : {&m_reading, &m_slicing, &m_loading})
            connect(job, &Job::failed, this, &Workspace::failed);
        new MeshLoader(m_document, m_scene, bar, bake::cushionMesh, io::UvSet::Texture);
        connect(m_scene, &SceneView::surfaceClicked, this, [this](QPointF uv) {
            choose({int(std::floor(uv.x() * texelsAcross())), int(std::floor(uv.y() * texelsAcross()))});
        });
        keepOriginalOffTheCard(true);
        connect(bar->findChild<QComboBox*>("scene-mode"), &QComboBox::currentIndexChanged, this,
                [this](int mode) { keepOriginalOffTheCard(SceneView::Mode(mode) == SceneView::Mode::Decoded); });
    }

    /// It may take a gigabyte, so it is uploaded only for the modes that show it.
    void keepOriginalOffTheCard(bool unseen) {
        m_extraData.arrays.erase("original");
        if (unseen)
            m_extraData.keep("original", std::vector<uint32_t>(1));
    }

    void addDeviceChoice() {
        const Setting setting = btf::deviceSetting();
        QStringList labels;
        for (const Setting::Choice& choice : setting.choices)
            labels << qt(choice.label);
        auto* bar = new QToolBar;
        details()->setCornerWidget(bar);
        addLabel(bar, qt(setting.label));
        QComboBox* device = addChoice(bar, "device", qt(setting.help), labels);
        const auto follow = [this, device, setting] {
            const std::string name = m_document.settings().withDefaults({setting}).text(setting.name);
            device->setCurrentIndex(
                int(std::ranges::find(setting.choices, name, &Setting::Choice::name) - setting.choices.begin()));
            device->setEnabled(!m_document.showsFile() && m_document.settings().text("method") != "cpca");
        };
        follow();
        connect(&m_document, &Document::settingsChanged, this, follow);
        connect(device, &QComboBox::activated, this, [this, setting](int index) {
            m_document.change(setting.name, setting.choices[size_t(index)].name);
            m_document.recompute();
        });
    }

    void setLights(const std::vector<float>& lights) {
        m_extraData.constants["lightCount"] = int(lights.size() / 6);
        m_extraData.keep("lights", lights);
        refresh();
    }

    void choose(QPoint texel) {
        m_texel = texel;
        refresh();
    }

    void showResult() override {
        const btf::BtfShape& shape = shown<BtfResult>().model->shape;
        if (m_light->count() == 0) {
            for (const btf::Direction& light : shape.lights)
                m_light->addItem(tr("Light %1°/%2°").arg(light.theta).arg(light.phi));
            for (const btf::Direction& view : shape.views)
                m_view->addItem(tr("View %1°/%2°").arg(view.theta).arg(view.phi));
        }
        m_extraData.constants["texelsAcross"] = texelsAcross();
        if (const int step = shown<BtfResult>().shownStep; step > 1)
            m_scene->setNames(tr("Original, 1 texel in %1").arg(step * step), ImageView::tr("Decoded"));
        m_plot->setStale(!m_shown->file);
        if (!m_shown->file)
            return;
        showTable(m_table, m_shown->details);
        PlotSpec spec{tr("MSSIM by the angle from the normal (°)"),
                      PlotSpec::Axis::Linear,
                      {{tr("Light"), colours::pinned}, {tr("View"), colours::accent}},
                      tr("It takes the original to measure this.")};
        for (size_t curve = 0; curve < 2; ++curve) {
            std::map<double, std::pair<double, int>> sums;
            for (const std::vector<app::Value>& row : m_shown->details.rows) {
                auto& [sum, count] = sums[std::get<double>(row[2 * curve])];
                sum += std::get<double>(row.back());
                ++count;
            }
            for (const auto& [theta, total] : sums)
                spec.curves[curve].points << QPointF(theta, total.first / total.second);
        }
        m_plot->setPlot(std::move(spec));
    }

    void showPictures() override {
        const auto result = std::static_pointer_cast<const BtfResult>(m_shown);
        const auto index = size_t(m_view->currentIndex() * m_light->count() + m_light->currentIndex());
        m_reading.start(
            {},
            [result, index](const Progress&) {
                const btf::BtfShape& shape = result->model->shape;
                return std::pair(result->material ? btf::pictureOf(shape, result->material->image(index)) : Image(),
                                 btf::pictureOf(shape, result->model->image(index)));
            },
            [this](const std::pair<Image, Image>& pictures) { showImages(pictures.first, pictures.second); });
    }

    void showImages(const Image& original, const Image& decoded) {
        const btf::BtfShape& shape = shown<BtfResult>().model->shape;
        const render::Look look = lookFor(shape.hdr, brightnessOf(original, decoded));
        m_images->setComparison({stillOf(original), stillOf(decoded), 0, look});
        m_scene->setLook(lookFor(true, look.brightness));

        const auto wrapped = [](int place, int size) { return (place % size + size) % size; };
        const QPoint at(wrapped(m_texel.x(), shape.width), wrapped(m_texel.y(), shape.height));
        m_images->setSelection(at, {});
        details()->setTabText(1, tr("Slices of texel (%1, %2)").arg(at.x()).arg(at.y()));
        m_slicing.start(
            {},
            [held = m_shown, at](const Progress& progress) {
                return slicesOf(static_cast<const BtfResult&>(*held), at, progress);
            },
            [this, look](const std::pair<Image, Image>& slices) {
                m_slices->setComparison({stillOf(slices.first), stillOf(slices.second), 0, look});
            });
    }

    QComboBox *m_light, *m_view;
    PlotView* m_plot = new PlotView("mssim");
    TableView* m_table = new TableView("image-table");
    ImageView* m_slices;
    QPoint m_texel;
    Job m_reading, m_slicing, m_loading;
};

} // namespace

DecodedViews btfViews() {
    return {decodeBtf,
            {"bytes", "ratio", "mssim", "min_snr", "entries"},
            DecodedWorkspace::make<BtfWorkspace>,
            {{"checkpoint", toUtf8(platform::cacheFolder() / LMC_VERSION / "btf.checkpoint")}}};
}

} // namespace lmc::studio
