#pragma once

#include "app/studio/level/level_document.h"

#include <QWidget>

class QCheckBox;
class QLabel;
class QStandardItemModel;
class QTableView;

namespace lmc::widgets {
class NumberBox;
}

namespace lmc::studio {

/// A row for each atlas of a level, their totals, and the level's size.
class GameFormatBox;

class LevelView : public QWidget {
    Q_OBJECT

public:
    enum Column { Name, Texels, Size, WorstPatch, WorstFrame, VideoMemory, SettingsOwner, Condition, ColumnCount };

    /// The actions get buttons.
    LevelView(LevelDocument& level, const QList<QAction*>& actions);

signals:
    /// `look` asks for its pictures too.
    void atlasChosen(size_t atlas, bool look);

private:
    QWidget* makeBar(const QList<QAction*>& actions);
    void makeTable();
    void takeSize();
    void showLevel();
    void showAtlas(size_t atlas);
    void showTotals();
    void setCell(size_t row, Column column, const QString& text, double order, const QColor& colour,
                 const QString& tip = {});

    LevelDocument& m_level;
    QStandardItemModel* m_model;
    QTableView* m_table;
    QCheckBox* m_limits;
    widgets::NumberBox* m_size;
    QLabel *m_totals, *m_progress;
    GameFormatBox* m_format = nullptr;
    QAction* m_pause = nullptr;
    std::vector<std::shared_ptr<const Image>> m_thumbnails;
    std::optional<size_t> m_open;
    QTimer m_refresh;
};

} // namespace lmc::studio
