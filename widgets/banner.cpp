#include "widgets/banner.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace lmc::widgets {

Banner::Banner(QWidget* parent) : QFrame(parent), m_label(new QLabel), m_button(new QPushButton) {
    setAutoFillBackground(true);
    m_label->setWordWrap(true);
    m_label->setTextInteractionFlags(Qt::TextSelectableByMouse | Qt::LinksAccessibleByMouse);
    connect(m_label, &QLabel::linkActivated, this, &Banner::linkClicked);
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

void Banner::present(const QString& text, Qt::TextFormat format, const QColor& colour) {
    QPalette tinted = palette();
    tinted.setColor(QPalette::Window, colour);
    setPalette(tinted);
    m_label->setTextFormat(format);
    m_label->setText(text);
    show();
}

void Banner::showNotice(const QString& html) {
    m_button->hide();
    present(html, Qt::RichText, QColor(30, 56, 44));
}

void Banner::showMessage(const QString& message, const QString& actionText, std::function<void()> action) {
    m_button->setText(actionText);
    m_button->setVisible(action != nullptr);
    m_action = std::move(action);
    present(message, Qt::PlainText, QColor(84, 66, 28));
}

QString Banner::message() const {
    return isHidden() ? QString() : m_label->text();
}

} // namespace lmc::widgets
