#pragma once

#include "app/studio/decoded/decoded_document.h"
#include "app/studio/workspace.h"
#include "widgets/table_view.h"

namespace lmc::studio {

/// The views of a DecodedDocument.
class DecodedWorkspace : public Workspace {
public:
    template <class Class>
    static std::unique_ptr<Workspace> make(Document& document) {
        auto workspace = std::make_unique<Class>(document);
        workspace->followResult();
        return workspace;
    }

protected:
    explicit DecodedWorkspace(Document& document);

    /// Called when there is another result to show, and after it showPictures().
    virtual void showResult() = 0;
    /// Called when the look has changed, too.
    virtual void showPictures() = 0;
    /// Does nothing before the first result.
    void refresh();

    template <class Class>
    const Class& shown() const {
        return static_cast<const Class&>(*m_shown);
    }
    render::Look lookFor(bool isLight, float brightness) const;

    /// A scene that draws the result's surface data, with m_extraData laid over it.
    QToolBar* addSurface(const QString& title, const QStringList& shader);
    /// A button for the shader's uniform of that name.
    QAction* addSwitch(QToolBar* bar, const char* uniform, const QString& text, const QString& tip);
    /// A tab with one picture, which `caption` explains.
    widgets::ImageView* addPicture(const QString& name, const QString& title, const QString& caption);
    /// Original, decoded and difference among the details.
    widgets::ImageView* addDetailImages(const QString& name, const QString& title);

    Document& m_document;
    std::shared_ptr<const DecodedResult> m_shown;
    render::SurfaceData m_extraData;

private:
    void followResult();
};

/// Null for an empty image.
lightmap::Footage stillOf(Image image);
/// The original's brightness, or without one the decoded picture's.
float brightnessOf(const Image& original, const Image& decoded);
void showTable(widgets::TableView* view, const app::Table& table);

} // namespace lmc::studio
