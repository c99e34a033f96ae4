#pragma once

#include "codec/io/sequence_finder.h"

#include <QDialog>

namespace lmc::studio {

/// A table of the frames' files and times. It cannot be accepted while the times are not valid.
class TimesDialog : public QDialog {
    Q_OBJECT

public:
    TimesDialog(const std::vector<io::FrameFile>& files, const lightmap::Timeline& timeline, QWidget* parent);

signals:
    /// The settings `times` and `loop`.
    void chosen(const lmc::Settings& settings);
};

} // namespace lmc::studio
