#include "app/studio/job_indicator.h"

#include "app/studio/job.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QProgressBar>
#include <QToolButton>

namespace lmc::studio {

static QList<Job*> labelledJobs() {
    QList<Job*> jobs = Job::active();
    jobs.removeIf([](const Job* job) { return job->label().isEmpty(); });
    return jobs;
}

/// Left to itself the bar paints at once, and with an OpenGL view in it, the whole window is then put together again.
static void setValueForNextPaint(QProgressBar& bar, int value) {
    if (value == bar.value())
        return;
    bar.setUpdatesEnabled(false);
    bar.setValue(value);
    bar.setUpdatesEnabled(true);
}

JobIndicator::JobIndicator(QWidget* parent) : QWidget(parent) {
    auto* label = new QLabel;
    auto* bar = new QProgressBar;
    auto* cancel = new QToolButton;
    label->setObjectName("job");
    label->setTextFormat(Qt::PlainText);
    label->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    bar->setFixedSize(160, fontMetrics().height());
    bar->setTextVisible(false);
    cancel->setObjectName("cancel");
    cancel->setText(tr("Cancel"));
    cancel->setToolTip(tr("Stop the work in the background. It can be resumed."));
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    for (QWidget* part : std::array<QWidget*, 3>{label, bar, cancel}) {
        layout->addWidget(part);
        part->hide();
    }
    // The status bar keeps its height, so that the pictures stay put.
    setFixedHeight(cancel->sizeHint().height());

    connect(cancel, &QToolButton::clicked, this, [this] {
        emit cancelled();
        for (Job* job : labelledJobs())
            job->cancel();
    });
    auto* timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, [=, ticks = 0U, shown = QString()]() mutable {
        const QList<Job*> jobs = labelledJobs();
        for (QWidget* part : std::array<QWidget*, 3>{label, bar, cancel})
            part->setVisible(!jobs.isEmpty());
        if (jobs.isEmpty())
            return shown.clear();
        // Without a graphics card, every paint takes a core from the work for some tens of milliseconds.
        constexpr unsigned ticksBetweenPaints = 6;
        const QString left = jobs.last()->timeLeft();
        const bool isNew = shown != jobs.last()->label();
        shown = jobs.last()->label();
        if (isNew || ++ticks % ticksBetweenPaints == 0) {
            label->setText(shown + (left.isEmpty() ? "" : ", ") + left);
            setValueForNextPaint(*bar, int(100 * jobs.last()->share()));
        }
    });
    timer->start(100);
}

} // namespace lmc::studio
