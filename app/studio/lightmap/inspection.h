#pragma once

#include "app/studio/job.h"
#include "codec/lightmap/quality/flaws.h"
#include "codec/lightmap/quality/gaps.h"

namespace lmc::studio {

class LightmapDocument;
struct LightmapResult;

/// What takes another pass over the original. It is done in the background, and only once a view has asked.
class Inspection : public QObject {
    Q_OBJECT

public:
    Inspection(LightmapDocument& document, QObject* parent);

    struct Flaws {
        std::shared_ptr<const LightmapResult> result, pinned;
        std::shared_ptr<const lightmap::Visibility> visibility, pinnedVisibility;
        /// The second are those that got worse since the pinned result.
        std::vector<lightmap::Flaw> worst, worse;
    };
    /// Of the result that is shown. Null for a preview, without an original, and until changed().
    const Flaws* flaws();

    struct Bakes {
        std::vector<lightmap::Gap> gaps;
        /// Rgba8, opaque on padding. Null if there is none.
        std::shared_ptr<const Image> padding;
        /// As `padding`, and opaque on the gaps that no figure counts too, which blocks spill into.
        std::shared_ptr<const Image> unmeasured;
    };
    /// Empty until changed().
    const Bakes& bakes() const { return m_bakes; }

signals:
    void changed();

private:
    LightmapDocument& m_document;
    Flaws m_flaws;
    std::pair<std::shared_ptr<const LightmapResult>, std::shared_ptr<const LightmapResult>> m_wanted;
    Bakes m_bakes;
    Job m_flawJob, m_bakesJob;
};

} // namespace lmc::studio
