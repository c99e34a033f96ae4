#include "app/studio/job.h"

#include "app/report/time_left.h"
#include "codec/core/platform.h"
#include "codec/core/text.h"

#include <future>

namespace lmc::studio {

struct Job::Run {
    std::shared_ptr<std::atomic<double>> share = std::make_shared<std::atomic<double>>(0);
    Progress progress{[share = share](double done) { *share = std::max<double>(*share, done); }};
    std::atomic<bool> finished = false;
    Delivery delivery;
    std::string error;
    std::chrono::steady_clock::time_point start = std::chrono::steady_clock::now();
    app::TimeLeft timeLeft;
};

static QList<Job*> activeJobs;
/// Cancelled work runs on until it next checks. Its thread is joined here.
static std::vector<std::future<void>> workerThreads;

Job::Job(QObject* parent) : QObject(parent) {
    m_timer.setInterval(4);
    m_timer.setTimerType(Qt::PreciseTimer);
    connect(&m_timer, &QTimer::timeout, this, &Job::poll);
}

Job::~Job() {
    cancel();
}

void Job::launch(const QString& label, std::function<Delivery(const Progress&)> work) {
    cancel();
    std::erase_if(workerThreads, [](const auto& thread) {
        return thread.wait_for(std::chrono::seconds(0)) == std::future_status::ready;
    });
    m_label = label;
    m_run = std::make_shared<Run>();
    workerThreads.push_back(std::async(std::launch::async, [shared = m_run, task = std::move(work)]() mutable {
        platform::lowerThreadPriority();
        // A future keeps its function, and with it perhaps gigabytes, until it is joined.
        const auto run = std::exchange(shared, nullptr);
        try {
            run->delivery = std::exchange(task, nullptr)(run->progress);
        } catch (const std::bad_alloc&) {
            run->error = Text::tr("there is not enough memory");
        } catch (const std::exception& error) {
            run->error = error.what();
        }
        run->finished = true;
    }));
    activeJobs << this;
    m_timer.start();
}

void Job::cancel() {
    if (const auto run = std::exchange(m_run, nullptr))
        run->progress.cancel();
    m_timer.stop();
    activeJobs.removeOne(this);
}

void Job::poll() {
    if (!m_run || !m_run->finished)
        return;
    const auto run = m_run;
    cancel();
    if (run->delivery)
        run->delivery();
    else
        emit failed(QString::fromStdString(run->error));
}

double Job::share() const {
    return m_run ? double(*m_run->share) : 0;
}

QString Job::timeLeft() {
    if (!m_run)
        return {};
    m_run->timeLeft.add(std::chrono::duration<double>(std::chrono::steady_clock::now() - m_run->start).count(),
                        share());
    return QString::fromStdString(m_run->timeLeft.text());
}

const QList<Job*>& Job::active() {
    return activeJobs;
}

void Job::finishAll() {
    while (!activeJobs.isEmpty())
        activeJobs.first()->cancel();
    workerThreads.clear();
}

} // namespace lmc::studio
