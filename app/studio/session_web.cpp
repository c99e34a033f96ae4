// A Session's export of a web page.
#include "app/studio/session.h"

#include "app/level/level_views.h"
#include "app/web/site.h"

namespace lmc::studio {

namespace fs = std::filesystem;

/// Throws an Error if an atlas has no file for its present settings.
static std::vector<app::Site::Atlas> siteAtlasesOf(const LevelDocument& level) {
    if (!level.level().unreadable.empty())
        throw Error(level.level().unreadable[0].error);
    std::vector<app::Site::Atlas> atlases;
    for (size_t atlas = 0; atlas < level.size(); ++atlas) {
        const app::Task& task = level.task(atlas);
        if (!level.isCurrent(atlas) || !level.result(atlas))
            throw Error(task.name + ": " + level.trouble(atlas) + level.budgetTrouble());
        atlases.push_back({task.system, level.result(atlas)->file, app::meshPathOf(task.settings, task.files)});
    }
    return atlases;
}

void Session::exportWeb(const fs::path& folder) {
    const fs::path page = m_pagePath = folder / "index.html";
    const auto writeWith = [folder, site = app::Site{levelName(), {}, viewpoints()}](
                               std::vector<app::Site::Atlas> atlases, const Progress& progress) {
        app::writeSite({site.title, std::move(atlases), site.viewpoints}, folder, progress);
    };
    try {
        app::requireSiteWritable(folder);
    } catch (const std::exception& error) {
        return emit failed(QString::fromUtf8(error.what()));
    }
    expectWrite(page, [this, folder] { exportWeb(folder); });
    if (!level()) {
        const auto& source = m_document->opened().source;
        const fs::path mesh = app::meshPathOf(m_document->settings(), source ? source->files : std::vector<fs::path>());
        return writeResult(page, [writeWith, mesh, system = name()](const Container& file, const Progress& progress) {
            writeWith({{system, file, mesh}}, progress);
        });
    }
    m_level->whenComplete([this, level = m_level.get(), page, writeWith] {
        try {
            startWrite(page, {}, std::bind_front(writeWith, siteAtlasesOf(*level)));
        } catch (const Error& error) {
            emit failed(QString::fromUtf8(error.what()));
        }
    });
}

} // namespace lmc::studio
