// Works the window as a user does, for tests and benchmarks.
#pragma once

#include "app/studio/studio.h"

#include <QTemporaryDir>

namespace lmc::test {

class Driver {
public:
    /// With fresh preferences, in English. Without paths, nothing is opened.
    explicit Driver(const std::vector<std::filesystem::path>& paths = {});

    studio::MainWindow& window() { return m_studio->window(); }
    studio::Document& document() { return *m_studio->session().document(); }
    studio::Session& session() { return m_studio->session(); }

    /// The visible one of that name, if several have it.
    template <class Widget>
    Widget* find(const QString& name = {}) {
        const QList<Widget*> found =
            name.isEmpty() ? window().findChildren<Widget*>() : window().findChildren<Widget*>(name);
        if constexpr (std::is_base_of_v<QWidget, Widget>)
            for (Widget* widget : found)
                if (widget->isVisible())
                    return widget;
        return found.value(0);
    }

    /// Waits until no job is left, and for the painting that follows.
    void settle();
    void open(const std::vector<std::filesystem::path>& paths);
    void press(QKeyCombination key);
    void trigger(const QString& action);
    void choose(const QString& comboBox, int index);
    void type(const QString& numberBox, const QString& text);
    void click(QWidget* widget, QPoint position);
    void drag(QWidget* widget, QPoint from, QPoint to, Qt::MouseButton button = Qt::LeftButton);
    void scroll(QWidget* widget, QPoint position, int steps);
    void showDetails(const QString& title);
    /// Types into the file dialog that is open.
    void answerPath(const std::filesystem::path& path);
    /// Presses a button of the message box that is open, and returns its text.
    QString answerMessage(int standardButton);
    QString figure(const QString& key);

private:
    void activate();

    QTemporaryDir m_preferences;
    std::unique_ptr<studio::Studio> m_studio;
};

/// The share of pixels that are clearly not the same.
double changedShare(const QImage& a, const QImage& b);

} // namespace lmc::test
