#pragma once

#include <QOpenGLWidget>

namespace lmc::widgets {

/// An OpenGL view that turns mouse input into drags, clicks and zooming, and shows a drawing error instead of dying.
class GlView : public QOpenGLWidget {
    Q_OBJECT

public:
    explicit GlView(QWidget* parent = nullptr);

    /// Shows all of the content again.
    virtual void fit() = 0;
    /// Shown in the middle, for as long as it is not empty.
    void setMessage(const QString& message);
    /// A new view takes several paints, so that no single one holds up the window while shaders compile.
    bool isSettingUp() const { return m_settingUp; }

protected:
    virtual void draw() = 0;
    virtual void drawOver(QPainter&) {}
    /// Frees what belongs to the context. Each subclass's destructor calls releaseNow().
    virtual void release() = 0;
    void releaseNow();
    /// Asks for another paint.
    void continueSettingUp();
    /// The picture is not final, and something else will ask for the next paint.
    void awaitBackground() { m_settingUp = true; }
    /// Asks for a paint from any thread, for as long as the view lives.
    std::function<void()> repainter();

    virtual void dragStarted(const QMouseEvent&, QPointF /*start*/) {}
    virtual void dragged(const QMouseEvent& event, QPointF motion) = 0;
    virtual void dragEnded() {}
    virtual void clicked(QPointF) {}
    virtual void hovered(QPointF) {}
    virtual void zoomed(double factor, QPointF centre) = 0;

    QSize deviceSize() const { return size() * devicePixelRatioF(); }
    /// A label on a dark plate, at that corner or side of the area.
    static void drawLabel(QPainter& painter, const QRect& area, Qt::Alignment alignment, const QString& text);
    /// A colour scale along the bottom of the area. One that is not signed starts at that share of heatColour().
    static void drawLegend(QPainter& painter, const QRect& area, bool isSigned, const QString& low, const QString& high,
                           float start = 0);
    static void drawWipe(QPainter& painter, const QRect& area, int x);

private:
    void initializeGL() final;
    void paintGL() final;
    void mousePressEvent(QMouseEvent* event) final;
    void mouseMoveEvent(QMouseEvent* event) final;
    void mouseReleaseEvent(QMouseEvent* event) final;
    void wheelEvent(QWheelEvent* event) final;

    QString m_message;
    QPointF m_last;
    bool m_onScreen = false, m_settingUp = true, m_pressed = false, m_dragging = false;
};

} // namespace lmc::widgets
