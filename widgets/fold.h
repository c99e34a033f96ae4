#pragma once

#include <QToolButton>

namespace lmc::widgets {

/// A heading that shows or hides what follows it. It starts folded.
class Fold : public QWidget {
public:
    Fold(const QString& name, const QString& title, const QString& help, QWidget* content);

    void setTitle(const QString& title) { m_button->setText(title); }

private:
    QToolButton* m_button;
};

} // namespace lmc::widgets
