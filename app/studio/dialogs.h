// Dialogs that answer through a callback, so that no event loop runs inside another.
#pragma once

#include "codec/core/settings.h"

#include <QDialog>

#include <filesystem>

namespace lmc::studio {

inline std::filesystem::path toPath(const QString& text) {
    return text.toStdU16String();
}
inline QString fromPath(const std::filesystem::path& path) {
    return QString::fromStdU16String(path.u16string());
}

enum class PathUse { Open, Save, Folder };
/// Starts in the folder that was last used. A name to save under gets the suggestion's extension if it has none.
void askForPath(QWidget* parent, PathUse use, const QString& title, const QString& filter, const QString& suggestion,
                std::function<void(const std::filesystem::path&)> chosen);

/// A dialog around `content` that deletes itself. Without `accepted` it has only a Close button.
QDialog* openDialog(QWidget* parent, const QString& title, QWidget* content, std::function<void()> accepted = {});

void askForInputSettings(QWidget* parent, const Declarations& declarations, const Settings& settings,
                         std::function<void(const Settings&)> chosen);
/// Lists every action of the window that has a key.
void showKeys(QWidget* window);
void showAbout(QWidget* parent);

} // namespace lmc::studio
