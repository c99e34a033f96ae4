#include "app/level/level_views.h"

#include "app/kinds/lightmap_kind.h"
#include "codec/io/meshes/mesh_file.h"
#include "codec/lightmap/data/frame_clip.h"
#include "codec/lightmap/store/clip_file.h"
#include "render/scene/uv_overlap.h"

namespace lmc::app {

std::filesystem::path meshPathOf(const Settings& settings, const std::vector<std::filesystem::path>& files) {
    const std::filesystem::path named = pathFromUtf8(settings.text("mesh"));
    const auto beside = std::ranges::find_if(files, io::isMeshFile);
    return named.empty() && beside != files.end() ? *beside : named;
}

static Mesh meshOf(const Task& task) {
    const std::filesystem::path path = meshPathOf(task.settings, task.files);
    if (path.empty())
        throw Error(Text::tr("there is no mesh: name one with --mesh"));
    return io::readMesh(path, io::UvSet::Lightmap, task.input);
}

std::vector<std::string> systemNames(const Level& level) {
    std::vector<std::string> names(level.tasks.size());
    std::ranges::transform(level.tasks, names.begin(), &Task::system);
    return names;
}

LevelViews::LevelViews(const Level& level) {
    std::optional<scene::LevelMesh> mesh;
    const Task* owner = nullptr;
    for (const scene::Viewpoint& view : level.viewpoints) {
        try {
            const auto task =
                view.atlas.empty() ? level.tasks.begin() : std::ranges::find(level.tasks, view.atlas, &Task::name);
            if (task == level.tasks.end())
                throw Error(Text::tr("it has no readable system named %1").arg(view.atlas));
            if (!mesh || owner != &*task) {
                mesh.emplace(scene::assignAtlases(meshOf(*task), systemNames(level), int(task - level.tasks.begin())));
                std::ranges::copy(scene::overlapWarnings(mesh->source()), std::back_inserter(m_warnings));
            }
            owner = &*task;
            m_views.emplace_back(view, *mesh);
        } catch (const Error& error) {
            m_warnings.push_back(Text::tr("the viewpoint %1 cannot be shown: %2").arg(view.name, error.what()));
        }
    }
}

void LevelViews::light(size_t atlas, const Source& source, const Container& file, const lightmap::GameFormat* format) {
    const auto* lightmaps = dynamic_cast<const LightmapSource*>(&source);
    if (!lightmaps || m_views.empty())
        return;
    const lightmap::Footage original{
        lightmap::clipOf({lightmaps->encoder.original(), &lightmaps->original().sequence})},
        decoded{lightmap::openClip(file)};
    for (ViewpointPictures& view : m_views)
        if (view.shows(int(atlas)))
            view.light(int(atlas), original.frameAt(view.hours()), sampledFrame(decoded, view.hours(), format));
}

void LevelViews::addTo(Report& report) const {
    auto place = report.pictures.begin();
    for (const ViewpointPictures& view : m_views)
        place = report.pictures.insert(place, view.row()) + 1;
    report.warnings.insert(report.warnings.end(), m_warnings.begin(), m_warnings.end());
}

void addViewpoints(Report& report, const Project& project, const Source& source, const Container& file) {
    if (project.viewpoints.empty())
        return;
    const Level level = levelOf(project);
    const auto task = std::ranges::find_if(level.tasks, [&](const Task& candidate) {
        return std::ranges::all_of(source.files,
                                   [&](const auto& path) { return std::ranges::count(candidate.files, path) > 0; });
    });
    LevelViews views(level);
    views.light(size_t(task - level.tasks.begin()), source, file, project.textureFormat);
    views.addTo(report);
}

} // namespace lmc::app
