// What QA does in the window: worst spots, padding, gaps, two builds and gates.
#include "app/studio/lightmap/flaw_table.h"
#include "app/studio/lightmap/view_state.h"
#include "tests/app/studio/bakes.h"
#include "tests/support/levels.h"
#include "widgets/image_view.h"
#include "widgets/plot_view.h"
#include "widgets/theme.h"
#include "widgets/timeline_bar.h"

#include <QApplication>
#include <QCheckBox>
#include <QDialog>
#include <QDoubleSpinBox>
#include <QLabel>

using namespace lmc;
using namespace lmc::test;
using namespace lmc::widgets;
using studio::FlawTable;

namespace {

/// A bright room and one that is a hundred times darker, with padding from x = 48 to 63. A lamp goes on after noon.
/// `spoilt` adds a blotch to the dark room at 06:00, and changes the padding.
lightmap::Sequence twoRooms(bool spoilt) {
    lightmap::Sequence day{lightmap::Timeline::even(4), {{LMC_IRRADIANCE}}};
    for (int frame = 0; frame < 4; ++frame) {
        Image& image = day.layers[0].frames.emplace_back(128, 64, PixelFormat::Rgba16F);
        for (int i = 0; i < 128 * 64; ++i) {
            const int x = i % 128, y = i / 128;
            const bool isPadding = x >= 48 && x < 64,
                       isBlotch = spoilt && frame == 1 && Rect{90, 20, 10, 10}.contains(x, y);
            const float light = (x < 56 ? 1 : 0.01f) * (frame == 3 ? 2 : 1) * (isBlotch ? 1.3f : 1) *
                                (spoilt && x > 48 && x < 63 ? 3 : 1);
            image.setTexel(x, y, {light, light, light, isPadding ? 0.f : 1.f});
        }
    }
    return day;
}

struct Qa : Driver {
    Qa() {
        bakes::writeSequence(twoRooms(false), folder / "in", Progress());
        for (const bool spoilt : {false, true})
            writeFile(folder / (spoilt ? "new.lmc" : "old.lmc"),
                      encodeWith(twoRooms(spoilt), {{"method", "classic"}, {"tau-t", "0"}}).file.bytes());
    }
    QColor pixel(QPoint texel, ImageView::Content content) {
        return find<ImageView>()->grabFramebuffer().pixelColor(find<ImageView>()->positionOf(texel, content).toPoint());
    }
    const FlawTable::Row& clickFirstSpot(const char* table = "spots") {
        auto* view = find<FlawTable>(table);
        click(view->viewport(), view->visualRect(view->model()->index(0, 0)).center());
        return view->rows().at(0);
    }
    QString verdict() { return find<QLabel>("verdict")->isVisible() ? find<QLabel>("verdict")->text() : ""; }

    ScratchFolder folder;
};

} // namespace

class QaTest : public QObject {
    Q_OBJECT

private slots:
    void aClickOnASpotExposesForItAndOutlinesIt() {
        Qa user;
        user.open({user.folder / "in", user.folder / "new.lmc"});
        QVERIFY(user.pixel({80, 25}, ImageView::Content::Reference).red() < 30);
        user.showDetails("Worst spots");
        const lightmap::Flaw flaw = user.clickFirstSpot().flaw;
        QVERIFY(flaw.kind == lightmap::FlawKind::Blotch && flaw.frame == 1 && flaw.outline.contains(95, 25));
        QCOMPARE(user.find<studio::ViewState>()->hours(), 6.0);
        const QPoint beside(flaw.x - 9, flaw.y);
        QVERIFY(std::abs(user.pixel(beside, ImageView::Content::Reference).red() - 160) < 15);
        auto* images = user.find<ImageView>();
        const QPointF edge = images->positionOf({flaw.outline.x, flaw.y}, ImageView::Content::Decoded) -
                             QPointF(images->zoom() / 2 - 0.5, 0);
        QCOMPARE(images->grabFramebuffer().pixelColor(int(edge.x()), int(edge.y())), colours::accent);

        user.press(Qt::Key_H);
        QVERIFY(user.pixel({flaw.x + 2, flaw.y + 2}, ImageView::Content::Difference).green() > 200);
        user.find<studio::ViewState>()->step(1);
        QVERIFY(user.pixel(beside, ImageView::Content::Reference).red() < 30);
    }

    void paddingIsHatchedInTheDifference() {
        Qa user;
        user.open({user.folder / "in", user.folder / "new.lmc"});
        const QColor hatched = user.pixel({52, 30}, ImageView::Content::Difference);
        QVERIFY(hatched.saturation() == 0 && hatched.value() > 20 && hatched.value() < 80);
        QCOMPARE(user.pixel({30, 30}, ImageView::Content::Difference), QColor(Qt::black));
        user.trigger("hatch");
        QVERIFY(user.pixel({52, 30}, ImageView::Content::Difference).value() > 240);
    }

    void theTimelineMarksTheGapsWorthABake() {
        Qa user;
        user.open({user.folder / "in", user.folder / "old.lmc"});
        auto* strip = user.find<DayStrip>();
        const auto isMarked = [&](double hours) {
            return strip->grab().toImage().pixelColor(strip->xOf(hours), 5).saturation() > 100;
        };
        QVERIFY(isMarked(15) && isMarked(21) && !isMarked(3) && !isMarked(10));
    }

    void twoFilesAreComparedWithOrWithoutTheOriginal() {
        Qa user;
        user.open({user.folder / "old.lmc", user.folder / "new.lmc"});
        user.showDetails("Worst spots");
        QVERIFY(user.clickFirstSpot().flaw.outline.contains(95, 25));
        QVERIFY2(user.verdict().contains("larger than the earlier build"), qPrintable(user.verdict()));

        user.open({user.folder / "in", user.folder / "old.lmc", user.folder / "new.lmc"});
        user.showDetails("Worst spots");
        QVERIFY(user.clickFirstSpot().gotWorse);
        user.trigger("compare-earlier");
        user.answerPath(user.folder / "new.lmc");
        QVERIFY(!user.clickFirstSpot().gotWorse && user.verdict().contains("as large as"));
    }

    void aLevelListsFirstWhatGotWorse() {
        Qa user;
        writeLevel(user.folder / "bakes");
        QCOMPARE(runLmc(user.folder, "encode bakes -o old/").status, 0);
        std::filesystem::copy(user.folder / "old", user.folder / "new");
        QCOMPARE(runLmc(user.folder, "encode bakes --system Lightmap-1 --snr 14 -o new/").status, 0);
        for (const bool hasOriginal : {true, false}) {
            std::vector paths{user.folder / "bakes", user.folder / "old", user.folder / "new"};
            user.open({paths.begin() + !hasOriginal, paths.end()});
            user.press(Qt::Key_0);
            QCOMPARE(user.clickFirstSpot("level-spots").gotWorse, hasOriginal);
            QCOMPARE(user.session().name(), "Lightmap-1");
            QVERIFY2(user.verdict().contains("smaller than the earlier build"), qPrintable(user.verdict()));
        }
    }

    void gatesAreSetJudgedAndKept() {
        Qa user;
        user.open({user.folder / "in", user.folder / "new.lmc"});
        QCOMPARE(user.verdict(), "");
        user.trigger("gates");
        auto* isOn = user.find<QCheckBox>("gate-local-snr-on");
        QTest::mouseClick(isOn, Qt::LeftButton, {}, {8, isOn->height() / 2});
        QTest::keyClick(isOn, Qt::Key_Return);
        user.settle();
        QCOMPARE(user.verdict(), "Gates failed.");
        user.session().writeReport(user.folder / "a.html");
        user.settle();
        QVERIFY(asText(readFile(user.folder / "a.html")).find("the gate is 26 dB") != std::string_view::npos);
        QVERIFY(user.session().saveProject(user.folder / "a.lmcproj"));
        QCOMPARE(runLmc(user.folder, "compare a.lmcproj new.lmc").status, 1);
        user.open({user.folder / "a.lmcproj", user.folder / "old.lmc"});
        QCOMPARE(user.verdict(), "Gates passed.");

        user.open({user.folder / "a.lmcproj", user.folder / "new.lmc"});
        user.trigger("gates");
        isOn = user.find<QCheckBox>("gate-allow-on");
        QTest::mouseClick(isOn, Qt::LeftButton, {}, {8, isOn->height() / 2});
        user.find<QDoubleSpinBox>("gate-allow")->setValue(100);
        QTest::keyClick(isOn, Qt::Key_Return);
        user.settle();
        QCOMPARE(user.verdict(), "Gates passed.");
    }

    void thePlotReachesThePanelsWorstPatch() {
        const BakeFolder folder;
        Driver user({folder / "in"});
        user.settle();
        double least = INFINITY;
        for (const Curve& curve : user.find<PlotView>("local-snr")->plot().curves)
            least = std::min(least, std::ranges::min(curve.points, {}, &QPointF::y).y());
        QCOMPARE(least, lightmap::minLocalSnr(user.find<studio::ViewState>()->result()->quality));
    }
};

LMC_TEST(QaTest)
#include "qa_test.moc"
