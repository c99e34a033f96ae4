#include "widgets/banner.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace lmc::widgets {

Banner::Banner(QWidget* parent) : QFrame(parent), m_label(new QLabel), m_button(new QPushButton) {
    QPalette tinted = palette();
    tinted.setColor(QPalette::Window, QColor(84, 66, 28));
    setPalette(tinted);
    setAutoFillBackground(true);
    m_label->setTextFormat(Qt::PlainText);
    m_label->setWordWrap(true);
    m_label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_button->setObjectName("banner-action");
    auto* dismiss = new QPushButton(tr("Dismiss"));
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(10, 4, 6, 4);
    layout->addWidget(m_label, 1);
    layout->addWidget(m_button);
    layout->addWidget(dismiss);
    connect(dismiss, &QPushButton::clicked, this, &QWidget::hide);
    connect(m_button, &QPushButton::clicked, this, [this] {
        hide();
        std::exchange(m_action, {})();
    });
    hide();
}

void Banner::showMessage(const QString& message, const QString& actionText, std::function<void()> action) {
    m_label->setText(message);
    m_button->setText(actionText);
    m_button->setVisible(action != nullptr);
    m_action = std::move(action);
    show();
}

QString Banner::message() const {
    return isHidden() ? QString() : m_label->text();
}

} // namespace lmc::widgets
