#include "codec/io/value_repair.h"

#include "codec/core/error.h"
#include "codec/core/text.h"

#include <cmath>

namespace lmc::io {

void ValueRepair::replace(float& value, int64_t x, int64_t y) {
    Finding& finding = m_findings[std::isnan(value) ? 0 : std::isinf(value) ? 1 : value < 0 && m_least == 0 ? 2 : 3];
    if (finding.count++ == 0)
        finding = {1, m_file, x, y};
    value = std::isnan(value) ? 0 : value < m_least ? m_least : m_most;
}

void ValueRepair::add(const ValueRepair& later) {
    for (size_t sort = 0; sort < m_findings.size(); ++sort) {
        if (m_findings[sort].count == 0)
            m_findings[sort] = later.m_findings[sort];
        else
            m_findings[sort].count += later.m_findings[sort].count;
    }
}

void ValueRepair::report(std::vector<ValueRepair> files, bool strict, std::vector<std::string>& warnings) {
    ValueRepair& all = files[0];
    for (size_t i = 1; i < files.size(); ++i)
        all.add(files[i]);
    const Text sorts[] = {Text::tr("NaN values: %1, the first at (%2, %3)"),
                          Text::tr("Inf values: %1, the first at (%2, %3)"),
                          Text::tr("negative values: %1, the first at (%2, %3)"),
                          Text::tr("values past the format's range: %1, the first at (%2, %3)")};
    for (size_t sort = 0; sort < all.m_findings.size(); ++sort) {
        const Finding& finding = all.m_findings[sort];
        if (finding.count == 0)
            continue;
        const std::string found = sorts[sort].arg(finding.count, finding.x, finding.y);
        if (strict)
            throw Error(finding.file, Text::tr("%1; --strict refuses them").arg(found));
        warnings.push_back(sort % 2 ? Text::tr("%1: %2; they were clamped to the range from %3 to %4")
                                          .arg(finding.file, found, all.m_least, all.m_most)
                                    : Text::tr("%1: %2; they were replaced by 0").arg(finding.file, found));
    }
}

Setting strictSetting() {
    return {"strict",
            Text::tr("Refuse bad values"),
            Text::tr("Refuse NaN, Inf, negative and too large values instead of replacing them."),
            Setting::Type::Switch,
            Setting::Group::Input,
            "false"};
}

} // namespace lmc::io
