#include "tests/support/test.h"
#include "widgets/plot_view.h"
#include "widgets/theme.h"

#include <QSignalSpy>

using namespace lmc::widgets;

class PlotTest : public QObject {
    Q_OBJECT

private slots:
    void pointsAreDrawnAndClickedWhereTheyLie_data() {
        QTest::addColumn<PlotSpec::Axis>("axis");
        QTest::addColumn<double>("middle");
        QTest::newRow("hours") << PlotSpec::Axis::Hours << 8.5;
        QTest::newRow("linear") << PlotSpec::Axis::Linear << 8.5;
        QTest::newRow("doubling") << PlotSpec::Axis::Doubling << 4.0;
    }

    void pointsAreDrawnAndClickedWhereTheyLie() {
        QFETCH(PlotSpec::Axis, axis);
        QFETCH(double, middle);
        const QList<QPointF> points = {{1, 10}, {2, NAN}, {middle, 40}, {16, 20}};
        PlotView plot("plot");
        plot.resize(500, 200);
        plot.setPlot({"Title", axis, {{"curve", Qt::red, points}}});
        plot.setPlayhead(12);
        plot.show();
        QVERIFY(QTest::qWaitForWindowExposed(&plot));
        const QPoint first = plot.positionOf(points[0]), peak = plot.positionOf(points[2]),
                     last = plot.positionOf(points[3]);
        QVERIFY(std::abs(first.x() + last.x() - 2 * peak.x()) <= 2 && peak.y() < last.y() && last.y() < first.y());
        const QImage picture = plot.grab().toImage();
        for (const QPoint place : {first, peak, last})
            QCOMPARE(picture.pixelColor(place), QColor(Qt::red));
        const QPoint playhead = plot.positionOf({12, 15});
        QVERIFY(std::ranges::any_of(std::array{-1, 0, 1}, [&](int aside) {
            return picture.pixelColor(playhead + QPoint(aside, 0)) == colours::text;
        }));

        const QSignalSpy pressed(&plot, &PlotView::pressed), clicked(&plot, &PlotView::pointClicked);
        QTest::mouseClick(&plot, Qt::LeftButton, {}, peak);
        QCOMPARE(clicked.at(0).at(0).toInt(), 2);
        QVERIFY(std::abs(pressed.at(0).at(0).toDouble() - middle) < 0.1);
        plot.setStale(true);
        QVERIFY(plot.grab().toImage().pixelColor(peak) != QColor(Qt::red));
    }
};

LMC_TEST(PlotTest)
#include "plot_test.moc"
