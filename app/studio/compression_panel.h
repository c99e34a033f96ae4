#pragma once

#include "app/studio/document.h"

#include <QWidget>

class QGridLayout;
class QLabel;

namespace lmc::studio {

/// A document's sliders, the figures that they give, and automatic tuning. It is the same for every kind of data.
class CompressionPanel : public QWidget {
    Q_OBJECT

public:
    CompressionPanel(Document& document, QAction* exportAction, bool isOfLevel);

private:
    QWidget* makeSettings();
    QWidget* makeTuning();
    QWidget* makeFigures();
    void showFigures();

    Document& m_document;
    bool m_isOfLevel;
    QGridLayout* m_figures = nullptr;
    QLabel *m_state = nullptr, *m_remark = nullptr, *m_warning = nullptr;
};

/// As the window shows it, in the user's locale.
QString figureText(const app::Value& value, const std::string& unit);

} // namespace lmc::studio
