#pragma once

#include "app/studio/lightmap/lightmap_document.h"
#include "codec/lightmap/tune/travel.h"

namespace lmc::studio {

/// Finds each threshold's travel on the open data, and what each saves. It works only while the document has nothing to
/// compute.
class SliderGuide : public QObject {
    Q_OBJECT

public:
    explicit SliderGuide(LightmapDocument& document);

    /// Of Space, 0, or Time, 1. Absent until it is known.
    const std::optional<lightmap::Travel>& travel(bool isClassic, size_t threshold) const {
        return m_travels[isClassic][threshold];
    }
    /// Of the current result. Absent until they are known, and for the classic method.
    const std::optional<lightmap::Savings>& savings() const { return m_savings; }

signals:
    void changed();

private:
    void goOn();

    LightmapDocument& m_document;
    std::optional<lightmap::Travel> m_travels[2][2];
    std::optional<lightmap::Savings> m_savings;
    /// The result that the savings and the running job are for.
    std::shared_ptr<const Result> m_result;
    Job m_job;
};

} // namespace lmc::studio
