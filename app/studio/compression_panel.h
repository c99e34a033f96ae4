#pragma once

#include "app/studio/document.h"

#include <QWidget>

class QGridLayout;
class QLabel;

namespace lmc::studio {

/// A document's controls, the figures that they give, and the button that exports.
class CompressionPanel : public QWidget {
    Q_OBJECT

public:
    CompressionPanel(Document& document, QAction* exportAction, bool isOfLevel);

private:
    QWidget* makeFigures(int count);
    void showFigures();

    Document& m_document;
    bool m_isOfLevel;
    QGridLayout* m_figures = nullptr;
    QLabel *m_originalHeading = nullptr, *m_state = nullptr, *m_remark = nullptr, *m_warning = nullptr;
};

/// As the window shows it, in the user's locale.
QString figureText(const app::Value& value, const std::string& unit);

} // namespace lmc::studio
