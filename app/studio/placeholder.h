#pragma once

#include "app/studio/job.h"
#include "app/studio/opening.h"

#include <QLabel>

namespace lmc::studio {

/// What the window shows while its first document is read: its name, and then a bake of it.
class Placeholder : public QLabel {
    Q_OBJECT

public:
    Placeholder();

    /// Null while nothing is being opened.
    void follow(const OpenRequest* opening);

private:
    std::optional<std::filesystem::path> m_input;
    Job m_reading;
};

} // namespace lmc::studio
