#pragma once

#include "codec/bakes/likeness.h"
#include "codec/bakes/placing.h"
#include "codec/bakes/readings.h"

namespace lmc::bakes {

/// Chooses among readings by their names, and where those are unclear by their pictures.
class ReadingJudge {
public:
    ReadingJudge(Scan& scan, const InputOptions& options) : m_scan(scan), m_exrLayer(options.exrLayer) {}

    /// Of equally likely readings, the inner stands first. Empty if the pictures show that none is a time. What it
    /// assumes is added to the scan; where two readings remain, an Error shows both.
    std::optional<size_t> choose(const std::vector<Reading>& readings);

    Likeness likeness(const std::vector<const Row*>& rows);

private:
    Likeness likeness(const Reading& reading);
    bool acceptAlone(const Reading& reading);
    std::string describe(const Reading& reading) const;
    std::string describeWithoutTime(const Reading& reading) const;
    void assume(const std::string& taken, const std::string& other);
    [[noreturn]] void refuse(const std::string& one, const std::string& other) const;

    Scan& m_scan;
    std::string m_exrLayer;
    /// By pattern: folders that are named alike are taken to be alike.
    std::map<std::string, Likeness> m_known;
    std::map<std::string, size_t> m_said;
    size_t m_looks = 0;
};

} // namespace lmc::bakes
