#pragma once

#include "app/studio/job.h"
#include "codec/bakes/bake_table.h"

#include <QDialog>

#include <set>

class QCheckBox;
class QDialogButtonBox;
class QLabel;
class QTimeEdit;

namespace lmc::widgets {
class BakeGrid;
}

namespace lmc::studio {

class Document;
class Workspace;

/// The table of a folder's bakes as thumbnails, with what was assumed and left out.
class BakesDialog : public QDialog {
    Q_OBJECT

public:
    BakesDialog(bakes::BakeTable table, bakes::InputOptions options, QWidget* parent);

signals:
    /// The setting `times`, if a bake was moved.
    void chosen(const lmc::Settings& settings);

private:
    using Cell = std::pair<int, int>;

    void makeGrid();
    QString notes() const;
    std::optional<QImage> thumbnail(int system, int bake);
    void readThumbnails();
    void showSelection();
    /// As the setting `times`.
    std::string times() const;
    void apply();

    std::shared_ptr<const bakes::BakeTable> m_table;
    bakes::InputOptions m_options;
    /// By system and bake.
    std::map<Cell, size_t> m_frames;
    std::map<Cell, Image> m_light;
    std::map<Cell, QImage> m_pictures;
    std::set<Cell> m_wanted;
    /// By system, the mean of its brightest thumbnail. One exposure for a row lets night look dark.
    std::vector<float> m_levels;
    std::string m_timesAtStart;
    widgets::BakeGrid* m_grid = nullptr;
    QLabel *m_name, *m_problem;
    QTimeEdit* m_time;
    QCheckBox* m_isState;
    QDialogButtonBox* m_buttons;
    Job m_reading;
};

/// Opens the dialog for a document's input, after scanning it in the background.
void showBakes(const Document& document, Workspace* workspace);
/// The same, if anything about `files` was assumed and the dialog has not just been shown for that input.
void showBakesIfAssumed(const Document& document, const bakes::SequenceFiles& files, Workspace* workspace);

} // namespace lmc::studio
