#pragma once

#include <QWidget>

namespace lmc::studio {

/// The newest labelled job's progress, with a button that cancels all of them.
class JobIndicator : public QWidget {
    Q_OBJECT

public:
    explicit JobIndicator(QWidget* parent = nullptr);

signals:
    void cancelled();
};

} // namespace lmc::studio
