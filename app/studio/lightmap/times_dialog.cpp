#include "app/studio/lightmap/times_dialog.h"

#include "app/studio/dialogs.h"
#include "codec/bakes/frame_times.h"
#include "codec/core/text.h"
#include "widgets/theme.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QTableWidget>
#include <QVBoxLayout>

namespace lmc::studio {

using widgets::qt;

/// An Error if the times are not valid.
static Settings settingsIn(const QTableWidget& table, bool loops, const std::vector<std::string>& states) {
    bakes::NamedTimes named;
    std::vector<double> hours;
    QStringList texts;
    for (int row = 0; row < table.rowCount(); ++row) {
        texts << table.item(row, 1)->text().trimmed();
        const auto time = lightmap::parseTime(texts.last().toStdString());
        if (!time)
            throw Error(
                Text::tr("time is \"%1\", but must be a time of day such as 06:30").arg(texts.last().toStdString()));
        hours.push_back(*time);
        named.emplace_back(table.item(row, 0)->data(Qt::UserRole).toString().toStdString(), time);
    }
    for (const std::string& state : states)
        named.emplace_back(state, std::nullopt);
    const bool even = bakes::timelineOf(hours, loops).isEven() && std::ranges::is_sorted(hours);
    return {{"times", !states.empty() ? bakes::namedTimes(named)
                      : even          ? "even"
                                      : texts.join(',').toStdString()},
            {"loop", loops ? "true" : "false"}};
}

TimesDialog::TimesDialog(const bakes::SequenceFiles& files, const lightmap::Timeline& timeline, QWidget* parent)
    : QDialog(parent) {
    setWindowTitle(tr("Frame Times"));
    setAttribute(Qt::WA_DeleteOnClose);
    auto* table = new QTableWidget(timeline.frames(), 2);
    table->setHorizontalHeaderLabels({tr("File"), tr("Time")});
    table->horizontalHeader()->setSectionResizeMode(0, QHeaderView::Stretch);
    table->verticalHeader()->hide();
    table->setEditTriggers(QAbstractItemView::AllEditTriggers);
    for (int frame = 0; frame < timeline.frames(); ++frame) {
        const std::filesystem::path& path = files.layers[0].frames[size_t(frame)].path;
        const auto row = int(files.places[size_t(frame)]);
        table->setItem(row, 0, new QTableWidgetItem(fromPath(path.parent_path().filename() / path.filename())));
        table->item(row, 0)->setData(Qt::UserRole, qt(files.layers[0].frames[size_t(frame)].bake));
        table->item(row, 0)->setFlags(Qt::ItemIsEnabled);
        table->setItem(row, 1, new QTableWidgetItem(qt(lightmap::formatTime(timeline.hours(frame), true))));
    }
    auto* loops = new QCheckBox(tr("The day loops"));
    loops->setChecked(timeline.loops());
    auto* problem = new QLabel;
    problem->setWordWrap(true);
    problem->setTextFormat(Qt::PlainText);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    auto* layout = new QVBoxLayout(this);
    for (QWidget* part : std::array<QWidget*, 4>{table, loops, problem, buttons})
        layout->addWidget(part);
    resize(520, 440);

    const std::vector<std::string> states = files.states;
    const auto check = [=] {
        problem->clear();
        try {
            settingsIn(*table, loops->isChecked(), states);
        } catch (const Error& error) {
            problem->setText(QString::fromUtf8(error.what()));
        }
        buttons->button(QDialogButtonBox::Ok)->setEnabled(problem->text().isEmpty());
    };
    connect(table, &QTableWidget::itemChanged, this, check);
    connect(loops, &QCheckBox::toggled, this, check);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons, &QDialogButtonBox::accepted, this, [=, this] {
        check();
        if (!problem->text().isEmpty())
            return;
        emit chosen(settingsIn(*table, loops->isChecked(), states));
        accept();
    });
}

} // namespace lmc::studio
