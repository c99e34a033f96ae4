#pragma once

#include "codec/core/progress.h"

#include <QTimer>

namespace lmc::studio {

/// Writes a file, on a worker thread.
using Writer = std::function<void(const Progress&)>;

/// Runs one piece of work at a time in the background. Starting another, or destroying the Job, cancels it without
/// waiting, so work must own all that it uses.
class Job : public QObject {
    Q_OBJECT

public:
    explicit Job(QObject* parent = nullptr);
    ~Job() override;

    /// `work(progress)` runs on its own thread. Unless it is cancelled or fails, `done(result)` then runs on this one.
    /// Work with a label is shown in the status bar, where the user can cancel it.
    template <class Work, class Done>
    void start(const QString& label, Work work, Done done) {
        launch(label, [work = std::move(work), done = std::move(done)](const Progress& progress) -> Delivery {
            return [done, result = work(progress)] { done(result); };
        });
    }
    void cancel();

    bool running() const { return m_run != nullptr; }
    const QString& label() const { return m_label; }
    double share() const;
    /// "40 s left", or empty. It learns from being asked, a few times a second.
    QString timeLeft();

    /// The jobs that are running, oldest first.
    static const QList<Job*>& active();
    /// Cancels all work and waits for it. To be called before the program ends.
    static void finishAll();

signals:
    void failed(const QString& message);

private:
    using Delivery = std::function<void()>;
    struct Run;
    void launch(const QString& label, std::function<Delivery(const Progress&)> work);
    void poll();

    std::shared_ptr<Run> m_run;
    QString m_label;
    QTimer m_timer;
};

} // namespace lmc::studio
