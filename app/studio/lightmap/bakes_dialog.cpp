#include "app/studio/lightmap/bakes_dialog.h"

#include "app/studio/dialogs.h"
#include "app/studio/document.h"
#include "app/studio/messages.h"
#include "app/studio/workspace.h"
#include "codec/bakes/frame_times.h"
#include "widgets/bake_grid.h"
#include "widgets/theme.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QScreen>
#include <QTimeEdit>
#include <QVBoxLayout>

namespace lmc::studio {

using widgets::BakeGrid;
using widgets::qt;
using Place = BakeGrid::Place;

/// As Rgba32F. Empty if the file cannot be read.
static Image smallLightOf(const bakes::SequenceFiles& files, size_t frame, const bakes::InputOptions& options) {
    try {
        const std::filesystem::path& path = files.layers[0].frames[frame].path;
        const io::Picture picture = io::readImage(path, options.exrLayer, files.layers[0].slice);
        const Rect rect = picture.image.bounds();
        const int longer = std::max(rect.width, rect.height), side = 2 * BakeGrid::largestThumbnail;
        Image reduced(std::max(rect.width * side / longer, 1), std::max(rect.height * side / longer, 1),
                      PixelFormat::Rgba32F);
        for (int y = 0; y < reduced.height(); ++y)
            for (int x = 0; x < reduced.width(); ++x)
                reduced.setTexel(x, y,
                                 picture.image.texel(rect.x + x * rect.width / reduced.width(),
                                                     rect.y + y * rect.height / reduced.height()));
        if (picture.integer)
            options.encoding.decode(reduced.floats(), picture.transfer);
        for (float& value : reduced.floats())
            value = value > 0 ? std::min(value, maxHalf) : 0;
        return reduced;
    } catch (const Error&) {
        return {};
    }
}

static float meanOfLit(const Image& light) {
    double sum = 0, lit = 0;
    for (size_t i = 0; i < light.floats().size(); i += 4) {
        const float value = (light.floats()[i] + light.floats()[i + 1] + light.floats()[i + 2]) / 3;
        sum += value;
        lit += value > 0;
    }
    return float(sum / std::max(lit, 1.0));
}

static QImage exposed(const Image& light, float level) {
    QImage picture(light.width(), light.height(), QImage::Format_RGB32);
    const auto code = [level](float value) { return qRound(255 * io::linearToSrgb(value / (value + level + 1e-9f))); };
    for (int y = 0; y < light.height(); ++y) {
        for (int x = 0; x < light.width(); ++x) {
            const Rgba texel = light.texel(x, y);
            picture.setPixel(x, y, qRgb(code(texel[0]), code(texel[1]), code(texel[2])));
        }
    }
    return picture.scaled(picture.size() / 2, Qt::KeepAspectRatio, Qt::SmoothTransformation);
}

BakesDialog::BakesDialog(bakes::BakeTable table, bakes::InputOptions options, QWidget* parent)
    : QDialog(parent), m_table(std::make_shared<const bakes::BakeTable>(std::move(table))),
      m_options(std::move(options)), m_levels(m_table->systems.size()), m_name(new QLabel), m_problem(new QLabel),
      m_time(new QTimeEdit), m_isState(new QCheckBox(tr("State, off the clock"))),
      m_buttons(new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel)) {
    setWindowTitle(tr("Bakes"));
    setAttribute(Qt::WA_DeleteOnClose);
    makeGrid();
    auto* hint = new QLabel(tr("Drag each bake to its hour. Up and Down choose a bake, and Left and Right move it."));
    hint->setWordWrap(true);
    auto* said = new QPlainTextEdit(notes());
    said->setReadOnly(true);
    said->setFixedHeight(5 * fontMetrics().lineSpacing());
    said->setToolTip(
        tr("What was assumed or left out. File > Input Options takes a pattern or a table that overrules it."));
    for (QLabel* label : {m_name, m_problem})
        label->setTextFormat(Qt::PlainText);
    QPalette warning = m_problem->palette();
    warning.setColor(QPalette::WindowText, widgets::colours::warning);
    m_problem->setPalette(warning);
    m_time->setDisplayFormat("HH:mm");
    m_time->setToolTip(tr("The chosen bake's time of day."));

    m_isState->setObjectName("isState");
    m_isState->setToolTip(tr("A state is no time of day. The game fades to it by its name."));

    auto* bottom = new QHBoxLayout;
    bottom->addWidget(m_name);
    bottom->addWidget(m_time);
    bottom->addWidget(m_isState);
    bottom->addWidget(m_problem, 1);
    bottom->addWidget(m_buttons);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(hint);
    layout->addWidget(m_grid, 1);
    layout->addWidget(said);
    layout->addLayout(bottom);
    said->setHidden(said->toPlainText().isEmpty());
    resize(sizeHint().boundedTo(screen()->availableSize() * 0.9));
    m_grid->setFocus();

    connect(m_grid, &BakeGrid::changed, this, &BakesDialog::showSelection);
    connect(m_time, &QTimeEdit::timeChanged, this,
            [this](QTime time) { m_grid->setHours(m_grid->selected(), time.hour() + time.minute() / 60.0); });
    connect(m_isState, &QCheckBox::clicked, this,
            [this](bool isState) { m_grid->setPlace(m_grid->selected(), isState ? Place::State : Place::Day); });
    connect(m_buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_buttons, &QDialogButtonBox::accepted, this, &BakesDialog::apply);
    showSelection();
}

void BakesDialog::makeGrid() {
    QStringList systems;
    QList<BakeGrid::Bake> bakes;
    std::map<std::pair<Place, std::string>, int> columns;
    for (const bakes::SequenceFiles& system : m_table->systems) {
        const std::vector<bakes::FrameFile>& frames = system.layers[0].frames;
        const lightmap::Timeline times =
            system.problem.empty() ? system.timeline : lightmap::Timeline::even(int(frames.size()));
        for (size_t frame = system.hasBlackDay && system.problem.empty(); frame < frames.size(); ++frame) {
            const bakes::Part part = system.partOf(frame);
            const Place place = part == bakes::Part::Day     ? Place::Day
                                : part == bakes::Part::State ? Place::State
                                                             : Place::Lamp;
            const auto [column, isNew] = columns.emplace(std::pair(place, frames[frame].bake), int(bakes.size()));
            if (isNew)
                bakes.append({qt(frames[frame].bake), place == Place::Day ? times.hours(int(frame)) : 0, place});
            m_frames[{int(systems.size()), column->second}] = frame;
        }
        systems << qt(system.name);
    }
    m_grid = new BakeGrid(systems, bakes, std::bind_front(&BakesDialog::thumbnail, this));
    m_timesAtStart = times();
}

QString BakesDialog::notes() const {
    QStringList lines;
    for (const bakes::SequenceFiles& system : m_table->systems) {
        lines << withControlsForFlags(qt(system.problem));
        for (const std::string& warning : system.warnings)
            lines << withControlsForFlags(qt(warning));
    }
    lines.removeAll("");
    lines.removeDuplicates();
    const QString root = fromPath(m_table->root) + ": ";
    for (QString& line : lines)
        if (line.startsWith(root))
            line = line[root.size()].toUpper() + line.mid(root.size() + 1);
    return lines.join('\n');
}

std::optional<QImage> BakesDialog::thumbnail(int system, int bake) {
    const Cell cell(system, bake);
    const auto light = m_light.find(cell);
    if (!m_frames.contains(cell) || (light != m_light.end() && light->second.empty()))
        return std::nullopt;
    if (light == m_light.end()) {
        if (m_wanted.empty())
            QTimer::singleShot(0, this, &BakesDialog::readThumbnails);
        m_wanted.insert(cell);
        return QImage();
    }
    QImage& picture = m_pictures[cell];
    if (picture.isNull())
        picture = exposed(light->second, m_levels[size_t(system)]);
    return picture;
}

void BakesDialog::readThumbnails() {
    // The next paint tells what is still in view.
    const std::set<Cell> wanted = std::exchange(m_wanted, {});
    if (m_reading.running() || wanted.empty())
        return;
    const Cell cell = *wanted.begin();
    m_reading.start(
        {},
        [table = m_table, options = m_options, system = size_t(cell.first),
         frame = m_frames.at(cell)](const Progress&) { return smallLightOf(table->systems[system], frame, options); },
        [this, cell](const Image& light) {
            m_light[cell] = light;
            if (float& level = m_levels[size_t(cell.first)]; meanOfLit(light) > level) {
                level = meanOfLit(light);
                std::erase_if(m_pictures, [&](const auto& picture) { return picture.first.first == cell.first; });
            }
            m_grid->viewport()->update();
        });
}

void BakesDialog::showSelection() {
    const BakeGrid::Bake& bake = m_grid->bakes()[m_grid->selected()];
    m_name->setText(bake.name);
    if (const QTime time = QTime(0, 0).addSecs(60 * qRound(bake.hours * 60)); time != m_time->time()) {
        const QSignalBlocker blocker(m_time);
        m_time->setTime(time);
    }
    m_time->setVisible(bake.place == Place::Day);
    m_isState->setVisible(bake.place != Place::Lamp);
    m_isState->setChecked(bake.place == Place::State);
    m_problem->clear();
    std::set<std::pair<int, double>> taken;
    for (const auto& [cell, frame] : m_frames)
        if (const BakeGrid::Bake& each = m_grid->bakes()[cell.second];
            each.place == Place::Day && !taken.emplace(cell.first, each.hours).second)
            m_problem->setText(tr("Two bakes stand at %1.").arg(qt(lightmap::formatTime(each.hours))));
    if (taken.empty() && std::ranges::count(m_grid->bakes(), Place::State, &BakeGrid::Bake::place))
        m_problem->setText(tr("One bake must stay on the clock."));
    m_buttons->button(QDialogButtonBox::Ok)->setEnabled(m_problem->text().isEmpty());
}

std::string BakesDialog::times() const {
    bakes::NamedTimes times;
    for (const BakeGrid::Bake& bake : m_grid->bakes())
        if (bake.place != Place::Lamp)
            times.emplace_back(bake.name.toStdString(),
                               bake.place == Place::Day ? std::optional(bake.hours) : std::nullopt);
    return bakes::namedTimes(times);
}

void BakesDialog::apply() {
    if (times() != m_timesAtStart)
        emit chosen({{"times", times()}});
    accept();
}

void showBakes(const Document& document, Workspace* workspace) {
    auto* job = new Job(workspace);
    QObject::connect(job, &Job::failed, workspace, &Workspace::failed);
    job->start(
        BakesDialog::tr("Listing the bakes"),
        [input = document.opened().input, settings = document.settings()](const Progress&) {
            const bakes::InputOptions options(settings);
            return std::pair(bakes::scanBakes(input, options), options);
        },
        [job, workspace](const auto& found) {
            job->deleteLater();
            delete workspace->findChild<BakesDialog*>();
            auto* dialog = new BakesDialog(found.first, found.second, workspace);
            QObject::connect(dialog, &BakesDialog::chosen, workspace, &Workspace::inputSettingsEdited);
            dialog->show();
        });
}

void showBakesIfAssumed(const Document& document, const bakes::SequenceFiles& files, Workspace* workspace) {
    // Each of a folder's systems gets a workspace of its own.
    static std::filesystem::path lastInput;
    if (std::exchange(lastInput, document.opened().input) != document.opened().input && files.assumed &&
        !document.showsFile())
        showBakes(document, workspace);
}

} // namespace lmc::studio
