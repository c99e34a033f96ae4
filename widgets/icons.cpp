#include "widgets/icons.h"

#include <QAction>
#include <QIconEngine>
#include <QPainter>
#include <QSvgRenderer>
#include <QToolBar>

namespace lmc::widgets {
namespace {

QSvgRenderer& iconSheet() {
    static QSvgRenderer sheet(QString(":/icons/tools.svg"));
    return sheet;
}

class SheetIcon : public QIconEngine {
public:
    explicit SheetIcon(QString name) : m_name(std::move(name)) {}

    QIconEngine* clone() const override { return new SheetIcon(m_name); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State) override {
        const QSizeF square = iconSheet().viewBoxF().size();
        painter->save();
        painter->setOpacity(mode == QIcon::Disabled ? 0.35 : 1);
        painter->translate(rect.topLeft());
        painter->scale(rect.width() / square.width(), rect.height() / square.height());
        iconSheet().render(painter, m_name, iconSheet().boundsOnElement(m_name));
        painter->restore();
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        QPixmap picture(size);
        picture.fill(Qt::transparent);
        QPainter painter(&picture);
        paint(&painter, picture.rect(), mode, state);
        return picture;
    }

private:
    QString m_name;
};

} // namespace

QIcon icon(const QString& name) {
    return iconSheet().elementExists(name) ? QIcon(new SheetIcon(name)) : QIcon();
}

QAction* named(QAction* action, const QString& name) {
    action->setObjectName(name);
    action->setIcon(icon(name));
    // In a menu an icon would hide the tick.
    action->setIconVisibleInMenu(false);
    return action;
}

void styleToolBar(QToolBar* bar) {
    bar->setIconSize({18, 18});
    bar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    bar->setMovable(false);
}

} // namespace lmc::widgets
