#include "widgets/fold.h"

#include <QVBoxLayout>

namespace lmc::widgets {

Fold::Fold(const QString& name, const QString& title, const QString& help, QWidget* content)
    : m_button(new QToolButton) {
    m_button->setObjectName(name);
    m_button->setText(title);
    m_button->setToolTip(help);
    m_button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    m_button->setAutoRaise(true);
    m_button->setCheckable(true);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(m_button);
    layout->addWidget(content);
    const auto follow = [this, content](bool open) {
        m_button->setArrowType(open ? Qt::DownArrow : Qt::RightArrow);
        content->setVisible(open);
    };
    connect(m_button, &QToolButton::toggled, this, follow);
    follow(false);
}

} // namespace lmc::widgets
