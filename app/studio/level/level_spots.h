#pragma once

#include "app/studio/lightmap/flaw_table.h"
#include "app/studio/session.h"

namespace lmc::studio {

/// The worst spots of all of a level's atlases in one list, with what got worse since the session's earlier build.
class LevelSpots : public FlawTable {
    Q_OBJECT

public:
    LevelSpots(Session& session, LevelDocument& level);

signals:
    void spotChosen(size_t atlas, const lmc::studio::Reveal& reveal);

private:
    void showSpots();
    void compareNextAtlas();

    Session& m_session;
    LevelDocument& m_level;
    std::vector<std::shared_ptr<const AtlasResult>> m_results;
    std::map<std::shared_ptr<const AtlasResult>, std::vector<lightmap::Flaw>> m_worse;
    Job m_job;
};

} // namespace lmc::studio
