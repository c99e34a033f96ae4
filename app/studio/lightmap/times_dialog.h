#pragma once

#include "codec/bakes/sequence_files.h"

#include <QDialog>

namespace lmc::studio {

/// The frames' files in the order of their names, with their times. It cannot be accepted while those are not valid.
class TimesDialog : public QDialog {
    Q_OBJECT

public:
    TimesDialog(const bakes::SequenceFiles& files, const lightmap::Timeline& timeline, QWidget* parent);

signals:
    /// The settings `times` and `loop`.
    void chosen(const lmc::Settings& settings);
};

} // namespace lmc::studio
