#include "tests/codec/bakes/frame_folder.h"

#include <QRegularExpression>

namespace lmc::test {

QStringList expandBraces(const QString& names) {
    static const QRegularExpression braces("\\{([^}]*)\\}");
    QStringList all;
    for (const QString& name : names.split(' ', Qt::SkipEmptyParts)) {
        const auto match = braces.match(name);
        if (!match.hasMatch())
            all << name;
        else
            for (const QString& choice : match.captured(1).split(','))
                all << expandBraces(QString(name).replace(match.capturedStart(), match.capturedLength(), choice));
    }
    return all;
}

static QString joined(const std::vector<std::string>& warnings) {
    QStringList lines;
    for (const std::string& warning : warnings)
        lines << QString::fromStdString(warning);
    return lines.join('\n');
}

FrameFolder::FrameFolder(std::initializer_list<std::string_view> names) {
    float red = 0;
    for (const std::string_view name : names)
        put(name, {++red / 255, 0, 0, 1});
}

FrameFolder::FrameFolder(const QString& names) {
    float red = 0;
    for (const QString& name : expandBraces(names))
        put(name.toStdString(), {++red / 255, 0, 0, 1});
}

void FrameFolder::put(std::string_view name, const Rgba& value, int width) const {
    Image image(width, 1, PixelFormat::Rgba32F);
    // No texel is black or uncovered, so that these pictures are no evidence.
    for (int x = 0; x < width; ++x)
        image.setTexel(x, 0, x == width - 1 ? value : Rgba{0.5f, 0.5f, 0.5f, 1});
    io::writeImage(*this / pathFromUtf8(name), image, io::Encoding::Data);
}

void FrameFolder::putChart(std::string_view name, bool left, bool alpha) const {
    Image image(16, 16, PixelFormat::Rgba16F);
    for (int y = 0; y < 16; ++y)
        for (int x = 0; x < 16; ++x)
            image.setTexel(x, y, (x < 8) == left ? Rgba{1, 2, 3, 1} : Rgba{0, 0, 0, alpha ? 0.f : 1.f});
    io::writeImage(*this / pathFromUtf8(name), image);
}

bakes::LoadedSequence FrameFolder::read(const Settings& settings, std::string_view name) const {
    return bakes::readSequence(*this / pathFromUtf8(name), settings, Progress());
}

bakes::BakeTable FrameFolder::scan(const Settings& settings, std::string_view name) const {
    return bakes::scanBakes(*this / pathFromUtf8(name), bakes::InputOptions(settings));
}

QString FrameFolder::warnings(const Settings& settings) const {
    return joined(read(settings).files.warnings);
}

QString FrameFolder::notes(const Settings& settings) const {
    return joined(scan(settings).systems[0].warnings);
}

std::vector<int> FrameFolder::order(const Settings& settings, std::string_view name) const {
    std::vector<int> numbers;
    const bakes::LoadedSequence loaded = read(settings, name);
    for (const Image& frame : loaded.sequence.layers[0].frames)
        numbers.push_back(qRound(255 * frame.texel(1, 0)[0]));
    return numbers;
}

QString FrameFolder::summary(const Settings& settings, std::string_view name) const {
    std::string text;
    const bakes::BakeTable table = scan(settings, name);
    for (const bakes::SequenceFiles& system : table.systems) {
        if (!system.problem.empty())
            throw Error(system.problem);
        text += (text.empty() ? "" : " | ") + (system.name == toUtf8(path().filename()) ? "." : system.name) + ":";
        for (int frame = 0; frame < system.timeline.frames(); ++frame) {
            const std::string& bake = system.layers[0].frames[size_t(frame)].bake;
            text += (frame ? ", " : " ") + (bake.empty() ? "" : bake + " ") +
                    lightmap::formatTime(system.timeline.hours(frame));
        }
        for (const std::string& state : system.states)
            text += ", state " + state;
        for (const std::string& lamp : system.lamps)
            text += ", lamp " + lamp;
        for (const bakes::LayerFiles& layer : std::span(system.layers).subspan(1))
            text += " + " + fullLayerText(layer.id);
    }
    return QString::fromStdString(text);
}

} // namespace lmc::test
