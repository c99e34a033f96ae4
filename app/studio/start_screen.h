#pragma once

#include <QWidget>

class QListWidget;

namespace lmc::studio {

/// What the window shows while nothing is open: the ways to open something, and the manual.
class StartScreen : public QWidget {
    Q_OBJECT

public:
    StartScreen(const QList<QAction*>& opening, const QList<QAction*>& samples, const QList<QAction*>& reading);

    /// While files are dragged over the window.
    void setInviting(bool inviting);

signals:
    void recentChosen(const QString& path);

private:
    QWidget* makeDropTarget(const QList<QAction*>& opening);
    void showEvent(QShowEvent* event) override;

    QWidget* m_dropTarget = nullptr;
    QListWidget* m_recent;
};

/// The paths that were opened or saved last, newest first.
QStringList recentPaths();
void addRecentPath(const QString& path);

} // namespace lmc::studio
