#include "tests/app/driver/driver.h"

#include "app/studio/dialogs.h"
#include "app/studio/language.h"
#include "widgets/gl_view.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QSettings>
#include <QTabBar>
#include <QTest>

namespace lmc::test {

Driver::Driver(const std::vector<std::filesystem::path>& paths) {
    QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    QCoreApplication::setOrganizationName("lmc-studio-test");
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, m_preferences.path());
    studio::chooseLanguage("en");
    m_studio = std::make_unique<studio::Studio>();
    window().resize(1366, 740);
    if (!paths.empty())
        open(paths);
}

void Driver::activate() {
    window().activateWindow();
    if (!QTest::qWaitForWindowActive(&window()))
        throw std::runtime_error("the window did not get the focus");
}

void Driver::settle() {
    const auto isSettingUp = [](const widgets::GlView* view) { return view->isVisible() && view->isSettingUp(); };
    for (int quiet = 0; quiet < 3; QTest::qWait(5))
        quiet = studio::Job::active().isEmpty() &&
                        std::ranges::none_of(window().findChildren<widgets::GlView*>(), isSettingUp)
                    ? quiet + 1
                    : 0;
}

void Driver::open(const std::vector<std::filesystem::path>& paths) {
    QStringList names;
    for (const auto& path : paths)
        names << studio::fromPath(path);
    window().openPaths(names);
    settle();
    if (auto* play = find<QAction>("play"); play && play->isChecked())
        play->trigger();
}

void Driver::press(QKeyCombination key) {
    activate();
    if (QWidget* focused = window().focusWidget())
        focused->clearFocus();
    QTest::keyClick(&window(), key.key(), key.keyboardModifiers());
    settle();
}

void Driver::trigger(const QString& action) {
    find<QAction>(action)->trigger();
    settle();
}

void Driver::choose(const QString& comboBox, int index) {
    for (auto* box = find<QComboBox>(comboBox); box->currentIndex() != index; settle())
        QTest::keyClick(box, box->currentIndex() < index ? Qt::Key_Down : Qt::Key_Up);
}

void Driver::type(const QString& numberBox, const QString& text) {
    auto* box = find<QDoubleSpinBox>(numberBox);
    box->selectAll();
    QTest::keyClicks(box, text + '\r');
}

void Driver::click(QWidget* widget, QPoint position) {
    QTest::mouseClick(window().windowHandle(), Qt::LeftButton, {}, widget->mapTo(&window(), position));
    settle();
}

void Driver::drag(QWidget* widget, QPoint from, QPoint to, Qt::MouseButton button) {
    QWindow* handle = window().windowHandle();
    QTest::mousePress(handle, button, {}, widget->mapTo(&window(), from));
    for (int step = 1; step <= 4; ++step)
        QTest::mouseMove(handle, widget->mapTo(&window(), from + (to - from) * step / 4));
    QTest::mouseRelease(handle, button, {}, widget->mapTo(&window(), to));
    settle();
}

void Driver::scroll(QWidget* widget, QPoint position, int steps) {
    QWheelEvent event(position, widget->mapToGlobal(position), {}, {0, 120 * steps}, {}, {}, Qt::NoScrollPhase, false);
    QCoreApplication::sendEvent(widget, &event);
    settle();
}

void Driver::showDetails(const QString& title) {
    QTabBar* tabs = find<QTabWidget>("details")->tabBar();
    for (int tab = 0; tab < tabs->count(); ++tab)
        if (tabs->tabText(tab) == title)
            click(tabs, tabs->tabRect(tab).center());
}

void Driver::answerPath(const std::filesystem::path& path) {
    auto* name = find<QFileDialog>()->findChild<QLineEdit*>("fileNameEdit");
    name->setText(studio::fromPath(path));
    QTest::keyClick(name, Qt::Key_Return);
    settle();
}

QString Driver::answerMessage(int standardButton) {
    auto* box = find<QMessageBox>();
    if (!box || !box->isVisible())
        return {};
    QString text = box->text();
    QTest::mouseClick(box->button(QMessageBox::StandardButton(standardButton)), Qt::LeftButton);
    settle();
    return text;
}

QString Driver::figure(const QString& key) {
    const auto* label = find<QLabel>("figure-" + key);
    return label && label->isEnabled() ? label->text() : QString();
}

double changedShare(const QImage& a, const QImage& b) {
    if (a.size() != b.size())
        return 1;
    double changed = 0;
    for (int y = 0; y < a.height(); ++y) {
        for (int x = 0; x < a.width(); ++x) {
            const QRgb p = a.pixel(x, y), q = b.pixel(x, y);
            changed +=
                std::abs(qRed(p) - qRed(q)) + std::abs(qGreen(p) - qGreen(q)) + std::abs(qBlue(p) - qBlue(q)) > 12;
        }
    }
    return changed / (a.width() * a.height());
}

} // namespace lmc::test
