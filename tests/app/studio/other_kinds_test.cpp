#include "codec/compute/opencl.h"
#include "codec/core/files.h"
#include "codec/io/btf_files.h"
#include "tests/app/driver/driver.h"
#include "tests/support/command.h"
#include "tests/support/inputs.h"
#include "widgets/image_view.h"
#include "widgets/plot_view.h"
#include "widgets/scene_view.h"
#include "widgets/table_view.h"

#include <QMainWindow>

using namespace lmc;
using namespace lmc::test;
using namespace lmc::widgets;

struct WithInput : Driver {
    explicit WithInput(const char* name) { open({folder / name}); }
    QImage scene() { return find<SceneView>()->grabFramebuffer(); }

    InputsFolder folder;
};

class OtherKindsTest : public QObject {
    Q_OBJECT

private slots:
    void everyKindExportsWhatTheCommandWrites() {
        for (const char* input : {"field.npy", "btf", "waves.pkm", "square.obj"}) {
            WithInput user(input);
            const QImage tuned = user.find<GlView>()->grabFramebuffer();
            user.trigger("export");
            user.answerPath(user.folder / "window.lmc");
            QCOMPARE(runLmc(user.folder, QString("encode %1 -o command.lmc").arg(input)).status, 0);
            QVERIFY2(readFile(user.folder / "window.lmc") == readFile(user.folder / "command.lmc"), input);

            user.open({user.folder / "window.lmc", user.folder / input});
            QVERIFY(user.document().showsFile());
            QCOMPARE(changedShare(tuned, user.find<GlView>()->grabFramebuffer()), 0.0);
            user.open({user.folder / "window.lmc"});
            QVERIFY(!user.document().opened().source && !user.figure("bytes").isEmpty());
        }
    }

    void aLightFieldShowsItsErrorAndItsHemispheres() {
        WithInput user("field.npy");
        user.choose("scene-mode", 3);
        const QImage fine = user.scene();
        user.type("precision", "10");
        user.settle();
        QVERIFY(changedShare(fine, user.scene()) > 0.01);
        const QImage before = user.find<ImageView>("hemisphere")->grabFramebuffer();
        user.press(Qt::Key_2);
        auto* clusters = user.find<ImageView>("clusters");
        user.click(clusters, clusters->positionOf({5, 4}, ImageView::Content::Decoded).toPoint());
        QCOMPARE(user.find<QTabWidget>("details")->tabText(0), "Hemisphere of point (5, 4)");
        QVERIFY(changedShare(before, user.find<ImageView>("hemisphere")->grabFramebuffer()) > 0.05);
    }

    void aBtfFollowsItsLighting() {
        WithInput user("btf");
        const QImage oneLight = user.scene();
        user.choose("lighting", 1);
        QVERIFY(changedShare(oneLight, user.scene()) > 0.05);
        QCOMPARE(user.find<PlotView>("mssim")->plot().curves[0].points.size(), 3);
        QCOMPARE(user.find<TableView>("image-table")->model()->rowCount(), 19 * 19);
        user.press(Qt::Key_2);
        const QImage fromAbove = user.find<ImageView>("images")->grabFramebuffer();
        user.choose("light", 10);
        QVERIFY(changedShare(fromAbove, user.find<ImageView>("images")->grabFramebuffer()) > 0.05);
    }

    void aBtfIsComparedWhole() {
        const ScratchFolder folder;
        btf::BtfShape shape{256, 256, 3, false, {{0, 0}}, {{0, 0}}};
        // Black in the corner, and white beyond it.
        btf::BtfImage image(3 * shape.texels(), 1);
        for (size_t y = 0; y < 64; ++y)
            std::fill_n(&image[3 * 256 * y], 3 * 64, 0.f);
        io::writeBtf(
            shape, [&](size_t) { return image; }, folder.path(), "png", Progress());
        Driver user;
        user.open({folder.path()});
        const QImage decoded = user.find<SceneView>()->grabFramebuffer();
        user.choose("scene-mode", 1);
        const QImage original = user.find<SceneView>()->grabFramebuffer();
        QVERIFY(qGray(original.pixel(original.rect().center())) > 100);
        QVERIFY(changedShare(decoded, original) < 0.03);
    }

    void aBtfIsTheSameOnOpenCl() {
        if (opencl::devices().empty())
            QSKIP("This test needs an OpenCL driver, such as pocl-opencl-icd");
        WithInput user("btf");
        const auto onCpu = user.document().result();
        user.choose("device", 1);
        user.settle();
        QCOMPARE(user.document().settings().text("device"), "opencl");
        QVERIFY(user.document().result() != onCpu && user.document().result()->file->bytes() == onCpu->file->bytes());
    }

    void anEtc1TextureShowsItsIndicesAndSizes() {
        WithInput user("waves.pkm");
        QVERIFY(!user.figure("bits_per_pixel").isEmpty() && !user.figure("min_snr").isEmpty());
        QCOMPARE(user.find<TableView>("shares")->model()->rowCount(), 6);
        QCOMPARE(user.find<TableView>("sizes")->model()->index(2, 0).data(), "LZMA");
        user.press(Qt::Key_2);
        auto* indices = user.find<ImageView>("indices");
        QSet<QRgb> greys;
        const QImage picture = indices->grabFramebuffer();
        for (int x = 0; x < 64; ++x)
            greys << picture.pixel(indices->positionOf({x, 30}, ImageView::Content::Decoded).toPoint());
        QCOMPARE(greys.size(), 4);
    }

    void meshColorsFollowTheSlider() {
        WithInput user("square.obj");
        QCOMPARE(user.find<PlotView>("psnr_y")->plot().curves.size(), size_t(3));
        user.choose("scene-mode", 3);
        const QImage fine = user.scene();
        user.type("quantization", "2");
        user.settle();
        QVERIFY(changedShare(fine, user.scene()) > 0.01);
    }
};

LMC_TEST(OtherKindsTest)
#include "other_kinds_test.moc"
