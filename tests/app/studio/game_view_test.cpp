#include "app/studio/lightmap/flaw_table.h"
#include "app/studio/lightmap/view_state.h"
#include "codec/io/images/image_file.h"
#include "tests/app/studio/bakes.h"
#include "tests/support/levels.h"
#include "widgets/image_view.h"
#include "widgets/plot_view.h"
#include "widgets/table_view.h"
#include "widgets/theme.h"

using namespace lmc;
using namespace lmc::test;

/// The original's figures widen the panel for good, and pictures can only be compared at one size.
static void widenPanel(Driver& user) {
    user.choose("game-format", 1);
    user.choose("game-format", 0);
}

class GameViewTest : public QObject {
    Q_OBJECT

private slots:
    void aFormatShowsItsOwnErrorAndItsCost() {
        const BakeFolder folder;
        Driver user({folder / "in"});
        user.settle();
        auto& state = *user.find<studio::ViewState>();
        state.setPlaying(false);
        state.seek(12);
        user.type("gain", "100");
        auto& images = *user.find<widgets::ImageView>();
        widenPanel(user);
        const QImage exact = images.grabFramebuffer();

        user.showDetails("Game cost");
        user.settle();
        auto* table = user.find<widgets::TableView>("game-costs");
        QCOMPARE(table->model()->rowCount(), int(lightmap::gameFormats.size()));
        // Light and directions as blocks, and five probes of four coefficients.
        const QAbstractItemModel* ways = user.find<widgets::TableView>("game-ways")->model();
        QCOMPARE(table->model()->index(0, 1).data(Qt::UserRole).toInt(), 2 * 48 * 40 + 5 * 4 * 12);
        QCOMPARE(ways->index(1, 1).data(Qt::UserRole).toInt(), 3 * (2 * 48 * 40 + 5 * 4 * 12));

        user.click(table->viewport(), table->visualRect(table->model()->index(0, 0)).center());
        user.settle();
        QCOMPARE(user.find<QComboBox>("game-format")->currentText(), "BC6H");
        QTRY_VERIFY(changedShare(exact, images.grabFramebuffer()) > 0.01);
        user.choose("game-format", 0);
        QCOMPARE(changedShare(exact, images.grabFramebuffer()), 0.0);
    }

    void theFormatDecidesEveryFigureAndTheProjectKeepsIt() {
        const BakeFolder folder;
        Driver user({folder / "in"});
        user.settle();
        const QString exact = user.figure("min_local_snr");
        const auto clip = user.find<studio::ViewState>()->result()->clip;
        user.choose("game-format", 1);
        user.settle();
        // It was measured again, and not encoded again.
        QVERIFY(user.find<studio::ViewState>()->result()->clip == clip);
        user.session().exportFile(folder / "a.lmc");
        user.settle();
        QVERIFY(user.session().saveProject(folder / "a.lmcproj"));
        const QJsonObject report = runLmc(folder, "compare a.lmcproj a.lmc --json").json();
        QCOMPARE(report["texture_format"].toString(), "BC6H");
        const auto inDecibels = [&](const QString& key) {
            return QString::number(report[key].toDouble(), 'f', 2) + " dB";
        };
        for (const char* key : {"min_local_snr", "original_min_local_snr", "min_snr", "original_min_snr"})
            QCOMPARE(user.figure(key), inDecibels(key));
        QVERIFY(user.figure("min_local_snr") != exact);
        QCOMPARE(user.find<widgets::PlotView>("snr")->plot().curves.back().name, "Original as BC6H");
        user.showDetails("Worst spots");
        user.settle();
        const auto& spot = user.find<studio::FlawTable>("spots")->rows().at(0);
        QCOMPARE(spot.flaw.localSnr, report["worst_spots"][0]["local_snr"].toDouble());
        QCOMPARE(spot.plainSnr.value_or(0), report["worst_spots"][0]["original_local_snr"].toDouble());

        user.press(Qt::CTRL | Qt::Key_Z);
        user.settle();
        QCOMPARE(user.find<QComboBox>("game-format")->currentIndex(), 0);
        QCOMPARE(user.figure("min_local_snr"), exact);
        user.press(Qt::CTRL | Qt::SHIFT | Qt::Key_Z);
        user.press(Qt::CTRL | Qt::Key_W);
        QVERIFY(!user.session().document());
        user.open({folder / "a.lmcproj"});
        QCOMPARE(user.figure("min_local_snr"), inDecibels("min_local_snr"));
    }

    void aWholeLevelIsMeasuredAndCostedInTheFormat() {
        const ScratchFolder folder;
        writeLevel(folder / "bakes");
        Driver user({folder / "bakes"});
        user.settle();
        user.choose("level-format", 1);
        user.settle();
        QCOMPARE(runLmc(folder, "batch bakes -o out/").status, 0);
        const QJsonObject report = runLmc(folder, "compare bakes out/ --as bc6h --json").json();
        const studio::LevelDocument& level = *user.session().level();
        for (size_t atlas = 0; atlas < level.size(); ++atlas)
            QCOMPARE(level.result(atlas)->figure("min_local_snr"),
                     report["systems"][int(atlas)]["min_local_snr"].toDouble());
        user.press(Qt::Key_1);
        user.showDetails("Game cost");
        user.click(user.find<QAbstractButton>("whole-level"), {8, user.find<QWidget>("whole-level")->height() / 2});
        user.settle();
        QCOMPARE(user.find<widgets::TableView>("game-ways")->model()->index(0, 1).data(Qt::UserRole).toInt(),
                 runLmc(folder, "info out --json").json()["level_video_memory_bytes"].toInt());
    }

    void aLargeAtlasShowsTheFormatsErrorToo() {
        const ScratchFolder folder;
        Image bake(640, 480, PixelFormat::Rgba16F);
        // Three hues in every block are more than BC6H can hold.
        for (int y = 0; y < bake.height(); ++y)
            for (int x = 0; x < bake.width(); ++x)
                bake.setTexel(x, y,
                              x < 320 ? Rgba{1, 1, 1, 1}
                                      : Rgba{x % 3 ? 0.1f : 1, x % 3 == 1 ? 1 : 0.1f, x % 3 == 2 ? 1 : 0.1f, 1});
        io::writeImage(folder / "large.exr", bake);
        Driver user;
        user.session().open({.input = folder / "large.exr", .settings = {{"preset", "lossless"}}});
        user.settle();
        auto& images = *user.find<widgets::ImageView>();
        const auto errorAt = [&](int x) {
            const QPoint place = images.positionOf({x, 240}, widgets::ImageView::Content::Difference).toPoint();
            return qGray(images.grabFramebuffer().pixel(place));
        };
        QCOMPARE(errorAt(480), 0);
        user.choose("game-format", 1);
        QVERIFY(errorAt(480) > 60 && errorAt(160) < 10);
    }

    void aPinIsDrawnInTheSameFormatAsWhatItIsComparedWith() {
        const BakeFolder folder;
        Driver user({folder / "in"});
        user.find<studio::ViewState>()->seek(12);
        user.type("gain", "100");
        user.press(Qt::Key_P);
        user.press(Qt::Key_B);
        // A format hatches the gaps too, which is no difference between the two.
        user.trigger("hatch");
        auto& images = *user.find<widgets::ImageView>();
        widenPanel(user);
        const QImage exact = images.grabFramebuffer();
        user.choose("layout", 4);
        const QImage none = images.grabFramebuffer();
        user.choose("layout", 0);
        user.choose("game-format", 1);
        QTRY_VERIFY(images.grabFramebuffer() != exact);
        user.choose("layout", 4);
        QTRY_COMPARE(changedShare(none, images.grabFramebuffer()), 0.0);
    }
};

LMC_TEST(GameViewTest)
#include "game_view_test.moc"
