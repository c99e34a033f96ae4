#pragma once

#include <QFrame>

class QLabel;
class QPushButton;

namespace lmc::widgets {

/// A message above the picture that interrupts nothing, perhaps with one thing to do about it.
class Banner : public QFrame {
    Q_OBJECT

public:
    explicit Banner(QWidget* parent = nullptr);

    void showMessage(const QString& message, const QString& actionText = {}, std::function<void()> action = {});
    /// Good news, in rich text.
    void showNotice(const QString& html);
    QString message() const;

signals:
    void linkClicked(const QString& link);

private:
    void present(const QString& text, Qt::TextFormat format, const QColor& colour);

    QLabel* m_label;
    QPushButton* m_button;
    std::function<void()> m_action;
};

} // namespace lmc::widgets
