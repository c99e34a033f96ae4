#pragma once

#include <QAbstractScrollArea>
#include <QImage>

namespace lmc::widgets {

/// Thumbnails with a row for each system, along a day's hours. A bake is a column, which can be dragged to another hour
/// or moved with the arrow keys. States and lamps stand to the right of the day.
class BakeGrid : public QAbstractScrollArea {
    Q_OBJECT

public:
    enum class Place { Day, State, Lamp };
    struct Bake {
        QString name;
        double hours = 0;
        Place place = Place::Day;
    };
    /// A null image while it is being read. Nothing if the system has no such bake.
    using Thumbnails = std::function<std::optional<QImage>(int system, int bake)>;
    static constexpr int largestThumbnail = 96;

    BakeGrid(QStringList systems, QList<Bake> bakes, Thumbnails thumbnails);

    const QList<Bake>& bakes() const { return m_bakes; }
    int selected() const { return m_selected; }
    void setHours(int bake, double hours);
    void setPlace(int bake, Place place);
    /// In the viewport.
    QRect cellRect(int system, int bake) const;
    int xOf(double hours) const;
    QSize sizeHint() const override;

signals:
    /// The selected bake, or its hour.
    void changed();

private:
    void paintEvent(QPaintEvent*) override;
    void resizeEvent(QResizeEvent*) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent*) override;
    void keyPressEvent(QKeyEvent* event) override;
    bool viewportEvent(QEvent* event) override;

    void paintBake(QPainter& painter, int bake) const;
    void paintAxis(QPainter& painter) const;
    std::optional<int> bakeAt(QPoint position) const;
    void select(int bake);
    int side() const;
    int headerHeight() const;
    int dayWidth() const;
    /// How many bakes before that one stand off the clock.
    int asideBefore(qsizetype bake) const;
    int asideWidth() const;
    int middleOf(int bake) const;

    QStringList m_systems;
    QList<Bake> m_bakes;
    Thumbnails m_thumbnails;
    int m_namesWidth = 0, m_selected = 0;
    /// Where a drag began, and the bake's hour then.
    std::optional<std::pair<int, double>> m_grip;
};

} // namespace lmc::widgets
