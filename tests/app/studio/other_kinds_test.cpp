#include "codec/core/files.h"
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
            user.trigger("export");
            user.answerPath(user.folder / "window.lmc");
            QCOMPARE(runLmc(user.folder, QString("encode %1 -o command.lmc").arg(input)).status, 0);
            QVERIFY2(readFile(user.folder / "window.lmc") == readFile(user.folder / "command.lmc"), input);

            const QImage tuned = user.find<GlView>()->grabFramebuffer();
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

    void anEtc1TextureShowsItsIndicesAndSizes() {
        WithInput user("waves.pkm");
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
