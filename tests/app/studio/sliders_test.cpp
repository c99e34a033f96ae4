// Space, Time, the limits and the size, as an artist works them.
#include "app/studio/lightmap/lightmap_document.h"
#include "tests/app/studio/bakes.h"
#include "widgets/image_view.h"
#include "widgets/setting_slider.h"

#include <QCheckBox>
#include <QDoubleSpinBox>
#include <QLabel>

#include <set>

using namespace lmc;
using namespace lmc::test;

namespace {

struct AtSliders : Driver {
    explicit AtSliders(const ScratchFolder& folder) : Driver({folder / "in"}) {}

    /// Clicks at that share of a slider's length.
    void slide(const QString& name, double share) {
        auto* slider = find<QSlider>(name + "-slider");
        click(slider, {int(share * (slider->width() - 1)), slider->height() / 2});
    }
    void enter(const QString& name, const QString& text) {
        type(name, text);
        settle();
    }
    void toggle(const QString& name) { click(find<QAbstractButton>(name), {8, 8}); }
    QString note(const QString& name) { return find<QLabel>(name + "-note")->text(); }
    uint64_t bytes() { return document().result()->file->size(); }
    const lightmap::Track& shownTrack() {
        return static_cast<const studio::LightmapResult&>(*document().shown()).clip->tracks[0];
    }
};

struct DayFolder : ScratchFolder {
    DayFolder() { bakes::writeSequence(movingLight({128, 96, 48}), *this / "in", Progress()); }
};

} // namespace

class SlidersTest : public QObject {
    Q_OBJECT

private slots:
    void everyPartOfEachSliderIsFelt() {
        const DayFolder folder;
        AtSliders user(folder);
        QCOMPARE(user.find<QComboBox>("preset")->currentData().toString(), "balanced");
        QVERIFY(!user.find<QDoubleSpinBox>("local-snr")->isVisible());
        uint64_t bytes = UINT64_MAX;
        for (const double share : {0.0, 0.3, 0.6, 1.0}) {
            user.slide("space-error", share);
            QVERIFY(0.9 * double(std::exchange(bytes, user.bytes())) > double(bytes));
        }
        QCOMPARE(user.find<QComboBox>("preset")->currentIndex(), -1);
        QVERIFY(user.note("space-error").contains("kB"));
        user.enter("space-error", "2");
        size_t keys = SIZE_MAX;
        for (const double share : {0.05, 0.3, 0.6, 1.0}) {
            user.slide("time-error", share);
            QVERIFY(0.9 * double(std::exchange(keys, user.shownTrack().keyCount())) > double(keys));
        }
        QVERIFY2(user.note("time-error").contains("kB"), qPrintable(user.note("time-error")));
    }

    void thePictureShowsTheNewKeysBeforeTheFigures() {
        const DayFolder folder;
        AtSliders user(folder);
        const size_t keys = user.shownTrack().keyCount();
        auto* view = user.find<widgets::ImageView>();
        const QImage before = view->grabFramebuffer();
        size_t previewed = keys;
        connect(&user.document(), &studio::Document::resultChanged, this, [&] {
            if (!user.document().shown()->file)
                previewed = user.shownTrack().keyCount();
        });
        user.enter("time-error", "70");
        QVERIFY(3 * previewed < keys && std::abs(double(previewed) / double(user.shownTrack().keyCount()) - 1) < 0.3);
        QVERIFY(changedShare(before, view->grabFramebuffer()) > 0.01);
        user.document().disconnect(this);
    }

    void aLimitShowsWhereItTakesOver() {
        const DayFolder folder;
        AtSliders user(folder);
        user.enter("space-error", "40");
        const QImage plain = user.find<QSlider>("space-error-slider")->grab().toImage();
        const uint64_t free = user.bytes();
        user.toggle("limits");
        user.enter("local-snr", "20");
        QVERIFY(user.find<QCheckBox>("local-snr-on")->isChecked() && user.bytes() > free);
        QVERIFY(user.note("space-error").contains("Local SNR takes over at 10%"));
        QVERIFY(changedShare(plain, user.find<QSlider>("space-error-slider")->grab().toImage()) > 0.02);
        user.toggle("local-snr-on");
        QCOMPARE(user.bytes(), free);
    }

    void aSizeHoldsWhileOtherSettingsChangeAndInTheProject() {
        const DayFolder folder;
        AtSliders user(folder);
        user.enter("size", "0.006 MB");
        const auto isFull = [&] { return user.bytes() <= 6000 && user.bytes() > 5400; };
        QVERIFY2(isFull(), std::to_string(user.bytes()).c_str());
        const double space = user.find<QDoubleSpinBox>("space-error")->value();
        user.document().change("important", "0,0,40,40");
        user.settle();
        QVERIFY(isFull() && user.find<QDoubleSpinBox>("space-error")->value() > space);
        user.enter("time-error", "40");
        QVERIFY(isFull() && user.note("space-error").contains("follows the size"));
        const uint64_t bytes = user.bytes();
        user.press(Qt::CTRL | Qt::Key_S);
        user.answerPath(folder / "day.lmcproj");
        user.open({folder / "day.lmcproj"});
        QVERIFY(user.find<QCheckBox>("size-on")->isChecked());
        QCOMPARE(user.find<QDoubleSpinBox>("size")->text(), "6 kB");
        QCOMPARE(user.bytes(), bytes);
    }

    void thePanelStandsStillWhenTheFirstResultArrives() {
        const DayFolder folder;
        Driver user;
        user.session().open({.input = folder / "in"});
        std::set<int> places;
        for (int quiet = 0; quiet < 5; QTest::qWait(2)) {
            if (auto* fold = user.find<QAbstractButton>("limits"); fold && fold->isVisible())
                places.insert(fold->mapTo(fold->parentWidget()->parentWidget()->parentWidget(), QPoint()).y());
            quiet += user.session().document() && user.document().isCurrent();
        }
        QCOMPARE(places.size(), 1);
    }
};

LMC_TEST(SlidersTest)
#include "sliders_test.moc"
