#include "app/studio/lightmap/view_state.h"
#include "codec/io/images/image_file.h"
#include "tests/app/studio/bakes.h"
#include "widgets/image_view.h"
#include "widgets/table_view.h"
#include "widgets/theme.h"

using namespace lmc;
using namespace lmc::test;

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
        const QImage exact = images.grabFramebuffer();

        user.showDetails("Game cost");
        user.settle();
        auto* table = user.find<widgets::TableView>("game-costs");
        QCOMPARE(table->model()->rowCount(), 6);
        // Light and directions as blocks, and five probes of four coefficients.
        QCOMPARE(table->model()->index(0, 2).data(Qt::UserRole).toInt(), 3 * (2 * 48 * 40 + 5 * 4 * 12));

        user.click(table->viewport(), table->visualRect(table->model()->index(0, 0)).center());
        QCOMPARE(user.find<QComboBox>("game-format")->currentText(), "BC6H");
        QTRY_VERIFY(changedShare(exact, images.grabFramebuffer()) > 0.01);
        user.choose("game-format", 0);
        QCOMPARE(changedShare(exact, images.grabFramebuffer()), 0.0);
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
        auto& images = *user.find<widgets::ImageView>();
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
